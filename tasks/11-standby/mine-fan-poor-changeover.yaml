kind: system
title:
  en: A fan with an unreliable starter
  ru: Вентилятор с ненадёжным пускателем
  uk: Вентилятор із ненадійним пускачем
role: problem
statement:
  en: >-
    A mine heading has {{ structure.standby[0].count | plural("fan", "like fans") }}, a duty fan and a cold spare. A
    running fan has a failure rate of {{ structure.standby[0].rate }}. When the duty fan fails, the starter brings in
    the spare with probability {{ structure.switch }}. Find the reliability of the ventilation over {{ at }} and its
    mean time to failure.
  ru: >-
    В горной выработке установлено
    {{ structure.standby[0].count | plural("вентилятор", "одинаковых вентилятора", "одинаковых вентиляторов") }}:
    основной и ненагруженный резервный. Интенсивность отказов работающего вентилятора равна
    {{ structure.standby[0].rate }}. При отказе основного пускатель включает резервный с вероятностью
    {{ structure.switch }}. Найдите вероятность безотказной работы вентиляции за {{ at }} и её среднюю наработку до
    отказа.
  uk: >-
    У гірничій виробці встановлено
    {{ structure.standby[0].count | plural("вентилятор", "однакові вентилятори", "однакових вентиляторів") }}:
    основний і ненавантажений резервний. Інтенсивність відмов увімкненого вентилятора дорівнює
    {{ structure.standby[0].rate }}. У разі відмови основного пускач вмикає резервний з імовірністю
    {{ structure.switch }}. Знайдіть імовірність безвідмовної роботи вентиляції за {{ at }} та її середній наробіток
    до відмови.
note:
  en: >-
    Over a short time, a hot spare with no switch would do better as soon as the changeover fails with a probability
    above about $\lambda t/2$.
  ru: >-
    При малой наработке нагруженный резерв без переключателя оказывается лучше, как только вероятность отказа
    переключателя превысит примерно $\lambda t/2$.
  uk: >-
    За малого наробітку навантажений резерв без перемикача виявляється кращим, щойно ймовірність відмови перемикача
    перевищить приблизно $\lambda t/2$.
given:
  structure: {standby: [{rate: 0.01, count: 2}], switch: 0.9}
  at: 10
ask: [reliability, mean_life]
expect:
  reliability: 0.9862728
  unreliability: 0.01372721
  density: 0.001719191
  failure_rate: 0.001743119
  mean_life: 190
vary: auto
