kind: life-table
role: example
title:
  en: Drilling winches on a field trial
  ru: Промысловые испытания буровых лебёдок
  uk: Промислові випробування бурових лебідок
statement:
  en: >-
    A field trial of {{ items | plural("drilling winch", "drilling winches") }} lasted {{ times[0] }}, and
    {{ failures[0] }} of them failed. Estimate the reliability of a winch over that time.
  ru: >-
    На промысловые испытания поставили
    {{ items | plural("буровую лебёдку", "буровые лебёдки", "буровых лебёдок") }}. За {{ times[0] }}
    {{ failures[0] | agree("отказала", "отказали", "отказали") }} {{ failures[0] }} из них. Оцените вероятность
    безотказной работы лебёдки за это время.
  uk: >-
    На промислі випробовували {{ items | plural("бурову лебідку", "бурові лебідки", "бурових лебідок") }}. За
    {{ times[0] }} {{ failures[0] | agree("відмовила", "відмовили", "відмовили") }}
    {{ failures[0] | plural("лебідка", "лебідки", "лебідок") }}. Оцініть імовірність безвідмовної роботи лебідки
    за цей час.
given:
  items: 60
  times: [2000]
  failures: [6]
source: experimental
ask: [reliability]
labels:
  items:
    en: number of winches on test
    ru: число лебёдок на испытаниях
    uk: кількість лебідок на випробуваннях
  failures:
    en: number of winches that failed
    ru: число отказавших лебёдок
    uk: кількість лебідок, що відмовили
  reliability:
    en: reliability of a winch
    ru: вероятность безотказной работы лебёдки
    uk: імовірність безвідмовної роботи лебідки
conclusion:
  en: >-
    About {{ reliability[0] | percent }} of such winches can be expected to run for {{ times[0] }} without failure.
  ru: >-
    Можно ожидать, что около {{ reliability[0] | percent }} таких лебёдок проработают {{ times[0] }} без отказа.
  uk: >-
    Можна очікувати, що близько {{ reliability[0] | percent }} таких лебідок пропрацюють {{ times[0] }} без відмови.
expect:
  working: [54]
  reliability: [0.9]
  unreliability: [0.1]
  density: [5.0e-05]
  failure_rate: [5.555556e-05]
