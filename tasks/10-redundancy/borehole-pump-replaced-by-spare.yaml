kind: system
title:
  en: A borehole pump and its replacement
  ru: Замещение скважинного насоса резервным
  uk: Заміщення свердловинного насоса резервним
role: problem
statement:
  en: >-
    A borehole pump has a reliability of {{ structure.standby[0] }} over {{ at }} of work. When it fails, an idle
    spare, whose reliability over the same running time is {{ structure.standby[1] }}, is switched in without fail.
    The failure rates are constant. Find the reliability of the water supply over {{ at }}, and compare it with that
    of either pump alone.
  ru: >-
    Вероятность безотказной работы скважинного насоса за {{ at }} равна {{ structure.standby[0] }}. При его отказе
    безотказный переключатель вводит в работу ненагруженный резервный насос, для которого такая вероятность равна
    {{ structure.standby[1] }}. Интенсивности отказов постоянны. Найдите вероятность безотказной работы водозабора за
    {{ at }} и сравните её с вероятностями для отдельных насосов.
  uk: >-
    Імовірність безвідмовної роботи свердловинного насоса за {{ at }} дорівнює {{ structure.standby[0] }}. Після його
    відмови безвідмовний перемикач вводить у роботу ненавантажений резервний насос, для якого така ймовірність
    дорівнює {{ structure.standby[1] }}. Інтенсивності відмов сталі. Знайдіть імовірність безвідмовної роботи
    водозабору за {{ at }} і порівняйте її з імовірностями для окремих насосів.
note:
  en: >-
    The pair is more reliable than either pump. It also beats the same pumps running in parallel, because the spare
    has to last only the rest of the time.
  ru: >-
    Пара надёжнее любого из насосов. Она надёжнее и тех же насосов, включённых параллельно: резервному нужно
    отработать лишь остаток времени.
  uk: >-
    Пара надійніша за кожен із насосів. Вона надійніша й за ті самі насоси, ввімкнені паралельно: резервному треба
    відпрацювати лише решту часу.
given:
  structure: {standby: [0.93, 0.95]}
  at: 1
unit: year
ask: [reliability]
expect:
  reliability: 0.9982139
  unreliability: 0.001786122
  density: 0.003498915
  failure_rate: 0.003505175
  mean_life: 33.27539
vary: auto
require: ["structure.standby[0] < structure.standby[1]"]
