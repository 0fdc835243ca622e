kind: system
title:
  en: A pump with a cold spare
  ru: Насос с ненагруженным резервом
  uk: Насос із ненавантаженим резервом
role: example
statement:
  en: >-
    A furnace is cooled by a set of {{ structure.standby[0].count | plural("pump", "identical pumps") }}. Only the
    duty pump runs; the spare cannot fail while it waits, and the changeover is instantaneous and perfect. A running
    pump has a failure rate of {{ structure.standby[0].rate }}. Find the reliability of the set over a melt lasting
    {{ at }}, and its mean time to failure.
  ru: >-
    В установке охлаждения печи
    {{ structure.standby[0].count | plural("насос", "одинаковых насоса", "одинаковых насосов") }}. Работает только
    основной насос; резервный в ожидании не отказывает и включается мгновенно и безотказно. Интенсивность отказов
    работающего насоса равна {{ structure.standby[0].rate }}. Найдите вероятность безотказной работы установки за
    плавку длительностью {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Установка охолодження печі має
    {{ structure.standby[0].count | plural("насос", "однакові насоси", "однакових насосів") }}. Працює лише основний
    насос; резервний під час очікування не відмовляє і вмикається миттєво й безвідмовно. Інтенсивність відмов
    увімкненого насоса дорівнює {{ structure.standby[0].rate }}. Знайдіть імовірність безвідмовної роботи установки за
    плавку тривалістю {{ at }} та її середній наробіток до відмови.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  at: {en: duration of the melt, ru: длительность плавки, uk: тривалість плавки}
  structure.standby[0].rate:
    en: failure rate of a running pump
    ru: интенсивность отказов работающего насоса
    uk: інтенсивність відмов увімкненого насоса
  structure.standby[0].count: {en: number of pumps, ru: число насосов, uk: кількість насосів}
  reliability:
    en: reliability of the set
    ru: вероятность безотказной работы установки
    uk: імовірність безвідмовної роботи установки
  mean_life:
    en: MTTF of the set
    ru: средняя наработка установки до отказа
    uk: середній наробіток установки до відмови
conclusion:
  en: >-
    A single pump would fail in 9.5% of melts. With the spare, cooling is lost in only
    {{ unreliability | percent | round(2) }} of them.
  ru: >-
    Один насос отказывал бы в 9,5 % плавок, а с резервом охлаждение пропадает лишь в
    {{ unreliability | percent | round(2) }}.
  uk: >-
    Один насос відмовляв би в 9,5 % плавок, а з резервом охолодження зникає лише в
    {{ unreliability | percent | round(2) }}.
given:
  structure: {standby: [{rate: 0.01, count: 2}]}
  at: 10
ask: [reliability, mean_life]
expect:
  reliability: 0.9953212
  unreliability: 0.00467884
  density: 0.0009048374
  failure_rate: 0.0009090909
  mean_life: 200
