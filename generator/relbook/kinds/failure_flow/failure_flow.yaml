title: {en: Failure intensity of a fleet, ru: Поток отказов парка машин, uk: Потік відмов парку машин}
about:
  en: "The failure intensity of a fleet period by period, its reliability and availability, and a test of the exponential distribution."
  ru: "Параметр потока отказов парка по периодам, безотказность и готовность, проверка экспоненциального закона."
  uk: "Параметр потоку відмов парку за періодами, безвідмовність і готовність, перевірка експоненційного закону."
statement:
  en: A fleet of identical machines was observed over several periods. Each machine was repaired after every failure and returned to service.
  ru: За парком однотипных машин наблюдали в течение нескольких периодов. После каждого отказа машину восстанавливали и снова вводили в работу.
  uk: За парком однотипних машин спостерігали протягом кількох періодів. Після кожної відмови машину відновлювали і знову вводили в роботу.
inputs:
  items: {en: number of machines, ru: число машин, uk: кількість машин}
  periods: {en: operating time of a machine in the period, ru: наработка одной машины за период, uk: наробіток однієї машини за період}
  failures: {en: failures of the fleet in the period, ru: число отказов парка за период, uk: кількість відмов парку за період}
  at: {en: mission time, ru: заданная наработка, uk: заданий наробіток}
  repair_total: {en: total repair time, ru: суммарное время восстановления, uk: сумарний час відновлення}
  times: {en: times between failures, ru: наработки между отказами, uk: наробітки між відмовами}
  bins: {en: number of intervals, ru: число интервалов, uk: кількість інтервалів}
answers:
  flow: {en: failure intensity, ru: параметр потока отказов, uk: параметр потоку відмов}
  mean_flow: {en: mean failure intensity, ru: средний параметр потока отказов, uk: середній параметр потоку відмов}
  fit: {en: test of the exponential distribution, ru: проверка экспоненциального закона, uk: перевірка експоненційного закону}
  exponential: {en: agreement with the exponential distribution, ru: согласие с экспоненциальным законом, uk: узгодженість з експоненційним законом}
columns:
  period: {en: Period $i$, ru: Период $i$, uk: Період $i$}
  periods: {en: Operating time $\Delta t_i$, ru: Наработка $\Delta t_i$, uk: Наробіток $\Delta t_i$}
  failures: {en: Failures $r_i$, ru: Число отказов $r_i$, uk: Кількість відмов $r_i$}
  mean: {en: mean, ru: среднее, uk: середнє}
captions:
  data: {en: Records of the fleet, ru: Результаты наблюдений за парком, uk: Результати спостережень за парком}
  flow: {en: Failure intensity in each period, ru: Параметр потока отказов по периодам, uk: Параметр потоку відмов за періодами}
  reliability: {en: Reliability of a machine, ru: Вероятность безотказной работы машины, uk: Імовірність безвідмовної роботи машини}
steady:
  en: "The machines are identical, and their failures come one at a time, independently and at a constant mean rate: a homogeneous Poisson process."
  ru: "Машины однотипны, а поток их отказов простейший: отказы возникают по одному, независимо и с постоянной средней частотой."
  uk: "Машини однотипні, а потік їхніх відмов найпростіший: відмови виникають по одній, незалежно та зі сталою середньою частотою."
find:
  flow:
    en: "The failure intensity is the number of failures per machine per unit of operating time (Table {{ table }}):"
    ru: "Параметр потока отказов показывает, сколько отказов приходится на одну машину в единицу наработки (табл. {{ table }}):"
    uk: "Параметр потоку відмов показує, скільки відмов припадає на одну машину за одиницю наробітку (табл. {{ table }}):"
  mean_flow:
    en: "Average it over the $K$ periods{% if figure %}, and plot the values with their mean (Figure {{ figure }}){% endif %}:"
    ru: "Усредняем его по $K$ периодам{% if figure %} и строим график (рис. {{ figure }}){% endif %}:"
    uk: "Усереднюємо його за $K$ періодами{% if figure %} й будуємо графік (рис. {{ figure }}){% endif %}:"
  unreliability:
    en: "In a homogeneous Poisson process the time between failures is exponential{% if figure %} (Figure {{ figure }}){% endif %}, so the probability of at least one failure within a given time is"
    ru: "В простейшем потоке наработка между отказами распределена экспоненциально{% if figure %} (рис. {{ figure }}){% endif %}. Находим вероятность хотя бы одного отказа за заданную наработку:"
    uk: "У найпростішому потоці наробіток між відмовами розподілений експоненційно{% if figure %} (рис. {{ figure }}){% endif %}. Знаходимо ймовірність хоча б однієї відмови за заданий наробіток:"
  reliability:
    en: "In a homogeneous Poisson process the time between failures is exponential; Figure {{ figure }} shows the reliability."
    ru: "В простейшем потоке наработка между отказами распределена экспоненциально; вероятность безотказной работы показана на рис. {{ figure }}."
    uk: "У найпростішому потоці наробіток між відмовами розподілений експоненційно; імовірність безвідмовної роботи показано на рис. {{ figure }}."
  mtbf:
    en: "When the intensity is constant, the mean time between failures is its reciprocal:"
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
    en: "Availability is the fraction of an average cycle of operation and repair for which a machine is up:"
    ru: "Коэффициент готовности равен доле работы в среднем цикле «работа — восстановление»:"
    uk: "Коефіцієнт готовності дорівнює частці роботи в середньому циклі «робота — відновлення»:"
  other_mtbf:
    en: "As a check, the mean intensity gives a second estimate, which {% if differ %}differs markedly from{% else %}is close to{% endif %} the first:"
    ru: "Для проверки находим вторую оценку — по среднему параметру потока. Она {% if differ %}заметно отличается от первой{% else %}близка к первой{% endif %}:"
    uk: "Для перевірки знаходимо другу оцінку — за середнім параметром потоку. Вона {% if differ %}помітно відрізняється від першої{% else %}близька до першої{% endif %}:"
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
    en: with no failure there is no intensity to estimate; give at least one.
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
    en: test of the exponential distribution, holding the answers of the kind fit
    ru: проверка экспоненциального закона с теми же ответами, что у типа fit
    uk: перевірка експоненційного закону з тими самими відповідями, що й у типу fit
trend:
  halves:
    en: "To test for a trend, split the record after period {{ half }}. The first part has {{ early | equation }} failures in {{ early_time | equation }}, and the second has {{ late | equation }} in {{ late_time | equation }}. Compare them at the significance level {{ level }}:"
    ru: "Чтобы проверить, установился ли поток, делим наблюдения на две части: по период {{ half }} включительно ({{ early | equation }}; {{ early_time | equation }}) и после него ({{ late | equation }}; {{ late_time | equation }}). Сравниваем их при уровне значимости {{ level }}:"
    uk: "Щоб перевірити, чи потік усталений, ділимо спостереження на дві частини: до періоду {{ half }} включно ({{ early | equation }}; {{ early_time | equation }}) і після нього ({{ late | equation }}; {{ late_time | equation }}). Порівнюємо їх за рівня значущості {{ level }}:"
  none:
    en: "Chance can explain the difference, so there is no sign of a trend and the intensity may be taken as constant:"
    ru: "Различие можно объяснить случайностью: ни роста, ни спада не обнаружено, и поток считаем установившимся:"
    uk: "Відмінність можна пояснити випадковістю: ні зростання, ні спаду не виявлено, тож потік вважаємо усталеним:"
  rising:
    en: "Failures are significantly more frequent in the second part, so the intensity is rising, as it does in wear-out:"
    ru: "Во второй части отказы значимо чаще, то есть поток не установился: его параметр растёт, как при старении:"
    uk: "У другій частині відмови значущо частіші, тобто потік не усталений: його параметр зростає, як під час старіння:"
  falling:
    en: "Failures are significantly less frequent in the second part, so the intensity is falling, as it does while early failures are weeded out:"
    ru: "Во второй части отказы значимо реже, то есть поток не установился: его параметр убывает, как при приработке:"
    uk: "У другій частині відмови значущо рідші, тобто потік не усталений: його параметр спадає, як під час припрацювання:"
  unknown:
    en: "There are too few periods or failures to tell whether the intensity is constant, so that remains an assumption."
    ru: "Периодов или отказов слишком мало, чтобы проверить, установился ли поток; это остаётся допущением."
    uk: "Періодів або відмов замало, щоб перевірити, чи потік усталений; це залишається припущенням."
warnings:
  trend:
    en: "The failure intensity {% if rising %}rises{% else %}falls{% endif %} over the record, so these figures are only averages over it and should not be used to forecast."
    ru: "За время наблюдений параметр потока отказов {% if rising %}растёт{% else %}убывает{% endif %}, поэтому найденные показатели — лишь средние за это время и для прогноза не годятся."
    uk: "За час спостережень параметр потоку відмов {% if rising %}зростає{% else %}спадає{% endif %}, тому знайдені показники — лише середні за цей час і для прогнозу непридатні."
  not_exponential:
    en: "The test rejects the exponential distribution, so the probabilities of failure that rest on it are only rough."
    ru: "Экспоненциальный закон отвергнут, поэтому найденные по нему вероятности отказа лишь ориентировочны."
    uk: "Експоненційний закон відхилено, тому знайдені за ним імовірності відмови лише орієнтовні."
  two_mtbfs:
    en: "The records give two different MTBFs: {{ by_times }} from the times between failures and {{ by_flow }} from the failure intensity. Availability is found from the first, and the probability of failure from the second. Check that both records cover the same machines and the same period."
    ru: "Данные дают две разные наработки на отказ: {{ by_times }} по выборке и {{ by_flow }} по параметру потока. Коэффициент готовности находят по первой, а вероятность отказа — по второй. Следует проверить, к одним ли машинам и одному ли сроку относятся записи."
    uk: "Дані дають два різні середні наробітки між відмовами: {{ by_times }} за вибіркою та {{ by_flow }} за параметром потоку. Коефіцієнт готовності знаходять за першим, а ймовірність відмови — за другим. Слід перевірити, чи записи стосуються тих самих машин і того самого часу."
