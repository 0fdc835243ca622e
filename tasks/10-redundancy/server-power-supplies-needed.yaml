kind: sizing
title:
  en: Power supplies for a server
  ru: Блоки питания сервера
  uk: Блоки живлення сервера
role: problem
statement:
  en: >-
    A server’s power supply fails between services with probability {{ 1 - structure.parallel[0].reliability }}. Like
    supplies are connected in parallel, and any of them can carry the load. Find the least number of supplies, the
    main one included, that gives a reliability of at least {{ target }}, and the reliability reached.
  ru: >-
    Блок питания сервера отказывает между обслуживаниями с вероятностью {{ 1 - structure.parallel[0].reliability }}.
    Одинаковые блоки включены параллельно, и любой из них выдерживает всю нагрузку. Найдите наименьшее число блоков
    вместе с основным, при котором вероятность безотказной работы не ниже {{ target }}, и достигнутую вероятность.
  uk: >-
    Блок живлення сервера відмовляє між обслуговуваннями з імовірністю {{ 1 - structure.parallel[0].reliability }}.
    Однакові блоки ввімкнено паралельно, і будь-який із них витримує все навантаження. Знайдіть найменшу кількість
    блоків разом з основним, за якої ймовірність безвідмовної роботи не нижча за {{ target }}, і досягнуту
    ймовірність.
given:
  structure: {parallel: [{reliability: 0.95, count: x}]}
  target: 0.999
ask: [x, reliability]
expect:
  x: 3
  reliability: 0.999875
vary: auto
