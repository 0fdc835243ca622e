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
answers:
  operational_availability:
    en: operational availability
    ru: коэффициент оперативной готовности
    uk: коефіцієнт оперативної готовності
steady_state:
  en: The item has been in service long enough for its mean values to settle, and planned stops are not counted.
  ru: Режим эксплуатации считаем установившимся; плановые простои не учитываем.
  uk: Режим експлуатації вважаємо усталеним; планових простоїв не враховуємо.
exponential:
  en: The failure rate is constant, so the time between failures is exponential.
  ru: Интенсивность отказов постоянна, то есть наработка между отказами распределена экспоненциально.
  uk: Інтенсивність відмов стала, тобто наробіток між відмовами розподілений експоненційно.
find:
  availability:
    en: "Service is a run of cycles, each an up time and a repair. Availability is the share of the mean cycle for which the item is up:"
    ru: "Эксплуатация состоит из циклов «работа — восстановление». Коэффициент готовности равен доле работы в среднем цикле:"
    uk: "Експлуатація складається з циклів «робота — відновлення». Коефіцієнт готовності дорівнює частці роботи в середньому циклі:"
  mttr:
    en: 'Availability is $\availability = \mtbf/(\mtbf + \mttr)$. Solving for the repair time gives the longest mean repair that still reaches it:'
    ru: 'Из определения $\availability = \mtbf/(\mtbf + \mttr)$ выражаем среднее время восстановления, при котором достигается заданная готовность:'
    uk: 'З означення $\availability = \mtbf/(\mtbf + \mttr)$ виражаємо середній час відновлення, за якого досягається задана готовність:'
  mtbf:
    en: 'Availability is $\availability = \mtbf/(\mtbf + \mttr)$. Solving for the up time gives the least mean time between failures that reaches it:'
    ru: 'Из определения $\availability = \mtbf/(\mtbf + \mttr)$ выражаем среднюю наработку на отказ, при которой достигается заданная готовность:'
    uk: 'З означення $\availability = \mtbf/(\mtbf + \mttr)$ виражаємо середній наробіток між відмовами, за якого досягається задана готовність:'
  reliability:
    en: "Once started, the item has to run for {{ t }} without failing. Under the exponential law the probability of that is"
    ru: "Приступив к заданию, объект должен проработать без отказа {{ t }}. Вероятность этого находим по экспоненциальному закону:"
    uk: "Розпочавши завдання, об’єкт має пропрацювати без відмови {{ t }}. Імовірність цього знаходимо за експоненційним законом:"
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
