title: {en: Reliability of a system, ru: Безотказность системы, uk: Безвідмовність системи}
about:
  en: Reliability, density, hazard rate and MTTF of any nesting of series, parallel, k-out-of-n, standby, shared spares, paths and networks.
  ru: "Показатели безотказности любой структуры: последовательной, параллельной, «k из n», с замещением, со скользящим резервом, заданной путями или сетью."
  uk: "Показники безвідмовності будь-якої структури: послідовної, паралельної, «k із n», із заміщенням, із ковзним резервом, заданої шляхами чи мережею."
statement:
  en: A non-repairable system has the reliability block diagram shown.
  ru: Невосстанавливаемая система задана структурной схемой надёжности.
  uk: Невідновлювану систему задано структурною схемою надійності.
answers:
  hypotheses: {en: probabilities of the hypotheses, ru: вероятности гипотез, uk: імовірності гіпотез}
  conditional: {en: conditional reliabilities, ru: условные вероятности безотказной работы, uk: умовні ймовірності безвідмовної роботи}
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
