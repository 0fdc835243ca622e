kind: fault-tree
title: {en: Wear and two common causes, ru: Износ и две общие причины, uk: Знос і дві спільні причини}
role: problem
statement:
  en: >-
    A ship loses its steering if the rudder bearing wears out, if both hydraulic pumps fail or if both control
    channels do. The bearing is new, and its life has a Weibull distribution with shape {{ events.W.law.shape }} and
    scale {{ events.W.law.scale }}. The table gives the other failure rates. Dirty oil, X, accounts for the share
    {{ common_cause[0].beta }} of a pump’s probability of failure, and a voltage surge, Y, for the share
    {{ common_cause[1].beta }} of a channel’s. Find the probability of losing the steering within {{ at }} without
    repair, with and without the common causes, and the criticality importance of each cause. Which should be tackled
    first?
  ru: >-
    Судно теряет управление при износе подшипника руля, при отказе обоих гидронасосов или обоих каналов управления.
    Подшипник новый, его наработка распределена по закону Вейбулла с параметром формы {{ events.W.law.shape }} и
    параметром масштаба {{ events.W.law.scale }}. Интенсивности остальных отказов даны в таблице. На загрязнение масла
    X приходится доля {{ common_cause[0].beta }} вероятности отказа насоса, на скачок напряжения Y — доля
    {{ common_cause[1].beta }} вероятности отказа канала. Найдите вероятность потери управления за {{ at }} без
    восстановления с учётом и без учёта общих причин, а также критическую значимость каждой из них. С какой бороться в
    первую очередь?
  uk: >-
    Судно втрачає керування через знос підшипника стерна, відмову обох гідронасосів або обох каналів керування.
    Підшипник новий, його наробіток має розподіл Вейбулла з параметром форми {{ events.W.law.shape }} і параметром
    масштабу {{ events.W.law.scale }}. Інтенсивності решти відмов наведено в таблиці. На забруднення оливи X припадає
    частка {{ common_cause[0].beta }} від імовірності відмови насоса, на стрибок напруги Y — частка
    {{ common_cause[1].beta }} від імовірності відмови каналу. Знайдіть імовірність втрати керування за {{ at }} без
    відновлення з урахуванням і без урахування спільних причин, а також критичну значущість кожної з них. З якою
    боротися насамперед?
labels:
  top: {en: steering lost, ru: потеря управления, uk: втрата керування}
  gates.GP: {en: no oil pressure, ru: нет давления, uk: немає тиску}
  gates.GC: {en: no command, ru: нет команды, uk: немає команди}
  events.W: {en: bearing wears out, ru: износ подшипника, uk: знос підшипника}
  events.A: {en: pump 1 fails, ru: отказ насоса 1, uk: відмова насоса 1}
  events.B: {en: pump 2 fails, ru: отказ насоса 2, uk: відмова насоса 2}
  events.C: {en: channel 1 fails, ru: отказ канала 1, uk: відмова каналу 1}
  events.D: {en: channel 2 fails, ru: отказ канала 2, uk: відмова каналу 2}
  events.X: {en: dirty oil, ru: загрязнение масла, uk: забруднення оливи}
  events.Y: {en: voltage surge, ru: скачок напряжения, uk: стрибок напруги}
  probability:
    en: probability of losing the steering
    ru: вероятность потери управления
    uk: імовірність втрати керування
  gate_by_gate:
    en: the same without the common causes
    ru: то же без учёта общих причин
    uk: те саме без урахування спільних причин
conclusion:
  en: >-
    Leaving out the common causes gives only {{ (gate_by_gate / probability) | percent | round }} of the true
    probability. {% if criticality.X > criticality.Y %}Dirty oil is the more critical cause, so start with the
    filters{% else %}The surge is the more critical cause, so start with surge protection{% endif %}.
  ru: >-
    Без учёта общих причин получается лишь {{ (gate_by_gate / probability) | percent | round }} истинной вероятности.
    {% if criticality.X > criticality.Y %}Загрязнение масла значимее, поэтому начинать надо с фильтров{% else %}Скачок
    напряжения значимее, поэтому начинать надо с защиты от перенапряжений{% endif %}.
  uk: >-
    Без урахування спільних причин виходить лише {{ (gate_by_gate / probability) | percent | round }} від справжньої
    ймовірності. {% if criticality.X > criticality.Y %}Забруднення оливи значущіше, тому починати треба з
    фільтрів{% else %}Стрибок напруги значущіший, тому починати треба із захисту від перенапруг{% endif %}.
given:
  top:
    or:
      - W
      - {name: GP, and: [A, B]}
      - {name: GC, and: [C, D]}
  events:
    A: {rate: 4e-5}
    B: {rate: 4e-5}
    C: {rate: 2e-5}
    D: {rate: 2e-5}
    W: {law: {name: weibull, shape: 2, scale: 25000}}
  at: 1000
  common_cause:
    - {name: X, events: [A, B], beta: 0.12}
    - {name: Y, events: [C, D], beta: 0.07}
ask: [probability, gate_by_gate, criticality.X, criticality.Y]
expect:
  probability: 0.009191427
  gate_by_gate: 0.003524595
  criticality.X: 0.5096117
  criticality.Y: 0.1496241
vary: auto
require: [criticality.X != criticality.Y, criticality.W < 0.6]
