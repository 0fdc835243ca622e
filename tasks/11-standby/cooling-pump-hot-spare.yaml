kind: system
title:
  en: The same pumps running together
  ru: Те же насосы при совместной работе
  uk: Ті самі насоси за спільної роботи
role: example
statement:
  en: >-
    To do without a switch, the furnace’s {{ structure.parallel[0].count | plural("cooling pump", "cooling pumps") }}
    are run together, though either could cool it alone. Each has a failure rate of {{ structure.parallel[0].rate }},
    whether or not the other works. Find the reliability of the set over a melt lasting {{ at }} and its mean time to
    failure.
  ru: >-
    Чтобы обойтись без переключателя, {{ structure.parallel[0].count | plural("насос", "насоса", "насосов") }}
    охлаждения печи включают одновременно, хотя достаточно любого из них. Интенсивность отказов каждого равна
    {{ structure.parallel[0].rate }} и не зависит от состояния другого. Найдите вероятность безотказной работы
    установки за плавку длительностью {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Щоб обійтися без перемикача, {{ structure.parallel[0].count | plural("насос", "насоси", "насосів") }} охолодження
    печі вмикають одночасно, хоча досить будь-якого з них. Інтенсивність відмов кожного дорівнює
    {{ structure.parallel[0].rate }} і не залежить від стану іншого. Знайдіть імовірність безвідмовної роботи
    установки за плавку тривалістю {{ at }} та її середній наробіток до відмови.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  at: {en: duration of the melt, ru: длительность плавки, uk: тривалість плавки}
  structure.parallel[0].rate:
    en: failure rate of a running pump
    ru: интенсивность отказов работающего насоса
    uk: інтенсивність відмов увімкненого насоса
  structure.parallel[0].count: {en: number of pumps, ru: число насосов, uk: кількість насосів}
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
    Cooling is now lost in {{ unreliability | percent | round(2) }} of melts, about twice as often as with a cold
    spare, because a hot spare can fail before it is needed.
  ru: >-
    Теперь охлаждение пропадает в {{ unreliability | percent | round(2) }} плавок — примерно вдвое чаще, чем с
    ненагруженным резервом: нагруженный может отказать раньше, чем понадобится.
  uk: >-
    Тепер охолодження зникає в {{ unreliability | percent | round(2) }} плавок — приблизно вдвічі частіше, ніж із
    ненавантаженим резервом: навантажений може відмовити раніше, ніж знадобиться.
plots: no
given:
  structure: {parallel: [{rate: 0.01, count: 2}]}
  at: 10
ask: [reliability, mean_life]
expect:
  reliability: 0.9909441
  unreliability: 0.009055917
  density: 0.001722133
  failure_rate: 0.001737871
  mean_life: 150
