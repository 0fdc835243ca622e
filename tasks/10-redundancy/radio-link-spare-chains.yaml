kind: redundancy
title:
  en: Spare chains of a radio link
  ru: Резервные стволы радиолинии
  uk: Резервні стволи радіолінії
role: example
statement:
  en: >-
    A radio link consists of a modulator, an amplifier and an aerial feed in series, with the reliabilities in the
    table. It is backed up by {{ spares | plural("complete spare chain", "complete spare chains") }}, permanently
    switched on. Find the reliability of the link.
  ru: >-
    Ствол радиолинии состоит из последовательно соединённых модулятора, усилителя и антенного тракта; вероятности их
    безотказной работы даны в таблице. Применено общее постоянное резервирование кратности {{ spares }}. Найдите
    вероятность безотказной работы радиолинии.
  uk: >-
    Ствол радіолінії складається з послідовно з’єднаних модулятора, підсилювача й антенного тракту; імовірності їхньої
    безвідмовної роботи наведено в таблиці. Застосовано загальне постійне резервування кратності {{ spares }}.
    Знайдіть імовірність безвідмовної роботи радіолінії.
labels:
  elements.1: {en: modulator, ru: модулятор, uk: модулятор}
  elements.2: {en: amplifier, ru: усилитель, uk: підсилювач}
  elements.3: {en: aerial feed, ru: антенный тракт, uk: антенний тракт}
  spares: {en: number of spare chains, ru: число резервных стволов, uk: кількість резервних стволів}
  reliability:
    en: reliability of the link
    ru: вероятность безотказной работы радиолинии
    uk: імовірність безвідмовної роботи радіолінії
conclusion:
  en: >-
    Even with its spares the link fails with probability {{ unreliability.general | round(2) }}, because each chain is
    so weak. The same spares at component level would raise the reliability to {{ reliability.separate | round(2) }}.
  ru: >-
    Даже с резервом радиолиния отказывает с вероятностью {{ unreliability.general | round(2) }}: слишком ненадёжен
    каждый ствол. Тот же резерв, включённый раздельно, поднял бы вероятность безотказной работы до
    {{ reliability.separate | round(2) }}.
  uk: >-
    Навіть із резервом радіолінія відмовляє з імовірністю {{ unreliability.general | round(2) }}: надто ненадійний
    кожен ствол. Той самий резерв, увімкнений роздільно, підвищив би ймовірність безвідмовної роботи до
    {{ reliability.separate | round(2) }}.
given:
  elements: [0.67, 0.84, 0.71]
  spares: 2
ask: [reliability.general]
expect:
  reliability: {none: 0.399588, separate: 0.936698, general: 0.7835547}
  unreliability: {none: 0.600412, separate: 0.06330203, general: 0.2164453}
