name:
  known_as: law-names.lognormal
  en: lognormal distribution
  ru: логарифмически нормальный закон
  uk: логарифмічно нормальний закон
fixed_by:
  known_as: law-inputs.fixed_by.lognormal
  en: mu and sigma; or mean with one of cv, sd and variance
  ru: mu и sigma либо mean и один из ключей cv, sd, variance
  uk: mu і sigma або mean та один із ключів cv, sd, variance
parameters:
  known_as: worked-law.lognormal.parameters
  en: 'The logarithm of a lognormal variable is normal. Its standard deviation and mean follow from the mean and the coefficient of variation of the variable itself:'
  ru: 'При этом законе нормально распределён логарифм величины. Его параметры находим по среднему значению и коэффициенту вариации самой величины:'
  uk: 'За цього закону логарифм величини має нормальний розподіл. Його параметри знаходимо за середнім значенням і коефіцієнтом варіації самої величини:'
mean:
  known_as: worked-law.lognormal.mean
  en: 'The lognormal distribution has a long right tail, so its mean lies above the median $e^{\mu}$:'
  ru: 'У логарифмически нормального закона длинный правый хвост, поэтому среднее значение больше медианы $e^{\mu}$:'
  uk: 'Логарифмічно нормальний закон має довгий правий хвіст, тому середнє значення більше за медіану $e^{\mu}$:'
sd:
  known_as: worked-law.lognormal.sd
  en: 'The standard deviation of the variable itself follows from that of its logarithm:'
  ru: 'От разброса логарифма переходим к среднему квадратическому отклонению самой величины:'
  uk: 'Від розкиду логарифма переходимо до середнього квадратичного відхилення самої величини:'
argument:
  known_as: life-law.argument.lognormal
  en: 'It is the logarithm that is normal, so standardise the logarithm:'
  ru: 'Нормально распределён логарифм величины, поэтому нормируем его:'
  uk: 'Логарифм величини має нормальний розподіл, тому нормуємо його:'
short_name:
  known_as: fit.families.lognormal
  en: lognormal
  ru: логарифмически нормальный
  uk: логарифмічно нормальний
by_moments:
  known_as: fit.by_moments.lognormal
  en: 'The parameters of the lognormal distribution describe $\ln t$. They are chosen to match the sample mean and standard deviation:'
  ru: 'Параметры логарифмически нормального закона относятся к $\ln t$. Подбираем их так, чтобы среднее и разброс совпали с выборочными:'
  uk: 'Параметри логарифмічно нормального закону стосуються $\ln t$. Добираємо їх так, щоб середнє й розкид збіглися з вибірковими:'
by_likelihood:
  known_as: fit.by_likelihood.lognormal
  en: 'For the lognormal distribution, the likelihood is greatest at the mean and the standard deviation of the logarithms:'
  ru: 'Для логарифмически нормального закона максимум дают среднее и среднее квадратическое отклонение логарифмов:'
  uk: 'Для логарифмічно нормального закону максимум дають середнє та середнє квадратичне відхилення логарифмів:'
slips:
  median_as_mean:
    known_as: worked-law.slips.median_as_mean
    en: This is the median of the lognormal distribution; the mean is greater.
    ru: Найдена медиана логарифмически нормального закона; среднее значение больше.
    uk: Знайдено медіану логарифмічно нормального закону; середнє значення більше.
