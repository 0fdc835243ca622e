title: {en: Indicators of a repairable item, ru: Показатели восстанавливаемого объекта, uk: Показники відновлюваного об’єкта}
about:
  en: Mean time between failures, useful life, repair time and availability from the records of one or more repairable items.
  ru: Средняя наработка на отказ, ресурс, время восстановления и коэффициент готовности по данным об одном или нескольких объектах.
  uk: Середній наробіток між відмовами, ресурс, час відновлення та коефіцієнт готовності за даними про один чи кілька об’єктів.
statement:
  en: Several items of one type were observed. Each was repaired after every failure and returned to service.
  ru: Под наблюдением находились однотипные объекты. После каждого отказа их восстанавливали и снова вводили в работу.
  uk: Під спостереженням перебували однотипні об’єкти. Після кожної відмови їх відновлювали й знову вводили в роботу.
statement_one:
  en: An item was observed. It was repaired after every failure and returned to service.
  ru: Под наблюдением находился объект, который после каждого отказа восстанавливали и снова вводили в работу.
  uk: Під спостереженням перебував об’єкт, який після кожної відмови відновлювали й знову вводили в роботу.
inputs:
  failures: {en: failures of each item, ru: число отказов каждого объекта, uk: кількість відмов кожного об’єкта}
  uptimes: {en: operating time of each item, ru: наработка каждого объекта, uk: наробіток кожного об’єкта}
  downtimes: {en: total repair time of each item, ru: суммарное время восстановления каждого объекта, uk: сумарний час відновлення кожного об’єкта}
  moments: {en: operating time at each failure, ru: наработка к моменту каждого отказа, uk: наробіток на момент кожної відмови}
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
  run_to_limit: {en: whether the items were run to the limit state, ru: работали ли объекты до предельного состояния, uk: чи працювали об’єкти до граничного стану}
totals:
  failures: {en: number of failures, ru: число отказов, uk: кількість відмов}
  uptimes: {en: total operating time, ru: суммарная наработка, uk: сумарний наробіток}
  downtimes: {en: total repair time, ru: суммарное время восстановления, uk: сумарний час відновлення}
units:
  en: number of items run to the limit state
  ru: число объектов, доработавших до предельного состояния
  uk: кількість об’єктів, що допрацювали до граничного стану
alike:
  en: The items are identical and work under the same conditions, so their records can be pooled.
  ru: Объекты однотипны и работают в одинаковых условиях, поэтому данные о них можно объединить.
  uk: Об’єкти однотипні й працюють в однакових умовах, тому дані про них можна об’єднати.
exponential:
  en: The failure rate is constant, so the time between failures is exponentially distributed.
  ru: Интенсивность отказов постоянна, то есть наработка между отказами распределена экспоненциально.
  uk: Інтенсивність відмов стала, тобто наробіток між відмовами має експоненційний розподіл.
find:
  totals:
    en: "Pool the records of all the items:"
    ru: "Суммируем данные по всем объектам:"
    uk: "Підсумовуємо дані за всіма об’єктами:"
  from_moments:
    en: "The failure times are measured from the start, so the last of them is the total operating time. Divide it by the number of failures:"
    ru: "Моменты отказов отсчитаны от начала работы, поэтому последний из них и есть суммарная наработка. Делим её на число отказов:"
    uk: "Моменти відмов відлічено від початку роботи, тому останній із них і є сумарним наробітком. Ділимо його на кількість відмов:"
  mtbf:
    en: "The mean time between failures is the operating time per failure:"
    ru: "Средняя наработка на отказ показывает, сколько работы приходится на один отказ:"
    uk: "Середній наробіток між відмовами показує, скільки роботи припадає на одну відмову:"
  resource:
    en: "Each item ran to the limit state, so its operating time is its useful life. The mean is taken over items, not failures:"
    ru: "Каждый объект работал до предельного состояния, поэтому его наработка и есть его ресурс. Усредняем по числу объектов, а не отказов:"
    uk: "Кожен об’єкт працював до граничного стану, тому його наробіток і є його ресурсом. Усереднюємо за кількістю об’єктів, а не відмов:"
  mttr:
    en: "Each failure is followed by one repair, so the total repair time is divided by the number of failures:"
    ru: "За каждым отказом следует одно восстановление, поэтому суммарное время восстановления делим на число отказов:"
    uk: "За кожною відмовою йде одне відновлення, тому сумарний час відновлення ділимо на кількість відмов:"
  availability:
    en: "The availability is the fraction of the mean cycle of operation and repair for which the item is up:"
    ru: "Коэффициент готовности равен доле работы в среднем цикле «работа — восстановление»:"
    uk: "Коефіцієнт готовності дорівнює частці роботи в середньому циклі «робота — відновлення»:"
  reliability:
    en: "For the exponential distribution, the reliability depends only on the ratio of the required time to the mean:"
    ru: "При экспоненциальном законе вероятность безотказной работы зависит только от отношения заданной наработки к средней:"
    uk: "За експоненційного розподілу ймовірність безвідмовної роботи залежить лише від відношення заданого наробітку до середнього:"
  unreliability:
    en: "Failure within the required time is the complement:"
    ru: "Отказ в пределах заданной наработки — противоположное событие:"
    uk: "Відмова в межах заданого наробітку — протилежна подія:"
slips:
  moments_averaged:
    en: The failure times were averaged instead of the gaps between them.
    ru: Усреднены моменты отказов, а не промежутки между ними.
    uk: Усереднено моменти відмов, а не проміжки між ними.
  by_units:
    en: The total was divided by the number of items instead of the number of failures.
    ru: Сумма разделена на число объектов вместо числа отказов.
    uk: Суму поділено на кількість об’єктів замість кількості відмов.
  by_failures:
    en: The total was divided by the number of failures instead of the number of items.
    ru: Сумма разделена на число отказов вместо числа объектов.
    uk: Суму поділено на кількість відмов замість кількості об’єктів.
  mean_of_means:
    en: The items' own means were averaged; the total time must be divided by the total number of failures.
    ru: Усреднены средние значения отдельных объектов, а нужно суммарную наработку разделить на общее число отказов.
    uk: Усереднено середні значення окремих об’єктів, а треба сумарний наробіток поділити на загальну кількість відмов.
  upside_down:
    en: The fraction in the exponent is upside down.
    ru: Дробь в показателе экспоненты перевёрнута.
    uk: Дріб у показнику експоненти перевернуто.
errors:
  moments_alone:
    en: moments already gives the failures and the operating time; remove failures, uptimes and downtimes, or remove moments.
    ru: список moments уже задаёт и отказы, и наработку; уберите либо его, либо failures, uptimes и downtimes.
    uk: список moments уже задає і відмови, і наробіток; приберіть або його, або failures, uptimes і downtimes.
  no_records:
    en: the records are incomplete; give failures with uptimes or downtimes, or give moments.
    ru: данных недостаточно; задайте failures вместе с uptimes или downtimes либо задайте moments.
    uk: даних недостатньо; задайте failures разом з uptimes чи downtimes або задайте moments.
  nothing_failed:
    en: with no failure there is no mean per failure; give at least one.
    ru: без единого отказа среднее на отказ не определено; укажите хотя бы один отказ.
    uk: без жодної відмови середнє на відмову не визначене; вкажіть хоча б одну відмову.
  needs_uptimes:
    en: this needs the items' operating times; add uptimes or remove this key.
    ru: для этого нужна наработка объектов; добавьте uptimes или уберите этот ключ.
    uk: для цього потрібен наробіток об’єктів; додайте uptimes або приберіть цей ключ.
meanings:
  mean_resource:
    en: mean useful life
    ru: средний ресурс
    uk: середній ресурс
