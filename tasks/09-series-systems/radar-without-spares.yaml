kind: system
title:
  en: A radar with no spares
  ru: Радиолокатор без резерва
  uk: Радіолокатор без резерву
statement:
  en: >-
    The first design of a radar contains {{ structure.series[0].count | plural('component', 'components') }}, and
    fails if any one does. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the radar’s
    reliability over a watch of {{ at }} and its MTTF.
  ru: >-
    По первоначальному проекту радиолокатор содержит
    {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }} и отказывает при отказе любого из
    них. Средняя интенсивность отказов элемента постоянна и равна {{ structure.series[0].rate }}. Найдите вероятность
    безотказной работы за дежурство длительностью {{ at }} и среднюю наработку радиолокатора до отказа.
  uk: >-
    За початковим проєктом радіолокатор містить
    {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }} і відмовляє в разі відмови будь-якого
    з них. Середня інтенсивність відмов елемента стала й дорівнює {{ structure.series[0].rate }}. Знайдіть імовірність
    безвідмовної роботи за чергування тривалістю {{ at }} і середній наробіток радіолокатора до відмови.
labels:
  "structure.series[0].rate":
    en: average failure rate of a component
    ru: средняя интенсивность отказов элемента
    uk: середня інтенсивність відмов елемента
  "structure.series[0].count": {en: number of components, ru: число элементов, uk: кількість елементів}
  at: {en: length of the watch, ru: длительность дежурства, uk: тривалість чергування}
  reliability:
    en: reliability of the radar
    ru: вероятность безотказной работы радиолокатора
    uk: імовірність безвідмовної роботи радіолокатора
  mean_life:
    en: MTTF of the radar
    ru: средняя наработка радиолокатора до отказа
    uk: середній наробіток радіолокатора до відмови
conclusion:
  en: >-
    {% if reliability < 0.05 %}The radar has practically no chance of getting through a watch without a
    failure.{% else %}The radar fails in about {{ unreliability | percent | round }} of watches.{% endif %} However
    good the components, a system of this size needs redundancy or repair.
  ru: >-
    {% if reliability < 0.05 %}Отработать дежурство без отказа радиолокатор практически не
    может.{% else %}Радиолокатор откажет примерно в {{ unreliability | percent | round }} дежурств.{% endif %} Как бы
    ни были хороши элементы, системе такого размера нужны резервирование или ремонт.
  uk: >-
    {% if reliability < 0.05 %}Відпрацювати чергування без відмови радіолокатор практично не
    може.{% else %}Радіолокатор відмовить приблизно у {{ unreliability | percent | round }} чергувань.{% endif %} Хоч
    би якими надійними були елементи, система такого розміру потребує резервування або ремонту.
given:
  structure:
    series:
    - {rate: 2.0e-07, count: 200000}
  at: 240
ask: [reliability, mean_life]
expect: {reliability: 6.772874e-05, mean_life: 25}
vary: auto
require: [reliability > 1e-6]
