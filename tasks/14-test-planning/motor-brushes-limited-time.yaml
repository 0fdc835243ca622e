kind: observation-plan
title:
  en: A time-limited test of motor brushes
  ru: Испытания щёток за ограниченное время
  uk: Випробування щіток за обмежений час
role: example
statement:
  en: >-
    Motor brushes are tested without replacement (plan [NUT]) for a fixed time, {{ time_ratio }} times their expected
    mean life. Their life is normally distributed, with a coefficient of variation of {{ cv }}. How many brushes are
    needed to estimate the mean life with a relative error of at most {{ error }} at a one-sided confidence level of
    {{ confidence }}?
  ru: >-
    Щётки электродвигателей испытывают без замены в течение заданного времени (план [NUT]); его отношение к ожидаемому
    среднему ресурсу равно {{ time_ratio }}. Ресурс распределён нормально с коэффициентом вариации {{ cv }}. Сколько
    щёток нужно, чтобы оценить средний ресурс с относительной погрешностью не более {{ error }} при односторонней
    доверительной вероятности {{ confidence }}?
  uk: >-
    Щітки електродвигунів випробовують без заміни протягом заданого часу (план [NUT]); його відношення до очікуваного
    середнього ресурсу дорівнює {{ time_ratio }}. Ресурс має нормальний розподіл з коефіцієнтом варіації {{ cv }}.
    Скільки щіток потрібно, щоб оцінити середній ресурс із відносною похибкою не більш ніж {{ error }} за однобічної
    довірчої ймовірності {{ confidence }}?
given: {plan: NUT, confidence: 0.9, law: normal, cv: 0.2, error: 0.1, time_ratio: 0.8}
ask: [items]
expect: {items: 56}
plots: no
labels:
  items:
    en: number of brushes needed
    ru: необходимое число щёток
    uk: потрібна кількість щіток
  cv:
    en: coefficient of variation of the life
    ru: коэффициент вариации ресурса
    uk: коефіцієнт варіації ресурсу
  time_ratio:
    en: test duration in mean lives
    ru: продолжительность испытаний в долях среднего ресурса
    uk: тривалість випробувань у частках середнього ресурсу
