title: {en: Availability, ru: Коэффициент готовности, uk: Коефіцієнт готовності}
about:
  en: Availability from the mean up and down times, or either time from the other two values; operational availability for a mission; availability over time.
  ru: Коэффициент готовности по средней наработке на отказ и времени восстановления или обратная задача; коэффициент оперативной готовности; функция готовности.
  uk: Коефіцієнт готовності за середнім наробітком між відмовами й часом відновлення або обернена задача; коефіцієнт оперативної готовності; функція готовності.
statement:
  en: An item is repaired after every failure and returned to service.
  ru: После каждого отказа объект восстанавливают и снова вводят в работу.
  uk: Після кожної відмови об’єкт відновлюють і знову вводять у роботу.
inputs:
  mtbf: {en: mean time between failures, ru: средняя наработка на отказ, uk: середній наробіток між відмовами}
  mttr: {en: mean time to repair, ru: среднее время восстановления, uk: середній час відновлення}
  availability: {en: availability, ru: коэффициент готовности, uk: коефіцієнт готовності}
  mission: {en: length of the mission, ru: продолжительность задания, uk: тривалість завдання}
  at: {en: time since the start in working order, ru: время от пуска работоспособного объекта, uk: час від пуску працездатного об’єкта}
required:
  availability: {en: required availability, ru: требуемый коэффициент готовности, uk: потрібний коефіцієнт готовності}
limits:
  mttr:
    en: longest allowable mean time to repair
    ru: наибольшее допустимое среднее время восстановления
    uk: найбільший допустимий середній час відновлення
  mtbf:
    en: shortest allowable mean time between failures
    ru: наименьшая допустимая средняя наработка на отказ
    uk: найменший допустимий середній наробіток між відмовами
answers:
  operational_availability:
    en: operational availability
    ru: коэффициент оперативной готовности
    uk: коефіцієнт оперативної готовності
  availability_at:
    en: point availability
    ru: нестационарный коэффициент готовности
    uk: нестаціонарний коефіцієнт готовності
  mean_availability:
    en: mean availability since the start
    ru: средний коэффициент готовности с момента пуска
    uk: середній коефіцієнт готовності від моменту пуску
in_time:
  no_planned:
    en: Planned downtime is not counted.
    ru: Плановые простои не учитываем.
    uk: Планових простоїв не враховуємо.
  assumed:
    en: The item is up at $t = 0$, and its up times and repair times are exponentially distributed.
    ru: При $t = 0$ объект работоспособен; наработка между отказами и время восстановления распределены экспоненциально.
    uk: За $t = 0$ об’єкт працездатний; наробіток між відмовами й час відновлення мають експоненційний розподіл.
  rates:
    en: "The failure rate and the repair rate are the reciprocals of the mean times. They give the steady-state unavailability $U$:"
    ru: "Интенсивности отказов и восстановления обратны средним временам. По ним находим установившийся коэффициент неготовности $U$:"
    uk: "Інтенсивності відмов і відновлення обернені до середніх тривалостей. За ними знаходимо усталений коефіцієнт неготовності $U$:"
  point:
    en: 'The item leaves the up state at the rate $\lambda$ and returns at the rate $\mu$, so the probability of finding it up obeys $d\availability(t)/dt = -\lambda \availability(t) + \mu (1 - \availability(t))$. The solution with $\availability(0) = 1$ is the steady-state value plus a term that dies away:'
    ru: 'Объект покидает работоспособное состояние с интенсивностью $\lambda$ и возвращается в него с интенсивностью $\mu$, поэтому $d\availability(t)/dt = -\lambda \availability(t) + \mu (1 - \availability(t))$. Решение при $\availability(0) = 1$ складывается из установившегося значения и затухающего слагаемого:'
    uk: 'Об’єкт залишає працездатний стан з інтенсивністю $\lambda$ і повертається до нього з інтенсивністю $\mu$, тому $d\availability(t)/dt = -\lambda \availability(t) + \mu (1 - \availability(t))$. Розв’язок за $\availability(0) = 1$ складається з усталеного значення та згасного доданка:'
  mean:
    en: 'The mean availability is the expected fraction of the time from 0 to $t$ for which the item is up. Integrate $\availability(t)$ over this interval and divide by its length:'
    ru: 'Средний коэффициент готовности — ожидаемая доля времени от 0 до $t$, в течение которой объект работоспособен. Интегрируем $\availability(t)$ по этому интервалу и делим на его длину:'
    uk: 'Середній коефіцієнт готовності — очікувана частка часу від 0 до $t$, протягом якої об’єкт працездатний. Інтегруємо $\availability(t)$ на цьому інтервалі й ділимо на його довжину:'
  table:
    en: Table {{ table }} has the results for all the times.
    ru: Результаты для всех моментов сведены в табл. {{ table }}.
    uk: Результати для всіх моментів зведено в табл. {{ table }}.
  caption: {en: Availability over time, ru: Готовность в разные моменты, uk: Готовність у різні моменти}
  plot:
    en: The steady state is all but reached after three or four time constants $1/(\lambda + \mu)$ (Figure {{ figure }}).
    ru: Режим практически устанавливается за время, в три-четыре раза большее $1/(\lambda + \mu)$ (рис. {{ figure }}).
    uk: Режим практично усталюється за час, утричі-вчетверо більший за $1/(\lambda + \mu)$ (рис. {{ figure }}).
steady_state:
  en: The item has reached the steady state, and planned downtime is not counted.
  ru: Режим эксплуатации считаем установившимся; плановые простои не учитываем.
  uk: Режим експлуатації вважаємо усталеним; планових простоїв не враховуємо.
exponential:
  en: The failure rate is constant, so the time between failures is exponentially distributed.
  ru: Интенсивность отказов постоянна, то есть наработка между отказами распределена экспоненциально.
  uk: Інтенсивність відмов стала, тобто наробіток між відмовами має експоненційний розподіл.
find:
  availability:
    en: "Operation and repair alternate, and the availability is the fraction of the mean cycle for which the item is up:"
    ru: "Эксплуатация состоит из циклов «работа — восстановление». Коэффициент готовности равен доле работы в среднем цикле:"
    uk: "Експлуатація складається з циклів «робота — відновлення». Коефіцієнт готовності дорівнює частці роботи в середньому циклі:"
  mttr:
    en: 'The longer the repairs, the lower the availability $\availability = \mtbf/(\mtbf + \mttr)$. Solving for $\mttr$ therefore gives an upper limit, which may only be rounded down:'
    ru: 'Чем дольше восстановление, тем ниже готовность $\availability = \mtbf/(\mtbf + \mttr)$. Поэтому, выразив $\mttr$, получаем верхнюю границу; округлять её можно только в меньшую сторону:'
    uk: 'Що довше відновлення, то нижча готовність $\availability = \mtbf/(\mtbf + \mttr)$. Тому, виразивши $\mttr$, отримуємо верхню межу; округлювати її можна лише в менший бік:'
  mtbf:
    en: 'The more frequent the failures, the lower the availability $\availability = \mtbf/(\mtbf + \mttr)$. Solving for $\mtbf$ therefore gives a lower limit, which may only be rounded up:'
    ru: 'Чем чаще отказы, тем ниже готовность $\availability = \mtbf/(\mtbf + \mttr)$. Поэтому, выразив $\mtbf$, получаем нижнюю границу; округлять её можно только в большую сторону:'
    uk: 'Що частіші відмови, то нижча готовність $\availability = \mtbf/(\mtbf + \mttr)$. Тому, виразивши $\mtbf$, отримуємо нижню межу; округлювати її можна лише в більший бік:'
  reliability:
    en: "Once started, the item has to run for {{ t }} without failing. With a constant failure rate, the probability of this is"
    ru: "Приступив к заданию, объект должен проработать без отказа {{ t }}. Вероятность этого находим по экспоненциальному закону:"
    uk: "Розпочавши завдання, об’єкт має пропрацювати без відмови {{ t }}. Імовірність цього за сталої інтенсивності відмов дорівнює:"
  operational:
    en: "The mission succeeds if the item is up when called on and then does not fail, so the two probabilities multiply:"
    ru: "Задание будет выполнено, если объект окажется работоспособным в нужный момент и затем не откажет, поэтому вероятности перемножаем:"
    uk: "Завдання буде виконано, якщо об’єкт виявиться працездатним у потрібний момент і потім не відмовить, тому ймовірності перемножуємо:"
slips:
  no_repair_in_cycle:
    en: The cycle was taken to be the up time alone; it also includes the repair.
    ru: За длительность цикла принята только наработка, а в цикл входит и восстановление.
    uk: За тривалість циклу взято лише наробіток, а до циклу входить і відновлення.
  whole_cycle:
    en: This is the whole cycle; the repair time must be taken off it.
    ru: Найдена длительность всего цикла; из неё нужно вычесть время восстановления.
    uk: Знайдено тривалість усього циклу; від неї треба відняти час відновлення.
  no_availability:
    en: This is the reliability over the mission; it must still be multiplied by the availability.
    ru: Найдена вероятность безотказной работы; её нужно ещё умножить на коэффициент готовности.
    uk: Знайдено ймовірність безвідмовної роботи; її треба ще помножити на коефіцієнт готовності.
  steady:
    en: This is the steady-state availability; an item that starts in working order has not yet fallen to it.
    ru: Найдено установившееся значение, а готовность объекта, работоспособного при пуске, до него ещё не снизилась.
    uk: Знайдено усталене значення, а готовність об’єкта, працездатного під час пуску, до нього ще не знизилася.
  no_repair:
    en: This is the probability of no failure at all; an item that has failed and been repaired is up too.
    ru: Найдена вероятность безотказной работы, но работоспособен и объект, который отказал и уже восстановлен.
    uk: Знайдено ймовірність безвідмовної роботи, але працездатним є й об’єкт, який відмовив і вже відновлений.
  point:
    en: This is the availability at the end of the interval, not its mean over the interval.
    ru: Найдена готовность в конце интервала, а не средняя за интервал.
    uk: Знайдено готовність наприкінці інтервалу, а не середню за інтервал.
  ends:
    en: The values at the two ends were averaged, but the availability does not fall along a straight line.
    ru: Усреднены значения на концах интервала, но готовность убывает не по прямой.
    uk: Усереднено значення на кінцях інтервалу, але готовність спадає не по прямій.
errors:
  two_of_three:
    en: any two of mtbf, mttr and availability fix the third, but the task gives {{ count }}; give exactly two.
    ru: "любые две из величин mtbf, mttr и availability определяют третью, а задано их {{ count }}; оставьте ровно две."
    uk: "будь-які дві з величин mtbf, mttr і availability визначають третю, а задано їх {{ count }}; залиште рівно дві."
