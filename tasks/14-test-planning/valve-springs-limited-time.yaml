kind: observation-plan
title:
  en: A time-limited test of valve springs
  ru: Испытания клапанных пружин за ограниченное время
  uk: Випробування клапанних пружин за обмежений час
role: example
statement:
  en: >-
    Valve springs are fatigue-tested without replacement (plan [NUT]) for a fixed time, {{ time_ratio }} times their
    expected mean life. Their life has a Weibull distribution with a coefficient of variation of {{ cv }}. How many
    springs are needed to estimate the mean life with a relative error of at most {{ error }} at a one-sided
    confidence level of {{ confidence }}?
  ru: >-
    Клапанные пружины испытывают на усталость без замены в течение заданного времени (план [NUT]); его отношение к
    ожидаемому среднему ресурсу равно {{ time_ratio }}. Ресурс имеет распределение Вейбулла с коэффициентом вариации
    {{ cv }}. Сколько пружин нужно, чтобы оценить средний ресурс с относительной погрешностью не более {{ error }} при
    односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    Клапанні пружини випробовують на втому без заміни протягом заданого часу (план [NUT]); його відношення до
    очікуваного середнього ресурсу дорівнює {{ time_ratio }}. Ресурс має розподіл Вейбулла з коефіцієнтом варіації
    {{ cv }}. Скільки пружин потрібно, щоб оцінити середній ресурс із відносною похибкою не більш ніж {{ error }} за
    однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NUT, confidence: 0.9, law: weibull, cv: 0.4, error: 0.15, time_ratio: 0.9}
ask: [items]
expect: {items: 36}
plots: no
labels:
  items:
    en: number of springs needed
    ru: необходимое число пружин
    uk: потрібна кількість пружин
  cv:
    en: coefficient of variation of the life
    ru: коэффициент вариации ресурса
    uk: коефіцієнт варіації ресурсу
  time_ratio:
    en: test duration in mean lives
    ru: продолжительность испытаний в долях среднего ресурса
    uk: тривалість випробувань у частках середнього ресурсу
note:
  en: >-
    If the test ran until every spring had failed (plan [NUN]), $N = r$ springs would be enough. A shorter test is
    paid for with a larger sample.
  ru: >-
    Если бы испытания вели до отказа всех пружин (план [NUN]), хватило бы $N = r$ пружин. За сокращение времени
    приходится платить объёмом выборки.
  uk: >-
    Якби випробування вели до відмови всіх пружин (план [NUN]), вистачило б $N = r$ пружин. За скорочення часу
    доводиться платити обсягом вибірки.
