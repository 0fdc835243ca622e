kind: sizing
title:
  en: Power supplies for a server
  ru: Блоки питания сервера
  uk: Блоки живлення сервера
role: problem
statement:
  en: >-
    A server’s power supply fails between services with probability
    {{ (1 - structure.parallel[0].reliability) | round(6) }}. Identical supplies are connected in parallel, and any
    one of them can carry the load. When the server’s reliability target was allocated among its subsystems, the power
    system’s share came to {{ target }}. Find the smallest number of supplies, including the primary one, that gives
    at least this reliability, and the reliability achieved.
  ru: >-
    Блок питания сервера отказывает между обслуживаниями с вероятностью
    {{ (1 - structure.parallel[0].reliability) | round(6) }}. Одинаковые блоки включены параллельно, и любой из них
    выдерживает всю нагрузку. При распределении требований между узлами сервера для системы питания получилась
    вероятность безотказной работы не ниже {{ target }}. Найдите наименьшее число блоков вместе с основным, которое её
    обеспечит, и достигнутую вероятность.
  uk: >-
    Блок живлення сервера відмовляє між обслуговуваннями з імовірністю
    {{ (1 - structure.parallel[0].reliability) | round(6) }}. Однакові блоки ввімкнено паралельно, і будь-який із них
    витримує все навантаження. Після розподілу вимог між вузлами сервера для системи живлення вийшла ймовірність
    безвідмовної роботи не нижча за {{ target }}. Знайдіть найменшу кількість блоків разом з основним, яка її
    забезпечить, і досягнуту ймовірність.
labels:
  elements.1: {en: power supply, ru: блок питания, uk: блок живлення}
  elements.1.unreliability:
    en: probability of failure of one supply
    ru: вероятность отказа одного блока
    uk: імовірність відмови одного блока
  x: {en: smallest number of supplies, ru: наименьшее число блоков питания, uk: найменша кількість блоків живлення}
  reliability:
    en: reliability of the power system
    ru: вероятность безотказной работы системы питания
    uk: імовірність безвідмовної роботи системи живлення
conclusion:
  en: >-
    One supply fewer would give only {{ 1 - (1 - structure.parallel[0].reliability) ** (x - 1) }}, which misses the
    target.
  ru: >-
    Будь блоков на один меньше, вероятность составила бы лишь
    {{ 1 - (1 - structure.parallel[0].reliability) ** (x - 1) }}, а этого мало.
  uk: >-
    Якби блоків було на один менше, імовірність становила б лише
    {{ 1 - (1 - structure.parallel[0].reliability) ** (x - 1) }}, а цього замало.
given:
  structure: {parallel: [{reliability: 0.95, count: x}]}
  target: 0.999
ask: [x, reliability]
expect:
  x: 3
  reliability: 0.999875
vary: auto
