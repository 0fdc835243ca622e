kind: sweep
title:
  en: Choosing a shut-off valve
  ru: Выбор отсечного клапана
  uk: Вибір відсічного клапана
statement:
  en: >-
    A shutdown channel needs its sensor, its relay and its valve. Over a year the sensor has reliability
    {{ structure.series[0] }} and the relay {{ structure.series[1] }}. The valves on offer have reliabilities $x$ of
    {{ values }}. Find the channel’s reliability with each, by the exact and by the approximate formula, and plot it
    against $x$. Which element sets the reliability of the channel?
  ru: >-
    Для работы канала аварийной защиты нужны датчик, реле и клапан. Вероятность безотказной работы за год у датчика
    равна {{ structure.series[0] }}, у реле — {{ structure.series[1] }}. У предлагаемых клапанов эта вероятность $x$
    составляет {{ values }}. Найдите вероятность безотказной работы канала с каждым из них по точной и по
    приближённой формуле и постройте её зависимость от $x$. Какой элемент определяет безотказность канала?
  uk: >-
    Для роботи каналу аварійного захисту потрібні датчик, реле та клапан. Імовірність безвідмовної роботи за рік у
    датчика дорівнює {{ structure.series[0] }}, у реле — {{ structure.series[1] }}. У запропонованих клапанів ця
    ймовірність $x$ становить {{ values }}. Знайдіть імовірність безвідмовної роботи каналу з кожним із них за
    точною та за наближеною формулою й побудуйте її залежність від $x$. Який елемент визначає безвідмовність каналу?
note:
  en: >-
    While the valve is much the worst element, the channel is about as reliable as the valve, and improving the
    others would gain almost nothing.
  ru: >-
    Пока клапан намного хуже остальных элементов, канал почти так же надёжен, как клапан, и улучшать датчик или реле
    практически бесполезно.
  uk: >-
    Поки клапан набагато гірший за решту елементів, канал майже так само надійний, як клапан, і поліпшувати
    датчик чи реле практично марно.
given:
  structure:
    series:
    - 0.9999
    - 0.9999
    - {reliability: x}
  values: [0.9, 0.99, 0.999, 0.9999]
ask: [reliability, approximate]
expect:
  reliability: [0.89982, 0.989802, 0.9988002, 0.9997]
  approximate: [0.8998, 0.9898, 0.9988, 0.9997]
vary: auto
