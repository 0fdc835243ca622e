kind: system
title:
  en: The control unit of a machine tool
  ru: Блок управления станка
  uk: Блок керування верстата
statement:
  en: >-
    The control unit of a machine tool holds {{ structure.series[0].count | plural('component', 'components') }}
    with no spares. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the unit’s
    reliability over {{ at }} and its mean time to failure.
  ru: >-
    Блок управления станка содержит {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }};
    резерва нет. Средняя интенсивность отказов элемента постоянна и равна {{ structure.series[0].rate }}. Найдите
    вероятность безотказной работы блока за {{ at }} и его среднюю наработку до отказа.
  uk: >-
    Блок керування верстата містить {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }};
    резерву немає. Середня інтенсивність відмов елемента стала й дорівнює {{ structure.series[0].rate }}. Знайдіть
    імовірність безвідмовної роботи блока за {{ at }} і його середній наробіток до відмови.
given:
  structure:
    series:
    - {rate: 2.3e-06, count: 5000}
  at: 100
ask: [reliability, mean_life]
expect: {reliability: 0.3166368, mean_life: 86.95652}
vary: auto
