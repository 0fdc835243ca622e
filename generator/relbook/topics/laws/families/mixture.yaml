name: {en: mixture of distributions, ru: смесь распределений, uk: суміш розподілів}
fixed_by:
  en: parts, a list in which each entry has a share and a distribution
  ru: parts — список, в котором у каждой части есть share и law
  uk: parts — список, у якому кожна частина має share і law
keys:
  parts: {en: components of a mixture, ru: составляющие смеси, uk: складники суміші}
  share: {en: fraction of items in this component; the fractions add up to 1, ru: доля объектов этой составляющей; сумма долей равна 1, uk: частка об’єктів цього складника; сума часток дорівнює 1}
  law: {en: distribution of this component, ru: закон распределения этой составляющей, uk: закон розподілу цього складника}
share:
  en: fraction in component {{ number }} ({{ law }})
  ru: доля составляющей {{ number }} ({{ law }})
  uk: частка складника {{ number }} ({{ law }})
mean:
  en: 'The mean of a mixture is the average of its components’ means, weighted by their fractions:'
  ru: 'Среднее значение смеси складывается из средних её составляющих, взятых с их долями:'
  uk: 'Середнє значення суміші складається із середніх її складників, узятих з їхніми частками:'
sd:
  en: 'The variance of a mixture includes both the scatter within each component and the scatter of their means:'
  ru: 'В дисперсию смеси входит и разброс внутри каждой составляющей, и разброс их средних:'
  uk: 'До дисперсії суміші входить і розкид усередині кожного складника, і розкид їхніх середніх:'
reliability:
  en: 'An item belongs to one component or another. By the law of total probability, find the reliability for each and weight it by its fraction:'
  ru: 'Объект относится к одной из составляющих. По формуле полной вероятности находим вероятность безотказной работы для каждой и складываем с их долями:'
  uk: 'Об’єкт належить до одного зі складників. За формулою повної ймовірності знаходимо ймовірність безвідмовної роботи для кожного й додаємо з їхніми частками:'
small_unreliability:
  en: 'The probability of failure is $1 - \reliability(t)$. Where it is tiny, a calculator loses it to rounding, so add up those of the components instead:'
  ru: 'Вероятность отказа равна $1 - \reliability(t)$. Очень малую разность калькулятор теряет при округлении, поэтому тогда складываем вероятности отказа составляющих:'
  uk: 'Імовірність відмови дорівнює $1 - \reliability(t)$. Дуже малу різницю калькулятор втрачає під час округлення, тому тоді додаємо ймовірності відмови складників:'
density:
  en: 'The failure densities of the components are weighted by the same fractions:'
  ru: 'Плотности распределения составляющих складываются с теми же долями:'
  uk: 'Щільності розподілу складників додаються з тими самими частками:'
quantile:
  en: 'For a mixture there is no formula for the root, so it is found by successive approximation:'
  ru: 'Для смеси корень не выражается формулой, поэтому находим его последовательными приближениями:'
  uk: 'Для суміші корінь не виражається формулою, тому знаходимо його послідовними наближеннями:'
interval:
  en: 'Find the probability of the interval for each component, and weight it by the fraction of that component:'
  ru: 'Находим вероятность попадания в интервал для каждой составляющей и складываем эти вероятности с их долями:'
  uk: 'Знаходимо ймовірність потрапляння в інтервал для кожного складника й додаємо ці ймовірності з їхніми частками:'
slips:
  mean_rate:
    en: The failure rates were averaged; it is the reliabilities that must be averaged.
    ru: Усреднены интенсивности отказов, а усреднять нужно вероятности безотказной работы.
    uk: Усереднено інтенсивності відмов, а усереднювати треба ймовірності безвідмовної роботи.
  no_shares:
    en: The reliabilities were averaged without weighting them by the fractions.
    ru: Вероятности усреднены без учёта долей составляющих.
    uk: Імовірності усереднено без урахування часток складників.
  mean_deviation:
    en: The standard deviations were averaged; that leaves out the scatter of the means.
    ru: Усреднены средние квадратические отклонения; так не учитывается разброс средних.
    uk: Усереднено середні квадратичні відхилення; так не враховано розкид середніх.
errors:
  shares:
    en: the shares add up to {{ total }}, but every item belongs to just one part; make them add up to 1.
    ru: сумма долей равна {{ total }}, а каждый объект относится ровно к одной части; сделайте сумму равной 1.
    uk: сума часток дорівнює {{ total }}, а кожен об’єкт належить рівно до однієї частини; зробіть суму рівною 1.
  too_many:
    en: the mixture has {{ count }} parts; give at most {{ most }}.
    ru: частей в смеси — {{ count }}; оставьте не более {{ most }}.
    uk: частин у суміші — {{ count }}; залиште не більше ніж {{ most }}.
