kind: system
title:
  en: A radar with no spares
  ru: Радиолокатор без резерва
  uk: Радіолокатор без резерву
statement:
  en: >-
    The first design of a radar holds {{ structure.series[0].count | plural('component', 'components') }}, and fails
    if any one does. Their average failure rate is constant at {{ structure.series[0].rate }}. Find the radar’s
    reliability over a watch of {{ at }} and its mean time to failure.
  ru: >-
    По первоначальному проекту радиолокатор содержит
    {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }} и отказывает при отказе любого из
    них. Средняя интенсивность отказов элемента постоянна и равна {{ structure.series[0].rate }}. Найдите
    вероятность безотказной работы за дежурство длительностью {{ at }} и среднюю наработку радиолокатора до отказа.
  uk: >-
    За початковим проєктом радіолокатор містить
    {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }} і відмовляє в разі відмови
    будь-якого з них. Середня інтенсивність відмов елемента стала й дорівнює {{ structure.series[0].rate }}.
    Знайдіть імовірність безвідмовної роботи за чергування тривалістю {{ at }} і середній наробіток радіолокатора до
    відмови.
note:
  en: >-
    However good the components, a system of this size needs redundancy or repair.
  ru: >-
    Как бы ни были хороши элементы, системе такого размера нужны резервирование или ремонт.
  uk: >-
    Хоч би якими надійними були елементи, система такого розміру потребує резервування або ремонту.
given:
  structure:
    series:
    - {rate: 2.0e-07, count: 200000}
  at: 240
ask: [reliability, mean_life]
expect: {reliability: 6.772874e-05, mean_life: 25}
vary: auto
require: [reliability > 1e-6]
