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
labels:
  trials: {en: number of nozzles, ru: число насадок, uk: кількість насадок}
  probability:
    en: probability that a nozzle is defective
    ru: вероятность того, что насадка дефектна
    uk: імовірність того, що насадка дефектна
  count: {en: number of defective nozzles, ru: число дефектных насадок, uk: кількість дефектних насадок}
  mean:
    en: mean number of defective nozzles
    ru: математическое ожидание числа дефектных насадок
    uk: математичне сподівання кількості дефектних насадок
  variance:
    en: variance of the number of defective nozzles
    ru: дисперсия числа дефектных насадок
    uk: дисперсія кількості дефектних насадок
  sd:
    en: standard deviation of the number of defective nozzles
    ru: среднее квадратическое отклонение числа дефектных насадок
    uk: середнє квадратичне відхилення кількості дефектних насадок
conclusion:
  en: >-
    A stock of spares equal to the mean may not be enough: deviations of up to $2\sigma$ are common, so there may
    well be as many as {{ (mean + 2 * sd) | round(0, "floor") }} defective nozzles.
  ru: >-
    Запасать насадки по среднему значению нельзя: отклонения от него до $2\sigma$ обычны, так что число дефектных
    насадок вполне может дойти до {{ (mean + 2 * sd) | round(0, "floor") }}.
  uk: >-
    Запасати насадки за середнім значенням не можна: відхилення від нього до $2\sigma$ звичайні, тож кількість
    дефектних насадок цілком може сягнути {{ (mean + 2 * sd) | round(0, "floor") }}.
given:
  trials: 120
  probability: 0.05
ask: [mean, variance, sd]
expect:
  mean: 6.000
  variance: 5.700
  sd: 2.387467
