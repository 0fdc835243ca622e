kind: markov
title:
  en: A gearbox out of reach
  ru: Редуктор, недоступный для ремонта
  uk: Редуктор, недоступний для ремонту
role: problem
statement:
  en: >-
    The gearbox of an offshore wind turbine cannot be repaired during a stormy season of {{ at[0] }}. A sound gearbox
    develops pitting at the rate $\lambda_{01}$ = {{ transitions[0][2] }}, or fails suddenly at the rate
    $\lambda_{02}$ = {{ transitions[1][2] }}. A pitted one still works, but fails at the rate $\lambda_{12}$ =
    {{ transitions[2][2] }}. The gearbox is sound when the season opens. Find the probabilities of its states at the
    end of the season, and its mean time to failure if it is never repaired.
  ru: >-
    Редуктор морской ветроустановки нельзя ремонтировать весь штормовой сезон, который длится {{ at[0] }}. В
    неповреждённом редукторе с интенсивностью $\lambda_{01}$ = {{ transitions[0][2] }} начинается выкрашивание зубьев,
    а с интенсивностью $\lambda_{02}$ = {{ transitions[1][2] }} происходит внезапный отказ. Повреждённый редуктор ещё
    работает, но отказывает с интенсивностью $\lambda_{12}$ = {{ transitions[2][2] }}. В начале сезона повреждений
    нет. Найдите вероятности состояний в конце сезона и среднюю наработку до отказа без ремонта.
  uk: >-
    Редуктор морської вітроустановки не можна ремонтувати весь штормовий сезон, який триває {{ at[0] }}. У
    неушкодженому редукторі з інтенсивністю $\lambda_{01}$ = {{ transitions[0][2] }} починається викришування зубців,
    а з інтенсивністю $\lambda_{02}$ = {{ transitions[1][2] }} стається раптова відмова. Пошкоджений редуктор ще
    працює, але відмовляє з інтенсивністю $\lambda_{12}$ = {{ transitions[2][2] }}. На початку сезону пошкоджень
    немає. Знайдіть імовірності станів наприкінці сезону та середній наробіток до відмови без ремонту.
labels:
  states.S0:
    en: sound
    ru: не повреждён
    uk: неушкоджений
  states.S1:
    en: pitted, but working
    ru: повреждён, но работает
    uk: пошкоджений, але працює
  states.S2:
    en: failed
    ru: отказал
    uk: відмовив
  at:
    en: length of the season
    ru: длительность сезона
    uk: тривалість сезону
  states:
    en: probabilities of the states at the end of the season
    ru: вероятности состояний в конце сезона
    uk: імовірності станів наприкінці сезону
  mean_life:
    en: MTTF of the gearbox
    ru: средняя наработка редуктора до отказа
    uk: середній наробіток редуктора до відмови
conclusion:
  en: >-
    By the end of the season {{ states.S2[0] | percent | round(1) }} of such gearboxes will have failed, and another
    {{ states.S1[0] | percent | round(1) }} will be working but in need of repair.
  ru: >-
    К концу сезона откажет {{ states.S2[0] | percent | round(1) }} таких редукторов, и ещё {{ states.S1[0] | percent |
    round(1) }} будут работать, но потребуют ремонта.
  uk: >-
    До кінця сезону відмовить {{ states.S2[0] | percent | round(1) }} таких редукторів, і ще {{ states.S1[0] | percent
    | round(1) }} працюватимуть, але потребуватимуть ремонту.
given:
  transitions:
    - [S0, S1, 0.00005]
    - [S0, S2, 0.00001]
    - [S1, S2, 0.0004]
  up: [S0, S1]
  at: [3000]
ask: [states, mean_life]
expect:
  states: {S0: [0.8352702], S1: [0.07854059], S2: [0.0861892]}
  mean_life: 18750
vary:
  transitions[0][2]: {from: 0.00003, to: 0.00008, step: 0.00001}
  transitions[1][2]: {from: 0.000004, to: 0.000012, step: 0.000002}
  transitions[2][2]: {from: 0.0003, to: 0.0006, step: 0.00005}
  at[0]: {from: 2400, to: 3600, step: 200}
