kind: system
title:
  en: Which part of a boiler’s feed to improve
  ru: Какой элемент питания котла улучшать
  uk: Який елемент живлення котла поліпшувати
role: problem
statement:
  en: >-
    Water is fed to a boiler through control valve K, either by pump B with its motor A or by steam injector C. Over a
    year, the reliabilities of the motor, the pump, the injector and the valve are {{ elements.A }}, {{ elements.B }},
    {{ elements.C }} and {{ elements.K }}. Find the reliability of the feed and the Birnbaum importance of each element.
    If the reliability of just one element can be raised by 0.01, which should it be?
  ru: >-
    Воду в котёл подаёт через регулирующий клапан K либо насос B с электродвигателем A, либо паровой инжектор C.
    Вероятности безотказной работы за год у двигателя, насоса, инжектора и клапана равны {{ elements.A }};
    {{ elements.B }}; {{ elements.C }} и {{ elements.K }}. Найдите вероятность безотказной работы системы питания и
    значимость каждого элемента по Бирнбауму. Какой элемент выбрать, если повысить вероятность безотказной работы на 0,01
    можно только у одного?
  uk: >-
    Воду в котел подає через регулювальний клапан K або насос B з електродвигуном A, або паровий інжектор C.
    Імовірності безвідмовної роботи за рік для двигуна, насоса, інжектора та клапана становлять {{ elements.A }};
    {{ elements.B }}; {{ elements.C }} і {{ elements.K }}. Знайдіть імовірність безвідмовної роботи системи живлення та
    значущість кожного елемента за Бірнбаумом. Який елемент вибрати, якщо підвищити ймовірність безвідмовної роботи на
    0,01 можна лише для одного?
labels:
  elements.A: {en: motor, ru: двигатель, uk: двигун}
  elements.B: {en: pump, ru: насос, uk: насос}
  elements.C: {en: injector, ru: инжектор, uk: інжектор}
  elements.K: {en: valve, ru: клапан, uk: клапан}
  reliability:
    en: reliability of the feed
    ru: вероятность безотказной работы системы питания
    uk: імовірність безвідмовної роботи системи живлення
conclusion:
  en: >-
    Improve the valve, which has no backup: the reliability of the feed will rise by
    {{ (0.01 * birnbaum.K) | round(4) }}. The same gain in the injector, the least reliable element, gives only
    {{ (0.01 * birnbaum.C) | round(4) }}.
  ru: >-
    Улучшать следует клапан, у которого нет резерва: вероятность безотказной работы системы вырастет на
    {{ (0.01 * birnbaum.K) | round(4) }}. Тот же прирост у инжектора, наименее надёжного элемента, даст лишь
    {{ (0.01 * birnbaum.C) | round(4) }}.
  uk: >-
    Поліпшувати слід клапан, який не має резерву: імовірність безвідмовної роботи системи зросте на
    {{ (0.01 * birnbaum.K) | round(4) }}. Той самий приріст для інжектора, найменш надійного елемента, дасть лише
    {{ (0.01 * birnbaum.C) | round(4) }}.
given:
  structure:
    series:
      - parallel: [{series: [A, B]}, C]
      - K
  elements: {A: 0.94, B: 0.9, C: 0.7, K: 0.96}
  importance: yes
ask: [reliability, birnbaum]
expect:
  reliability: 0.915648
  birnbaum: {A: 0.2592, B: 0.27072, C: 0.14784, K: 0.9538}
vary: auto
require:
  - elements.C < elements.A and elements.C < elements.B and elements.C < elements.K
  - birnbaum.K > birnbaum.A and birnbaum.K > birnbaum.B and birnbaum.K > birnbaum.C
