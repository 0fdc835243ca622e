kind: system
title:
  en: A telemetry station
  ru: Станция телеметрии
  uk: Станція телеметрії
role: example
statement:
  en: >-
    A telemetry station contains {{ structure.series[0].count | plural('component', 'components') }}, and fails if any
    one does. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the station’s
    reliability, probability of failure and failure density at {{ at }}, and its MTTF.
  ru: >-
    Станция телеметрии содержит {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }} и
    отказывает при отказе любого из них. Средняя интенсивность отказов элемента постоянна и равна
    {{ structure.series[0].rate }}. Найдите для наработки {{ at }} вероятность безотказной работы, вероятность отказа
    и плотность распределения отказов станции, а также её среднюю наработку до отказа.
  uk: >-
    Станція телеметрії містить {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }} і
    відмовляє в разі відмови будь-якого з них. Середня інтенсивність відмов елемента стала й дорівнює
    {{ structure.series[0].rate }}. Знайдіть для наробітку {{ at }} імовірність безвідмовної роботи, імовірність
    відмови та щільність розподілу відмов станції, а також її середній наробіток до відмови.
labels:
  "structure.series[0].rate":
    en: average failure rate of a component
    ru: средняя интенсивность отказов элемента
    uk: середня інтенсивність відмов елемента
  "structure.series[0].count": {en: number of components, ru: число элементов, uk: кількість елементів}
  reliability:
    en: reliability of the station
    ru: вероятность безотказной работы станции
    uk: імовірність безвідмовної роботи станції
  unreliability:
    en: probability of failure of the station
    ru: вероятность отказа станции
    uk: імовірність відмови станції
  density:
    en: failure density of the station
    ru: плотность распределения отказов станции
    uk: щільність розподілу відмов станції
  mean_life:
    en: MTTF of the station
    ru: средняя наработка станции до отказа
    uk: середній наробіток станції до відмови
conclusion:
  en: >-
    A single component lasts {{ structure.series[0].count }} times as long as the station, on average. Very reliable
    parts can make an unreliable whole if there are enough of them.
  ru: >-
    Средняя наработка станции в {{ structure.series[0].count | plural('раз', 'раза', 'раз') }} меньше, чем у одного
    элемента: из очень надёжных элементов получается ненадёжная система, если их много.
  uk: >-
    Середній наробіток станції менший, ніж в одного елемента, у
    {{ structure.series[0].count | plural('раз', 'рази', 'разів') }}: з дуже надійних елементів виходить ненадійна
    система, якщо їх багато.
given:
  structure:
    series:
    - {rate: 5.4e-07, count: 6000}
  at: 100
ask: [reliability, unreliability, density, mean_life]
expect: {reliability: 0.7232502, unreliability: 0.2767498, density: 0.002343331, mean_life: 308.642}
