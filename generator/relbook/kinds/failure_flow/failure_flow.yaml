title: {en: Failure flow of a fleet, ru: Поток отказов парка машин, uk: Потік відмов парку машин}
about:
  en: The failure flow of a fleet period by period, its reliability and availability, and a test of the exponential law.
  ru: Параметр потока отказов парка по периодам, безотказность и готовность, проверка экспоненциального закона.
  uk: Параметр потоку відмов парку за періодами, безвідмовність і готовність, перевірка експоненційного закону.
statement:
  en: A fleet of like machines was observed over several periods. Each machine was repaired after every failure and returned to service.
  ru: За парком однотипных машин наблюдали в течение нескольких периодов. После каждого отказа машину восстанавливали и снова вводили в работу.
  uk: За парком однотипних машин спостерігали протягом кількох періодів. Після кожної відмови машину відновлювали і знову вводили в роботу.
inputs:
  items: {en: number of machines, ru: число машин, uk: кількість машин}
  periods: {en: running time of a machine in the period, ru: наработка одной машины за период, uk: наробіток однієї машини за період}
  failures: {en: failures of the fleet in the period, ru: число отказов парка за период, uk: кількість відмов парку за період}
  at: {en: required running time, ru: заданная наработка, uk: заданий наробіток}
  repair_total: {en: total repair time, ru: суммарное время восстановления, uk: сумарний час відновлення}
  times: {en: times between failures, ru: наработки между отказами, uk: наробітки між відмовами}
  bins: {en: number of intervals, ru: число интервалов, uk: кількість інтервалів}
answers:
  flow: {en: failure intensity, ru: параметр потока отказов, uk: параметр потоку відмов}
  mean_flow: {en: mean failure intensity, ru: средний параметр потока отказов, uk: середній параметр потоку відмов}
  fit: {en: test of the exponential law, ru: проверка экспоненциального закона, uk: перевірка експоненційного закону}
  exponential: {en: agreement with the exponential law, ru: согласие с экспоненциальным законом, uk: узгодженість з експоненційним законом}
columns:
  period: {en: Period $i$, ru: Период $i$, uk: Період $i$}
  periods: {en: Running time $\Delta t_i$, ru: Наработка $\Delta t_i$, uk: Наробіток $\Delta t_i$}
  failures: {en: Failures $r_i$, ru: Число отказов $r_i$, uk: Кількість відмов $r_i$}
  mean: {en: mean, ru: среднее, uk: середнє}
captions:
  data: {en: Records of the fleet, ru: Результаты наблюдений за парком, uk: Результати спостережень за парком}
  flow: {en: Failure intensity in each period, ru: Параметр потока отказов по периодам, uk: Параметр потоку відмов за періодами}
  reliability: {en: Reliability of a machine, ru: Вероятность безотказной работы машины, uk: Імовірність безвідмовної роботи машини}
steady:
  en: "The machines are alike, and their failure flow is simple: failures come one at a time, independently, at a steady mean rate."
  ru: "Машины однотипны, а поток их отказов простейший: отказы возникают по одному, независимо и с постоянной средней частотой."
  uk: "Машини однотипні, а потік їхніх відмов найпростіший: відмови виникають по одній, незалежно та зі сталою середньою частотою."
find:
  flow:
    en: "The failure intensity is the number of failures per machine per unit of running time (Table {{ table }}):"
    ru: "Параметр потока отказов показывает, сколько отказов приходится на одну машину в единицу наработки (табл. {{ table }}):"
    uk: "Параметр потоку відмов показує, скільки відмов припадає на одну машину за одиницю наробітку (табл. {{ table }}):"
  mean_flow:
    en: "Average it over the $K$ periods. The flow may be taken as steady if it scatters about this mean with no trend (Figure {{ figure }}):"
    ru: "Усредняем его по $K$ периодам. Поток можно считать установившимся, если значения колеблются около среднего без явного роста или спада (рис. {{ figure }}):"
    uk: "Усереднюємо його за $K$ періодами. Потік можна вважати усталеним, якщо значення коливаються біля середнього без явного зростання чи спаду (рис. {{ figure }}):"
  unreliability:
    en: "In a simple flow the time between failures is exponential (Figure {{ figure }}), so the probability of at least one failure within the required time is"
    ru: "В простейшем потоке наработка между отказами распределена экспоненциально (рис. {{ figure }}). Находим вероятность хотя бы одного отказа за заданную наработку:"
    uk: "У найпростішому потоці наробіток між відмовами розподілений експоненційно (рис. {{ figure }}). Знаходимо ймовірність хоча б однієї відмови за заданий наробіток:"
  reliability:
    en: In a simple flow the time between failures is exponential; Figure {{ figure }} shows the reliability.
    ru: В простейшем потоке наработка между отказами распределена экспоненциально; вероятность безотказной работы показана на рис. {{ figure }}.
    uk: У найпростішому потоці наробіток між відмовами розподілений експоненційно; імовірність безвідмовної роботи показано на рис. {{ figure }}.
  mtbf:
    en: "In a steady flow the mean time between failures is the reciprocal of the intensity:"
    ru: "В установившемся потоке средняя наработка на отказ обратна параметру потока:"
    uk: "В усталеному потоці середній наробіток між відмовами обернений до параметра потоку:"
  mtbf_of_sample:
    en: "The mean time between failures is the mean of the sample:"
    ru: "Средней наработкой на отказ служит выборочное среднее:"
    uk: "Середнім наробітком між відмовами є вибіркове середнє:"
  mttr:
    en: "Each failure needs one repair, so the total repair time is divided by the total number of failures:"
    ru: "Каждый отказ требует одного восстановления, поэтому суммарное время делим на общее число отказов:"
    uk: "Кожна відмова потребує одного відновлення, тому сумарний час ділимо на загальну кількість відмов:"
  availability:
    en: "Availability is the share of the mean cycle of work and repair for which a machine is up:"
    ru: "Коэффициент готовности равен доле работы в среднем цикле «работа — восстановление»:"
    uk: "Коефіцієнт готовності дорівнює частці роботи в середньому циклі «робота — відновлення»:"
slips:
  whole_fleet:
    en: The failures were not divided by the number of machines.
    ru: Число отказов не разделено на число машин.
    uk: Кількість відмов не поділено на кількість машин.
  linear:
    en: This is the expected number of failures $\bar\omega t$; it approximates the probability only while it is small.
    ru: Найдено ожидаемое число отказов $\bar\omega t$; оно близко к вероятности, только пока мало.
    uk: Знайдено очікувану кількість відмов $\bar\omega t$; вона близька до ймовірності, лише доки мала.
  by_items:
    en: The repair time was divided by the number of machines instead of the number of failures.
    ru: Время восстановления разделено на число машин вместо числа отказов.
    uk: Час відновлення поділено на кількість машин замість кількості відмов.
errors:
  nothing_failed:
    en: with no failure there is no flow; give at least one.
    ru: без единого отказа потока нет; укажите хотя бы один отказ.
    uk: без жодної відмови потоку немає; вкажіть хоча б одну відмову.
  bins_alone:
    en: bins groups the times between failures; add times or remove bins.
    ru: bins задаёт группировку наработок между отказами; добавьте times или уберите bins.
    uk: bins задає групування наробітків між відмовами; додайте times або приберіть bins.
  too_long:
    en: there are more than {{ most }} periods; join them into longer ones.
    ru: периодов больше {{ most }}; объедините их в более длинные.
    uk: періодів більше ніж {{ most }}; об’єднайте їх у довші.
meanings:
  fit:
    en: test of the exponential law, holding the answers of the kind fit
    ru: проверка экспоненциального закона с теми же ответами, что у типа fit
    uk: перевірка експоненційного закону з тими самими відповідями, що й у типу fit
