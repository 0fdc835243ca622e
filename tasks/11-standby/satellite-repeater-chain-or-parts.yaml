kind: redundancy
title:
  en: Switching the whole chain or one unit
  ru: Замещать всю цепь или один блок
  uk: Заміщувати весь ланцюг чи один блок
role: example
statement:
  en: >-
    A satellite repeater consists of a receiver, a converter and an amplifier in series, with the constant failure
    rates in the table. It carries {{ spares | plural("cold spare", "cold spares") }} of each unit, and switching is
    perfect. After a failure, either the whole chain or only the failed unit can be replaced. For each scheme, find
    the reliability over {{ at }} and the mean time to failure.
  ru: >-
    Спутниковый ретранслятор состоит из последовательно соединённых приёмника, преобразователя и усилителя; их
    постоянные интенсивности отказов даны в таблице. На борту есть ненагруженный резерв кратности {{ spares }},
    переключение безотказно. После отказа можно замещать всю цепь (общее резервирование) или только отказавший блок
    (раздельное). Для каждой схемы найдите вероятность безотказной работы за {{ at }} и среднюю наработку до отказа.
  uk: >-
    Супутниковий ретранслятор складається з послідовно з’єднаних приймача, перетворювача й підсилювача; їхні сталі
    інтенсивності відмов наведено в таблиці. На борту є ненавантажений резерв кратності {{ spares }}, перемикання
    безвідмовне. Після відмови можна заміщувати весь ланцюг (загальне резервування) або лише блок, що відмовив
    (роздільне). Для кожної схеми знайдіть імовірність безвідмовної роботи за {{ at }} і середній наробіток до
    відмови.
labels:
  elements.1: {en: receiver, ru: приёмник, uk: приймач}
  elements.2: {en: converter, ru: преобразователь, uk: перетворювач}
  elements.3: {en: amplifier, ru: усилитель, uk: підсилювач}
  reliability.general_standby:
    en: reliability with system-level standby
    ru: вероятность безотказной работы при общем резервировании
    uk: імовірність безвідмовної роботи за загального резервування
  reliability.separate_standby:
    en: reliability with component-level standby
    ru: вероятность безотказной работы при раздельном резервировании
    uk: імовірність безвідмовної роботи за роздільного резервування
  mean_life.general_standby:
    en: MTTF with system-level standby
    ru: средняя наработка до отказа при общем резервировании
    uk: середній наробіток до відмови за загального резервування
  mean_life.separate_standby:
    en: MTTF with component-level standby
    ru: средняя наработка до отказа при раздельном резервировании
    uk: середній наробіток до відмови за роздільного резервування
conclusion:
  en: >-
    With the same spares, replacing only the failed unit lowers the probability of failure from
    {{ unreliability.general_standby | round(2) }} to {{ unreliability.separate_standby | round(2) }}. The price is a
    switch for every unit.
  ru: >-
    При том же резерве замещение одного отказавшего блока снижает вероятность отказа с
    {{ unreliability.general_standby | round(2) }} до {{ unreliability.separate_standby | round(2) }}. Платить за это
    приходится переключателем у каждого блока.
  uk: >-
    За того самого резерву заміщення лише блока, що відмовив, знижує ймовірність відмови з
    {{ unreliability.general_standby | round(2) }} до {{ unreliability.separate_standby | round(2) }}. Натомість кожен
    блок потребує власного перемикача.
given:
  elements: [{rate: 2e-5}, {rate: 1e-5}, {rate: 5e-5}]
  spares: 1
  at: 10000
ask: [reliability.general_standby, reliability.separate_standby, mean_life.general_standby, mean_life.separate_standby]
expect:
  reliability: {general_standby: 0.8087921, separate_standby: 0.8896713}
  mean_life: {general_standby: 25000, separate_standby: 33105.47}
