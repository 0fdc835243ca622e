kind: confidence-bounds
title:
  en: An interval for the MTBF of controllers
  ru: Интервал для средней наработки контроллеров
  uk: Інтервал для середнього наробітку контролерів
role: example
statement:
  en: >-
    A test of controllers, each repaired at once on failure, ended on a set date. They had run {{ total_time }} in
    all, with {{ failures | plural("failure", "failures") }}. Taking the failure rate as constant, estimate the MTBF
    and find its two-sided {{ confidence | percent }} confidence interval.
  ru: >-
    Испытания контроллеров закончили в назначенный день; отказавшие сразу восстанавливали. За суммарную наработку
    {{ total_time }} зарегистрировано {{ failures | plural("отказ", "отказа", "отказов") }}. Считая интенсивность
    отказов постоянной, оцените среднюю наработку на отказ и найдите для неё двусторонний интервал при доверительной
    вероятности {{ confidence }}.
  uk: >-
    Випробування контролерів закінчили в призначений день; після відмови їх одразу відновлювали. За сумарний наробіток
    {{ total_time }} зареєстровано {{ failures | plural("відмову", "відмови", "відмов") }}. Вважаючи інтенсивність
    відмов сталою, оцініть середній наробіток між відмовами та знайдіть для нього двобічний інтервал за довірчої
    ймовірності {{ confidence }}.
labels:
  estimate:
    en: estimated MTBF of a controller
    ru: оценка средней наработки контроллера на отказ
    uk: оцінка середнього наробітку контролера між відмовами
conclusion:
  en: >-
    The estimate is {{ estimate }}, but any MTBF from {{ lower }} to {{ upper }} agrees with the test. The ratio of
    the bounds, {{ (upper / lower) | round(1) }}, depends on the number of failures and not on the hours run.
  ru: >-
    Оценка равна {{ estimate }}, но с результатами испытаний согласуется любая средняя наработка от {{ lower }} до
    {{ upper }}. Отношение границ ({{ (upper / lower) | round(1) }}) зависит от числа отказов, а не от числа
    отработанных часов.
  uk: >-
    Оцінка дорівнює {{ estimate }}, але з результатами випробувань узгоджується будь-який середній наробіток від
    {{ lower }} до {{ upper }}. Відношення меж ({{ (upper / lower) | round(1) }}) залежить від кількості відмов, а не
    від кількості відпрацьованих годин.
given:
  failures: 5
  total_time: 14000
  confidence: 0.9
  ended_by: time
scope: group
ask: [estimate, lower, upper]
expect:
  estimate: 2800
  lower: 1331.68
  upper: 7106.06
