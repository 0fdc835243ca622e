kind: redundancy
title:
  en: Spares for a bridge network
  ru: Резервирование мостиковой сети
  uk: Резервування місткової мережі
role: example
statement:
  en: >-
    A control room is linked to a pumping station by two routes, a–b and c–d, and a cross-link e joins their
    midpoints. The reliabilities of the five lines over a year are in the table. There is money for
    {{ spares | plural("hot spare", "hot spares") }} of each line. Find the reliability and the probability of failure of
    the connection as it is, with a separate copy of the whole network, and with each line backed up where it lies.
    Which scheme is best?
  ru: >-
    Диспетчерскую связывают с насосной станцией две трассы, a–b и c–d, а их середины соединяет перемычка e.
    Вероятности безотказной работы пяти линий за год приведены в таблице. Средств хватает на нагруженный резерв
    кратности {{ spares }}. Найдите вероятность безотказной работы и вероятность отказа связи без резерва, при
    резервировании всей сети целиком и при резервировании каждой линии. Какая схема лучше?
  uk: >-
    Диспетчерську сполучають із насосною станцією дві траси, a–b і c–d, а їхні середини з’єднує перемичка e.
    Імовірності безвідмовної роботи п’яти ліній за рік наведено в таблиці. Коштів вистачає на навантажений резерв
    кратності {{ spares }}. Знайдіть імовірність безвідмовної роботи та ймовірність відмови зв’язку без резерву, за
    резервування всієї мережі як цілого й за резервування кожної лінії. Яка схема краща?
labels:
  reliability:
    en: reliability of the connection
    ru: вероятность безотказной работы связи
    uk: імовірність безвідмовної роботи зв’язку
  unreliability:
    en: probability of failure of the connection
    ru: вероятность отказа связи
    uk: імовірність відмови зв’язку
  best: {en: the most reliable redundancy scheme, ru: самое надёжное резервирование, uk: найнадійніше резервування}
given:
  structure:
    links: [[in, u, a], [u, out, b], [in, v, c], [v, out, d], [u, v, e]]
  elements: {a: 0.8, b: 0.7, c: 0.75, d: 0.85, e: 0.6}
  spares: 1
ask: [reliability, unreliability, best]
expect:
  reliability: {none: 0.88055, general: 0.9857317, separate: 0.99451265}
  best: separate
