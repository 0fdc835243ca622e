kind: redundancy
title:
  en: Spare chains of a radio link
  ru: Резервные стволы радиолинии
  uk: Резервні стволи радіолінії
role: example
statement:
  en: >-
    A radio link is a modulator, an amplifier and an aerial feed in series, with the reliabilities in the table. It is
    backed up by {{ spares | plural("complete spare chain", "complete spare chains") }}, permanently switched on. Find
    the reliability of the link.
  ru: >-
    Ствол радиолинии состоит из последовательно соединённых модулятора, усилителя и антенного тракта; вероятности их
    безотказной работы даны в таблице. Применено общее постоянное резервирование кратности {{ spares }}. Найдите
    вероятность безотказной работы радиолинии.
  uk: >-
    Ствол радіолінії складається з послідовно з’єднаних модулятора, підсилювача й антенного тракту; імовірності їхньої
    безвідмовної роботи наведено в таблиці. Застосовано загальне постійне резервування кратності {{ spares }}.
    Знайдіть імовірність безвідмовної роботи радіолінії.
given:
  elements: [0.67, 0.84, 0.71]
  spares: 2
ask: [reliability.general]
expect:
  reliability: {none: 0.399588, separate: 0.936698, general: 0.7835547}
  unreliability: {none: 0.600412, separate: 0.06330203, general: 0.2164453}
