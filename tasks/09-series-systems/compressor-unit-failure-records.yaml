kind: system
title:
  en: A compressor unit’s failure records
  ru: Компрессорная установка по данным об отказах
  uk: Компресорна установка за даними про відмови
role: example
statement:
  en: >-
    A compressor unit needs its motor, its compressor and its cooler. The table gives, for each type of equipment, the
    number of failures recorded at a plant and the total operating time in which they occurred. Taking the failure rates
    as constant, find the unit’s failure rate, its MTTF and its reliability over {{ at }}.
  ru: >-
    Компрессорная установка работает, пока работоспособны электродвигатель, компрессор и охладитель. В таблице для
    оборудования каждого типа даны число отказов, зарегистрированных на заводе, и суммарная наработка, за которую они
    произошли. Считая интенсивности отказов постоянными, найдите интенсивность отказов установки, её среднюю наработку
    до отказа и вероятность безотказной работы за {{ at }}.
  uk: >-
    Компресорна установка працює, поки працездатні електродвигун, компресор і охолоджувач. У таблиці для обладнання
    кожного типу наведено кількість відмов, зареєстрованих на заводі, і сумарний наробіток, за який вони сталися.
    Вважаючи інтенсивності відмов сталими, знайдіть інтенсивність відмов установки, її середній наробіток до відмови та
    ймовірність безвідмовної роботи за {{ at }}.
labels:
  elements.1: {en: motor, ru: электродвигатель, uk: електродвигун}
  elements.2: {en: compressor, ru: компрессор, uk: компресор}
  elements.3: {en: cooler, ru: охладитель, uk: охолоджувач}
  failure_rate:
    en: failure rate of the unit
    ru: интенсивность отказов установки
    uk: інтенсивність відмов установки
  mean_life:
    en: MTTF of the unit
    ru: средняя наработка установки до отказа
    uk: середній наробіток установки до відмови
  reliability:
    en: reliability of the unit
    ru: вероятность безотказной работы установки
    uk: імовірність безвідмовної роботи установки
conclusion:
  en: >-
    The motors had more failures than the coolers, but over a far longer time, and their rate is the lowest of the
    three. Counts of failures can be compared only after dividing them by the operating time.
  ru: >-
    У двигателей отказов больше, чем у охладителей, но и наработка намного больше, так что их интенсивность отказов самая
    низкая. Сравнивать числа отказов можно, только разделив их на наработку.
  uk: >-
    Двигуни мали більше відмов, ніж охолоджувачі, але й пропрацювали набагато довше, тож їхня інтенсивність відмов
    найнижча. Порівнювати кількості відмов можна, лише поділивши їх на наробіток.
given:
  structure:
    series:
    - {failures: 6, time: 75000}
    - {failures: 14, time: 40000}
    - {failures: 3, time: 25000}
  at: 200
ask: [failure_rate, mean_life, reliability]
expect: {failure_rate: 0.00055, mean_life: 1818.182, reliability: 0.8958341}
