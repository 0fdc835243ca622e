kind: life-law
title:
  en: Beacon with a lamp changer
  ru: Маяк с запасными лампами
  uk: Маяк із запасними лампами
role: example
statement:
  en: >-
    A beacon holds {{ law.shape | plural("lamp", "lamps") }}. One is lit at a time; when it burns out, the next
    is switched on. A lit lamp has a constant failure rate of {{ law.rate }} and a spare cannot fail, so the life of the
    beacon has a gamma distribution. Find its mean time to failure, its reliability over {{ at[0] }} and its
    gamma-percent time to failure for $\gamma$ = {{ gamma[0] }}.
  ru: >-
    В фонаре маяка {{ law.shape | plural("лампа", "лампы", "ламп") }}: горит одна, а когда она перегорает, включается
    следующая. Интенсивность отказов горящей лампы постоянна и равна {{ law.rate }}, а запасные не отказывают, поэтому
    наработка маяка до отказа имеет гамма-распределение. Найдите среднюю наработку до отказа, вероятность безотказной
    работы в течение {{ at[0] }} и гамма-процентную наработку при $\gamma$ = {{ gamma[0] }}.
  uk: >-
    У ліхтарі маяка {{ law.shape | plural("лампа", "лампи", "ламп") }}: світить одна, а коли вона перегорає,
    вмикається наступна. Інтенсивність відмов увімкненої лампи стала й дорівнює {{ law.rate }}, а запасні не
    відмовляють, тому наробіток маяка до відмови має гамма-розподіл. Знайдіть середній наробіток до відмови,
    імовірність безвідмовної роботи протягом {{ at[0] }} і гамма-відсотковий наробіток для $\gamma$ = {{ gamma[0] }}.
given:
  law: {name: gamma, shape: 3, rate: 0.002}
  at: [1000]
  gamma: [90]
ask: [mean, reliability, gamma_life]
labels:
  law.shape: {en: number of lamps, ru: число ламп, uk: кількість ламп}
  law.rate:
    en: failure rate of a lit lamp
    ru: интенсивность отказов горящей лампы
    uk: інтенсивність відмов увімкненої лампи
  gamma:
    en: required probability of survival
    ru: требуемая вероятность безотказной работы
    uk: потрібна ймовірність безвідмовної роботи
conclusion:
  en: >-
    To keep the beacon lit between visits with a probability of {{ gamma[0] }}, renew its lamps at least every
    {{ gamma_life[0] | round(0, 'floor') }}.
  ru: >-
    Чтобы с вероятностью {{ gamma[0] }} маяк не погас между посещениями, заменять перегоревшие лампы нужно не реже чем
    раз в {{ gamma_life[0] | round(0, 'floor') }}.
  uk: >-
    Щоб з імовірністю {{ gamma[0] }} маяк не згас між відвідинами, замінювати перегорілі лампи треба не рідше ніж
    раз на {{ gamma_life[0] | round(0, 'floor') }}.
expect:
  mean: 1500
  reliability: [0.6766764]
  gamma_life: [551.0327]
