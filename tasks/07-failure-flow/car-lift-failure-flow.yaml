kind: failure-flow
title:
  en: The failure flow of car lifts
  ru: Поток отказов автомобильных подъёмников
  uk: Потік відмов автомобільних підіймачів
role: problem
statement:
  en: >-
    A chain of garages observed {{ items | plural("car lift", "car lifts") }}. The table gives the running time of one
    lift in each period and the failures of them all. Repairs took {{ repair_total }} in total. Find the failure
    intensity in each period and its mean, the probability that a lift fails within {{ at }} of running, the mean time
    between failures, the mean time to repair and the availability.
  ru: >-
    В сети автосервисов наблюдали за {{ items | plural("подъёмником", "подъёмниками", "подъёмниками") }}. В таблице
    для каждого периода даны наработка одного подъёмника и число отказов всего парка. На восстановление ушло в сумме
    {{ repair_total }}. Найдите параметр потока отказов по периодам и его среднее значение, среднюю наработку на
    отказ, среднее время восстановления, коэффициент готовности и вероятность отказа подъёмника за наработку {{ at }}.
  uk: >-
    У мережі автосервісів спостерігали за {{ items | plural("підіймачем", "підіймачами", "підіймачами") }}. У таблиці
    для кожного періоду подано наробіток одного підіймача й кількість відмов усього парку. Відновлення тривало загалом
    {{ repair_total }}. Знайдіть параметр потоку відмов за періодами та його середнє значення, середній наробіток між
    відмовами, середній час відновлення, коефіцієнт готовності та ймовірність відмови підіймача за наробіток {{ at }}.
given:
  items: 16
  periods: [18, 15, 16, 15, 15, 15, 15, 14]
  failures: [15, 12, 9, 14, 12, 14, 12, 13]
  at: [1, 7, 30]
  repair_total: 109
ask: [flow, mean_flow, unreliability, mtbf, mttr, availability]
expect:
  flow: [0.05208333, 0.05, 0.03515625, 0.05833333, 0.05, 0.05833333, 0.05, 0.05803571]
  mean_flow: 0.05149275
  unreliability: [0.05018946, 0.302637, 0.7866417]
  mtbf: 19.42021
  mttr: 1.079208
  availability: 0.9473542
vary: auto
