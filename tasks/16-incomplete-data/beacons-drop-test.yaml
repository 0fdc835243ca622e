kind: confidence-bounds
title:
  en: Drop tests of emergency beacons
  ru: Испытания аварийных маяков на удар
  uk: Випробування аварійних маяків на удар
role: problem
statement:
  en: >-
    Each of {{ trials }} emergency beacons was dropped once onto concrete, and {{ failures }} stopped transmitting.
    Estimate the probability that a beacon survives the drop, and find its two-sided {{ confidence | percent }}
    Clopper–Pearson interval.
  ru: >-
    На бетон сбросили по одному разу
    {{ trials | plural("аварийный радиомаяк", "аварийных радиомаяка", "аварийных радиомаяков") }}; {{ failures }} из
    них перестали передавать сигнал. Оцените вероятность того, что маяк выдержит удар, и найдите для неё двусторонний
    интервал Клоппера — Пирсона при доверительной вероятности {{ confidence }}.
  uk: >-
    На бетон скинули по одному разу
    {{ trials | plural("аварійний радіомаяк", "аварійні радіомаяки", "аварійних радіомаяків") }}; {{ failures }} з них
    перестали передавати сигнал. Оцініть імовірність того, що маяк витримає удар, і знайдіть для неї двобічний
    інтервал Клоппера — Пірсона за довірчої ймовірності {{ confidence }}.
labels:
  estimate:
    en: estimated probability of surviving the drop
    ru: оценка вероятности выдержать удар
    uk: оцінка ймовірності витримати удар
  lower:
    en: lower confidence bound
    ru: нижняя доверительная граница
    uk: нижня довірча межа
  upper:
    en: upper confidence bound
    ru: верхняя доверительная граница
    uk: верхня довірча межа
  trials:
    en: number of beacons dropped
    ru: число испытанных маяков
    uk: кількість випробуваних маяків
conclusion:
  en: >-
    With {{ confidence | percent }} confidence, between {{ lower | percent | round(0, "floor") }} and
    {{ upper | percent | round(0, "ceil") }} of such beacons survive the drop.
  ru: >-
    С доверительной вероятностью {{ confidence }} удар выдерживают от {{ lower | percent | round(0, "floor") }} до
    {{ upper | percent | round(0, "ceil") }} таких маяков.
  uk: >-
    З довірчою ймовірністю {{ confidence }} удар витримують від {{ lower | percent | round(0, "floor") }} до
    {{ upper | percent | round(0, "ceil") }} таких маяків.
given:
  failures: 3
  trials: 18
  confidence: 0.8
ask: [estimate, lower, upper]
expect:
  estimate: 0.833333
  lower: 0.665587
  upper: 0.93714
vary: auto
