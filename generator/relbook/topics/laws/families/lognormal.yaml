name:
  known_as: law-names.lognormal
  en: lognormal law
  ru: логарифмически нормальный закон
  uk: логарифмічно нормальний закон
fixed_by:
  known_as: law-inputs.fixed_by.lognormal
  en: mu and sigma; or mean with one of cv, sd and variance
  ru: mu и sigma либо mean и один из ключей cv, sd, variance
  uk: mu і sigma або mean та один із ключів cv, sd, variance
parameters:
  known_as: worked-law.lognormal.parameters
  en: 'Under the lognormal law $\ln t$ is normal. Its standard deviation and mean follow from the mean and the variation of $t$ itself:'
  ru: 'При логарифмически нормальном законе величина $\ln t$ распределена нормально. Её отклонение и среднее находим по среднему и коэффициенту вариации самой величины $t$:'
  uk: 'За логарифмічно нормального закону величина $\ln t$ розподілена нормально. Її відхилення та середнє знаходимо за середнім і коефіцієнтом варіації самої величини $t$:'
mean:
  known_as: worked-law.lognormal.mean
  en: 'The lognormal law has a long right tail, so its mean lies above the median $e^{\mu}$:'
  ru: 'У логарифмически нормального закона длинный правый хвост, поэтому среднее значение больше медианы $e^{\mu}$:'
  uk: 'Логарифмічно нормальний закон має довгий правий хвіст, тому середнє значення більше за медіану $e^{\mu}$:'
sd:
  known_as: worked-law.lognormal.sd
  en: 'The standard deviation of $t$ itself follows from that of $\ln t$:'
  ru: 'От отклонения $\ln t$ переходим к среднему квадратическому отклонению самой величины $t$:'
  uk: 'Від відхилення $\ln t$ переходимо до середнього квадратичного відхилення самої величини $t$:'
argument:
  known_as: life-law.argument.lognormal
  en: 'As $\ln t$ is normal, measure its distance from its mean in standard deviations:'
  ru: 'Величина $\ln t$ распределена нормально; выражаем её расстояние от среднего в средних квадратических отклонениях:'
  uk: 'Величина $\ln t$ розподілена нормально; виражаємо її відстань від середнього в середніх квадратичних відхиленнях:'
short_name:
  known_as: fit.families.lognormal
  en: lognormal
  ru: логарифмически нормальный
  uk: логарифмічно нормальний
by_moments:
  known_as: fit.by_moments.lognormal
  en: 'The parameters of the lognormal law describe $\ln t$. They are chosen to give the sample’s mean and spread:'
  ru: 'Параметры логарифмически нормального закона относятся к $\ln t$. Подбираем их так, чтобы среднее и разброс совпали с выборочными:'
  uk: 'Параметри логарифмічно нормального закону стосуються $\ln t$. Добираємо їх так, щоб середнє й розкид збіглися з вибірковими:'
by_likelihood:
  known_as: fit.by_likelihood.lognormal
  en: 'For the lognormal law the maximum is at the mean and the standard deviation of the logarithms:'
  ru: 'Для логарифмически нормального закона максимум дают среднее и среднее квадратическое отклонение логарифмов:'
  uk: 'Для логарифмічно нормального закону максимум дають середнє та середнє квадратичне відхилення логарифмів:'
slips:
  median_as_mean:
    known_as: worked-law.slips.median_as_mean
    en: This is the median of the lognormal law; the mean is greater.
    ru: Найдена медиана логарифмически нормального закона; среднее значение больше.
    uk: Знайдено медіану логарифмічно нормального закону; середнє значення більше.
