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
labels:
  failures:
    en: failures of each pump
    ru: число отказов каждого насоса
    uk: кількість відмов кожного насоса
  uptimes:
    en: operating time of each pump
    ru: наработка каждого насоса
    uk: наробіток кожного насоса
  mean_resource:
    en: mean useful life of a pump
    ru: средний ресурс насоса
    uk: середній ресурс насоса
conclusion:
  en: >-
    The numbers of failures are not needed: they describe reliability, not durability.
  ru: >-
    Числа отказов не понадобились: они характеризуют безотказность, а не долговечность.
  uk: >-
    Кількості відмов не знадобилися: вони характеризують безвідмовність, а не довговічність.
expect:
  mean_resource: 2666.667
vary: auto
