kind: system
title:
  en: An older machine as the spare
  ru: Старый агрегат в резерве
  uk: Старий агрегат у резерві
role: problem
statement:
  en: >-
    A drilling site is supplied by a generator with a failure rate of {{ structure.standby[0].rate }}. An older set is
    kept as a cold spare; when running, it has a failure rate of {{ structure.standby[1].rate }}. The changeover
    succeeds with probability {{ structure.switch }}. Find the reliability of the supply over {{ at }} and its mean
    time to failure.
  ru: >-
    Буровую питает генератор с интенсивностью отказов {{ structure.standby[0].rate }}. В ненагруженном резерве стоит
    старый агрегат, интенсивность отказов которого в работе равна {{ structure.standby[1].rate }}. Переключение
    удаётся с вероятностью {{ structure.switch }}. Найдите вероятность безотказной работы системы питания за {{ at }}
    и её среднюю наработку до отказа.
  uk: >-
    Бурову живить генератор з інтенсивністю відмов {{ structure.standby[0].rate }}. У ненавантаженому резерві стоїть
    старий агрегат, інтенсивність відмов якого під час роботи дорівнює {{ structure.standby[1].rate }}. Перемикання
    вдається з імовірністю {{ structure.switch }}. Знайдіть імовірність безвідмовної роботи системи живлення за
    {{ at }} та її середній наробіток до відмови.
labels:
  elements.1: {en: generator, ru: генератор, uk: генератор}
  elements.2: {en: older set, ru: старый агрегат, uk: старий агрегат}
  structure.standby[0].rate:
    en: failure rate of the generator
    ru: интенсивность отказов генератора
    uk: інтенсивність відмов генератора
  structure.standby[1].rate:
    en: failure rate of the older set
    ru: интенсивность отказов старого агрегата
    uk: інтенсивність відмов старого агрегата
  reliability:
    en: reliability of the supply
    ru: вероятность безотказной работы системы питания
    uk: імовірність безвідмовної роботи системи живлення
  mean_life:
    en: MTTF of the supply
    ru: средняя наработка системы питания до отказа
    uk: середній наробіток системи живлення до відмови
conclusion:
  en: >-
    Although it is the worse machine, the older set adds
    {{ (mean_life * structure.standby[0].rate - 1) | percent | round }} to the MTTF of the supply.
  ru: >-
    Хотя старый агрегат хуже основного, он увеличивает среднюю наработку на
    {{ (mean_life * structure.standby[0].rate - 1) | percent | round }}.
  uk: >-
    Хоча старий агрегат гірший за основний, він збільшує середній наробіток на
    {{ (mean_life * structure.standby[0].rate - 1) | percent | round }}.
given:
  structure: {standby: [{rate: 0.01}, {rate: 0.02}], switch: 0.99}
  at: 10
ask: [reliability, mean_life]
expect:
  reliability: 0.990083
  unreliability: 0.009916984
  density: 0.001795396
  failure_rate: 0.001813379
  mean_life: 149.5
vary: auto
require: ["structure.standby[1].rate > structure.standby[0].rate"]
