title: {en: Reliability of a batch from test data, ru: Безотказность партии по результатам испытаний, uk: Безвідмовність партії за результатами випробувань}
about:
  en: Reliability, probability of failure, density, hazard rate and gamma-percent life from failures counted in intervals.
  ru: Вероятности безотказной работы и отказа, плотность, интенсивность отказов и гамма-процентная наработка по числу отказов в интервалах.
  uk: Імовірності безвідмовної роботи й відмови, щільність, інтенсивність відмов і гамма-відсотковий наробіток за кількістю відмов в інтервалах.
statement:
  en: A batch of non-repairable items was put on test. At the end of each interval the items that had failed in it were counted.
  ru: На испытания поставили партию невосстанавливаемых изделий. В конце каждого интервала подсчитывали, сколько изделий за него отказало.
  uk: Випробовували партію невідновлюваних виробів. Наприкінці кожного інтервалу підраховували, скільки виробів за нього відмовило.
inputs:
  items: {en: number of items on test, ru: число изделий в начале испытаний, uk: кількість виробів на початку випробувань}
  times: {en: ends of the intervals, ru: концы интервалов наблюдения, uk: кінці інтервалів спостереження}
  failures: {en: failures in each interval, ru: число отказов в каждом интервале, uk: кількість відмов у кожному інтервалі}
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
answers:
  working: {en: number of working items, ru: число работоспособных изделий, uk: кількість працездатних виробів}
  failure_rate: {en: hazard rate, ru: интенсивность отказов, uk: інтенсивність відмов}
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
    ru: "Уровень {{ percent }} достигается между {{ start | number }} и {{ end }}:"
    uk: "Рівень {{ percent }} досягається між {{ start | number }} і {{ end }}:"
crossing:
  between:
    en: The curves cross between {{ start | number }} and {{ end }}, when half the batch has failed.
    ru: "Кривые пересекаются между {{ start | number }} и {{ end }}: к этому времени отказывает половина партии."
    uk: "Криві перетинаються між {{ start | number }} і {{ end }}: до цього часу відмовляє половина партії."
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
