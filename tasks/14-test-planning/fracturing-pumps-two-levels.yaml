kind: mtbf-test
title:
  en: Fracturing pumps with two close MTBF levels
  ru: Насосные агрегаты при близких уровнях
  uk: Насосні агрегати за близьких рівнів
role: example
statement:
  en: >-
    Hydraulic fracturing pumps should be accepted if their MTBF is {{ acceptable }} and rejected if it is
    {{ rejectable }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}; the failure rate is constant.
    Find the number of failures, the acceptance threshold and the total operating time needed for acceptance.
  ru: >-
    Насосные агрегаты для гидроразрыва пласта следует принимать при средней наработке на отказ {{ acceptable }} и
    браковать при {{ rejectable }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}; интенсивность
    отказов постоянна. Найдите число отказов, приёмочный норматив и суммарную наработку, нужную для приёмки.
  uk: >-
    Насосні агрегати для гідророзриву пласта слід приймати, якщо середній наробіток між відмовами становить
    {{ acceptable }}, і бракувати, якщо {{ rejectable }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}; інтенсивність відмов стала. Знайдіть кількість відмов, приймальний норматив і сумарний наробіток,
    потрібний для приймання.
given: {acceptable: 800, rejectable: 600, alpha: 0.1, beta: 0.1}
ask: [failures, threshold, total_time]
expect: {failures: 80, threshold: 687.7285, total_time: 55018.28, true_beta: 0.09925231}
conclusion:
  en: >-
    Even ten pumps running round the clock would take about {{ (total_time / 240) | round | number }} days to pass
    this test.
  ru: >-
    Даже десяти агрегатам, работающим круглосуточно, на такие испытания понадобится около
    {{ (total_time / 240) | round | number }} суток.
  uk: >-
    Навіть якщо цілодобово працюватимуть десять агрегатів, такі випробування триватимуть близько
    {{ (total_time / 240) | round | number }} діб.
note:
  en: >-
    Close levels are costly to tell apart: halving the gap between them makes the test about four times as long.
  ru: >-
    Различать близкие уровни дорого: если вдвое сократить разницу между ними, объём испытаний вырастет примерно
    вчетверо.
  uk: >-
    Розрізняти близькі рівні дорого: якщо вдвічі зменшити різницю між ними, обсяг випробувань зросте приблизно
    вчетверо.
