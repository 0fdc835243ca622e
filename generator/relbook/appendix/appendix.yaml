normal:
  caption:
    en: The standard normal distribution function $\Phi(z)$
    ru: Функция стандартного нормального распределения $\Phi(z)$
    uk: Функція стандартного нормального розподілу $\Phi(z)$
  use:
    en: The row gives $z$ to one decimal place, and the column its second decimal. For a negative argument, use $\Phi(-z) = 1 - \Phi(z)$. To find the quantile $z(p)$, look for $p$ in the body of the table. The common ones are $z(0.8) = 0.8416$, $z(0.9) = 1.2816$, $z(0.95) = 1.6449$, $z(0.975) = 1.9600$, $z(0.99) = 2.3263$.
    ru: Строка задаёт целые и десятые доли $z$, столбец — сотые. Для отрицательного аргумента $\Phi(-z) = 1 - \Phi(z)$. Чтобы найти квантиль $z(p)$, ищите $p$ внутри таблицы. Чаще всего нужны $z(0.8) = 0.8416$; $z(0.9) = 1.2816$; $z(0.95) = 1.6449$; $z(0.975) = 1.9600$; $z(0.99) = 2.3263$.
    uk: Рядок задає цілі й десяті частки $z$, стовпець — соті. Для від’ємного аргументу $\Phi(-z) = 1 - \Phi(z)$. Щоб знайти квантиль $z(p)$, шукайте $p$ всередині таблиці. Найчастіше потрібні $z(0.8) = 0.8416$; $z(0.9) = 1.2816$; $z(0.95) = 1.6449$; $z(0.975) = 1.9600$; $z(0.99) = 2.3263$.
normal-tail:
  caption:
    en: The tail of the standard normal distribution, $\Phi(-z) \cdot 10^m$
    ru: Малые значения функции нормального распределения, $\Phi(-z) \cdot 10^m$
    uk: Малі значення функції нормального розподілу, $\Phi(-z) \cdot 10^m$
  use:
    en: Multiply the entry by $10^{-m}$. For $z \ge 5$, use $\Phi(-z) \approx (1 - 1/z^2 + 3/z^4)\,e^{-z^2/2}/(z\sqrt{2\pi})$.
    ru: Число из таблицы умножьте на $10^{-m}$. При $z \ge 5$ пользуйтесь формулой $\Phi(-z) \approx (1 - 1/z^2 + 3/z^4)\,e^{-z^2/2}/(z\sqrt{2\pi})$.
    uk: Число з таблиці помножте на $10^{-m}$. Для $z \ge 5$ користуйтеся формулою $\Phi(-z) \approx (1 - 1/z^2 + 3/z^4)\,e^{-z^2/2}/(z\sqrt{2\pi})$.
laplace:
  caption:
    en: The central normal probability $2\Phi_0(z) = 2\Phi(z) - 1$
    ru: Удвоенная функция Лапласа $2\Phi_0(z) = 2\Phi(z) - 1$
    uk: Подвоєна функція Лапласа $2\Phi_0(z) = 2\Phi(z) - 1$
  use:
    en: This is the probability that a normal variable lies within $z$ standard deviations of its mean.
    ru: Это вероятность того, что нормальная величина отклонится от среднего не более чем на $z\sigma$.
    uk: Це ймовірність того, що нормальна величина відхилиться від середнього не більше ніж на $z\sigma$.
exponential:
  caption: {en: "The function $e^{-x}$", ru: "Функция $e^{-x}$", uk: "Функція $e^{-x}$"}
  use:
    en: For a larger argument, use $e^{-(x + y)} = e^{-x} e^{-y}$.
    ru: Для больших значений аргумента пользуйтесь равенством $e^{-(x + y)} = e^{-x} e^{-y}$.
    uk: Для більших значень аргументу користуйтеся рівністю $e^{-(x + y)} = e^{-x} e^{-y}$.
gamma:
  caption: {en: The gamma function $\Gamma(x)$, ru: Гамма-функция $\Gamma(x)$, uk: Гамма-функція $\Gamma(x)$}
  use:
    en: Outside this range, use $\Gamma(x + 1) = x\,\Gamma(x)$.
    ru: Вне этого диапазона пользуйтесь равенством $\Gamma(x + 1) = x\,\Gamma(x)$.
    uk: Поза цим діапазоном користуйтеся рівністю $\Gamma(x + 1) = x\,\Gamma(x)$.
weibull:
  caption:
    en: The Weibull shape parameter $b$ and the coefficient of variation $V$
    ru: Параметр формы $b$ распределения Вейбулла и коэффициент вариации $V$
    uk: Параметр форми $b$ розподілу Вейбулла та коефіцієнт варіації $V$
  use:
    en: The mean life is $a\,\Gamma(1 + 1/b)$, where $a$ is the scale parameter. Interpolate between rows.
    ru: Средняя наработка равна $a\,\Gamma(1 + 1/b)$, где $a$ — параметр масштаба. Между строками интерполируйте.
    uk: Середній наробіток дорівнює $a\,\Gamma(1 + 1/b)$, де $a$ — параметр масштабу. Між рядками інтерполюйте.
chi-square:
  caption:
    en: Quantiles $\chi^2(p\sep \nu)$ of the chi-square distribution
    ru: Квантили распределения хи-квадрат $\chi^2(p\sep \nu)$
    uk: Квантилі розподілу хі-квадрат $\chi^2(p\sep \nu)$
  use:
    en: The column gives the probability $p$ of not exceeding the value, and the row the degrees of freedom $\nu$. Interpolate between rows. For other $p$, or for $\nu > 200$, use $\chi^2 \approx \nu\,(1 - c + z\sqrt{c})^3$, where $c = 2/(9\nu)$ and $z = z(p)$ is the normal quantile.
    ru: Столбец задаёт вероятность $p$ не превысить это значение, строка — число степеней свободы $\nu$. Между строками интерполируйте. При других $p$ или при $\nu > 200$ пользуйтесь формулой $\chi^2 \approx \nu\,(1 - c + z\sqrt{c})^3$, где $c = 2/(9\nu)$, а $z = z(p)$ — квантиль нормального распределения.
    uk: Стовпець задає ймовірність $p$ не перевищити це значення, рядок — кількість ступенів вільності $\nu$. Між рядками інтерполюйте. Для інших $p$ або для $\nu > 200$ користуйтеся формулою $\chi^2 \approx \nu\,(1 - c + z\sqrt{c})^3$, де $c = 2/(9\nu)$, а $z = z(p)$ — квантиль нормального розподілу.
student:
  caption:
    en: Quantiles $t(p\sep \nu)$ of Student’s distribution
    ru: Квантили распределения Стьюдента $t(p\sep \nu)$
    uk: Квантилі розподілу Стьюдента $t(p\sep \nu)$
  use:
    en: The column gives the probability $p$, and the row the degrees of freedom $\nu$. For a two-sided interval at confidence level $\beta$, take $p = (1 + \beta)/2$. For large $\nu$, use $t \approx z + (z^3 + z)/(4\nu)$, where $z = z(p)$.
    ru: Столбец задаёт вероятность $p$, строка — число степеней свободы $\nu$. Для двустороннего интервала с доверительной вероятностью $\beta$ берите $p = (1 + \beta)/2$. При больших $\nu$ пользуйтесь формулой $t \approx z + (z^3 + z)/(4\nu)$, где $z = z(p)$.
    uk: Стовпець задає ймовірність $p$, рядок — кількість ступенів вільності $\nu$. Для двобічного інтервалу з довірчою ймовірністю $\beta$ беріть $p = (1 + \beta)/2$. Для великих $\nu$ користуйтеся формулою $t \approx z + (z^3 + z)/(4\nu)$, де $z = z(p)$.
fisher:
  caption:
    en: 'Quantiles $F({{ p }}\sep \nu_1\sep \nu_2)$ of the $F$ distribution'
    ru: 'Квантили распределения Фишера $F({{ p }}\sep \nu_1\sep \nu_2)$'
    uk: 'Квантилі розподілу Фішера $F({{ p }}\sep \nu_1\sep \nu_2)$'
  use:
    en: The column gives $\nu_1$, the degrees of freedom of the numerator, and the row $\nu_2$, those of the denominator. Interpolate between entries. If both are large, then for any $p$ use $\ln F \approx z\sqrt{2(a + b)} - (a - b)(z^2 + 2)/3$, where $a = 1/(\nu_1 - 1)$, $b = 1/(\nu_2 - 1)$, $z = z(p)$.
    ru: Столбец задаёт число степеней свободы числителя $\nu_1$, строка — знаменателя $\nu_2$. Промежуточные значения находите интерполяцией. Если оба числа велики, при любом $p$ пользуйтесь формулой $\ln F \approx z\sqrt{2(a + b)} - (a - b)(z^2 + 2)/3$, где $a = 1/(\nu_1 - 1)$, $b = 1/(\nu_2 - 1)$, $z = z(p)$.
    uk: Стовпець задає кількість ступенів вільності чисельника $\nu_1$, рядок — знаменника $\nu_2$. Проміжні значення знаходьте інтерполяцією. Якщо обидва числа великі, для будь-якого $p$ користуйтеся формулою $\ln F \approx z\sqrt{2(a + b)} - (a - b)(z^2 + 2)/3$, де $a = 1/(\nu_1 - 1)$, $b = 1/(\nu_2 - 1)$, $z = z(p)$.
outlier:
  caption:
    en: Critical values $\tau(\alpha\sep n)$ for the outlier test
    ru: Критические значения $\tau(\alpha\sep n)$ для проверки на промах
    uk: Критичні значення $\tau(\alpha\sep n)$ для перевірки на промах
  use:
    en: The column gives the one-sided significance level $\alpha$, and the row the sample size $n$. The deviation from the mean is measured in standard deviations, computed with the divisor $n$.
    ru: Столбец задаёт односторонний уровень значимости $\alpha$, строка — объём выборки $n$. Отклонение от среднего делят на среднее квадратическое отклонение, вычисленное с делителем $n$.
    uk: Стовпець задає однобічний рівень значущості $\alpha$, рядок — обсяг вибірки $n$. Відхилення від середнього ділять на середнє квадратичне відхилення, обчислене з дільником $n$.
