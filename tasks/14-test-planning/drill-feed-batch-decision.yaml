kind: mtbf-test
title:
  en: A batch of drill feed units
  ru: Партия механизмов подачи
  uk: Партія механізмів подавання
role: problem
statement:
  en: >-
    A contract for the feed units of drilling rigs sets an acceptable MTBF of {{ acceptable }}, a discrimination ratio
    of {{ ratio }}, a producer’s risk of {{ alpha }} and a consumer’s risk of {{ beta }}. The failure rate is
    constant. Find the number of failures and the acceptance threshold. A test run to that number of failures gave an
    observed MTBF of {{ observed }}. Should the batch be accepted or rejected?
  ru: >-
    По договору на механизмы подачи буровых станков приёмочный уровень средней наработки на отказ равен
    {{ acceptable }}, его отношение к браковочному — {{ ratio }}, риск поставщика — {{ alpha }}, риск потребителя —
    {{ beta }}. Наработка распределена экспоненциально. Найдите число отказов и приёмочный норматив. Испытания до
    этого числа отказов дали среднюю наработку {{ observed }}: принять партию или забраковать?
  uk: >-
    За договором на механізми подавання бурових верстатів приймальний рівень середнього наробітку між відмовами
    становить {{ acceptable }}, його відношення до бракувального — {{ ratio }}, ризик постачальника — {{ alpha }},
    ризик споживача — {{ beta }}. Наробіток має експоненційний розподіл. Знайдіть кількість відмов і приймальний
    норматив. Випробування до цієї кількості відмов дали середній наробіток {{ observed }}: прийняти партію чи
    забракувати?
given: {acceptable: 200, ratio: 1.9, alpha: 0.2, beta: 0.1, observed: 141}
ask: [failures, threshold, decision]
expect: {failures: 11, threshold: 148.3095, decision: reject}
vary: auto
note:
  en: >-
    {% if acceptable == 200 and ratio == 1.9 and alpha == 0.2 and beta == 0.1 %}With these figures the plan is the one
    found in the example on actuators, so only the decision is new. The individual variants need plans of their
    own.{% endif %}
  ru: >-
    {% if acceptable == 200 and ratio == 1.9 and alpha == 0.2 and beta == 0.1 %}При этих данных план тот же, что в
    примере с электроприводами, так что остаётся лишь принять решение о партии. В индивидуальных вариантах план
    приходится составлять заново.{% endif %}
  uk: >-
    {% if acceptable == 200 and ratio == 1.9 and alpha == 0.2 and beta == 0.1 %}За цих даних план такий самий, як у
    прикладі з електроприводами, тож лишається тільки ухвалити рішення щодо партії. В індивідуальних варіантах план
    доводиться складати заново.{% endif %}
