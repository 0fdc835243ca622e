kind: life-table
role: problem
title:
  en: The lives of solenoid valves
  ru: Наработки электромагнитных клапанов
  uk: Наробітки електромагнітних клапанів
statement:
  en: >-
    The times to failure of {{ sample | length | plural("solenoid valve", "solenoid valves") }} were recorded on a test
    rig. Group them into {{ bins | plural("equal interval", "equal intervals") }}, and from the life table estimate the
    reliability and the hazard rate at {{ at }}. Find the mean time to failure and the standard deviation from the
    recorded times.
  ru: >-
    На стенде записали наработки до отказа
    {{ sample | length | plural("электромагнитного клапана", "электромагнитных клапанов", "электромагнитных клапанов") }}.
    Разбейте их на {{ bins | plural("равный интервал", "равных интервала", "равных интервалов") }} и по таблице
    показателей оцените вероятность безотказной работы и интенсивность отказов при наработке {{ at }}. По исходным
    значениям найдите среднюю наработку до отказа и среднее квадратическое отклонение.
  uk: >-
    На стенді записали наробітки до відмови
    {{ sample | length | plural("електромагнітного клапана", "електромагнітних клапанів", "електромагнітних клапанів") }}.
    Поділіть їх на {{ bins | plural("рівний інтервал", "рівні інтервали", "рівних інтервалів") }} і за таблицею
    показників оцініть імовірність безвідмовної роботи та інтенсивність відмов за наробітку {{ at }}. За вихідними
    значеннями знайдіть середній наробіток до відмови й середнє квадратичне відхилення.
given:
  sample: [420, 95, 760, 230, 1180, 310, 55, 640, 1500, 180, 505, 870, 270, 130, 990, 365, 710, 40, 560, 205, 1320, 455,
    150, 335, 590]
  bins: 5
  at: [400]
ask: [reliability_at, failure_rate_at, mean, sd]
labels:
  sample: {en: lives of the valves, ru: наработки клапанов до отказа, uk: наробітки клапанів до відмови}
  mean: {en: mean life of a valve, ru: средняя наработка клапана до отказа, uk: середній наробіток клапана до відмови}
conclusion:
  en: About {{ (1 - reliability_at[0]) | percent | round }} of the valves fail within {{ at[0] }}.
  ru: За {{ at[0] }} отказывают около {{ (1 - reliability_at[0]) | percent | round }} клапанов.
  uk: За {{ at[0] }} відмовляють близько {{ (1 - reliability_at[0]) | percent | round }} клапанів.
expect:
  reliability_at: [0.5333]
  failure_rate_at: [0.002]
vary: auto
