observed-items:
  caption:
    en: The number of items $N$ for estimating a Weibull mean under plan [NUN]
    ru: Число объектов $N$ для оценки среднего по плану [NUN] при распределении Вейбулла
    uk: Кількість об’єктів $N$ для оцінювання середнього за планом [NUN] у разі розподілу Вейбулла
  normal:
    en: The number of items $N$ for estimating a normal mean under plan [NUN]
    ru: Число объектов $N$ для оценки среднего по плану [NUN] при нормальном распределении
    uk: Кількість об’єктів $N$ для оцінювання середнього за планом [NUN] у разі нормального розподілу
  percentile:
    en: The number of items $N$ for bounding a gamma-percent life under plan [NUr], for any distribution
    ru: Число объектов $N$ для оценки гамма-процентной наработки по плану [NUr] при любом распределении
    uk: Кількість об’єктів $N$ для оцінювання гамма-відсоткового наробітку за планом [NUr] у разі довільного розподілу
  use:
    en: >-
      The row gives the one-sided confidence level $\beta$ and the relative error $\delta$, and the column the coefficient
      of variation $V$. The same entry is the number of failures $r$ that plan [NUT] needs. From left to right, the columns have
      the shape parameters $b$ of $3.7138$, $2.6956$, $2.1013$, $1.7171$, $1.4513$, $1.2582$, $1.1128$, $0.8376$, $0.6848$, $0.5888$ and $0.5427$.
    ru: >-
      Строка задаёт одностороннюю доверительную вероятность $\beta$ и относительную погрешность $\delta$, столбец —
      коэффициент вариации $V$. Столько же отказов $r$ нужно в плане [NUT]. Параметр формы $b$ для столбцов слева направо:
      $3.7138$; $2.6956$; $2.1013$; $1.7171$; $1.4513$; $1.2582$; $1.1128$; $0.8376$; $0.6848$; $0.5888$; $0.5427$.
    uk: >-
      Рядок задає однобічну довірчу ймовірність $\beta$ і відносну похибку $\delta$, стовпець — коефіцієнт варіації $V$.
      Стільки само відмов $r$ потрібно в плані [NUT]. Параметр форми $b$ для стовпців зліва направо:
      $3.7138$; $2.6956$; $2.1013$; $1.7171$; $1.4513$; $1.2582$; $1.1128$; $0.8376$; $0.6848$; $0.5888$; $0.5427$.
normal-items:
  use:
    en: The row gives the one-sided confidence level $\beta$ and the relative error $\delta$, and the column the coefficient of variation $V$.
    ru: Строка задаёт одностороннюю доверительную вероятность $\beta$ и относительную погрешность $\delta$, столбец — коэффициент вариации $V$.
    uk: Рядок задає однобічну довірчу ймовірність $\beta$ і відносну похибку $\delta$, стовпець — коефіцієнт варіації $V$.
percentile-items:
  use:
    en: >-
      The row gives the confidence level $\beta$ and the percentage $\gamma$, and the column the number of failures $r$ at which
      the test stops. A test with no failures needs as many items as $r = 1$. If $N$ is given, take the last column whose
      entry does not exceed it.
    ru: >-
      Строка задаёт доверительную вероятность $\beta$ и процент $\gamma$, столбец — число отказов $r$, после которого
      испытания прекращают. Для испытаний без отказов объектов нужно столько же, сколько при $r = 1$. Если задано $N$,
      берите последний столбец, число в котором его не превышает.
    uk: >-
      Рядок задає довірчу ймовірність $\beta$ і відсоток $\gamma$, стовпець — кількість відмов $r$, після якої
      випробування припиняють. Для випробувань без відмов потрібно стільки само об’єктів, як і для $r = 1$. Якщо задано $N$,
      беріть останній стовпець, число в якому його не перевищує.
observed-failures:
  caption:
    en: The number of failures $r$ for estimating an exponential mean
    ru: Число отказов $r$ для оценки среднего при экспоненциальном распределении
    uk: Кількість відмов $r$ для оцінювання середнього в разі експоненційного розподілу
  exposure:
    en: The total operating time $\kappa_\Sigma$, in mean lives, for plans [NRT] and [NMT]
    ru: Суммарная наработка $\kappa_\Sigma$ в долях средней для планов [NRT] и [NMT]
    uk: Сумарний наробіток $\kappa_\Sigma$ у частках середнього для планів [NRT] і [NMT]
  use:
    en: >-
      The row gives the relative error $\delta$, and the column the one-sided confidence level $\beta$. The table serves plans
      [NRr], [NMr], [NRT], [NMT] and [NUT]; for plan [NUN], take $N = r$.
    ru: >-
      Строка задаёт относительную погрешность $\delta$, столбец — одностороннюю доверительную вероятность $\beta$. Таблица
      применима к планам [NRr], [NMr], [NRT], [NMT] и [NUT]; для плана [NUN] берите $N = r$.
    uk: >-
      Рядок задає відносну похибку $\delta$, стовпець — однобічну довірчу ймовірність $\beta$. Таблиця придатна для планів
      [NRr], [NMr], [NRT], [NMT] і [NUT]; для плану [NUN] беріть $N = r$.
observed-time:
  use:
    en: >-
      The distribution is exponential. The row gives the relative error $\delta$, and the column the one-sided confidence
      level $\beta$. With $N$ items running at once, the test lasts $\kappa = \kappa_\Sigma/N$ mean lives.
    ru: >-
      Распределение экспоненциальное. Строка задаёт относительную погрешность $\delta$, столбец — одностороннюю доверительную
      вероятность $\beta$. Если одновременно работают $N$ объектов, испытания длятся $\kappa = \kappa_\Sigma/N$ средних наработок.
    uk: >-
      Розподіл експоненційний. Рядок задає відносну похибку $\delta$, стовпець — однобічну довірчу ймовірність $\beta$.
      Якщо одночасно працюють $N$ об’єктів, випробування тривають $\kappa = \kappa_\Sigma/N$ середніх наробітків.
