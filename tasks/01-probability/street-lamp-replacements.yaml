kind: binomial
title:
  en: Lamps to replace in a year
  ru: Замена светильников за год
  uk: Заміна світильників за рік
role: problem
statement:
  en: >-
    A site is lit by {{ trials | plural("lamp", "lamps") }}. Each fails within a year with probability
    {{ probability }}, independently of the others. Find the mean and the standard deviation of the number $X$ of
    these lamps that fail in the year, and the probability that it lies between {{ between[0] }} and {{ between[1] }}
    inclusive.
  ru: >-
    На промышленной площадке имеется {{ trials | plural("светильник", "светильника", "светильников") }}. Каждый
    независимо от остальных отказывает в течение года с вероятностью {{ probability }}. Найдите математическое
    ожидание и среднее квадратическое отклонение числа $X$ отказавших за год светильников, а также вероятность того,
    что оно составит от {{ between[0] }} до {{ between[1] }} включительно.
  uk: >-
    На промисловому майданчику є {{ trials | plural("світильник", "світильники", "світильників") }}. Кожен незалежно
    від інших відмовляє протягом року з імовірністю {{ probability }}. Знайдіть математичне сподівання та середнє
    квадратичне відхилення кількості $X$ світильників, які відмовлять за рік, а також імовірність того, що вона
    становитиме від {{ between[0] }} до {{ between[1] }} включно.
given:
  trials: 120
  probability: 0.05
  between: [3, 8]
ask: [mean, sd, probability_between]
expect:
  mean: 6.000
  sd: 2.387467
  probability_between: 0.7950881
vary: auto
