kind: life-law
title:
  en: Longest life of a gearbox
  ru: Наибольшая наработка редуктора
  uk: Найбільший наробіток редуктора
role: problem
statement:
  en: >-
    The time to failure of a gearbox is normal, with a standard deviation of {{ law.sd }}; its upper limit by the
    three-sigma rule is {{ law.max }}. Find the mean time to failure, and the reliability and the probability of
    failure at {{ at[0] }}.
  ru: >-
    Наработка редуктора до отказа распределена нормально со средним квадратическим отклонением {{ law.sd }}; её
    верхняя граница по правилу трёх сигм равна {{ law.max }}. Найдите среднюю наработку до отказа, а также вероятность
    безотказной работы и вероятность отказа при наработке {{ at[0] }}.
  uk: >-
    Наробіток редуктора до відмови має нормальний розподіл із середнім квадратичним відхиленням {{ law.sd }}; його
    верхня межа за правилом трьох сигм дорівнює {{ law.max }}. Знайдіть середній наробіток до відмови, а також
    імовірність безвідмовної роботи та ймовірність відмови за наробітку {{ at[0] }}.
given:
  law: {name: normal, max: 7000, sd: 1000}
  at: [5000]
ask: [mean, reliability, unreliability]
expect:
  mean: 4000
  reliability: [0.1586553]
  unreliability: [0.8413447]
vary: auto
