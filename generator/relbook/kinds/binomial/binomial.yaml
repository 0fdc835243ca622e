title:
  en: The binomial distribution
  ru: Биномиальное распределение
  uk: Біноміальний розподіл
about:
  en: The number of times an event occurs in independent trials, with its mean, its spread and the probability of a count or a range.
  ru: Число появлений события в независимых испытаниях — его среднее, разброс, вероятность заданного значения или диапазона.
  uk: Кількість появ події в незалежних випробуваннях — її середнє, розкид, імовірність заданого значення або діапазону.
statement:
  en: An event has the same probability in each of a series of independent trials. $X$ is the number of trials in which it occurs.
  ru: В каждом из независимых испытаний событие наступает с одной и той же вероятностью; $X$ — число его появлений.
  uk: У кожному з незалежних випробувань подія настає з тією самою ймовірністю; $X$ — кількість її появ.
inputs:
  trials: {en: number of trials, ru: число испытаний, uk: кількість випробувань}
  probability:
    en: probability of the event in one trial
    ru: вероятность события в одном испытании
    uk: імовірність події в одному випробуванні
  exactly: {en: number of occurrences, ru: число появлений события, uk: кількість появ події}
  between:
    en: ends of the range, both included
    ru: границы диапазона (включительно)
    uk: межі діапазону (включно)
answers:
  mean: {en: mean, ru: математическое ожидание, uk: математичне сподівання}
  variance: {en: variance, ru: дисперсия, uk: дисперсія}
  sd: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
  probability_exactly:
    en: probability of the given count
    ru: вероятность заданного числа появлений
    uk: імовірність заданої кількості появ
  probability_between:
    en: probability of a count in the range
    ru: вероятность попадания в диапазон
    uk: імовірність потрапляння в діапазон
range:
  en: ${% if not capped %}X \ge {{ least }}{% elif not floored %}X \le {{ most }}{% else %}{{ least }} \le X \le {{ most }}{% endif %}$ — {% if name %}{{ name }}{% else %}range of the count{% endif %}
  ru: ${% if not capped %}X \ge {{ least }}{% elif not floored %}X \le {{ most }}{% else %}{{ least }} \le X \le {{ most }}{% endif %}$ — {% if name %}{{ name }}{% else %}диапазон значений{% endif %}
  uk: ${% if not capped %}X \ge {{ least }}{% elif not floored %}X \le {{ most }}{% else %}{{ least }} \le X \le {{ most }}{% endif %}$ — {% if name %}{{ name }}{% else %}діапазон значень{% endif %}
independent:
  en: The trials are independent and the event has the same probability in each, so $X$, the {% if name %}{{ name }}{% else %}number of occurrences{% endif %}, has a binomial distribution.
  ru: Испытания независимы, а вероятность события во всех одинакова, поэтому величина $X$ ({% if name %}{{ name }}{% else %}число появлений события{% endif %}) имеет биномиальное распределение.
  uk: Випробування незалежні, а ймовірність події в усіх однакова, тому величина $X$ ({% if name %}{{ name }}{% else %}кількість появ події{% endif %}) має біноміальний розподіл.
negligible:
  en: A probability written here as 0 or 1 is not exactly so, but differs by less than $10^{- {{ power }}}$.
  ru: Вероятность, записанная здесь как 0 или 1, отличается от этого значения, но меньше чем на $10^{- {{ power }}}$.
  uk: Імовірність, записана тут як 0 або 1, відрізняється від цього значення, але менше ніж на $10^{- {{ power }}}$.
find:
  q:
    en: The probability that the event does not occur in a trial is
    ru: 'Вероятность того, что в одном испытании событие не наступит:'
    uk: 'Імовірність того, що в одному випробуванні подія не настане:'
  mean:
    en: "Each trial adds $p$ to the count on average, so the mean is"
    ru: "Каждое испытание добавляет к числу появлений в среднем $p$, поэтому математическое ожидание равно"
    uk: "Кожне випробування додає до кількості появ у середньому $p$, тому математичне сподівання дорівнює"
  variance:
    en: "The variance for one trial is $pq$, and the variances of independent trials add:"
    ru: "Дисперсия для одного испытания равна $pq$, а дисперсии независимых величин складываются:"
    uk: "Дисперсія для одного випробування дорівнює $pq$, а дисперсії незалежних величин додаються:"
  sd:
    en: "The standard deviation gives the spread in the same units as the count:"
    ru: "Среднее квадратическое отклонение выражает разброс в тех же единицах, что и сама величина:"
    uk: "Середнє квадратичне відхилення виражає розкид у тих самих одиницях, що й сама величина:"
  terms:
    en: '{% if counts == "inside" %}Find the probability of each count in the range by the binomial formula{% elif counts == "outside" %}It is easier to work with what lies outside the range. Apply the binomial formula there{% else %}Find $P_n(m) = P(X = m)$ by the binomial formula{% endif %}{% if combinations %}, with $C_n^m = n!/(m!\,(n-m)!)${% endif %}:'
    ru: '{% if counts == "inside" %}Вероятность каждого значения из диапазона находим{% elif counts == "outside" %}Удобнее рассмотреть значения $X$ вне диапазона. Считаем{% else %}Вероятность $P_n(m) = P(X = m)$ находим{% endif %} по формуле Бернулли{% if combinations %}, где $C_n^m = n!/(m!\,(n-m)!)${% endif %}:'
    uk: '{% if counts == "inside" %}Імовірність кожного значення з діапазону знаходимо{% elif counts == "outside" %}Зручніше розглянути значення $X$ поза діапазоном. Обчислюємо{% else %}Імовірність $P_n(m) = P(X = m)$ знаходимо{% endif %} за формулою Бернуллі{% if combinations %}, де $C_n^m = n!/(m!\,(n-m)!)${% endif %}:'
  table:
    en: The other counts are treated in the same way (Table {{ table }}).
    ru: Для остальных значений расчёт такой же (табл. {{ table }}).
    uk: Для решти значень розрахунок такий самий (табл. {{ table }}).
  sum:
    en: "Different counts are mutually exclusive, so add their probabilities over the range, including both ends:"
    ru: "Разные значения $X$ несовместны, поэтому складываем вероятности всех значений диапазона, включая его границы:"
    uk: "Різні значення $X$ несумісні, тому додаємо ймовірності всіх значень діапазону разом із його межами:"
  opposite:
    en: 'A count outside the range is the complement of the event that we want, so subtract its probability from 1:'
    ru: Попадание в диапазон и выход за него — противоположные события, поэтому
    uk: Потрапляння в діапазон і вихід за нього — протилежні події, тому
  long_sum:
    en: "Different counts are mutually exclusive, so their binomial probabilities add over the range. This sum is a job for a computer:"
    ru: "Разные значения $X$ несовместны, поэтому их вероятности, найденные по формуле Бернулли, складываются. Такую сумму вычисляем на компьютере:"
    uk: "Різні значення $X$ несумісні, тому їхні ймовірності, знайдені за формулою Бернуллі, додаються. Таку суму обчислюємо на комп’ютері:"
  whole:
    en: "The range holds every possible count, so the event is certain:"
    ru: "Диапазон охватывает все возможные значения $X$, поэтому событие достоверно:"
    uk: "Діапазон охоплює всі можливі значення $X$, тому подія достовірна:"
  certain:
    en: "Every trial has the same outcome, so the count can only be {{ count }}:"
    ru: "Исход всех испытаний предрешён, поэтому $X$ может принять только значение {{ count }}:"
    uk: "Результат усіх випробувань відомий наперед, тому $X$ може набути лише значення {{ count }}:"
  plot:
    en: 'Figure {{ figure }} shows the distribution. {% if modes | length > 1 %}It has two modes, or most likely counts: {{ modes }}{% else %}Its mode, the most likely count, is {{ modes }}{% endif %}.{% if cut %} Outside the plotted range the probabilities are negligible.{% endif %}'
    ru: 'Распределение показано на рис. {{ figure }}. {% if modes | length > 1 %}У него две моды, то есть два наиболее вероятных значения: {{ modes }}{% else %}Его мода, то есть наиболее вероятное значение, равна {{ modes }}{% endif %}.{% if cut %} За пределами графика вероятности ничтожно малы.{% endif %}'
    uk: 'Розподіл показано на рис. {{ figure }}. {% if modes | length > 1 %}Він має дві моди, тобто два найімовірніші значення: {{ modes }}{% else %}Його мода, тобто найімовірніше значення, дорівнює {{ modes }}{% endif %}.{% if cut %} За межами графіка ймовірності мізерно малі.{% endif %}'
captions:
  table: {en: Probabilities of the counts, ru: Вероятности отдельных значений, uk: Імовірності окремих значень}
  plot:
    en: Distribution of the number of occurrences{% if width > 1 %} (one bar to every {{ width | plural("count", "counts") }}, at the height of the middle one){% endif %}
    ru: Распределение числа появлений события{% if width > 1 %} (один столбец на {{ width | plural("значение", "значения", "значений") }}, высота — по среднему из них){% endif %}
    uk: Розподіл кількості появ події{% if width > 1 %} (один стовпець на {{ width | plural("значення", "значення", "значень") }}, висота — за середнім із них){% endif %}
axis:
  count: {en: Number of occurrences $m$, ru: Число появлений $m$, uk: Кількість появ $m$}
  shifted:
    en: Number of occurrences minus {{ origin }}
    ru: Число появлений минус {{ origin }}
    uk: Кількість появ мінус {{ origin }}
  named:
    en: $m$ — {{ name }}
    ru: $m$ — {{ name }}
    uk: $m$ — {{ name }}
in_range: {en: counts in the range, ru: значения из диапазона, uk: значення з діапазону}
slips:
  opposite_mean:
    en: This is the mean number of trials in which the event does not occur.
    ru: Найдено среднее число испытаний, в которых событие не наступает.
    uk: Знайдено середню кількість випробувань, у яких подія не настає.
  no_q:
    en: The factor $q$ was left out of the variance.
    ru: В дисперсии пропущен множитель $q$.
    uk: У дисперсії пропущено множник $q$.
  no_root:
    en: This is the variance; its square root must still be taken.
    ru: Найдена дисперсия; из неё нужно ещё извлечь корень.
    uk: Знайдено дисперсію; з неї треба ще добути корінь.
  no_ways:
    en: The number of combinations $C_n^m$ was left out.
    ru: Пропущено число сочетаний $C_n^m$.
    uk: Пропущено кількість комбінацій $C_n^m$.
  n_ways:
    en: The number of combinations $C_n^m$ was taken to be $n$.
    ru: Вместо числа сочетаний $C_n^m$ взято $n$.
    uk: Замість кількості комбінацій $C_n^m$ узято $n$.
  no_others:
    en: The factor $q^{n-m}$, for the trials without the event, was left out.
    ru: Пропущен множитель $q^{n-m}$, отвечающий испытаниям, в которых событие не наступило.
    uk: Пропущено множник $q^{n-m}$, що відповідає випробуванням, у яких подія не настала.
  swapped:
    en: The probabilities $p$ and $q$ were swapped.
    ru: Перепутаны вероятности $p$ и $q$.
    uk: Переплутано ймовірності $p$ і $q$.
  ends:
    en: An end of the range was left out; both ends belong to it.
    ru: Не учтена граница диапазона, а обе границы в него входят.
    uk: Не враховано межу діапазону, а обидві межі до нього належать.
errors:
  above_trials:
    en: the count {{ count }} is more than the number of trials, {{ trials }}; lower the count or correct trials.
    ru: число появлений ({{ count }}) больше числа испытаний ({{ trials }}); уменьшите его или исправьте trials.
    uk: кількість появ ({{ count }}) більша за кількість випробувань ({{ trials }}); зменште її або виправте trials.
  two_ends:
    en: a range has two ends; give the least and the greatest count, like [3, 8].
    ru: у диапазона две границы; укажите наименьшее и наибольшее значения, например [3, 8].
    uk: діапазон має дві межі; вкажіть найменше й найбільше значення, наприклад [3, 8].
  reversed:
    en: the range starts at {{ least }}, above its end, {{ most }}; put the lesser count first.
    ru: начало диапазона ({{ least }}) больше его конца ({{ most }}); поставьте меньшее число первым.
    uk: початок діапазону ({{ least }}) більший за його кінець ({{ most }}); поставте менше число першим.
  too_long:
    en: there are more than {{ most }} counts; give fewer, or give a range in between.
    ru: значений больше {{ most }}; сократите список или задайте диапазон в between.
    uk: значень більше ніж {{ most }}; скоротіть список або задайте діапазон у between.
