kind: life-table
title:
  en: A warranty on traction batteries
  ru: Гарантия на тяговые батареи
  uk: Гарантія на тягові батареї
role: problem
statement:
  en: >-
    A dealer followed {{ items | plural("forklift battery", "forklift batteries") }}. The table shows how many failed
    in each interval, and how many were lost to observation because the truck was sold. Use the actuarial method to
    estimate the reliability at the end of each interval, and the standard error of the last estimate. Find the
    reliability over a warranty of {{ at[0] }}. What share of batteries will be replaced under it?
  ru: >-
    Дилер взял под наблюдение {{ items | plural("тяговую батарею", "тяговые батареи", "тяговых батарей") }}
    погрузчиков. В таблице указано, сколько их отказало в каждом интервале и сколько выбыло из-за продажи погрузчика.
    Оцените актуарным методом вероятность безотказной работы в конце каждого интервала и стандартную ошибку последней
    оценки. Найдите вероятность безотказной работы за гарантийный срок {{ at[0] }} и долю батарей, которые придётся
    заменить по гарантии.
  uk: >-
    Дилер узяв під спостереження {{ items | plural("тягову батарею", "тягові батареї", "тягових батарей") }}
    навантажувачів. У таблиці зазначено, скільки їх відмовило в кожному інтервалі та скільки вибуло через продаж
    навантажувача. Оцініть актуарним методом імовірність безвідмовної роботи наприкінці кожного інтервалу та
    стандартну похибку останньої оцінки. Знайдіть імовірність безвідмовної роботи за гарантійний термін {{ at[0] }} і
    частку батарей, які доведеться замінити за гарантією.
labels:
  items:
    en: number of batteries
    ru: число батарей
    uk: кількість батарей
  at:
    en: warranty period
    ru: гарантийный срок
    uk: гарантійний термін
  reliability:
    en: reliability of a battery
    ru: вероятность безотказной работы батареи
    uk: імовірність безвідмовної роботи батареї
  reliability_at:
    en: reliability over the warranty
    ru: вероятность безотказной работы за гарантийный срок
    uk: імовірність безвідмовної роботи за гарантійний термін
conclusion:
  en: >-
    About {{ (1 - reliability_at[0]) | percent | round }} of batteries will be replaced under the warranty.
  ru: >-
    По гарантии придётся заменить около {{ (1 - reliability_at[0]) | percent | round }} батарей.
  uk: >-
    За гарантією доведеться замінити близько {{ (1 - reliability_at[0]) | percent | round }} батарей.
given:
  items: 250
  times: [10, 20, 30, 40]
  failures: [6, 12, 23, 31]
  suspended: [18, 26, 32, 24]
  at: 24
unit: month
source: operational
ask: [reliability, 'standard_error[3]', reliability_at]
expect:
  at_risk: [241, 213, 172, 121]
  reliability: [0.975104, 0.920168, 0.797123, 0.592901]
  standard_error: [0.0100365, 0.0180838, 0.0285598, 0.0381044]
  reliability_at: [0.87095]
vary:
  auto: yes
  times: fixed
  at[0]: {one_of: [12, 15, 18, 24, 36]}
