name:
  known_as: law-names.rayleigh
  en: Rayleigh distribution
  ru: закон Рэлея
  uk: закон Релея
fixed_by:
  known_as: law-inputs.fixed_by.rayleigh
  en: one of sigma, mean and point
  ru: один из ключей sigma, mean, point
  uk: один із ключів sigma, mean, point
inputs:
  sigma:
    known_as: worked-law.inputs.rayleigh_sigma
    en: scale parameter
    ru: параметр масштаба
    uk: параметр масштабу
sigma:
  known_as: worked-law.rayleigh.sigma
  en: 'The parameter of the Rayleigh distribution is proportional to its mean:'
  ru: 'Параметр закона Рэлея пропорционален среднему значению:'
  uk: 'Параметр закону Релея пропорційний середньому значенню:'
mean:
  known_as: worked-law.rayleigh.mean
  en: 'The mean of the Rayleigh distribution is proportional to its parameter:'
  ru: 'Среднее значение при законе Рэлея пропорционально его параметру:'
  uk: 'Середнє значення за закону Релея пропорційне його параметру:'
sd:
  known_as: worked-law.rayleigh.sd
  en: 'The standard deviation is not the parameter itself, but a fixed fraction of it:'
  ru: 'Среднее квадратическое отклонение не равно параметру закона, а составляет постоянную его долю:'
  uk: 'Середнє квадратичне відхилення не дорівнює параметру закону, а становить сталу його частку:'
reliability:
  known_as: life-law.reliability.rayleigh
  en: 'Substitute into the Rayleigh reliability function:'
  ru: 'Вероятность безотказной работы находим по закону Рэлея:'
  uk: 'Імовірність безвідмовної роботи знаходимо за законом Релея:'
failure_rate:
  known_as: life-law.failure_rate.rayleigh
  en: 'The Rayleigh hazard rate grows in proportion to time:'
  ru: 'При законе Рэлея интенсивность отказов растёт пропорционально времени:'
  uk: 'За закону Релея інтенсивність відмов зростає пропорційно часу:'
from_point:
  en: 'Taking logarithms in $\reliability(t) = \exp(-t^2/(2\sigma_0^2))$ at the known point gives the parameter:'
  ru: 'Логарифмируя равенство $\reliability(t) = \exp(-t^2/(2\sigma_0^2))$ в известной точке, находим параметр закона:'
  uk: 'Логарифмуючи рівність $\reliability(t) = \exp(-t^2/(2\sigma_0^2))$ у відомій точці, знаходимо параметр закону:'
