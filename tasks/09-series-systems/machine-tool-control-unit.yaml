kind: system
title:
  en: The control unit of a machine tool
  ru: Блок управления станком
  uk: Блок керування верстатом
statement:
  en: >-
    The control unit of a machine tool contains {{ structure.series[0].count | plural('component', 'components') }}
    with no redundancy. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the unit’s
    reliability over {{ at }} and its MTTF.
  ru: >-
    Блок управления станком содержит {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }};
    резерва нет. Средняя интенсивность отказов элемента постоянна и равна {{ structure.series[0].rate }}. Найдите
    вероятность безотказной работы блока за {{ at }} и его среднюю наработку до отказа.
  uk: >-
    Блок керування верстатом містить {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }};
    резерву немає. Середня інтенсивність відмов елемента стала й дорівнює {{ structure.series[0].rate }}. Знайдіть
    імовірність безвідмовної роботи блока за {{ at }} і його середній наробіток до відмови.
labels:
  "structure.series[0].rate":
    en: average failure rate of a component
    ru: средняя интенсивность отказов элемента
    uk: середня інтенсивність відмов елемента
  "structure.series[0].count": {en: number of components, ru: число элементов, uk: кількість елементів}
  reliability:
    en: reliability of the control unit
    ru: вероятность безотказной работы блока
    uk: імовірність безвідмовної роботи блока
  mean_life:
    en: MTTF of the control unit
    ru: средняя наработка блока до отказа
    uk: середній наробіток блока до відмови
given:
  structure:
    series:
    - {rate: 2.3e-06, count: 5000}
  at: 100
ask: [reliability, mean_life]
expect: {reliability: 0.3166368, mean_life: 86.95652}
vary: auto
