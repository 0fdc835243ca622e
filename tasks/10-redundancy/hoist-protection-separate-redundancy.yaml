kind: redundancy
title:
  en: Hoist protection backed up part by part
  ru: Раздельное резервирование защиты подъёмника
  uk: Роздільне резервування захисту підіймача
role: problem
statement:
  en: >-
    The overspeed protection of a hoist consists of a speed sensor, a comparator, a relay and a brake valve in series,
    with the constant failure rates in the table. Each of them is given
    {{ spares | plural("hot spare", "hot spares") }}. Draw the block diagram, and find the reliability and the
    probability of failure over {{ at }}.
  ru: >-
    Защита подъёмника от превышения скорости состоит из последовательно соединённых датчика, компаратора, реле и
    тормозного клапана; их постоянные интенсивности отказов даны в таблице. У каждого элемента свой нагруженный резерв
    кратности {{ spares }}. Начертите структурную схему и найдите вероятность безотказной работы и вероятность отказа
    за {{ at }}.
  uk: >-
    Захист підіймача від перевищення швидкості складається з послідовно з’єднаних датчика, компаратора, реле й
    гальмового клапана; їхні сталі інтенсивності відмов наведено в таблиці. Кожен елемент має свій навантажений резерв
    кратності {{ spares }}. Накресліть структурну схему та знайдіть імовірність безвідмовної роботи й імовірність
    відмови за {{ at }}.
labels:
  elements.1: {en: sensor, ru: датчик, uk: датчик}
  elements.2: {en: comparator, ru: компаратор, uk: компаратор}
  elements.3: {en: relay, ru: реле, uk: реле}
  elements.4: {en: valve, ru: клапан, uk: клапан}
  reliability:
    en: reliability of the protection
    ru: вероятность безотказной работы защиты
    uk: імовірність безвідмовної роботи захисту
  unreliability:
    en: probability of failure of the protection
    ru: вероятность отказа защиты
    uk: імовірність відмови захисту
conclusion:
  en: >-
    The spares make failure about {{ gain.separate | round }} times less likely. Connected as one spare chain, they
    would give a factor of only {{ gain.general | round }}.
  ru: >-
    Резерв уменьшает вероятность отказа примерно в {{ gain.separate | round | plural("раз", "раза", "раз", "раза") }}.
    Собранный в одну резервную цепь, он уменьшил бы её только в
    {{ gain.general | round | plural("раз", "раза", "раз", "раза") }}.
  uk: >-
    Резерв зменшує ймовірність відмови приблизно в
    {{ gain.separate | round | plural("раз", "рази", "разів", "раза") }}. Зібраний в один резервний ланцюг, він
    зменшив би її лише в {{ gain.general | round | plural("раз", "рази", "разів", "раза") }}.
given:
  elements: [{rate: 0.00027}, {rate: 0.00032}, {rate: 0.00021}, {rate: 0.00043}]
  spares: 1
  at: 60
ask: [reliability.separate, unreliability.separate]
expect:
  reliability: {none: 0.9288574, separate: 0.9985753, general: 0.9949387, separate_standby: 0.9992825, general_standby: 0.9974071}
  unreliability: {none: 0.07114255, separate: 0.001424671, general: 0.005061263, separate_standby: 0.0007174799, general_standby: 0.002592874}
  mean_life: {none: 813.0081, separate: 1864.735, general: 1219.512, separate_standby: 2572.882, general_standby: 1626.016}
vary: auto
