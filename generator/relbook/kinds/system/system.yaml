title: {en: Reliability of a system, ru: Безотказность системы, uk: Безвідмовність системи}
about:
  en: Reliability, density, failure rate and mean life of any nesting of series, parallel, k-of-n, standby, sliding spares, paths and networks.
  ru: "Показатели безотказности любой структуры: последовательной, параллельной, «k из n», с замещением, со скользящим резервом, заданной путями или сетью."
  uk: "Показники безвідмовності будь-якої структури: послідовної, паралельної, «k із n», із заміщенням, із ковзним резервом, заданої шляхами чи мережею."
statement:
  en: A non-repairable system has the reliability block diagram shown.
  ru: Невосстанавливаемая система задана структурной схемой надёжности.
  uk: Невідновлювану систему задано структурною схемою надійності.
answers:
  hypotheses: {en: probabilities of the hypotheses, ru: вероятности гипотез, uk: імовірності гіпотез}
  conditional: {en: reliability under each hypothesis, ru: условные вероятности безотказной работы, uk: умовні ймовірності безвідмовної роботи}
rate_from_reliability:
  en: 'Blocks of constant rate in series make a system of constant rate. It follows from $\reliability = e^{-\lambda t}$:'
  ru: 'Интенсивности отказов блоков постоянны, поэтому постоянна и интенсивность отказов последовательной системы. Находим её из равенства $\reliability = e^{-\lambda t}$:'
  uk: 'Інтенсивності відмов блоків сталі, тому стала й інтенсивність відмов послідовної системи. Знаходимо її з рівності $\reliability = e^{-\lambda t}$:'
density_of_exponential:
  en: "The failure density is the failure rate times the reliability:"
  ru: "Плотность распределения отказов равна произведению интенсивности на вероятность безотказной работы:"
  uk: "Щільність розподілу відмов дорівнює добутку інтенсивності на ймовірність безвідмовної роботи:"
density:
  en: "The failure density is the speed at which the reliability falls:"
  ru: "Плотность распределения отказов — это скорость убывания вероятности безотказной работы:"
  uk: "Щільність розподілу відмов — це швидкість спадання ймовірності безвідмовної роботи:"
failure_rate:
  en: "The system’s failure rate changes with time. At the required moment it is the density over the reliability:"
  ru: "Интенсивность отказов системы меняется со временем. В заданный момент она равна отношению плотности к вероятности безотказной работы:"
  uk: "Інтенсивність відмов системи змінюється з часом. У заданий момент вона дорівнює відношенню щільності до ймовірності безвідмовної роботи:"
surely_failed:
  en: the system has surely failed by then
  ru: к этому моменту система заведомо отказала
  uk: до цього моменту система вже достовірно відмовила
mean:
  constant:
    en: "With a constant failure rate, the mean life is its reciprocal:"
    ru: "При постоянной интенсивности отказов средняя наработка обратна ей:"
    uk: "За сталої інтенсивності відмов середній наробіток обернений до неї:"
  element:
    en: "The mean life is that of the one element:"
    ru: "Средняя наработка та же, что у единственного элемента:"
    uk: "Середній наробіток той самий, що в єдиного елемента:"
  stages:
    en: 'While $i$ like blocks work, the next failure comes after $1/(i\lambda)$ on average. The mean life is the sum of these stages:'
    ru: 'Пока работают $i$ одинаковых блоков, очередной отказ наступает в среднем через $1/(i\lambda)$. Средняя наработка равна сумме длительностей таких этапов:'
    uk: 'Поки працюють $i$ однакових блоків, чергова відмова настає в середньому через $1/(i\lambda)$. Середній наробіток дорівнює сумі тривалостей таких етапів:'
  pair:
    en: 'Integrating $\reliability(t)$ of the pair gives the two mean lives, less the time for which both work:'
    ru: 'Интегрируя $\reliability(t)$ пары, получаем сумму двух средних наработок без времени, когда работают оба блока:'
    uk: 'Інтегруючи $\reliability(t)$ пари, отримуємо суму двох середніх наробітків без часу, коли працюють обидва блоки:'
  in_turn:
    en: "The blocks work one after another, so their mean lives add up, each counted with the probability that its turn comes:"
    ru: "Блоки работают один за другим, поэтому их средние наработки складываются, каждая — с вероятностью того, что до блока дойдёт очередь:"
    uk: "Блоки працюють один за одним, тому їхні середні наробітки додаються, кожен — з імовірністю того, що до блока дійде черга:"
  warm:
    en: "Each stage ends when the working block or any waiting spare fails. The mean life is the sum of the stages’ mean lengths:"
    ru: "Каждый этап заканчивается отказом рабочего блока или любого из резервных. Средняя наработка равна сумме средних длительностей этапов:"
    uk: "Кожен етап закінчується відмовою робочого блока або будь-якого з резервних. Середній наробіток дорівнює сумі середніх тривалостей етапів:"
  sliding:
    en: "The system outlasts as many failures as it has spares, and stops at the next. They come at the joint rate of the working blocks:"
    ru: "Система выдерживает столько отказов, сколько в ней резервных блоков, и останавливается на следующем. Отказы идут с суммарной интенсивностью рабочих блоков:"
    uk: "Система витримує стільки відмов, скільки в ній резервних блоків, і зупиняється на наступній. Відмови йдуть із сумарною інтенсивністю робочих блоків:"
  integral:
    en: "The mean life is the area under the system’s reliability curve, which is integrated numerically:"
    ru: "Средняя наработка равна площади под кривой безотказности системы; интеграл берём численно:"
    uk: "Середній наробіток дорівнює площі під кривою безвідмовності системи; інтеграл беремо чисельно:"
plot:
  en: Figure {{ figure }} shows how the reliability falls with time.
  ru: На рис. {{ figure }} показано, как вероятность безотказной работы убывает со временем.
  uk: На рис. {{ figure }} показано, як імовірність безвідмовної роботи спадає з часом.
