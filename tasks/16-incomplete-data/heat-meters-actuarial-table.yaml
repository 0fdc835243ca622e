kind: life-table
title:
  en: Heat meters installed at different times
  ru: Теплосчётчики, установленные в разное время
  uk: Теплолічильники, установлені в різний час
role: example
statement:
  en: >-
    A utility has installed {{ items | plural("heat meter", "heat meters") }} over several years. The table groups
    them by age: at failure or, for those still working, on the day of the report. Estimate the reliability at the end
    of each interval, the standard error of the last estimate, and the reliability over the {{ at[0] }} between
    calibrations.
  ru: >-
    Теплосеть за несколько лет установила {{ items | plural("теплосчётчик", "теплосчётчика", "теплосчётчиков") }}. В
    таблице они сгруппированы по наработке: отказавшие — к моменту отказа, работающие — ко дню отчёта. Оцените
    вероятность безотказной работы в конце каждого интервала, стандартную ошибку последней оценки и вероятность
    проработать без отказа межповерочный интервал {{ at[0] }}.
  uk: >-
    Тепломережа за кілька років установила
    {{ items | plural("теплолічильник", "теплолічильники", "теплолічильників") }}. У таблиці їх згруповано за
    наробітком: ті, що відмовили, — на момент відмови, а працездатні — на день звіту. Оцініть імовірність безвідмовної
    роботи наприкінці кожного інтервалу, стандартну похибку останньої оцінки та ймовірність пропрацювати без відмови
    міжповірочний інтервал {{ at[0] }}.
labels:
  at:
    en: time between calibrations
    ru: межповерочный интервал
    uk: міжповірочний інтервал
  items:
    en: number of meters
    ru: число счётчиков
    uk: кількість лічильників
  reliability:
    en: reliability of a meter
    ru: вероятность безотказной работы счётчика
    uk: імовірність безвідмовної роботи лічильника
conclusion:
  en: >-
    About {{ reliability_at[0] | percent | round }} of meters reach calibration without a failure, and
    {{ reliability[3] | percent | round }} last {{ times | last }}. Counting every meter that has not failed yet as a
    survivor would have raised the latter figure to {{ (1 - (failures | sum) / items) | percent | round }}.
  ru: >-
    До поверки дорабатывают без отказа около {{ reliability_at[0] | percent | round }} счётчиков, а до
    {{ times | last }} — {{ reliability[3] | percent | round }}. Если бы все пока не отказавшие счётчики сочли
    доработавшими до конца, последняя оценка выросла бы до {{ (1 - (failures | sum) / items) | percent | round }}.
  uk: >-
    До повірки допрацьовують без відмови близько {{ reliability_at[0] | percent | round }} лічильників, а до
    {{ times | last }} — {{ reliability[3] | percent | round }}. Якби вважали, що всі поки працездатні лічильники
    допрацювали до кінця, остання оцінка зросла б до {{ (1 - (failures | sum) / items) | percent | round }}.
given:
  items: 400
  times: [12, 24, 36, 48]
  failures: [9, 14, 19, 17]
  suspended: [52, 70, 84, 66]
  at: 30
unit: month
source: operational
ask: [reliability, 'standard_error[3]', reliability_at]
expect:
  at_risk: [374, 304, 213, 119]
  reliability: [0.975936, 0.930991, 0.847945, 0.72681]
  standard_error: [0.00792429, 0.0139565, 0.0221853, 0.0331882]
  reliability_at: [0.889468]
