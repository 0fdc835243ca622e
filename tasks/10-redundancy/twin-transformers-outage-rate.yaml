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
labels:
  rates:
    en: failure rates of the transformers
    ru: интенсивности отказов трансформаторов
    uk: інтенсивності відмов трансформаторів
  repair_times:
    en: mean times to repair the transformers
    ru: средние времена восстановления трансформаторов
    uk: середні тривалості відновлення трансформаторів
  rate: {en: failure rate of the substation, ru: интенсивность отказов подстанции, uk: інтенсивність відмов підстанції}
  mttr:
    en: mean time to repair of the substation
    ru: среднее время восстановления подстанции
    uk: середній час відновлення підстанції
conclusion:
  en: >-
    In continuous service the substation goes down about once in
    {{ (1 / rate / 8760) | round | plural("year", "years") }}.
  ru: >-
    При непрерывной работе питание прерывается примерно раз в
    {{ (1 / rate / 8760) | round | plural("год", "года", "лет") }}.
  uk: >-
    За безперервної роботи живлення переривається приблизно раз на
    {{ (1 / rate / 8760) | round | plural("рік", "роки", "років") }}.
given:
  connection: parallel
  rates: [0.0005, 0.0008]
  repair_times: [13, 15]
ask: [rate, mttr]
expect:
  mttr: 6.964286
  rate: 1.12e-05
vary: auto
