kind: life-law
title:
  en: Fatigue of hydraulic hoses
  ru: Усталость рукавов высокого давления
  uk: Втома рукавів високого тиску
role: example
statement:
  en: >-
    The time to failure of a hydraulic hose has a Weibull distribution, with a mean of {{ law.mean }} and a
    coefficient of variation of {{ law.cv }}. Find the reliability and the hazard rate at {{ at[0] }}.
  ru: >-
    Наработка рукава высокого давления до отказа подчиняется закону Вейбулла со средним {{ law.mean }} и коэффициентом
    вариации {{ law.cv }}. Найдите вероятность безотказной работы и интенсивность отказов при наработке {{ at[0] }}.
  uk: >-
    Наробіток рукава високого тиску до відмови має розподіл Вейбулла із середнім {{ law.mean }} і коефіцієнтом
    варіації {{ law.cv }}. Знайдіть імовірність безвідмовної роботи та інтенсивність відмов за наробітку {{ at[0] }}.
given:
  law: {name: weibull, mean: 348, cv: 0.71}
  at: [310]
ask: [reliability, failure_rate]
conclusion:
  en: >-
    The shape parameter is above 1, so the hoses age. Fewer than half of them last {{ at[0] }}, although that is less
    than the MTTF: the distribution has a long right tail, and its median is below its mean.
  ru: >-
    Параметр формы больше единицы, значит, рукава стареют. Менее половины из них выдерживает {{ at[0] }},
    хотя это меньше средней наработки: распределение вытянуто вправо, и медиана лежит левее среднего.
  uk: >-
    Параметр форми більший за одиницю, отже, рукави старіють. Менш ніж половина з них витримує {{ at[0] }},
    хоча це менше за середній наробіток: розподіл витягнутий праворуч, і медіана лежить ліворуч від середнього.
expect:
  reliability: [0.4775301]
  failure_rate: [0.003407654]
