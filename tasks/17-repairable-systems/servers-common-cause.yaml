kind: markov
title:
  en: Two servers with a common cause of failure
  ru: Два сервера и отказ по общей причине
  uk: Два сервери й відмова зі спільної причини
role: problem
statement:
  en: >-
    A control room has two servers and needs one. While both work, one of them fails at the rate $\lambda_{01}$ =
    {{ transitions[0][2] }}, and a power surge knocks out both at the rate $\lambda_{02}$ = {{ transitions[1][2] }}. A
    lone server fails, from any cause, at the rate $\lambda_{12}$ = {{ transitions[3][2] }}. The repair rates are
    $\lambda_{10}$ = {{ transitions[2][2] }} and $\lambda_{21}$ = {{ transitions[4][2] }}. Both servers work at the
    start. Find the mean time to first failure of the pair, and its reliability over {{ at[0] }}. Compare the
    reliability with the steady-state availability.
  ru: >-
    В диспетчерской два сервера, достаточно одного. Пока работают оба, один из них отказывает с интенсивностью
    $\lambda_{01}$ = {{ transitions[0][2] }}, а скачок напряжения выводит из строя сразу оба с интенсивностью
    $\lambda_{02}$ = {{ transitions[1][2] }}. Оставшийся сервер отказывает по любой из причин с интенсивностью
    $\lambda_{12}$ = {{ transitions[3][2] }}. Интенсивности восстановления равны $\lambda_{10}$ =
    {{ transitions[2][2] }} и $\lambda_{21}$ = {{ transitions[4][2] }}. Вначале работают оба сервера. Найдите среднюю
    наработку пары до отказа и вероятность её безотказной работы за {{ at[0] }}. Сравните эту вероятность со
    стационарным коэффициентом готовности.
  uk: >-
    У диспетчерській два сервери, досить одного. Поки працюють обидва, один із них відмовляє з інтенсивністю
    $\lambda_{01}$ = {{ transitions[0][2] }}, а стрибок напруги виводить із ладу одразу обидва з інтенсивністю
    $\lambda_{02}$ = {{ transitions[1][2] }}. Сервер, що залишився, відмовляє з будь-якої причини з інтенсивністю
    $\lambda_{12}$ = {{ transitions[3][2] }}. Інтенсивності відновлення дорівнюють $\lambda_{10}$ =
    {{ transitions[2][2] }} і $\lambda_{21}$ = {{ transitions[4][2] }}. Спочатку працюють обидва сервери. Знайдіть
    середній наробіток пари до відмови та ймовірність її безвідмовної роботи за {{ at[0] }}. Порівняйте цю ймовірність
    зі стаціонарним коефіцієнтом готовності.
labels:
  states.S0:
    en: both servers work
    ru: работают оба сервера
    uk: працюють обидва сервери
  states.S1:
    en: one server works
    ru: работает один сервер
    uk: працює один сервер
  states.S2:
    en: both have failed
    ru: отказали оба
    uk: відмовили обидва
  availability:
    en: availability of the pair
    ru: коэффициент готовности пары
    uk: коефіцієнт готовності пари
  mean_life:
    en: MTTF of the pair
    ru: средняя наработка пары до отказа
    uk: середній наробіток пари до відмови
  reliability:
    en: reliability of the pair
    ru: вероятность безотказной работы пары
    uk: імовірність безвідмовної роботи пари
conclusion:
  en: >-
    The pair is down for only {{ unavailability | percent | round(2) }} of the time, yet the chance of at least one
    outage in {{ at[0] }} is {{ unreliability[0] | percent | round }}. High availability does not mean high
    reliability: outages are short, but not rare.
  ru: >-
    Пара простаивает лишь {{ unavailability | percent | round(2) }} времени, однако вероятность хотя бы одного отказа
    за {{ at[0] }} равна {{ unreliability[0] | percent | round }}. Высокая готовность ещё не означает высокой
    безотказности: простои коротки, но не редки.
  uk: >-
    Пара простоює лише {{ unavailability | percent | round(2) }} часу, проте ймовірність хоча б однієї відмови за
    {{ at[0] }} становить {{ unreliability[0] | percent | round }}. Висока готовність ще не означає високої
    безвідмовності: простої короткі, але не рідкісні.
given:
  transitions:
    - [S0, S1, 0.003]
    - [S0, S2, 0.0002]
    - [S1, S0, 0.05]
    - [S1, S2, 0.002]
    - [S2, S1, 0.08]
  up: [S0, S1]
  at: [720]
ask: [availability, mean_life, reliability]
expect:
  availability: 0.9961614
  mean_life: 3353.659
  reliability: [0.8079374]
vary:
  transitions[0][2]: {from: 0.002, to: 0.003, step: 0.0002}
  transitions[1][2]: {from: 0.0001, to: 0.0003, step: 0.00005}
  transitions[2][2]: {from: 0.04, to: 0.06, step: 0.005}
  transitions[3][2]: {from: 0.0018, to: 0.003, step: 0.0002}
  transitions[4][2]: {from: 0.07, to: 0.1, step: 0.01}
  at[0]: {from: 600, to: 1200, step: 120}
