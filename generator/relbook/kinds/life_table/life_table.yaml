title: {en: Reliability of a batch from test data, ru: Безотказность партии по результатам испытаний, uk: Безвідмовність партії за результатами випробувань}
about:
  en: Reliability, probability of failure, density, hazard rate and gamma-percent life from failures counted in intervals or from a sample; the actuarial table where items were withdrawn.
  ru: Вероятности безотказной работы и отказа, плотность, интенсивность отказов и гамма-процентная наработка по числу отказов в интервалах или по выборке; актуарный метод, если изделия снимали с испытаний.
  uk: Імовірності безвідмовної роботи й відмови, щільність, інтенсивність відмов і гамма-відсотковий наробіток за кількістю відмов в інтервалах або за вибіркою; актуарний метод, якщо вироби знімали з випробувань.
statement:
  en: A batch of non-repairable items was put on test. At the end of each interval the items that had failed in it were counted.
  ru: На испытания поставили партию невосстанавливаемых изделий. В конце каждого интервала подсчитывали, сколько изделий за него отказало.
  uk: Випробовували партію невідновлюваних виробів. Наприкінці кожного інтервалу підраховували, скільки виробів за нього відмовило.
inputs:
  items: {en: number of items on test, ru: число изделий в начале испытаний, uk: кількість виробів на початку випробувань}
  times: {en: ends of the intervals, ru: концы интервалов наблюдения, uk: кінці інтервалів спостереження}
  failures: {en: failures in each interval, ru: число отказов в каждом интервале, uk: кількість відмов у кожному інтервалі}
  sample:
    en: the times to failure themselves, in place of items, times and failures
    ru: сами наработки до отказа, вместо items, times и failures
    uk: самі наробітки до відмови, замість items, times і failures
  bins: {en: number of equal intervals, ru: число равных интервалов, uk: кількість рівних інтервалів}
  suspended:
    en: working items withdrawn in each interval
    ru: число работоспособных изделий, снятых с испытаний в каждом интервале
    uk: кількість працездатних виробів, знятих із випробувань у кожному інтервалі
  suspensions:
    en: with a sample, the operating times of the items that did not fail
    ru: наработки неотказавших изделий, если задана выборка sample
    uk: наробітки виробів, що не відмовили, якщо задано вибірку sample
  at: {en: operating time of interest, ru: заданная наработка, uk: заданий наробіток}
  survivors:
    en: which count of working items the hazard rate is based on
    ru: на какое число работоспособных изделий делить при расчёте интенсивности
    uk: на яку кількість працездатних виробів ділити в розрахунку інтенсивності
  gamma: {en: required percentage of survivors, ru: требуемая доля работоспособных изделий, uk: потрібна частка працездатних виробів}
  gamma_method: {en: how the gamma-percent life is read off the table, ru: способ определения гамма-процентной наработки, uk: спосіб визначення гамма-відсоткового наробітку}
  indicator: {en: what the times measure, ru: что именно измерено, uk: що саме виміряно}
one_interval:
  times: {en: length of the test, ru: продолжительность испытаний, uk: тривалість випробувань}
  failures: {en: number of items that failed, ru: число отказавших изделий, uk: "кількість виробів, що відмовили"}
  suspended: {en: number of working items withdrawn, ru: число снятых работоспособных изделий, uk: кількість знятих працездатних виробів}
answers:
  at_risk: {en: effective number at risk, ru: эффективное число изделий под наблюдением, uk: ефективна кількість виробів під спостереженням}
  standard_error:
    en: standard error of the reliability
    ru: стандартная ошибка вероятности безотказной работы
    uk: стандартна похибка ймовірності безвідмовної роботи
  reliability_at:
    en: reliability at the given time
    ru: вероятность безотказной работы при заданной наработке
    uk: імовірність безвідмовної роботи за заданого наробітку
  failure_rate_at:
    en: hazard rate at the given time
    ru: интенсивность отказов при заданной наработке
    uk: інтенсивність відмов за заданого наробітку
  sd: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
  working: {en: number of working items, ru: число работоспособных изделий, uk: кількість працездатних виробів}
  failure_rate: {en: hazard rate, ru: интенсивность отказов, uk: інтенсивність відмов}
columns:
  times: {en: End of interval $t_i$, ru: Конец интервала $t_i$, uk: Кінець інтервалу $t_i$}
  failures: {en: Failures $\Delta n_i$, ru: Число отказов $\Delta n_i$, uk: Кількість відмов $\Delta n_i$}
  suspended: {en: Withdrawn $\Delta m_i$, ru: Снято $\Delta m_i$, uk: Знято $\Delta m_i$}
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
  rates: {en: Failure density and hazard rate, ru: Плотность распределения и интенсивность отказов, uk: Щільність розподілу та інтенсивність відмов}
  gamma:
    en: The reliability curve and the gamma-percent values
    ru: Вероятность безотказной работы и гамма-процентные значения
    uk: Імовірність безвідмовної роботи та гамма-відсоткові значення
  logarithmic:
    en: The hazard rate on a logarithmic scale
    ru: Интенсивность отказов в логарифмическом масштабе
    uk: Інтенсивність відмов у логарифмічному масштабі
not_replaced:
  en: Failed items are not returned to the test or replaced.
  ru: Отказавшие изделия на испытания не возвращают и не заменяют.
  uk: Виробів, що відмовили, не повертають на випробування й не замінюють.
at_risk:
  end:
    en: The hazard rate is based on the items working at the end of the interval.
    ru: Интенсивность отказов относят к числу изделий, работоспособных в конце интервала.
    uk: Інтенсивність відмов відносять до кількості виробів, працездатних наприкінці інтервалу.
  start:
    en: The hazard rate is based on the items working at the start of the interval.
    ru: Интенсивность отказов относят к числу изделий, работоспособных в начале интервала.
    uk: Інтенсивність відмов відносять до кількості виробів, працездатних на початку інтервалу.
  mean:
    en: The hazard rate is based on the mean number of items working in the interval.
    ru: Интенсивность отказов относят к среднему числу изделий, работоспособных на интервале.
    uk: Інтенсивність відмов відносять до середньої кількості виробів, працездатних на інтервалі.
nothing_left:
  en: no working items are left to divide by
  ru: работоспособных изделий не осталось
  uk: працездатних виробів не залишилося
not_reached:
  en: the test ended before the fraction of working items fell to {{ percent }}
  ru: испытания закончились раньше, чем доля работоспособных изделий снизилась до {{ percent }}
  uk: випробування закінчилися раніше, ніж частка працездатних виробів знизилася до {{ percent }}
find:
  working:
    en: "Find the number still working at the end of each interval by subtracting its failures from the number at its start:"
    ru: "Находим, сколько изделий работоспособно в конце интервала. Для этого из работавших в его начале вычитаем отказавшие:"
    uk: "Знаходимо, скільки виробів працездатні наприкінці інтервалу. Для цього від тих, що працювали на його початку, віднімаємо ті, що відмовили:"
  working_once:
    en: "Find the number of items still working at the end of the test:"
    ru: "Находим, сколько изделий осталось работоспособными к концу испытаний:"
    uk: "Знаходимо, скільки виробів лишилося працездатними до кінця випробувань:"
  reliability:
    en: "The reliability is estimated by the fraction of the batch that is still working:"
    ru: "Вероятность безотказной работы оцениваем долей изделий, которые ещё работают:"
    uk: "Імовірність безвідмовної роботи оцінюємо часткою виробів, які ще працюють:"
  unreliability:
    en: "The probability of failure is estimated by the fraction that has failed since the test began:"
    ru: "Вероятность отказа оцениваем долей изделий, отказавших с начала испытаний:"
    uk: "Імовірність відмови оцінюємо часткою виробів, що відмовили від початку випробувань:"
  density:
    en: "The failure density is the fraction of the *original* batch that fails per unit of time in the interval:"
    ru: "Плотность распределения отказов показывает, какая доля *исходной* партии отказывает на данном интервале за единицу времени:"
    uk: "Щільність розподілу відмов показує, яка частка *початкової* партії відмовляє на цьому інтервалі за одиницю часу:"
  failure_rate_end:
    en: "For the hazard rate, divide the failures by the number *still working* at the end of the interval, not by the whole batch:"
    ru: "Чтобы найти интенсивность, число отказов относим не ко всей партии, а к изделиям, *работоспособным* в конце интервала:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо не до всієї партії, а до виробів, *працездатних* наприкінці інтервалу:"
  failure_rate_start:
    en: "For the hazard rate, divide the failures by the number *still working* at the start of the interval, not by the whole batch:"
    ru: "Чтобы найти интенсивность, число отказов относим не ко всей партии, а к изделиям, *работоспособным* в начале интервала:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо не до всієї партії, а до виробів, *працездатних* на початку інтервалу:"
  failure_rate_mean:
    en: "For the hazard rate, divide the failures by the mean number *still working* in the interval, not by the whole batch:"
    ru: "Чтобы найти интенсивность, число отказов относим не ко всей партии, а к среднему числу изделий, *работоспособных* на интервале:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо не до всієї партії, а до середньої кількості виробів, *працездатних* на інтервалі:"
  table:
    en: The other intervals are worked in the same way; Table {{ table }} collects the results.
    ru: Для остальных интервалов расчёт такой же; результаты сведены в табл. {{ table }}.
    uk: Для решти інтервалів розрахунок такий самий; результати зведено в табл. {{ table }}.
  plot_probabilities:
    en: Figure {{ figure }} shows the two probabilities. {{ crossing }}
    ru: Строим графики вероятностей (рис. {{ figure }}). {{ crossing }}
    uk: Будуємо графіки ймовірностей (рис. {{ figure }}). {{ crossing }}
  plot_rates:
    en: Figure {{ figure }} shows the density and the hazard rate, plotted at the ends of the intervals.
    ru: Строим графики плотности и интенсивности, относя значения к концам интервалов (рис. {{ figure }}).
    uk: Будуємо графіки щільності та інтенсивності, відносячи значення до кінців інтервалів (рис. {{ figure }}).
  plot_gamma:
    en: Figure {{ figure }} shows the results on the reliability curve.
    ru: Отмечаем найденные значения на графике (рис. {{ figure }}).
    uk: Позначаємо знайдені значення на графіку (рис. {{ figure }}).
  gamma_interpolate:
    en: The {{ name }} is the time that $\gamma$ per cent of the items survive. Within an interval the reliability is assumed to fall linearly.
    ru: "{{ name }} — это время, к которому работоспособными остаются $\\gamma$ процентов изделий. Внутри интервала считаем, что их доля убывает линейно."
    uk: "{{ name }} — це час, до якого працездатними лишаються $\\gamma$ відсотків виробів. Усередині інтервалу вважаємо, що їхня частка спадає лінійно."
  gamma_nearest:
    en: The {{ name }} is the time that $\gamma$ per cent of the items survive. It is read as the end of the interval whose reliability is nearest to that fraction.
    ru: "{{ name }} — это время, к которому работоспособными остаются $\\gamma$ процентов изделий. Берём конец того интервала, где их доля ближе всего к заданной."
    uk: "{{ name }} — це час, до якого працездатними лишаються $\\gamma$ відсотків виробів. Беремо кінець того інтервалу, де їхня частка найближча до заданої."
  nearest:
    en: "Nearest to {{ percent }} is {{ closest | equation }}, so"
    ru: "Ближе всего к {{ percent }} значение {{ closest | equation }}, поэтому"
    uk: "Найближче до {{ percent }} значення {{ closest | equation }}, тому"
  between:
    en: "The reliability falls to {{ percent }} between {{ start | number }} and {{ end }}:"
    ru: "Уровень {{ percent }} достигается в интервале {{ start | number }}–{{ end }}:"
    uk: "Рівень {{ percent }} досягається в інтервалі {{ start | number }}–{{ end }}:"
crossing:
  between:
    en: The curves cross between {{ start | number }} and {{ end }}, when half the batch has failed.
    ru: "Кривые пересекаются в интервале {{ start | number }}–{{ end }}: к этому времени отказывает половина партии."
    uk: "Криві перетинаються в інтервалі {{ start | number }}–{{ end }}: до цього часу відмовляє половина партії."
  at:
    en: The curves meet at {{ end }}, when half the batch has failed.
    ru: "Кривые сходятся при наработке {{ end }}: к этому времени отказывает половина партии."
    uk: "Криві сходяться за наробітку {{ end }}: до цього часу відмовляє половина партії."
  never:
    en: The curves do not cross, because more than half the batch survived the test.
    ru: "Кривые не пересекаются: испытания выдержало больше половины партии."
    uk: "Криві не перетинаються: випробування витримала більш ніж половина партії."
periods:
  lead:
    en: Compare the hazard rate with the bathtub curve to identify the periods of life.
    ru: По ходу интенсивности отказов выделяем периоды работы изделий.
    uk: За зміною інтенсивності відмов виділяємо періоди роботи виробів.
  lead_with_plot:
    en: The hazard rate varies so widely that the periods of life are easier to see on a logarithmic scale (Figure {{ figure }}).
    ru: Интенсивность отказов меняется в широких пределах, поэтому периоды работы удобнее выделять в логарифмическом масштабе (рис. {{ figure }}).
    uk: Інтенсивність відмов змінюється в широких межах, тому періоди роботи зручніше виділяти в логарифмічному масштабі (рис. {{ figure }}).
  early:
    en: "*Early failures* last until {{ end }}: the rate is as high as {{ rate | equation }}, and then falls."
    ru: "*Приработка* длится до {{ end }}: интенсивность доходит до {{ rate | equation }}, а затем снижается."
    uk: "*Припрацювання* триває до {{ end }}: інтенсивність сягає {{ rate | equation }}, а потім спадає."
  no_early:
    en: "There is no sign of early failures: the rate is low from the start."
    ru: "Приработка не видна: интенсивность мала с самого начала."
    uk: "Припрацювання не помітно: інтенсивність мала від самого початку."
  useful:
    en: "The *useful-life period* runs from {{ start | number }} to {{ end }}: the rate stays low, at most {{ rate | equation }}."
    ru: "*Нормальная эксплуатация* — от {{ start | number }} до {{ end }}: интенсивность мала и не превышает {{ rate | equation }}."
    uk: "*Нормальна експлуатація* — від {{ start | number }} до {{ end }}: інтенсивність мала й не перевищує {{ rate | equation }}."
  peaks:
    en: The exception is a passing rise at {{ ends }}, whose cause should be investigated.
    ru: Исключение — временный подъём при наработке {{ ends }}; его причину следует выяснить.
    uk: Виняток — тимчасове зростання за наробітку {{ ends }}; його причину слід з’ясувати.
  wear_out:
    en: "*Wear-out* begins at {{ start }}: the rate climbs, reaching {{ rate | equation }}."
    ru: "*Износ* начинается после {{ start }}: интенсивность возрастает и достигает {{ rate | equation }}."
    uk: "*Зношування* починається після {{ start }}: інтенсивність зростає й досягає {{ rate | equation }}."
  sudden_end:
    en: "*Wear-out* begins at {{ start }}: all the remaining items fail in the next interval."
    ru: "*Износ* начинается после {{ start }}: за следующий интервал отказывают все оставшиеся изделия."
    uk: "*Зношування* починається після {{ start }}: за наступний інтервал відмовляють усі вироби, що лишилися."
  no_wear_out:
    en: "There is no sign of wear-out: the counts show no lasting rise by the end of the test."
    ru: "Износ не виден: устойчивого роста интенсивности к концу испытаний нет."
    uk: "Зношування не помітно: стійкого зростання інтенсивності до кінця випробувань немає."
  level:
    en: Allowing for chance scatter, the rate neither rises nor falls markedly, so the data show only the *useful-life period*.
    ru: С учётом случайного разброса интенсивность заметно не растёт и не убывает, поэтому виден только период *нормальной эксплуатации*.
    uk: З огляду на випадковий розкид інтенсивність помітно не зростає й не спадає, тому видно лише період *нормальної експлуатації*.
period_names:
  early:
    en: early failures ({{ start | number }}–{{ end }})
    ru: приработка ({{ start | number }}–{{ end }})
    uk: припрацювання ({{ start | number }}–{{ end }})
  useful:
    en: useful life ({{ start | number }}–{{ end }})
    ru: нормальная эксплуатация ({{ start | number }}–{{ end }})
    uk: нормальна експлуатація ({{ start | number }}–{{ end }})
  wear_out:
    en: wear-out ({{ start | number }}–{{ end }})
    ru: износ ({{ start | number }}–{{ end }})
    uk: зношування ({{ start | number }}–{{ end }})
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
  missing:
    en: this key is missing; give items, times and failures, or else sample and bins.
    ru: этот ключ не задан; укажите items, times и failures либо sample и bins.
    uk: цей ключ не задано; вкажіть items, times і failures або sample і bins.
  beside_sample:
    en: "{{ key }} follows from the sample; remove {{ key }} or sample."
    ru: "{{ key }} определяется по выборке; уберите {{ key }} или sample."
    uk: "{{ key }} визначається за вибіркою; приберіть {{ key }} або sample."
  no_bins:
    en: this key is missing; say how many intervals the sample is to be grouped into.
    ru: этот ключ не задан; укажите, на сколько интервалов разбить выборку.
    uk: цей ключ не задано; вкажіть, на скільки інтервалів поділити вибірку.
  bins_without_sample:
    en: there is no sample to group; give the times to failure under sample, or remove bins.
    ru: группировать нечего; задайте наработки до отказа в sample или уберите bins.
    uk: немає чого групувати; задайте наробітки до відмови в sample або приберіть bins.
  suspensions_without_sample:
    en: suspensions are times, and go with a sample; for the number withdrawn in each interval write suspended.
    ru: suspensions — это наработки, они задаются вместе с sample; число снятых в каждом интервале укажите в suspended.
    uk: suspensions — це наробітки, їх задають разом із sample; кількість знятих у кожному інтервалі вкажіть у suspended.
  suspended_twice:
    en: suspensions already gives the items withdrawn; remove suspended or suspensions.
    ru: снятые изделия уже заданы в suspensions; уберите suspended или suspensions.
    uk: зняті вироби вже задано в suspensions; приберіть suspended або suspensions.
  one_to_a_bin:
    en: "give one number for each interval: the list has {{ count }}, and bins is {{ bins }}."
    ru: "нужно по одному числу на интервал: в списке их {{ count }}, а bins равно {{ bins }}."
    uk: "потрібно по одному числу на інтервал: у списку їх {{ count }}, а bins дорівнює {{ bins }}."
  all_zero:
    en: every time is zero, so there is no range to divide; give the times to failure.
    ru: все наработки нулевые, и делить на интервалы нечего; укажите наработки до отказа.
    uk: усі наробітки нульові, і немає чого ділити на інтервали; вкажіть наробітки до відмови.
  too_many_suspended:
    en: the items withdrawn add up to {{ suspended }}, but only {{ left }} did not fail; correct suspended, failures or items.
    ru: снятых изделий ({{ suspended }}) больше, чем неотказавших ({{ left }}); исправьте suspended, failures или items.
    uk: знятих виробів ({{ suspended }}) більше, ніж тих, що не відмовили ({{ left }}); виправте suspended, failures або items.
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
  mean:
    en: mean life, named after the input indicator; only once every item has failed
    ru: средняя наработка, если отказали все изделия; название зависит от indicator
    uk: середній наробіток, якщо відмовили всі вироби; назва залежить від indicator
grouping:
  statement:
    en: A batch of non-repairable items was put on test, and the operating time of each was recorded.
    ru: На испытания поставили партию невосстанавливаемых изделий и записали наработку каждого.
    uk: Випробовували партію невідновлюваних виробів і записали наробіток кожного.
  sample: {en: Times to failure, ru: Наработки до отказа, uk: Наробітки до відмови}
  suspensions:
    en: Operating times of the items that did not fail
    ru: Наработки неотказавших изделий
    uk: Наробітки виробів, що не відмовили
  named: {en: "{{ name }}", ru: "{{ name }}", uk: "{{ name }}"}
  long_sample:
    en: "times to failure: {{ count }} in all, the longest being {{ greatest }}"
    ru: "наработки до отказа: всего {{ count }}, наибольшая — {{ greatest }}"
    uk: "наробітки до відмови: усього {{ count }}, найбільший — {{ greatest }}"
  survivors:
    en: "Items that still work at the end ({{ count }}) were observed throughout, and so are not counted as withdrawn."
    ru: "Изделия, работавшие к концу испытаний (их {{ count }}), наблюдались всё время, поэтому снятыми их не считаем."
    uk: "Вироби, що працювали на кінець випробувань (їх {{ count }}), були під спостереженням увесь час, тому знятими їх не вважаємо."
  long_suspensions:
    en: "times of the items that did not fail: {{ count }} in all, the longest being {{ greatest }}"
    ru: "наработки неотказавших изделий: всего {{ count }}, наибольшая — {{ greatest }}"
    uk: "наробітки виробів, що не відмовили: усього {{ count }}, найбільший — {{ greatest }}"
  width:
    en: "Divide the span from zero to the longest time into equal intervals:"
    ru: "Промежуток от нуля до наибольшей наработки делим на равные интервалы:"
    uk: "Проміжок від нуля до найбільшого наробітку ділимо на рівні інтервали:"
  count:
    en: Count the times that fall in each interval (Table {{ table }}). A time on a boundary goes to the lower interval.
    ru: Подсчитываем, сколько наработок попало в каждый интервал (табл. {{ table }}). Значение на границе относим к левому интервалу.
    uk: Підраховуємо, скільки наробітків потрапило в кожен інтервал (табл. {{ table }}). Значення на межі відносимо до лівого інтервалу.
  caption: {en: Frequency table, ru: Статистический ряд, uk: Статистичний ряд}
at:
  lead:
    en: Between the rows of the table the reliability is taken to fall along a straight line.
    ru: Между строками таблицы считаем, что вероятность безотказной работы убывает линейно.
    uk: Між рядками таблиці вважаємо, що ймовірність безвідмовної роботи спадає лінійно.
  within:
    en: "The time {{ time }} lies between {{ start | number }} and {{ end }}:"
    ru: "Наработка {{ time }} лежит в интервале {{ start | number }}–{{ end }}:"
    uk: "Наробіток {{ time }} лежить в інтервалі {{ start | number }}–{{ end }}:"
  on_edge:
    en: "The time {{ time }} is the end of an interval, so the value is already known:"
    ru: "Наработка {{ time }} совпадает с концом интервала, поэтому значение уже известно:"
    uk: "Наробіток {{ time }} збігається з кінцем інтервалу, тому значення вже відоме:"
  after_all:
    en: "By {{ time }} every item has failed:"
    ru: "К наработке {{ time }} все изделия уже отказали:"
    uk: "До наробітку {{ time }} всі вироби вже відмовили:"
  beyond:
    en: "The time {{ time }} lies beyond the table:"
    ru: "Наработка {{ time }} выходит за пределы таблицы:"
    uk: "Наробіток {{ time }} виходить за межі таблиці:"
  unobserved:
    en: observation ended at {{ end }}
    ru: наблюдения закончились при наработке {{ end }}
    uk: спостереження закінчилися за наробітку {{ end }}
  rate:
    en: "The density is constant within an interval. Divide it by the reliability just found to get the hazard rate:"
    ru: "Плотность внутри интервала постоянна. Разделив её на найденную вероятность безотказной работы, получаем интенсивность отказов:"
    uk: "Щільність усередині інтервалу стала. Поділивши її на знайдену ймовірність безвідмовної роботи, отримуємо інтенсивність відмов:"
  table:
    en: The other times are worked in the same way; Table {{ table }} collects the results.
    ru: Для остальных значений наработки расчёт такой же; результаты сведены в табл. {{ table }}.
    uk: Для решти значень наробітку розрахунок такий самий; результати зведено в табл. {{ table }}.
  caption: {en: Estimates at the given times, ru: Оценки при заданных наработках, uk: Оцінки за заданих наробітків}
  slips:
    not_interpolated:
      en: The value at an end of the interval was taken; it must be interpolated.
      ru: Взято значение на границе интервала, а нужно интерполировать.
      uk: Узято значення на межі інтервалу, а треба інтерполювати.
    density:
      en: This is the density; it must be divided by the reliability.
      ru: Это плотность; её нужно разделить на вероятность безотказной работы.
      uk: Це щільність; її треба поділити на ймовірність безвідмовної роботи.
    end_of_interval:
      en: The density was divided by the reliability at the end of the interval, not at the given time.
      ru: Плотность разделена на вероятность безотказной работы в конце интервала, а не при заданной наработке.
      uk: Щільність поділено на ймовірність безвідмовної роботи наприкінці інтервалу, а не за заданого наробітку.
moments:
  of_sample:
    en: "Every item has failed, so the mean is found from the recorded times themselves:"
    ru: "Отказали все изделия, поэтому среднее находим по самим записанным значениям:"
    uk: "Відмовили всі вироби, тому середнє знаходимо за самими записаними значеннями:"
  of_midpoints:
    en: 'Every item has failed, so the mean can be found. Let the midpoint $\bar t_i$ stand for all the failures of its interval (Table {{ table }}):'
    ru: 'Отказали все изделия, поэтому можно найти среднее. Все отказы интервала относим к его середине $\bar t_i$ (табл. {{ table }}):'
    uk: 'Відмовили всі вироби, тому можна знайти середнє. Усі відмови інтервалу відносимо до його середини $\bar t_i$ (табл. {{ table }}):'
  sd:
    en: "The sum of squared deviations from the mean gives the standard deviation:"
    ru: "По сумме квадратов отклонений от среднего находим среднее квадратическое отклонение:"
    uk: "За сумою квадратів відхилень від середнього знаходимо середнє квадратичне відхилення:"
  caption: {en: Sums over the intervals, ru: Суммы по интервалам, uk: Суми за інтервалами}
  one_item: {en: one item shows no spread, ru: по одному изделию разброс оценить нельзя, uk: за одним виробом розкид оцінити неможливо}
  slips:
    divisor:
      en: The sum of squares was divided by $N$ instead of $N - 1$.
      ru: Сумма квадратов разделена на $N$, а не на $N - 1$.
      uk: Суму квадратів поділено на $N$, а не на $N - 1$.
    no_root:
      en: This is the variance; the standard deviation is its square root.
      ru: Это дисперсия; из неё нужно извлечь корень.
      uk: Це дисперсія; з неї треба добути корінь.
    ends:
      en: The ends of the intervals were used instead of their midpoints.
      ru: Взяты концы интервалов, а не их середины.
      uk: Узято кінці інтервалів, а не їхні середини.
actuarial:
  statement:
    en: A batch of non-repairable items was put on test. In each interval some items failed, and some were withdrawn while still working.
    ru: На испытания поставили партию невосстанавливаемых изделий. В каждом интервале подсчитывали отказавшие изделия и изделия, снятые с испытаний работоспособными.
    uk: Випробовували партію невідновлюваних виробів. У кожному інтервалі підраховували вироби, що відмовили, і вироби, зняті з випробувань працездатними.
  assumed:
    en: Items are withdrawn for reasons unrelated to their condition, and evenly over an interval.
    ru: Изделия снимают независимо от их состояния и равномерно в течение интервала.
    uk: Вироби знімають незалежно від їхнього стану й рівномірно протягом інтервалу.
  working:
    en: "Find the number still on test at the end of each interval by subtracting both the failures and the withdrawals:"
    ru: "Находим, сколько изделий остаётся под наблюдением к концу интервала. Для этого вычитаем и отказавшие, и снятые:"
    uk: "Знаходимо, скільки виробів лишається під спостереженням до кінця інтервалу. Для цього віднімаємо й ті, що відмовили, і зняті:"
  at_risk:
    en: "A withdrawn item was observed for half of the interval on average, so it counts as half an item at risk:"
    ru: "Снятое изделие наблюдали в среднем половину интервала, поэтому в эффективное число изделий оно входит с весом 1/2:"
    uk: "Знятий виріб спостерігали в середньому половину інтервалу, тому до ефективної кількості виробів він входить із вагою 1/2:"
  passing:
    en: "Estimate the probability that an item which enters the interval survives it:"
    ru: "Оцениваем вероятность того, что изделие, работоспособное в начале интервала, не откажет до его конца:"
    uk: "Оцінюємо ймовірність того, що виріб, працездатний на початку інтервалу, не відмовить до його кінця:"
  reliability:
    en: "To survive to the end of an interval an item must survive every interval so far, so these probabilities multiply:"
    ru: "Чтобы доработать до конца интервала, изделие должно пройти без отказа и все предыдущие, поэтому вероятности перемножаем:"
    uk: "Щоб допрацювати до кінця інтервалу, виріб має пройти без відмови й усі попередні, тому ймовірності перемножуємо:"
  greenwood:
    en: "The precision of the estimate is given by Greenwood’s formula. Each interval adds a term to its sum:"
    ru: "Точность оценки находим по формуле Гринвуда. Каждый интервал добавляет в её сумму одно слагаемое:"
    uk: "Точність оцінки знаходимо за формулою Грінвуда. Кожен інтервал додає до її суми один доданок:"
  standard_error:
    en: "The standard error of the reliability is"
    ru: "Стандартная ошибка вероятности безотказной работы:"
    uk: "Стандартна похибка ймовірності безвідмовної роботи:"
  unreliability:
    en: "The probability of failure is the complement of the reliability:"
    ru: "Вероятность отказа дополняет вероятность безотказной работы до единицы:"
    uk: "Імовірність відмови доповнює ймовірність безвідмовної роботи до одиниці:"
  density:
    en: "The failure density is the probability of reaching the interval and failing in it, per unit of time:"
    ru: "Плотность распределения — это вероятность доработать до интервала и отказать в нём, отнесённая к его длине:"
    uk: "Щільність розподілу — це ймовірність допрацювати до інтервалу й відмовити в ньому, віднесена до його довжини:"
  failure_rate:
    en: "For the hazard rate, divide the failures by the effective number at risk{% if survivors == 'end' %} that survive the interval{% elif survivors == 'mean' %}, averaged over the interval{% endif %}:"
    ru: "Чтобы найти интенсивность, число отказов относим к эффективному числу изделий{% if survivors == 'end' %} за вычетом отказавших{% elif survivors == 'mean' %}, усреднённому по интервалу{% endif %}:"
    uk: "Щоб знайти інтенсивність, кількість відмов відносимо до ефективної кількості виробів{% if survivors == 'end' %} без тих, що відмовили{% elif survivors == 'mean' %}, усередненої за інтервалом{% endif %}:"
  data: {en: Failures and withdrawals by interval, ru: Отказы и снятия по интервалам, uk: Відмови та зняття за інтервалами}
  caption: {en: The actuarial life table, ru: Расчёт актуарным методом, uk: Розрахунок актуарним методом}
  plot:
    en: Figure {{ figure }} shows the estimate, with one standard error on either side.
    ru: На рис. {{ figure }} показаны оценка и полоса в одну стандартную ошибку по обе стороны от неё.
    uk: На рис. {{ figure }} показано оцінку та смугу в одну стандартну похибку з обох боків від неї.
  figure:
    en: The actuarial estimate of the reliability
    ru: Актуарная оценка вероятности безотказной работы
    uk: Актуарна оцінка ймовірності безвідмовної роботи
  no_error:
    en: Greenwood’s formula does not apply once the estimate is zero
    ru: при нулевой оценке формула Гринвуда неприменима
    uk: за нульової оцінки формула Грінвуда непридатна
  unobserved:
    en: no items were left on test
    ru: под наблюдением не осталось изделий
    uk: під спостереженням не лишилося виробів
  slips:
    all_at_risk:
      en: The withdrawn items were counted for the whole interval; half of their number must be taken off.
      ru: Снятые изделия учтены на весь интервал, а нужно вычесть половину их числа.
      uk: Зняті вироби враховано на весь інтервал, а треба відняти половину їхньої кількості.
    none_at_risk:
      en: All the withdrawn items were taken off the number at risk, instead of half of them.
      ru: Из числа наблюдаемых изделий вычтены все снятые, а не половина.
      uk: Від кількості спостережуваних виробів віднято всі зняті, а не половину.
    still_counted:
      en: The items withdrawn in an earlier interval were still counted as being on test.
      ru: Снятые ранее изделия по-прежнему считаются находящимися под наблюдением.
      uk: Зняті раніше вироби й далі враховано як ті, що під спостереженням.
    conditional:
      en: This is the probability of surviving one interval; it must be multiplied by the reliability at its start.
      ru: Это вероятность пройти без отказа один интервал; её нужно умножить на вероятность доработать до его начала.
      uk: Це ймовірність пройти без відмови один інтервал; її треба помножити на ймовірність допрацювати до його початку.
    variance:
      en: This is the variance; the standard error is its square root.
      ru: Это дисперсия; стандартная ошибка равна корню из неё.
      uk: Це дисперсія; стандартна похибка дорівнює кореню з неї.
    no_factor:
      en: The root of Greenwood’s sum was not multiplied by the reliability.
      ru: Корень из суммы Гринвуда не умножен на вероятность безотказной работы.
      uk: Корінь із суми Грінвуда не помножено на ймовірність безвідмовної роботи.
