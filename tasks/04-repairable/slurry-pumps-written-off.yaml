kind: repairable
title:
  en: Slurry pumps written off
  ru: Списанные шламовые насосы
  uk: Списані шламові насоси
role: problem
statement:
  en: >-
    An ore-dressing plant has written off {{ uptimes | length | plural("slurry pump", "slurry pumps") }} of one type
    as worn beyond repair. Since new they had run for {{ uptimes }} and failed {{ failures }} times respectively.
    Find their mean useful life.
  ru: >-
    На обогатительной фабрике списали
    {{ uptimes | length | plural("однотипный шламовый насос", "однотипных шламовых насоса", "однотипных шламовых насосов") }}:
    они достигли предельного состояния. За всё время эксплуатации их наработка составила {{ uptimes }}, а число
    отказов — соответственно {{ failures }}. Найдите средний ресурс насоса.
  uk: >-
    На збагачувальній фабриці списали
    {{ uptimes | length | plural("однотипний шламовий насос", "однотипні шламові насоси", "однотипних шламових насосів") }}:
    вони досягли граничного стану. За весь час експлуатації їхній наробіток становив {{ uptimes }}, а кількість
    відмов — відповідно {{ failures }}. Знайдіть середній ресурс насоса.
given:
  uptimes: [3100, 2200, 2700]
  failures: [37, 29, 48]
  run_to_limit: true
ask: [mean_resource]
expect:
  mean_resource: 2666.667
vary: auto
