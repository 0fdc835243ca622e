kind: survival
title:
  en: Seals that were removed before they leaked
  ru: Уплотнения, снятые до появления течи
  uk: Ущільнення, зняті до появи течі
role: example
statement:
  en: >-
    Mechanical seals were watched on {{ times | length + suspensions | length }} pumps. Leaks appeared after
    {{ times }}. The other seals were still tight after {{ suspensions }}, when their pumps were taken out of service
    or the study ended. Estimate the reliability of a seal at each time of failure, and its median life. For
    {{ times[3] }}, find the standard error of the estimate and its {{ confidence | percent }} confidence interval.
  ru: >-
    Под наблюдением были торцевые уплотнения {{ times | length + suspensions | length }} насосов. Течь появилась при
    наработках {{ times }}. Остальные уплотнения сохраняли герметичность при наработках {{ suspensions }}, когда насос
    вывели из работы или наблюдения закончились. Оцените вероятность безотказной работы уплотнения в моменты отказов и
    медиану наработки. Для наработки {{ times[3] }} найдите стандартную ошибку оценки и доверительный интервал при
    доверительной вероятности {{ confidence }}.
  uk: >-
    Спостерігали за торцевими ущільненнями {{ times | length + suspensions | length }} насосів. Теча з’явилася за
    наробітків {{ times }}. Решта ущільнень зберігала герметичність за наробітків {{ suspensions }}, коли насос вивели
    з роботи або спостереження закінчилися. Оцініть імовірність безвідмовної роботи ущільнення в моменти відмов і
    медіану наробітку. Для наробітку {{ times[3] }} знайдіть стандартну похибку оцінки та довірчий інтервал за
    довірчої ймовірності {{ confidence }}.
labels:
  given.times:
    en: times to a leak
    ru: наработки до появления течи
    uk: наробітки до появи течі
  suspensions:
    en: operating times of the seals that stayed tight
    ru: наработки уплотнений, не давших течи
    uk: наробітки ущільнень, що не дали течі
  reliability:
    en: reliability of a seal
    ru: вероятность безотказной работы уплотнения
    uk: імовірність безвідмовної роботи ущільнення
conclusion:
  en: >-
    Half of the seals leak by {{ median }}; the failed seals alone would have suggested a median of only
    {{ given.times[2] }}. So small a sample says little, however: the share that outlasts {{ times[2] }} may be
    anywhere from {{ lower[2] | percent | round(0, "floor") }} to {{ upper[2] | percent | round(0, "ceil") }}.
  ru: >-
    Половина уплотнений даёт течь к наработке {{ median }}; по одним лишь отказавшим медиана получилась бы равной
    {{ given.times[2] }}. Однако столь малая выборка говорит немного: дольше {{ times[2] }} может служить от
    {{ lower[2] | percent | round(0, "floor") }} до {{ upper[2] | percent | round(0, "ceil") }} уплотнений.
  uk: >-
    Половина ущільнень дає течу до наробітку {{ median }}; лише за тими, що відмовили, медіана вийшла б
    {{ given.times[2] }}. Проте така мала вибірка дає небагато: довше за {{ times[2] }} може служити від
    {{ lower[2] | percent | round(0, "floor") }} до {{ upper[2] | percent | round(0, "ceil") }} ущільнень.
given:
  times: [3500, 6200, 6200, 9400, 13000]
  suspensions: [4800, 9400, 11000, 15000, 15000]
  confidence: 0.9
source: operational
ask: [reliability, 'standard_error[2]', 'lower[2]', 'upper[2]', median]
expect:
  at_risk: [10, 8, 6, 3]
  reliability: [0.9, 0.675, 0.5625, 0.375]
  standard_error: [0.0948683, 0.155071, 0.165064, 0.188539]
  lower: [0.579141, 0.357734, 0.264134, 0.102374]
  upper: [0.979882, 0.860467, 0.779843, 0.655666]
  cumulative_hazard: [0.1, 0.35, 0.516667, 0.85]
  median: 13000
  restricted_mean: 10865
