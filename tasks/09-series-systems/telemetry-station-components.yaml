kind: system
title:
  en: A telemetry station
  ru: Станция телеметрии
  uk: Станція телеметрії
role: example
statement:
  en: >-
    A telemetry station holds {{ structure.series[0].count | plural('component', 'components') }}, and fails if any
    one does. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the station’s
    reliability, probability of failure and failure density at {{ at }}, and its mean time to failure.
  ru: >-
    Станция телеметрии содержит {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }} и
    отказывает при отказе любого из них. Средняя интенсивность отказов элемента постоянна и равна
    {{ structure.series[0].rate }}. Найдите для наработки {{ at }} вероятность безотказной работы, вероятность
    отказа и плотность распределения отказов станции, а также её среднюю наработку до отказа.
  uk: >-
    Станція телеметрії містить {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }} і
    відмовляє в разі відмови будь-якого з них. Середня інтенсивність відмов елемента стала й дорівнює
    {{ structure.series[0].rate }}. Знайдіть для наробітку {{ at }} імовірність безвідмовної роботи, імовірність
    відмови та щільність розподілу відмов станції, а також її середній наробіток до відмови.
given:
  structure:
    series:
    - {rate: 5.4e-07, count: 6000}
  at: 100
ask: [reliability, unreliability, density, mean_life]
expect: {reliability: 0.7232502, unreliability: 0.2767498, density: 0.002343331, mean_life: 308.642}
