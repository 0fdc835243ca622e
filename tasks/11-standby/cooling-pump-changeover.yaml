kind: system
title:
  en: A changeover that may fail
  ru: Переключатель, который может отказать
  uk: Перемикач, що може відмовити
role: example
statement:
  en: >-
    A furnace has {{ structure.standby[0].count | plural("cooling pump", "like cooling pumps") }}, a duty pump and a
    cold spare, each with a failure rate of {{ structure.standby[0].rate }} when running. The automatic changeover
    succeeds with probability {{ structure.switch }}. Find the reliability of the set over {{ at }} and its mean time
    to failure.
  ru: >-
    Для охлаждения печи установлено
    {{ structure.standby[0].count | plural("насос", "одинаковых насоса", "одинаковых насосов") }}: основной и
    ненагруженный резервный. Интенсивность отказов работающего насоса равна {{ structure.standby[0].rate }}. Автомат
    включения резерва срабатывает с вероятностью {{ structure.switch }}. Найдите вероятность безотказной работы
    установки за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Для охолодження печі встановлено
    {{ structure.standby[0].count | plural("насос", "однакові насоси", "однакових насосів") }}: основний і
    ненавантажений резервний. Інтенсивність відмов увімкненого насоса дорівнює {{ structure.standby[0].rate }}.
    Автомат увімкнення резерву спрацьовує з імовірністю {{ structure.switch }}. Знайдіть імовірність безвідмовної
    роботи установки за {{ at }} та її середній наробіток до відмови.
given:
  structure: {standby: [{rate: 0.01, count: 2}], switch: 0.99}
  at: 10
ask: [reliability, mean_life]
expect:
  reliability: 0.9944163
  unreliability: 0.005583678
  density: 0.0009862728
  failure_rate: 0.0009918107
  mean_life: 199
