kind: utilisation
title:
  en: A year at a gas treatment plant
  ru: Год работы установки подготовки газа
  uk: Рік роботи установки підготовки газу
role: example
statement:
  en: >-
    A gas treatment plant works round the clock. In one year ({{ calendar }}) it was shut down for {{ maintenance[0]
    }} for its planned inspection and for a total of {{ repairs[0] }} for repairs after failures. Find the
    utilisation factor.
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
labels:
  calendar:
    en: length of the year
    ru: продолжительность года
    uk: тривалість року
  maintenance:
    en: downtime for the inspection
    ru: простой на плановом осмотре
    uk: простій через плановий огляд
conclusion:
  en: >-
    Nearly all the downtime is planned: the availability, which leaves the inspection out, is {{ availability }}.
  ru: >-
    Почти весь простой — плановый: коэффициент готовности, в который осмотр не входит, равен {{ availability }}.
  uk: >-
    Майже весь простій — плановий: коефіцієнт готовності, до якого огляд не входить, дорівнює {{ availability }}.
expect:
  utilisation: 0.9429224
