kind: repairable-system
title:
  en: A line that stops for each repair
  ru: Линия, которую останавливают на ремонт
  uk: Лінія, яку зупиняють на ремонт
role: problem
statement:
  en: >-
    A bottling line consists of a washer, a filler and a labeller, with failure rates of {{ rates }} and mean repair
    times of {{ repair_times }}. When one machine fails, the others are switched off until it is repaired. Find the
    line’s failure rate, MTTR and availability.
  ru: >-
    Линия розлива состоит из моечной, разливочной и этикетировочной машин. Их интенсивности отказов равны {{ rates }},
    а средние времена восстановления — {{ repair_times }}. При отказе одной машины остальные выключают до конца
    ремонта. Найдите интенсивность отказов линии, её среднее время восстановления и коэффициент готовности.
  uk: >-
    Лінія розливу складається з мийної, розливної та етикетувальної машин. Їхні інтенсивності відмов дорівнюють
    {{ rates }}, а середні тривалості відновлення — {{ repair_times }}. Коли одна машина відмовляє, решту вимикають до
    кінця ремонту. Знайдіть інтенсивність відмов лінії, її середній час відновлення та коефіцієнт готовності.
labels:
  rates:
    en: failure rates of the machines
    ru: интенсивности отказов машин
    uk: інтенсивності відмов машин
  repair_times:
    en: mean repair times of the machines
    ru: средние времена восстановления машин
    uk: середні тривалості відновлення машин
  rate:
    en: failure rate of the line
    ru: интенсивность отказов линии
    uk: інтенсивність відмов лінії
  mttr:
    en: MTTR of the line
    ru: среднее время восстановления линии
    uk: середній час відновлення лінії
  availability:
    en: availability of the line
    ru: коэффициент готовности линии
    uk: коефіцієнт готовності лінії
conclusion:
  en: >-
    The line stands idle for {{ (1 - availability) | percent | round(1) }} of the time. Multiplying the machines’
    availabilities would give a slightly worse figure, since it would let them fail while switched off.
  ru: >-
    Линия простаивает {{ (1 - availability) | percent | round(1) }} времени. Произведение коэффициентов готовности
    машин дало бы чуть худший результат: оно допускает отказы и выключенных машин.
  uk: >-
    Лінія простоює {{ (1 - availability) | percent | round(1) }} часу. Добуток коефіцієнтів готовності машин дав би
    трохи гірший результат: він припускає відмови й вимкнених машин.
given: {connection: series, rates: [0.012, 0.02, 0.008], repair_times: [2, 0.5, 4]}
ask: [rate, mttr, availability]
expect:
  rate: 0.04
  mttr: 1.65
  availability: 0.9380863
vary: auto
