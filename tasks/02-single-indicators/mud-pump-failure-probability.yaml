kind: life-table
role: problem
title:
  en: Mud pumps before a drilling job
  ru: Буровые насосы перед проводкой скважины
  uk: Бурові насоси перед бурінням свердловини
statement:
  en: >-
    Drilling a well will take {{ times[1] }} of pumping. In a trial of
    {{ items | plural("mud pump", "mud pumps") }} of the chosen model, {{ failures[0] }} failed in the first
    {{ times[0] }} and {{ failures[1] }} more in the next {{ times[1] - times[0] }}. Estimate the probability
    that a new pump fails before the well is finished.
  ru: >-
    Для проводки скважины насос должен проработать {{ times[1] }}. Ранее испытали
    {{ items | plural("буровой насос", "буровых насоса", "буровых насосов") }} выбранной модели: за первые
    {{ times[0] }} {{ failures[0] | agree("отказал", "отказали", "отказали") }}
    {{ failures[0] | plural("насос", "насоса", "насосов") }}, за следующие {{ times[1] - times[0] }} — ещё
    {{ failures[1] }}. Оцените вероятность того, что новый насос откажет до окончания бурения.
  uk: >-
    Щоб пробурити свердловину, насос має пропрацювати {{ times[1] }}. Раніше випробували
    {{ items | plural("буровий насос", "бурові насоси", "бурових насосів") }} обраної моделі: за перші
    {{ times[0] }} {{ failures[0] | agree("відмовив", "відмовили", "відмовили") }}
    {{ failures[0] | plural("насос", "насоси", "насосів") }}, за наступні {{ times[1] - times[0] }} — ще
    {{ failures[1] }}. Оцініть імовірність того, що новий насос відмовить до завершення буріння.
given:
  items: 20
  times: [500, 520]
  failures: [2, 1]
ask: ["unreliability[1]"]
labels:
  items:
    en: number of pumps on test
    ru: число насосов на испытаниях
    uk: кількість насосів на випробуваннях
  unreliability:
    en: probability that the pump fails before the well is finished
    ru: вероятность отказа насоса до окончания бурения
    uk: імовірність відмови насоса до завершення буріння
conclusion:
  en: >-
    On about {{ unreliability[1] | percent | round }} of such wells the pump will have to be repaired or replaced
    during drilling.
  ru: >-
    Примерно на {{ unreliability[1] | percent | round }} таких скважин насос придётся ремонтировать или заменять в
    ходе бурения.
  uk: >-
    Приблизно на {{ unreliability[1] | percent | round }} таких свердловин насос доведеться ремонтувати або
    замінювати під час буріння.
expect:
  working: [18, 17]
  reliability: [0.9, 0.85]
  unreliability: [0.1, 0.15]
  density: [0.0002, 0.0025]
  failure_rate: [0.0002222222, 0.002941176]
vary: auto
