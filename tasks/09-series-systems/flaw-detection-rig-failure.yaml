kind: system
title:
  en: A pipe inspection rig
  ru: Установка контроля труб
  uk: Установка контролю труб
statement:
  en: >-
    An ultrasonic pipe inspection rig contains {{ structure.series[0].count | plural('component', 'components') }} and
    needs them all. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the probability
    that the rig fails within {{ at }}, and its MTTF.
  ru: >-
    Установка ультразвукового контроля труб содержит
    {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }}, и для работы нужны все. Средняя
    интенсивность отказов элемента постоянна и равна {{ structure.series[0].rate }}. Найдите вероятность отказа
    установки за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Установка ультразвукового контролю труб містить
    {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }}, і для роботи потрібні всі. Середня
    інтенсивність відмов елемента стала й дорівнює {{ structure.series[0].rate }}. Знайдіть імовірність відмови
    установки за {{ at }} і її середній наробіток до відмови.
labels:
  "structure.series[0].rate":
    en: average failure rate of a component
    ru: средняя интенсивность отказов элемента
    uk: середня інтенсивність відмов елемента
  "structure.series[0].count": {en: number of components, ru: число элементов, uk: кількість елементів}
  unreliability:
    en: probability of failure of the rig
    ru: вероятность отказа установки
    uk: імовірність відмови установки
  mean_life:
    en: MTTF of the rig
    ru: средняя наработка установки до отказа
    uk: середній наробіток установки до відмови
given:
  structure:
    series:
    - {rate: 3.8e-06, count: 3000}
  at: 300
ask: [unreliability, mean_life]
expect: {unreliability: 0.9672876, mean_life: 87.7193}
vary: auto
