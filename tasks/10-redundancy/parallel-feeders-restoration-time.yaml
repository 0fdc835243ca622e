kind: repairable-system
title:
  en: Restoring parallel feeders
  ru: Восстановление параллельных линий
  uk: Відновлення паралельних ліній
role: example
statement:
  en: >-
    A plant is supplied by parallel feeders, any of which can carry its load. Their mean times to repair are
    {{ repair_times }}, and each has its own crew. Find the mean time to restore the supply once all the feeders are
    down.
  ru: >-
    Завод питается по параллельным линиям, каждая из которых выдерживает всю нагрузку. Средние времена восстановления линий равны {{ repair_times }}, и каждую ремонтирует своя бригада. Найдите среднее время восстановления питания
    после отказа всех линий.
  uk: >-
    Завод живиться паралельними лініями, кожна з яких витримує все навантаження. Середні тривалості відновлення ліній дорівнюють {{ repair_times }}, і кожну ремонтує окрема бригада. Знайдіть середній час відновлення живлення після
    відмови всіх ліній.
given:
  connection: parallel
  repair_times: [13, 15, 18, 17]
ask: [mttr]
expect:
  mttr: 3.876437
