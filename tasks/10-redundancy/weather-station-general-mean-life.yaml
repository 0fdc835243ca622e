kind: redundancy
title:
  en: MTTF with system-level redundancy
  ru: Средняя наработка при общем резервировании
  uk: Середній наробіток за загального резервування
role: problem
statement:
  en: >-
    A remote weather station consists of a sensor head, a logger and a modem in series. Their failure rates are
    constant, and the table gives their reliabilities over {{ at }}. Find the mean time to failure of a single
    station, and of a station backed up as a whole by {{ spares | plural("hot spare", "hot spares") }}.
  ru: >-
    Автономная метеостанция состоит из последовательно соединённых блока датчиков, регистратора и модема. Их
    интенсивности отказов постоянны, а вероятности безотказной работы за {{ at }} даны в таблице. Найдите среднюю
    наработку станции до отказа без резерва и при общем постоянном резервировании кратности {{ spares }}.
  uk: >-
    Автономна метеостанція складається з послідовно з’єднаних блока датчиків, реєстратора й модема. Їхні інтенсивності
    відмов сталі, а ймовірності безвідмовної роботи за {{ at }} наведено в таблиці. Знайдіть середній наробіток
    станції до відмови без резерву та за загального постійного резервування кратності {{ spares }}.
labels:
  elements.1: {en: sensor head, ru: блок датчиков, uk: блок датчиків}
  elements.2: {en: logger, ru: регистратор, uk: реєстратор}
  elements.3: {en: modem, ru: модем, uk: модем}
  mean_life.none:
    en: MTTF of a single station
    ru: средняя наработка станции до отказа без резерва
    uk: середній наробіток станції до відмови без резерву
  mean_life.general:
    en: MTTF of the station with its spare
    ru: средняя наработка станции до отказа с резервом
    uk: середній наробіток станції до відмови з резервом
conclusion:
  en: >-
    Twice the equipment adds only {{ (life_gain.general - 1) | percent | round }} to the MTTF, because a hot spare can
    fail before it is needed.
  ru: >-
    Оборудования вдвое больше, а наработка выросла лишь на {{ (life_gain.general - 1) | percent | round }}:
    нагруженный резерв может отказать раньше, чем понадобится.
  uk: >-
    Обладнання вдвічі більше, а наробіток зріс лише на {{ (life_gain.general - 1) | percent | round }}: навантажений
    резерв може відмовити раніше, ніж знадобиться.
given:
  elements: [0.9, 0.92, 0.87]
  spares: 1
  at: 1
unit: year
ask: [mean_life.none, mean_life.general]
expect:
  reliability: {none: 0.72036, separate: 0.9670401, general: 0.9218015, separate_standby: 0.9827853, general_standby: 0.9566411}
  unreliability: {none: 0.27964, separate: 0.03295992, general: 0.07819853, separate_standby: 0.01721474, general_standby: 0.0433589}
  mean_life: {none: 3.048742, separate: 6.34693, general: 4.573112, separate_standby: 8.719245, general_standby: 6.097483}
vary: auto
