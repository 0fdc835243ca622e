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
    replaced by {{ structure.parallel[0].count | plural("unit", "like units") }} of a new type, permanently in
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
given:
  structure: {parallel: [{rate: x, count: 2}]}
  target: {standby: [{rate: 0.001, count: 2}]}
  at: 1000
ask: [x]
expect:
  x: 0.000721637
  reliability: 0.7357589
vary: auto
