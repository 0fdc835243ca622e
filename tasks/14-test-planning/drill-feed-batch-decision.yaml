kind: mtbf-test
title:
  en: A batch of drill feeds
  ru: Партия механизмов подачи
  uk: Партія механізмів подавання
role: problem
statement:
  en: >-
    A contract for the feed units of drilling rigs sets an acceptable MTBF of {{ acceptable }}, a ratio of the
    acceptable level to the rejectable of {{ ratio }}, a producer’s risk of {{ alpha }} and a consumer’s risk of
    {{ beta }}. The law is exponential. Find the number of failures and the acceptance threshold. The test, run to
    that number, gave an MTBF of {{ observed }}: should the batch be accepted or rejected?
  ru: >-
    По договору на механизмы подачи буровых станков приёмочный уровень средней наработки на отказ равен
    {{ acceptable }}, его отношение к браковочному — {{ ratio }}, риск поставщика — {{ alpha }}, риск потребителя —
    {{ beta }}. Закон экспоненциальный. Найдите число отказов и приёмочный норматив. Испытания до этого числа
    отказов дали среднюю наработку {{ observed }}: принять партию или забраковать?
  uk: >-
    За договором на механізми подавання бурових верстатів приймальний рівень середнього наробітку між відмовами
    становить {{ acceptable }}, його відношення до бракувального — {{ ratio }}, ризик постачальника — {{ alpha }},
    ризик споживача — {{ beta }}. Закон експоненційний. Знайдіть кількість відмов і приймальний норматив.
    Випробування до цієї кількості відмов дали середній наробіток {{ observed }}: прийняти партію чи забракувати?
given: {acceptable: 200, ratio: 1.9, alpha: 0.2, beta: 0.1, observed: 141}
ask: [failures, threshold, decision]
expect: {failures: 11, threshold: 148.3095, decision: reject}
vary: auto
