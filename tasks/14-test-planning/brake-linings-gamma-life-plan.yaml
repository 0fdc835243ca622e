kind: observation-plan
title:
  en: Gamma-percent life of brake linings
  ru: Гамма-процентный ресурс тормозных накладок
  uk: Гамма-відсотковий ресурс гальмівних накладок
role: example
statement:
  en: >-
    Brake linings are tested until all are worn out (plan [NUN]). Their life is normally distributed, with a
    coefficient of variation of {{ cv }}. How many linings are needed to estimate the life that {{ gamma }} of them
    reach, with a relative error of at most {{ error }} at a one-sided confidence level of {{ confidence }}?
  ru: >-
    Тормозные накладки испытывают до предельного износа всех (план [NUN]). Ресурс распределён нормально с
    коэффициентом вариации {{ cv }}. Сколько накладок нужно, чтобы оценить ресурс, которого достигают {{ gamma }} из
    них, с относительной погрешностью не более {{ error }} при односторонней доверительной вероятности
    {{ confidence }}?
  uk: >-
    Гальмівні накладки випробовують до граничного зносу всіх (план [NUN]). Ресурс має нормальний розподіл з
    коефіцієнтом варіації {{ cv }}. Скільки накладок потрібно, щоб оцінити ресурс, якого досягають {{ gamma }} із них,
    з відносною похибкою не більш ніж {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NUN, confidence: 0.9, law: normal, cv: 0.2, error: 0.1, gamma: 90}
ask: [items]
expect: {items: 31}
plots: no
labels:
  items:
    en: number of linings needed
    ru: необходимое число накладок
    uk: потрібна кількість накладок
  cv:
    en: coefficient of variation of the life
    ru: коэффициент вариации ресурса
    uk: коефіцієнт варіації ресурсу
  gamma:
    en: percentage of linings that reach the life
    ru: доля накладок, достигающих искомого ресурса
    uk: частка накладок, що досягають шуканого ресурсу
