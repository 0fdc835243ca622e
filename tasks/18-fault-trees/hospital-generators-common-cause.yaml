kind: fault-tree
title:
  en: Generators on one fuel tank
  ru: Генераторы с общим топливным баком
  uk: Генератори зі спільним паливним баком
role: problem
statement:
  en: >-
    When the mains supply fails, a hospital is left without power if the transfer switch fails or if neither of two
    identical diesel generators starts. The table gives the probabilities per demand. Bad fuel in the common tank
    accounts for the share $\beta$ = {{ common_cause[0].beta }} of a generator’s probability of failure. Find the
    probability of a blackout with and without this common cause, and the criticality importance of the cause, Z.
    Would a third generator on the same tank halve the probability?
  ru: >-
    При отключении сети больница остаётся без электричества, если отказал автомат ввода резерва или не запустился ни
    один из двух одинаковых дизель-генераторов. Вероятности отказов на одно требование даны в таблице. На негодное
    топливо в общем баке приходится доля $\beta$ = {{ common_cause[0].beta }} вероятности отказа генератора. Найдите
    вероятность обесточивания с учётом и без учёта этой общей причины Z, а также её критическую значимость. Снизит ли
    эту вероятность вдвое третий генератор, питаемый из того же бака?
  uk: >-
    Коли вимикається мережа, лікарня залишається без електрики, якщо відмовив автомат увімкнення резерву або не
    запустився жоден із двох однакових дизель-генераторів. Імовірності відмов на один запит наведено в таблиці. На
    непридатне паливо у спільному баку припадає частка $\beta$ = {{ common_cause[0].beta }} від імовірності відмови
    генератора. Знайдіть імовірність знеструмлення з урахуванням і без урахування цієї спільної причини Z, а також її
    критичну значущість. Чи зменшить цю ймовірність удвічі третій генератор, що живиться з того самого бака?
labels:
  top: {en: blackout, ru: больница обесточена, uk: лікарню знеструмлено}
  gates.G1: {en: no generator starts, ru: нет запуска, uk: немає запуску}
  events.A: {en: generator 1 fails, ru: отказ генератора 1, uk: відмова генератора 1}
  events.B: {en: generator 2 fails, ru: отказ генератора 2, uk: відмова генератора 2}
  events.S: {en: transfer switch fails, ru: отказ автомата, uk: відмова автомата}
  events.Z: {en: bad fuel, ru: негодное топливо, uk: непридатне паливо}
  probability: {en: probability of a blackout, ru: вероятность обесточивания, uk: імовірність знеструмлення}
  gate_by_gate:
    en: the same without the common cause
    ru: то же без учёта общей причины
    uk: те саме без урахування спільної причини
conclusion:
  en: >-
    No. A third generator does nothing against bad fuel or a failed switch, and these two alone would leave
    {{ (1 - criticality.A) | percent | round }} of the present probability.
  ru: >-
    Нет. Третий генератор не спасает ни от негодного топлива, ни от отказа автомата, а одни эти причины дают
    {{ (1 - criticality.A) | percent | round }} нынешней вероятности обесточивания.
  uk: >-
    Ні. Третій генератор не рятує ні від непридатного палива, ні від відмови автомата, а самі ці причини дають
    {{ (1 - criticality.A) | percent | round }} від теперішньої ймовірності знеструмлення.
given:
  top:
    or: [S, {and: [A, B]}]
  events: {A: 0.03, B: 0.03, S: {unreliability: 0.001}}
  common_cause:
    - {name: Z, events: [A, B], beta: 0.1}
ask: [probability, gate_by_gate, criticality.Z]
expect:
  probability: 0.004723086
  gate_by_gate: 0.0018991
  criticality.Z: 0.6340801
vary: auto
require: [criticality.A < 0.45]
