name:
  known_as: law-names.exponential
  en: exponential distribution
  ru: экспоненциальный закон
  uk: експоненційний закон
fixed_by:
  known_as: law-inputs.fixed_by.exponential
  en: one of rate, mean and point
  ru: один из ключей rate, mean, point
  uk: один із ключів rate, mean, point
from_mean:
  known_as: worked-law.exponential.from_mean
  en: 'The failure rate of an exponential distribution is the reciprocal of its mean:'
  ru: 'При экспоненциальном законе интенсивность отказов обратна среднему значению:'
  uk: 'За експоненційного закону інтенсивність відмов обернена до середнього значення:'
from_point:
  known_as: worked-law.exponential.from_point
  en: 'Taking logarithms in $\reliability(t) = e^{-\lambda t}$ at the known point gives the failure rate:'
  ru: 'Логарифмируя равенство $\reliability(t) = e^{-\lambda t}$ в известной точке, находим интенсивность отказов:'
  uk: 'Логарифмуючи рівність $\reliability(t) = e^{-\lambda t}$ у відомій точці, знаходимо інтенсивність відмов:'
mean:
  known_as: worked-law.exponential.mean
  en: 'The mean of the exponential distribution is the reciprocal of its failure rate:'
  ru: 'Среднее значение при экспоненциальном законе обратно интенсивности отказов:'
  uk: 'Середнє значення експоненційного розподілу обернене до інтенсивності відмов:'
sd:
  known_as: worked-law.exponential.sd
  en: 'The standard deviation of the exponential distribution equals its mean:'
  ru: 'Среднее квадратическое отклонение при экспоненциальном законе равно среднему значению:'
  uk: 'Середнє квадратичне відхилення за експоненційного закону дорівнює середньому значенню:'
reliability:
  known_as: life-law.reliability.exponential
  en: 'The failure rate is constant, so the reliability falls exponentially:'
  ru: 'Интенсивность отказов постоянна, поэтому вероятность безотказной работы убывает по экспоненте:'
  uk: 'Інтенсивність відмов стала, тому ймовірність безвідмовної роботи спадає за експонентою:'
failure_rate:
  known_as: life-law.failure_rate.exponential
  en: 'The failure rate does not depend on the item’s age:'
  ru: 'При экспоненциальном законе интенсивность отказов в любой момент одна и та же:'
  uk: 'За експоненційного закону інтенсивність відмов у будь-який момент однакова:'
short_name:
  known_as: fit.families.exponential
  en: exponential
  ru: экспоненциальный
  uk: експоненційний
by_moments:
  known_as: fit.by_moments.exponential
  en: 'The only parameter of the exponential distribution is the reciprocal of the mean:'
  ru: 'Единственный параметр экспоненциального закона обратен средней наработке:'
  uk: 'Єдиний параметр експоненційного закону обернений до середнього наробітку:'
by_likelihood:
  known_as: fit.by_likelihood.exponential
  en: 'For the exponential distribution, the likelihood is greatest when the rate is the number of failures divided by the total operating time:'
  ru: 'Для экспоненциального закона максимум достигается при интенсивности, равной числу отказов на единицу суммарной наработки:'
  uk: 'Для експоненційного закону максимум досягається за інтенсивності, що дорівнює кількості відмов на одиницю сумарного наробітку:'
slips:
  linear:
    known_as: life-law.slips.linear
    en: The approximation $1 - \lambda t$ was used; it holds only for very small $\lambda t$.
    ru: Использовано приближение $1 - \lambda t$, а оно годится лишь при очень малых $\lambda t$.
    uk: Використано наближення $1 - \lambda t$, а воно придатне лише для дуже малих $\lambda t$.
