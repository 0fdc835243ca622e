kind: redundancy
title:
  en: More spares for the weakest element
  ru: Больше резерва самому слабому элементу
  uk: Більше резерву найслабшому елементу
role: example
statement:
  en: >-
    A dosing line consists of a strainer, a pump and a nozzle in series, with the reliabilities in the table. Each has
    hot spares of its own: {{ spares }} respectively. Find the reliability of the line without the spares and with
    them.
  ru: >-
    Линия дозирования состоит из последовательно соединённых фильтра, насоса и форсунки; вероятности их безотказной
    работы даны в таблице. У каждого элемента свой нагруженный резерв, кратности равны соответственно {{ spares }}.
    Найдите вероятность безотказной работы линии без резерва и с резервом.
  uk: >-
    Лінія дозування складається з послідовно з’єднаних фільтра, насоса й форсунки; імовірності їхньої безвідмовної
    роботи наведено в таблиці. Кожен елемент має свій навантажений резерв, кратності дорівнюють відповідно
    {{ spares }}. Знайдіть імовірність безвідмовної роботи лінії без резерву та з резервом.
labels:
  elements.1: {en: strainer, ru: фильтр, uk: фільтр}
  elements.2: {en: pump, ru: насос, uk: насос}
  elements.3: {en: nozzle, ru: форсунка, uk: форсунка}
  spares:
    en: numbers of spare strainers, pumps and nozzles
    ru: число резервных фильтров, насосов и форсунок
    uk: кількість резервних фільтрів, насосів і форсунок
  reliability.none:
    en: reliability of the line without spares
    ru: вероятность безотказной работы линии без резерва
    uk: імовірність безвідмовної роботи лінії без резерву
  reliability.separate:
    en: reliability of the line with spares
    ru: вероятность безотказной работы линии с резервом
    uk: імовірність безвідмовної роботи лінії з резервом
conclusion:
  en: >-
    The extra spare turns the nozzle, the weakest element, into the strongest group. Any further spare should go to
    the pump.
  ru: >-
    Благодаря дополнительному резервному элементу форсунка из самого слабого звена стала самой надёжной группой. Следующий
    резервный элемент стоит отдать насосу.
  uk: >-
    Завдяки додатковому резервному елементу форсунка з найслабшої ланки стала найнадійнішою групою. Наступний
    резервний елемент варто віддати насосу.
given:
  elements: [0.7, 0.68, 0.65]
  spares: [2, 2, 3]
ask: [reliability]
expect:
  reliability: {none: 0.3094, separate: 0.9269941}
  unreliability: {none: 0.6906, separate: 0.0730059}
