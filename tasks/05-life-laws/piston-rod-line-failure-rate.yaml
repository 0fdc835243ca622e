kind: life-law
title:
  en: Automatic line for piston rods
  ru: Автоматическая линия по изготовлению штоков
  uk: Автоматична лінія з виготовлення штоків
role: problem
statement:
  en: >-
    An automatic line that machines piston rods runs for {{ law.point.time }} without failure with probability
    {{ law.point.reliability }}. Assuming an exponential time to failure, find its failure rate at {{ at[0] }} and its
    mean time to failure.
  ru: >-
    Вероятность безотказной работы автоматической линии по изготовлению штоков в течение {{ law.point.time }} равна
    {{ law.point.reliability }}. Считая закон экспоненциальным, найдите интенсивность отказов при наработке
    {{ at[0] }} и среднюю наработку до отказа.
  uk: >-
    Імовірність безвідмовної роботи автоматичної лінії з виготовлення штоків протягом {{ law.point.time }} дорівнює
    {{ law.point.reliability }}. Вважаючи закон експоненційним, знайдіть інтенсивність відмов за наробітку {{ at[0] }}
    і середній наробіток до відмови.
given:
  law: {name: exponential, point: {time: 120, reliability: 0.95}}
  at: [120]
ask: [failure_rate, mean]
labels:
  law.point.time: {en: period of operation, ru: продолжительность работы, uk: тривалість роботи}
  law.point.reliability:
    en: reliability over that period
    ru: вероятность безотказной работы за это время
    uk: імовірність безвідмовної роботи за цей час
expect:
  failure_rate: [0.0004274441]
  mean: 2339.487
vary: auto
