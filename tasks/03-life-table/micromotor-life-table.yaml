kind: life-table
role: problem
title:
  en: Life test of a batch of micromotors
  ru: Испытания партии микродвигателей
  uk: Випробування партії мікродвигунів
statement:
  en: >-
    A batch of micromotors was run on a test rig for {{ times | last }}. The failures were counted every {{ times[0]
    }}, and failed motors were not replaced. From the size of the batch and the counts, estimate the reliability,
    the probability of failure, the failure density and the hazard rate for each interval, and plot them against
    time. Which periods of life do the data show, and when should the motors be replaced?
  ru: >-
    Партию микродвигателей испытывали на стенде в течение {{ times | last }}. Отказы подсчитывали через каждые {{
    times[0] }}, отказавшие двигатели не заменяли. По объёму партии и числу отказов оцените для каждого интервала
    вероятность безотказной работы, вероятность отказа, плотность распределения и интенсивность отказов. Постройте
    графики этих показателей. Какие периоды работы видны по этим данным и когда следует заменять двигатели?
  uk: >-
    Партію мікродвигунів випробовували на стенді протягом {{ times | last }}. Відмови підраховували через кожні {{
    times[0] }}, а двигуни, що відмовили, не замінювали. За обсягом партії та кількістю відмов оцініть для кожного
    інтервалу ймовірність безвідмовної роботи, імовірність відмови, щільність розподілу та інтенсивність відмов.
    Побудуйте графіки цих показників. Які періоди роботи видно з цих даних і коли слід замінювати двигуни?
given:
  times: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
ask: [reliability, unreliability, density, failure_rate]
labels:
  items:
    en: number of motors on test
    ru: число двигателей в партии
    uk: кількість двигунів у партії
conclusion:
  en: >-
    The data show {{ periods }}. {% if wear_out is none %}They give no reason for planned replacement.{% else %}The
    motors should be replaced after no more than {{ wear_out }} of operation.{% endif %}
  ru: >-
    Периоды работы по данным испытаний: {{ periods }}. {% if wear_out is none %}Оснований для плановой замены нет.{%
    else %}Заменять двигатели следует при наработке не более {{ wear_out }}.{% endif %}
  uk: >-
    Періоди роботи за даними випробувань: {{ periods }}. {% if wear_out is none %}Підстав для планової заміни
    немає.{% else %}Замінювати двигуни слід за наробітку щонайбільше {{ wear_out }}.{% endif %}
variants:
  - items: 1000
    failures: [30, 170, 50, 20, 30, 20, 280, 200, 70, 130]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0028, "failure_rate[8]": 0.005384615, "failure_rate[9]": null}
  - items: 2520
    failures: [80, 320, 300, 20, 80, 600, 600, 110, 210, 200]
    expect: {"reliability[4]": 0.6825397, "density[6]": 0.002380952, "failure_rate[8]": 0.0105, "failure_rate[9]": null}
  - items: 3000
    failures: [100, 500, 200, 10, 90, 100, 100, 600, 100, 500]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0003333333, "failure_rate[8]": 0.0008333333, "failure_rate[9]": 0.007142857}
  - items: 5100
    failures: [150, 950, 200, 100, 50, 190, 1360, 1100, 250, 750]
    expect: {"reliability[4]": 0.7156863, "density[6]": 0.002666667, "failure_rate[8]": 0.003333333, "failure_rate[9]": null}
  - items: 1150
    failures: [50, 180, 60, 20, 35, 25, 330, 220, 50, 170]
    expect: {"reliability[4]": 0.7, "density[6]": 0.002869565, "failure_rate[8]": 0.002777778, "failure_rate[9]": 0.17}
  - items: 7300
    failures: [220, 1240, 370, 140, 230, 140, 2060, 1450, 450, 1000]
    expect: {"reliability[4]": 0.6986301, "density[6]": 0.002821918, "failure_rate[8]": 0.0045, "failure_rate[9]": null}
  - items: 8300
    failures: [250, 1410, 420, 170, 250, 160, 2320, 1660, 420, 1240]
    expect: {"reliability[4]": 0.6987952, "density[6]": 0.002795181, "failure_rate[8]": 0.003387097, "failure_rate[9]": null}
  - items: 300
    failures: [9, 51, 15, 6, 9, 6, 84, 60, 15, 45]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0028, "failure_rate[8]": 0.003333333, "failure_rate[9]": null}
  - items: 1000
    failures: [30, 170, 50, 30, 20, 20, 180, 300, 140, 60]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0018, "failure_rate[8]": 0.02333333, "failure_rate[9]": null}
  - items: 300
    failures: [9, 51, 15, 9, 6, 6, 54, 90, 42, 18]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0018, "failure_rate[8]": 0.02333333, "failure_rate[9]": null}
  - items: 700
    failures: [22, 117, 38, 20, 12, 13, 143, 195, 98, 42]
    expect: {"reliability[4]": 0.7014286, "density[6]": 0.002042857, "failure_rate[8]": 0.02333333, "failure_rate[9]": null}
  - items: 6700
    failures: [200, 1140, 260, 270, 140, 134, 1206, 2010, 890, 450]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0018, "failure_rate[8]": 0.01977778, "failure_rate[9]": null}
  - items: 3700
    failures: [110, 630, 190, 110, 70, 80, 660, 1110, 520, 220]
    expect: {"reliability[4]": 0.7, "density[6]": 0.001783784, "failure_rate[8]": 0.02363636, "failure_rate[9]": null}
  - items: 1200
    failures: [40, 200, 60, 36, 24, 24, 216, 360, 168, 72]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0018, "failure_rate[8]": 0.02333333, "failure_rate[9]": null}
  - items: 1800
    failures: [60, 300, 90, 60, 30, 36, 324, 540, 252, 108]
    expect: {"reliability[4]": 0.7, "density[6]": 0.0018, "failure_rate[8]": 0.02333333, "failure_rate[9]": null}
  - items: 1300
    failures: [34, 224, 66, 30, 14, 16, 276, 380, 186, 74]
    expect: {"reliability[4]": 0.7169231, "density[6]": 0.002123077, "failure_rate[8]": 0.02513514, "failure_rate[9]": null}
  - items: 13300
    failures: [390, 2270, 510, 530, 270, 258, 2402, 4010, 1770, 890]
    expect: {"reliability[4]": 0.7015038, "density[6]": 0.001806015, "failure_rate[8]": 0.01988764, "failure_rate[9]": null}
  - items: 7300
    failures: [210, 1250, 370, 210, 130, 150, 1310, 2210, 1030, 430]
    expect: {"reliability[4]": 0.7027397, "density[6]": 0.001794521, "failure_rate[8]": 0.02395349, "failure_rate[9]": null}
  - items: 2300
    failures: [70, 390, 110, 62, 38, 38, 422, 710, 326, 134]
    expect: {"reliability[4]": 0.7086957, "density[6]": 0.001834783, "failure_rate[8]": 0.02432836, "failure_rate[9]": null}
  - items: 3500
    failures: [110, 590, 170, 110, 50, 62, 638, 1070, 494, 206]
    expect: {"reliability[4]": 0.7057143, "density[6]": 0.001822857, "failure_rate[8]": 0.02398058, "failure_rate[9]": null}
vary: auto
