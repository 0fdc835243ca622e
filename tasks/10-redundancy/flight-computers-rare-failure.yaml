kind: system
title:
  en: Channels of a flight computer
  ru: Каналы бортового вычислителя
  uk: Канали бортового обчислювача
role: problem
statement:
  en: >-
    A flight computer has {{ structure.parallel[0].count | plural("channel", "channels") }} running in parallel, any
    of which can fly the aircraft. Each has a constant failure rate of {{ structure.parallel[0].rate }}. Find the
    probability that the computer fails during a flight of {{ at }}, and its mean time to failure without repair.
  ru: >-
    В бортовом вычислителе {{ structure.parallel[0].count | plural("канал", "канала", "каналов") }}; они работают
    параллельно, и для управления самолётом достаточно любого. Интенсивность отказов канала постоянна и равна
    {{ structure.parallel[0].rate }}. Найдите вероятность отказа вычислителя за полёт длительностью {{ at }} и его
    среднюю наработку до отказа без ремонта.
  uk: >-
    Бортовий обчислювач має {{ structure.parallel[0].count | plural("канал", "канали", "каналів") }}; вони працюють
    паралельно, і для керування літаком досить будь-якого. Інтенсивність відмов каналу стала й дорівнює
    {{ structure.parallel[0].rate }}. Знайдіть імовірність відмови обчислювача за політ тривалістю {{ at }} та його
    середній наробіток до відмови без ремонту.
labels:
  elements.1: {en: channel, ru: канал, uk: канал}
  at: {en: duration of the flight, ru: длительность полёта, uk: тривалість польоту}
  structure.parallel[0].rate:
    en: failure rate of one channel
    ru: интенсивность отказов одного канала
    uk: інтенсивність відмов одного каналу
  structure.parallel[0].count: {en: number of channels, ru: число каналов, uk: кількість каналів}
  unreliability:
    en: probability that the computer fails in flight
    ru: вероятность отказа вычислителя за полёт
    uk: імовірність відмови обчислювача за політ
  mean_life:
    en: MTTF of the computer
    ru: средняя наработка вычислителя до отказа
    uk: середній наробіток обчислювача до відмови
note:
  en: >-
    Such a small figure holds only for independent failures. In practice a common cause, such as a loss of power or a
    software error, is far more likely.
  ru: >-
    Столь малая вероятность верна лишь для независимых отказов. На деле гораздо вероятнее отказ по общей причине,
    например из-за потери питания или ошибки в программе.
  uk: >-
    Така мала ймовірність справджується лише для незалежних відмов. Насправді набагато ймовірніша відмова зі спільної
    причини, наприклад через втрату живлення чи помилку в програмі.
given:
  structure: {parallel: [{rate: 1e-7, count: 4}]}
  at: 10
ask: [unreliability, mean_life]
expect:
  reliability: 1
  unreliability: 9.99998e-25
  density: 3.99999e-25
  failure_rate: 3.99999e-25
  mean_life: 2.083333e7
vary: auto
