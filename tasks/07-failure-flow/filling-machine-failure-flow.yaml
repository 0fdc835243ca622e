kind: failure-flow
title:
  en: The failure intensity of filling machines
  ru: Поток отказов разливочных автоматов
  uk: Потік відмов розливних автоматів
role: example
statement:
  en: >-
    A bottling plant kept a log of {{ items | plural("filling machine", "filling machines") }}. The table gives the
    operating time of one machine in each month and the failures of all the machines. The fitters spent
    {{ repair_total }} on repairs. Find the failure intensity in each month and its mean, and test at the ten per cent
    level whether the process is stationary. Then find the probability that a machine fails within {{ at }} of
    operation, the mean time between failures, the mean time to repair and the availability.
  ru: >-
    На заводе напитков вели журнал отказов
    {{ items | plural("разливочного автомата", "разливочных автоматов", "разливочных автоматов") }}. В таблице для
    каждого месяца даны наработка одного автомата и число отказов всего парка. На восстановление наладчики затратили
    {{ repair_total }}. Найдите параметр потока отказов по месяцам и его среднее значение; проверьте при
    десятипроцентном уровне значимости, установился ли поток. Определите среднюю наработку на отказ, среднее время
    восстановления, коэффициент готовности и вероятность отказа автомата за наработку {{ at }}.
  uk: >-
    На заводі напоїв вели журнал відмов
    {{ items | plural("розливного автомата", "розливних автоматів", "розливних автоматів") }}. У таблиці для кожного
    місяця подано наробіток одного автомата й кількість відмов усього парку. На відновлення налагоджувальники
    витратили {{ repair_total }}. Знайдіть параметр потоку відмов за місяцями та його середнє значення; перевірте за
    десятивідсоткового рівня значущості, чи потік усталений. Визначте середній наробіток між відмовами, середній час
    відновлення, коефіцієнт готовності та ймовірність відмови автомата за наробіток {{ at }}.
given:
  items: 10
  periods: [160, 150, 175, 160, 180, 170]
  failures: [14, 11, 15, 12, 13, 15]
  at: [8, 40, 160]
  repair_total: 200
ask: [flow, mean_flow, unreliability, mtbf, mttr, availability]
labels:
  items: {en: number of filling machines, ru: число автоматов, uk: кількість автоматів}
  at: {en: operating times, ru: заданные наработки, uk: задані наробітки}
  unreliability:
    en: probability that a machine fails
    ru: вероятность отказа автомата
    uk: імовірність відмови автомата
conclusion:
  en: >-
    {% if steady %}The failure intensity shows no trend, so the process may be taken as
    stationary.{% elif steady is none %}There are too few failures to tell whether the process is
    stationary.{% else %}The failure intensity shows a trend, so the process is not stationary.{% endif %} A machine
    has a {{ unreliability | last | percent | round }} chance of failing within {{ at | last }}, yet it is up
    {{ availability | percent | round }} of the time, because repairs are short.
  ru: >-
    {% if steady %}Поток отказов можно считать установившимся.{% elif steady is none %}Отказов слишком мало, чтобы
    судить, установился ли поток.{% else %}Поток отказов не установился.{% endif %} За {{ at | last }} автомат откажет
    с вероятностью {{ unreliability | last | percent | round }}, и всё же он работоспособен
    {{ availability | percent | round }} времени, потому что ремонт недолог.
  uk: >-
    {% if steady %}Потік відмов можна вважати усталеним.{% elif steady is none %}Відмов замало, щоб визначити, чи
    потік усталений.{% else %}Потік відмов не є усталеним.{% endif %} За {{ at | last }} автомат відмовить з
    імовірністю {{ unreliability | last | percent | round }}, проте він працездатний
    {{ availability | percent | round }} часу, бо ремонт нетривалий.
expect:
  flow: [0.00875, 0.007333333, 0.008571429, 0.0075, 0.007222222, 0.008823529]
  mean_flow: 0.008033419
  unreliability: [0.06224574, 0.274821, 0.7234454]
  mtbf: 124.48
  mttr: 2.5
  availability: 0.9803119
