kind: mtbf-test
title:
  en: Acceptance plan for actuators
  ru: План контроля электроприводов
  uk: План контролю електроприводів
role: example
statement:
  en: >-
    The specification of a valve actuator sets an acceptable MTBF of {{ acceptable }}; the discrimination ratio is
    {{ ratio }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Assuming a constant failure rate,
    find the number of failures at which the test ends, the acceptance threshold, the total operating time needed for
    acceptance and the true consumer’s risk.
  ru: >-
    В техническом задании на электропривод задвижки приёмочный уровень средней наработки на отказ равен
    {{ acceptable }}, а его отношение к браковочному — {{ ratio }}. Риск поставщика равен {{ alpha }}, риск
    потребителя — {{ beta }}. Считая интенсивность отказов постоянной, найдите число отказов, до которого ведут
    испытания, приёмочный норматив, суммарную наработку, нужную для приёмки, и фактический риск потребителя.
  uk: >-
    У технічному завданні на електропривод засувки приймальний рівень середнього наробітку між відмовами становить
    {{ acceptable }}, а його відношення до бракувального — {{ ratio }}. Ризик постачальника дорівнює {{ alpha }},
    ризик споживача — {{ beta }}. Вважаючи інтенсивність відмов сталою, знайдіть кількість відмов, до якої ведуть
    випробування, приймальний норматив, сумарний наробіток, потрібний для приймання, і фактичний ризик споживача.
given: {acceptable: 200, ratio: 1.9, alpha: 0.2, beta: 0.1}
ask: [failures, threshold, total_time, true_beta]
expect: {failures: 11, threshold: 148.3095, total_time: 1631.404, true_beta: 0.09618358}
conclusion:
  en: >-
    The batch is rejected if failure number {{ failures }} occurs before the actuators have run {{ total_time }} in
    all; otherwise it is accepted.
  ru: >-
    Если {{ failures }}-й отказ произойдёт раньше, чем электроприводы в сумме наработают {{ total_time }}, партию
    бракуют; иначе её принимают.
  uk: >-
    Якщо відмова № {{ failures }} станеться раніше, ніж електроприводи разом відпрацюють {{ total_time }},
    партію бракують; інакше її приймають.
