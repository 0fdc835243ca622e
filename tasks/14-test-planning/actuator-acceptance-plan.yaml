kind: mtbf-test
title:
  en: Acceptance plan for actuators
  ru: План контроля электроприводов
  uk: План контролю електроприводів
role: example
statement:
  en: >-
    The specification of a valve actuator sets an acceptable MTBF of {{ acceptable }}; its ratio to the rejectable
    MTBF is {{ ratio }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Under the exponential
    law, find the number of failures to test to, the acceptance threshold and the total running time needed for
    acceptance.
  ru: >-
    В техническом задании на электропривод задвижки приёмочный уровень средней наработки на отказ равен
    {{ acceptable }}, а его отношение к браковочному — {{ ratio }}. Риск поставщика равен {{ alpha }}, риск
    потребителя — {{ beta }}. Считая закон экспоненциальным, найдите, до какого числа отказов вести испытания,
    приёмочный норматив и суммарную наработку, нужную для приёмки.
  uk: >-
    У технічному завданні на електропривод засувки приймальний рівень середнього наробітку між відмовами становить
    {{ acceptable }}, а його відношення до бракувального — {{ ratio }}. Ризик постачальника дорівнює {{ alpha }},
    ризик споживача — {{ beta }}. Вважаючи закон експоненційним, знайдіть, до якої кількості відмов вести
    випробування, приймальний норматив і сумарний наробіток, потрібний для приймання.
given: {acceptable: 200, ratio: 1.9, alpha: 0.2, beta: 0.1}
ask: [failures, threshold, total_time]
expect: {failures: 11, threshold: 148.3095, total_time: 1631.404, true_beta: 0.09618358}
