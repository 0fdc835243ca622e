kind: sizing
title:
  en: How many bilge pumps
  ru: Сколько нужно трюмных насосов
  uk: Скільки потрібно трюмних насосів
role: problem
statement:
  en: >-
    A bilge pump has a reliability of {{ structure.parallel[0].reliability }} over a voyage. Like pumps run in
    parallel, and any of them can keep the hold dry. How many pumps, the main one included, give a reliability of at
    least {{ target }}? What reliability do they give?
  ru: >-
    Вероятность безотказной работы трюмного насоса за рейс равна {{ structure.parallel[0].reliability }}. Одинаковые
    насосы работают параллельно, и для осушения трюма достаточно любого из них. Сколько нужно насосов вместе с
    основным, чтобы вероятность безотказной работы была не ниже {{ target }}? Какой она при этом будет?
  uk: >-
    Імовірність безвідмовної роботи трюмного насоса за рейс дорівнює {{ structure.parallel[0].reliability }}. Однакові
    насоси працюють паралельно, і для осушення трюму досить будь-якого з них. Скільки потрібно насосів разом з
    основним, щоб імовірність безвідмовної роботи була не нижчою за {{ target }}? Якою вона тоді буде?
note:
  en: >-
    The number of spares is $m = x - 1$.
  ru: >-
    Число резервных насосов равно $m = x - 1$.
  uk: >-
    Кількість резервних насосів дорівнює $m = x - 1$.
given:
  structure: {parallel: [{reliability: 0.9, count: x}]}
  target: 0.99
ask: [x, reliability]
expect:
  x: 2
  reliability: 0.99
vary: auto
