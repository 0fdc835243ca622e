kind: mtbf-test
title:
  en: Acceptance plan for gas detectors
  ru: План контроля газосигнализаторов
  uk: План контролю газосигналізаторів
role: problem
statement:
  en: >-
    A mine is to accept a batch of gas detectors if their MTBF is {{ acceptable }} and reject it if the MTBF is
    {{ rejectable }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}; the failure rate is constant.
    Find the number of failures at which the test ends, the acceptance threshold and the total operating time needed
    for acceptance.
  ru: >-
    Шахта должна принимать партию газосигнализаторов при средней наработке на отказ {{ acceptable }} и браковать при
    {{ rejectable }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}; интенсивность отказов
    постоянна. Найдите число отказов, до которого ведут испытания, приёмочный норматив и суммарную наработку, нужную
    для приёмки.
  uk: >-
    Шахта має приймати партію газосигналізаторів, якщо середній наробіток між відмовами становить {{ acceptable }}, і
    бракувати, якщо {{ rejectable }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta }};
    інтенсивність відмов стала. Знайдіть кількість відмов, до якої ведуть випробування, приймальний норматив і
    сумарний наробіток, потрібний для приймання.
given: {acceptable: 3600, rejectable: 1200, alpha: 0.05, beta: 0.1}
ask: [failures, threshold, total_time]
expect: {failures: 8, threshold: 1791.37, total_time: 14330.96}
vary: auto
