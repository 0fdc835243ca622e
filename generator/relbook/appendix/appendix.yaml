normal:
  caption:
    en: The standard normal distribution function $\Phi(z)$
    ru: Функция стандартного нормального распределения $\Phi(z)$
    uk: Функція стандартного нормального розподілу $\Phi(z)$
  use:
    en: The row gives the tenths of $z$ and the column its hundredths. $\Phi(-z) = 1 - \Phi(z)$. For the quantile $z(p)$, find $p$ in the body of the table.
    ru: Строка задаёт десятые доли $z$, столбец — сотые. $\Phi(-z) = 1 - \Phi(z)$. Чтобы найти квантиль $z(p)$, ищите $p$ внутри таблицы.
    uk: Рядок задає десяті частки $z$, стовпець — соті. $\Phi(-z) = 1 - \Phi(z)$. Щоб знайти квантиль $z(p)$, шукайте $p$ усередині таблиці.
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
    en: The doubled Laplace function $2\Phi_0(z) = 2\Phi(z) - 1$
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
    en: The Weibull shape $b$ and the coefficient of variation $V$
    ru: Параметр формы $b$ закона Вейбулла и коэффициент вариации $V$
    uk: Параметр форми $b$ закону Вейбулла та коефіцієнт варіації $V$
  use:
    en: The mean life is $a\,\Gamma(1 + 1/b)$, where $a$ is the scale. Interpolate between rows.
    ru: Средняя наработка равна $a\,\Gamma(1 + 1/b)$, где $a$ — параметр масштаба. Между строками интерполируйте.
    uk: Середній наробіток дорівнює $a\,\Gamma(1 + 1/b)$, де $a$ — параметр масштабу. Між рядками інтерполюйте.
chi-square:
  caption: {en: Quantiles $\chi^2(p\sep \nu)$, ru: Квантили $\chi^2(p\sep \nu)$, uk: Квантилі $\chi^2(p\sep \nu)$}
  use:
    en: The column gives the probability $p$ of not exceeding the value, and the row the degrees of freedom. For large $\nu$, use $\chi^2 \approx \nu\,(1 - c + z\sqrt{c})^3$, where $c = 2/(9\nu)$ and $z = z(p)$ is the normal quantile.
    ru: Столбец задаёт вероятность $p$ не превысить это значение, строка — число степеней свободы. При больших $\nu$ пользуйтесь формулой $\chi^2 \approx \nu\,(1 - c + z\sqrt{c})^3$, где $c = 2/(9\nu)$, а $z = z(p)$ — квантиль нормального распределения.
    uk: Стовпець задає ймовірність $p$ не перевищити це значення, рядок — кількість ступенів вільності. Для великих $\nu$ користуйтеся формулою $\chi^2 \approx \nu\,(1 - c + z\sqrt{c})^3$, де $c = 2/(9\nu)$, а $z = z(p)$ — квантиль нормального розподілу.
student:
  caption: {en: Student’s quantiles $t(p\sep \nu)$, ru: Квантили Стьюдента $t(p\sep \nu)$, uk: Квантилі Стьюдента $t(p\sep \nu)$}
  use:
    en: The column gives $p$. For a two-sided interval of confidence $\beta$, take $p = (1 + \beta)/2$. For large $\nu$, use $t \approx z + (z^3 + z)/(4\nu)$, where $z = z(p)$.
    ru: Столбец задаёт $p$. Для двустороннего интервала с доверительной вероятностью $\beta$ берите $p = (1 + \beta)/2$. При больших $\nu$ пользуйтесь формулой $t \approx z + (z^3 + z)/(4\nu)$, где $z = z(p)$.
    uk: Стовпець задає $p$. Для двобічного інтервалу з довірчою ймовірністю $\beta$ беріть $p = (1 + \beta)/2$. Для великих $\nu$ користуйтеся формулою $t \approx z + (z^3 + z)/(4\nu)$, де $z = z(p)$.
fisher:
  caption:
    en: Fisher’s quantiles $F({{ p }}\sep \nu_1\sep \nu_2)$
    ru: Квантили Фишера $F({{ p }}\sep \nu_1\sep \nu_2)$
    uk: Квантилі Фішера $F({{ p }}\sep \nu_1\sep \nu_2)$
  use:
    en: The column gives $\nu_1$, the degrees of freedom of the numerator, and the row those of the denominator. If both are large, for any $p$ use $\ln F \approx z\sqrt{2(a + b)} - (a - b)(z^2 + 2)/3$, where $a = 1/(\nu_1 - 1)$, $b = 1/(\nu_2 - 1)$, $z = z(p)$.
    ru: Столбец задаёт число степеней свободы числителя $\nu_1$, строка — знаменателя. Если оба числа велики, при любом $p$ пользуйтесь формулой $\ln F \approx z\sqrt{2(a + b)} - (a - b)(z^2 + 2)/3$, где $a = 1/(\nu_1 - 1)$, $b = 1/(\nu_2 - 1)$, $z = z(p)$.
    uk: Стовпець задає кількість ступенів вільності чисельника $\nu_1$, рядок — знаменника. Якщо обидва числа великі, для будь-якого $p$ користуйтеся формулою $\ln F \approx z\sqrt{2(a + b)} - (a - b)(z^2 + 2)/3$, де $a = 1/(\nu_1 - 1)$, $b = 1/(\nu_2 - 1)$, $z = z(p)$.
outlier:
  caption:
    en: Limits $\tau(\alpha\sep n)$ of the outlier test
    ru: Критические значения $\tau(\alpha\sep n)$ для проверки на промах
    uk: Критичні значення $\tau(\alpha\sep n)$ для перевірки на промах
  use:
    en: The column gives the one-sided significance level. The deviation is measured in standard deviations with divisor $n$.
    ru: Столбец задаёт односторонний уровень значимости. Отклонение выражено в средних квадратических отклонениях с делителем $n$.
    uk: Стовпець задає однобічний рівень значущості. Відхилення виражено в середніх квадратичних відхиленнях із дільником $n$.
