kind: death-process
title:
  en: Hot spares as a death process
  ru: Нагруженный резерв как схема гибели
  uk: Навантажений резерв як схема загибелі
role: example
statement:
  en: >-
    A tunnel is ventilated by {{ element_rates | length | plural("fan", "fans") }} running together, any of which is
    enough. Each has a failure rate of {{ element_rates[0] }}, however many are working. In the state diagram, $S_k$
    means that $k$ fans have failed. Find the probabilities of the working states at {{ at }}, the reliability and the
    mean time to failure. Find the probability of failure both exactly and approximately, and the error of the
    approximation.
  ru: >-
    Тоннель проветривают одновременно
    {{ element_rates | length | plural("вентилятор", "вентилятора", "вентиляторов") }}; достаточно любого из них.
    Интенсивность отказов каждого равна {{ element_rates[0] }} и не зависит от числа работающих. На графе $S_k$ —
    состояние с $k$ отказами. Найдите вероятности работоспособных состояний через {{ at }}, вероятность безотказной
    работы и среднюю наработку до отказа. Вычислите вероятность отказа точно и приближённо и найдите погрешность
    приближения.
  uk: >-
    Тунель провітрюють одночасно {{ element_rates | length | plural("вентилятор", "вентилятори", "вентиляторів") }};
    досить будь-якого з них. Інтенсивність відмов кожного дорівнює {{ element_rates[0] }} і не залежить від кількості
    працездатних. На графі $S_k$ — стан із $k$ відмовами. Знайдіть імовірності працездатних станів через {{ at }},
    імовірність безвідмовної роботи та середній наробіток до відмови. Обчисліть імовірність відмови точно й наближено
    та знайдіть похибку наближення.
labels:
  count: {en: number of fans, ru: число вентиляторов, uk: кількість вентиляторів}
  element_rates:
    en: failure rate of one fan
    ru: интенсивность отказов одного вентилятора
    uk: інтенсивність відмов одного вентилятора
  reliability:
    en: reliability of the ventilation
    ru: вероятность безотказной работы вентиляции
    uk: імовірність безвідмовної роботи вентиляції
  unreliability:
    en: probability of failure of the ventilation
    ru: вероятность отказа вентиляции
    uk: імовірність відмови вентиляції
  mean_life:
    en: MTTF of the ventilation
    ru: средняя наработка вентиляции до отказа
    uk: середній наробіток вентиляції до відмови
conclusion:
  en: >-
    The approximation is conservative and of the right order, but crude: the products $a_k$ are not small enough here.
  ru: >-
    Приближение даёт верный порядок и оценку с запасом, но оно грубое: произведения $a_k$ здесь недостаточно малы.
  uk: >-
    Наближення дає правильний порядок і оцінку із запасом, але воно грубе: добутки $a_k$ тут недостатньо малі.
note:
  en: >-
    The fans are independent, so the formula for a parallel group, $\unreliability = (1 - e^{-\lambda t})^n$, gives
    the same result.
  ru: >-
    Вентиляторы независимы, поэтому тот же результат даёт формула параллельного соединения
    $\unreliability = (1 - e^{-\lambda t})^n$.
  uk: >-
    Вентилятори незалежні, тому той самий результат дає формула паралельного з’єднання
    $\unreliability = (1 - e^{-\lambda t})^n$.
given:
  element_rates: [0.001, 0.001, 0.001]
  at: 200
ask: [states, reliability, unreliability, mean_life, approximate_unreliability, approximation_error]
expect:
  states: [0.5488116, 0.3645252, 0.08070689]
  reliability: 0.9940438
  unreliability: 0.005956243
  mean_life: 1833.333
  approximate_unreliability: 0.008
  approximation_error: 34.31
