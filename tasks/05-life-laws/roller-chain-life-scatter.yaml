kind: life-law
title:
  en: Roller chain of a drive
  ru: Приводная роликовая цепь
  uk: Привідний роликовий ланцюг
role: problem
statement:
  en: >-
    The time to failure of a roller chain is normal, with a standard deviation of {{ law.sd }} and a coefficient of
    variation of {{ law.cv }}. Find the mean time to failure, then the reliability and the failure rate at {{ at }}.
  ru: >-
    Наработка роликовой цепи до отказа распределена нормально со средним квадратическим отклонением {{ law.sd }} и
    коэффициентом вариации {{ law.cv }}. Найдите среднюю наработку до отказа, а затем вероятность безотказной работы и
    интенсивность отказов при наработках {{ at }}.
  uk: >-
    Наробіток роликового ланцюга до відмови розподілений нормально із середнім квадратичним відхиленням {{ law.sd }} і
    коефіцієнтом варіації {{ law.cv }}. Знайдіть середній наробіток до відмови, а потім імовірність безвідмовної
    роботи та інтенсивність відмов за наробітків {{ at }}.
given:
  law: {name: normal, sd: 400, cv: 0.3}
  at: [1000, 2000, 3000]
ask: [mean, reliability, failure_rate]
expect:
  mean: 1333.333
  reliability: [0.7976716, 0.04779035, 1.54543e-05]
  failure_rate: [0.0008835462, 0.00520383, 0.01096184]
vary: auto
