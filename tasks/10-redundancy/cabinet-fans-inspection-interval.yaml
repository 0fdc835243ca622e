kind: sizing
title:
  en: How long a pair of fans can be left
  ru: Периодичность осмотра вентиляторов
  uk: Періодичність огляду вентиляторів
role: problem
statement:
  en: >-
    A cabinet at an unattended site is cooled by {{ structure.parallel[0].count }} identical fans that run together,
    and one is enough. Each has a constant failure rate of {{ structure.parallel[0].rate }}. Failed fans are replaced
    only at inspections. Find the longest interval between inspections for which the reliability of the cooling is at
    least {{ target }}.
  ru: >-
    Шкаф на необслуживаемом объекте охлаждают одинаковые вентиляторы ({{ structure.parallel[0].count }} шт.). Они
    работают одновременно, а достаточно одного. Интенсивность отказов каждого постоянна и равна
    {{ structure.parallel[0].rate }}. Отказавшие вентиляторы заменяют только при осмотрах. Найдите наибольший интервал
    между осмотрами, при котором вероятность безотказной работы охлаждения не ниже {{ target }}.
  uk: >-
    Шафу на необслуговуваному об’єкті охолоджують однакові вентилятори ({{ structure.parallel[0].count }} шт.). Вони
    працюють одночасно, а досить одного. Інтенсивність відмов кожного стала й дорівнює
    {{ structure.parallel[0].rate }}. Вентилятори, що відмовили, замінюють лише під час оглядів. Знайдіть найбільший
    інтервал між оглядами, за якого ймовірність безвідмовної роботи охолодження не нижча за {{ target }}.
labels:
  elements.1: {en: fan, ru: вентилятор, uk: вентилятор}
  x:
    en: longest interval between inspections
    ru: наибольший интервал между осмотрами
    uk: найбільший інтервал між оглядами
conclusion:
  en: >-
    A single fan would meet the same target for only about
    {{ ((1 - target) / structure.parallel[0].rate) | round }} h.
  ru: >-
    Один вентилятор отвечал бы тому же требованию лишь около
    {{ ((1 - target) / structure.parallel[0].rate) | round }} ч.
  uk: >-
    Один вентилятор відповідав би тій самій вимозі лише близько
    {{ ((1 - target) / structure.parallel[0].rate) | round }} год.
given:
  structure: {parallel: [{rate: 4e-5, count: 2}]}
  target: 0.995
  at: x
ask: [x]
expect:
  x: 1833.379
vary: auto
