kind: system
title:
  en: How long a radio beacon can be left unattended
  ru: Срок автономной работы радиомаяка
  uk: Строк автономної роботи радіомаяка
role: problem
statement:
  en: >-
    An unattended radio beacon has two identical channels, both switched on; one working channel is enough. Each has a
    power unit and a transmitter, with constant failure rates of {{ elements.A1.rate }} and {{ elements.B1.rate }}. Find
    the beacon’s reliability over {{ times }}, and its MTTF. How long can it be left if it must last that time with a
    probability of {{ gamma }}?
  ru: >-
    В необслуживаемом радиомаяке постоянно включены два одинаковых канала, причём для работы достаточно одного. Канал
    состоит из блока питания и передатчика с постоянными интенсивностями отказов {{ elements.A1.rate }} и
    {{ elements.B1.rate }}. Найдите вероятность безотказной работы маяка за {{ times }} и его среднюю наработку до
    отказа. На какой срок можно оставить маяк, если он должен проработать этот срок с вероятностью {{ gamma }}?
  uk: >-
    У радіомаяку, що працює без обслуговування, постійно ввімкнено два однакові канали, причому для роботи досить одного.
    Канал складається з блока живлення та передавача зі сталими інтенсивностями відмов {{ elements.A1.rate }} і
    {{ elements.B1.rate }}. Знайдіть імовірність безвідмовної роботи маяка за {{ times }} та його середній наробіток до
    відмови. На який строк можна залишити маяк, якщо він має пропрацювати цей строк з імовірністю {{ gamma }}?
labels:
  elements.A1: {en: power unit, ru: блок питания, uk: блок живлення}
  elements.A2: {en: power unit, ru: блок питания, uk: блок живлення}
  elements.B1: {en: transmitter, ru: передатчик, uk: передавач}
  elements.B2: {en: transmitter, ru: передатчик, uk: передавач}
  mean_life: {en: MTTF of the beacon, ru: средняя наработка маяка до отказа, uk: середній наробіток маяка до відмови}
conclusion:
  en: >-
    The beacon can be left for about {{ gamma_life }}, which is only {{ (gamma_life / mean_life) | percent | round(0) }}
    of its MTTF. Visits planned by the MTTF would find more than half of such beacons failed.
  ru: >-
    Маяк можно оставить примерно на {{ gamma_life }}, а это лишь {{ (gamma_life / mean_life) | percent | round(0) }} его
    средней наработки. Если назначать осмотры по средней наработке, больше половины таких маяков откажет до осмотра.
  uk: >-
    Маяк можна залишити приблизно на {{ gamma_life }}, а це лише {{ (gamma_life / mean_life) | percent | round(0) }} його
    середнього наробітку. Якщо призначати огляди за середнім наробітком, понад половина таких маяків відмовить до огляду.
given:
  structure:
    parallel: [{series: [A1, B1]}, {series: [A2, B2]}]
  elements:
    A1: {rate: 3e-5}
    B1: {rate: 5e-5}
    A2: {rate: 3e-5}
    B2: {rate: 5e-5}
  times: [2000, 10000]
  gamma: 95
ask: [reliability_at, mean_life, gamma_life]
expect:
  reliability_at: [0.978139, 0.696761]
  mean_life: 18750
  gamma_life: [3163.7]
vary: auto
