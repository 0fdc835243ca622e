kind: sizing
title:
  en: Doing without the switch
  ru: Как обойтись без переключателя
  uk: Як обійтися без перемикача
role: problem
statement:
  en: >-
    A controller is fed by {{ target.standby[0].count | plural("power unit", "power units") }}, a duty unit and a cold
    spare with a perfect switch; a working unit has a failure rate of {{ target.standby[0].rate }}. They are to be
    replaced by {{ structure.parallel[0].count | plural("unit", "identical units") }} of a new type, in active
    parallel. What constant failure rate $x$ must a new unit have for the reliability over {{ at }} to stay the same?
  ru: >-
    Контроллер питают {{ target.standby[0].count | plural("блок", "блока", "блоков") }}: основной и ненагруженный
    резервный с безотказным переключателем; интенсивность отказов работающего блока равна
    {{ target.standby[0].rate }}. Вместо них хотят поставить
    {{ structure.parallel[0].count | plural("блок", "одинаковых блока", "одинаковых блоков") }} нового типа, постоянно
    включённых параллельно. При какой постоянной интенсивности отказов $x$ нового блока вероятность безотказной работы
    за {{ at }} останется прежней?
  uk: >-
    Контролер живлять {{ target.standby[0].count | plural("блок", "блоки", "блоків") }}: основний і ненавантажений
    резервний із безвідмовним перемикачем; інтенсивність відмов увімкненого блока дорівнює
    {{ target.standby[0].rate }}. Замість них хочуть поставити
    {{ structure.parallel[0].count | plural("блок", "однакові блоки", "однакових блоків") }} нового типу, постійно
    ввімкнені паралельно. За якої сталої інтенсивності відмов $x$ нового блока ймовірність безвідмовної роботи за
    {{ at }} лишиться тією самою?
labels:
  elements.1: {en: new unit, ru: новый блок, uk: новий блок}
  elements.2: {en: old unit, ru: прежний блок, uk: попередній блок}
  target.standby[0].rate:
    en: failure rate of an old unit
    ru: интенсивность отказов прежнего блока
    uk: інтенсивність відмов попереднього блока
  x:
    en: highest allowed failure rate of a new unit
    ru: наибольшая допустимая интенсивность отказов нового блока
    uk: найбільша допустима інтенсивність відмов нового блока
conclusion:
  en: >-
    To do without the switch, the units’ failure rate must be cut by about
    {{ (1 - x / target.standby[0].rate) | percent | round(0, "ceil") }}.
  ru: >-
    Чтобы обойтись без переключателя, интенсивность отказов блоков нужно снизить примерно на
    {{ (1 - x / target.standby[0].rate) | percent | round(0, "ceil") }}.
  uk: >-
    Щоб обійтися без перемикача, інтенсивність відмов блоків треба знизити приблизно на
    {{ (1 - x / target.standby[0].rate) | percent | round(0, "ceil") }}.
given:
  structure: {parallel: [{rate: x, count: 2}]}
  target: {standby: [{rate: 0.001, count: 2}]}
  at: 1000
ask: [x]
expect:
  x: 0.000721637
  reliability: 0.7357589
vary: auto
