kind: life-law
title:
  en: Roller chain of a drive
  ru: Приводная роликовая цепь
  uk: Привідний роликовий ланцюг
role: problem
statement:
  en: >-
    The time to failure of a roller chain is normal, with a standard deviation of {{ law.sd }} and a coefficient of
    variation of {{ law.cv }}. Find the mean time to failure, then the reliability and the hazard rate at {{ at }}.
  ru: >-
    Наработка роликовой цепи до отказа распределена нормально со средним квадратическим отклонением {{ law.sd }} и
    коэффициентом вариации {{ law.cv }}. Найдите среднюю наработку до отказа, а затем вероятность безотказной работы и
    интенсивность отказов при наработках {{ at }}.
  uk: >-
    Наробіток роликового ланцюга до відмови має нормальний розподіл із середнім квадратичним відхиленням {{ law.sd }} і
    коефіцієнтом варіації {{ law.cv }}. Знайдіть середній наробіток до відмови, а потім імовірність безвідмовної
    роботи та інтенсивність відмов за наробітків {{ at }}.
given:
  law: {name: normal, sd: 400, cv: 0.3}
  at: [1000, 2000, 3000]
ask: [mean, reliability, failure_rate]
conclusion:
  en: >-
    Between {{ at[0] }} and {{ at[2] }} the hazard rate rises by a factor of about
    {{ (failure_rate[2] / failure_rate[0]) | round }}. The chain wears out, so replacing it on a schedule makes sense.
  ru: >-
    От {{ at[0] }} до {{ at[2] }} интенсивность отказов возрастает примерно в
    {{ (failure_rate[2] / failure_rate[0]) | round | plural("раз", "раза", "раз") }}. Цепь изнашивается, поэтому её
    имеет смысл заменять по графику.
  uk: >-
    Від {{ at[0] }} до {{ at[2] }} інтенсивність відмов зростає приблизно в
    {{ (failure_rate[2] / failure_rate[0]) | round | plural("раз", "рази", "разів") }}. Ланцюг зношується, тому його
    доцільно замінювати за графіком.
expect:
  mean: 1333.333
  reliability: [0.7976716, 0.04779035, 1.54543e-05]
  failure_rate: [0.0008835462, 0.00520383, 0.01096184]
vary: auto
