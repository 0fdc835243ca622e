title: {en: Availability, ru: Коэффициент готовности, uk: Коефіцієнт готовності}
about:
  en: Availability from the mean up and down times, or either time from the other two values; operational availability for a mission.
  ru: Коэффициент готовности по средней наработке на отказ и времени восстановления или обратная задача; коэффициент оперативной готовности.
  uk: Коефіцієнт готовності за середнім наробітком між відмовами й часом відновлення або обернена задача; коефіцієнт оперативної готовності.
statement:
  en: An item is repaired after every failure and returned to service.
  ru: После каждого отказа объект восстанавливают и снова вводят в работу.
  uk: Після кожної відмови об’єкт відновлюють і знову вводять у роботу.
inputs:
  mtbf: {en: mean time between failures, ru: средняя наработка на отказ, uk: середній наробіток між відмовами}
  mttr: {en: mean time to repair, ru: среднее время восстановления, uk: середній час відновлення}
  availability: {en: availability, ru: коэффициент готовности, uk: коефіцієнт готовності}
  mission: {en: length of the mission, ru: продолжительность задания, uk: тривалість завдання}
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
errors:
  two_of_three:
    en: any two of mtbf, mttr and availability fix the third, but the task gives {{ count }}; give exactly two.
    ru: "любые две из величин mtbf, mttr и availability определяют третью, а задано их {{ count }}; оставьте ровно две."
    uk: "будь-які дві з величин mtbf, mttr і availability визначають третю, а задано їх {{ count }}; залиште рівно дві."
