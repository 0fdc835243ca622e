inputs:
  shape: {en: shape parameter, ru: параметр формы, uk: параметр форми}
  scale: {en: scale parameter, ru: параметр масштаба, uk: параметр масштабу}
  rate: {en: failure rate, ru: интенсивность отказов, uk: інтенсивність відмов}
  mu: {en: mean of $\ln t$, ru: математическое ожидание $\ln t$, uk: математичне сподівання $\ln t$}
  sigma: {en: standard deviation of $\ln t$, ru: среднее квадратическое отклонение $\ln t$, uk: середнє квадратичне відхилення $\ln t$}
  sd: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
  variance: {en: variance, ru: дисперсия, uk: дисперсія}
  cv: {en: coefficient of variation, ru: коэффициент вариации, uk: коефіцієнт варіації}
  min: {en: lower three-sigma limit, ru: нижняя граница по правилу трёх сигм, uk: нижня межа за правилом трьох сигм}
  max: {en: upper three-sigma limit, ru: верхняя граница по правилу трёх сигм, uk: верхня межа за правилом трьох сигм}
  time: {en: time at which the reliability is known, ru: "наработка, для которой известна вероятность", uk: "наробіток, для якого відома ймовірність"}
  reliability: {en: reliability at that time, ru: вероятность безотказной работы при этой наработке, uk: імовірність безвідмовної роботи за цього наробітку}
  weibull_rate:
    en: parameter in $\reliability(t) = \exp(-\lambda_0 t^b)$
    ru: параметр в формуле $\reliability(t) = \exp(-\lambda_0 t^b)$
    uk: параметр у формулі $\reliability(t) = \exp(-\lambda_0 t^b)$
  gamma_rate: {en: rate parameter, ru: параметр интенсивности, uk: параметр інтенсивності}
  rayleigh_sigma: {en: scale parameter, ru: параметр масштаба, uk: параметр масштабу}
three_sigma:
  en: A limit is taken to lie three standard deviations from the mean.
  ru: Границу считаем удалённой от среднего на три средних квадратических отклонения.
  uk: Межу вважаємо віддаленою від середнього на три середні квадратичні відхилення.
not_truncated:
  en: The normal law is not truncated at zero.
  ru: Нормальный закон считаем неусечённым.
  uk: Нормальний закон вважаємо незрізаним.
below_zero:
  en: This normal law puts {{ share | percent }} of all values below zero, so it is a rough model; a Weibull or a truncated normal law would suit better.
  ru: При таком нормальном законе {{ share | percent }} значений оказываются отрицательными, поэтому модель груба; лучше подошёл бы закон Вейбулла или усечённый нормальный.
  uk: За такого нормального закону {{ share | percent }} значень виявляються від’ємними, тому модель груба; краще підійшов би закон Вейбулла або зрізаний нормальний.
sd_from_variance:
  en: "The standard deviation is the square root of the variance:"
  ru: "Среднее квадратическое отклонение равно квадратному корню из дисперсии:"
  uk: "Середнє квадратичне відхилення дорівнює квадратному кореню з дисперсії:"
sd_from_cv:
  en: "The coefficient of variation is the ratio of the standard deviation to the mean, which gives the standard deviation:"
  ru: "Коэффициент вариации — это отношение среднего квадратического отклонения к среднему значению. Отсюда находим отклонение:"
  uk: "Коефіцієнт варіації — це відношення середнього квадратичного відхилення до середнього значення. Звідси знаходимо відхилення:"
cv:
  en: "The shape of the law depends only on the coefficient of variation:"
  ru: "Форма распределения зависит только от коэффициента вариации:"
  uk: "Форма розподілу залежить лише від коефіцієнта варіації:"
exponential:
  from_mean:
    en: "Under the exponential law the failure rate is the reciprocal of the mean:"
    ru: "При экспоненциальном законе интенсивность отказов обратна среднему значению:"
    uk: "За експоненційного закону інтенсивність відмов обернена до середнього значення:"
  from_point:
    en: 'Taking logarithms in $\reliability(t) = e^{-\lambda t}$ at the known point gives the parameter of the law:'
    ru: 'Логарифмируя равенство $\reliability(t) = e^{-\lambda t}$ в известной точке, находим параметр закона:'
    uk: 'Логарифмуючи рівність $\reliability(t) = e^{-\lambda t}$ у відомій точці, знаходимо параметр закону:'
  mean:
    en: "The mean of the exponential law is the reciprocal of its failure rate:"
    ru: "Среднее значение при экспоненциальном законе обратно интенсивности отказов:"
    uk: "Середнє значення за експоненційного закону обернене до інтенсивності відмов:"
  sd:
    en: "The standard deviation of the exponential law equals its mean:"
    ru: "Среднее квадратическое отклонение при экспоненциальном законе равно среднему значению:"
    uk: "Середнє квадратичне відхилення за експоненційного закону дорівнює середньому значенню:"
normal:
  score:
    en: "The known point lies {{ z | symbol }} standard deviations from the mean, where {{ z | symbol }} is the standard normal quantile of the share that has failed:"
    ru: "Известная точка отстоит от среднего на {{ z | symbol }} отклонений, где {{ z | symbol }} — квантиль стандартного нормального распределения для доли отказавших объектов:"
    uk: "Відома точка віддалена від середнього на {{ z | symbol }} відхилень, де {{ z | symbol }} — квантиль стандартного нормального розподілу для частки об’єктів, що відмовили:"
  mean_from_cv:
    en: "The coefficient of variation is the ratio of the standard deviation to the mean, which gives the mean:"
    ru: "Коэффициент вариации — это отношение среднего квадратического отклонения к среднему значению. Отсюда находим среднее:"
    uk: "Коефіцієнт варіації — це відношення середнього квадратичного відхилення до середнього значення. Звідси знаходимо середнє:"
  sd_from_anchor:
    en: "Solve {{ rule }} for the standard deviation:"
    ru: "Из равенства {{ rule }} находим среднее квадратическое отклонение:"
    uk: "З рівності {{ rule }} знаходимо середнє квадратичне відхилення:"
  mean_from_anchor:
    en: "Solve {{ rule }} for the mean:"
    ru: "Из равенства {{ rule }} находим среднее значение:"
    uk: "З рівності {{ rule }} знаходимо середнє значення:"
  mean_from_anchor_and_cv:
    en: "Put {{ spread }} into {{ rule }} and solve for the mean:"
    ru: "Подставляем {{ spread }} в равенство {{ rule }} и находим среднее значение:"
    uk: "Підставляємо {{ spread }} у рівність {{ rule }} і знаходимо середнє значення:"
  sd_from_anchors:
    en: "Subtracting one of {{ rules }} from the other removes the mean and gives the standard deviation:"
    ru: "Вычитая одно из равенств {{ rules }} из другого, исключаем среднее и находим среднее квадратическое отклонение:"
    uk: "Віднімаючи одну з рівностей {{ rules }} від іншої, виключаємо середнє і знаходимо середнє квадратичне відхилення:"
  midway:
    en: "The normal law is symmetric, so the mean lies midway between the limits:"
    ru: "Нормальный закон симметричен, поэтому среднее значение лежит посередине между границами:"
    uk: "Нормальний закон симетричний, тому середнє значення лежить посередині між межами:"
  six_sigma:
    en: "By the three-sigma rule the limits are six standard deviations apart:"
    ru: "По правилу трёх сигм между границами укладывается шесть средних квадратических отклонений:"
    uk: "За правилом трьох сигм між межами вміщується шість середніх квадратичних відхилень:"
weibull:
  shape:
    en: "Each coefficient of variation has its own Weibull shape parameter:"
    ru: "Каждому коэффициенту вариации отвечает свой параметр формы закона Вейбулла:"
    uk: "Кожному коефіцієнту варіації відповідає свій параметр форми закону Вейбулла:"
  scale_from_mean:
    en: 'The Weibull mean is $a\,\Gamma(1 + 1/b)$, where $\Gamma$ is the gamma function. This gives the scale parameter:'
    ru: 'Среднее значение при законе Вейбулла равно $a\,\Gamma(1 + 1/b)$, где $\Gamma$ — гамма-функция. Отсюда находим параметр масштаба:'
    uk: 'Середнє значення за закону Вейбулла дорівнює $a\,\Gamma(1 + 1/b)$, де $\Gamma$ — гамма-функція. Звідси знаходимо параметр масштабу:'
  scale_from_rate:
    en: 'The two forms of the Weibull law agree when $\lambda_0 t^b = (t/a)^b$, which gives the scale parameter:'
    ru: 'Две формы записи закона Вейбулла совпадают при $\lambda_0 t^b = (t/a)^b$. Отсюда находим параметр масштаба:'
    uk: 'Дві форми запису закону Вейбулла збігаються, коли $\lambda_0 t^b = (t/a)^b$. Звідси знаходимо параметр масштабу:'
  mean:
    en: 'The mean of the Weibull law is found with the gamma function $\Gamma$:'
    ru: 'Среднее значение при законе Вейбулла выражается через гамма-функцию $\Gamma$:'
    uk: 'Середнє значення за закону Вейбулла виражається через гамма-функцію $\Gamma$:'
  sd:
    en: "The standard deviation follows from the scale and the shape:"
    ru: "Среднее квадратическое отклонение находим по параметрам масштаба и формы:"
    uk: "Середнє квадратичне відхилення знаходимо за параметрами масштабу й форми:"
lognormal:
  parameters:
    en: 'Under the lognormal law $\ln t$ is normal. Its standard deviation and mean follow from the mean and the variation of $t$ itself:'
    ru: 'При логарифмически нормальном законе величина $\ln t$ распределена нормально. Её отклонение и среднее находим по среднему и коэффициенту вариации самой величины $t$:'
    uk: 'За логарифмічно нормального закону величина $\ln t$ розподілена нормально. Її відхилення та середнє знаходимо за середнім і коефіцієнтом варіації самої величини $t$:'
  mean:
    en: 'The lognormal law has a long right tail, so its mean lies above the median $e^{\mu}$:'
    ru: 'У логарифмически нормального закона длинный правый хвост, поэтому среднее значение больше медианы $e^{\mu}$:'
    uk: 'Логарифмічно нормальний закон має довгий правий хвіст, тому середнє значення більше за медіану $e^{\mu}$:'
  sd:
    en: 'The standard deviation of $t$ itself follows from that of $\ln t$:'
    ru: 'От отклонения $\ln t$ переходим к среднему квадратическому отклонению самой величины $t$:'
    uk: 'Від відхилення $\ln t$ переходимо до середнього квадратичного відхилення самої величини $t$:'
gamma:
  shape:
    en: 'The gamma law has $V = 1/\sqrt{k}$, which gives its shape parameter:'
    ru: 'У гамма-распределения $V = 1/\sqrt{k}$. Отсюда находим параметр формы:'
    uk: 'Для гамма-розподілу $V = 1/\sqrt{k}$. Звідси знаходимо параметр форми:'
  rate:
    en: 'The mean of the gamma law is $k/\lambda_0$, which gives its rate parameter:'
    ru: 'Среднее значение гамма-распределения равно $k/\lambda_0$. Отсюда находим параметр интенсивности:'
    uk: 'Середнє значення гамма-розподілу дорівнює $k/\lambda_0$. Звідси знаходимо параметр інтенсивності:'
  mean:
    en: "The mean of the gamma law is the ratio of its parameters:"
    ru: "Среднее значение гамма-распределения равно отношению его параметров:"
    uk: "Середнє значення гамма-розподілу дорівнює відношенню його параметрів:"
  sd:
    en: "The standard deviation grows as the square root of the shape parameter:"
    ru: "Среднее квадратическое отклонение растёт как корень из параметра формы:"
    uk: "Середнє квадратичне відхилення зростає як корінь із параметра форми:"
rayleigh:
  sigma:
    en: "The parameter of the Rayleigh law is proportional to its mean:"
    ru: "Параметр закона Рэлея пропорционален среднему значению:"
    uk: "Параметр закону Релея пропорційний середньому значенню:"
  mean:
    en: "The mean of the Rayleigh law is proportional to its parameter:"
    ru: "Среднее значение при законе Рэлея пропорционально его параметру:"
    uk: "Середнє значення за закону Релея пропорційне його параметру:"
  sd:
    en: "The standard deviation is not the parameter of the law, but a fixed share of it:"
    ru: "Среднее квадратическое отклонение не равно параметру закона, а составляет постоянную его долю:"
    uk: "Середнє квадратичне відхилення не дорівнює параметру закону, а становить сталу його частку:"
slips:
  variance:
    en: The variance was used as the standard deviation; take its square root.
    ru: Вместо среднего квадратического отклонения подставлена дисперсия; из неё нужно извлечь корень.
    uk: Замість середнього квадратичного відхилення підставлено дисперсію; з неї треба добути корінь.
  six_sigma:
    en: The limits are six standard deviations apart, not three.
    ru: Между границами шесть средних квадратических отклонений, а не три.
    uk: Між межами шість середніх квадратичних відхилень, а не три.
  limit_as_mean:
    en: A limit was used as the mean; the mean is three standard deviations away from it.
    ru: Граница принята за среднее, а она отстоит от среднего на три отклонения.
    uk: Межу взято за середнє, а вона віддалена від середнього на три відхилення.
  wrong_share:
    en: The quantile was taken for the share still working, not the share that has failed.
    ru: Квантиль взят для доли работающих объектов, а не отказавших.
    uk: Квантиль узято для частки об’єктів, що працюють, а не тих, що відмовили.
  scale_as_mean:
    en: The scale parameter was taken to equal the mean; they differ by a factor.
    ru: Параметр масштаба приравнен к среднему значению, а они различаются множителем.
    uk: Параметр масштабу прирівняно до середнього значення, а вони різняться множником.
  median_as_mean:
    en: This is the median of the lognormal law; the mean is greater.
    ru: Найдена медиана логарифмически нормального закона; среднее значение больше.
    uk: Знайдено медіану логарифмічно нормального закону; середнє значення більше.
