kind: system
title:
  en: A fractional redundancy ratio
  ru: Дробная кратность резервирования
  uk: Дробова кратність резервування
role: example
statement:
  en: >-
    A kiln has {{ structure.vote[0].count | plural("burner", "burners") }}, all alight, and holds its temperature
    while at least {{ structure.need }} of them work. Each has a constant failure rate of
    {{ structure.vote[0].rate }}. Find the reliability of the kiln over {{ at }} and its mean time to failure.
  ru: >-
    В печи {{ structure.vote[0].count | plural("горелка", "горелки", "горелок") }}, и все они включены. Температура
    держится, пока число работоспособных горелок не меньше {{ structure.need }}. Интенсивность отказов каждой
    постоянна и равна {{ structure.vote[0].rate }}. Найдите вероятность безотказной работы печи за {{ at }} и её
    среднюю наработку до отказа.
  uk: >-
    Піч має {{ structure.vote[0].count | plural("пальник", "пальники", "пальників") }}, і всі вони ввімкнені.
    Температура тримається, поки кількість працездатних пальників не менша за {{ structure.need }}. Інтенсивність
    відмов кожного стала й дорівнює {{ structure.vote[0].rate }}. Знайдіть імовірність безвідмовної роботи печі за
    {{ at }} та її середній наробіток до відмови.
labels:
  elements.1: {en: burner, ru: горелка, uk: пальник}
  structure.vote[0].rate:
    en: failure rate of one burner
    ru: интенсивность отказов одной горелки
    uk: інтенсивність відмов одного пальника
  structure.vote[0].count: {en: number of burners, ru: число горелок, uk: кількість пальників}
  structure.need:
    en: number of burners that must work
    ru: число горелок, необходимых для работы
    uk: кількість пальників, потрібних для роботи
  reliability:
    en: reliability of the kiln
    ru: вероятность безотказной работы печи
    uk: імовірність безвідмовної роботи печі
  mean_life: {en: MTTF of the kiln, ru: средняя наработка печи до отказа, uk: середній наробіток печі до відмови}
note:
  en: >-
    The redundancy ratio is {{ structure.vote[0].count - structure.need }}/{{ structure.need }}. The fraction must not
    be reduced, for that would describe another system.
  ru: >-
    Кратность резервирования равна {{ structure.vote[0].count - structure.need }}/{{ structure.need }}. Сокращать эту
    дробь нельзя: получится другая система.
  uk: >-
    Кратність резервування дорівнює {{ structure.vote[0].count - structure.need }}/{{ structure.need }}. Скорочувати
    цей дріб не можна: вийде інша система.
plots: no
given:
  structure: {vote: [{rate: 0.001, count: 6}], need: 2}
  at: 1000
ask: [reliability, mean_life]
expect:
  reliability: 0.7134333
  unreliability: 0.2865667
  density: 0.0006482342
  failure_rate: 0.0009086122
  mean_life: 1450
