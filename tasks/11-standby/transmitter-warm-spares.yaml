kind: system
title:
  en: Transmitters kept warm
  ru: Передатчики в облегчённом резерве
  uk: Передавачі в полегшеному резерві
role: problem
statement:
  en: >-
    A relay station has {{ structure.standby[0].count | plural("transmitter", "identical transmitters") }}. The
    transmitter on the air has a failure rate of {{ structure.standby[0].rate }}. The others are kept warmed up, and
    each fails at a rate of {{ structure.idle_rate }} while it waits. The changeover is perfect. Find the reliability
    of the station over {{ at }} and its mean time to failure.
  ru: >-
    На ретрансляторе
    {{ structure.standby[0].count | plural("передатчик", "одинаковых передатчика", "одинаковых передатчиков") }}.
    Интенсивность отказов передатчика, работающего в эфире, равна {{ structure.standby[0].rate }}. Остальные держат
    прогретыми, и в ожидании каждый отказывает с интенсивностью {{ structure.idle_rate }}. Переключение безотказно.
    Найдите вероятность безотказной работы ретранслятора за {{ at }} и его среднюю наработку до отказа.
  uk: >-
    Ретранслятор має
    {{ structure.standby[0].count | plural("передавач", "однакові передавачі", "однакових передавачів") }}.
    Інтенсивність відмов передавача, що працює в ефірі, дорівнює {{ structure.standby[0].rate }}. Решту тримають
    прогрітими, і під час очікування кожен відмовляє з інтенсивністю {{ structure.idle_rate }}. Перемикання
    безвідмовне. Знайдіть імовірність безвідмовної роботи ретранслятора за {{ at }} та його середній наробіток до
    відмови.
labels:
  elements.1: {en: transmitter, ru: передатчик, uk: передавач}
  structure.standby[0].rate:
    en: failure rate of the transmitter on the air
    ru: интенсивность отказов передатчика в эфире
    uk: інтенсивність відмов передавача в ефірі
  structure.standby[0].count: {en: number of transmitters, ru: число передатчиков, uk: кількість передавачів}
  structure.idle_rate:
    en: failure rate of a waiting transmitter
    ru: интенсивность отказов передатчика в ожидании
    uk: інтенсивність відмов передавача під час очікування
  reliability:
    en: reliability of the station
    ru: вероятность безотказной работы ретранслятора
    uk: імовірність безвідмовної роботи ретранслятора
  mean_life:
    en: MTTF of the station
    ru: средняя наработка ретранслятора до отказа
    uk: середній наробіток ретранслятора до відмови
conclusion:
  en: >-
    Keeping the spares ready has a price: the MTTF is
    {{ (1 - mean_life * structure.standby[0].rate / structure.standby[0].count) | percent | round }} shorter than it
    would be with cold ones.
  ru: >-
    За готовность резерва приходится платить: средняя наработка на
    {{ (1 - mean_life * structure.standby[0].rate / structure.standby[0].count) | percent | round }} меньше, чем была
    бы с ненагруженным.
  uk: >-
    Готовність резерву має свою ціну: середній наробіток на
    {{ (1 - mean_life * structure.standby[0].rate / structure.standby[0].count) | percent | round }} менший, ніж був
    би з ненавантаженим.
given:
  structure: {standby: [{rate: 0.001, count: 3}], idle_rate: 0.0002}
  at: 1000
ask: [reliability, mean_life]
expect:
  reliability: 0.8826253
  unreliability: 0.1173747
  density: 0.0002538476
  failure_rate: 0.0002876052
  mean_life: 2547.619
vary: auto
