kind: life-table
role: example
title:
  en: Life test of a batch of relays
  ru: Испытания партии реле
  uk: Випробування партії реле
statement:
  en: >-
    A batch of {{ items | plural("relay", "relays") }} was tested under load. The failures were counted every
    {{ times[0] }}, and failed relays were not replaced; the table gives the counts. Estimate the reliability,
    the probability of failure, the failure density and the failure rate for each interval, and plot them
    against time.
  ru: >-
    Партию из {{ items }} реле испытывали под нагрузкой. Отказы подсчитывали через каждые {{ times[0] }},
    отказавшие реле не заменяли; результаты приведены в таблице. Для каждого интервала оцените вероятность
    безотказной работы, вероятность отказа, плотность распределения и интенсивность отказов. Постройте графики
    этих показателей.
  uk: >-
    Під навантаженням випробовували {{ items }} реле. Відмови підраховували через кожні {{ times[0] }}, а реле,
    що відмовили, не замінювали; результати наведено в таблиці. Для кожного інтервалу оцініть імовірність
    безвідмовної роботи, імовірність відмови, щільність розподілу та інтенсивність відмов. Побудуйте графіки цих
    показників.
given:
  items: 1000
  times: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
  failures: [50, 40, 20, 20, 10, 70, 110, 280, 250, 150]
ask: [reliability, unreliability, density, failure_rate]
note:
  en: >-
    Judge the periods of life by the failure rate: it falls during running-in and climbs during wear-out. The
    density can mislead, for late in a test it may drop merely because few relays are left to fail.
  ru: >-
    О периодах работы судят по интенсивности отказов: при приработке она падает, при износе растёт. Плотность
    для этого не годится: к концу испытаний она может снижаться просто потому, что работающих реле осталось
    мало.
  uk: >-
    Періоди роботи визначають за інтенсивністю відмов: під час припрацювання вона спадає, під час зношування
    зростає. Щільність для цього не годиться: наприкінці випробувань вона може знижуватися лише тому, що
    працездатних реле лишилося мало.
expect:
  working: [950, 910, 890, 870, 860, 790, 680, 400, 150, 0]
  reliability: [0.95, 0.91, 0.89, 0.87, 0.86, 0.79, 0.68, 0.4, 0.15, 0]
  unreliability: [0.05, 0.09, 0.11, 0.13, 0.14, 0.21, 0.32, 0.6, 0.85, 1]
  density: [0.0005, 0.0004, 0.0002, 0.0002, 0.0001, 0.0007, 0.0011, 0.0028, 0.0025, 0.0015]
  failure_rate: [0.0005263158, 0.0004395604, 0.0002247191, 0.0002298851, 0.0001162791, 0.0008860759, 0.001617647, 0.007, 0.01666667, null]
