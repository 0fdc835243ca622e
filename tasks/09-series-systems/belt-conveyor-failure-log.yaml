kind: system
title:
  en: A conveyor’s failure log
  ru: Журнал отказов конвейеров
  uk: Журнал відмов конвеєрів
statement:
  en: >-
    A new conveyor will stop if any of its units fails. The table gives the number of units of each type in it, and the
    failures and total operating time logged for such units on other conveyors. The failure rates are constant. Find the
    conveyor’s failure rate, its MTTF and its reliability over {{ at }}.
  ru: >-
    Новый конвейер остановится при отказе любого узла. В таблице указано, сколько в нём узлов каждого типа, а также
    число отказов и суммарная наработка таких узлов на других конвейерах. Интенсивности отказов постоянны. Найдите
    интенсивность отказов конвейера, его среднюю наработку до отказа и вероятность безотказной работы за {{ at }}.
  uk: >-
    Новий конвеєр зупиниться в разі відмови будь-якого вузла. У таблиці вказано, скільки в ньому вузлів кожного типу, а
    також кількість відмов і сумарний наробіток таких вузлів на інших конвеєрах. Інтенсивності відмов сталі. Знайдіть
    інтенсивність відмов конвеєра, його середній наробіток до відмови та ймовірність безвідмовної роботи за {{ at }}.
labels:
  elements.1: {en: drive, ru: привод, uk: привод}
  elements.2: {en: pulley, ru: барабан, uk: барабан}
  elements.3: {en: belt, ru: лента, uk: стрічка}
  failure_rate:
    en: failure rate of the conveyor
    ru: интенсивность отказов конвейера
    uk: інтенсивність відмов конвеєра
  mean_life:
    en: MTTF of the conveyor
    ru: средняя наработка конвейера до отказа
    uk: середній наробіток конвеєра до відмови
  reliability:
    en: reliability of the conveyor
    ru: вероятность безотказной работы конвейера
    uk: імовірність безвідмовної роботи конвеєра
given:
  structure:
    series:
    - {failures: 8, time: 50000, count: 2}
    - {failures: 5, time: 125000, count: 4}
    - {failures: 11, time: 22000}
  at: 120
ask: [failure_rate, mean_life, reliability]
expect: {failure_rate: 0.00098, mean_life: 1020.408, reliability: 0.8890516}
vary: auto
