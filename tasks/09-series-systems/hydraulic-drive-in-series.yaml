kind: system
title:
  en: A hydraulic drive
  ru: Гидропривод
  uk: Гідропривод
role: example
statement:
  en: >-
    A hydraulic drive stops if its motor, pump, filter, valve or cylinder fails. The table gives their reliabilities
    over a season. Find the reliability of the drive and its probability of failure.
  ru: >-
    Гидропривод останавливается при отказе двигателя, насоса, фильтра, распределителя или цилиндра. Вероятности их
    безотказной работы за сезон даны в таблице. Найдите вероятность безотказной работы и вероятность отказа привода.
  uk: >-
    Гідропривод зупиняється в разі відмови двигуна, насоса, фільтра, розподільника або циліндра. Імовірності їхньої
    безвідмовної роботи за сезон наведено в таблиці. Знайдіть імовірність безвідмовної роботи та ймовірність відмови
    привода.
labels:
  elements.1: {en: motor, ru: двигатель, uk: двигун}
  elements.2: {en: pump, ru: насос, uk: насос}
  elements.3: {en: filter, ru: фильтр, uk: фільтр}
  elements.4: {en: valve, ru: распределитель, uk: розподільник}
  elements.5: {en: cylinder, ru: цилиндр, uk: циліндр}
  reliability:
    en: reliability of the drive
    ru: вероятность безотказной работы привода
    uk: імовірність безвідмовної роботи привода
  unreliability:
    en: probability of failure of the drive
    ru: вероятность отказа привода
    uk: імовірність відмови привода
conclusion:
  en: >-
    No part fails in more than {{ (1 - structure.series | min) | percent }} of seasons, yet the drive fails in about
    {{ unreliability | percent | round }}: it is less reliable than its worst part.
  ru: >-
    Вероятность отказа за сезон ни у одного узла не превышает {{ (1 - structure.series | min) | percent }}, а у
    привода она около {{ unreliability | percent | round }}: он менее надёжен, чем худший из его узлов.
  uk: >-
    Імовірність відмови за сезон у жодного вузла не перевищує {{ (1 - structure.series | min) | percent }}, а в
    привода вона становить близько {{ unreliability | percent | round }}: він менш надійний, ніж найгірший із його
    вузлів.
given:
  structure:
    series: [0.98, 0.97, 0.99, 0.98, 0.96]
ask: [reliability, unreliability]
expect: {reliability: 0.8853812, unreliability: 0.1146188}
