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
    against $x$. Which element governs the reliability of the channel?
  ru: >-
    Для работы канала аварийной защиты нужны датчик, реле и клапан. Вероятность безотказной работы за год у датчика
    равна {{ structure.series[0] }}, у реле — {{ structure.series[1] }}. У предлагаемых клапанов эта вероятность $x$
    составляет {{ values }}. Найдите вероятность безотказной работы канала с каждым из них по точной и по приближённой
    формуле и постройте её зависимость от $x$. Какой элемент определяет безотказность канала?
  uk: >-
    Для роботи каналу аварійного захисту потрібні датчик, реле та клапан. Імовірність безвідмовної роботи за рік у
    датчика дорівнює {{ structure.series[0] }}, у реле — {{ structure.series[1] }}. У запропонованих клапанів ця
    ймовірність $x$ становить {{ values }}. Знайдіть імовірність безвідмовної роботи каналу з кожним із них за точною
    та за наближеною формулою й побудуйте її залежність від $x$. Який елемент визначає безвідмовність каналу?
labels:
  elements.1: {en: sensor, ru: датчик, uk: датчик}
  elements.2: {en: relay, ru: реле, uk: реле}
  elements.3: {en: valve, ru: клапан, uk: клапан}
  reliability:
    en: reliability of the channel
    ru: вероятность безотказной работы канала
    uk: імовірність безвідмовної роботи каналу
  values:
    en: reliability of the valve
    ru: вероятность безотказной работы клапана
    uk: імовірність безвідмовної роботи клапана
conclusion:
  en: >-
    The weakest element governs. With the worst valve the channel’s reliability, {{ reliability | first }}, is almost
    that of the valve, and a better sensor or relay would gain next to nothing. They matter only when the valve is
    about as reliable as they are.
  ru: >-
    Безотказность канала определяет самый слабый элемент. С худшим клапаном вероятность безотказной работы канала,
    {{ reliability | first }}, почти та же, что у самого клапана, и улучшать датчик или реле практически бесполезно.
    Они сказываются, лишь когда клапан сравним с ними по надёжности.
  uk: >-
    Безвідмовність каналу визначає найслабший елемент. Із найгіршим клапаном імовірність безвідмовної роботи каналу,
    {{ reliability | first }}, майже така сама, як у самого клапана, і поліпшувати датчик чи реле практично марно.
    Вони даються взнаки, лише коли клапан наближається до них за надійністю.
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
