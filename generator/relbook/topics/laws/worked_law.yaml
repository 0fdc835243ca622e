inputs:
  shape: {en: shape parameter, ru: параметр формы, uk: параметр форми}
  scale: {en: scale parameter, ru: параметр масштаба, uk: параметр масштабу}
  rate: {en: failure rate, ru: интенсивность отказов, uk: інтенсивність відмов}
  mu: {en: mean of the logarithm, ru: математическое ожидание логарифма, uk: математичне сподівання логарифма}
  sigma: {en: standard deviation of the logarithm, ru: среднее квадратическое отклонение логарифма, uk: середнє квадратичне відхилення логарифма}
  sd: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
  variance: {en: variance, ru: дисперсия, uk: дисперсія}
  cv: {en: coefficient of variation, ru: коэффициент вариации, uk: коефіцієнт варіації}
  min: {en: lower three-sigma limit, ru: нижняя граница по правилу трёх сигм, uk: нижня межа за правилом трьох сигм}
  max: {en: upper three-sigma limit, ru: верхняя граница по правилу трёх сигм, uk: верхня межа за правилом трьох сигм}
  shift: {en: location parameter (failure-free period), ru: параметр сдвига, uk: параметр зсуву}
  time: {en: time at which the reliability is known, ru: "наработка, для которой известна вероятность", uk: "наробіток, для якого відома ймовірність"}
  reliability: {en: reliability at that time, ru: вероятность безотказной работы при этой наработке, uk: імовірність безвідмовної роботи за цього наробітку}
sd_from_variance:
  en: "The standard deviation is the square root of the variance:"
  ru: "Среднее квадратическое отклонение равно квадратному корню из дисперсии:"
  uk: "Середнє квадратичне відхилення дорівнює квадратному кореню з дисперсії:"
sd_from_cv:
  en: "The standard deviation is the coefficient of variation times the mean:"
  ru: "Среднее квадратическое отклонение находим по коэффициенту вариации и среднему значению:"
  uk: "Середнє квадратичне відхилення знаходимо за коефіцієнтом варіації та середнім значенням:"
cv:
  en: "The shape of the distribution depends only on the coefficient of variation:"
  ru: "Форма распределения зависит только от коэффициента вариации:"
  uk: "Форма розподілу залежить лише від коефіцієнта варіації:"
slips:
  variance:
    en: The variance was used as the standard deviation; take its square root.
    ru: Вместо среднего квадратического отклонения подставлена дисперсия; из неё нужно извлечь корень.
    uk: Замість середнього квадратичного відхилення підставлено дисперсію; з неї треба добути корінь.
