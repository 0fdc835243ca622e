kind: system
title:
  en: A borehole pump and its replacement
  ru: Замещение скважинного насоса резервным
  uk: Заміщення свердловинного насоса резервним
role: problem
statement:
  en: >-
    A borehole pump has a reliability of {{ structure.standby[0] }} over {{ at }} of operation. When it fails, an idle
    spare, whose reliability over the same operating time is {{ structure.standby[1] }}, is switched in without fail.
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
labels:
  elements.1: {en: primary pump, ru: основной насос, uk: основний насос}
  elements.2: {en: spare pump, ru: резервный насос, uk: резервний насос}
  structure.standby[0]:
    en: reliability of the primary pump
    ru: вероятность безотказной работы основного насоса
    uk: імовірність безвідмовної роботи основного насоса
  structure.standby[1]:
    en: reliability of the spare pump
    ru: вероятность безотказной работы резервного насоса
    uk: імовірність безвідмовної роботи резервного насоса
  reliability:
    en: reliability of the water supply
    ru: вероятность безотказной работы водозабора
    uk: імовірність безвідмовної роботи водозабору
conclusion:
  en: >-
    The pair is far more reliable than either pump: it fails with probability {{ unreliability }}, against
    {{ (1 - structure.standby[0]) | round(6) }} and {{ (1 - structure.standby[1]) | round(6) }} for the pumps alone.
  ru: >-
    Пара намного надёжнее любого из насосов: она отказывает с вероятностью {{ unreliability }}, а отдельные насосы — с
    вероятностями {{ (1 - structure.standby[0]) | round(6) }} и {{ (1 - structure.standby[1]) | round(6) }}.
  uk: >-
    Пара набагато надійніша за кожен із насосів: вона відмовляє з імовірністю {{ unreliability }}, а окремі насоси — з
    імовірностями {{ (1 - structure.standby[0]) | round(6) }} і {{ (1 - structure.standby[1]) | round(6) }}.
note:
  en: >-
    Running in parallel, the same pumps would fail with probability
    {{ ((1 - structure.standby[0]) * (1 - structure.standby[1])) | round(6) }}. The cold spare does better because it
    has to last only the rest of the time.
  ru: >-
    При параллельной работе те же насосы отказали бы с вероятностью
    {{ ((1 - structure.standby[0]) * (1 - structure.standby[1])) | round(6) }}. Ненагруженный резерв лучше, потому что
    ему нужно отработать лишь остаток времени.
  uk: >-
    За паралельної роботи ті самі насоси відмовили б з імовірністю
    {{ ((1 - structure.standby[0]) * (1 - structure.standby[1])) | round(6) }}. Ненавантажений резерв кращий, бо йому
    треба відпрацювати лише решту часу.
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
