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
labels:
  trials: {en: number of lamps, ru: число светильников, uk: кількість світильників}
  probability:
    en: probability that a lamp fails within a year
    ru: вероятность отказа светильника за год
    uk: імовірність відмови світильника за рік
  count:
    en: number of lamps that fail
    ru: число отказавших светильников
    uk: кількість світильників, що відмовили
  between: {en: range of the number of failures, ru: диапазон числа отказов, uk: діапазон кількості відмов}
  mean:
    en: mean number of failures in a year
    ru: математическое ожидание числа отказов за год
    uk: математичне сподівання кількості відмов за рік
  sd:
    en: standard deviation of the number of failures
    ru: среднее квадратическое отклонение числа отказов
    uk: середнє квадратичне відхилення кількості відмов
  probability_between:
    en: probability that the number of failures is in the range
    ru: вероятность того, что число отказов попадёт в диапазон
    uk: імовірність того, що кількість відмов потрапить у діапазон
note:
  en: >-
    {% if trials == 120 and probability == 0.05 %}The mean and the standard deviation are those of the example on
    irrigation nozzles, since $n$ and $p$ are the same; only the range is new.{% if between == [3, 8] %} The Poisson
    approximation with $a = 6$ gives $0.785$ for it, about 1% too low.{% endif %}{% endif %}
  ru: >-
    {% if trials == 120 and probability == 0.05 %}Среднее и разброс здесь те же, что в примере с
    насадками, поскольку совпадают $n$ и $p$; новым является только расчёт для диапазона.{% if between == [3, 8] %}
    По формуле Пуассона при $a = 6$ получилось бы $0.785$, то есть примерно на 1 % меньше.{% endif %}{% endif %}
  uk: >-
    {% if trials == 120 and probability == 0.05 %}Середнє й розкид тут ті самі, що в прикладі з
    насадками, адже збігаються $n$ і $p$; новим є лише розрахунок для діапазону.{% if between == [3, 8] %} За
    формулою Пуассона з $a = 6$ вийшло б $0.785$, тобто приблизно на 1 % менше.{% endif %}{% endif %}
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
