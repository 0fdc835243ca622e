kind: failure-flow
title:
  en: The failure intensity of car lifts
  ru: Поток отказов автомобильных подъёмников
  uk: Потік відмов автомобільних підіймачів
role: problem
statement:
  en: >-
    A chain of garages observed {{ items | plural("car lift", "car lifts") }}. The table gives the operating time of
    one lift in each period and the failures of all the lifts. Repairs took {{ repair_total }} in total. Find the
    failure intensity in each period and its mean, and test at the ten per cent level whether the process is
    stationary. Then find the probability that a lift fails within {{ at }} of operation, the mean time between
    failures, the mean time to repair and the availability.
  ru: >-
    В сети автосервисов наблюдали за {{ items | plural("подъёмником", "подъёмниками", "подъёмниками") }}. В таблице
    для каждого периода даны наработка одного подъёмника и число отказов всего парка. На восстановление ушло в сумме
    {{ repair_total }}. Найдите параметр потока отказов по периодам и его среднее значение; проверьте при
    десятипроцентном уровне значимости, установился ли поток. Определите среднюю наработку на отказ, среднее время
    восстановления, коэффициент готовности и вероятность отказа подъёмника за наработку {{ at }}.
  uk: >-
    У мережі автосервісів спостерігали за {{ items | plural("підіймачем", "підіймачами", "підіймачами") }}. У таблиці
    для кожного періоду подано наробіток одного підіймача й кількість відмов усього парку. Відновлення тривало загалом
    {{ repair_total }}. Знайдіть параметр потоку відмов за періодами та його середнє значення; перевірте за
    десятивідсоткового рівня значущості, чи потік усталений. Визначте середній наробіток між відмовами, середній час
    відновлення, коефіцієнт готовності та ймовірність відмови підіймача за наробіток {{ at }}.
given:
  items: 16
  periods: [18, 15, 16, 15, 15, 15, 15, 14]
  failures: [15, 12, 9, 14, 12, 14, 12, 13]
  at: [1, 7, 30]
  repair_total: 109
ask: [flow, mean_flow, unreliability, mtbf, mttr, availability]
labels:
  items: {en: number of lifts, ru: число подъёмников, uk: кількість підіймачів}
  at: {en: operating times, ru: заданные наработки, uk: задані наробітки}
  unreliability:
    en: probability that a lift fails
    ru: вероятность отказа подъёмника
    uk: імовірність відмови підіймача
conclusion:
  en: >-
    {% if steady %}The failure intensity shows no trend, so the process may be taken as
    stationary.{% elif steady is none %}There are too few failures to tell whether the process is
    stationary.{% else %}The failure intensity shows a trend, so the process is not stationary.{% endif %} Repairs
    take up {{ (1 - availability) | percent | round(1) }} of a lift’s cycle of operation and repair.
  ru: >-
    {% if steady %}Поток отказов можно считать установившимся.{% elif steady is none %}Отказов слишком мало, чтобы
    судить, установился ли поток.{% else %}Поток отказов не установился.{% endif %} На восстановление приходится
    {{ (1 - availability) | percent | round(1) }} цикла «работа — ремонт».
  uk: >-
    {% if steady %}Потік відмов можна вважати усталеним.{% elif steady is none %}Відмов замало, щоб визначити, чи
    потік усталений.{% else %}Потік відмов не є усталеним.{% endif %} На відновлення припадає
    {{ (1 - availability) | percent | round(1) }} циклу «робота — ремонт».
note:
  en: >-
    As printed in the book, these are the counts of variant 5 of the laboratory work, so the problem gives away part
    of that variant.
  ru: >-
    В пособии задача дана с числами отказов из варианта 5 лабораторной работы, поэтому её решение раскрывает часть
    этого варианта.
  uk: >-
    У посібнику задачу подано з кількостями відмов із варіанта 5 лабораторної роботи, тому її розв’язання розкриває
    частину цього варіанта.
expect:
  flow: [0.05208333, 0.05, 0.03515625, 0.05833333, 0.05, 0.05833333, 0.05, 0.05803571]
  mean_flow: 0.05149275
  unreliability: [0.05018946, 0.302637, 0.7866417]
  mtbf: 19.42021
  mttr: 1.079208
  availability: 0.9473542
vary: auto
