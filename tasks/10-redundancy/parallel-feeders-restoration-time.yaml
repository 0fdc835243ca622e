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
labels:
  repair_times:
    en: mean times to repair the feeders
    ru: средние времена восстановления линий
    uk: середні тривалості відновлення ліній
  mttr:
    en: mean time to restore the supply
    ru: среднее время восстановления питания
    uk: середній час відновлення живлення
conclusion:
  en: >-
    This is far less than even the shortest mean repair time, {{ repair_times | min }}: repair times are random, and
    the supply returns with whichever crew finishes first.
  ru: >-
    Это намного меньше даже наименьшего из средних времён ({{ repair_times | min }}): длительность ремонта случайна, а
    питание возвращает та бригада, которая закончит первой.
  uk: >-
    Це набагато менше навіть за найменшу із середніх тривалостей ({{ repair_times | min }}): час ремонту випадковий, а
    живлення повертає та бригада, яка закінчить першою.
given:
  connection: parallel
  repair_times: [13, 15, 18, 17]
ask: [mttr]
expect:
  mttr: 3.876437
