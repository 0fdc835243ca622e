title: {en: Reliability of a system, ru: Безотказность системы, uk: Безвідмовність системи}
about:
  en: Reliability, hazard rate, MTTF, gamma-percent life, minimal paths and cuts and importance for any nesting of series, parallel, k-out-of-n, standby, shared spares, paths and networks.
  ru: "Показатели безотказности, минимальные пути и сечения, значимость элементов для любой структуры: последовательной, параллельной, «k из n», с замещением, со скользящим резервом, заданной путями или сетью."
  uk: "Показники безвідмовності, мінімальні шляхи й перерізи, значущість елементів для будь-якої структури: послідовної, паралельної, «k із n», із заміщенням, із ковзним резервом, заданої шляхами чи мережею."
statement:
  en: A non-repairable system has the reliability block diagram shown.
  ru: Невосстанавливаемая система задана структурной схемой надёжности.
  uk: Невідновлювану систему задано структурною схемою надійності.
answers:
  hypotheses: {en: probabilities of the hypotheses, ru: вероятности гипотез, uk: імовірності гіпотез}
  conditional: {en: conditional reliabilities, ru: условные вероятности безотказной работы, uk: умовні ймовірності безвідмовної роботи}
  birnbaum: {en: Birnbaum importance of the elements, ru: значимость элементов по Бирнбауму, uk: значущість елементів за Бірнбаумом}
  path_sets: {en: minimal path sets, ru: минимальные пути, uk: мінімальні шляхи}
  cut_sets: {en: minimal cut sets, ru: минимальные сечения, uk: мінімальні перерізи}
  lower_bound: {en: lower bound on the reliability, ru: нижняя граница вероятности безотказной работы, uk: нижня межа ймовірності безвідмовної роботи}
  upper_bound: {en: upper bound on the reliability, ru: верхняя граница вероятности безотказной работы, uk: верхня межа ймовірності безвідмовної роботи}
rate_from_reliability:
  en: 'A series system of elements with constant failure rates has a constant failure rate itself. Solve $\reliability = e^{-\lambda t}$ for it:'
  ru: 'Интенсивности отказов элементов постоянны, поэтому постоянна и интенсивность отказов последовательной системы. Находим её из равенства $\reliability = e^{-\lambda t}$:'
  uk: 'Інтенсивності відмов елементів сталі, тому стала й інтенсивність відмов послідовної системи. Знаходимо її з рівності $\reliability = e^{-\lambda t}$:'
expanded:
  en: 'To write the system’s reliability as a function of time, substitute the exponential reliability of each element and multiply out:'
  ru: 'Подставляем для каждого элемента экспоненту и раскрываем скобки. Получаем вероятность безотказной работы системы как функцию наработки:'
  uk: 'Підставляємо для кожного елемента експоненту й розкриваємо дужки. Отримуємо ймовірність безвідмовної роботи системи як функцію наробітку:'
density_of_exponential:
  en: "The failure density is the failure rate times the reliability:"
  ru: "Плотность распределения отказов равна произведению интенсивности на вероятность безотказной работы:"
  uk: "Щільність розподілу відмов дорівнює добутку інтенсивності на ймовірність безвідмовної роботи:"
density:
  en: "The failure density is the rate at which the reliability falls:"
  ru: "Плотность распределения отказов — это скорость убывания вероятности безотказной работы:"
  uk: "Щільність розподілу відмов — це швидкість спадання ймовірності безвідмовної роботи:"
density_by_terms:
  en: 'The failure density is $-d\reliability/dt$. Differentiating term by term gives'
  ru: 'Плотность распределения отказов равна $-d\reliability/dt$. Дифференцируя почленно, получаем'
  uk: 'Щільність розподілу відмов дорівнює $-d\reliability/dt$. Диференціюючи почленно, отримуємо'
failure_rate:
  en: "The system’s hazard rate changes with time. At the required time it is the density divided by the reliability:"
  ru: "Интенсивность отказов системы меняется со временем. В заданный момент она равна отношению плотности к вероятности безотказной работы:"
  uk: "Інтенсивність відмов системи змінюється з часом. У заданий момент вона дорівнює відношенню щільності до ймовірності безвідмовної роботи:"
hazard_rate: {en: hazard rate, ru: интенсивность отказов, uk: інтенсивність відмов}
at_a_pole:
  en: this time is the shift of a distribution with a shape parameter below 1, whose density is unbounded there
  ru: эта наработка равна сдвигу закона с параметром формы меньше 1, плотность которого в этой точке не ограничена
  uk: цей наробіток дорівнює зсуву закону з параметром форми, меншим за 1, щільність якого в цій точці не обмежена
surely_failed:
  en: the system has surely failed by then
  ru: к этому моменту система заведомо отказала
  uk: до цього моменту система вже достовірно відмовила
mean:
  constant:
    en: "The MTTF is the reciprocal of the constant failure rate:"
    ru: "При постоянной интенсивности отказов средняя наработка обратна ей:"
    uk: "За сталої інтенсивності відмов середній наробіток обернений до неї:"
  element:
    en: "The MTTF is that of the one element:"
    ru: "Средняя наработка та же, что у единственного элемента:"
    uk: "Середній наробіток той самий, що в єдиного елемента:"
  stages:
    en: 'While $i$ identical units are working, the mean time to the next failure is $1/(i\lambda)$. The MTTF is the sum over these stages:'
    ru: 'Пока работают $i$ одинаковых элементов, очередной отказ наступает в среднем через $1/(i\lambda)$. Средняя наработка равна сумме длительностей таких этапов:'
    uk: 'Поки працюють $i$ однакових елементів, чергова відмова настає в середньому через $1/(i\lambda)$. Середній наробіток дорівнює сумі тривалостей таких етапів:'
  pair:
    en: 'Integrating $\reliability(t)$ for the pair gives the sum of the two MTTFs, less the mean time for which both work:'
    ru: 'Интегрируя $\reliability(t)$ пары, получаем сумму двух средних наработок за вычетом среднего времени их совместной работы:'
    uk: 'Інтегруючи $\reliability(t)$ пари, отримуємо суму двох середніх наробітків мінус середній час їхньої спільної роботи:'
  in_turn:
    en: "The units operate one after another, so their MTTFs add up{% if switch %}, each weighted by the probability that it is switched in{% endif %}:"
    ru: "Элементы работают по очереди, поэтому средние наработки складываются{% if switch %}, каждая — с вероятностью того, что нужные переключения удадутся{% endif %}:"
    uk: "Елементи працюють по черзі, тому середні наробітки додаються{% if switch %}, кожен — з імовірністю того, що потрібні перемикання вдадуться{% endif %}:"
  warm:
    en: "Each stage ends when the operating unit or any spare fails. The MTTF is the sum of the mean durations of the stages:"
    ru: "Каждый этап заканчивается отказом основного элемента или любого из резервных. Средняя наработка равна сумме средних длительностей этапов:"
    uk: "Кожен етап закінчується відмовою основного елемента або будь-якого з резервних. Середній наробіток дорівнює сумі середніх тривалостей етапів:"
  sliding:
    en: "Operation survives as many failures as there are spares, and ends at the next. Failures occur at the combined rate of the operating units:"
    ru: "Резерв покрывает столько отказов, сколько в нём элементов, а следующий прекращает работу. Отказы идут с суммарной интенсивностью основных элементов:"
    uk: "Резерв покриває стільки відмов, скільки в ньому елементів, а наступна припиняє роботу. Відмови настають із сумарною інтенсивністю основних елементів:"
  of_group:
    en: "First find the MTTF of group {{ name }}. {{ reason }}"
    ru: "Сначала находим среднюю наработку группы {{ name }}. {{ reason }}"
    uk: "Спочатку знаходимо середній наробіток групи {{ name }}. {{ reason }}"
  by_terms:
    en: 'The MTTF is the integral of $\reliability(t)$ from 0 to $\infty$. A term $e^{-at}$ contributes $1/a${% if powers %}, and $t^k e^{-at}$ contributes $k!/a^{k+1}${% endif %}:'
    ru: 'Средняя наработка равна интегралу $\reliability(t)$ от 0 до $\infty$. Слагаемое $e^{-at}$ даёт $1/a${% if powers %}, а $t^k e^{-at}$ даёт $k!/a^{k+1}${% endif %}:'
    uk: 'Середній наробіток дорівнює інтегралу $\reliability(t)$ від 0 до $\infty$. Доданок $e^{-at}$ дає $1/a${% if powers %}, а $t^k e^{-at}$ дає $k!/a^{k+1}${% endif %}:'
  integral:
    en: "The MTTF is the area under the system’s reliability curve. Integrating numerically gives"
    ru: "Средняя наработка равна площади под кривой безотказности системы. Интегрируя численно, получаем"
    uk: "Середній наробіток дорівнює площі під кривою безвідмовності системи. Інтегруючи чисельно, отримуємо"
plot:
  en: Figure {{ figure }} shows how the reliability falls with time.
  ru: На рис. {{ figure }} показано, как вероятность безотказной работы убывает со временем.
  uk: На рис. {{ figure }} показано, як імовірність безвідмовної роботи спадає з часом.
inputs:
  gamma: {en: percentage of systems that must survive, ru: "доля систем, которые не должны отказать", uk: "частка систем, які не повинні відмовити"}
  times: {en: operating times, ru: значения наработки, uk: значення наробітку}
  importance:
    en: whether to find the minimal paths and cuts and the importance of each element
    ru: находить ли минимальные пути, сечения и значимость элементов
    uk: чи знаходити мінімальні шляхи, перерізи та значущість елементів
meanings:
  gamma_life: {en: "gamma-percent time to failure, for each gamma", ru: гамма-процентная наработка до отказа для каждого gamma, uk: гамма-відсотковий наробіток до відмови для кожного gamma}
  reliability_at: {en: reliability at each of the times, ru: вероятность безотказной работы для каждого значения times, uk: імовірність безвідмовної роботи для кожного значення times}
times:
  constant:
    en: "The system’s failure rate is constant, so at any time its reliability is exponential:"
    ru: "Интенсивность отказов системы постоянна, поэтому вероятность безотказной работы при любой наработке находим по экспоненциальному закону:"
    uk: "Інтенсивність відмов системи стала, тому ймовірність безвідмовної роботи за будь-якого наробітку знаходимо за експоненційним законом:"
  terms:
    en: 'Substitute the given times into $\reliability(t)$:'
    ru: 'Подставляем в $\reliability(t)$ заданные значения наработки:'
    uk: 'Підставляємо в $\reliability(t)$ задані значення наробітку:'
  parts:
    en: "At each given time, find the {% if works %}reliability{% else %}probability of failure{% endif %} of the parts, and combine them as the diagram shows:"
    ru: "Для каждого значения наработки находим вероятности {% if works %}безотказной работы{% else %}отказа{% endif %} частей системы и объединяем их в соответствии со схемой:"
    uk: "Для кожного значення наробітку знаходимо ймовірності {% if works %}безвідмовної роботи{% else %}відмови{% endif %} частин системи й поєднуємо їх відповідно до схеми:"
  alone:
    en: "Find the system’s reliability at the given times{% if not works %}, by way of its small probability of failure{% endif %}:"
    ru: "Находим вероятность безотказной работы системы при заданных значениях наработки{% if not works %} через малую вероятность отказа{% endif %}:"
    uk: "Знаходимо ймовірність безвідмовної роботи системи за заданих значень наробітку{% if not works %} через малу ймовірність відмови{% endif %}:"
  numerical:
    en: 'This structure has no short formula for $\reliability(t)$. Working it out from the reliabilities of the elements at each given time gives'
    ru: 'Короткой формулы $\reliability(t)$ для этой структуры нет. Рассчитывая её по безотказности элементов при каждом значении наработки, получаем'
    uk: 'Короткої формули $\reliability(t)$ для цієї структури немає. Розраховуючи її за безвідмовністю елементів для кожного значення наробітку, отримуємо'
  table:
    en: Table {{ table }} has the results for all the times.
    ru: Результаты для всех значений наработки приведены в табл. {{ table }}.
    uk: Результати для всіх значень наробітку наведено в табл. {{ table }}.
gamma:
  constant:
    en: 'The gamma-percent time to failure is the root of $\reliability(t) = \gamma/100$. With a constant failure rate $\reliability(t) = e^{-\lambda t}$, so take logarithms:'
    ru: 'Гамма-процентная наработка до отказа — корень уравнения $\reliability(t) = \gamma/100$. При постоянной интенсивности отказов $\reliability(t) = e^{-\lambda t}$; логарифмируя, получаем'
    uk: 'Гамма-відсотковий наробіток до відмови — корінь рівняння $\reliability(t) = \gamma/100$. За сталої інтенсивності відмов $\reliability(t) = e^{-\lambda t}$; логарифмуючи, отримуємо'
  by_law:
    en: 'The gamma-percent time to failure is the root of $\reliability(t) = \gamma/100$. {{ how }}'
    ru: 'Гамма-процентная наработка до отказа — корень уравнения $\reliability(t) = \gamma/100$. {{ how }}'
    uk: 'Гамма-відсотковий наробіток до відмови — корінь рівняння $\reliability(t) = \gamma/100$. {{ how }}'
  branches:
    en: 'The gamma-percent time to failure is the root of $\reliability(t) = \gamma/100$. The system fails when all its identical branches have, so first find the reliability that one branch must have, and then the time at which it falls to that level:'
    ru: 'Гамма-процентная наработка до отказа — корень уравнения $\reliability(t) = \gamma/100$. Система отказывает с отказом всех своих одинаковых ветвей, поэтому находим необходимую вероятность безотказной работы одной ветви, а затем наработку, при которой она снижается до этого уровня:'
    uk: 'Гамма-відсотковий наробіток до відмови — корінь рівняння $\reliability(t) = \gamma/100$. Система відмовляє з відмовою всіх своїх однакових гілок, тому знаходимо потрібну ймовірність безвідмовної роботи однієї гілки, а потім наробіток, за якого вона знижується до цього рівня:'
  nested:
    en: 'The gamma-percent time to failure is the root of $\reliability(t) = \gamma/100$. {% for sort in sorts %}{{ sort }} {% endfor %}Find the reliability that each part must have, and then the time at which it falls to that level{% if how %}. {{ how }}{% else %}:{% endif %}'
    ru: 'Гамма-процентная наработка до отказа — корень уравнения $\reliability(t) = \gamma/100$. {% for sort in sorts %}{{ sort }} {% endfor %}Находим, какой должна быть вероятность безотказной работы одной части, а затем наработку, при которой она снижается до этого уровня{% if how %}. {{ how }}{% else %}:{% endif %}'
    uk: 'Гамма-відсотковий наробіток до відмови — корінь рівняння $\reliability(t) = \gamma/100$. {% for sort in sorts %}{{ sort }} {% endfor %}Знаходимо, якою має бути ймовірність безвідмовної роботи однієї частини, а потім наробіток, за якого вона знижується до цього рівня{% if how %}. {{ how }}{% else %}:{% endif %}'
  series:
    en: "{% if depth %}Each of them{% else %}The system{% endif %} consists of {{ count }} identical parts in series."
    ru: "{% if depth %}Каждая из них{% else %}Система{% endif %} состоит из {{ count | plural('одинаковой части', 'одинаковых частей', 'одинаковых частей') }}, соединённых последовательно."
    uk: "{% if depth %}Кожна з них{% else %}Система{% endif %} складається з {{ count | plural('однакової частини', 'однакових частин', 'однакових частин') }}, з’єднаних послідовно."
  parallel:
    en: "{% if depth %}Each of them{% else %}The system{% endif %} consists of {{ count }} identical parts in parallel."
    ru: "{% if depth %}Каждая из них{% else %}Система{% endif %} состоит из {{ count | plural('одинаковой части', 'одинаковых частей', 'одинаковых частей') }}, соединённых параллельно."
    uk: "{% if depth %}Кожна з них{% else %}Система{% endif %} складається з {{ count | plural('однакової частини', 'однакових частин', 'однакових частин') }}, з’єднаних паралельно."
  numerical:
    en: 'The gamma-percent time to failure is the root of $\reliability(t) = \gamma/100$. The reliability only falls, so take one time at which it is above this level and one at which it is below, and keep halving the interval:'
    ru: 'Гамма-процентная наработка до отказа — корень уравнения $\reliability(t) = \gamma/100$. Вероятность безотказной работы только убывает, поэтому берём две наработки, при которых она выше и ниже этого уровня, и последовательно делим отрезок пополам:'
    uk: 'Гамма-відсотковий наробіток до відмови — корінь рівняння $\reliability(t) = \gamma/100$. Імовірність безвідмовної роботи лише спадає, тому беремо два наробітки, за яких вона вища й нижча за цей рівень, і послідовно ділимо відрізок навпіл:'
  check: {en: "Check by substitution:", ru: "Проверяем подстановкой:", uk: "Перевіряємо підстановкою:"}
  never:
    en: 'Some elements never fail, and the equation $\reliability(t) = \gamma/100$ has no root:'
    ru: 'Некоторые элементы не отказывают, и уравнение $\reliability(t) = \gamma/100$ не имеет корня:'
    uk: 'Деякі елементи не відмовляють, і рівняння $\reliability(t) = \gamma/100$ не має кореня:'
  stays_above: {en: the reliability never falls so low, ru: вероятность безотказной работы не опускается до этого уровня, uk: імовірність безвідмовної роботи не знижується до цього рівня}
  at_once:
    en: 'The reliability is below $\gamma/100$ from the very start, so the gamma-percent time to failure is zero:'
    ru: 'Вероятность безотказной работы с самого начала ниже $\gamma/100$, поэтому гамма-процентная наработка равна нулю:'
    uk: 'Імовірність безвідмовної роботи від самого початку нижча за $\gamma/100$, тому гамма-відсотковий наробіток дорівнює нулю:'
captions:
  times: {en: Reliability at the given times, ru: Вероятность безотказной работы при заданных значениях наработки, uk: Імовірність безвідмовної роботи за заданих значень наробітку}
slips:
  linear_law:
    en: This is $1 - \lambda t$, which is near $e^{-\lambda t}$ only while $\lambda t$ is small.
    ru: Найдено $1 - \lambda t$, а это близко к $e^{-\lambda t}$ лишь при малых $\lambda t$.
    uk: Знайдено $1 - \lambda t$, а це близьке до $e^{-\lambda t}$ лише за малих $\lambda t$.
  shares_swapped:
    en: This is the time by which $\gamma$ per cent of systems have failed; that share must still be working.
    ru: Найдена наработка, к которой $\gamma$ процентов систем откажут, а эта доля должна ещё работать.
    uk: Знайдено наробіток, до якого $\gamma$ відсотків систем відмовлять, а ця частка має ще працювати.
  as_exponential:
    en: The formula $-\meanlife \ln(\gamma/100)$ holds only for a constant failure rate, and this system’s changes with time.
    ru: Формула $-\meanlife \ln(\gamma/100)$ верна лишь при постоянной интенсивности отказов, а у этой системы она меняется со временем.
    uk: Формула $-\meanlife \ln(\gamma/100)$ справджується лише за сталої інтенсивності відмов, а в цієї системи вона змінюється з часом.
errors:
  no_lives:
    en: "this needs the reliability as a function of time, but the elements have only probabilities; add at, the time for which they are given, or give each a rate, mean or law."
    ru: "здесь нужна зависимость безотказности от времени, а у элементов заданы только вероятности; добавьте at — наработку, к которой они относятся, или задайте каждому rate, mean или law."
    uk: "тут потрібна залежність безвідмовності від часу, а для елементів задано лише ймовірності; додайте at — наробіток, якого вони стосуються, або задайте кожному rate, mean чи law."
  too_many_values:
    en: "there are {{ count }} values; give at most {{ most }}."
    ru: "число значений — {{ count }}; оставьте не более {{ most }}."
    uk: "кількість значень — {{ count }}; залиште щонайбільше {{ most }}."
