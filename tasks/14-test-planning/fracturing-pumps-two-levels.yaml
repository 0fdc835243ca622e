kind: mtbf-test
title:
  en: Fracturing pumps with close levels
  ru: Насосные агрегаты при близких уровнях
  uk: Насосні агрегати за близьких рівнів
role: example
statement:
  en: >-
    Hydraulic fracturing pumps are acceptable with an MTBF of {{ acceptable }} and must be rejected with one of
    {{ rejectable }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}; the failure rate is
    constant. Find the number of failures, the acceptance threshold and the total running time needed for
    acceptance.
  ru: >-
    Насосные агрегаты для гидроразрыва пласта следует принимать при средней наработке на отказ {{ acceptable }} и
    браковать при {{ rejectable }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}; интенсивность
    отказов постоянна. Найдите число отказов, приёмочный норматив и суммарную наработку, нужную для приёмки.
  uk: >-
    Насосні агрегати для гідророзриву пласта слід приймати, якщо середній наробіток між відмовами становить
    {{ acceptable }}, і бракувати, якщо {{ rejectable }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача
    — {{ beta }}; інтенсивність відмов стала. Знайдіть кількість відмов, приймальний норматив і сумарний наробіток,
    потрібний для приймання.
note:
  en: >-
    Close levels are costly to tell apart: halving the gap between them about quadruples the test.
  ru: >-
    Различать близкие уровни дорого: если вдвое сократить разницу между ними, объём испытаний вырастет примерно
    вчетверо.
  uk: >-
    Розрізняти близькі рівні дорого: якщо вдвічі зменшити різницю між ними, обсяг випробувань зросте приблизно
    вчетверо.
given: {acceptable: 800, rejectable: 600, alpha: 0.1, beta: 0.1}
ask: [failures, threshold, total_time]
expect: {failures: 80, threshold: 687.7285, total_time: 55018.28, true_beta: 0.09925231}
