title: {en: Mean time from observations, ru: Средняя наработка по результатам наблюдений, uk: Середній наробіток за результатами спостережень}
about:
  en: The mean time to failure, useful life, service life, shelf life or repair time from a list of times; some items may outlive the test.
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
observations: {en: number of observations, ru: число наблюдений, uk: кількість спостережень}
failed: {en: number of items that failed, ru: число отказавших изделий, uk: "кількість виробів, що відмовили"}
answers:
  bound: {en: "{{ name }} (lower bound)", ru: "{{ name }} (оценка снизу)", uk: "{{ name }} (оцінка знизу)"}
  mean_exponential:
    en: "{{ name }} under the exponential law"
    ru: "{{ name }} при экспоненциальном законе"
    uk: "{{ name }} за експоненційного закону"
columns:
  times: {en: Time $t_i$, ru: Время $t_i$, uk: Час $t_i$}
  counts: {en: Number $n_i$, ru: Число случаев $n_i$, uk: Кількість випадків $n_i$}
captions:
  data: {en: Observations, ru: Результаты наблюдений, uk: Результати спостережень}
find:
  sum:
    en: "Add up the observed times:"
    ru: "Складываем все наблюдавшиеся значения:"
    uk: "Додаємо всі спостережені значення:"
  sum_counted:
    en: "Add up the observed times, taking each as often as it occurred:"
    ru: "Складываем наблюдавшиеся значения, учитывая каждое столько раз, сколько оно встретилось:"
    uk: "Додаємо спостережені значення, враховуючи кожне стільки разів, скільки воно трапилося:"
  mean:
    en: "Every observation is complete, so the {{ name }} is estimated by the arithmetic mean:"
    ru: "Все наблюдения доведены до конца, поэтому {{ name }} оценивается средним арифметическим:"
    uk: "Усі спостереження доведено до кінця, тому {{ name }} оцінюється середнім арифметичним:"
  sum_of_failed:
    en: "Add up the times of the items that failed:"
    ru: "Складываем наработки отказавших изделий:"
    uk: "Додаємо наробітки виробів, що відмовили:"
  with_survivors:
    en: 'The test ended with {{ survivors | plural("item", "items") }} still running. That time belongs in the total too:'
    ru: 'До конца испытаний {{ survivors | agree("проработало", "проработали", "проработали") }} без отказа {{ survivors | plural("изделие", "изделия", "изделий") }}. Это время тоже входит в суммарную наработку:'
    uk: 'До кінця випробувань без відмови {{ survivors | agree("пропрацював", "пропрацювали", "пропрацювали") }} {{ survivors | plural("виріб", "вироби", "виробів") }}. Цей час теж входить до сумарного наробітку:'
  lower_bound:
    en: "Dividing the total by the number of items on test gives the mean time per item:"
    ru: "Разделив суммарную наработку на число испытанных изделий, получаем среднее на одно изделие:"
    uk: "Поділивши сумарний наробіток на кількість випробуваних виробів, отримуємо середнє на один виріб:"
  exponential:
    en: "If the failure rate is constant, the survivors are as good as new, and the mean is estimated by the total time per failure:"
    ru: "Если интенсивность отказов постоянна, уцелевшие изделия не хуже новых, и среднее оценивают суммарной наработкой, приходящейся на один отказ:"
    uk: "Якщо інтенсивність відмов стала, вцілілі вироби не гірші за нові, і середнє оцінюють сумарним наробітком, що припадає на одну відмову:"
lower_bound:
  en: "The mean per item is a lower bound: the survivors are counted as if they had failed when the test ended, though they would have run on."
  ru: "Среднее на одно изделие — оценка снизу: уцелевшие изделия учтены так, будто отказали в момент окончания испытаний, хотя они работали бы и дальше."
  uk: "Середнє на один виріб — оцінка знизу: вцілілі вироби враховано так, ніби вони відмовили в момент закінчення випробувань, хоча вони працювали б і далі."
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
    en: the length of the test matters only if some items outlived it; add items, the number on test.
    ru: продолжительность испытаний нужна, только если часть изделий не отказала; добавьте items — число испытанных изделий.
    uk: тривалість випробувань потрібна, лише якщо частина виробів не відмовила; додайте items — кількість випробуваних виробів.
  after_the_end:
    en: a failure at {{ time }} comes after the test ended at {{ duration }}; correct one or the other.
    ru: отказ в момент {{ time }} позже окончания испытаний ({{ duration }}); исправьте одно из этих чисел.
    uk: відмова в момент {{ time }} пізніша за кінець випробувань ({{ duration }}); виправте одне з цих чисел.
meanings:
  mean:
    en: mean time; a lower bound if some items outlive the test
    ru: среднее время; оценка снизу, если отказали не все объекты
    uk: середній час; оцінка знизу, якщо відмовили не всі об’єкти
  mean_exponential:
    en: mean time under the exponential law
    ru: среднее время при экспоненциальном законе
    uk: середній час за експоненційного закону
