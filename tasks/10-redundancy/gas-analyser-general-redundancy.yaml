kind: redundancy
title:
  en: A gas analyser backed up as a whole
  ru: Общее резервирование газоанализатора
  uk: Загальне резервування газоаналізатора
role: problem
statement:
  en: >-
    A gas analyser consists of a sampling pump, a cell, an amplifier and a transmitter in series, with the constant
    failure rates in the table. It is backed up as a whole by {{ spares | plural("hot spare", "hot spares") }}. Draw
    the block diagram, and find the reliability and the probability of failure over {{ at }}.
  ru: >-
    Газоанализатор состоит из последовательно соединённых насоса, измерительной ячейки, усилителя и передатчика; их
    постоянные интенсивности отказов даны в таблице. Применено общее постоянное резервирование кратности {{ spares }}.
    Начертите структурную схему и найдите вероятность безотказной работы и вероятность отказа за {{ at }}.
  uk: >-
    Газоаналізатор складається з послідовно з’єднаних насоса, вимірювальної комірки, підсилювача й передавача; їхні
    сталі інтенсивності відмов наведено в таблиці. Застосовано загальне постійне резервування кратності {{ spares }}.
    Накресліть структурну схему та знайдіть імовірність безвідмовної роботи й імовірність відмови за {{ at }}.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  elements.2: {en: cell, ru: ячейка, uk: комірка}
  elements.3: {en: amplifier, ru: усилитель, uk: підсилювач}
  elements.4: {en: transmitter, ru: передатчик, uk: передавач}
  reliability:
    en: reliability of the analyser with its spare
    ru: вероятность безотказной работы газоанализатора с резервом
    uk: імовірність безвідмовної роботи газоаналізатора з резервом
  unreliability:
    en: probability of failure of the analyser with its spare
    ru: вероятность отказа газоанализатора с резервом
    uk: імовірність відмови газоаналізатора з резервом
conclusion:
  en: >-
    The spare makes failure about {{ gain.general | round }} times less likely.
  ru: >-
    Резерв уменьшает вероятность отказа примерно в {{ gain.general | round | plural("раз", "раза", "раз", "раза") }}.
  uk: >-
    Резерв зменшує ймовірність відмови приблизно в
    {{ gain.general | round | plural("раз", "рази", "разів", "раза") }}.
given:
  elements: [{rate: 0.00027}, {rate: 0.00032}, {rate: 0.00021}, {rate: 0.00043}]
  spares: 1
  at: 60
ask: [reliability.general, unreliability.general]
expect:
  reliability: {none: 0.9288574, separate: 0.9985753, general: 0.9949387, separate_standby: 0.9992825, general_standby: 0.9974071}
  unreliability: {none: 0.07114255, separate: 0.001424671, general: 0.005061263, separate_standby: 0.0007174799, general_standby: 0.002592874}
  mean_life: {none: 813.0081, separate: 1864.735, general: 1219.512, separate_standby: 2572.882, general_standby: 1626.016}
vary: auto
