kind: redundancy
title:
  en: Choosing a scheme for a lubrication unit
  ru: Выбор схемы для маслостанции
  uk: Вибір схеми для маслостанції
role: problem
statement:
  en: >-
    A lubrication unit consists of a pump, a cooler and a filter in series; the table gives their reliabilities
    between overhauls. With {{ spares | plural("hot spare", "hot spares") }} of each, find the reliability of the unit
    without redundancy, with system-level redundancy and with component-level redundancy. Name the most reliable
    scheme.
  ru: >-
    Маслостанция состоит из последовательно соединённых насоса, охладителя и фильтра; вероятности их безотказной
    работы между ремонтами даны в таблице. Найдите вероятность безотказной работы станции без резерва, при общем и при
    раздельном постоянном резервировании кратности {{ spares }}. Назовите самую надёжную схему.
  uk: >-
    Маслостанція складається з послідовно з’єднаних насоса, охолоджувача й фільтра; імовірності їхньої безвідмовної
    роботи між ремонтами наведено в таблиці. Знайдіть імовірність безвідмовної роботи станції без резерву, за
    загального й за роздільного постійного резервування кратності {{ spares }}. Назвіть найнадійнішу схему.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  elements.2: {en: cooler, ru: охладитель, uk: охолоджувач}
  elements.3: {en: filter, ru: фильтр, uk: фільтр}
  reliability.none:
    en: reliability of the unit without spares
    ru: вероятность безотказной работы станции без резерва
    uk: імовірність безвідмовної роботи станції без резерву
  reliability.general:
    en: reliability of the unit with system-level redundancy
    ru: вероятность безотказной работы станции при общем резервировании
    uk: імовірність безвідмовної роботи станції за загального резервування
  reliability.separate:
    en: reliability of the unit with component-level redundancy
    ru: вероятность безотказной работы станции при раздельном резервировании
    uk: імовірність безвідмовної роботи станції за роздільного резервування
  best: {en: the most reliable redundancy scheme, ru: самое надёжное резервирование, uk: найнадійніше резервування}
given:
  elements: [0.9, 0.92, 0.87]
  spares: 1
ask: [reliability, best]
expect:
  reliability: {none: 0.72036, separate: 0.9670401, general: 0.9218015}
  unreliability: {none: 0.27964, separate: 0.03295992, general: 0.07819853}
vary: auto
