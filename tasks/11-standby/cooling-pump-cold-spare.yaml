kind: system
title:
  en: A pump with a cold spare
  ru: Насос с ненагруженным резервом
  uk: Насос із ненавантаженим резервом
role: example
statement:
  en: >-
    A furnace is cooled by a set of {{ structure.standby[0].count | plural("pump", "like pumps") }}. Only the duty
    pump runs; the spare cannot fail while it waits, and takes over at once and without fault. A running pump has a
    failure rate of {{ structure.standby[0].rate }}. Find the reliability of the set over a melt lasting {{ at }}, and
    its mean time to failure.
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
