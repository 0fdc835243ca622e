inputs:
  times: {en: times to failure, ru: наработки до отказа, uk: наробітки до відмови}
  moments: {en: operating time at each failure of each item, ru: моменты отказов каждого объекта, uk: моменти відмов кожного об’єкта}
  counts:
    en: the failures at each of the times or, without times, in each interval between the edges
    ru: число отказов при каждой наработке из times, а без times — в каждом интервале между границами edges
    uk: кількість відмов за кожного наробітку з times, а без times — у кожному інтервалі між межами edges
  closed:
    en: which of its ends an interval includes
    ru: какую из своих границ включает интервал
    uk: яку зі своїх меж містить інтервал
  regress:
    en: "on probability paper, the axis along which the deviations are minimised: y is probability and x is time"
    ru: "ось вероятностной бумаги, вдоль которой минимизируют отклонения: y — вероятность, x — наработка"
    uk: "вісь імовірнісного паперу, уздовж якої мінімізують відхилення: y — імовірність, x — наробіток"
  suspensions:
    en: "operating times of the items that did not fail"
    ru: "наработки неотказавших изделий"
    uk: "наробітки виробів, що не відмовили"
  edges: {en: boundaries of the intervals, ru: границы интервалов, uk: межі інтервалів}
  bins: {en: number of equal intervals, ru: число равных интервалов, uk: кількість рівних інтервалів}
  law:
    en: "the distribution to fit"
    ru: "проверяемый закон"
    uk: "закон, який перевіряють"
  method: {en: how the parameters are estimated, ru: способ оценки параметров, uk: спосіб оцінювання параметрів}
  divisor: {en: the divisor of the variance, ru: делитель в формуле дисперсии, uk: дільник у формулі дисперсії}
  significance: {en: significance level, ru: уровень значимости, uk: рівень значущості}
  merge_below: {en: least expected count in an interval, ru: наименьшее ожидаемое число отказов в интервале, uk: найменша очікувана кількість відмов в інтервалі}
givens:
  closed_left:
    en: a time on a boundary goes to the upper interval
    ru: значение на границе относится к правому интервалу
    uk: значення на межі належить до правого інтервалу
  closed_right:
    en: a time on a boundary goes to the lower interval
    ru: значение на границе относится к левому интервалу
    uk: значення на межі належить до лівого інтервалу
  size: {en: sample size, ru: объём выборки, uk: обсяг вибірки}
  suspended: {en: number of items that did not fail, ru: число неотказавших изделий, uk: "кількість виробів, що не відмовили"}
  least: {en: shortest time, ru: наименьшая наработка, uk: найменший наробіток}
  greatest: {en: longest time, ru: наибольшая наработка, uk: найбільший наробіток}
  stopped_at: {en: operating time of each of them, ru: наработка каждого из них, uk: наробіток кожного з них}
  law:
    en: "assumed: {{ name }}"
    ru: "предполагается {{ name }}"
    uk: "припускається {{ name }}"
  grouped:
    en: "the mean and the variance (divisor ${{ divisor }}$) are taken from the grouped data"
    ru: "среднее и дисперсия (с делителем ${{ divisor }}$) вычисляются по статистическому ряду"
    uk: "середнє й дисперсію (з дільником ${{ divisor }}$) обчислюють за статистичним рядом"
  moments:
    en: "the mean and the variance (divisor ${{ divisor }}$) are taken from the ungrouped times"
    ru: "среднее и дисперсия (с делителем ${{ divisor }}$) вычисляются по исходным значениям"
    uk: "середнє й дисперсію (з дільником ${{ divisor }}$) обчислюють за вихідними значеннями"
  mle:
    en: "the parameters are estimated by maximum likelihood"
    ru: "параметры оцениваются методом максимального правдоподобия"
    uk: "параметри оцінюють методом максимальної правдоподібності"
  failures: {en: number of failures, ru: число отказов, uk: кількість відмов}
  bins:
    en: 'the number of equal intervals is the whole number nearest to $\sqrt{N}$'
    ru: 'число равных интервалов — ближайшее к $\sqrt{N}$ целое'
    uk: 'кількість рівних інтервалів — найближче до $\sqrt{N}$ ціле число'
captions:
  counted: {en: Observed failures, ru: Результаты наблюдений, uk: Результати спостережень}
  sample: {en: Observed times, ru: Наблюдавшиеся наработки, uk: Спостережені наробітки}
  moments: {en: Operating time at each failure, ru: Наработка к моменту каждого отказа, uk: Наробіток на момент кожної відмови}
  gaps: {en: Times between failures, ru: Наработки между отказами, uk: Наробітки між відмовами}
  series:
    en: "Empirical reliability, density and hazard rate"
    ru: "Эмпирические показатели безотказности"
    uk: "Емпіричні показники безвідмовності"
  sums: {en: Sums over the intervals, ru: Суммы по интервалам, uk: Суми за інтервалами}
  pearson: {en: Observed and expected failures, ru: Наблюдаемые и ожидаемые числа отказов, uk: Спостережені та очікувані кількості відмов}
  rivals: {en: The distributions compared, ru: Сравнение законов, uk: Порівняння законів}
  histogram: {en: The histogram and the fitted density, ru: Гистограмма и подобранная плотность, uk: Гістограма та дібрана щільність}
  reliability: {en: Empirical and fitted reliability, ru: Эмпирическая и теоретическая вероятность безотказной работы, uk: Емпірична й теоретична ймовірність безвідмовної роботи}
  probability_plot: {en: Probability plot, ru: Вероятностный график, uk: Імовірнісний графік}
  named:
    en: "{{ name }}"
    ru: "{{ name }}"
    uk: "{{ name }}"
  counts: {en: Frequency table, ru: Статистический ряд, uk: Статистичний ряд}
columns:
  counts: {en: Failures $n_i$, ru: Число отказов $n_i$, uk: Кількість відмов $n_i$}
  unit: {en: Item, ru: Объект, uk: Об’єкт}
  interval: {en: Interval, ru: Интервал, uk: Інтервал}
  law: {en: Distribution, ru: Закон, uk: Закон}
  agrees: {en: Accepted, ru: Согласие, uk: Узгодженість}
  data: {en: data, ru: данные, uk: дані}
  quantile: {en: Fitted quantile, ru: Квантиль закона, uk: Квантиль закону}
  observed: {en: Observed time, ru: Наработка, uk: Наробіток}
span:
  en: "{% if first %}up to {{ end | number }}{% elif last %}over {{ start | number }}{% else %}{{ start | number }}–{{ end | number }}{% endif %}"
  ru: "{% if first %}до {{ end | number }}{% elif last %}свыше {{ start | number }}{% else %}{{ start | number }}–{{ end | number }}{% endif %}"
  uk: "{% if first %}до {{ end | number }}{% elif last %}понад {{ start | number }}{% else %}{{ start | number }}–{{ end | number }}{% endif %}"
independent: {en: The times are independent and identically distributed., ru: Наработки независимы и одинаково распределены., uk: Наробітки незалежні й однаково розподілені.}
as_new:
  en: A repair leaves an item as good as new, so all the times between failures make one sample.
  ru: После ремонта объект не хуже нового, поэтому все наработки между отказами образуют одну выборку.
  uk: Після ремонту об’єкт не гірший за новий, тому всі наробітки між відмовами утворюють одну вибірку.
find:
  gaps:
    en: "The failure times are counted from the start of service, so the times between failures are their successive differences{% if table is defined %} (Table {{ table }}){% endif %}."
    ru: "Моменты отказов отсчитаны от начала работы, поэтому наработки между отказами равны разностям соседних моментов{% if table is defined %} (табл. {{ table }}){% endif %}."
    uk: "Моменти відмов відлічено від початку роботи, тому наробітки між відмовами дорівнюють різницям сусідніх моментів{% if table is defined %} (табл. {{ table }}){% endif %}."
  width:
    en: "Divide the range of the sample into {{ bins | plural('interval', 'equal intervals') }}:"
    ru: "Делим размах выборки на {{ bins | plural('равный интервал', 'равных интервала', 'равных интервалов') }}:"
    uk: "Ділимо розмах вибірки на {{ bins | plural('рівний інтервал', 'рівні інтервали', 'рівних інтервалів') }}:"
  series:
    en: "Estimate the reliability, the density and the hazard rate at each midpoint, taking half of the interval’s failures to have happened by then. For the first interval (Table {{ table }} has the rest):"
    ru: "Эмпирические показатели относим к середине интервала и считаем, что к ней произошла половина его отказов. Для первого интервала (остальные — в табл. {{ table }}):"
    uk: "Емпіричні показники відносимо до середини інтервалу та вважаємо, що до неї сталася половина його відмов. Для першого інтервалу (решта — у табл. {{ table }}):"
  grouped_moments:
    en: "Let each midpoint stand for all the times in its interval (Table {{ table }}). The mean is"
    ru: "Заменяем каждую наработку серединой её интервала (табл. {{ table }}) и находим среднее:"
    uk: "Замінюємо кожен наробіток серединою його інтервалу (табл. {{ table }}) і знаходимо середнє:"
  raw_moments:
    en: "The mean of the ungrouped times is"
    ru: "По исходным значениям находим среднее:"
    uk: "За вихідними значеннями знаходимо середнє:"
  pearson:
    en: 'Now apply the chi-square test. The fitted distribution function gives each interval the probability $p_i = F(t_{\words{end}{кон}{кін}}) - F(t_{\words{start}{нач}{поч}})$, and so $N p_i$ expected failures. The outer intervals are open-ended, and any with fewer than {{ least }} expected failures is merged with its neighbour (Table {{ table }}). For the first interval, which ends at {{ edge }}:'
    ru: 'Проверяем закон по критерию Пирсона. По его функции распределения $F(t)$ находим вероятность интервала $p_i = F(t_{\words{end}{кон}{кін}}) - F(t_{\words{start}{нач}{поч}})$ и ожидаемое число отказов $N p_i$. Крайние интервалы считаем открытыми, а те, где $N p_i < {{ least }}$, объединяем с соседними (табл. {{ table }}). Для первого интервала с правой границей {{ edge }}:'
    uk: 'Перевіряємо закон за критерієм Пірсона. За його функцією розподілу $F(t)$ знаходимо ймовірність інтервалу $p_i = F(t_{\words{end}{кон}{кін}}) - F(t_{\words{start}{нач}{поч}})$ та очікувану кількість відмов $N p_i$. Крайні інтервали вважаємо відкритими, а ті, де $N p_i < {{ least }}$, об’єднуємо із сусідніми (табл. {{ table }}). Для першого інтервалу з правою межею {{ edge }}:'
  critical:
    en: 'The degrees of freedom are the $m$ intervals that remain, less one, less the $l$ estimated parameters. The critical value is the one that the statistic exceeds with probability $\alpha$ if the distribution is the true one:'
    ru: 'Чтобы получить число степеней свободы, из числа оставшихся интервалов $m$ вычитаем единицу и число параметров $l$, оценённых по выборке. Затем находим критическое значение, которое при верном законе превышается с вероятностью $\alpha$:'
    uk: 'Щоб отримати кількість ступенів вільності, від кількості $m$ інтервалів, що залишилися, віднімаємо одиницю та кількість $l$ параметрів, оцінених за вибіркою. Потім знаходимо критичне значення, яке за правильного закону статистика перевищує з імовірністю $\alpha$:'
  accepted:
    en: "The statistic does not exceed the critical value, so the {{ name }} is consistent with the data and is accepted. Chance alone gives a discrepancy at least this large with probability $p$:"
    ru: "Статистика не превышает критического значения: {{ name }} не противоречит данным и принимается. Такое или большее расхождение возникает при этом законе с вероятностью $p$:"
    uk: "Статистика не перевищує критичного значення: {{ name }} не суперечить даним і приймається. Така або більша розбіжність виникає за цього закону з імовірністю $p$:"
  rejected:
    en: "The statistic exceeds the critical value, so the {{ name }} is rejected. Chance alone would give a discrepancy this large only with probability $p$:"
    ru: "Статистика больше критического значения: {{ name }} противоречит данным и отвергается. Такое расхождение возникало бы при этом законе лишь с вероятностью $p$:"
    uk: "Статистика більша за критичне значення: {{ name }} суперечить даним і відхиляється. Така розбіжність виникала б за цього закону лише з імовірністю $p$:"
  no_test:
    en: "The chi-square test needs at least {{ least }} expected failures in each interval. Merging the sparse ones leaves {{ groups | plural('interval', 'intervals') }} and no degrees of freedom, so the distribution can be neither accepted nor rejected."
    ru: 'Для критерия Пирсона ожидаемое число отказов в каждом интервале должно быть не меньше {{ least }}. После объединения остаётся {{ groups | plural("интервал", "интервала", "интервалов") }} и ни одной степени свободы, поэтому закон нельзя ни принять, ни отвергнуть.'
    uk: 'Для критерію Пірсона очікувана кількість відмов у кожному інтервалі має бути не меншою за {{ least }}. Після об’єднання лишається {{ groups | plural("інтервал", "інтервали", "інтервалів") }} і жодного ступеня вільності, тому закон не можна ні прийняти, ні відхилити.'
  plots:
    en: "The fit can be judged by eye in other ways too, as in Figure {{ figure }}. A probability plot sets each observed time against the fitted quantile for its rank: the better the fit, the nearer the points lie to the straight line."
    ru: "Оценить согласие на глаз можно и по-другому, например по рис. {{ figure }}. На вероятностном графике каждая наработка отложена против значения, которое закон даёт для её места в выборке: чем лучше закон, тем ближе точки к прямой."
    uk: "Оцінити узгодженість на око можна й інакше, наприклад за рис. {{ figure }}. На ймовірнісному графіку кожен наробіток відкладено проти значення, яке закон дає для його місця у вибірці: що кращий закон, то ближче точки до прямої."
  rivals:
    en: "Table {{ table }} shows how other distributions fare when fitted in the same way. The larger $p$ is, the better the fit{% if dashes %}; a dash means that no test is possible{% endif %}."
    ru: "В табл. {{ table }} показано, что дают другие законы при том же способе подбора. Чем больше $p$, тем лучше согласие{% if dashes %}; прочерк означает, что проверка невозможна{% endif %}."
    uk: "У табл. {{ table }} показано, що дають інші закони за того самого способу добору. Що більше $p$, то краща узгодженість{% if dashes %}; риска означає, що перевірка неможлива{% endif %}."
  rivals_suspended:
    en: "The chi-square test does not apply to censored data, so Table {{ table }} compares the distributions by their maximum log-likelihood. The higher it is, the better, though a second parameter tends to add a little."
    ru: "К цензурированной выборке критерий Пирсона неприменим. В табл. {{ table }} законы сравниваются по наибольшему логарифму правдоподобия: чем он больше, тем лучше, хотя второй параметр обычно сам по себе немного его повышает."
    uk: "До цензурованої вибірки критерій Пірсона застосувати не можна. У табл. {{ table }} закони порівняно за найбільшим логарифмом правдоподібності: що він більший, то краще, хоча другий параметр зазвичай сам собою трохи його підвищує."
  bins:
    en: "Choose the number of intervals from the sample size:"
    ru: "Число интервалов выбираем по объёму выборки:"
    uk: "Кількість інтервалів обираємо за обсягом вибірки:"
  counts:
    en: "Find the midpoint $t_i$ of each interval and count the times $n_i$ that fall in it (Table {{ table }}). A time on a boundary goes to the lower interval."
    ru: "Для каждого интервала находим середину $t_i$ и число попавших в него наработок $n_i$ (табл. {{ table }}). Значение на границе относим к левому интервалу."
    uk: "Для кожного інтервалу знаходимо середину $t_i$ та кількість наробітків $n_i$, що в нього потрапили (табл. {{ table }}). Значення на межі відносимо до лівого інтервалу."
  counts_left:
    en: "Find the midpoint $t_i$ of each interval and count the times $n_i$ that fall in it (Table {{ table }}). A time on a boundary goes to the upper interval, if there is one."
    ru: "Для каждого интервала находим середину $t_i$ и число попавших в него наработок $n_i$ (табл. {{ table }}). Значение на границе двух интервалов относим к правому."
    uk: "Для кожного інтервалу знаходимо середину $t_i$ та кількість наробітків $n_i$, що в нього потрапили (табл. {{ table }}). Значення на межі двох інтервалів відносимо до правого."
  middles:
    en: "The failures are already grouped, so only the midpoint $t_i$ of each interval has to be found (Table {{ table }})."
    ru: "Отказы уже сгруппированы, остаётся найти середину $t_i$ каждого интервала (табл. {{ table }})."
    uk: "Відмови вже згруповано, лишається знайти середину $t_i$ кожного інтервалу (табл. {{ table }})."
  curve:
    en: "Figure {{ figure }} compares the empirical reliability with the fitted one."
    ru: "На рис. {{ figure }} эмпирическая вероятность безотказной работы сопоставлена с теоретической."
    uk: "На рис. {{ figure }} емпіричну ймовірність безвідмовної роботи зіставлено з теоретичною."
  sd:
    en: "The sum of squared deviations from the mean gives the standard deviation:"
    ru: "По сумме квадратов отклонений от среднего находим среднее квадратическое отклонение:"
    uk: "За сумою квадратів відхилень від середнього знаходимо середнє квадратичне відхилення:"
  cv:
    en: "Its ratio to the mean is the coefficient of variation:"
    ru: "Его отношение к среднему — коэффициент вариации:"
    uk: "Його відношення до середнього — коефіцієнт варіації:"
  statistic:
    en: "The last column adds up to the test statistic:"
    ru: "Сумма последнего столбца — статистика Пирсона:"
    uk: "Сума останнього стовпця — статистика Пірсона:"
  histogram:
    en: "Figure {{ figure }} shows the fitted density over the histogram."
    ru: "Строим гистограмму и наносим на неё плотность подобранного закона (рис. {{ figure }})."
    uk: "Будуємо гістограму й наносимо на неї щільність дібраного закону (рис. {{ figure }})."
  survival:
    en: "Figure {{ figure }} compares the fitted reliability with its estimate at each failure, which allows for the items that did not fail."
    ru: "На рис. {{ figure }} вероятность безотказной работы по подобранному закону сопоставлена с её оценками в моменты отказов, учитывающими неотказавшие изделия."
    uk: "На рис. {{ figure }} імовірність безвідмовної роботи за дібраним законом зіставлено з її оцінками в моменти відмов, що враховують вироби, які не відмовили."
choose:
  normal:
    en: "The coefficient of variation is below 0.33. Such a narrow spread is typical of wear-out, so we try the normal distribution."
    ru: "Коэффициент вариации меньше 0,33. Такой малый разброс типичен для износовых отказов, поэтому предполагаем нормальный закон."
    uk: "Коефіцієнт варіації менший за 0,33. Такий малий розкид типовий для відмов через зношування, тому припускаємо нормальний закон."
  exponential:
    en: "The coefficient of variation lies between 0.9 and 1.1. For the exponential distribution it is exactly 1, so we try that distribution."
    ru: "Коэффициент вариации лежит между 0,9 и 1,1, а у экспоненциального закона он равен единице, поэтому предполагаем этот закон."
    uk: "Коефіцієнт варіації лежить між 0,9 і 1,1, а для експоненційного закону він дорівнює одиниці, тому припускаємо цей закон."
  weibull:
    en: "The coefficient of variation suits neither the normal distribution (below 0.33) nor the exponential (0.9 to 1.1), so we try the Weibull distribution, which allows any spread."
    ru: "Коэффициент вариации не подходит ни нормальному закону (меньше 0,33), ни экспоненциальному (от 0,9 до 1,1), поэтому предполагаем закон Вейбулла, который допускает любой разброс."
    uk: "Коефіцієнт варіації не відповідає ні нормальному закону (до 0,33), ні експоненційному (від 0,9 до 1,1), тому припускаємо закон Вейбулла, який допускає будь-який розкид."
by_likelihood:
  lead:
    en: "Take the parameters under which the observed data are most probable. Each failure contributes its density{% if suspended %}, and each item that did not fail its reliability{% endif %}:"
    ru: "Выбираем параметры, при которых полученные данные наиболее вероятны. Каждый отказ входит в функцию правдоподобия своей плотностью{% if suspended %}, а каждое неотказавшее изделие — вероятностью безотказной работы{% endif %}:"
    uk: "Обираємо параметри, за яких отримані дані найімовірніші. Кожна відмова входить до функції правдоподібності своєю щільністю{% if suspended %}, а кожен виріб, що не відмовив, — імовірністю безвідмовної роботи{% endif %}:"
  numerical:
    en: "The equations for the maximum have no closed-form solution, so solve them numerically:"
    ru: "Уравнения для точки максимума не решаются в явном виде, поэтому решаем их численно:"
    uk: "Рівняння для точки максимуму не мають явного розв’язку, тому розв’язуємо їх чисельно:"
too_few:
  en: "the sample is too small for the test, which neither accepts nor rejects the distribution"
  ru: "выборка слишком мала для проверки; закон нельзя ни принять, ни отвергнуть"
  uk: "вибірка замала для перевірки; закон не можна ні прийняти, ні відхилити"
below_zero:
  en: "The fitted normal distribution puts {{ share | percent }} of the lives below zero, so it is a poor model of them."
  ru: "Подобранный нормальный закон даёт {{ share | percent }} отрицательных наработок, поэтому как модель наработки он плох."
  uk: "Дібраний нормальний закон дає {{ share | percent }} від’ємних наробітків, тому як модель наробітку він поганий."
slips:
  divisor:
    en: The variance was taken with the wrong divisor; see which of $N$ and $N - 1$ is given.
    ru: Дисперсия вычислена не с тем делителем; проверьте, что задано — $N$ или $N - 1$.
    uk: Дисперсію обчислено не з тим дільником; перевірте, що задано — $N$ чи $N - 1$.
  no_root:
    en: The variance was used; the standard deviation is its square root.
    ru: Взята дисперсия, а нужно извлечь из неё корень.
    uk: Узято дисперсію, а треба добути з неї корінь.
  no_parameters:
    en: The fitted parameters were not taken off the degrees of freedom.
    ru: Из числа степеней свободы не вычтено число оценённых параметров.
    uk: Від кількості ступенів вільності не віднято кількість оцінених параметрів.
  not_merged:
    en: The sparse intervals were not merged before the test.
    ru: Перед проверкой не объединены интервалы с малым ожидаемым числом отказов.
    uk: Перед перевіркою не об’єднано інтервали з малою очікуваною кількістю відмов.
  lower_tail:
    en: The quantile was read for $\alpha$ instead of $1 - \alpha$.
    ru: Квантиль взят для вероятности $\alpha$ вместо $1 - \alpha$.
    uk: Квантиль узято для ймовірності $\alpha$ замість $1 - \alpha$.
  no_suspensions:
    en: The items that did not fail were left out.
    ru: Не учтены неотказавшие изделия.
    uk: Не враховано вироби, що не відмовили.
errors:
  regress:
    en: "regress concerns only probability paper; write “method: ranks”, or remove regress."
    ru: "regress относится только к вероятностной бумаге; укажите «method: ranks» или уберите regress."
    uk: "regress стосується лише ймовірнісного паперу; вкажіть «method: ranks» або приберіть regress."
  not_grouped:
    en: a sample with suspensions is neither grouped nor tested; remove {{ key }}.
    ru: выборку с незавершёнными наработками не группируют и не проверяют на согласие; уберите {{ key }}.
    uk: вибірку з незавершеними наробітками не групують і не перевіряють на узгодженість; приберіть {{ key }}.
  counted_moments:
    en: counts go with times or with edges; remove counts or moments.
    ru: counts задают вместе с times или edges; уберите counts или moments.
    uk: counts задають разом із times або edges; приберіть counts або moments.
  counts_total:
    en: the counts add up to {{ total }}; their sum must be from 1 to {{ most }}.
    ru: сумма counts равна {{ total }}, а должна быть от 1 до {{ most }}.
    uk: сума counts дорівнює {{ total }}, а має бути від 1 до {{ most }}.
  counts_alone:
    en: say where these failures happened; add their times, or the edges of their intervals.
    ru: не сказано, когда произошли эти отказы; добавьте их наработки times или границы интервалов edges.
    uk: не сказано, коли сталися ці відмови; додайте їхні наробітки times або межі інтервалів edges.
  counts_between:
    en: "give one count for each interval: the list has {{ count }}, and the edges make {{ wanted }}."
    ru: "нужно по одному числу на интервал: в списке их {{ count }}, а интервалов между границами edges — {{ wanted }}."
    uk: "потрібно по одному числу на інтервал: у списку їх {{ count }}, а інтервалів між межами edges — {{ wanted }}."
  only_grouped:
    en: "this needs the times themselves, and only the counts in the intervals are given; remove it, or give times."
    ru: "для этого нужны сами наработки, а заданы только числа отказов в интервалах; уберите этот ключ или задайте times."
    uk: "для цього потрібні самі наробітки, а задано лише кількості відмов в інтервалах; приберіть цей ключ або задайте times."
  one_count:
    en: all the failures fall in one interval, which shows no spread; give narrower intervals.
    ru: все отказы попали в один интервал, и разброса не видно; задайте более узкие интервалы.
    uk: усі відмови потрапили в один інтервал, і розкиду не видно; задайте вужчі інтервали.
  one_sample:
    en: the sample is given by either times or moments; give exactly one of them.
    ru: выборка задаётся либо списком times, либо списком moments; укажите ровно один.
    uk: вибірку задають або списком times, або списком moments; вкажіть рівно один.
  one_grouping:
    en: edges already fixes the intervals; remove bins or edges.
    ru: границы edges уже задают интервалы; уберите bins или edges.
    uk: межі edges уже задають інтервали; приберіть bins або edges.
  intervals:
    en: give from 1 to {{ most }} intervals.
    ru: число интервалов должно быть от 1 до {{ most }}.
    uk: кількість інтервалів має бути від 1 до {{ most }}.
  backwards:
    en: "{{ after }} comes after {{ before }}; list each item's failure moments in order."
    ru: момент {{ after }} идёт после {{ before }}; перечислите моменты отказов каждого объекта по порядку.
    uk: момент {{ after }} іде після {{ before }}; перелічіть моменти відмов кожного об’єкта по порядку.
  constant:
    en: the sample is constant (every time is {{ value }}), so no distribution can be fitted; give times that differ.
    ru: выборка постоянна (все значения равны {{ value }}), и подобрать закон нельзя; нужны различающиеся значения.
    uk: вибірка стала (усі значення дорівнюють {{ value }}), і дібрати закон неможливо; потрібні різні значення.
  outside:
    en: the times run from {{ least }} to {{ greatest }}, outside the edges {{ first }} to {{ last }}; widen the edges.
    ru: наработки лежат от {{ least }} до {{ greatest }} и выходят за границы от {{ first }} до {{ last }}; расширьте границы.
    uk: наробітки лежать від {{ least }} до {{ greatest }} і виходять за межі від {{ first }} до {{ last }}; розширте межі.
  one_interval:
    en: "all the times fall in one interval, which shows no spread; use more intervals, or write “method: moments”."
    ru: "все наработки попали в один интервал, и разброса не видно; возьмите больше интервалов или укажите «method: moments»."
    uk: "усі наробітки потрапили в один інтервал, і розкиду не видно; візьміть більше інтервалів або вкажіть «method: moments»."
  suspensions:
    en: "only maximum likelihood and probability paper can use suspensions; write “method: mle” or “method: ranks”, and name the distribution under law."
    ru: "незавершённые наработки учитывают только метод максимального правдоподобия и вероятностная бумага; напишите «method: mle» или «method: ranks» и укажите law."
    uk: "незавершені наробітки враховують лише метод максимальної правдоподібності та ймовірнісний папір; напишіть «method: mle» або «method: ranks» і вкажіть law."
  zero:
    en: "the sample holds a time of zero, whose logarithm the likelihood of this distribution ({{ name }}) would need; remove the zeros or write “method: moments”."
    ru: "в выборке есть нулевая наработка, а в правдоподобие этого закона ({{ name }}) входит её логарифм; уберите нули или укажите «method: moments»."
    uk: "у вибірці є нульовий наробіток, а до правдоподібності цього закону ({{ name }}) входить його логарифм; приберіть нулі або вкажіть «method: moments»."
  no_convergence:
    en: "the fit ({{ name }}) does not converge: the failures are too few, or spread too little or too much. Add data or choose another distribution."
    ru: "подбор ({{ name }}) не сходится: отказов слишком мало либо их разброс слишком мал или велик. Добавьте данные или выберите другой закон."
    uk: "добір ({{ name }}) не збігається: відмов замало або їхній розкид замалий чи завеликий. Додайте дані або виберіть інший закон."
