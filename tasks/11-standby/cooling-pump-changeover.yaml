kind: system
title:
  en: A changeover that may fail
  ru: Переключатель, который может отказать
  uk: Перемикач, що може відмовити
role: example
statement:
  en: >-
    A furnace has {{ structure.standby[0].count | plural("cooling pump", "identical cooling pumps") }}, a duty pump
    and a cold spare, each with a failure rate of {{ structure.standby[0].rate }} when running. The automatic
    changeover succeeds with probability {{ structure.switch }}. Find the reliability of the set over a melt lasting
    {{ at }} and its mean time to failure.
  ru: >-
    Для охлаждения печи установлено
    {{ structure.standby[0].count | plural("насос", "одинаковых насоса", "одинаковых насосов") }}: основной и
    ненагруженный резервный. Интенсивность отказов работающего насоса равна {{ structure.standby[0].rate }}. Автомат
    включения резерва срабатывает с вероятностью {{ structure.switch }}. Найдите вероятность безотказной работы
    установки за плавку длительностью {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Для охолодження печі встановлено
    {{ structure.standby[0].count | plural("насос", "однакові насоси", "однакових насосів") }}: основний і
    ненавантажений резервний. Інтенсивність відмов увімкненого насоса дорівнює {{ structure.standby[0].rate }}.
    Автомат увімкнення резерву спрацьовує з імовірністю {{ structure.switch }}. Знайдіть імовірність безвідмовної
    роботи установки за плавку тривалістю {{ at }} та її середній наробіток до відмови.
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
    Cooling is lost in {{ unreliability | percent | round(2) }} of melts. That is worse than with a perfect switch,
    but still better than running both pumps together.
  ru: >-
    Охлаждение пропадает в {{ unreliability | percent | round(2) }} плавок. Это хуже, чем с безотказным
    переключателем, но всё ещё лучше, чем при совместной работе насосов.
  uk: >-
    Охолодження зникає в {{ unreliability | percent | round(2) }} плавок. Це гірше, ніж із безвідмовним перемикачем,
    але все ще краще, ніж за спільної роботи насосів.
plots: no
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
