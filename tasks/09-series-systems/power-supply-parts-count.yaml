kind: system
title:
  en: A power supply in a hot cabinet
  ru: Блок питания в горячем шкафу
  uk: Блок живлення в гарячій шафі
statement:
  en: >-
    A power supply needs all of its components. The table gives their numbers, their base failure rates and the factors
    for their load and for the temperature in the cabinet. Find the supply’s failure rate, its MTTF and its reliability
    over {{ at }}.
  ru: >-
    Для работы блока питания нужны все его элементы. В таблице даны их число, базовые интенсивности отказов и
    коэффициенты, учитывающие нагрузку и температуру в шкафу. Найдите интенсивность отказов блока, его среднюю наработку
    до отказа и вероятность безотказной работы за {{ at }}.
  uk: >-
    Для роботи блока живлення потрібні всі його елементи. У таблиці наведено їх кількість, базові інтенсивності відмов і
    коефіцієнти, що враховують навантаження й температуру в шафі. Знайдіть інтенсивність відмов блока, його середній
    наробіток до відмови та ймовірність безвідмовної роботи за {{ at }}.
labels:
  elements.1: {en: transformer, ru: трансформатор, uk: трансформатор}
  elements.2: {en: diode, ru: диод, uk: діод}
  elements.3: {en: transistor, ru: транзистор, uk: транзистор}
  elements.4: {en: capacitor, ru: конденсатор, uk: конденсатор}
  factors.1: {en: load factor, ru: коэффициент нагрузки, uk: коефіцієнт навантаження}
  factors.2: {en: temperature factor, ru: температурный коэффициент, uk: температурний коефіцієнт}
  failure_rate:
    en: failure rate of the supply
    ru: интенсивность отказов блока
    uk: інтенсивність відмов блока
  mean_life:
    en: MTTF of the supply
    ru: средняя наработка блока до отказа
    uk: середній наробіток блока до відмови
  reliability:
    en: reliability of the supply
    ru: вероятность безотказной работы блока
    uk: імовірність безвідмовної роботи блока
given:
  structure:
    series:
    - {rate: 9.0e-07, factors: [0.8, 1.6]}
    - {rate: 2.0e-07, count: 8, factors: [0.7, 1.4]}
    - {rate: 5.0e-07, count: 3, factors: [1.3, 2]}
    - {rate: 3.0e-07, count: 6, factors: [0.6, 3]}
  at: 8000
ask: [failure_rate, mean_life, reliability]
expect: {failure_rate: 9.86e-06, mean_life: 101419.9, reliability: 0.9241508}
vary: auto
