kind: life-law
title:
  en: Fatigue of hydraulic hoses
  ru: Усталость рукавов высокого давления
  uk: Втома рукавів високого тиску
role: example
statement:
  en: >-
    The time to failure of a hydraulic hose follows a Weibull law, with a mean of {{ law.mean }} and a coefficient of
    variation of {{ law.cv }}. Find the reliability and the failure rate at {{ at[0] }}.
  ru: >-
    Наработка рукава высокого давления до отказа подчиняется закону Вейбулла со средним {{ law.mean }} и коэффициентом
    вариации {{ law.cv }}. Найдите вероятность безотказной работы и интенсивность отказов при наработке {{ at[0] }}.
  uk: >-
    Наробіток рукава високого тиску до відмови описується законом Вейбулла із середнім {{ law.mean }} і коефіцієнтом
    варіації {{ law.cv }}. Знайдіть імовірність безвідмовної роботи та інтенсивність відмов за наробітку {{ at[0] }}.
given:
  law: {name: weibull, mean: 348, cv: 0.71}
  at: [310]
ask: [reliability, failure_rate]
expect:
  reliability: [0.4775301]
  failure_rate: [0.003407654]
