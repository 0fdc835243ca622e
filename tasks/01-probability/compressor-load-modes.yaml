kind: total-probability
title: {en: A compressor under three loads, ru: Три режима компрессора, uk: Три режими компресора}
role: problem
statement:
  en: >-
    A compressor runs at light load on {{ priors[0] | percent }} of its shifts, at rated load on {{ priors[1] | percent }}
    and overloaded on {{ priors[2] | percent }}. It trips during such a shift with probability {{ conditionals[0] }},
    {{ conditionals[1] }} and {{ conditionals[2] }} respectively. Find the probability of a trip in a shift taken at
    random, and the probability that a shift with a trip was an overloaded one.
  ru: >-
    Компрессор работает с неполной нагрузкой в {{ priors[0] | percent }} смен, с номинальной — в {{ priors[1] | percent }},
    с перегрузкой — в {{ priors[2] | percent }}. Вероятность аварийной остановки за смену равна соответственно
    {{ conditionals[0] }}; {{ conditionals[1] }} и {{ conditionals[2] }}. Найдите вероятность остановки в выбранную наугад
    смену и вероятность того, что в смену, когда произошла остановка, компрессор был перегружен.
  uk: >-
    Компресор працює з неповним навантаженням у {{ priors[0] | percent }} змін, з номінальним — у {{ priors[1] | percent }},
    з перевантаженням — у {{ priors[2] | percent }}. Імовірність аварійної зупинки за зміну дорівнює відповідно
    {{ conditionals[0] }}; {{ conditionals[1] }} і {{ conditionals[2] }}. Знайдіть імовірність зупинки в навмання вибрану
    зміну та ймовірність того, що в зміну, коли сталася зупинка, компресор був перевантажений.
labels:
  event: {en: the compressor trips, ru: компрессор остановился, uk: компресор зупинився}
  hypotheses:
    - {en: light load, ru: неполная нагрузка, uk: неповне навантаження}
    - {en: rated load, ru: номинальная нагрузка, uk: номінальне навантаження}
    - {en: overload, ru: перегрузка, uk: перевантаження}
  probability: {en: probability of a trip in a shift, ru: вероятность остановки за смену, uk: імовірність зупинки за зміну}
  posteriors[2]:
    en: probability of overload, given a trip
    ru: вероятность перегрузки в смену с остановкой
    uk: імовірність перевантаження в зміну із зупинкою
conclusion:
  en: Overloaded shifts are {{ priors[2] | percent }} of all, and bring about {{ posteriors[2] | percent | round }} of the trips.
  ru: Смены с перегрузкой составляют {{ priors[2] | percent }} всех смен, но дают около {{ posteriors[2] | percent | round }} остановок.
  uk: Зміни з перевантаженням становлять {{ priors[2] | percent }} усіх змін, але дають близько {{ posteriors[2] | percent | round }} зупинок.
given:
  priors: [0.25, 0.65, 0.1]
  conditionals: [0.002, 0.006, 0.05]
ask: [probability, "posteriors[2]"]
expect:
  probability: 0.0094
  posteriors[2]: 0.5319
vary: auto
