inputs:
  times: {en: times to failure, ru: наработки до отказа, uk: наробітки до відмови}
  moments: {en: running time at each failure of each item, ru: моменты отказов каждого объекта, uk: моменти відмов кожного об’єкта}
  suspensions: {en: running times of the items that did not fail, ru: наработки неотказавших изделий, uk: "наробітки виробів, що не відмовили"}
  edges: {en: edges of the intervals, ru: границы интервалов, uk: межі інтервалів}
  bins: {en: number of equal intervals, ru: число равных интервалов, uk: кількість рівних інтервалів}
  law: {en: the law to fit, ru: проверяемый закон, uk: "закон, який перевіряють"}
  method: {en: how the parameters are estimated, ru: способ оценки параметров, uk: спосіб оцінювання параметрів}
  divisor: {en: the divisor of the variance, ru: делитель в формуле дисперсии, uk: дільник у формулі дисперсії}
  significance: {en: significance level, ru: уровень значимости, uk: рівень значущості}
  merge_below: {en: least expected count in an interval, ru: наименьшее ожидаемое число отказов в интервале, uk: найменша очікувана кількість відмов в інтервалі}
givens:
  size: {en: size of the sample, ru: объём выборки, uk: обсяг вибірки}
  suspended: {en: number of items that did not fail, ru: число неотказавших изделий, uk: "кількість виробів, що не відмовили"}
  least: {en: least time, ru: наименьшая наработка, uk: найменший наробіток}
  greatest: {en: greatest time, ru: наибольшая наработка, uk: найбільший наробіток}
  stopped_at: {en: running time of each of them, ru: наработка каждого из них, uk: наробіток кожного з них}
  law: {en: "to be fitted: {{ name }}", ru: "предполагается {{ name }}", uk: "припускається {{ name }}"}
  grouped:
    en: the moments come from the grouped series, with divisor ${{ divisor }}$ for the variance
    ru: моменты вычисляются по статистическому ряду, дисперсия — с делителем ${{ divisor }}$
    uk: моменти обчислюються за статистичним рядом, дисперсія — з дільником ${{ divisor }}$
  moments:
    en: the moments come from the times themselves, with divisor ${{ divisor }}$ for the variance
    ru: моменты вычисляются по исходным значениям, дисперсия — с делителем ${{ divisor }}$
    uk: моменти обчислюються за вихідними значеннями, дисперсія — з дільником ${{ divisor }}$
  mle:
    en: the parameters are estimated by maximum likelihood
    ru: параметры оцениваются методом максимального правдоподобия
    uk: параметри оцінюються методом максимальної правдоподібності
captions:
  sample: {en: Observed times, ru: Наблюдавшиеся наработки, uk: Спостережені наробітки}
  moments: {en: Running time at each failure, ru: Наработка к моменту каждого отказа, uk: Наробіток на момент кожної відмови}
  gaps: {en: Times between failures, ru: Наработки между отказами, uk: Наробітки між відмовами}
  series: {en: The grouped series and the empirical indicators, ru: Статистический ряд и эмпирические показатели, uk: Статистичний ряд та емпіричні показники}
  sums: {en: Sums for the mean and the variance, ru: Суммы для среднего и дисперсии, uk: Суми для середнього та дисперсії}
  pearson: {en: Observed and expected failures, ru: Наблюдаемые и ожидаемые числа отказов, uk: Спостережені та очікувані кількості відмов}
  rivals: {en: The laws compared, ru: Сравнение законов, uk: Порівняння законів}
  histogram: {en: The histogram and the fitted density, ru: Гистограмма и подобранная плотность, uk: Гістограма та дібрана щільність}
  reliability: {en: Empirical and fitted reliability, ru: Эмпирическая и теоретическая вероятность безотказной работы, uk: Емпірична й теоретична ймовірність безвідмовної роботи}
  probability_plot: {en: Probability plot, ru: Вероятностный график, uk: Імовірнісний графік}
columns:
  unit: {en: Item, ru: Объект, uk: Об’єкт}
  interval: {en: Interval, ru: Интервал, uk: Інтервал}
  law: {en: Law, ru: Закон, uk: Закон}
  agrees: {en: Agrees, ru: Согласие, uk: Узгодженість}
  data: {en: data, ru: данные, uk: дані}
  quantile: {en: Quantile of the law, ru: Квантиль закона, uk: Квантиль закону}
  observed: {en: Observed time, ru: Наработка, uk: Наробіток}
span:
  en: "{% if first %}up to {{ end | number }}{% elif last %}over {{ start | number }}{% else %}{{ start | number }}–{{ end | number }}{% endif %}"
  ru: "{% if first %}до {{ end | number }}{% elif last %}свыше {{ start | number }}{% else %}{{ start | number }}–{{ end | number }}{% endif %}"
  uk: "{% if first %}до {{ end | number }}{% elif last %}понад {{ start | number }}{% else %}{{ start | number }}–{{ end | number }}{% endif %}"
independent:
  en: The times are independent and all follow one law.
  ru: Наработки независимы и подчиняются одному закону.
  uk: Наробітки незалежні й мають той самий закон розподілу.
as_new:
  en: A repair leaves an item as good as new, so all the times between failures make one sample.
  ru: После ремонта объект не хуже нового, поэтому все наработки между отказами образуют одну выборку.
  uk: Після ремонту об’єкт не гірший за новий, тому всі наробітки між відмовами утворюють одну вибірку.
find:
  gaps:
    en: The failure times are counted from the start of work. Subtracting from each the one before gives the times between failures{% if table is defined %} (Table {{ table }}){% endif %}.
    ru: Моменты отказов отсчитаны от начала работы. Вычитая из каждого предыдущий, получаем наработки между отказами{% if table is defined %} (табл. {{ table }}){% endif %}.
    uk: Моменти відмов відлічено від початку роботи. Віднімаючи від кожного попередній, отримуємо наробітки між відмовами{% if table is defined %} (табл. {{ table }}){% endif %}.
  width:
    en: "Divide the range of the sample into {{ bins | plural('interval', 'equal intervals') }}:"
    ru: "Делим размах выборки на {{ bins | plural('равный интервал', 'равных интервала', 'равных интервалов') }}:"
    uk: "Ділимо розмах вибірки на {{ bins | plural('рівний інтервал', 'рівні інтервали', 'рівних інтервалів') }}:"
  series:
    en: "Count the failures $n_i$ in each interval; a time on an edge goes to the left. The empirical indicators refer to the midpoint $t_i$, by which half of the interval’s failures are taken to have happened. The first interval is worked here and the rest in Table {{ table }}:"
    ru: "Подсчитываем число отказов $n_i$ в каждом интервале; значение на границе относим к левому. Эмпирические показатели относим к середине интервала $t_i$ и считаем, что к ней произошла половина его отказов. Для первого интервала (остальные — в табл. {{ table }}):"
    uk: "Підраховуємо кількість відмов $n_i$ у кожному інтервалі; значення на межі відносимо до лівого. Емпіричні показники відносимо до середини інтервалу $t_i$ і вважаємо, що до неї сталася половина його відмов. Для першого інтервалу (решта — у табл. {{ table }}):"
  grouped_moments:
    en: "Let each midpoint stand for all the times in its interval. The sums in Table {{ table }} then give the mean, the standard deviation and the coefficient of variation:"
    ru: "Заменяем каждое значение серединой его интервала. По суммам из табл. {{ table }} находим среднее, среднее квадратическое отклонение и коэффициент вариации:"
    uk: "Замінюємо кожне значення серединою його інтервалу. За сумами з табл. {{ table }} знаходимо середнє, середнє квадратичне відхилення та коефіцієнт варіації:"
  raw_moments:
    en: "Sums over all the times give the mean, the standard deviation and the coefficient of variation:"
    ru: "Суммируя по всей выборке, находим среднее, среднее квадратическое отклонение и коэффициент вариации:"
    uk: "Підсумовуючи за всією вибіркою, знаходимо середнє, середнє квадратичне відхилення та коефіцієнт варіації:"
  pearson:
    en: "Test the law with Pearson’s criterion. With its distribution function $F(t)$, an interval has the probability $p_i = F(t_{\\words{end}{кон}{кін}}) - F(t_{\\words{start}{нач}{поч}})$ and expects $N p_i$ failures. The outer intervals are open-ended, and any that expects fewer than {{ least }} is joined to its neighbour (Table {{ table }}). For the first interval, and then over them all:"
    ru: "Проверяем закон по критерию Пирсона. По его функции распределения $F(t)$ находим вероятность интервала $p_i = F(t_{\\words{end}{кон}{кін}}) - F(t_{\\words{start}{нач}{поч}})$ и ожидаемое число отказов $N p_i$. Крайние интервалы считаем открытыми, а те, где $N p_i < {{ least }}$, объединяем с соседними (табл. {{ table }}). Для первого интервала и в сумме:"
    uk: "Перевіряємо закон за критерієм Пірсона. За його функцією розподілу $F(t)$ знаходимо ймовірність інтервалу $p_i = F(t_{\\words{end}{кон}{кін}}) - F(t_{\\words{start}{нач}{поч}})$ та очікувану кількість відмов $N p_i$. Крайні інтервали вважаємо відкритими, а ті, де $N p_i < {{ least }}$, об’єднуємо із сусідніми (табл. {{ table }}). Для першого інтервалу й у сумі:"
  critical:
    en: "Of the $m$ intervals that remain, one degree of freedom goes to the size of the sample and one to each of the $l$ fitted parameters. Then look up the value that the statistic exceeds with probability $\\alpha$ if the law is true:"
    ru: "Из числа оставшихся интервалов $m$ вычитаем единицу и число параметров $l$, оценённых по выборке. Затем находим значение, которое при верном законе превышается с вероятностью $\\alpha$:"
    uk: "Від кількості інтервалів $m$, що залишилися, віднімаємо одиницю та кількість параметрів $l$, оцінених за вибіркою. Потім знаходимо значення, яке за правильного закону перевищується з імовірністю $\\alpha$:"
  accepted:
    en: "The statistic does not exceed the critical value: the {{ name }} agrees with the data and is accepted. Under it, a misfit at least this large has the probability $p$:"
    ru: "Статистика не превышает критического значения: {{ name }} не противоречит данным и принимается. Такое или большее расхождение возникает при этом законе с вероятностью $p$:"
    uk: "Статистика не перевищує критичного значення: {{ name }} не суперечить даним і приймається. Така або більша розбіжність виникає за цього закону з імовірністю $p$:"
  rejected:
    en: "The statistic exceeds the critical value: the {{ name }} does not agree with the data and is rejected. Under it, a misfit this large would have only the probability $p$:"
    ru: "Статистика больше критического значения: {{ name }} противоречит данным и отвергается. Такое расхождение возникало бы при этом законе лишь с вероятностью $p$:"
    uk: "Статистика більша за критичне значення: {{ name }} суперечить даним і відхиляється. Така розбіжність виникала б за цього закону лише з імовірністю $p$:"
  no_test:
    en: Pearson’s criterion needs at least {{ least }} expected failures in each interval. Joining thin ones leaves {{ groups | plural("interval", "intervals") }} and no degree of freedom, so the law can be neither accepted nor rejected.
    ru: Для критерия Пирсона ожидаемое число отказов в каждом интервале должно быть не меньше {{ least }}. После объединения остаётся {{ groups | plural("интервал", "интервала", "интервалов") }} и ни одной степени свободы, поэтому закон нельзя ни принять, ни отвергнуть.
    uk: Для критерію Пірсона очікувана кількість відмов у кожному інтервалі має бути не меншою за {{ least }}. Після об’єднання лишається {{ groups | plural("інтервал", "інтервали", "інтервалів") }} і жодного ступеня вільності, тому закон не можна ні прийняти, ні відхилити.
  plots:
    en: Draw the law over the data, starting with Figure {{ figure }}. In the probability plot each observed time stands against the time that the law gives for its rank; the better the law fits, the nearer the points lie to the straight line.
    ru: Наносим закон на опытные данные (рис. {{ figure }} и следующие). На вероятностном графике каждая наработка отложена против значения, которое закон даёт для её места в выборке. Чем лучше закон, тем ближе точки к прямой.
    uk: Наносимо закон на дослідні дані (рис. {{ figure }} і наступні). На ймовірнісному графіку кожен наробіток відкладено проти значення, яке закон дає для його місця у вибірці. Що кращий закон, то ближче точки до прямої.
  rivals:
    en: "Table {{ table }} shows how the other laws fare when fitted in the same way. The larger $p$, the better the agreement; a dash means that no test is possible."
    ru: "В табл. {{ table }} показано, что дают другие законы при том же способе подбора. Чем больше $p$, тем лучше согласие; прочерк означает, что проверка невозможна."
    uk: "У табл. {{ table }} показано, що дають інші закони за того самого способу добору. Що більше $p$, то краща узгодженість; риска означає, що перевірка неможлива."
  rivals_suspended:
    en: "Pearson’s criterion does not apply to unfinished lives. Table {{ table }} compares the laws by their greatest log-likelihood instead: the higher, the better, though a second parameter always adds a little."
    ru: "К незавершённым наработкам критерий Пирсона неприменим. В табл. {{ table }} законы сравниваются по наибольшему логарифму правдоподобия: чем он больше, тем лучше, хотя второй параметр всегда немного его повышает."
    uk: "До незавершених наробітків критерій Пірсона незастосовний. У табл. {{ table }} закони порівняно за найбільшим логарифмом правдоподібності: що він більший, то краще, хоча другий параметр завжди трохи його підвищує."
choose:
  normal:
    en: The coefficient of variation is below 0.33. So narrow a spread is typical of wear, and we try the normal law.
    ru: Коэффициент вариации меньше 0,33. Такой малый разброс типичен для износовых отказов, поэтому предполагаем нормальный закон.
    uk: Коефіцієнт варіації менший за 0,33. Такий малий розкид типовий для відмов через зношування, тому припускаємо нормальний закон.
  exponential:
    en: The coefficient of variation lies between 0.9 and 1.1, and that of the exponential law is exactly 1, so we try that law.
    ru: Коэффициент вариации лежит между 0,9 и 1,1, а у экспоненциального закона он равен единице, поэтому предполагаем этот закон.
    uk: Коефіцієнт варіації лежить між 0,9 і 1,1, а для експоненційного закону він дорівнює одиниці, тому припускаємо цей закон.
  weibull:
    en: The coefficient of variation suits neither the normal law (below 0.33) nor the exponential (0.9 to 1.1), so we try the Weibull law, which allows any spread.
    ru: Коэффициент вариации не подходит ни нормальному закону (меньше 0,33), ни экспоненциальному (от 0,9 до 1,1), поэтому предполагаем закон Вейбулла, который допускает любой разброс.
    uk: Коефіцієнт варіації не відповідає ні нормальному закону (менше за 0,33), ні експоненційному (від 0,9 до 1,1), тому припускаємо закон Вейбулла, який допускає будь-який розкид.
by_likelihood:
  lead:
    en: "Take the parameters under which the observed data are most probable. Each failure counts with its density{% if suspended %}, and each item that did not fail with its reliability{% endif %}:"
    ru: "Выбираем параметры, при которых полученные данные наиболее вероятны. Каждый отказ входит в функцию правдоподобия своей плотностью{% if suspended %}, а каждое неотказавшее изделие — вероятностью безотказной работы{% endif %}:"
    uk: "Обираємо параметри, за яких отримані дані найімовірніші. Кожна відмова входить до функції правдоподібності своєю щільністю{% if suspended %}, а кожен виріб, що не відмовив, — імовірністю безвідмовної роботи{% endif %}:"
  numerical:
    en: "The maximum has no closed form here, and is found numerically:"
    ru: "Формулы для точки максимума здесь нет, поэтому находим её численно:"
    uk: "Формули для точки максимуму тут немає, тому знаходимо її чисельно:"
too_few:
  en: the sample is too small for the test
  ru: выборка слишком мала для проверки
  uk: вибірка замала для перевірки
below_zero:
  en: The fitted normal law puts {{ share | percent }} of its lives below zero, so it is a poor model of a life.
  ru: Подобранный нормальный закон даёт {{ share | percent }} отрицательных наработок, поэтому как модель наработки он плох.
  uk: Дібраний нормальний закон дає {{ share | percent }} від’ємних наробітків, тому як модель наробітку він поганий.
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
    en: The thin intervals were not joined before the test.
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
    en: the sample is constant (every time is {{ value }}), so no law can be fitted; give times that differ.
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
    en: "only maximum likelihood can use suspensions; add “method: mle” and name the law."
    ru: "незавершённые наработки учитывает только метод максимального правдоподобия; добавьте «method: mle» и укажите law."
    uk: "незавершені наробітки враховує лише метод максимальної правдоподібності; додайте «method: mle» і вкажіть law."
  zero:
    en: "the sample holds a time of zero, whose logarithm the likelihood of this law ({{ name }}) would need; remove the zeros or write “method: moments”."
    ru: "в выборке есть нулевая наработка, а в правдоподобие этого закона ({{ name }}) входит её логарифм; уберите нули или укажите «method: moments»."
    uk: "у вибірці є нульовий наробіток, а до правдоподібності цього закону ({{ name }}) входить його логарифм; приберіть нулі або вкажіть «method: moments»."
  no_convergence:
    en: "the fit ({{ name }}) does not converge: the failures are too few, or spread too little or too much. Add data or choose another law."
    ru: "подбор ({{ name }}) не сходится: отказов слишком мало либо их разброс слишком мал или велик. Добавьте данные или выберите другой закон."
    uk: "добір ({{ name }}) не збігається: відмов замало або їхній розкид замалий чи завеликий. Додайте дані або виберіть інший закон."
