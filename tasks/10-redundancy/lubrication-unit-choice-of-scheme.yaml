kind: redundancy
title:
  en: Choosing a scheme for a lubrication unit
  ru: Выбор схемы для маслостанции
  uk: Вибір схеми для маслостанції
role: problem
statement:
  en: >-
    A lubrication unit is a pump, a cooler and a filter in series; the table gives their reliabilities between
    overhauls. With {{ spares | plural("hot spare", "hot spares") }} of each, find the reliability of the unit without
    redundancy, with general redundancy and with separate redundancy. Name the most reliable scheme.
  ru: >-
    Маслостанция состоит из последовательно соединённых насоса, охладителя и фильтра; вероятности их безотказной
    работы между ремонтами даны в таблице. Найдите вероятность безотказной работы станции без резерва, при общем и при
    раздельном постоянном резервировании кратности {{ spares }}. Назовите самую надёжную схему.
  uk: >-
    Маслостанція складається з послідовно з’єднаних насоса, охолоджувача й фільтра; імовірності їхньої безвідмовної роботи
    між ремонтами наведено в таблиці. Знайдіть імовірність безвідмовної роботи станції без резерву, за загального й за
    роздільного постійного резервування кратності {{ spares }}. Назвіть найнадійнішу схему.
given:
  elements: [0.9, 0.92, 0.87]
  spares: 1
ask: [reliability, best]
expect:
  reliability: {none: 0.72036, separate: 0.9670401, general: 0.9218015}
  unreliability: {none: 0.27964, separate: 0.03295992, general: 0.07819853}
vary: auto
