kind: system
title:
  en: A level control loop
  ru: Контур регулирования уровня
  uk: Контур регулювання рівня
role: example
statement:
  en: >-
    A level control loop needs its sensor, its controller and its valve. The table gives their reliabilities over
    {{ at }}, and their failure rates are constant. Find the loop’s reliability over that time, its failure rate and
    its MTTF.
  ru: >-
    Для работы контура регулирования уровня нужны датчик, регулятор и клапан. В таблице даны вероятности их
    безотказной работы за {{ at }}; интенсивности отказов постоянны. Найдите вероятность безотказной работы контура за
    это время, интенсивность его отказов и среднюю наработку до отказа.
  uk: >-
    Для роботи контуру регулювання рівня потрібні датчик, регулятор і клапан. У таблиці наведено ймовірності їхньої
    безвідмовної роботи за {{ at }}; інтенсивності відмов сталі. Знайдіть імовірність безвідмовної роботи контуру за
    цей час, інтенсивність його відмов і середній наробіток до відмови.
plots: no
labels:
  elements.1: {en: sensor, ru: датчик, uk: датчик}
  elements.2: {en: controller, ru: регулятор, uk: регулятор}
  elements.3: {en: valve, ru: клапан, uk: клапан}
  reliability:
    en: reliability of the loop
    ru: вероятность безотказной работы контура
    uk: імовірність безвідмовної роботи контуру
  failure_rate: {en: failure rate of the loop, ru: интенсивность отказов контура, uk: інтенсивність відмов контуру}
  mean_life: {en: MTTF of the loop, ru: средняя наработка контура до отказа, uk: середній наробіток контуру до відмови}
given:
  structure:
    series: [0.95, 0.99, 0.97]
  at: 100
ask: [reliability, failure_rate, mean_life]
expect: {reliability: 0.912285, failure_rate: 0.0009180284, mean_life: 1089.291}
