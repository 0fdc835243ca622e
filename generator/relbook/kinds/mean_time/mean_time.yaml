title: {en: Mean time from observations, ru: Средняя наработка по результатам наблюдений, uk: Середній наробіток за результатами спостережень}
about:
  en: The mean time to failure, useful life, service life, shelf life or repair time from a list of times; some items may survive the test.
  ru: Средняя наработка до отказа, ресурс, срок службы, срок сохраняемости или время восстановления по списку значений; часть изделий может не отказать.
  uk: Середній наробіток до відмови, ресурс, термін служби, термін збережуваності чи час відновлення за списком значень; частина виробів може не відмовити.
statement:
  en: Items of one type were observed, and the time that each one lasted was recorded.
  ru: За однотипными изделиями вели наблюдение и записывали, сколько прослужило каждое.
  uk: За однотипними виробами вели спостереження й записували, скільки прослужив кожен.
statement_repairs:
  en: The time taken by each repair of an item was recorded.
  ru: При эксплуатации объекта записывали продолжительность каждого восстановления.
  uk: Під час експлуатації об’єкта записували тривалість кожного відновлення.
inputs:
  times: {en: observed times, ru: результаты наблюдений, uk: результати спостережень}
  counts: {en: number of items at each time, ru: число изделий с каждым значением, uk: кількість виробів із кожним значенням}
  items: {en: number of items on test, ru: число испытанных изделий, uk: кількість випробуваних виробів}
  duration: {en: length of the test, ru: продолжительность испытаний, uk: тривалість випробувань}
  indicator: {en: what the times measure, ru: что именно измерено, uk: що саме виміряно}
of_failed:
  times: {en: times to failure, ru: наработки отказавших изделий, uk: "наробітки виробів, що відмовили"}
of_repairs:
  times: {en: repair times, ru: продолжительности восстановлений, uk: тривалості відновлень}
observations: {en: number of observations, ru: число наблюдений, uk: кількість спостережень}
failed: {en: number of items that failed, ru: число отказавших изделий, uk: "кількість виробів, що відмовили"}
answers:
  bound: {en: "{{ name }} (lower bound)", ru: "{{ name }} (оценка снизу)", uk: "{{ name }} (оцінка знизу)"}
  mean_exponential:
    en: "{{ name }} for a constant failure rate"
    ru: "{{ name }} при постоянной интенсивности отказов"
    uk: "{{ name }} за сталої інтенсивності відмов"
columns:
  times: {en: Time $t_i$, ru: Время $t_i$, uk: Час $t_i$}
  counts: {en: Number $n_i$, ru: Число случаев $n_i$, uk: Кількість випадків $n_i$}
captions:
  data: {en: Observations, ru: Результаты наблюдений, uk: Результати спостережень}
find:
  count:
    en: "Find the {{ name }}:"
    ru: "Подсчитываем {{ name }}:"
    uk: "Підраховуємо {{ name }}:"
  sum:
    en: "Add up the observed times:"
    ru: "Складываем все наблюдавшиеся значения:"
    uk: "Додаємо всі спостережені значення:"
  sum_counted:
    en: "Add up the observed times, taking each as often as it occurred:"
    ru: "Складываем наблюдавшиеся значения, учитывая каждое столько раз, сколько оно встретилось:"
    uk: "Додаємо спостережені значення, враховуючи кожне стільки разів, скільки воно трапилося:"
  mean:
    en: "No observation is censored, so the {{ name }} is estimated by the arithmetic mean:"
    ru: "Все наблюдения доведены до конца, поэтому {{ name }} оценивается средним арифметическим:"
    uk: "Усі спостереження доведено до кінця, тому {{ name }} оцінюється середнім арифметичним:"
  mean_repair:
    en: "The mean time to repair is the total time divided by the number of repairs:"
    ru: "Среднее время восстановления получаем, разделив суммарное время на число восстановлений:"
    uk: "Середній час відновлення отримуємо, поділивши сумарний час на кількість відновлень:"
  sum_of_failed:
    en: "Add up the times of the items that failed:"
    ru: "Складываем наработки отказавших изделий:"
    uk: "Додаємо наробітки виробів, що відмовили:"
  with_survivors:
    en: 'The test ended with {{ survivors | plural("item", "items") }} still running. Their operating time counts towards the total too:'
    ru: 'До конца испытаний {{ survivors | agree("проработало", "проработали", "проработали") }} без отказа {{ survivors | plural("изделие", "изделия", "изделий") }}. Это время тоже входит в суммарную наработку:'
    uk: 'До кінця випробувань без відмови {{ survivors | agree("пропрацював", "пропрацювали", "пропрацювали") }} {{ survivors | plural("виріб", "вироби", "виробів") }}. Цей час теж входить до сумарного наробітку:'
  lower_bound:
    en: "Divide the total by the number of items on test. The result is a lower bound, so any rounding is downwards:"
    ru: "Делим суммарную наработку на число испытанных изделий. Это оценка снизу, поэтому округлять её можно только в меньшую сторону:"
    uk: "Ділимо сумарний наробіток на кількість випробуваних виробів. Це оцінка знизу, тому округлювати її можна лише в менший бік:"
  exponential:
    en: "If the failure rate is constant, the survivors are as good as new, and the mean is estimated by the total time per failure:"
    ru: "Если интенсивность отказов постоянна, уцелевшие изделия не хуже новых, и среднее оценивают суммарной наработкой, приходящейся на один отказ:"
    uk: "Якщо інтенсивність відмов стала, вцілілі вироби не гірші за нові, і середнє оцінюють сумарним наробітком, що припадає на одну відмову:"
lower_bound:
  en: "The mean per item understates the true mean: the survivors are counted as if they had failed when the test ended, although they would have lasted longer."
  ru: "Среднее на одно изделие занижено: уцелевшие изделия учтены так, будто отказали в момент окончания испытаний, хотя они работали бы и дальше."
  uk: "Середнє на один виріб занижене: вцілілі вироби враховано так, ніби вони відмовили в момент закінчення випробувань, хоча вони працювали б і далі."
beyond_the_test:
  en: "The estimate of {{ mean }} is an extrapolation: the test lasted only {{ duration }}, and cannot show whether the failure rate stays constant after that."
  ru: "Оценка {{ mean }} получена экстраполяцией: испытания длились лишь {{ duration }}, и по ним нельзя судить, останется ли интенсивность отказов постоянной и дальше."
  uk: "Оцінку {{ mean }} отримано екстраполяцією: випробування тривали лише {{ duration }}, і з них не видно, чи лишиться інтенсивність відмов сталою й надалі."
slips:
  one_fewer:
    en: The sum was divided by $N - 1$; that divisor belongs to the variance, not the mean.
    ru: Сумма разделена на $N - 1$; такой делитель нужен для дисперсии, а не для среднего.
    uk: Суму поділено на $N - 1$; такий дільник потрібен для дисперсії, а не для середнього.
  unweighted:
    en: The times were averaged without regard to how often each occurred.
    ru: Значения усреднены без учёта того, сколько раз встретилось каждое.
    uk: Значення усереднено без урахування того, скільки разів трапилося кожне.
  no_survivors:
    en: Only the failed items were averaged; the survivors count too.
    ru: Усреднены только отказавшие изделия, а уцелевшие не учтены.
    uk: Усереднено лише вироби, що відмовили, а вцілілих не враховано.
  no_survivor_time:
    en: The survivors' time is missing from the total.
    ru: В суммарную наработку не включена наработка уцелевших изделий.
    uk: До сумарного наробітку не включено наробіток вцілілих виробів.
  by_failures:
    en: The total was divided by the number of failures instead of the number of items.
    ru: Суммарная наработка разделена на число отказов вместо числа изделий.
    uk: Сумарний наробіток поділено на кількість відмов замість кількості виробів.
  by_items:
    en: The total was divided by the number of items instead of the number of failures.
    ru: Суммарная наработка разделена на число изделий вместо числа отказов.
    uk: Сумарний наробіток поділено на кількість виробів замість кількості відмов.
errors:
  nothing_failed:
    en: every count is 0, so there is nothing to average; give at least one observation.
    ru: все значения равны 0, усреднять нечего; укажите хотя бы одно наблюдение.
    uk: усі значення дорівнюють 0, усереднювати нічого; вкажіть хоча б одне спостереження.
  too_many:
    en: there are {{ failed }} failures among only {{ items }} items; correct one or the other.
    ru: отказов ({{ failed }}) больше, чем изделий ({{ items }}); исправьте одно из этих чисел.
    uk: відмов ({{ failed }}) більше, ніж виробів ({{ items }}); виправте одне з цих чисел.
  no_duration:
    en: "{{ survivors }} of the items did not fail; add duration, the time for which they ran."
    ru: часть изделий ({{ survivors }}) не отказала; добавьте duration — время, которое они проработали.
    uk: частина виробів ({{ survivors }}) не відмовила; додайте duration — час, який вони пропрацювали.
  no_items:
    en: the length of the test matters only if some items survived it; add items, the number on test.
    ru: продолжительность испытаний нужна, только если часть изделий не отказала; добавьте items — число испытанных изделий.
    uk: тривалість випробувань потрібна, лише якщо частина виробів не відмовила; додайте items — кількість випробуваних виробів.
  after_the_end:
    en: a failure at {{ time }} comes after the test ended at {{ duration }}; correct one or the other.
    ru: отказ в момент {{ time }} позже окончания испытаний ({{ duration }}); исправьте одно из этих чисел.
    uk: відмова в момент {{ time }} пізніша за кінець випробувань ({{ duration }}); виправте одне з цих чисел.
meanings:
  mean:
    en: mean time; a lower bound if some items survive the test
    ru: среднее время; оценка снизу, если отказали не все объекты
    uk: середній час; оцінка знизу, якщо відмовили не всі об’єкти
  mean_exponential:
    en: mean time for a constant failure rate
    ru: среднее время при постоянной интенсивности отказов
    uk: середній час за сталої інтенсивності відмов
