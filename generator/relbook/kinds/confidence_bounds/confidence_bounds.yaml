title: {en: Confidence bounds from a test, ru: Доверительные границы по результатам испытаний, uk: Довірчі межі за результатами випробувань}
about:
  en: Exact bounds on the MTBF from the failures in a total operating time (χ²), or on the reliability from the failures in a number of trials (Clopper–Pearson); a test with no failures too.
  ru: Точные границы средней наработки на отказ по числу отказов за суммарную наработку (χ²) или вероятности безотказной работы по числу отказов в серии испытаний (Клоппер — Пирсон), в том числе при отсутствии отказов.
  uk: Точні межі середнього наробітку між відмовами за кількістю відмов протягом сумарного наробітку (χ²) або ймовірності безвідмовної роботи за кількістю відмов у серії випробувань (Клоппер — Пірсон), зокрема й без відмов.
inputs:
  failures: {en: number of failures, ru: число отказов, uk: кількість відмов}
  confidence: {en: confidence level, ru: доверительная вероятность, uk: довірча ймовірність}
  sides:
    en: whether each bound is one-sided, or the two make a two-sided interval
    ru: односторонние границы или двусторонний интервал
    uk: однобічні межі чи двобічний інтервал
  total_time: {en: total operating time, ru: суммарная наработка, uk: сумарний наробіток}
  ended_by:
    en: what ended a test with a total operating time
    ru: чем закончились испытания с заданной суммарной наработкой
    uk: чим закінчилися випробування із заданим сумарним наробітком
  trials: {en: number of trials, ru: число испытаний, uk: кількість випробувань}
want:
  sides: {en: 1 or 2, ru: 1 или 2, uk: 1 або 2}
meanings:
  estimate:
    en: point estimate of the MTBF or, with trials, of the reliability
    ru: точечная оценка средней наработки на отказ, а если задано trials — вероятности безотказной работы
    uk: точкова оцінка середнього наробітку між відмовами, а якщо задано trials — імовірності безвідмовної роботи
  lower: {en: its lower confidence bound, ru: нижняя доверительная граница, uk: нижня довірча межа}
  upper: {en: its upper confidence bound, ru: верхняя доверительная граница, uk: верхня довірча межа}
ended_by:
  time: {en: the test was stopped at a set time, ru: испытания прекращены в назначенный момент, uk: випробування припинено в призначений момент}
  failure: {en: the test was stopped at the last failure, ru: испытания прекращены в момент последнего отказа, uk: випробування припинено в момент останньої відмови}
one_sided: {en: the confidence level is one-sided, ru: доверительная вероятность односторонняя, uk: довірча ймовірність однобічна}
two_sided: {en: the interval is two-sided, ru: интервал двусторонний, uk: інтервал двобічний}
risk:
  one_sided:
    en: "A one-sided bound may be wrong with the probability"
    ru: "Односторонняя граница может оказаться неверной с вероятностью"
    uk: "Однобічна межа може виявитися хибною з імовірністю"
  two_sided:
    en: "The probability that the interval misses the true value is shared equally between its two ends:"
    ru: "Вероятность того, что интервал не накроет истинное значение, делим поровну между двумя его концами:"
    uk: "Імовірність того, що інтервал не накриє справжнє значення, ділимо порівну між двома його кінцями:"
each_alone:
  en: 'Each one-sided bound holds with confidence $\beta$ on its own. The interval between two such bounds has only the confidence $2\beta - 1$.'
  ru: 'Доверительная вероятность $\beta$ относится к каждой односторонней границе в отдельности. У интервала между двумя такими границами она равна лишь $2\beta - 1$.'
  uk: 'Довірча ймовірність $\beta$ стосується кожної однобічної межі окремо. Для інтервалу між двома такими межами вона дорівнює лише $2\beta - 1$.'
one_end:
  en: 'These data limit the interval at one end only. Taken as one-sided, that bound has the confidence $1 - \alpha$, which is higher than $\beta$.'
  ru: 'Эти данные ограничивают интервал только с одной стороны. Если считать найденную границу односторонней, её доверительная вероятность равна $1 - \alpha$, то есть выше $\beta$.'
  uk: 'Ці дані обмежують інтервал лише з одного боку. Якщо вважати знайдену межу однобічною, її довірча ймовірність дорівнює $1 - \alpha$, тобто вища за $\beta$.'
mtbf:
  statement:
    en: Equipment was tested, and its failures and its total operating time were recorded.
    ru: При испытаниях объекта учитывали число отказов и суммарную наработку.
    uk: Під час випробувань об’єкта обліковували кількість відмов і сумарний наробіток.
  assumption:
    en: Failures are independent and occur at a constant rate, so only their number and the total operating time matter.
    ru: Отказы независимы, а их интенсивность постоянна, поэтому важны лишь их число и суммарная наработка.
    uk: Відмови незалежні, а їхня інтенсивність стала, тому мають значення лише їхня кількість і сумарний наробіток.
  answers:
    estimate: {en: point estimate of the MTBF, ru: точечная оценка средней наработки на отказ, uk: точкова оцінка середнього наробітку між відмовами}
    lower: {en: lower confidence bound on the MTBF, ru: нижняя доверительная граница средней наработки, uk: нижня довірча межа середнього наробітку}
    upper: {en: upper confidence bound on the MTBF, ru: верхняя доверительная граница средней наработки, uk: верхня довірча межа середнього наробітку}
  estimate:
    en: "The point estimate is the operating time per failure:"
    ru: "Точечная оценка — наработка, приходящаяся на один отказ:"
    uk: "Точкова оцінка — наробіток, що припадає на одну відмову:"
  no_failures: {en: there were no failures, ru: отказов не было, uk: відмов не було}
  lower:
    time:
      en: 'Twice the time to a given failure, divided by the true MTBF, has the $\chi^2$ distribution with two degrees of freedom for each failure. The test was stopped at a set time, and one more failure might have come just after it, so the lower bound allows for $r + 1$ failures. It is rounded down:'
      ru: 'Удвоенная наработка до отказа с заданным номером, делённая на истинную среднюю, имеет распределение $\chi^2$, причём каждый отказ даёт две степени свободы. Испытания прекращены по времени, и сразу после этого мог наступить ещё один отказ, поэтому нижнюю границу находим для $r + 1$ отказов. Округляем её вниз:'
      uk: 'Подвоєний наробіток до відмови із заданим номером, поділений на справжній середній, має розподіл $\chi^2$, причому кожна відмова дає два ступені вільності. Випробування припинено за часом, і одразу після цього могла настати ще одна відмова, тому нижню межу знаходимо для $r + 1$ відмов. Округлюємо її вниз:'
    failure:
      en: 'The test ended at a failure, so twice its total time, divided by the true MTBF, has the $\chi^2$ distribution with two degrees of freedom for each failure. The larger quantile gives the lower bound, which is rounded down:'
      ru: 'Испытания закончились отказом, поэтому удвоенная суммарная наработка, делённая на истинную среднюю, имеет распределение $\chi^2$, причём каждый отказ даёт две степени свободы. Больший квантиль даёт нижнюю границу; округляем её вниз:'
      uk: 'Випробування закінчилися відмовою, тому подвоєний сумарний наробіток, поділений на справжній середній, має розподіл $\chi^2$, причому кожна відмова дає два ступені вільності. Більший квантиль дає нижню межу; округлюємо її вниз:'
    none_failed:
      en: 'With an MTBF of $T$, the test passes without a failure with probability $e^{-T_\Sigma/T}$. The lower bound is the $T$ at which this equals $\alpha$; it is the $\chi^2$ bound with two degrees of freedom. It is rounded down:'
      ru: 'При средней наработке $T$ испытания проходят без отказов с вероятностью $e^{-T_\Sigma/T}$. Нижняя граница — то значение $T$, при котором эта вероятность равна $\alpha$; то же даёт распределение $\chi^2$ с двумя степенями свободы. Округляем границу вниз:'
      uk: 'За середнього наробітку $T$ випробування минають без відмов з імовірністю $e^{-T_\Sigma/T}$. Нижня межа — те значення $T$, за якого ця ймовірність дорівнює $\alpha$; те саме дає розподіл $\chi^2$ з двома ступенями вільності. Округлюємо межу вниз:'
  upper:
    en: 'However the test was stopped, the upper bound comes from the smaller quantile of $\chi^2$, with two degrees of freedom for each failure observed. It is rounded up:'
    ru: 'Верхнюю границу при любом способе окончания испытаний даёт меньший квантиль $\chi^2$ с двумя степенями свободы на каждый наблюдавшийся отказ. Округляем её вверх:'
    uk: 'Верхню межу за будь-якого способу завершення випробувань дає менший квантиль $\chi^2$ з двома ступенями вільності на кожну спостережену відмову. Округлюємо її вгору:'
  no_upper:
    en: "There is no upper bound:"
    ru: "Верхней границы нет:"
    uk: "Верхньої межі немає:"
  unbounded:
    en: a test without failures agrees with any MTBF, however large
    ru: отсутствие отказов согласуется со сколь угодно большой средней наработкой
    uk: відсутність відмов узгоджується з як завгодно великим середнім наробітком
trials:
  statement:
    en: Identical items were each tried once under the same conditions, and the failures were counted.
    ru: Однотипные изделия испытали по одному разу в одинаковых условиях и подсчитали отказы.
    uk: Однотипні вироби випробували по одному разу в однакових умовах і підрахували відмови.
  assumption:
    en: The trials are independent and the reliability is the same in each, so the number of failures has the binomial distribution.
    ru: Испытания независимы, а вероятность безотказной работы в каждом одна и та же, поэтому число отказов имеет биномиальное распределение.
    uk: Випробування незалежні, а ймовірність безвідмовної роботи в кожному однакова, тому кількість відмов має біноміальний розподіл.
  answers:
    estimate: {en: point estimate of the reliability, ru: точечная оценка вероятности безотказной работы, uk: точкова оцінка ймовірності безвідмовної роботи}
    lower: {en: lower confidence bound on the reliability, ru: нижняя доверительная граница вероятности безотказной работы, uk: нижня довірча межа ймовірності безвідмовної роботи}
    upper: {en: upper confidence bound on the reliability, ru: верхняя доверительная граница вероятности безотказной работы, uk: верхня довірча межа ймовірності безвідмовної роботи}
  estimate:
    en: "The point estimate is the share of the successful trials, of which there are $k$:"
    ru: "Точечная оценка — доля успешных испытаний, число которых обозначим $k$:"
    uk: "Точкова оцінка — частка успішних випробувань, кількість яких позначимо $k$:"
  lower:
    general:
      en: 'The lower Clopper–Pearson bound is the reliability at which $r$ failures or fewer have the probability $\alpha$. That binomial sum is solved by a quantile of the $F$ distribution. The bound is rounded down:'
      ru: 'Нижняя граница Клоппера — Пирсона — та вероятность безотказной работы, при которой не более $r$ отказов наступает с вероятностью $\alpha$. Корень этого уравнения выражается через квантиль распределения Фишера. Округляем границу вниз:'
      uk: 'Нижня межа Клоппера — Пірсона — та ймовірність безвідмовної роботи, за якої не більше ніж $r$ відмов настає з імовірністю $\alpha$. Корінь цього рівняння виражається через квантиль розподілу Фішера. Округлюємо межу вниз:'
    none_failed:
      en: 'All the trials pass with probability $\reliability^N$. The lower Clopper–Pearson bound is the reliability at which this equals $\alpha$. It is rounded down:'
      ru: 'Все испытания проходят без отказов с вероятностью $\reliability^N$. Нижнюю границу Клоппера — Пирсона находим, приравняв эту вероятность к $\alpha$, и округляем вниз:'
      uk: 'Усі випробування минають без відмов з імовірністю $\reliability^N$. Нижню межу Клоппера — Пірсона знаходимо, прирівнявши цю ймовірність до $\alpha$, й округлюємо вниз:'
    one_survived:
      en: 'At least one trial passes with probability $1 - (1 - \reliability)^N$. The lower Clopper–Pearson bound is the reliability at which this equals $\alpha$. It is rounded down:'
      ru: 'Хотя бы одно испытание проходит без отказа с вероятностью $1 - (1 - \reliability)^N$. Нижнюю границу Клоппера — Пирсона находим, приравняв эту вероятность к $\alpha$, и округляем вниз:'
      uk: 'Хоча б одне випробування минає без відмови з імовірністю $1 - (1 - \reliability)^N$. Нижню межу Клоппера — Пірсона знаходимо, прирівнявши цю ймовірність до $\alpha$, й округлюємо вниз:'
    all_failed:
      en: "Every trial ended in a failure, so no reliability is too low to agree with the data:"
      ru: "Все испытания закончились отказом, поэтому с данными согласуется сколь угодно малая вероятность безотказной работы:"
      uk: "Усі випробування закінчилися відмовою, тому з даними узгоджується як завгодно мала ймовірність безвідмовної роботи:"
  upper:
    general:
      en: 'The upper Clopper–Pearson bound is the reliability at which $r$ failures or more have the probability $\alpha$. In the degrees of freedom of $F$, the successes now come first. The bound is rounded up:'
      ru: 'Верхняя граница Клоппера — Пирсона — та вероятность безотказной работы, при которой не менее $r$ отказов наступает с вероятностью $\alpha$. Первое число степеней свободы распределения Фишера здесь задают успешные испытания. Округляем границу вверх:'
      uk: 'Верхня межа Клоппера — Пірсона — та ймовірність безвідмовної роботи, за якої щонайменше $r$ відмов настає з імовірністю $\alpha$. Першу кількість ступенів вільності розподілу Фішера тут задають успішні випробування. Округлюємо межу вгору:'
    one_failed:
      en: 'At least one failure occurs with probability $1 - \reliability^N$. The upper Clopper–Pearson bound is the reliability at which this equals $\alpha$. It is rounded up:'
      ru: 'Хотя бы один отказ наступает с вероятностью $1 - \reliability^N$. Верхнюю границу Клоппера — Пирсона находим, приравняв эту вероятность к $\alpha$, и округляем вверх:'
      uk: 'Хоча б одна відмова настає з імовірністю $1 - \reliability^N$. Верхню межу Клоппера — Пірсона знаходимо, прирівнявши цю ймовірність до $\alpha$, й округлюємо вгору:'
    all_failed:
      en: 'All the trials fail with probability $(1 - \reliability)^N$. The upper Clopper–Pearson bound is the reliability at which this equals $\alpha$. It is rounded up:'
      ru: 'Все испытания заканчиваются отказом с вероятностью $(1 - \reliability)^N$. Верхнюю границу Клоппера — Пирсона находим, приравняв эту вероятность к $\alpha$, и округляем вверх:'
      uk: 'Усі випробування закінчуються відмовою з імовірністю $(1 - \reliability)^N$. Верхню межу Клоппера — Пірсона знаходимо, прирівнявши цю ймовірність до $\alpha$, й округлюємо вгору:'
    none_failed:
      en: "There were no failures, so no reliability is too high to agree with the data:"
      ru: "Отказов не было, поэтому с данными согласуется сколь угодно высокая вероятность безотказной работы:"
      uk: "Відмов не було, тому з даними узгоджується як завгодно висока ймовірність безвідмовної роботи:"
slips:
  one_more:
    en: The time was divided by $r + 1$; the point estimate divides it by the number of failures observed.
    ru: Наработка разделена на $r + 1$, а для точечной оценки её делят на число наблюдавшихся отказов.
    uk: Наробіток поділено на $r + 1$, а для точкової оцінки його ділять на кількість спостережених відмов.
  halved:
    en: 'The probability $1 - \beta$ was halved, as for a two-sided interval, but the bound is one-sided.'
    ru: 'Вероятность $1 - \beta$ разделена пополам, как для двустороннего интервала, а граница односторонняя.'
    uk: 'Імовірність $1 - \beta$ поділено навпіл, як для двобічного інтервалу, а межа однобічна.'
  not_halved:
    en: 'This is a one-sided bound; a two-sided interval leaves only half of $1 - \beta$ at each end.'
    ru: 'Это односторонняя граница; у двустороннего интервала на каждый конец приходится лишь половина $1 - \beta$.'
    uk: 'Це однобічна межа; у двобічного інтервалу на кожен кінець припадає лише половина $1 - \beta$.'
  degrees:
    time:
      en: The test was stopped at a set time, so the lower bound takes $2r + 2$ degrees of freedom, not $2r$.
      ru: Испытания прекращены по времени, поэтому для нижней границы нужно $2r + 2$ степеней свободы, а не $2r$.
      uk: Випробування припинено за часом, тому для нижньої межі потрібно $2r + 2$ ступенів вільності, а не $2r$.
    failure:
      en: The test was stopped at a failure, so the lower bound takes $2r$ degrees of freedom, not $2r + 2$.
      ru: Испытания прекращены в момент отказа, поэтому для нижней границы нужно $2r$ степеней свободы, а не $2r + 2$.
      uk: Випробування припинено в момент відмови, тому для нижньої межі потрібно $2r$ ступенів вільності, а не $2r + 2$.
    upper:
      en: The upper bound always takes $2r$ degrees of freedom, not $2r + 2$.
      ru: Для верхней границы всегда берут $2r$ степеней свободы, а не $2r + 2$.
      uk: Для верхньої межі завжди беруть $2r$ ступенів вільності, а не $2r + 2$.
  other_tail:
    en: The quantile was taken from the other tail; the larger quantile gives the lower bound, and the smaller the upper.
    ru: Квантиль взят с другого конца распределения; больший квантиль даёт нижнюю границу, а меньший — верхнюю.
    uk: Квантиль узято з іншого кінця розподілу; більший квантиль дає нижню межу, а менший — верхню.
  not_doubled:
    en: The total operating time was not doubled.
    ru: Суммарная наработка не удвоена.
    uk: Сумарний наробіток не подвоєно.
  logarithm:
    en: 'The logarithm of $1 - \alpha$ was taken in place of that of $\alpha$.'
    ru: 'Вместо логарифма $\alpha$ взят логарифм $1 - \alpha$.'
    uk: 'Замість логарифма $\alpha$ взято логарифм $1 - \alpha$.'
  root:
    en: 'The root of $1 - \alpha$ was taken in place of that of $\alpha$.'
    ru: 'Корень извлечён из $1 - \alpha$, а нужно из $\alpha$.'
    uk: 'Корінь добуто з $1 - \alpha$, а треба з $\alpha$.'
  swapped:
    en: The two degrees of freedom of $F$ were interchanged.
    ru: Перепутаны числа степеней свободы распределения Фишера.
    uk: Переплутано кількості ступенів вільності розподілу Фішера.
  normal:
    en: This is the normal approximation; the exact Clopper–Pearson bound is wanted.
    ru: Это нормальное приближение, а нужна точная граница Клоппера — Пирсона.
    uk: Це нормальне наближення, а потрібна точна межа Клоппера — Пірсона.
errors:
  no_test:
    en: the size of the test is missing; give total_time for bounds on the MTBF, or trials for bounds on the reliability.
    ru: не задан объём испытаний; укажите total_time для границ средней наработки или trials для границ вероятности безотказной работы.
    uk: не задано обсяг випробувань; укажіть total_time для меж середнього наробітку або trials для меж імовірності безвідмовної роботи.
  two_tests:
    en: both total_time and trials are given; keep total_time for bounds on the MTBF, or trials for bounds on the reliability.
    ru: заданы и total_time, и trials; оставьте total_time для границ средней наработки или trials для границ вероятности безотказной работы.
    uk: задано і total_time, і trials; залиште total_time для меж середнього наробітку або trials для меж імовірності безвідмовної роботи.
  too_many:
    en: "there are more failures ({{ failures }}) than trials ({{ trials }}); correct one of the two."
    ru: "отказов ({{ failures }}) больше, чем испытаний ({{ trials }}); исправьте одно из этих чисел."
    uk: "відмов ({{ failures }}) більше, ніж випробувань ({{ trials }}); виправте одне з цих чисел."
  trials_do_not_end:
    en: ended_by goes only with total_time, for the number of trials is fixed beforehand; remove it.
    ru: ended_by задают только вместе с total_time, ведь число испытаний назначено заранее; уберите этот ключ.
    uk: ended_by задають лише разом із total_time, адже кількість випробувань призначено заздалегідь; приберіть цей ключ.
  no_last_failure:
    en: "a test with no failures cannot have been ended by one; write “ended_by: time”, or correct failures."
    ru: "испытания без отказов не могли закончиться отказом; напишите «ended_by: time» или исправьте failures."
    uk: "випробування без відмов не могли закінчитися відмовою; напишіть «ended_by: time» або виправте failures."
