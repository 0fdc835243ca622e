kind: life-law
title:
  en: Clogging of a filter cartridge
  ru: Засорение фильтрующего элемента
  uk: Засмічення фільтрувального елемента
role: problem
statement:
  en: >-
    A filter cartridge clogs after between {{ law.min }} and {{ law.max }} of operation, and all times between these
    limits are equally likely. Find the mean time to failure, and the reliability and the hazard rate at {{ at[0] }} and
    at {{ at[1] }}.
  ru: >-
    Фильтрующий элемент засоряется при наработке от {{ law.min }} до {{ law.max }}, причём все значения в этих пределах
    равновозможны. Найдите среднюю наработку до отказа, а также вероятность безотказной работы и интенсивность отказов
    при наработках {{ at[0] }} и {{ at[1] }}.
  uk: >-
    Фільтрувальний елемент засмічується за наробітку від {{ law.min }} до {{ law.max }}, причому всі значення в цих
    межах однаково можливі. Знайдіть середній наробіток до відмови, а також імовірність безвідмовної роботи та
    інтенсивність відмов за наробітків {{ at[0] }} і {{ at[1] }}.
given:
  law: {name: uniform, min: 400, max: 1600}
  at: [700, 1300]
ask: [mean, reliability, failure_rate]
labels:
  law.min:
    en: shortest time to clogging
    ru: наименьшая наработка до засорения
    uk: найменший наробіток до засмічення
  law.max:
    en: longest time to clogging
    ru: наибольшая наработка до засорения
    uk: найбільший наробіток до засмічення
conclusion:
  en: >-
    The density is constant, but the hazard rate rises from {{ failure_rate[0] }} to {{ failure_rate[1] }}: the same
    number of failures per hour falls on ever fewer working cartridges.
  ru: >-
    Плотность постоянна, но интенсивность отказов растёт с {{ failure_rate[0] }} до {{ failure_rate[1] }}: то же число
    отказов в час приходится на всё меньшее число работающих элементов.
  uk: >-
    Щільність стала, але інтенсивність відмов зростає з {{ failure_rate[0] }} до {{ failure_rate[1] }}: та сама
    кількість відмов за годину припадає на дедалі меншу кількість елементів, що працюють.
expect:
  mean: 1000
  reliability: [0.75, 0.25]
  failure_rate: [0.001111111, 0.003333333]
vary: auto
