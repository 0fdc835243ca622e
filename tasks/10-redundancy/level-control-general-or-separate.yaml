kind: redundancy
title:
  en: General or separate redundancy
  ru: Общее или раздельное резервирование
  uk: Загальне чи роздільне резервування
role: example
statement:
  en: >-
    A level control loop is a sensor, a controller and a valve in series, with the reliabilities in the table. There
    is money for {{ spares | plural("hot spare", "hot spares") }} of each. Find the reliability and the probability of
    failure without spares, with general redundancy and with separate redundancy. Which scheme is best?
  ru: >-
    Контур регулирования уровня состоит из последовательно соединённых датчика, регулятора и клапана; вероятности их
    безотказной работы даны в таблице. Средств хватает на нагруженный резерв кратности {{ spares }}. Найдите
    вероятность безотказной работы и вероятность отказа без резерва, при общем и при раздельном резервировании. Какая
    схема лучше?
  uk: >-
    Контур регулювання рівня складається з послідовно з’єднаних датчика, регулятора й клапана; імовірності їхньої
    безвідмовної роботи наведено в таблиці. Коштів вистачає на навантажений резерв кратності {{ spares }}. Знайдіть
    імовірність безвідмовної роботи та ймовірність відмови без резерву, за загального й за роздільного резервування.
    Яка схема краща?
given:
  elements: [0.9, 0.9, 0.9]
  spares: 1
expect:
  reliability: {none: 0.729, separate: 0.970299, general: 0.926559}
  unreliability: {none: 0.271, separate: 0.029701, general: 0.073441}
