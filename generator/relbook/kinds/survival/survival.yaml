title: {en: Kaplan–Meier estimate, ru: Оценка Каплана — Мейера, uk: Оцінка Каплана — Меєра}
about:
  en: Reliability from failures and suspensions, with no distribution assumed; its standard error and confidence bounds, the cumulative hazard, the median and the restricted mean life.
  ru: Вероятность безотказной работы по цензурированной выборке без предположений о законе распределения; её стандартная ошибка и доверительные границы, накопленная интенсивность отказов, медиана и ограниченная средняя наработка.
  uk: Імовірність безвідмовної роботи за цензурованою вибіркою без припущень про закон розподілу; її стандартна похибка й довірчі межі, накопичена інтенсивність відмов, медіана та обмежений середній наробіток.
statement:
  en: Identical items were observed from new. Some failed, and the others were suspended, that is, they left observation while still working. Estimate the reliability without assuming any distribution.
  ru: За однотипными изделиями наблюдали с начала работы. Часть из них отказала, остальные сняты с испытаний работоспособными. Оцените безотказность, не делая предположений о законе распределения.
  uk: За однотипними виробами спостерігали від початку роботи. Частина з них відмовила, решту знято з випробувань працездатними. Оцініть безвідмовність, не роблячи припущень про закон розподілу.
statement_complete:
  en: Identical items were observed from new until all had failed. Estimate the reliability without assuming any distribution.
  ru: За однотипными изделиями наблюдали с начала работы, пока не отказали все. Оцените безотказность, не делая предположений о законе распределения.
  uk: За однотипними виробами спостерігали від початку роботи, доки не відмовили всі. Оцініть безвідмовність, не роблячи припущень про закон розподілу.
inputs:
  times: {en: times to failure, ru: наработки до отказа, uk: наробітки до відмови}
  suspensions: {en: operating times of the suspended items, ru: "наработки изделий, снятых без отказа", uk: "наробітки виробів, знятих без відмови"}
  confidence: {en: confidence level, ru: доверительная вероятность, uk: довірча ймовірність}
  bounds: {en: the scale on which the confidence bounds are built, ru: "шкала, в которой строят доверительные границы", uk: "шкала, у якій будують довірчі межі"}
summary:
  times:
    count: {en: number of failures, ru: число отказов, uk: кількість відмов}
    least: {en: shortest time to failure, ru: наименьшая наработка до отказа, uk: найменший наробіток до відмови}
    greatest: {en: longest time to failure, ru: наибольшая наработка до отказа, uk: найбільший наробіток до відмови}
  suspensions:
    count: {en: number of suspended items, ru: "число изделий, снятых без отказа", uk: "кількість виробів, знятих без відмови"}
    least: {en: shortest of their operating times, ru: наименьшая из их наработок, uk: найменший із їхніх наробітків}
    greatest: {en: longest of their operating times, ru: наибольшая из их наработок, uk: найбільший із їхніх наробітків}
scales:
  log-log:
    en: 'the bounds are two-sided and built for $\ln(-\ln \reliability)$'
    ru: 'границы двусторонние и строятся для $\ln(-\ln \reliability)$'
    uk: 'межі двобічні й будуються для $\ln(-\ln \reliability)$'
  log:
    en: 'the bounds are two-sided and built for $\ln \reliability$'
    ru: 'границы двусторонние и строятся для $\ln \reliability$'
    uk: 'межі двобічні й будуються для $\ln \reliability$'
  plain:
    en: the bounds are two-sided and symmetric about the estimate
    ru: границы двусторонние и симметричны относительно оценки
    uk: межі двобічні й симетричні відносно оцінки
answers:
  times: {en: distinct times of failure, ru: различные моменты отказов, uk: різні моменти відмов}
  at_risk: {en: number of items at risk, ru: число изделий под наблюдением, uk: кількість виробів під спостереженням}
  reliability: {en: reliability, ru: вероятность безотказной работы, uk: імовірність безвідмовної роботи}
  standard_error: {en: standard error of the estimate, ru: стандартная ошибка оценки, uk: стандартна похибка оцінки}
  lower: {en: lower confidence bound, ru: нижняя доверительная граница, uk: нижня довірча межа}
  upper: {en: upper confidence bound, ru: верхняя доверительная граница, uk: верхня довірча межа}
  cumulative_hazard: {en: Nelson–Aalen cumulative hazard, ru: накопленная интенсивность отказов по Нельсону — Аалену, uk: накопичена інтенсивність відмов за Нельсоном — Ааленом}
  median: {en: median life, ru: медиана наработки до отказа, uk: медіана наробітку до відмови}
  restricted_mean: {en: restricted mean life, ru: ограниченная средняя наработка, uk: обмежений середній наробіток}
independent:
  en: "Suspension is unrelated to an item’s condition: a suspended item would have gone on like those that remained."
  ru: "Снятие с испытаний не связано с состоянием изделия: снятое работало бы дальше так же, как оставшиеся."
  uk: "Зняття з випробувань не пов’язане зі станом виробу: знятий працював би далі так само, як решта."
usual_confidence:
  en: "The confidence level is taken to be {{ confidence }}."
  ru: "Доверительную вероятность принимаем равной {{ confidence }}."
  uk: "Вважаємо, що довірча ймовірність дорівнює {{ confidence }}."
usual_scale:
  en: 'The bounds are two-sided and built for $\ln(-\ln \reliability)$.'
  ru: 'Границы двусторонние и строятся для $\ln(-\ln \reliability)$.'
  uk: 'Межі двобічні й будуються для $\ln(-\ln \reliability)$.'
find:
  items:
    en: "The sample consists of the $r$ items that failed and the $M$ that were suspended:"
    ru: "В выборку входят $r$ отказавших изделий и $M$ снятых без отказа:"
    uk: "До вибірки входять $r$ виробів, що відмовили, і $M$ знятих без відмови:"
  items_complete:
    en: "Every item failed, so the sample size is the number of failures:"
    ru: "Отказали все изделия, поэтому объём выборки равен числу отказов:"
    uk: "Відмовили всі вироби, тому обсяг вибірки дорівнює кількості відмов:"
  at_risk:
    en: >-
      Put the distinct times of failure $t_{(i)}$ in increasing order. Just before $t_{(i)}$ there are $n_i$ items at risk, that is, working and under observation; $d_i$ of them fail at that time{% if suspended %}, and $m_i$ are suspended before the next failure{% endif %}.
      {% if early %}The $m_0$ suspensions before the first failure are taken away at once. {% endif %}{% if ties %}An item suspended at the very time of a failure is taken to have survived it. {% endif %}The numbers at risk are
    ru: >-
      Располагаем различные моменты отказов $t_{(i)}$ по возрастанию. Перед моментом $t_{(i)}$ под наблюдением остаётся $n_i$ работающих изделий; $d_i$ из них отказывают в этот момент{% if suspended %}, а $m_i$ снимают с испытаний до следующего отказа{% endif %}.
      {% if early %}Изделия, снятые до первого отказа (их число $m_0$), вычитаем сразу. {% endif %}{% if ties %}Если моменты отказа и снятия совпали, считаем, что отказ произошёл раньше. {% endif %}Находим число изделий под наблюдением:
    uk: >-
      Розташовуємо різні моменти відмов $t_{(i)}$ за зростанням. Перед моментом $t_{(i)}$ під спостереженням залишається $n_i$ працездатних виробів; $d_i$ з них відмовляють у цей момент{% if suspended %}, а $m_i$ знімають із випробувань до наступної відмови{% endif %}.
      {% if early %}Вироби, зняті до першої відмови (їхня кількість $m_0$), віднімаємо одразу. {% endif %}{% if ties %}Якщо моменти відмови та зняття збіглися, вважаємо, що відмова сталася раніше. {% endif %}Знаходимо кількість виробів під спостереженням:
  reliability:
    en: "To outlast a given time, an item must survive every time of failure up to it. So at each of them the Kaplan–Meier estimate is multiplied by the share of the items at risk that survived:"
    ru: "Чтобы проработать заданное время, изделие должно пережить каждый из моментов отказов на этом пути. Поэтому в каждый такой момент оценку Каплана — Мейера умножаем на долю уцелевших среди наблюдаемых изделий:"
    uk: "Щоб пропрацювати заданий час, виріб має пережити кожен із моментів відмов на цьому шляху. Тому в кожен такий момент оцінку Каплана — Меєра множимо на частку вцілілих серед спостережуваних виробів:"
  hazard:
    en: "The Nelson–Aalen estimate of the cumulative hazard adds up the shares of the items at risk that failed:"
    ru: "Накопленную интенсивность отказов оцениваем по Нельсону — Аалену, складывая доли отказавших среди наблюдаемых изделий:"
    uk: "Накопичену інтенсивність відмов оцінюємо за Нельсоном — Ааленом, додаючи частки тих, що відмовили, серед спостережуваних виробів:"
  table:
    en: "Table {{ table }} gives the results for all the times of failure."
    ru: "Результаты для всех моментов отказов сводим в табл. {{ table }}."
    uk: "Результати для всіх моментів відмов зводимо в табл. {{ table }}."
  summary:
    en: "The same is done for every time of failure. Table {{ table }} gives {{ rows }} of the {{ count }} rows."
    ru: "Так же поступаем для каждого момента отказа. В табл. {{ table }} приведена часть строк: {{ rows }} из {{ count }}."
    uk: "Так само робимо для кожного моменту відмови. У табл. {{ table }} наведено частину рядків: {{ rows }} із {{ count }}."
  error:
    en: "By Greenwood’s formula, each factor of the estimate adds a term to $G_i$, the square of its relative standard error:"
    ru: "По формуле Гринвуда каждый множитель оценки добавляет слагаемое к $G_i$ — квадрату её относительной стандартной ошибки:"
    uk: "За формулою Грінвуда кожен множник оцінки дає один доданок у $G_i$ — квадраті її відносної стандартної похибки:"
  no_error:
    en: "The accuracy of the estimate cannot be judged from these data:"
    ru: "Оценить точность по этим данным нельзя:"
    uk: "Оцінити точність за цими даними не можна:"
  quantile:
    en: 'A two-sided interval leaves half of $1 - \beta$ on each side, so the normal quantile is'
    ru: 'Двусторонний интервал оставляет с каждой стороны половину вероятности $1 - \beta$, поэтому квантиль нормального закона равен'
    uk: 'Двобічний інтервал залишає з кожного боку половину ймовірності $1 - \beta$, тому квантиль нормального закону дорівнює'
  bounds:
    log-log:
      en: 'Take $\ln(-\ln \reliability^*)$ to be normal, with the standard error $-\sqrt{G_i}/\ln \reliability^*$. The bounds are then powers of the estimate, and always lie between 0 and 1. They are rounded outwards:'
      ru: 'Считаем нормальной величину $\ln(-\ln \reliability^*)$; её стандартная ошибка равна $-\sqrt{G_i}/\ln \reliability^*$. Тогда границы оказываются степенями оценки и всегда лежат между 0 и 1. Округляем их в сторону расширения интервала:'
      uk: 'Вважаємо нормальною величину $\ln(-\ln \reliability^*)$; її стандартна похибка дорівнює $-\sqrt{G_i}/\ln \reliability^*$. Тоді межі є степенями оцінки й завжди лежать між 0 та 1. Округлюємо їх у бік розширення інтервалу:'
    log:
      en: 'Take $\ln \reliability^*$ to be normal, with the standard error $\sqrt{G_i}$. The bounds then differ from the estimate by the same factor. A bound above 1 is replaced by 1, and the others are rounded outwards:'
      ru: 'Считаем нормальной величину $\ln \reliability^*$; её стандартная ошибка равна $\sqrt{G_i}$. Тогда границы отличаются от оценки в одно и то же число раз. Границу, превысившую 1, заменяем единицей, а остальные округляем в сторону расширения интервала:'
      uk: 'Вважаємо нормальною величину $\ln \reliability^*$; її стандартна похибка дорівнює $\sqrt{G_i}$. Тоді межі відрізняються від оцінки в однакову кількість разів. Межу, що перевищила 1, замінюємо одиницею, а решту округлюємо в бік розширення інтервалу:'
    plain:
      en: "Take the estimate itself to be normal, so that the bounds lie $z$ standard errors from it. They are kept between 0 and 1, and rounded outwards:"
      ru: "Считаем нормальной саму оценку, так что границы отстоят от неё на $z$ стандартных ошибок. За пределы от 0 до 1 их не выводим и округляем в сторону расширения интервала:"
      uk: "Вважаємо нормальною саму оцінку, тож межі віддалені від неї на $z$ стандартних похибок. Не виводимо їх за проміжок від 0 до 1 і округлюємо в бік розширення інтервалу:"
  pointwise:
    en: The confidence level holds for each time separately, not for the whole curve at once.
    ru: Доверительная вероятность относится к каждому моменту в отдельности, а не ко всей кривой сразу.
    uk: Довірча ймовірність стосується кожного моменту окремо, а не всієї кривої одразу.
  plot:
    en: "The estimate drops at each failure and is constant in between (Figure {{ figure }}).{% if crowded %} The suspensions are not marked, for they fall at more than {{ most }} different times.{% endif %}"
    ru: "Оценка падает скачком при каждом отказе, а между отказами постоянна (рис. {{ figure }}).{% if crowded %} Моменты снятия не отмечены: их больше {{ most }}.{% endif %}"
    uk: "Оцінка спадає стрибком за кожної відмови, а між відмовами стала (рис. {{ figure }}).{% if crowded %} Моменти зняття не позначено: їх понад {{ most }}.{% endif %}"
  median:
    en: "The median is the first time at which the estimate is 0.5 or less:"
    ru: "Медиана — первый момент, в который оценка не превышает 0,5:"
    uk: "Медіана — перший момент, у який оцінка не перевищує 0,5:"
  mean:
    en: "The restricted mean is the area under the staircase up to the last observation, at {{ end }}{% if outlasts %}, where the last step ends{% endif %}. Before the first failure the height is 1:"
    ru: "Ограниченная средняя наработка равна площади под ступенчатой линией до последнего наблюдения ({{ end }}){% if outlasts %}, где и кончается последняя ступень{% endif %}. До первого отказа высота равна 1:"
    uk: "Обмежений середній наробіток дорівнює площі під східчастою лінією до останнього спостереження ({{ end }}){% if outlasts %}, де й закінчується остання сходинка{% endif %}. До першої відмови висота дорівнює 1:"
all_failed:
  en: the estimate has fallen to zero, where Greenwood’s formula does not apply
  ru: оценка упала до нуля и формула Гринвуда неприменима
  uk: оцінка впала до нуля й формула Грінвуда незастосовна
above_half:
  en: observation ended before the estimate fell to 0.5
  ru: наблюдения закончились раньше, чем оценка снизилась до 0,5
  uk: спостереження закінчилися раніше, ніж оцінка знизилася до 0,5
mean_is_short:
  en: "The restricted mean counts no operating time beyond {{ end }}. The estimated reliability has not reached zero by then, so the mean time to failure is understated."
  ru: "Ограниченная средняя наработка учитывает работу только до момента {{ end }}. Оценка безотказности к этому моменту не дошла до нуля, поэтому средняя наработка до отказа здесь занижена."
  uk: "Обмежений середній наробіток ураховує роботу лише до моменту {{ end }}. Оцінка безвідмовності на цей момент не дійшла до нуля, тому середній наробіток до відмови тут занижено."
captions:
  estimates: {en: Estimates at the times of failure, ru: Оценки в моменты отказов, uk: Оцінки в моменти відмов}
  bounds: {en: Accuracy of the estimated reliability, ru: Точность оценки вероятности безотказной работы, uk: Точність оцінки ймовірності безвідмовної роботи}
  plot:
    en: Kaplan–Meier estimate of the reliability
    ru: Оценка Каплана — Мейера для вероятности безотказной работы
    uk: Оцінка Каплана — Меєра для ймовірності безвідмовної роботи
plot:
  time: {en: Operating time $t$, ru: Наработка $t$, uk: Наробіток $t$}
  estimate: {en: estimate, ru: оценка, uk: оцінка}
  band:
    en: "{{ confidence | percent }} confidence band"
    ru: "доверительная полоса, {{ confidence | percent }}"
    uk: "довірча смуга, {{ confidence | percent }}"
  suspensions: {en: suspensions, ru: снятые изделия, uk: зняті вироби}
slips:
  dropped:
    en: The suspended items were left out altogether, but each is at risk until it is suspended.
    ru: Снятые изделия отброшены совсем, а до момента снятия они входят в число наблюдаемых.
    uk: Зняті вироби відкинуто зовсім, а до моменту зняття вони належать до спостережуваних.
  kept:
    en: The suspended items were counted as working to the end, but after its suspension an item is no longer at risk.
    ru: Снятые изделия сочтены работающими до конца, а после снятия их исключают из числа наблюдаемых.
    uk: Зняті вироби пораховано як працездатні до кінця, а після зняття їх вилучають зі спостережуваних.
  tie:
    en: An item suspended at the very time of a failure is still at risk at that failure.
    ru: Изделие, снятое в самый момент отказа, ещё входит в число наблюдаемых при этом отказе.
    uk: Виріб, знятий у самий момент відмови, ще належить до спостережуваних під час цієї відмови.
  one_factor:
    en: The share that survived one time of failure was not multiplied by the estimate before it.
    ru: Доля уцелевших в один из моментов отказов не умножена на предыдущую оценку.
    uk: Частку вцілілих в один із моментів відмов не помножено на попередню оцінку.
  logarithm:
    en: 'This is $-\ln \reliability^*$; the Nelson–Aalen estimate is the sum of the shares $d_i/n_i$.'
    ru: 'Найден $-\ln \reliability^*$, а оценка Нельсона — Аалена равна сумме долей $d_i/n_i$.'
    uk: 'Знайдено $-\ln \reliability^*$, а оцінка Нельсона — Аалена дорівнює сумі часток $d_i/n_i$.'
  no_factor:
    en: The root of Greenwood’s sum was not multiplied by the estimate.
    ru: Корень из суммы Гринвуда не умножен на оценку.
    uk: Корінь із суми Грінвуда не помножено на оцінку.
  variance:
    en: The variance was taken for the standard error, which is its square root.
    ru: Вместо стандартной ошибки взята дисперсия; из неё нужно извлечь корень.
    uk: Замість стандартної похибки взято дисперсію; з неї треба добути корінь.
  one_sided:
    en: 'The quantile was taken at $\beta$, as for a one-sided bound; a two-sided interval needs $(1 + \beta)/2$.'
    ru: 'Взят квантиль уровня $\beta$, как для односторонней границы; для двустороннего интервала нужен уровень $(1 + \beta)/2$.'
    uk: 'Узято квантиль рівня $\beta$, як для однобічної межі; для двобічного інтервалу потрібен рівень $(1 + \beta)/2$.'
  median_of_failures:
    en: This is the median of the failed items alone; the suspended ones were left out.
    ru: Это медиана наработок одних лишь отказавших изделий; снятые не учтены.
    uk: Це медіана наробітків лише тих виробів, що відмовили; знятих не враховано.
  mean_of_failures:
    en: This is the mean of the failed items alone; the suspended ones were left out.
    ru: Это средняя наработка одних лишь отказавших изделий; снятые не учтены.
    uk: Це середній наробіток лише тих виробів, що відмовили; знятих не враховано.
  mean_of_all:
    en: All the times were averaged, as though each suspension were a failure.
    ru: Усреднены все наработки, как если бы каждое снятое изделие отказало.
    uk: Усереднено всі наробітки, ніби кожен знятий виріб відмовив.
errors:
  too_many:
    en: "there are {{ count }} different times of failure, and the limit is {{ most }}; round the times, or group them and use the kind life-table."
    ru: "различных моментов отказов {{ count }}, а допускается не больше {{ most }}; округлите наработки или сгруппируйте их и возьмите вид задачи life-table."
    uk: "різних моментів відмов {{ count }}, а допускається не більше ніж {{ most }}; округліть наробітки або згрупуйте їх і візьміть вид задачі life-table."
  no_time:
    en: every time is 0, so nothing was observed; give the operating time of each item.
    ru: все наработки равны 0, то есть наблюдений нет; укажите наработку каждого изделия.
    uk: усі наробітки дорівнюють 0, тобто спостережень немає; укажіть наробіток кожного виробу.
