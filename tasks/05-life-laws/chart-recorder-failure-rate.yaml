kind: life-law
title:
  en: Chart recorder
  ru: Самопишущий прибор
  uk: Самописний прилад
role: problem
statement:
  en: >-
    The time to failure of a chart recorder is normal, with a mean of {{ law.mean }} and a standard deviation of
    {{ law.sd }}. Find its reliability and hazard rate at {{ at[0] }}.
  ru: >-
    Наработка самопишущего прибора до отказа распределена нормально со средним {{ law.mean }} и средним квадратическим
    отклонением {{ law.sd }}. Найдите вероятность безотказной работы и интенсивность отказов при наработке
    {{ at[0] }}.
  uk: >-
    Наробіток самописного приладу до відмови має нормальний розподіл із середнім {{ law.mean }} і середнім квадратичним
    відхиленням {{ law.sd }}. Знайдіть імовірність безвідмовної роботи та інтенсивність відмов за наробітку
    {{ at[0] }}.
given:
  law: {name: normal, mean: 1500, sd: 100}
  at: [1300]
ask: [reliability, failure_rate]
expect:
  reliability: [0.9772499]
  failure_rate: [0.0005524786]
vary: auto
