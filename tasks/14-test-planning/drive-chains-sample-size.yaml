kind: observation-plan
title:
  en: Fatigue test of drive chains
  ru: Испытания приводных цепей на усталость
  uk: Випробування приводних ланцюгів на втому
role: problem
statement:
  en: >-
    Drive chains are run on a rig until all have broken (plan [NUN]). Their life has a Weibull distribution with a
    coefficient of variation of {{ cv }}. How many chains are needed to estimate the mean life with a relative error
    of at most {{ error }} at a one-sided confidence level of {{ confidence }}?
  ru: >-
    Приводные цепи испытывают на стенде до разрушения всех (план [NUN]). Ресурс имеет распределение Вейбулла с
    коэффициентом вариации {{ cv }}. Сколько цепей нужно, чтобы оценить средний ресурс с относительной погрешностью не
    более {{ error }} при односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    Приводні ланцюги випробовують на стенді до руйнування всіх (план [NUN]). Ресурс має розподіл Вейбулла з
    коефіцієнтом варіації {{ cv }}. Скільки ланцюгів потрібно, щоб оцінити середній ресурс із відносною похибкою не
    більш ніж {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NUN, confidence: 0.9, law: weibull, cv: 0.5, error: 0.1}
ask: [items]
expect: {items: 48}
vary: auto
require: [items <= 300]
labels:
  items:
    en: number of chains needed
    ru: необходимое число цепей
    uk: потрібна кількість ланцюгів
  cv:
    en: coefficient of variation of the life
    ru: коэффициент вариации ресурса
    uk: коефіцієнт варіації ресурсу
