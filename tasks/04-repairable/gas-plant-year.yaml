kind: utilisation
title:
  en: A year at a gas treatment plant
  ru: Год работы установки подготовки газа
  uk: Рік роботи установки підготовки газу
role: example
statement:
  en: >-
    A gas treatment plant works round the clock. In one year ({{ calendar }}) it stood for {{ maintenance[0] }} for
    its planned inspection and for {{ repairs[0] }} in all for repairs after failures. Find the utilisation factor.
  ru: >-
    Установка подготовки газа работает круглосуточно. За год ({{ calendar }}) она простояла {{ maintenance[0] }} на
    плановом техническом осмотре и ещё {{ repairs[0] }} в ремонтах после отказов. Найдите коэффициент технического
    использования.
  uk: >-
    Установка підготовки газу працює цілодобово. За рік ({{ calendar }}) вона простояла {{ maintenance[0] }} через
    плановий технічний огляд і ще {{ repairs[0] }} через ремонти після відмов. Знайдіть коефіцієнт технічного
    використання.
given:
  calendar: 8760
  maintenance: [480]
  repairs: [20]
ask: [utilisation]
source: operational
expect:
  utilisation: 0.9429224
