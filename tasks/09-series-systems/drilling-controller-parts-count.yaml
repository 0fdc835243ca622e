kind: system
title:
  en: Parts count for a controller
  ru: Поэлементный расчёт контроллера
  uk: Поелементний розрахунок контролера
role: example
statement:
  en: >-
    The controller of a drilling rig fails if any of its components does. The table gives their numbers, their base
    failure rates and the factors for electrical load and temperature. Vibration and damp on the rig multiply every rate
    by a further {{ structure.series[0].factors[2] }}. Find the controller’s failure rate, its MTTF and its reliability
    over {{ at }}.
  ru: >-
    Контроллер буровой установки отказывает при отказе любого элемента. В таблице даны число элементов, их базовые
    интенсивности отказов и коэффициенты, учитывающие электрическую нагрузку и температуру. Вибрацию и влажность на
    буровой учитывает общий коэффициент {{ structure.series[0].factors[2] }}. Найдите интенсивность отказов контроллера,
    его среднюю наработку до отказа и вероятность безотказной работы за {{ at }}.
  uk: >-
    Контролер бурової установки відмовляє в разі відмови будь-якого елемента. У таблиці наведено кількість елементів,
    їхні базові інтенсивності відмов і коефіцієнти, що враховують електричне навантаження й температуру. Вібрацію та
    вологість на буровій враховує спільний коефіцієнт {{ structure.series[0].factors[2] }}. Знайдіть інтенсивність
    відмов контролера, його середній наробіток до відмови та ймовірність безвідмовної роботи за {{ at }}.
labels:
  elements.1: {en: integrated circuit, ru: микросхема, uk: мікросхема}
  elements.2: {en: resistor, ru: резистор, uk: резистор}
  elements.3: {en: capacitor, ru: конденсатор, uk: конденсатор}
  elements.4: {en: relay, ru: реле, uk: реле}
  elements.5: {en: solder joint, ru: пайка, uk: паяне з’єднання}
  factors.1: {en: load factor, ru: коэффициент нагрузки, uk: коефіцієнт навантаження}
  factors.2: {en: temperature factor, ru: температурный коэффициент, uk: температурний коефіцієнт}
  factors.3: {en: environment factor, ru: коэффициент условий эксплуатации, uk: коефіцієнт умов експлуатації}
  failure_rate:
    en: failure rate of the controller
    ru: интенсивность отказов контроллера
    uk: інтенсивність відмов контролера
  mean_life:
    en: MTTF of the controller
    ru: средняя наработка контроллера до отказа
    uk: середній наробіток контролера до відмови
  reliability:
    en: reliability of the controller
    ru: вероятность безотказной работы контроллера
    uk: імовірність безвідмовної роботи контролера
conclusion:
  en: >-
    The four relays cause more failures than all the resistors, capacitors and solder joints together. Easing their
    load is the first thing to try.
  ru: >-
    Четыре реле дают больше отказов, чем все резисторы, конденсаторы и пайки вместе. Прежде всего стоит снизить
    нагрузку на них.
  uk: >-
    Чотири реле дають більше відмов, ніж усі резистори, конденсатори й паяні з’єднання разом. Насамперед варто знизити
    навантаження на них.
given:
  structure:
    series:
    - {rate: 1.0e-07, count: 12, factors: [1, 1.5, 2.5]}
    - {rate: 2.0e-08, count: 80, factors: [0.5, 1.2, 2.5]}
    - {rate: 5.0e-08, count: 30, factors: [0.6, 1.4, 2.5]}
    - {rate: 8.0e-07, count: 4, factors: [1.5, 1.2, 2.5]}
    - {rate: 1.0e-09, count: 500, factors: [1, 1.2, 2.5]}
  at: 5000
ask: [failure_rate, mean_life, reliability]
expect: {failure_rate: 2.595e-05, mean_life: 38535.65, reliability: 0.878315}
