kind: observation-plan
title:
  en: Hydraulic hoses in a limited time
  ru: Испытания рукавов за ограниченное время
  uk: Випробування рукавів за обмежений час
role: problem
statement:
  en: >-
    Hydraulic hoses are tested without replacement for a fixed time (plan [NUT]), whose ratio to the expected mean
    life is {{ time_ratio }}. Their life follows the Weibull law with a coefficient of variation of {{ cv }}. How
    many hoses are needed to estimate the mean life with a relative error of at most {{ error }} at a one-sided
    confidence of {{ confidence }}?
  ru: >-
    Рукава высокого давления испытывают без замены в течение заданного времени (план [NUT]); его отношение к
    ожидаемому среднему ресурсу равно {{ time_ratio }}. Ресурс подчиняется закону Вейбулла с коэффициентом вариации
    {{ cv }}. Сколько рукавов нужно, чтобы оценить средний ресурс с относительной ошибкой не более {{ error }} при
    односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    Рукави високого тиску випробовують без заміни протягом заданого часу (план [NUT]); його відношення до
    очікуваного середнього ресурсу дорівнює {{ time_ratio }}. Ресурс підпорядковується закону Вейбулла з
    коефіцієнтом варіації {{ cv }}. Скільки рукавів потрібно, щоб оцінити середній ресурс з відносною похибкою не
    більш ніж {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NUT, confidence: 0.9, law: weibull, cv: 0.8, error: 0.1, time_ratio: 0.7}
ask: [items]
expect: {items: 284}
vary: auto
require: [items <= 500]
