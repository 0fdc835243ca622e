kind: repairable-system
title:
  en: Outages of a substation
  ru: Перерывы питания от подстанции
  uk: Перерви живлення від підстанції
role: problem
statement:
  en: >-
    The transformers of a substation work in parallel, and either can carry the load. Their failure rates are
    {{ rates }}, and their mean times to repair are {{ repair_times }}; they are repaired independently. Find the
    failure rate of the substation and its mean time to repair.
  ru: >-
    Трансформаторы подстанции работают параллельно, и каждый выдерживает всю нагрузку. Их интенсивности отказов равны
    {{ rates }}, а средние времена восстановления — соответственно {{ repair_times }}; ремонтируют их независимо. Найдите интенсивность
    отказов подстанции и среднее время её восстановления.
  uk: >-
    Трансформатори підстанції працюють паралельно, і кожен витримує все навантаження. Їхні інтенсивності відмов
    дорівнюють {{ rates }}, а середні тривалості відновлення — відповідно {{ repair_times }}; ремонтують їх незалежно. Знайдіть
    інтенсивність відмов підстанції та середній час її відновлення.
given:
  connection: parallel
  rates: [0.0005, 0.0008]
  repair_times: [13, 15]
ask: [rate, mttr]
expect:
  mttr: 6.964286
  rate: 1.12e-05
vary: auto
