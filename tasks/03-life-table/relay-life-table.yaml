kind: life-table
role: example
title:
  en: Life test of a batch of relays
  ru: Испытания партии реле
  uk: Випробування партії реле
statement:
  en: >-
    A batch of {{ items | plural("relay", "relays") }} was tested under load. The failures were counted every {{
    times[0] }}, and failed relays were not replaced; the table gives the counts. Estimate the reliability, the
    probability of failure, the failure density and the hazard rate for each interval, and plot them against time.
    Which periods of life do the data show, and when should the relays be replaced?
  ru: >-
    Партию из {{ items }} реле испытывали под нагрузкой. Отказы подсчитывали через каждые {{ times[0] }}, отказавшие
    реле не заменяли; результаты приведены в таблице. Для каждого интервала оцените вероятность безотказной работы,
    вероятность отказа, плотность распределения и интенсивность отказов. Постройте графики этих показателей. Какие
    периоды работы видны по этим данным и когда следует заменять реле?
  uk: >-
    Під навантаженням випробовували {{ items }} реле. Відмови підраховували через кожні {{ times[0] }}, а реле, що
    відмовили, не замінювали; результати наведено в таблиці. Для кожного інтервалу оцініть імовірність безвідмовної
    роботи, імовірність відмови, щільність розподілу та інтенсивність відмов. Побудуйте графіки цих показників. Які
    періоди роботи видно з цих даних і коли слід замінювати реле?
given:
  items: 1000
  times: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
  failures: [50, 40, 20, 20, 10, 70, 110, 280, 250, 150]
ask: [reliability, unreliability, density, failure_rate]
labels:
  items:
    en: number of relays on test
    ru: число реле на испытаниях
    uk: кількість реле на випробуваннях
conclusion:
  en: >-
    The data show {{ periods }}. {% if wear_out is none %}They give no reason for planned replacement.{% else %}The
    relays should be replaced after no more than {{ wear_out }} of operation.{% endif %}
  ru: >-
    Периоды работы по данным испытаний: {{ periods }}. {% if wear_out is none %}Оснований для плановой замены нет.{%
    else %}Заменять реле следует при наработке не более {{ wear_out }}.{% endif %}
  uk: >-
    Періоди роботи за даними випробувань: {{ periods }}. {% if wear_out is none %}Підстав для планової заміни
    немає.{% else %}Замінювати реле слід за наробітку щонайбільше {{ wear_out }}.{% endif %}
note:
  en: >-
    Over the last two intervals the density falls. The relays have not become more reliable: there are simply few of
    them left to fail.
  ru: >-
    На двух последних интервалах плотность снижается. Реле не стали надёжнее: просто отказывать уже почти нечему.
  uk: >-
    На двох останніх інтервалах щільність спадає. Реле не стали надійнішими: просто працездатних лишилося мало.
expect:
  working: [950, 910, 890, 870, 860, 790, 680, 400, 150, 0]
  reliability: [0.95, 0.91, 0.89, 0.87, 0.86, 0.79, 0.68, 0.4, 0.15, 0]
  unreliability: [0.05, 0.09, 0.11, 0.13, 0.14, 0.21, 0.32, 0.6, 0.85, 1]
  density: [0.0005, 0.0004, 0.0002, 0.0002, 0.0001, 0.0007, 0.0011, 0.0028, 0.0025, 0.0015]
  failure_rate: [0.0005263158, 0.0004395604, 0.0002247191, 0.0002298851, 0.0001162791, 0.0008860759, 0.001617647, 0.007, 0.01666667, null]
