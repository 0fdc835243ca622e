observed-items:
  caption:
    en: 'The number of items $N$ for plan [NUN]: the mean of a Weibull law'
    ru: 'Число объектов $N$ для плана [NUN]: оценка среднего при законе Вейбулла'
    uk: 'Кількість об’єктів $N$ для плану [NUN]: оцінювання середнього за закону Вейбулла'
  normal:
    en: 'The number of items $N$ for plan [NUN]: the mean of a normal law'
    ru: 'Число объектов $N$ для плана [NUN]: оценка среднего при нормальном законе'
    uk: 'Кількість об’єктів $N$ для плану [NUN]: оцінювання середнього за нормального закону'
  percentile:
    en: 'The number of items $N$ for plan [NUr]: a gamma-percent life under any law'
    ru: 'Число объектов $N$ для плана [NUr]: оценка гамма-процентной наработки при любом законе'
    uk: 'Кількість об’єктів $N$ для плану [NUr]: оцінювання гамма-відсоткового наробітку за будь-якого закону'
  use:
    en: Each entry is the least sufficient number at the one-sided confidence $\beta$. For [NUN] the row gives the relative error $\delta$ and the column the coefficient of variation $V$; for an exponential law take the number of failures of plan [NRr]. For [NUr] the column gives the failure $r$ at which the test stops; $r = 0$ needs as many items as $r = 1$.
    ru: Приведено наименьшее достаточное число при односторонней доверительной вероятности $\beta$. Для [NUN] строка задаёт относительную ошибку $\delta$, столбец — коэффициент вариации $V$; при экспоненциальном законе берут число отказов для плана [NRr]. Для [NUr] столбец задаёт номер отказа $r$, на котором испытания прекращают; при $r = 0$ объектов нужно столько же, сколько при $r = 1$.
    uk: Наведено найменшу достатню кількість за однобічної довірчої ймовірності $\beta$. Для [NUN] рядок задає відносну похибку $\delta$, стовпець — коефіцієнт варіації $V$; за експоненційного закону беруть кількість відмов для плану [NRr]. Для [NUr] стовпець задає номер відмови $r$, на якій випробування припиняють; за $r = 0$ об’єктів потрібно стільки ж, як і за $r = 1$.
observed-failures:
  caption:
    en: The number of failures $r$ for plans [NRr], [NMr], [NRT] and [NMT]
    ru: Число отказов $r$ для планов [NRr], [NMr], [NRT] и [NMT]
    uk: Кількість відмов $r$ для планів [NRr], [NMr], [NRT] і [NMT]
  exposure:
    en: The total running time $\kappa_\Sigma$, in mean lives, for plans [NRT] and [NMT]
    ru: Относительная суммарная наработка $\kappa_\Sigma$ для планов [NRT] и [NMT]
    uk: Відносний сумарний наробіток $\kappa_\Sigma$ для планів [NRT] і [NMT]
  use:
    en: The law is exponential. The row gives the relative error $\delta$ of the mean, and the column the one-sided confidence $\beta$. In plans [NRT] and [NMT] each of the $N$ positions runs for $\kappa = \kappa_\Sigma/N$ mean lives.
    ru: Закон экспоненциальный. Строка задаёт относительную ошибку среднего $\delta$, столбец — одностороннюю доверительную вероятность $\beta$. В планах [NRT] и [NMT] на каждое из $N$ мест приходится $\kappa = \kappa_\Sigma/N$ средних наработок.
    uk: Закон експоненційний. Рядок задає відносну похибку середнього $\delta$, стовпець — однобічну довірчу ймовірність $\beta$. У планах [NRT] і [NMT] на кожне з $N$ місць припадає $\kappa = \kappa_\Sigma/N$ середніх наробітків.
