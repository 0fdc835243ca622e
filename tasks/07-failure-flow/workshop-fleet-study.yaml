kind: failure-flow
title:
  en: 'Laboratory work: a fleet of workshop machines'
  ru: 'Лабораторная работа: парк ремонтного оборудования'
  uk: 'Лабораторна робота: парк ремонтного обладнання'
role: problem
statement:
  en: |
    A fleet of identical workshop machines was observed in service, and every failure was repaired. Use the data of
    your variant, and make both tests at the ten per cent significance level.

    - Find the failure intensity in each period and its mean, and plot them. Is the process stationary?
    - Group the times between failures into equal intervals, find their mean, standard deviation and coefficient of
      variation, and draw the histogram. Use the chi-square test to see whether the times are exponential.
    - From the mean intensity, plot the reliability and find the probability of failure within a shift, a week and a
      month.
    - Take the mean of the grouped times as the mean time between failures, and compare it with the reciprocal of the
      mean intensity. Find the mean time to repair, counting the failures of all the periods, and the availability.
  ru: |
    За парком однотипных машин ремонтной мастерской наблюдали в эксплуатации; после каждого отказа машину
    восстанавливали. Выполните работу по данным своего варианта; обе проверки проведите при десятипроцентном уровне
    значимости.

    - Найдите параметр потока отказов по периодам и его среднее значение, постройте график. Установился ли поток?
    - Сгруппируйте наработки между отказами по равным интервалам, найдите среднее, среднее квадратическое отклонение и
      коэффициент вариации. Постройте гистограмму и проверьте экспоненциальный закон по критерию Пирсона.
    - По среднему параметру потока постройте кривую вероятности безотказной работы и найдите вероятность отказа за
      смену, неделю и месяц.
    - Примите среднее статистического ряда за среднюю наработку на отказ и сравните его с величиной, обратной среднему
      параметру потока. Найдите среднее время восстановления (по числу отказов за все периоды) и коэффициент
      готовности.
  uk: |
    За парком однотипних машин ремонтної майстерні спостерігали в експлуатації; після кожної відмови машину
    відновлювали. Виконайте роботу за даними свого варіанта; обидві перевірки проведіть за десятивідсоткового рівня
    значущості.

    - Знайдіть параметр потоку відмов за періодами та його середнє значення, побудуйте графік. Чи потік усталений?
    - Згрупуйте наробітки між відмовами за рівними інтервалами, знайдіть середнє, середнє квадратичне відхилення та
      коефіцієнт варіації. Побудуйте гістограму й перевірте експоненційний закон за критерієм Пірсона.
    - За середнім параметром потоку побудуйте криву ймовірності безвідмовної роботи й знайдіть імовірність відмови за
      зміну, тиждень і місяць.
    - Візьміть середнє статистичного ряду за середній наробіток між відмовами й порівняйте його з величиною, оберненою
      до середнього параметра потоку. Знайдіть середній час відновлення (за кількістю відмов за всі періоди) та
      коефіцієнт готовності.
ask: [flow, mean_flow, unreliability, exponential, mtbf, mttr, availability]
labels:
  times: {en: times between failures, ru: наработки между отказами, uk: наробітки між відмовами}
  at:
    en: operating time in a shift, a week and a month
    ru: наработка за смену, неделю и месяц
    uk: наробіток за зміну, тиждень і місяць
  unreliability[0]:
    en: probability of failure in a shift
    ru: вероятность отказа за смену
    uk: імовірність відмови за зміну
  unreliability[1]:
    en: probability of failure in a week
    ru: вероятность отказа за неделю
    uk: імовірність відмови за тиждень
  unreliability[2]:
    en: probability of failure in a month
    ru: вероятность отказа за месяц
    uk: імовірність відмови за місяць
conclusion:
  en: >-
    {% if steady %}The failure intensity shows no trend, so the process may be taken as
    stationary.{% elif steady is none %}There are too few failures to tell whether the process is
    stationary.{% else %}The failure intensity shows a trend, so the process is not stationary.{% endif %}
    {% if (mtbf * mean_flow - 1) | abs <= 0.1 %}The two estimates of the MTBF agree to within 10%.{% else %}The two
    estimates of the MTBF disagree: the recorded times add up to {{ times | sum }}, while by the table of periods the
    fleet ran for {{ items * (periods | sum) }} h.
    {% if mtbf * mean_flow < 1 and (times | sum) < items * (periods | sum) %}The time that is missing includes each
    machine’s run after its last failure, so the sample tends to understate the MTBF, and with it the availability. A
    shortfall of much more than one MTBF per machine also points to errors in the log.{% else %}Either grouping has
    shifted the mean or one of the records is wrong.{% endif %}{% endif %}
  ru: >-
    {% if steady %}Поток отказов можно считать установившимся.{% elif steady is none %}Отказов слишком мало, чтобы
    судить, установился ли поток.{% else %}Поток отказов не установился.{% endif %}
    {% if (mtbf * mean_flow - 1) | abs <= 0.1 %}Две оценки наработки на отказ расходятся не более чем на 10
    %.{% else %}Две оценки наработки на отказ расходятся: записанные наработки дают в сумме {{ times | sum }}, а по
    таблице периодов парк наработал {{ items * (periods | sum) }} ч.
    {% if mtbf * mean_flow < 1 and (times | sum) < items * (periods | sum) %}В недостающее время входит работа машин
    после их последних отказов, поэтому выборка скорее занижает наработку на отказ, а с ней и коэффициент готовности.
    Если недостача на одну машину намного превышает среднюю наработку на отказ, вероятны и ошибки в
    журнале.{% else %}Либо среднее сместилось из-за группировки, либо в одной из записей ошибка.{% endif %}{% endif %}
  uk: >-
    {% if steady %}Потік відмов можна вважати усталеним.{% elif steady is none %}Відмов замало, щоб визначити, чи
    потік усталений.{% else %}Потік відмов не є усталеним.{% endif %} {% if (mtbf * mean_flow - 1) | abs <= 0.1 %}Дві
    оцінки наробітку між відмовами різняться не більш ніж на 10 %.{% else %}Дві оцінки наробітку між відмовами
    різняться: записані наробітки дають у сумі {{ times | sum }}, а за таблицею періодів парк відпрацював
    {{ items * (periods | sum) }} год. {% if mtbf * mean_flow < 1 and (times | sum) < items * (periods | sum) %}До
    часу, якого бракує, входить робота машин після їхніх останніх відмов, тому вибірка радше занижує наробіток між
    відмовами, а з ним і коефіцієнт готовності. Якщо нестача на одну машину набагато перевищує середній наробіток між
    відмовами, імовірні й помилки в журналі.{% else %}Або середнє змістилося через групування, або в одному із записів
    є помилка.{% endif %}{% endif %}
variants:
  - items: 9
    repair_total: 175
    at: [5, 35, 150]
    periods: [70, 75, 80, 75, 75, 75, 75, 75]
    failures: [12, 15, 14, 14, 13, 14, 15, 14]
    bins: 8
    times: [40, 5, 35, 65, 35, 0, 50, 10, 20, 25, 15, 25, 145, 0, 5, 0, 5, 20, 150, 30, 20, 0, 100, 40, 25, 30, 20,
      15, 15, 35, 75, 90, 90, 55, 30, 30, 20, 20, 25, 65, 60, 165, 15, 15, 160, 30, 50, 65, 25, 20, 0, 20, 25, 30, 10,
      0, 75, 10, 30, 10, 40, 20, 0, 60, 20, 0, 15, 55, 40, 30, 60, 45, 40, 45, 15, 25, 35, 0, 60, 30, 10, 45, 5, 60,
      30, 45, 15, 10, 30, 50, 40, 45, 40, 120, 20, 10, 40, 25, 10, 60, 45, 100, 15, 45, 40, 45, 30, 20, 45, 80, 5]
    expect:
      flow: [0.01904762, 0.02222222, 0.01944444, 0.02074074, 0.01925926, 0.02074074, 0.02222222, 0.02074074]
      mean_flow: 0.02055225
      unreliability: [0.09765761, 0.5129209, 0.954171]
      fit:
        count: 111
        frequencies: [43, 33, 20, 6, 4, 1, 0, 4]
        empirical_reliability: [0.8063063, 0.463964, 0.2252252, 0.1081081, 0.06306306, 0.04054054, 0.03603604,
          0.01801802]
        mean: 36.32601
        sd: 32.63608
        cv: 0.8984219
        law: exponential
        parameters: {rate: 0.02752848}
        chi_square: 4.484034
        degrees: 3
        critical: 6.251389
        p_value: 0.2137188
        accepted: true
      mtbf: 36.32601
      mttr: 1.576577
      availability: 0.9584045
      exponential: true
  - items: 8
    repair_total: 26
    at: [5, 35, 150]
    periods: [80, 75, 75, 75, 80, 75, 80, 75, 75, 80]
    failures: [11, 9, 12, 10, 13, 17, 13, 10, 12, 9]
    bins: 8
    times: [10, 100, 30, 90, 40, 210, 70, 55, 10, 185, 200, 55, 65, 15, 20, 55, 105, 45, 50, 15, 30, 75, 15, 75, 15,
      75, 15, 30, 30, 25, 25, 5, 65, 15, 150, 95, 10, 15, 40, 90, 35, 0, 10, 0, 50, 80, 60, 10, 25, 0, 140, 135, 40,
      95, 90, 40, 35, 15, 55, 110, 165, 100, 10, 35, 10, 0, 155, 5, 10, 50, 55, 20, 30, 120, 20, 30, 15, 15, 20, 45,
      15, 25, 20, 10, 70, 220, 5, 80, 150, 40, 35, 20, 0, 10, 45, 55, 30, 5, 30, 160, 5, 25, 15, 5, 160, 10, 50, 45,
      30, 70, 90, 0, 80, 50, 30, 0]
    expect:
      flow: [0.0171875, 0.015, 0.02, 0.01666667, 0.0203125, 0.02833333, 0.0203125, 0.01666667, 0.02, 0.0140625]
      mean_flow: 0.01885417
      unreliability: [0.08996374, 0.4830948, 0.9408764]
      fit:
        frequencies: [47, 34, 12, 10, 2, 7, 1, 3]
        chi_square: 6.00263
        degrees: 4
        critical: 7.77944
      exponential: true
      mtbf: 51.2069
      mttr: 0.2241379
      availability: 0.995642
  - items: 9
    repair_total: 175
    at: [5, 35, 150]
    periods: [70, 75, 80, 75, 75, 75, 75, 75]
    failures: [12, 15, 14, 14, 13, 14, 15, 14]
    bins: 8
    times: [60, 35, 20, 20, 145, 25, 15, 25, 20, 0, 5, 0, 35, 65, 5, 5, 40, 15, 15, 20, 30, 25, 40, 100, 0, 0, 30,
      150, 5, 65, 25, 20, 20, 30, 30, 55, 15, 90, 75, 35, 25, 65, 50, 30, 160, 15, 15, 165, 0, 5, 30, 10, 75, 0, 10,
      30, 25, 20, 20, 45, 60, 30, 40, 55, 15, 0, 20, 60, 0, 20, 40, 10, 60, 5, 45, 10, 30, 60, 0, 35, 25, 15, 45, 40,
      70, 40, 10, 20, 120, 40, 45, 40, 50, 30, 10, 15, 45, 30, 50, 25, 80, 45, 20, 30, 45, 40, 45, 15, 100, 45, 60,
      10]
    expect:
      flow: [0.01904762, 0.02222222, 0.01944444, 0.02074074, 0.01925926, 0.02074074, 0.02222222, 0.02074074]
      mean_flow: 0.02055225
      unreliability: [0.09765761, 0.5129209, 0.954171]
      fit:
        frequencies: [44, 33, 20, 7, 3, 1, 0, 4]
        chi_square: 4.158368
        degrees: 3
        critical: 6.251389
      exponential: true
      mtbf: 35.9096
      mttr: 1.576577
      availability: 0.9579425
  - items: 9
    repair_total: 175
    at: [5, 35, 150]
    periods: [70, 75, 80, 75, 75, 75, 75, 75]
    failures: [12, 15, 14, 14, 13, 14, 15, 14]
    bins: 8
    times: [55, 25, 35, 55, 20, 85, 35, 50, 15, 100, 105, 160, 15, 10, 35, 20, 25, 5, 15, 0, 20, 90, 55, 20, 115, 40,
      35, 135, 5, 10, 0, 5, 40, 110, 20, 25, 20, 20, 65, 115, 5, 30, 5, 75, 30, 50, 65, 85, 150, 10, 50, 135, 40, 50,
      25, 0, 20, 15, 30, 25, 45, 60, 115, 130, 10, 180, 50, 50, 10, 90, 5, 140, 75, 5, 35, 5, 10, 65, 10, 20, 30, 20,
      65, 135, 200, 40, 45, 45, 10, 0, 20, 15, 55, 150, 40, 35, 65, 0, 25, 90, 40, 5, 65, 55, 40, 40, 150, 145, 15,
      40, 5]
    expect:
      flow: [0.01904762, 0.02222222, 0.01944444, 0.02074074, 0.01925926, 0.02074074, 0.02222222, 0.02074074]
      mean_flow: 0.02055225
      unreliability: [0.09765761, 0.5129209, 0.954171]
      fit:
        frequencies: [46, 28, 14, 6, 5, 9, 1, 2]
        chi_square: 3.283869
        degrees: 4
        critical: 7.77944
      exponential: true
      mtbf: 48.31081
      mttr: 1.576577
      availability: 0.9683973
  - items: 16
    repair_total: 109
    at: [1, 7, 30]
    periods: [18, 15, 16, 15, 15, 15, 15, 14]
    failures: [15, 12, 9, 14, 12, 14, 12, 13]
    bins: 8
    times: [9, 11, 10, 33, 43, 53, 3, 13, 11, 28, 9, 6, 3, 10, 6, 28, 16, 2, 36, 16, 49, 6, 9, 48, 6, 1, 10, 8, 54,
      57, 5, 52, 22, 10, 28, 41, 49, 6, 24, 14, 21, 3, 48, 6, 2, 12, 0, 16, 4, 32, 3, 5, 28, 20, 6, 17, 2, 28, 22, 83,
      39, 25, 24, 14, 4, 37, 3, 12, 12, 3, 4, 23, 26, 87, 8, 4, 3, 15, 1, 23, 16, 19, 24, 1, 27, 10, 18, 21, 2, 36,
      12, 13, 6, 2, 5, 8, 55, 16, 32, 5, 7]
    expect:
      flow: [0.05208333, 0.05, 0.03515625, 0.05833333, 0.05, 0.05833333, 0.05, 0.05803571]
      mean_flow: 0.05149275
      unreliability: [0.05018946, 0.302637, 0.7866417]
      fit:
        frequencies: [44, 22, 17, 7, 7, 2, 0, 2]
        chi_square: 1.054115
        degrees: 3
        critical: 6.251389
      exponential: true
      mtbf: 19.32735
      mttr: 1.079208
      availability: 0.9471147
vary: auto
