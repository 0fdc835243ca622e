kind: life-table
role: problem
title:
  en: Mud pumps on an extended test
  ru: Продлённые испытания буровых насосов
  uk: Подовжені випробування бурових насосів
statement:
  en: >-
    A manufacturer ran {{ items | plural("mud pump", "mud pumps") }} on abrasive mud for {{ times[0] }}, and
    {{ failures[0] }} of them failed. The test was then extended to {{ times[1] }}, and {{ failures[1] }} more
    failed. Estimate the failure density and the hazard rate during the extension.
  ru: >-
    Изготовитель испытывал на абразивном растворе
    {{ items | plural("буровой насос", "буровых насоса", "буровых насосов") }}. За {{ times[0] }}
    {{ failures[0] | agree("отказал", "отказали", "отказали") }}
    {{ failures[0] | plural("насос", "насоса", "насосов") }}. Испытания продлили до {{ times[1] }}, и за
    добавленное время {{ failures[1] | agree("отказал", "отказали", "отказали") }} ещё {{ failures[1] }}.
    Оцените плотность распределения и интенсивность отказов на добавленном интервале.
  uk: >-
    Виробник випробовував на абразивному розчині
    {{ items | plural("буровий насос", "бурові насоси", "бурових насосів") }}. За {{ times[0] }}
    {{ failures[0] | agree("відмовив", "відмовили", "відмовили") }}
    {{ failures[0] | plural("насос", "насоси", "насосів") }}. Випробування подовжили до {{ times[1] }}, і за
    додатковий час {{ failures[1] | agree("відмовив", "відмовили", "відмовили") }} ще {{ failures[1] }}. Оцініть
    щільність розподілу та інтенсивність відмов на додатковому інтервалі.
given:
  items: 20
  times: [500, 520]
  failures: [2, 1]
ask: ["density[1]", "failure_rate[1]"]
labels:
  items:
    en: number of pumps on test
    ru: число насосов на испытаниях
    uk: кількість насосів на випробуваннях
conclusion:
  en: >-
    Both estimates rest on {% if failures[1] == 1 %}a single failure{% else %}{{
    failures[1] | plural("failure", "failures") }}{% endif %}{% if failures[1] < 5 %}, so they give
    only the order of magnitude{% endif %}.
  ru: >-
    Обе оценки получены по {% if failures[1] == 1 %}единственному отказу{% else %}{{
    failures[1] | plural("отказу", "отказам", "отказам") }}{% endif %}{% if failures[1] < 5 %},
    поэтому указывают лишь порядок величины{% endif %}.
  uk: >-
    Обидві оцінки отримано за {% if failures[1] == 1 %}єдиною відмовою{% else %}{{
    failures[1] | plural("відмовою", "відмовами", "відмовами") }}{% endif %}{% if failures[1] < 5
    %}, тому вони вказують лише на порядок величини{% endif %}.
expect:
  working: [18, 17]
  reliability: [0.9, 0.85]
  unreliability: [0.1, 0.15]
  density: [0.0002, 0.0025]
  failure_rate: [0.0002222222, 0.002941176]
vary: auto
