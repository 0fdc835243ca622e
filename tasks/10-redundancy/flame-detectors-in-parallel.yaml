kind: system
title:
  en: Flame detectors in parallel
  ru: Параллельно включённые извещатели пламени
  uk: Паралельно ввімкнені сповіщувачі полум’я
role: example
statement:
  en: >-
    A compressor hall is monitored by {{ structure.parallel[0].count | plural("flame detector", "flame detectors") }},
    and a signal from any of them raises the alarm. Each has a reliability of {{ structure.parallel[0].reliability }}
    between inspections. Find the reliability and the probability of failure of the group.
  ru: >-
    В компрессорном зале установили
    {{ structure.parallel[0].count | plural("извещатель", "извещателя", "извещателей") }} пламени; для тревоги
    достаточно сигнала любого из них. Вероятность безотказной работы каждого между осмотрами равна
    {{ structure.parallel[0].reliability }}. Найдите вероятность безотказной работы и вероятность отказа группы.
  uk: >-
    У компресорній залі встановлено
    {{ structure.parallel[0].count | plural("сповіщувач", "сповіщувачі", "сповіщувачів") }} полум’я; для тривоги
    досить сигналу будь-якого з них. Імовірність безвідмовної роботи кожного між оглядами дорівнює
    {{ structure.parallel[0].reliability }}. Знайдіть імовірність безвідмовної роботи та ймовірність відмови групи.
labels:
  elements.1: {en: detector, ru: извещатель, uk: сповіщувач}
  structure.parallel[0].reliability:
    en: reliability of one detector
    ru: вероятность безотказной работы одного извещателя
    uk: імовірність безвідмовної роботи одного сповіщувача
  structure.parallel[0].count: {en: number of detectors, ru: число извещателей, uk: кількість сповіщувачів}
  reliability:
    en: reliability of the group
    ru: вероятность безотказной работы группы
    uk: імовірність безвідмовної роботи групи
  unreliability: {en: probability of failure of the group, ru: вероятность отказа группы, uk: імовірність відмови групи}
note:
  en: >-
    A reliable system can be built from mediocre elements, provided that they fail independently.
  ru: >-
    Из посредственных элементов можно построить надёжную систему, если только они отказывают независимо.
  uk: >-
    З посередніх елементів можна побудувати надійну систему, якщо тільки вони відмовляють незалежно.
given:
  structure: {parallel: [{reliability: 0.9, count: 3}]}
ask: [reliability, unreliability]
expect:
  reliability: 0.999
  unreliability: 0.001
