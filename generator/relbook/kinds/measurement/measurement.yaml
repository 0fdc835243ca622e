title: {en: Analysing repeated measurements, ru: Обработка результатов измерений, uk: Опрацювання результатів вимірювань}
about:
  en: Errors of repeated readings, rejection of outliers, and Student’s confidence interval for the mean.
  ru: Погрешности повторных измерений, исключение промахов и доверительный интервал для среднего по Стьюденту.
  uk: Похибки повторних вимірювань, вилучення промахів і довірчий інтервал для середнього за Стьюдентом.
statement:
  en: One quantity was measured repeatedly under the same conditions. Any outliers are to be rejected before its mean is estimated.
  ru: Одну и ту же величину измерили несколько раз в одинаковых условиях. Прежде чем оценивать её среднее, нужно исключить промахи, если они есть.
  uk: Ту саму величину виміряли кілька разів за однакових умов. Перш ніж оцінювати її середнє, треба вилучити промахи, якщо вони є.
inputs:
  values: {en: readings, ru: результаты измерений, uk: результати вимірювань}
  true_value: {en: true value, ru: истинное значение, uk: істинне значення}
  confidence: {en: confidence level, ru: доверительная вероятность, uk: довірча ймовірність}
  significance:
    en: significance level of the outlier test (one-sided)
    ru: уровень значимости при проверке на промахи (односторонний)
    uk: рівень значущості для перевірки на промахи (однобічний)
answers:
  errors: {en: absolute error, ru: абсолютная погрешность, uk: абсолютна похибка}
  relative_errors: {en: relative error, ru: относительная погрешность, uk: відносна похибка}
  statistic: {en: Grubbs’s statistic for the whole series, ru: статистика Граббса для всего ряда, uk: статистика Граббса для всього ряду}
  critical: {en: critical value for the whole series, ru: критическое значение для всего ряда, uk: критичне значення для всього ряду}
  outliers: {en: outliers, ru: промахи, uk: промахи}
  outlier_count: {en: number of outliers, ru: число промахов, uk: кількість промахів}
  mean: {en: mean of the accepted readings, ru: среднее принятых результатов, uk: середнє прийнятих результатів}
  sd: {en: standard deviation of the accepted readings, ru: среднее квадратическое отклонение принятых результатов, uk: середнє квадратичне відхилення прийнятих результатів}
  margin: {en: half-width of the confidence interval, ru: полуширина доверительного интервала, uk: півширина довірчого інтервалу}
  interval: {en: confidence limits of the mean, ru: доверительные границы среднего, uk: довірчі межі середнього}
  biased: {en: whether a systematic error is found, ru: обнаружена ли систематическая погрешность, uk: чи виявлено систематичну похибку}
captions:
  data: {en: Readings, ru: Результаты измерений, uk: Результати вимірювань}
  errors: {en: Errors of the readings, ru: Погрешности измерений, uk: Похибки вимірювань}
  rounds: {en: Further outliers, ru: Следующие промахи, uk: Наступні промахи}
  first_rounds:
    en: Further outliers (the first {{ shown }} of {{ count }})
    ru: Следующие промахи (первые {{ shown }} из {{ count }})
    uk: Наступні промахи (перші {{ shown }} із {{ count }})
normal:
  en: "The readings are independent and, apart from any outliers, come from one normal distribution."
  ru: "Результаты измерений независимы и, если не считать промахов, имеют одно и то же нормальное распределение."
  uk: "Результати вимірювань незалежні й, якщо не зважати на промахи, мають той самий нормальний розподіл."
undefined:
  zero: {en: the true value is zero, ru: истинное значение равно нулю, uk: істинне значення дорівнює нулю}
  two: {en: the test needs at least three readings, ru: для проверки нужно не менее трёх результатов, uk: для перевірки потрібно щонайменше три результати}
  no_scatter: {en: the accepted readings are all equal, ru: все принятые результаты одинаковы, uk: усі прийняті результати однакові}
find:
  errors:
    en: "The absolute error is the reading less the true value, and keeps its sign. Reading {{ number }} has the largest:"
    ru: "Абсолютная погрешность — это разность результата и истинного значения, взятая со своим знаком. Наибольшую по модулю погрешность имеет результат № {{ number }}:"
    uk: "Абсолютна похибка — це різниця результату й істинного значення, узята зі своїм знаком. Найбільшу за модулем похибку має результат № {{ number }}:"
  relative:
    en: "The relative error gives its size as a percentage of the true value:"
    ru: "Относительная погрешность выражает её модуль в процентах от истинного значения:"
    uk: "Відносна похибка виражає її модуль у відсотках від істинного значення:"
  other_errors:
    en: The other readings are treated in the same way (Table {{ table }}).
    ru: Для остальных результатов расчёт такой же (табл. {{ table }}).
    uk: Для решти результатів розрахунок такий самий (табл. {{ table }}).
  moments:
    en: "Find the mean of the {{ n | plural('reading', 'readings') }} and the sum of squared deviations from it:"
    ru: "По {{ n | plural('результату', 'результатам', 'результатам') }} находим среднее и сумму квадратов отклонений от него:"
    uk: "За {{ n | plural('результатом', 'результатами', 'результатами') }} знаходимо середнє та суму квадратів відхилень від нього:"
  moments_again:
    en: "An outlier distorts both the mean and the scatter, so work them out afresh from the {{ n | plural('reading', 'readings') }} left:"
    ru: "Промах искажает и среднее, и рассеяние, поэтому пересчитываем их без него, по {{ n | plural('результату', 'результатам', 'результатам') }}:"
    uk: "Промах спотворює і середнє, і розсіювання, тому перераховуємо їх без нього, за {{ n | plural('результатом', 'результатами', 'результатами') }}:"
  test:
    en: "The suspect is the reading farthest from the mean, {{ suspect | equation }}. Measure its deviation in standard deviations, taken with divisor $n$ as the table of critical values requires:"
    ru: "Под подозрением результат, наиболее удалённый от среднего: {{ suspect | equation }}. Делим его расстояние от среднего на среднее квадратическое отклонение, вычисленное с делителем $n$, как того требует таблица критических значений:"
    uk: "Під підозрою результат, найвіддаленіший від середнього: {{ suspect | equation }}. Ділимо його відстань від середнього на середнє квадратичне відхилення, обчислене з дільником $n$, як того вимагає таблиця критичних значень:"
  test_again:
    en: "Now {{ suspect | equation }} lies farthest from the mean, and is tested in turn:"
    ru: "Теперь дальше всех от среднего лежит {{ suspect | equation }}; проверяем и этот результат:"
    uk: "Тепер найдалі від середнього лежить {{ suspect | equation }}; перевіряємо й цей результат:"
  rejected:
    en: "The statistic exceeds the critical value, so {{ suspect }} is an outlier and is rejected:"
    ru: "Статистика превышает критическое значение, поэтому результат {{ suspect }} признаём промахом и исключаем:"
    uk: "Статистика перевищує критичне значення, тому результат {{ suspect }} визнаємо промахом і вилучаємо:"
  kept:
    en: "The statistic does not exceed the critical value, so this reading stays, and with it all those nearer to the mean:"
    ru: "Статистика не превышает критического значения, поэтому этот результат оставляем, а с ним и все более близкие к среднему:"
    uk: "Статистика не перевищує критичного значення, тому цей результат залишаємо, а з ним і всі ближчі до середнього:"
  rounds:
    en: "Repeating the test, each time with a new mean and scatter, rejects {{ count }} more (Table {{ table }})."
    ru: "Повторяя проверку каждый раз с новыми средним и рассеянием, исключаем ещё {{ count | plural('результат', 'результата', 'результатов') }} (табл. {{ table }})."
    uk: "Повторюючи перевірку щоразу з новими середнім і розсіюванням, вилучаємо ще {{ count | plural('результат', 'результати', 'результатів') }} (табл. {{ table }})."
  two:
    en: Two readings are always equally far from their mean, so neither can be tested as an outlier. Both stay.
    ru: Два результата всегда одинаково удалены от своего среднего, поэтому проверить их на промах нельзя. Оставляем оба.
    uk: Два результати завжди однаково віддалені від свого середнього, тому перевірити їх на промах не можна. Залишаємо обидва.
  constant:
    en: The readings left are all equal, so there is nothing more to test.
    ru: Оставшиеся результаты одинаковы, и проверять больше нечего.
    uk: Результати, що залишилися, однакові, і перевіряти більше нічого.
  sd:
    en: "The scatter of the accepted readings is estimated by their standard deviation, with divisor $n - 1$:"
    ru: "Рассеяние принятых результатов оцениваем средним квадратическим отклонением с делителем $n - 1$:"
    uk: "Розсіювання прийнятих результатів оцінюємо середнім квадратичним відхиленням із дільником $n - 1$:"
  margin:
    en: 'The standard error of the mean is $s/\sqrt{n}$. Since $s$ is itself an estimate, the half-width of the interval uses a quantile of Student’s $t$ with $n - 1$ degrees of freedom:'
    ru: 'Рассеяние среднего в $\sqrt{n}$ раз меньше, чем отдельного результата. Поскольку $s$ — лишь оценка, полуширину интервала находим через квантиль Стьюдента с $n - 1$ степенями свободы:'
    uk: 'Розсіювання середнього в $\sqrt{n}$ разів менше, ніж окремого результату. Оскільки $s$ — лише оцінка, півширину інтервалу знаходимо через квантиль Стьюдента з $n - 1$ ступенями вільності:'
  interval:
    en: "At the confidence level {{ confidence }}, the expected value of a reading lies between the limits"
    ru: "С доверительной вероятностью {{ confidence }} математическое ожидание результата лежит в границах"
    uk: "З довірчою ймовірністю {{ confidence }} математичне сподівання результату лежить у межах"
  width:
    en: "The limits lie close together, so check that they keep enough digits to give the width of the interval:"
    ru: "Границы близки друг к другу, поэтому проверяем, что в них сохранено достаточно цифр, чтобы получить ширину интервала:"
    uk: "Межі близькі одна до одної, тому перевіряємо, що в них збережено досить цифр, аби отримати ширину інтервалу:"
  biased:
    en: "The interval misses the true value. Random scatter does not explain the shift of the mean, so there is a systematic error:"
    ru: "Интервал не накрывает истинного значения. Случайным рассеянием смещение среднего не объяснить, значит, есть систематическая погрешность:"
    uk: "Інтервал не накриває істинного значення. Випадковим розсіюванням зміщення середнього не пояснити, отже, є систематична похибка:"
  unbiased:
    en: "The interval covers the true value, so the readings show no systematic error:"
    ru: "Интервал накрывает истинное значение, поэтому систематическая погрешность не обнаружена:"
    uk: "Інтервал накриває істинне значення, тому систематичної похибки не виявлено:"
warnings:
  rejected:
    en: "Rejected: {{ outliers }}."
    ru: "Исключено: {{ outliers }}."
    uk: "Вилучено: {{ outliers }}."
  doubled:
    en: The critical value is one-sided, but whichever extreme lay farther out was tested. The real risk of rejecting a sound reading is therefore about {{ real }}, twice the stated level.
    ru: Критическое значение одностороннее, а проверяли тот из крайних результатов, который оказался дальше. Поэтому действительный риск отбросить верный результат — около {{ real }}, то есть вдвое выше заданного уровня.
    uk: Критичне значення однобічне, а перевіряли той із крайніх результатів, який виявився далі. Тому справжній ризик відкинути правильний результат — близько {{ real }}, тобто вдвічі вищий за заданий рівень.
  constant:
    en: The sample that is left is constant, so the interval has no width. That shows a coarse scale, not an exact result, and on so coarse a scale the outlier test is not to be trusted.
    ru: Оставшиеся результаты одинаковы, поэтому ширина интервала нулевая. Это признак грубой шкалы, а не точного результата, и при такой шкале проверке на промахи доверять нельзя.
    uk: Результати, що залишилися, однакові, тому ширина інтервалу нульова. Це ознака грубої шкали, а не точного результату, і за такої шкали перевірці на промахи довіряти не можна.
  many:
    en: So many outliers suggest that the distribution is not normal. If so, the rejected readings are sound and the estimates are distorted.
    ru: Столь большое число промахов говорит о том, что закон, вероятно, не нормальный. В таком случае отброшены верные результаты, и оценки искажены.
    uk: Така велика кількість промахів свідчить, що розподіл, мабуть, не є нормальним. У такому разі відкинуто правильні результати, і оцінки спотворено.
slips:
  by_reading:
    en: The error was divided by the reading; it should be divided by the true value.
    ru: Погрешность разделена на результат измерения, а относить её нужно к истинному значению.
    uk: Похибку поділено на результат вимірювання, а відносити її треба до істинного значення.
  not_scaled:
    en: This is the deviation itself; it must be divided by the standard deviation.
    ru: Найдено само отклонение; его нужно разделить на среднее квадратическое.
    uk: Знайдено саме відхилення; його треба поділити на середнє квадратичне.
  from_true:
    en: This is the greatest error; the test takes the deviation from the mean and divides it by the standard deviation.
    ru: Найдена наибольшая погрешность, а в критерии отклонение от среднего делят на среднее квадратическое.
    uk: Знайдено найбільшу похибку, а в критерії відхилення від середнього ділять на середнє квадратичне.
  test_divisor:
    en: The standard deviation was taken with divisor $n - 1$; the table of this test needs $n$.
    ru: Среднее квадратическое отклонение вычислено с делителем $n - 1$, а таблица этого критерия требует $n$.
    uk: Середнє квадратичне відхилення обчислено з дільником $n - 1$, а таблиця цього критерію вимагає $n$.
  outliers_kept:
    en: All the readings were used; outliers must be rejected first.
    ru: Использованы все результаты, а сначала нужно исключить промахи.
    uk: Використано всі результати, а спершу треба вилучити промахи.
  divisor:
    en: The sum of squares was divided by $n$; this estimate needs $n - 1$.
    ru: Сумма квадратов разделена на $n$, а для этой оценки нужно делить на $n - 1$.
    uk: Суму квадратів поділено на $n$, а для цієї оцінки треба ділити на $n - 1$.
  normal:
    en: The normal quantile was used; an estimated standard deviation calls for Student’s.
    ru: Взят квантиль нормального закона, а при оценённом по выборке рассеянии нужен квантиль Стьюдента.
    uk: Узято квантиль нормального закону, а коли розсіювання оцінено за вибіркою, потрібен квантиль Стьюдента.
  one_sided:
    en: The quantile is one-sided; an interval with two limits needs $(1 + \beta)/2$.
    ru: Взят односторонний квантиль; для интервала с двумя границами нужен квантиль порядка $(1 + \beta)/2$.
    uk: Узято однобічний квантиль; для інтервалу з двома межами потрібен квантиль порядку $(1 + \beta)/2$.
  degrees:
    en: The quantile was read for $n$ degrees of freedom; there are $n - 1$.
    ru: Квантиль взят для $n$ степеней свободы, а их $n - 1$.
    uk: Квантиль узято для $n$ ступенів вільності, а їх $n - 1$.
  no_root:
    en: The standard deviation was not divided by $\sqrt{n}$, so this describes one reading and not the mean.
    ru: Среднее квадратическое отклонение не разделено на $\sqrt{n}$, поэтому получено рассеяние отдельного результата, а не среднего.
    uk: Середнє квадратичне відхилення не поділено на $\sqrt{n}$, тому отримано розсіювання окремого результату, а не середнього.
errors:
  want_confidence:
    en: a confidence level from 0.5 to 0.999999999, such as 0.95
    ru: доверительную вероятность от 0,5 до 0,999999999, например 0,95
    uk: довірчу ймовірність від 0,5 до 0,999999999, наприклад 0,95
  constant:
    en: "the sample is constant: every reading is {{ value }}, so there is no scatter from which to judge outliers or find an interval; check the data, or give the readings with more digits."
    ru: "выборка постоянна: все результаты равны {{ value }}, а без рассеяния нельзя ни искать промахи, ни строить интервал; проверьте данные или запишите результаты точнее."
    uk: "вибірка стала: усі результати дорівнюють {{ value }}, а без розсіювання не можна ні шукати промахи, ні будувати інтервал; перевірте дані або запишіть результати точніше."
