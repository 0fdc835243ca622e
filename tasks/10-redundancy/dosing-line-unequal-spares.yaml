kind: redundancy
title:
  en: More spares for the weakest element
  ru: Больше резерва самому слабому элементу
  uk: Більше резерву найслабшому елементу
role: example
statement:
  en: >-
    A dosing line is a strainer, a pump and a nozzle in series, with the reliabilities in the table. Each has hot
    spares of its own: {{ spares }} respectively. Find the reliability of the line without the spares and with them.
  ru: >-
    Линия дозирования состоит из последовательно соединённых фильтра, насоса и форсунки; вероятности их безотказной
    работы даны в таблице. У каждого элемента свой нагруженный резерв, кратности равны соответственно {{ spares }}.
    Найдите вероятность безотказной работы линии без резерва и с резервом.
  uk: >-
    Лінія дозування складається з послідовно з’єднаних фільтра, насоса й форсунки; імовірності їхньої безвідмовної роботи
    наведено в таблиці. Кожен елемент має свій навантажений резерв, кратності дорівнюють відповідно {{ spares }}.
    Знайдіть імовірність безвідмовної роботи лінії без резерву та з резервом.
given:
  elements: [0.7, 0.68, 0.65]
  spares: [2, 2, 3]
ask: [reliability]
expect:
  reliability: {none: 0.3094, separate: 0.9269941}
  unreliability: {none: 0.6906, separate: 0.0730059}
