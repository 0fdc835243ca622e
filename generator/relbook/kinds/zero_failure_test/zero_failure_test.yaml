title: {en: Zero-failure test, ru: Испытания без допускаемых отказов, uk: Випробування без допустимих відмов}
about:
  en: The number of items for a test that any failure ends, from the producer’s risk or the consumer’s; and what such a test does not show.
  ru: Число изделий для испытаний, в которых отказы не допускаются, по риску поставщика или потребителя; чего такие испытания не доказывают.
  uk: Кількість виробів для випробувань, у яких відмови не допускаються, за ризиком постачальника або споживача; чого такі випробування не доводять.
statement:
  producer:
    en: Items are each run for the same time, and the batch is accepted only if none fails. The test is to be the largest that keeps within the producer’s risk. The failure rate is constant.
    ru: Изделия испытывают в течение одинакового времени и принимают партию, только если отказов нет. Нужен наибольший объём испытаний, при котором выдержан риск поставщика. Интенсивность отказов постоянна.
    uk: Вироби випробовують протягом однакового часу й приймають партію, лише якщо відмов немає. Потрібен найбільший обсяг випробувань, за якого витримано ризик постачальника. Інтенсивність відмов стала.
  consumer:
    en: Items are each run for the same time, and the batch is accepted only if none fails. The test is to be the smallest that keeps within the consumer’s risk. The failure rate is constant.
    ru: Изделия испытывают в течение одинакового времени и принимают партию, только если отказов нет. Нужен наименьший объём испытаний, при котором выдержан риск потребителя. Интенсивность отказов постоянна.
    uk: Вироби випробовують протягом однакового часу й приймають партію, лише якщо відмов немає. Потрібен найменший обсяг випробувань, за якого витримано ризик споживача. Інтенсивність відмов стала.
inputs:
  mtbf: {en: specified MTBF, ru: заданная средняя наработка на отказ, uk: заданий середній наробіток між відмовами}
  duration: {en: test time of each item, ru: время испытаний каждого изделия, uk: час випробувань кожного виробу}
  alpha: {en: producer’s risk, ru: риск поставщика, uk: ризик постачальника}
  beta: {en: consumer’s risk, ru: риск потребителя, uk: ризик споживача}
answers:
  items: {en: number of items, ru: число изделий, uk: кількість виробів}
  total_time: {en: total operating time, ru: суммарная наработка, uk: сумарний наробіток}
  true_alpha: {en: true producer’s risk, ru: фактический риск поставщика, uk: фактичний ризик постачальника}
  true_beta: {en: true consumer’s risk, ru: фактический риск потребителя, uk: фактичний ризик споживача}
  shown_mtbf: {en: MTBF demonstrated with 90% confidence, ru: "средняя наработка, подтверждаемая с доверительной вероятностью 0,9", uk: "середній наробіток, підтверджуваний із довірчою ймовірністю 0,9"}
  safe_mtbf: {en: MTBF needed to pass with probability 0.9, ru: "средняя наработка, нужная для приёмки с вероятностью 0,9", uk: "середній наробіток, потрібний для приймання з імовірністю 0,9"}
producer:
  items:
    en: 'A batch with the specified MTBF passes with probability $e^{-Nt/T_0}$, which must be at least $1 - \alpha$. Each added item lowers it, so solve for the number of items and round down:'
    ru: 'Партия с заданной средней наработкой выдерживает испытания с вероятностью $e^{-Nt/T_0}$, которая должна быть не меньше $1 - \alpha$. Каждое новое изделие снижает её, поэтому найденное число изделий округляем вниз:'
    uk: 'Партія із заданим середнім наробітком витримує випробування з імовірністю $e^{-Nt/T_0}$, яка має бути не меншою за $1 - \alpha$. Кожен додатковий виріб знижує її, тому знайдену кількість виробів округлюємо вниз:'
  risk:
    en: "After rounding, the true risk of rejecting such a batch does not exceed the nominal risk:"
    ru: "После округления фактический риск забраковать такую партию не превышает заданного:"
    uk: "Після округлення фактичний ризик забракувати таку партію не перевищує заданого:"
  limits:
    en: "This plan protects the producer alone: passing does not show that the MTBF reaches $T_0$, for much worse batches often pass too{% if figure %} (Figure {{ figure }}){% endif %}. With 90% confidence, it shows only that the MTBF is at least"
    ru: "Такой план защищает только поставщика: отсутствие отказов не доказывает, что средняя наработка достигает $T_0$, ведь испытания нередко выдерживают и гораздо худшие партии{% if figure %} (рис. {{ figure }}){% endif %}. С доверительной вероятностью 0,9 можно утверждать лишь, что она не ниже"
    uk: "Такий план захищає лише постачальника: відсутність відмов не доводить, що середній наробіток досягає $T_0$, адже випробування нерідко витримують і набагато гірші партії{% if figure %} (рис. {{ figure }}){% endif %}. З довірчою ймовірністю 0,9 можна стверджувати тільки, що він не нижчий за"
  rounding:
    en: The number was rounded up, which takes the producer’s risk over its limit.
    ru: Число изделий округлено вверх, и риск поставщика превысил заданный.
    uk: Кількість виробів округлено вгору, і ризик постачальника перевищив заданий.
  logarithm:
    en: 'The batch must pass with probability $1 - \alpha$, but the logarithm of $\alpha$ was taken.'
    ru: 'Вероятность приёмки должна равняться $1 - \alpha$, а взят логарифм $\alpha$.'
    uk: 'Імовірність приймання має дорівнювати $1 - \alpha$, а взято логарифм $\alpha$.'
consumer:
  items:
    en: 'A batch whose MTBF is only $T_1$ passes with probability $e^{-Nt/T_1}$, which must be at most $\beta$. Each added item lowers it, so solve for the number of items and round up:'
    ru: 'Партия со средней наработкой всего $T_1$ выдерживает испытания с вероятностью $e^{-Nt/T_1}$, и эта вероятность не должна превышать $\beta$. Каждое новое изделие снижает её, поэтому найденное число изделий округляем вверх:'
    uk: 'Партія із середнім наробітком лише $T_1$ витримує випробування з імовірністю $e^{-Nt/T_1}$, і ця ймовірність не повинна перевищувати $\beta$. Кожен додатковий виріб знижує її, тому знайдену кількість виробів округлюємо вгору:'
  risk:
    en: "After rounding, the true risk of accepting such a batch does not exceed the nominal risk:"
    ru: "После округления фактический риск принять такую партию не превышает заданного:"
    uk: "Після округлення фактичний ризик прийняти таку партію не перевищує заданого:"
  limits:
    en: "This plan protects the consumer alone: a failure does not show that the MTBF is below $T_1$, for much better batches are often rejected too{% if figure %} (Figure {{ figure }}){% endif %}. To pass with probability 0.9, a batch needs an MTBF of"
    ru: "Такой план защищает только потребителя: отказ не доказывает, что средняя наработка ниже $T_1$, ведь нередко бракуются и гораздо лучшие партии{% if figure %} (рис. {{ figure }}){% endif %}. Чтобы выдержать испытания с вероятностью 0,9, партия должна иметь среднюю наработку"
    uk: "Такий план захищає лише споживача: відмова не доводить, що середній наробіток нижчий за $T_1$, адже нерідко бракують і набагато кращі партії{% if figure %} (рис. {{ figure }}){% endif %}. Щоб витримати випробування з імовірністю 0,9, партія повинна мати середній наробіток"
  rounding:
    en: The number was rounded down, which takes the consumer’s risk over its limit.
    ru: Число изделий округлено вниз, и риск потребителя превысил заданный.
    uk: Кількість виробів округлено вниз, і ризик споживача перевищив заданий.
  logarithm:
    en: 'The batch may pass with probability $\beta$, but the logarithm of $1 - \beta$ was taken.'
    ru: 'Вероятность приёмки должна равняться $\beta$, а взят логарифм $1 - \beta$.'
    uk: 'Імовірність приймання має дорівнювати $\beta$, а взято логарифм $1 - \beta$.'
total_time:
  en: "The total operating time that the items must accumulate without a failure is"
  ru: "Суммарная наработка, которую изделия должны набрать без единого отказа:"
  uk: "Сумарний наробіток, який вироби мають набрати без жодної відмови:"
errors:
  one_risk:
    en: a test with no failure allowed is planned from one risk; give either alpha (the producer’s) or beta (the consumer’s). To hold both, use the kind mtbf-test.
    ru: испытания без отказов планируют по одному риску; задайте либо alpha (риск поставщика), либо beta (риск потребителя). Оба риска учитывает вид задачи mtbf-test.
    uk: випробування без відмов планують за одним ризиком; задайте або alpha (ризик постачальника), або beta (ризик споживача). Обидва ризики враховує вид задачі mtbf-test.
  not_even_one:
    en: even a single item would fail in this time with a probability above alpha; shorten duration to {{ most }} or less, or raise alpha.
    ru: даже одно изделие откажет за это время с вероятностью больше alpha; сократите duration хотя бы до {{ most }} или увеличьте alpha.
    uk: навіть один виріб відмовить за цей час з імовірністю, більшою за alpha; скоротіть duration принаймні до {{ most }} або збільште alpha.
  too_long:
    en: duration is more than {{ most }} times mtbf, so no item would last the test; check the units, or shorten it.
    ru: отношение duration к mtbf превышает {{ most }}, и испытаний не выдержит ни одно изделие; проверьте единицы измерения или сократите время.
    uk: відношення duration до mtbf перевищує {{ most }}, і випробувань не витримає жоден виріб; перевірте одиниці вимірювання або скоротіть час.
  too_many:
    en: the test is so short that the number of items would exceed {{ most }}; lengthen duration.
    ru: испытания так коротки, что число изделий превысило бы {{ most }}; увеличьте duration.
    uk: випробування такі короткі, що кількість виробів перевищила б {{ most }}; збільште duration.
