name:
  known_as: law-names.weibull
  en: Weibull distribution
  ru: закон Вейбулла
  uk: закон Вейбулла
fixed_by:
  known_as: law-inputs.fixed_by.weibull
  en: shape with one of scale, mean and rate; or mean with one of cv, sd and variance
  ru: shape и один из ключей scale, mean, rate либо mean и один из ключей cv, sd, variance
  uk: shape та один із ключів scale, mean, rate або mean та один із ключів cv, sd, variance
inputs:
  rate:
    known_as: worked-law.inputs.weibull_rate
    en: parameter in $\reliability(t) = \exp(-\lambda_0 t^b)$
    ru: параметр в формуле $\reliability(t) = \exp(-\lambda_0 t^b)$
    uk: параметр у формулі $\reliability(t) = \exp(-\lambda_0 t^b)$
shape:
  known_as: worked-law.weibull.shape
  en: 'The coefficient of variation determines the Weibull shape parameter:'
  ru: 'Каждому коэффициенту вариации отвечает свой параметр формы закона Вейбулла:'
  uk: 'Кожному коефіцієнту варіації відповідає свій параметр форми закону Вейбулла:'
scale_from_mean:
  known_as: worked-law.weibull.scale_from_mean
  en: 'The Weibull mean equals the product $a\,\Gamma(1 + 1/b)$, where $\Gamma$ is the gamma function. This gives the scale parameter:'
  ru: 'Среднее значение при законе Вейбулла равно $a\,\Gamma(1 + 1/b)$, где $\Gamma$ — гамма-функция. Отсюда находим параметр масштаба:'
  uk: 'Середнє значення розподілу Вейбулла дорівнює $a\,\Gamma(1 + 1/b)$, де $\Gamma$ — гамма-функція. Звідси знаходимо параметр масштабу:'
scale_from_rate:
  known_as: worked-law.weibull.scale_from_rate
  en: 'The two forms of the Weibull distribution agree when $\lambda_0 t^b = (t/a)^b$, which gives the scale parameter:'
  ru: 'Две формы записи закона Вейбулла совпадают при $\lambda_0 t^b = (t/a)^b$. Отсюда находим параметр масштаба:'
  uk: 'Дві форми запису закону Вейбулла збігаються, коли $\lambda_0 t^b = (t/a)^b$. Звідси знаходимо параметр масштабу:'
mean:
  known_as: worked-law.weibull.mean
  en: 'The mean of the Weibull distribution is found with the gamma function $\Gamma$:'
  ru: 'Среднее значение при законе Вейбулла выражается через гамма-функцию $\Gamma$:'
  uk: 'Середнє значення розподілу Вейбулла виражається через гамма-функцію $\Gamma$:'
sd:
  known_as: worked-law.weibull.sd
  en: 'The standard deviation follows from the scale and the shape:'
  ru: 'Среднее квадратическое отклонение находим по параметрам масштаба и формы:'
  uk: 'Середнє квадратичне відхилення знаходимо за параметрами масштабу й форми:'
reliability:
  known_as: life-law.reliability.weibull
  en: 'Substitute into the Weibull reliability function:'
  ru: 'Вероятность безотказной работы находим по закону Вейбулла:'
  uk: 'Імовірність безвідмовної роботи знаходимо за законом Вейбулла:'
failure_rate:
  known_as: life-law.failure_rate.weibull
  en: 'The Weibull hazard rate is a power of time; it rises if $b > 1$ and falls if $b < 1$:'
  ru: 'Интенсивность отказов при законе Вейбулла — степенная функция времени; она растёт при $b > 1$ и убывает при $b < 1$:'
  uk: 'Інтенсивність відмов за закону Вейбулла — степенева функція часу; вона зростає, якщо $b > 1$, і спадає, якщо $b < 1$:'
short_name:
  known_as: fit.families.weibull
  en: Weibull
  ru: Вейбулла
  uk: Вейбулла
by_moments:
  known_as: fit.by_moments.weibull
  en: 'The shape $b$ of the Weibull distribution depends only on the coefficient of variation. The scale $a$ is then chosen to give the sample mean:'
  ru: 'Параметр формы $b$ закона Вейбулла зависит только от коэффициента вариации. Параметр масштаба $a$ подбираем так, чтобы среднее совпало с выборочным:'
  uk: 'Параметр форми $b$ закону Вейбулла залежить лише від коефіцієнта варіації. Параметр масштабу $a$ добираємо так, щоб середнє збіглося з вибірковим:'
slips:
  scale_as_mean:
    known_as: worked-law.slips.scale_as_mean
    en: The scale parameter was taken to equal the mean; they differ by a factor.
    ru: Параметр масштаба приравнен к среднему значению, а они различаются множителем.
    uk: Параметр масштабу прирівняно до середнього значення, а вони різняться множником.
  mean_as_scale:
    known_as: fit.slips.mean_as_scale
    en: The mean was taken for the scale; it must be divided by $\Gamma(1 + 1/b)$.
    ru: За параметр масштаба принято среднее; его нужно разделить на $\Gamma(1 + 1/b)$.
    uk: За параметр масштабу взято середнє; його треба поділити на $\Gamma(1 + 1/b)$.
