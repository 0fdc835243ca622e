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
note:
  en: >-
    The drive is less reliable than the worst of its parts.
  ru: >-
    Привод менее надёжен, чем худший из его узлов.
  uk: >-
    Привод менш надійний, ніж найгірший із його вузлів.
given:
  structure:
    series: [0.98, 0.97, 0.99, 0.98, 0.96]
ask: [reliability, unreliability]
expect: {reliability: 0.8853812, unreliability: 0.1146188}
