kind: sizing
title:
  en: Fewer sensors, but better ones
  ru: Датчиков меньше, но они лучше
  uk: Датчиків менше, але вони кращі
role: problem
statement:
  en: >-
    A weather buoy carries {{ target.standby[0].count | plural("sensor", "identical sensors") }}, which a perfect
    switch brings in one after another. A working sensor has a failure rate of {{ target.standby[0].rate }}, and a
    waiting sensor does not fail. A new buoy has room for only
    {{ structure.parallel[0].count | plural("sensor", "identical sensors") }}, always switched on, any one of which is
    enough. What constant failure rate $x$ must each have for the new buoy to be as reliable over {{ at }} as the old?
  ru: >-
    На метеобуе {{ target.standby[0].count | plural("датчик", "одинаковых датчика", "одинаковых датчиков") }}, которые
    безотказный переключатель вводит в работу по очереди. Интенсивность отказов работающего датчика равна
    {{ target.standby[0].rate }}, в ожидании датчики не отказывают. На новом буе помещается только
    {{ structure.parallel[0].count | plural("датчик", "одинаковых датчика", "одинаковых датчиков") }}; они включены
    постоянно, и достаточно любого из них. При какой постоянной интенсивности отказов $x$ этих датчиков вероятность
    безотказной работы за {{ at }} будет у обоих буёв одинаковой?
  uk: >-
    Метеобуй має {{ target.standby[0].count | plural("датчик", "однакові датчики", "однакових датчиків") }}, які
    безвідмовний перемикач уводить у роботу по черзі. Інтенсивність відмов увімкненого датчика дорівнює
    {{ target.standby[0].rate }}, під час очікування датчики не відмовляють. На новому буї вміщується лише
    {{ structure.parallel[0].count | plural("датчик", "однакові датчики", "однакових датчиків") }}; вони ввімкнені
    постійно, і досить будь-якого з них. За якої сталої інтенсивності відмов $x$ цих датчиків імовірність безвідмовної
    роботи за {{ at }} буде в обох буїв однаковою?
labels:
  elements.1: {en: new sensor, ru: новый датчик, uk: новий датчик}
  elements.2: {en: old sensor, ru: прежний датчик, uk: попередній датчик}
  structure.parallel[0].count:
    en: number of sensors on the new buoy
    ru: число датчиков на новом буе
    uk: кількість датчиків на новому буї
  target.standby[0].rate:
    en: failure rate of an old sensor
    ru: интенсивность отказов прежнего датчика
    uk: інтенсивність відмов попереднього датчика
  target.standby[0].count:
    en: number of sensors on the old buoy
    ru: число датчиков на прежнем буе
    uk: кількість датчиків на попередньому буї
  x:
    en: highest allowed failure rate of a new sensor
    ru: наибольшая допустимая интенсивность отказов нового датчика
    uk: найбільша допустима інтенсивність відмов нового датчика
conclusion:
  en: >-
    The new sensors need an MTTF about {{ (target.standby[0].rate / x) | round(1) }} times that of the old ones.
  ru: >-
    Новые датчики должны отказывать примерно в
    {{ (target.standby[0].rate / x) | round(1) | plural("раз", "раза", "раз", "раза") }} реже прежних.
  uk: >-
    Нові датчики мають відмовляти приблизно в
    {{ (target.standby[0].rate / x) | round(1) | plural("раз", "рази", "разів", "раза") }} рідше за попередні.
given:
  structure: {parallel: [{rate: x, count: 2}]}
  target: {standby: [{rate: 0.001, count: 3}]}
  at: 1000
ask: [x]
expect:
  x: 0.0003332026
  reliability: 0.9196986
vary: auto
