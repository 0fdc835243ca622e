kind: survival
title:
  en: One failure mode of two
  ru: Один вид отказов из двух
  uk: Один вид відмов із двох
role: problem
statement:
  en: >-
    Gearboxes were tested until each failed. Teeth broke after {{ times }}; in the other gearboxes a bearing seized
    first, after {{ suspensions }}. The two modes are independent. What would the gearbox be like if its bearings
    never failed? For {{ times | max }}, estimate its reliability, the {{ confidence | percent }} bounds built for
    $\ln \reliability$, and the cumulative hazard. Find also its mean life, restricted to the length of the test.
  ru: >-
    Редукторы испытывали до отказа. Поломка зубьев произошла при наработках {{ times }}; у остальных редукторов раньше
    заклинило подшипник — при наработках {{ suspensions }}. Эти виды отказов независимы. Каким был бы редуктор с
    безотказными подшипниками? Для наработки {{ times | max }} оцените вероятность его безотказной работы, её границы,
    построенные для $\ln \reliability$ при доверительной вероятности {{ confidence }}, и накопленную интенсивность
    отказов. Найдите также среднюю наработку, ограниченную длительностью испытаний.
  uk: >-
    Редуктори випробовували до відмови. Поломка зубців сталася за наробітків {{ times }}; у решти редукторів раніше
    заклинило підшипник — за наробітків {{ suspensions }}. Ці види відмов незалежні. Яким був би редуктор із
    безвідмовними підшипниками? Для наробітку {{ times | max }} оцініть імовірність його безвідмовної роботи, її межі,
    побудовані для $\ln \reliability$ за довірчої ймовірності {{ confidence }}, і накопичену інтенсивність відмов.
    Знайдіть також середній наробіток, обмежений тривалістю випробувань.
labels:
  given.times:
    en: times to a broken tooth
    ru: наработки до поломки зубьев
    uk: наробітки до поломки зубців
  suspensions:
    en: times to a seized bearing, taken as suspensions
    ru: наработки до заклинивания подшипника, которые считаем снятиями
    uk: наробітки до заклинювання підшипника, які вважаємо зняттями
  reliability:
    en: reliability of the gears
    ru: вероятность безотказной работы зубчатой передачи
    uk: імовірність безвідмовної роботи зубчастої передачі
conclusion:
  en: >-
    With bearings that never failed, about {{ reliability[3] | percent | round }} of gearboxes would outlast
    {{ times[3] }}. Their mean life would exceed {{ restricted_mean | round(-1, "floor") }}.
  ru: >-
    С безотказными подшипниками дольше {{ times[3] }} работало бы около {{ reliability[3] | percent | round }}
    редукторов, а их средняя наработка превысила бы {{ restricted_mean | round(-1, "floor") }}.
  uk: >-
    З безвідмовними підшипниками довше за {{ times[3] }} працювало б близько {{ reliability[3] | percent | round }}
    редукторів, а їхній середній наробіток перевищив би {{ restricted_mean | round(-1, "floor") }}.
given:
  times: [520, 810, 1040, 1040, 1370]
  suspensions: [340, 660, 810, 1190, 1480, 1650, 1820]
  confidence: 0.8
  bounds: log
ask: ['reliability[3]', 'lower[3]', 'upper[3]', 'cumulative_hazard[3]', restricted_mean]
expect:
  at_risk: [11, 9, 7, 4]
  reliability: [0.909091, 0.808081, 0.577201, 0.4329]
  standard_error: [0.0866784, 0.122498, 0.163382, 0.17502]
  lower: [0.804527, 0.665401, 0.401591, 0.257851]
  upper: [1, 0.981354, 0.829601, 0.726788]
  cumulative_hazard: [0.0909091, 0.20202, 0.487734, 0.737734]
  median: 1370
  restricted_mean: 1354.78
vary: auto
