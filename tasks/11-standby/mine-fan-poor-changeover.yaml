kind: system
title:
  en: A fan with an unreliable starter
  ru: Вентилятор с ненадёжным пускателем
  uk: Вентилятор із ненадійним пускачем
role: problem
statement:
  en: >-
    A mine heading has {{ structure.standby[0].count | plural("fan", "identical fans") }}, a duty fan and a cold
    spare. A running fan has a failure rate of {{ structure.standby[0].rate }}. When the duty fan fails, the starter
    brings in the spare with probability {{ structure.switch }}. Find the reliability of the ventilation over {{ at }}
    and its mean time to failure.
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
labels:
  elements.1: {en: fan, ru: вентилятор, uk: вентилятор}
  structure.standby[0].rate:
    en: failure rate of a running fan
    ru: интенсивность отказов работающего вентилятора
    uk: інтенсивність відмов увімкненого вентилятора
  structure.standby[0].count: {en: number of fans, ru: число вентиляторов, uk: кількість вентиляторів}
  structure.switch:
    en: probability that the starter works
    ru: вероятность срабатывания пускателя
    uk: імовірність спрацювання пускача
  reliability:
    en: reliability of the ventilation
    ru: вероятность безотказной работы вентиляции
    uk: імовірність безвідмовної роботи вентиляції
  mean_life:
    en: MTTF of the ventilation
    ru: средняя наработка вентиляции до отказа
    uk: середній наробіток вентиляції до відмови
conclusion:
  en: >-
    The ventilation fails with probability {{ unreliability }}. With both fans running all the time and no starter,
    the figure would be {{ (1 - 2.718281828459 ** (-structure.standby[0].rate * at)) ** 2 }}, so
    {% if unreliability > (1 - 2.718281828459 ** (-structure.standby[0].rate * at)) ** 2 %}this starter cancels the
    whole advantage of the cold spare{% else %}the cold spare is still the better choice{% endif %}.
  ru: >-
    Вентиляция отказывает с вероятностью {{ unreliability }}. Если бы оба вентилятора работали постоянно, без
    пускателя, получилось бы {{ (1 - 2.718281828459 ** (-structure.standby[0].rate * at)) ** 2 }}, так что
    {% if unreliability > (1 - 2.718281828459 ** (-structure.standby[0].rate * at)) ** 2 %}такой пускатель отнимает
    весь выигрыш ненагруженного резерва{% else %}ненагруженный резерв всё же выгоднее{% endif %}.
  uk: >-
    Вентиляція відмовляє з імовірністю {{ unreliability }}. Якби обидва вентилятори працювали постійно, без пускача,
    вийшло б {{ (1 - 2.718281828459 ** (-structure.standby[0].rate * at)) ** 2 }}, тож
    {% if unreliability > (1 - 2.718281828459 ** (-structure.standby[0].rate * at)) ** 2 %}такий пускач зводить
    нанівець увесь виграш ненавантаженого резерву{% else %}ненавантажений резерв усе ж вигідніший{% endif %}.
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
