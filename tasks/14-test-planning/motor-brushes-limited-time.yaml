kind: observation-plan
title:
  en: Motor brushes in a limited time
  ru: Испытания щёток за ограниченное время
  uk: Випробування щіток за обмежений час
role: example
statement:
  en: >-
    Motor brushes are tested without replacement for a fixed time (plan [NUT]), whose ratio to the expected mean
    life is {{ time_ratio }}. Their life is normal, with a coefficient of variation of {{ cv }}. How many brushes
    are needed to estimate the mean life with a relative error of at most {{ error }} at a one-sided confidence of
    {{ confidence }}?
  ru: >-
    Щётки электродвигателей испытывают без замены в течение заданного времени (план [NUT]); его отношение к
    ожидаемому среднему ресурсу равно {{ time_ratio }}. Ресурс распределён нормально с коэффициентом вариации
    {{ cv }}. Сколько щёток нужно, чтобы оценить средний ресурс с относительной ошибкой не более {{ error }} при
    односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    Щітки електродвигунів випробовують без заміни протягом заданого часу (план [NUT]); його відношення до
    очікуваного середнього ресурсу дорівнює {{ time_ratio }}. Ресурс розподілений нормально з коефіцієнтом варіації
    {{ cv }}. Скільки щіток потрібно, щоб оцінити середній ресурс з відносною похибкою не більш ніж {{ error }} за
    однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NUT, confidence: 0.9, law: normal, cv: 0.2, error: 0.1, time_ratio: 0.8}
ask: [items]
expect: {items: 56}
