kind: confidence-bounds
title:
  en: Cold starts of a diesel generator
  ru: Холодные пуски дизель-генератора
  uk: Холодні пуски дизель-генератора
role: example
statement:
  en: >-
    In {{ trials }} independent attempts at a cold start, a standby diesel generator failed
    {{ failures | plural("time", "times") }}. Estimate the probability of a successful start, and find its two-sided
    {{ confidence | percent }} confidence interval.
  ru: >-
    В {{ trials }} независимых попытках холодного пуска резервный дизель-генератор не запустился
    {{ failures | plural("раз", "раза", "раз") }}. Оцените вероятность успешного пуска и найдите для неё двусторонний
    интервал при доверительной вероятности {{ confidence }}.
  uk: >-
    У {{ trials }} незалежних спробах холодного пуску резервний дизель-генератор не запустився
    {{ failures | plural("раз", "рази", "разів") }}. Оцініть імовірність успішного пуску та знайдіть для неї двобічний
    інтервал за довірчої ймовірності {{ confidence }}.
labels:
  estimate:
    en: estimated probability of a start
    ru: оценка вероятности пуска
    uk: оцінка ймовірності пуску
  lower:
    en: lower confidence bound
    ru: нижняя доверительная граница
    uk: нижня довірча межа
  upper:
    en: upper confidence bound
    ru: верхняя доверительная граница
    uk: верхня довірча межа
  trials:
    en: number of attempts
    ru: число попыток пуска
    uk: кількість спроб пуску
conclusion:
  en: >-
    The generator starts in {{ lower | percent | round(0, "floor") }} to {{ upper | percent | round(0, "ceil") }} of
    attempts. The interval is not symmetric: it reaches much further below the estimate,
    {{ estimate | percent | round }}, than above it.
  ru: >-
    Доля успешных пусков лежит в пределах от {{ lower | percent | round(0, "floor") }} до
    {{ upper | percent | round(0, "ceil") }}. Интервал несимметричен: вниз от оценки, равной
    {{ estimate | percent | round }}, он уходит гораздо дальше, чем вверх.
  uk: >-
    Частка успішних пусків лежить у межах від {{ lower | percent | round(0, "floor") }} до
    {{ upper | percent | round(0, "ceil") }}. Інтервал несиметричний: униз від оцінки, що дорівнює
    {{ estimate | percent | round }}, він сягає значно далі, ніж угору.
given:
  failures: 4
  trials: 28
  confidence: 0.9
scope: individual
ask: [estimate, lower, upper]
expect:
  estimate: 0.857143
  lower: 0.702309
  upper: 0.949692
