kind: binomial
title:
  en: Defective nozzles in an irrigation system
  ru: Дефектные насадки оросительной системы
  uk: Дефектні насадки зрошувальної системи
role: example
statement:
  en: >-
    An irrigation system has {{ trials | plural("nozzle", "nozzles") }}. Each is defective with probability
    {{ probability }}, independently of the others. Find the mean, the variance and the standard deviation of the
    number $X$ of defective nozzles.
  ru: >-
    В оросительной системе {{ trials | plural("насадка", "насадки", "насадок") }}. Каждая независимо от остальных
    оказывается дефектной с вероятностью {{ probability }}. Найдите математическое ожидание, дисперсию и среднее
    квадратическое отклонение числа $X$ дефектных насадок.
  uk: >-
    У зрошувальній системі є {{ trials | plural("насадка", "насадки", "насадок") }}. Кожна незалежно від інших
    виявляється дефектною з імовірністю {{ probability }}. Знайдіть математичне сподівання, дисперсію та середнє
    квадратичне відхилення кількості $X$ дефектних насадок.
given:
  trials: 120
  probability: 0.05
ask: [mean, variance, sd]
expect:
  mean: 6.000
  variance: 5.700
  sd: 2.387467
