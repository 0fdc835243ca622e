title: {en: Correlation of two quantities, ru: Корреляция двух величин, uk: Кореляція двох величин}
about:
  en: The correlation coefficient of paired readings, its significance and the scatter plot.
  ru: Коэффициент корреляции по парным наблюдениям, проверка его значимости и диаграмма рассеяния.
  uk: Коефіцієнт кореляції за парними спостереженнями, перевірка його значущості та діаграма розсіювання.
statement:
  en: Two quantities, $x$ and $y$, were measured on each of several items, to learn whether they are linearly related.
  ru: На каждом из нескольких объектов измерили две величины, $x$ и $y$, чтобы выяснить, есть ли между ними линейная связь.
  uk: На кожному з кількох об’єктів виміряли дві величини, $x$ та $y$, щоб з’ясувати, чи є між ними лінійний зв’язок.
inputs:
  x: {en: values of the first quantity, ru: значения первой величины, uk: значення першої величини}
  y: {en: values of the second quantity in the same order, ru: значения второй величины в том же порядке, uk: значення другої величини в тому самому порядку}
  significance: {en: significance level (two-sided), ru: уровень значимости (двусторонний), uk: рівень значущості (двобічний)}
answers:
  r: {en: correlation coefficient, ru: коэффициент корреляции, uk: коефіцієнт кореляції}
  critical: {en: critical value of the coefficient, ru: критическое значение коэффициента, uk: критичне значення коефіцієнта}
  significant: {en: whether the correlation is significant, ru: значима ли корреляция, uk: чи значуща кореляція}
captions:
  data: {en: Paired readings, ru: Результаты парных наблюдений, uk: Результати парних спостережень}
  sums: {en: Deviations from the means, ru: Отклонения от средних, uk: Відхилення від середніх}
  plot: {en: Scatter plot, ru: Диаграмма рассеяния, uk: Діаграма розсіювання}
  thinned:
    en: "Scatter plot of {{ shown }} of the {{ count }} pairs, taken from all through the list"
    ru: "Диаграмма рассеяния: показано {{ shown }} пар из {{ count }}, взятых по всему списку"
    uk: "Діаграма розсіювання: показано {{ shown }} пар із {{ count }}, узятих з усього списку"
normal:
  en: The pairs are independent of one another, and the two quantities are jointly normal.
  ru: Пары наблюдений независимы, а совместное распределение двух величин нормальное.
  uk: Пари спостережень незалежні, а сумісний розподіл двох величин нормальний.
find:
  plot:
    en: "The coefficient measures only a straight-line relation, so look at the points first (Figure {{ figure }})."
    ru: "Коэффициент корреляции отражает только линейную связь, поэтому сначала наносим точки на график (рис. {{ figure }})."
    uk: "Коефіцієнт кореляції відображає лише лінійний зв’язок, тому спочатку наносимо точки на графік (рис. {{ figure }})."
  means:
    en: "Find the mean of each quantity over the {{ n | plural('pair', 'pairs') }}:"
    ru: "Находим среднее каждой величины по {{ n | plural('паре', 'парам', 'парам') }} наблюдений:"
    uk: "Знаходимо середнє кожної величини за {{ n | plural('парою', 'парами', 'парами') }} спостережень:"
  sums:
    en: "Add up the squares of the deviations from the means, and the products of the two deviations in each pair:"
    ru: "Суммируем квадраты отклонений от средних и произведения двух отклонений в каждой паре:"
    uk: "Підсумовуємо квадрати відхилень від середніх і добутки двох відхилень у кожній парі:"
  r:
    en: "The correlation coefficient is the sum of products, scaled so that it lies between −1 and 1:"
    ru: "Коэффициент корреляции — это сумма произведений, нормированная так, чтобы она лежала в пределах от −1 до 1:"
    uk: "Коефіцієнт кореляції — це сума добутків, нормована так, щоб вона лежала в межах від −1 до 1:"
  critical:
    en: "Even unrelated quantities give some $r$ by chance. The limit of such chance values follows from a quantile of Student’s $t$ with $n - 2$ degrees of freedom:"
    ru: "Даже у несвязанных величин $r$ случайно отличается от нуля. Границу таких случайных значений находим через квантиль Стьюдента с $n - 2$ степенями свободы:"
    uk: "Навіть для непов’язаних величин $r$ випадково відрізняється від нуля. Межу таких випадкових значень знаходимо через квантиль Стьюдента з $n - 2$ ступенями вільності:"
  rising:
    en: "The coefficient is beyond the limit, so the correlation is significant. It is positive, so $y$ tends to rise with $x$:"
    ru: "Коэффициент выходит за эту границу, значит, корреляция значима. Она положительна, то есть с ростом $x$ величина $y$ в среднем растёт:"
    uk: "Коефіцієнт виходить за цю межу, отже, кореляція значуща. Вона додатна, тобто зі зростанням $x$ величина $y$ у середньому зростає:"
  falling:
    en: "The coefficient is beyond the limit, so the correlation is significant. It is negative, so $y$ tends to fall as $x$ rises:"
    ru: "Коэффициент по модулю выходит за эту границу, значит, корреляция значима. Она отрицательна, то есть с ростом $x$ величина $y$ в среднем убывает:"
    uk: "Коефіцієнт за модулем виходить за цю межу, отже, кореляція значуща. Вона від’ємна, тобто зі зростанням $x$ величина $y$ у середньому спадає:"
  unproved:
    en: "The coefficient is within the limit, so it is not significant. These data do not establish a linear relation, though they do not rule one out:"
    ru: "Коэффициент по модулю не выходит за эту границу, значит, он незначим. Эти данные не доказывают линейной связи, хотя и не исключают её:"
    uk: "Коефіцієнт за модулем не виходить за цю межу, отже, він незначущий. Ці дані не доводять лінійного зв’язку, хоча й не заперечують його:"
slips:
  no_root:
    en: The square root in the denominator was left out.
    ru: В знаменателе не извлечён квадратный корень.
    uk: У знаменнику не добуто квадратного кореня.
  squared:
    en: This is $r^2$; the coefficient is its root, with the sign of the sum of products.
    ru: Найден $r^2$; коэффициент равен корню из него со знаком суммы произведений.
    uk: Знайдено $r^2$; коефіцієнт дорівнює кореню з нього зі знаком суми добутків.
  degrees:
    en: The quantile was read for $n - 1$ degrees of freedom; a correlation has $n - 2$.
    ru: Квантиль взят для $n - 1$ степеней свободы, а при проверке корреляции их $n - 2$.
    uk: Квантиль узято для $n - 1$ ступенів вільності, а в перевірці кореляції їх $n - 2$.
  one_sided:
    en: The quantile is one-sided; a correlation may have either sign, so it needs $1 - \alpha/2$.
    ru: Взят односторонний квантиль; корреляция может иметь любой знак, поэтому нужен квантиль порядка $1 - \alpha/2$.
    uk: Узято однобічний квантиль; кореляція може мати будь-який знак, тому потрібен квантиль порядку $1 - \alpha/2$.
errors:
  constant:
    en: "the sample is constant: every value is {{ value }}, and a quantity that does not vary has no correlation with another; give pairs in which it varies."
    ru: "выборка постоянна: все значения равны {{ value }}, а для неизменной величины корреляция не определена; задайте пары, в которых она меняется."
    uk: "вибірка стала: усі значення дорівнюють {{ value }}, а для незмінної величини кореляція не визначена; задайте пари, у яких вона змінюється."
