title: {en: Fitting a life distribution, ru: Подбор закона распределения, uk: Добір закону розподілу}
about:
  en: "Groups a sample, chooses a life distribution, estimates its parameters, on probability paper too, and applies the chi-square and Kolmogorov tests."
  ru: "Группирует выборку, выбирает закон распределения, оценивает его параметры, в том числе по вероятностной бумаге, и проверяет согласие по критериям Пирсона и Колмогорова."
  uk: "Групує вибірку, добирає закон розподілу, оцінює його параметри, зокрема за ймовірнісним папером, і перевіряє узгодженість за критеріями Пірсона та Колмогорова."
statement:
  en: "The times to failure of identical items were recorded. Fit a life distribution to them."
  ru: "Записаны наработки однотипных изделий до отказа. По ним нужно подобрать закон распределения."
  uk: "Записано наробітки однотипних виробів до відмови. За ними треба дібрати закон розподілу."
answers:
  count: {en: number of failures, ru: число отказов, uk: кількість відмов}
  frequencies: {en: failures in the interval, ru: число отказов в интервале, uk: кількість відмов в інтервалі}
  empirical_reliability: {en: empirical reliability, ru: эмпирическая вероятность безотказной работы, uk: емпірична ймовірність безвідмовної роботи}
  mean: {en: mean operating time, ru: средняя наработка, uk: середній наробіток}
  sd: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
  cv: {en: coefficient of variation, ru: коэффициент вариации, uk: коефіцієнт варіації}
  law: {en: life distribution, ru: закон распределения, uk: закон розподілу}
  parameters: {en: parameters of the distribution, ru: параметры закона, uk: параметри закону}
  chi_square: {en: chi-square statistic, ru: статистика Пирсона, uk: статистика Пірсона}
  degrees: {en: degrees of freedom, ru: число степеней свободы, uk: кількість ступенів вільності}
  critical: {en: critical value, ru: критическое значение, uk: критичне значення}
  p_value: {en: p-value, ru: достигнутый уровень значимости, uk: досягнутий рівень значущості}
  accepted: {en: agreement of the distribution with the data, ru: согласие закона с данными, uk: узгодженість закону з даними}
  positions: {en: median rank of the failure, ru: медианный ранг отказа, uk: медіанний ранг відмови}
  r_squared: {en: squared correlation coefficient, ru: квадрат коэффициента корреляции, uk: квадрат коефіцієнта кореляції}
  kolmogorov: {en: Kolmogorov’s statistic, ru: статистика Колмогорова, uk: статистика Колмогорова}
  kolmogorov_critical:
    en: critical value of Kolmogorov’s statistic
    ru: критическое значение статистики Колмогорова
    uk: критичне значення статистики Колмогорова
  kolmogorov_accepted:
    en: agreement with the data by Kolmogorov’s test
    ru: согласие с данными по критерию Колмогорова
    uk: узгодженість із даними за критерієм Колмогорова
  skewness: {en: skewness, ru: коэффициент асимметрии, uk: коефіцієнт асиметрії}
  excess: {en: excess kurtosis, ru: эксцесс, uk: ексцес}
  fit: {en: fit of the distribution, ru: подбор закона, uk: добір закону}
meanings:
  parameters:
    en: "parameters of the distribution, by the keys that fix it"
    ru: "параметры закона под теми же ключами, которыми он задаётся"
    uk: "параметри закону під тими самими ключами, якими його задають"
