kind: redundancy
title:
  en: System level or component level
  ru: Общее или раздельное резервирование
  uk: Загальне чи роздільне резервування
role: example
statement:
  en: >-
    A level control loop consists of a sensor, a controller and a valve in series, each with a reliability of
    {{ elements[0] }}. The budget allows {{ spares | plural("hot spare", "hot spares") }} of each. Find the
    reliability and the probability of failure without spares, with system-level redundancy and with component-level
    redundancy, and check the approximate formulas against the exact ones. Which scheme is best?
  ru: >-
    Контур регулирования уровня состоит из последовательно соединённых датчика, регулятора и клапана; вероятность
    безотказной работы каждого равна {{ elements[0] }}. Средств хватает на нагруженный резерв кратности {{ spares }}.
    Найдите вероятность безотказной работы и вероятность отказа без резерва, при общем и при раздельном резервировании
    и сравните точные формулы с приближёнными. Какая схема лучше?
  uk: >-
    Контур регулювання рівня складається з послідовно з’єднаних датчика, регулятора й клапана; імовірність
    безвідмовної роботи кожного дорівнює {{ elements[0] }}. Коштів вистачає на навантажений резерв кратності
    {{ spares }}. Знайдіть імовірність безвідмовної роботи та ймовірність відмови без резерву, за загального й за
    роздільного резервування та порівняйте точні формули з наближеними. Яка схема краща?
labels:
  elements.1: {en: sensor, ru: датчик, uk: датчик}
  elements.2: {en: controller, ru: регулятор, uk: регулятор}
  elements.3: {en: valve, ru: клапан, uk: клапан}
  reliability:
    en: reliability of the loop
    ru: вероятность безотказной работы контура
    uk: імовірність безвідмовної роботи контуру
  unreliability:
    en: probability of failure of the loop
    ru: вероятность отказа контура
    uk: імовірність відмови контуру
  best: {en: the most reliable redundancy scheme, ru: самое надёжное резервирование, uk: найнадійніше резервування}
given:
  elements: [0.9, 0.9, 0.9]
  spares: 1
ask: [reliability, unreliability, approximate_unreliability, best]
expect:
  reliability: {none: 0.729, separate: 0.970299, general: 0.926559}
  unreliability: {none: 0.271, separate: 0.029701, general: 0.073441}
