title: {en: Reliability of a batch from test data, ru: Безотказность партии по результатам испытаний, uk: Безвідмовність партії за результатами випробувань}
about:
  en: Reliability, probability of failure, density, failure rate and gamma-percent life from failures counted in intervals.
  ru: Вероятности безотказной работы и отказа, плотность, интенсивность отказов и гамма-процентная наработка по числу отказов в интервалах.
  uk: Імовірності безвідмовної роботи й відмови, щільність, інтенсивність відмов і гамма-відсотковий наробіток за кількістю відмов в інтервалах.
statement:
  en: A batch of non-repairable items was put on test. At the end of each interval the items that had failed in it were counted.
  ru: На испытания поставили партию невосстанавливаемых изделий. В конце каждого интервала подсчитывали, сколько изделий за него отказало.
  uk: Випробовували партію невідновлюваних виробів. Наприкінці кожного інтервалу підраховували, скільки виробів за нього відмовило.
inputs:
  items: {en: number of items on test, ru: число изделий в начале испытаний, uk: кількість виробів на початку випробувань}
  times: {en: end of the interval, ru: конец интервала наблюдения, uk: кінець інтервалу спостереження}
  failures: {en: failures in the interval, ru: число отказов за интервал, uk: кількість відмов за інтервал}
  survivors:
    en: which count of working items divides the failure rate
    ru: на какое число работоспособных изделий делить при расчёте интенсивности
    uk: на яку кількість працездатних виробів ділити в розрахунку інтенсивності
  gamma: {en: required percentage of survivors, ru: требуемая доля работоспособных изделий, uk: потрібна частка працездатних виробів}
  gamma_method: {en: how the gamma-percent life is read off the table, ru: способ определения гамма-процентной наработки, uk: спосіб визначення гамма-відсоткового наробітку}
  indicator: {en: what the times measure, ru: что именно измерено, uk: що саме виміряно}
answers:
  working: {en: number of working items, ru: число работоспособных изделий, uk: кількість працездатних виробів}
columns:
  times: {en: End of interval $t_i$, ru: Конец интервала $t_i$, uk: Кінець інтервалу $t_i$}
  failures: {en: Failures $\Delta n_i$, ru: Число отказов $\Delta n_i$, uk: Кількість відмов $\Delta n_i$}
  interval: {en: Interval, ru: Интервал, uk: Інтервал}
span:
  en: "{{ start | number }}–{{ end | number }}"
  ru: "{{ start | number }}–{{ end | number }}"
  uk: "{{ start | number }}–{{ end | number }}"
captions:
  data: {en: Test results, ru: Результаты испытаний, uk: Результати випробувань}
  results: {en: Estimates for each interval, ru: Оценки показателей по интервалам, uk: Оцінки показників за інтервалами}
  probabilities:
    en: Reliability and probability of failure
    ru: Вероятность безотказной работы и вероятность отказа
    uk: Імовірність безвідмовної роботи та ймовірність відмови
  rates: {en: Failure density and failure rate, ru: Плотность распределения и интенсивность отказов, uk: Щільність розподілу та інтенсивність відмов}
not_replaced:
  en: All the items start together, and those that fail are neither repaired nor replaced.
  ru: Все изделия начинают работу одновременно; отказавшие не восстанавливают и не заменяют.
  uk: Усі вироби починають роботу одночасно; тих, що відмовили, не відновлюють і не замінюють.
at_risk:
  end:
    en: The failure rate is referred to the items working at the end of the interval.
    ru: Интенсивность отказов относят к числу изделий, работоспособных в конце интервала.
    uk: Інтенсивність відмов відносять до кількості виробів, працездатних наприкінці інтервалу.
  start:
    en: The failure rate is referred to the items working at the start of the interval.
    ru: Интенсивность отказов относят к числу изделий, работоспособных в начале интервала.
    uk: Інтенсивність відмов відносять до кількості виробів, працездатних на початку інтервалу.
  mean:
    en: The failure rate is referred to the mean number of items working in the interval.
    ru: Интенсивность отказов относят к среднему числу изделий, работоспособных на интервале.
    uk: Інтенсивність відмов відносять до середньої кількості виробів, працездатних на інтервалі.
nothing_left:
  en: no working items are left to divide by
  ru: работоспособных изделий не осталось
  uk: працездатних виробів не залишилося
not_reached:
  en: the test ended before the share of working items fell to {{ percent }}
  ru: испытания закончились раньше, чем доля работоспособных изделий снизилась до {{ percent }}
  uk: випробування закінчилися раніше, ніж частка працездатних виробів знизилася до {{ percent }}
find:
  working:
    en: "The items working at the end of an interval are those that entered it, less those that failed in it:"
    ru: "Находим, сколько изделий работоспособно в конце интервала. Для этого из работавших в его начале вычитаем отказавшие:"
    uk: "Знаходимо, скільки виробів працездатні наприкінці інтервалу. Для цього від тих, що працювали на його початку, віднімаємо ті, що відмовили:"
  reliability:
    en: "The reliability is estimated by the share of the batch that is still working:"
    ru: "Вероятность безотказной работы оцениваем долей изделий, которые ещё работают:"
    uk: "Імовірність безвідмовної роботи оцінюємо часткою виробів, які ще працюють:"
  unreliability:
    en: "The probability of failure is estimated by the share that has failed since the test began:"
    ru: "Вероятность отказа оцениваем долей изделий, отказавших с начала испытаний:"
    uk: "Імовірність відмови оцінюємо часткою виробів, що відмовили від початку випробувань:"
  density:
    en: "The failure density is the share of the *original* batch that fails per unit of time in the interval:"
    ru: "Плотность распределения отказов показывает, какая доля *исходной* партии отказывает на данном интервале за единицу времени:"
    uk: "Щільність розподілу відмов показує, яка частка *початкової* партії відмовляє на цьому інтервалі за одиницю часу:"
  failure_rate_end:
    en: "The failure rate relates the failures to the items *still working* at the end of the interval, not to the whole batch:"
    ru: "Чтобы найти интенсивность, число отказов относим не ко всей партии, а к изделиям, *работоспособным* в конце интервала:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо не до всієї партії, а до виробів, *працездатних* наприкінці інтервалу:"
  failure_rate_start:
    en: "The failure rate relates the failures to the items *still working* at the start of the interval, not to the whole batch:"
    ru: "Чтобы найти интенсивность, число отказов относим не ко всей партии, а к изделиям, *работоспособным* в начале интервала:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо не до всієї партії, а до виробів, *працездатних* на початку інтервалу:"
  failure_rate_mean:
    en: "The failure rate relates the failures to the mean number of items *still working* in the interval, not to the whole batch:"
    ru: "Чтобы найти интенсивность, число отказов относим не ко всей партии, а к среднему числу изделий, *работоспособных* на интервале:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо не до всієї партії, а до середньої кількості виробів, *працездатних* на інтервалі:"
  table:
    en: The other intervals are worked in the same way; Table {{ table }} collects the results.
    ru: Для остальных интервалов расчёт такой же; результаты сведены в табл. {{ table }}.
    uk: Для решти інтервалів розрахунок такий самий; результати зведено в табл. {{ table }}.
  plot_probabilities:
    en: Figure {{ figure }} plots the two probabilities. One can only fall and the other only rise, and at any time they add up to 1.
    ru: Строим графики вероятностей (рис. {{ figure }}). Одна из них может только убывать, другая — только расти, а их сумма всегда равна единице.
    uk: Будуємо графіки ймовірностей (рис. {{ figure }}). Одна з них може лише спадати, друга — лише зростати, а їхня сума завжди дорівнює одиниці.
  plot_rates:
    en: Figure {{ figure }} plots the density and the failure rate at the ends of the intervals. The fewer items remain, the further the rate stands above the density.
    ru: Строим графики плотности и интенсивности, относя значения к концам интервалов (рис. {{ figure }}). Чем меньше остаётся изделий, тем сильнее интенсивность превышает плотность.
    uk: Будуємо графіки щільності та інтенсивності, відносячи значення до кінців інтервалів (рис. {{ figure }}). Що менше лишається виробів, то сильніше інтенсивність перевищує щільність.
  gamma_interpolate:
    en: The {{ name }} is the time that $\gamma$ per cent of the items outlast. Within an interval the reliability is taken to fall in a straight line.
    ru: "{{ name }} — это время, к которому работоспособными остаются $\\gamma$ процентов изделий. Внутри интервала считаем, что их доля убывает линейно."
    uk: "{{ name }} — це час, до якого працездатними лишаються $\\gamma$ відсотків виробів. Усередині інтервалу вважаємо, що їхня частка спадає лінійно."
  gamma_nearest:
    en: The {{ name }} is the time that $\gamma$ per cent of the items outlast. It is read as the end of the interval whose reliability is nearest to that share.
    ru: "{{ name }} — это время, к которому работоспособными остаются $\\gamma$ процентов изделий. Берём конец того интервала, где их доля ближе всего к заданной."
    uk: "{{ name }} — це час, до якого працездатними лишаються $\\gamma$ відсотків виробів. Беремо кінець того інтервалу, де їхня частка найближча до заданої."
  nearest:
    en: "Nearest to {{ percent }} is {{ closest | equation }}, so"
    ru: "Ближе всего к {{ percent }} значение {{ closest | equation }}, поэтому"
    uk: "Найближче до {{ percent }} значення {{ closest | equation }}, тому"
  between:
    en: "The share falls to {{ percent }} between {{ start | number }} and {{ end }}:"
    ru: "Уровень {{ percent }} достигается между {{ start | number }} и {{ end }}:"
    uk: "Рівень {{ percent }} досягається між {{ start | number }} і {{ end }}:"
slips:
  all_items:
    en: The failures were divided by the whole batch $N$ instead of the items still working.
    ru: Число отказов разделено на объём всей партии $N$, а не на число работоспособных изделий.
    uk: Кількість відмов поділено на обсяг усієї партії $N$, а не на кількість працездатних виробів.
  survivors_end:
    en: The working items must be counted at the end of the interval.
    ru: Число работоспособных изделий нужно брать на конец интервала.
    uk: Кількість працездатних виробів треба брати на кінець інтервалу.
  survivors_start:
    en: The working items must be counted at the start of the interval.
    ru: Число работоспособных изделий нужно брать на начало интервала.
    uk: Кількість працездатних виробів треба брати на початок інтервалу.
  survivors_mean:
    en: The counts of working items at the start and the end of the interval must be averaged.
    ru: Нужно брать среднее из чисел работоспособных изделий в начале и в конце интервала.
    uk: Треба брати середнє з кількостей працездатних виробів на початку й наприкінці інтервалу.
  own_failures:
    en: Only this interval's failures were taken off; the earlier ones count too.
    ru: Вычтены отказы только этого интервала, а более ранние не учтены.
    uk: Віднято відмови лише цього інтервалу, а раніших не враховано.
  whole_time:
    en: The failures were divided by the time since the start instead of the length of the interval.
    ru: Число отказов разделено на время с начала испытаний, а не на длину интервала.
    uk: Кількість відмов поділено на час від початку випробувань, а не на довжину інтервалу.
  all_failures:
    en: All the failures so far were used instead of this interval's.
    ru: Взято число отказов с начала испытаний, а не за данный интервал.
    uk: Узято кількість відмов від початку випробувань, а не за цей інтервал.
  not_interpolated:
    en: An end of the interval was taken; the time must be interpolated within it.
    ru: Взята граница интервала, а нужно интерполировать внутри него.
    uk: Узято межу інтервалу, а треба інтерполювати всередині нього.
errors:
  too_many:
    en: the failures add up to {{ failed }}, but there are only {{ items }} items; correct the failures or items.
    ru: сумма отказов ({{ failed }}) больше числа изделий ({{ items }}); исправьте failures или items.
    uk: сума відмов ({{ failed }}) більша за кількість виробів ({{ items }}); виправте failures або items.
  too_long:
    en: there are more than {{ most }} intervals; join them into wider ones.
    ru: интервалов больше {{ most }}; объедините их в более широкие.
    uk: інтервалів більше ніж {{ most }}; об’єднайте їх у ширші.
meanings:
  gamma_life:
    en: gamma-percent life, named after the input indicator
    ru: гамма-процентный показатель; название зависит от indicator
    uk: гамма-відсотковий показник; назва залежить від indicator
