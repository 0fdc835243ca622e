kind: observation-plan
title:
  en: A time-limited test of hydraulic hoses
  ru: Испытания рукавов за ограниченное время
  uk: Випробування рукавів за обмежений час
role: problem
statement:
  en: >-
    Hydraulic hoses are tested without replacement (plan [NUT]) for a fixed time, {{ time_ratio }} times their
    expected mean life. Their life has a Weibull distribution with a coefficient of variation of {{ cv }}. How many
    hoses are needed to estimate the mean life with a relative error of at most {{ error }} at a one-sided confidence
    level of {{ confidence }}?
  ru: >-
    Рукава высокого давления испытывают без замены в течение заданного времени (план [NUT]); его отношение к
    ожидаемому среднему ресурсу равно {{ time_ratio }}. Ресурс имеет распределение Вейбулла с коэффициентом вариации
    {{ cv }}. Сколько рукавов нужно, чтобы оценить средний ресурс с относительной погрешностью не более {{ error }}
    при односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    Рукави високого тиску випробовують без заміни протягом заданого часу (план [NUT]); його відношення до очікуваного
    середнього ресурсу дорівнює {{ time_ratio }}. Ресурс має розподіл Вейбулла з коефіцієнтом варіації {{ cv }}.
    Скільки рукавів потрібно, щоб оцінити середній ресурс із відносною похибкою не більш ніж {{ error }} за однобічної
    довірчої ймовірності {{ confidence }}?
given: {plan: NUT, confidence: 0.9, law: weibull, cv: 0.8, error: 0.1, time_ratio: 0.7}
ask: [items]
expect: {items: 284}
vary: auto
require: [items <= 500]
labels:
  items:
    en: number of hoses needed
    ru: необходимое число рукавов
    uk: потрібна кількість рукавів
  cv:
    en: coefficient of variation of the life
    ru: коэффициент вариации ресурса
    uk: коефіцієнт варіації ресурсу
  time_ratio:
    en: test duration in mean lives
    ru: продолжительность испытаний в долях среднего ресурса
    uk: тривалість випробувань у частках середнього ресурсу
