name:
  known_as: law-names.gamma
  en: gamma distribution
  ru: гамма-распределение
  uk: гамма-розподіл
fixed_by:
  known_as: law-inputs.fixed_by.gamma
  en: shape with one of rate, scale and mean; or mean with one of cv, sd and variance
  ru: shape и один из ключей rate, scale, mean либо mean и один из ключей cv, sd, variance
  uk: shape та один із ключів rate, scale, mean або mean та один із ключів cv, sd, variance
inputs:
  rate:
    known_as: worked-law.inputs.gamma_rate
    en: rate parameter
    ru: параметр интенсивности
    uk: параметр інтенсивності
shape:
  known_as: worked-law.gamma.shape
  en: 'The gamma distribution has $V = 1/\sqrt{k}$, which gives its shape parameter:'
  ru: 'У гамма-распределения $V = 1/\sqrt{k}$. Отсюда находим параметр формы:'
  uk: 'Для гамма-розподілу $V = 1/\sqrt{k}$. Звідси знаходимо параметр форми:'
rate:
  known_as: worked-law.gamma.rate
  en: 'The mean of the gamma distribution is $k/\lambda_0$, which gives its rate parameter:'
  ru: 'Среднее значение гамма-распределения равно $k/\lambda_0$. Отсюда находим параметр интенсивности:'
  uk: 'Середнє значення гамма-розподілу дорівнює $k/\lambda_0$. Звідси знаходимо параметр інтенсивності:'
mean:
  known_as: worked-law.gamma.mean
  en: 'The mean of the gamma distribution is the ratio of its parameters:'
  ru: 'Среднее значение гамма-распределения равно отношению его параметров:'
  uk: 'Середнє значення гамма-розподілу дорівнює відношенню його параметрів:'
sd:
  known_as: worked-law.gamma.sd
  en: 'The standard deviation grows as the square root of the shape parameter:'
  ru: 'Среднее квадратическое отклонение растёт как корень из параметра формы:'
  uk: 'Середнє квадратичне відхилення зростає як корінь із параметра форми:'
argument:
  known_as: life-law.argument.gamma
  en: 'Multiply by the rate parameter to get the dimensionless argument of the gamma distribution:'
  ru: 'Умножая на параметр интенсивности, получаем безразмерный аргумент гамма-распределения:'
  uk: 'Множимо на параметр інтенсивності й отримуємо безрозмірний аргумент гамма-розподілу:'
reliability:
  known_as: life-law.reliability.gamma
  en: 'The reliability is $J = 1 - I$, where $I$ is the regularised incomplete gamma function:'
  ru: 'Вероятность безотказной работы равна $J = 1 - I$, где $I$ — нормированная неполная гамма-функция:'
  uk: 'Імовірність безвідмовної роботи дорівнює $J = 1 - I$, де $I$ — нормована неповна гамма-функція:'
unreliability:
  known_as: life-law.unreliability.gamma
  en: 'The probability of failure is $1 - \reliability(t)$, which is the regularised incomplete gamma function $I$:'
  ru: 'Вероятность отказа равна $1 - \reliability(t)$, то есть нормированной неполной гамма-функции $I$:'
  uk: 'Імовірність відмови дорівнює $1 - \reliability(t)$, тобто нормованій неповній гамма-функції $I$:'
quantile:
  known_as: life-law.how.gamma
  en: 'The variable $2x = 2\lambda_0 t$ has the $\chi^2$ distribution with $2k$ degrees of freedom, so use its quantile:'
  ru: 'Величина $2x = 2\lambda_0 t$ имеет распределение $\chi^2$ с $2k$ степенями свободы, поэтому берём его квантиль:'
  uk: 'Величина $2x = 2\lambda_0 t$ має розподіл $\chi^2$ із $2k$ ступенями вільності, тому беремо його квантиль:'
interval:
  known_as: life-law.between.gamma
  en: 'The probability of falling in the interval is the increase over it in the regularised incomplete gamma function $I$, or the decrease in $J = 1 - I$:'
  ru: 'Вероятность попадания в интервал равна приращению на нём нормированной неполной гамма-функции $I$, то есть убыли $J = 1 - I$:'
  uk: 'Імовірність потрапляння в інтервал дорівнює приросту на ньому нормованої неповної гамма-функції $I$, тобто зменшенню $J = 1 - I$:'
stages:
  known_as: life-law.reliability.stages
  en: 'When $k$ is an integer, the life consists of $k$ successive exponential stages. The item is still working if fewer than $k$ of them have ended:'
  ru: 'При целом $k$ наработка складывается из $k$ экспоненциальных стадий. Объект работоспособен, пока их завершилось меньше $k$:'
  uk: 'За цілого $k$ наробіток складається з $k$ експоненційних стадій. Об’єкт працездатний, доки їх завершилося менше ніж $k$:'
short_name:
  known_as: fit.families.gamma
  en: gamma
  ru: гамма
  uk: гамма
by_moments:
  known_as: fit.by_moments.gamma
  en: 'The shape and the rate of the gamma distribution are chosen to match the sample mean and standard deviation:'
  ru: 'Параметры гамма-распределения подбираем так, чтобы среднее и разброс совпали с выборочными:'
  uk: 'Параметри гамма-розподілу добираємо так, щоб середнє й розкид збіглися з вибірковими:'
rate_from_scale:
  en: 'The rate parameter of the gamma distribution is the reciprocal of its scale parameter:'
  ru: 'Параметр интенсивности гамма-распределения обратен параметру масштаба:'
  uk: 'Параметр інтенсивності гамма-розподілу обернений до параметра масштабу:'
mean_from_scale:
  en: 'The mean of the gamma distribution is the product of its shape and its scale:'
  ru: 'Среднее значение гамма-распределения равно произведению параметров формы и масштаба:'
  uk: 'Середнє значення гамма-розподілу дорівнює добутку параметрів форми й масштабу:'
slips:
  scale_as_mean:
    en: The scale parameter was taken for the mean; it must be multiplied by the shape parameter.
    ru: Параметр масштаба принят за среднее; его нужно умножить на параметр формы.
    uk: Параметр масштабу взято за середнє; його треба помножити на параметр форми.
