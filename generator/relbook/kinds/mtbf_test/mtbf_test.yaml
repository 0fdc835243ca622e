title: {en: Acceptance test of the MTBF, ru: Контроль средней наработки на отказ, uk: Контроль середнього наробітку між відмовами}
about:
  en: The number of failures and the acceptance threshold that meet both risks for an exponential distribution; the true risks and the decision.
  ru: Число отказов и приёмочный норматив по двум рискам при экспоненциальном законе; фактические риски и решение о приёмке.
  uk: Кількість відмов і приймальний норматив за двома ризиками в разі експоненційного закону; фактичні ризики й рішення про приймання.
statement:
  en: A batch is tested to a fixed number of failures, and is accepted if the observed mean time between failures reaches a threshold. The time between failures is exponentially distributed.
  ru: Изделия испытывают до заданного числа отказов и принимают партию, если опытная средняя наработка на отказ не ниже приёмочного норматива. Закон распределения наработки экспоненциальный.
  uk: Вироби випробовують до заданої кількості відмов і приймають партію, якщо дослідний середній наробіток між відмовами не нижчий за приймальний норматив. Наробіток має експоненційний розподіл.
inputs:
  acceptable: {en: acceptable MTBF, ru: приёмочный уровень средней наработки, uk: приймальний рівень середнього наробітку}
  rejectable: {en: rejectable MTBF, ru: браковочный уровень средней наработки, uk: бракувальний рівень середнього наробітку}
  ratio: {en: discrimination ratio, ru: разрешающий коэффициент, uk: розрізнювальний коефіцієнт}
  alpha: {en: producer’s risk, ru: риск поставщика, uk: ризик постачальника}
  beta: {en: consumer’s risk, ru: риск потребителя, uk: ризик споживача}
  observed: {en: observed MTBF, ru: опытная средняя наработка на отказ, uk: дослідний середній наробіток між відмовами}
answers:
  failures: {en: number of failures, ru: число отказов, uk: кількість відмов}
  threshold: {en: acceptance threshold, ru: приёмочный норматив, uk: приймальний норматив}
  total_time: {en: total operating time needed for acceptance, ru: "суммарная наработка, нужная для приёмки", uk: "сумарний наробіток, потрібний для приймання"}
  true_alpha: {en: true producer’s risk, ru: фактический риск поставщика, uk: фактичний ризик постачальника}
  true_beta: {en: true consumer’s risk, ru: фактический риск потребителя, uk: фактичний ризик споживача}
  decision: {en: decision on the batch, ru: решение о партии, uk: рішення щодо партії}
options:
  accept: {en: accept, ru: принять, uk: прийняти}
  reject: {en: reject, ru: забраковать, uk: забракувати}
find:
  ratio:
    en: 'The size of the test depends on the ratio of the two levels:'
    ru: 'Объём испытаний определяется отношением двух уровней:'
    uk: 'Обсяг випробувань визначається відношенням двох рівнів:'
  rejectable:
    en: The consumer’s risk refers to the rejectable MTBF, which is
    ru: 'Находим браковочный уровень, к которому относится риск потребителя:'
    uk: 'Знаходимо бракувальний рівень, якого стосується ризик споживача:'
  tabulated:
    en: 'Read the number of failures from the table of plans:'
    ru: 'Число отказов берём из таблицы планов:'
    uk: 'Кількість відмов беремо з таблиці планів:'
  estimate:
    en: 'Estimate the number of failures by a normal approximation:'
    ru: 'Оцениваем число отказов по нормальному приближению:'
    uk: 'Оцінюємо кількість відмов за нормальним наближенням:'
  by_trial:
    en: By trial, the smallest number of failures that meets both risks is
    ru: 'Подбором находим наименьшее число отказов, при котором выдержаны оба риска:'
    uk: 'Добором знаходимо найменшу кількість відмов, за якої витримано обидва ризики:'
  failures:
    en: 'Check that this many failures are enough to tell the two levels apart. The ratio $D_r$ of two $\chi^2$ quantiles must not exceed $D$:'
    ru: 'Проверяем, что такого числа отказов хватает, чтобы различить уровни. Отношение $D_r$ двух квантилей $\chi^2$ не должно превышать $D$:'
    uk: 'Перевіряємо, чи вистачає такої кількості відмов, щоб розрізнити рівні. Відношення $D_r$ двох квантилів $\chi^2$ не повинно перевищувати $D$:'
  one_fewer:
    en: "One failure fewer would not be enough:"
    ru: "Если взять на один отказ меньше, условие нарушится:"
    uk: "Якщо взяти на одну відмову менше, умову буде порушено:"
  threshold:
    en: 'Set the threshold so that a batch at the acceptable level falls short of it with probability $\alpha$:'
    ru: 'Норматив назначаем так, чтобы у партии приёмочного уровня опытная средняя наработка оказывалась ниже него с вероятностью $\alpha$:'
    uk: 'Норматив призначаємо так, щоб у партії приймального рівня дослідний середній наробіток виявлявся нижчим за нього з імовірністю $\alpha$:'
  total_time:
    en: The batch is accepted as soon as the total operating time, with fewer than $r$ failures, reaches
    ru: Партию принимают, если до $r$-го отказа изделия успеют набрать суммарную наработку
    uk: Партію приймають, якщо до $r$-ї відмови вироби встигнуть набрати сумарний наробіток
  true_beta:
    en: 'The threshold meets the producer’s risk exactly, but $r$ was rounded up, so the consumer’s risk is smaller than agreed. A batch at the rejectable level averages $m$ failures in the time $S$; the Poisson distribution gives its probability of having fewer than $r$:'
    ru: 'Риск поставщика выдержан точно, а риск потребителя меньше заданного, поскольку $r$ округлено вверх. Партия браковочного уровня даёт за наработку $S$ в среднем $m$ отказов; вероятность получить менее $r$ находим по закону Пуассона:'
    uk: 'Ризик постачальника витримано точно, а ризик споживача менший за заданий, бо $r$ округлено вгору. Партія бракувального рівня дає за наробіток $S$ у середньому $m$ відмов; імовірність отримати менше ніж $r$ знаходимо за законом Пуассона:'
  characteristic:
    en: "The same sum gives the probability of acceptance at any true MTBF (Figure {{ figure }}). Between the two levels either decision is quite possible."
    ru: "Та же сумма даёт вероятность приёмки при любой истинной средней наработке (рис. {{ figure }}). Между двумя уровнями вполне возможно любое решение."
    uk: "Та сама сума дає ймовірність приймання за будь-якого справжнього середнього наробітку (рис. {{ figure }}). Між двома рівнями цілком можливе будь-яке рішення."
  accept:
    en: "The observed MTBF reaches the threshold, so the batch is accepted:"
    ru: "Опытная средняя наработка не ниже норматива, поэтому партию принимаем:"
    uk: "Дослідний середній наробіток не нижчий за норматив, тому партію приймаємо:"
  reject:
    en: "The observed MTBF is below the threshold, so the batch is rejected:"
    ru: "Опытная средняя наработка ниже норматива, поэтому партию бракуем:"
    uk: "Дослідний середній наробіток нижчий за норматив, тому партію бракуємо:"
risks:
  caption: {en: Nominal and true risks, ru: Заданные и фактические риски, uk: Задані та фактичні ризики}
  whose: {en: Risk, ru: Риск, uk: Ризик}
  producer: {en: Producer’s, ru: Поставщика, uk: Постачальника}
  consumer: {en: Consumer’s, ru: Потребителя, uk: Споживача}
  nominal: {en: Nominal, ru: Заданный, uk: Заданий}
  actual: {en: "True", ru: Фактический, uk: Фактичний}
slips:
  degrees:
    en: This is the number of degrees of freedom, $2r$; the number of failures is half of it.
    ru: Найдено число степеней свободы $2r$; число отказов вдвое меньше.
    uk: Знайдено кількість ступенів вільності $2r$; кількість відмов удвічі менша.
  one_fewer:
    en: With so few failures the ratio of the quantiles still exceeds $D$, so the two risks cannot both be met.
    ru: При таком числе отказов отношение квантилей ещё больше $D$, и выдержать оба риска нельзя.
    uk: За такої кількості відмов відношення квантилів ще більше за $D$, і витримати обидва ризики неможливо.
  swapped:
    en: The producer’s and the consumer’s risks were interchanged.
    ru: Перепутаны риски поставщика и потребителя.
    uk: Переплутано ризики постачальника та споживача.
  upper_tail:
    en: 'The quantile of level $1 - \alpha$ was taken; the threshold needs the lower one, of level $\alpha$.'
    ru: 'Взят квантиль уровня $1 - \alpha$, а для норматива нужен нижний, уровня $\alpha$.'
    uk: 'Узято квантиль рівня $1 - \alpha$, а для нормативу потрібен нижній, рівня $\alpha$.'
  wrong_level:
    en: The producer’s risk belongs to the acceptable level, but the rejectable one was used.
    ru: Риск поставщика относится к приёмочному уровню, а в формулу подставлен браковочный.
    uk: Ризик постачальника стосується приймального рівня, а у формулу підставлено бракувальний.
  mean_duration:
    en: The number of failures was multiplied by the acceptable level, not by the threshold.
    ru: Число отказов умножено на приёмочный уровень, а не на норматив.
    uk: Кількість відмов помножено на приймальний рівень, а не на норматив.
errors:
  one_level:
    en: the plan needs the rejectable level, either as rejectable or as ratio (acceptable / rejectable); give exactly one of the two.
    ru: "для плана нужен браковочный уровень: либо rejectable, либо ratio (acceptable / rejectable); задайте ровно одну из этих величин."
    uk: "для плану потрібен бракувальний рівень: або rejectable, або ratio (acceptable / rejectable); задайте рівно одну з цих величин."
  not_below:
    en: the rejectable MTBF must be below the acceptable one; lower it, or exchange the two.
    ru: браковочный уровень должен быть ниже приёмочного; уменьшите его или поменяйте уровни местами.
    uk: бракувальний рівень має бути нижчим за приймальний; зменште його або поміняйте рівні місцями.
  ratio:
    en: ratio is the acceptable MTBF over the rejectable one; give a number above 1.
    ru: ratio — это отношение приёмочного уровня к браковочному; задайте число больше 1.
    uk: ratio — це відношення приймального рівня до бракувального; задайте число, більше за 1.
  far_apart:
    en: the levels differ by a factor of more than {{ most }}; check that they are in one unit, or bring them closer.
    ru: отношение уровней превышает {{ most }}; проверьте единицы измерения или сблизьте уровни.
    uk: відношення рівнів перевищує {{ most }}; перевірте одиниці вимірювання або зблизьте рівні.
  too_close:
    en: the levels are so close that the number of failures would exceed {{ most }}; move them apart or allow greater risks.
    ru: уровни так близки, что число отказов превысило бы {{ most }}; увеличьте разницу между ними или допустите большие значения рисков.
    uk: рівні такі близькі, що кількість відмов перевищила б {{ most }}; збільште різницю між ними або допустіть більші ризики.
