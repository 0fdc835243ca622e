kind: life-table
role: problem
title:
  en: Rolling bearings
  ru: Подшипники качения
  uk: Підшипники кочення
statement:
  en: >-
    A manufacturer put {{ items | plural("rolling bearing", "rolling bearings") }} on test. In the first
    {{ times[0] }}, {{ failures[0] | plural("bearing", "bearings") }} failed, and {{ failures[1] }} more between
    {{ times[0] | number }} and {{ times[1] }}. Estimate the reliability of a bearing over {{ times[1] }}.
  ru: >-
    Завод поставил на испытания {{ items | plural("подшипник", "подшипника", "подшипников") }} качения. За
    первые {{ times[0] }} {{ failures[0] | agree("отказал", "отказали", "отказали") }}
    {{ failures[0] | plural("подшипник", "подшипника", "подшипников") }}, а на интервале от
    {{ times[0] | number }} до {{ times[1] }} — ещё {{ failures[1] }}. Оцените вероятность безотказной работы
    подшипника за {{ times[1] }}.
  uk: >-
    Завод випробовував {{ items | plural("підшипник", "підшипники", "підшипників") }} кочення. За перші
    {{ times[0] }} {{ failures[0] | agree("відмовив", "відмовили", "відмовили") }}
    {{ failures[0] | plural("підшипник", "підшипники", "підшипників") }}, а на інтервалі від
    {{ times[0] | number }} до {{ times[1] }} — ще {{ failures[1] }}. Оцініть імовірність безвідмовної роботи
    підшипника за {{ times[1] }}.
given:
  items: 2000
  times: [3000, 4000]
  failures: [80, 50]
ask: ["reliability[1]"]
labels:
  items:
    en: number of bearings on test
    ru: число подшипников на испытаниях
    uk: кількість підшипників на випробуваннях
  reliability:
    en: reliability of a bearing
    ru: вероятность безотказной работы подшипника
    uk: імовірність безвідмовної роботи підшипника
expect:
  working: [1920, 1870]
  reliability: [0.96, 0.935]
  unreliability: [0.04, 0.065]
  density: [1.333333e-05, 2.5e-05]
  failure_rate: [1.388889e-05, 2.673797e-05]
vary: auto
