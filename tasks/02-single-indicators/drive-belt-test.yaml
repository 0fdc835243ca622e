kind: life-table
role: problem
title:
  en: Drive belts
  ru: Приводные ремни
  uk: Привідні паси
statement:
  en: >-
    A laboratory ran {{ items | plural("drive belt", "drive belts") }} under load for {{ times[0] }}, and
    {{ failures[0] }} of them broke. Estimate the reliability and the probability of failure of a belt over that
    time.
  ru: >-
    В лаборатории под нагрузкой испытывали
    {{ items | plural("приводной ремень", "приводных ремня", "приводных ремней") }}. За {{ times[0] }}
    {{ failures[0] | agree("оборвался", "оборвались", "оборвались") }}
    {{ failures[0] | plural("ремень", "ремня", "ремней") }}. Оцените вероятность безотказной работы и
    вероятность отказа ремня за это время.
  uk: >-
    У лабораторії під навантаженням випробовували
    {{ items | plural("привідний пас", "привідні паси", "привідних пасів") }}. За {{ times[0] }}
    {{ failures[0] | agree("розірвався", "розірвалися", "розірвалися") }}
    {{ failures[0] | plural("пас", "паси", "пасів") }}. Оцініть імовірність безвідмовної роботи та ймовірність
    відмови паса за цей час.
given:
  items: 100
  times: [4000]
  failures: [50]
ask: [reliability, unreliability]
labels:
  items:
    en: number of belts on test
    ru: число ремней на испытаниях
    uk: кількість пасів на випробуваннях
  failures:
    en: number of belts that broke
    ru: число оборвавшихся ремней
    uk: кількість пасів, що розірвалися
  reliability:
    en: reliability of a belt
    ru: вероятность безотказной работы ремня
    uk: імовірність безвідмовної роботи паса
  unreliability:
    en: probability that a belt breaks
    ru: вероятность обрыва ремня
    uk: імовірність розриву паса
expect:
  working: [50]
  reliability: [0.5]
  unreliability: [0.5]
  density: [0.000125]
  failure_rate: [0.00025]
vary: auto
