kind: survival
title:
  en: How precise is the estimate?
  ru: Насколько точна оценка
  uk: Наскільки точна оцінка
role: problem
statement:
  en: >-
    Door drives on trams failed after {{ times }}. The others had run {{ suspensions }} without a failure when the
    records were closed. Find the Kaplan–Meier estimate of the reliability at {{ times | max }}, its standard error,
    and the symmetric {{ confidence | percent }} interval $\reliability^* \pm z s_{\reliability}$. Can one claim that
    more than half of the drives outlast this time?
  ru: >-
    Приводы дверей трамваев отказали при наработках {{ times }}. Остальные к концу наблюдений проработали без отказа
    {{ suspensions }}. Найдите оценку Каплана — Мейера для вероятности безотказной работы при наработке
    {{ times | max }}, её стандартную ошибку и симметричный интервал $\reliability^* \pm z s_{\reliability}$ при
    доверительной вероятности {{ confidence }}. Можно ли утверждать, что эту наработку выдерживает больше половины
    приводов?
  uk: >-
    Приводи дверей трамваїв відмовили за наробітків {{ times }}. Решта до кінця спостережень пропрацювала без відмови
    {{ suspensions }}. Знайдіть оцінку Каплана — Меєра для ймовірності безвідмовної роботи за наробітку
    {{ times | max }}, її стандартну похибку та симетричний інтервал $\reliability^* \pm z s_{\reliability}$ за
    довірчої ймовірності {{ confidence }}. Чи можна стверджувати, що цей наробіток витримує більш ніж половина
    приводів?
labels:
  given.times:
    en: times to failure of the drives
    ru: наработки отказавших приводов
    uk: наробітки приводів, що відмовили
  reliability:
    en: reliability of a drive
    ru: вероятность безотказной работы привода
    uk: імовірність безвідмовної роботи привода
conclusion:
  en: >-
    {% if lower[2] > 0.5 %}Yes: the whole interval lies above 0.5.{% elif upper[2] < 0.5 %}No: the whole interval lies
    below 0.5.{% else %}No: the estimate is {{ reliability[2] | round(2) }}, but the interval includes 0.5, so these
    data do not settle the matter.{% endif %}
  ru: >-
    {% if lower[2] > 0.5 %}Да: весь интервал лежит выше 0,5.{% elif upper[2] < 0.5 %}Нет: весь интервал лежит ниже
    0,5.{% else %}Нет: оценка равна {{ reliability[2] | round(2) }}, но интервал накрывает значение 0,5, так что
    данных для вывода мало.{% endif %}
  uk: >-
    {% if lower[2] > 0.5 %}Так: увесь інтервал лежить вище за 0,5.{% elif upper[2] < 0.5 %}Ні: увесь інтервал лежить
    нижче за 0,5.{% else %}Ні: оцінка дорівнює {{ reliability[2] | round(2) }}, але інтервал накриває значення 0,5,
    тож даних для висновку замало.{% endif %}
given:
  times: [1200, 2600, 2600, 3900]
  suspensions: [700, 1900, 3000, 4200, 4500, 4800, 5300, 5600, 6100]
  confidence: 0.9
  bounds: plain
source: operational
ask: ['reliability[2]', 'standard_error[2]', 'lower[2]', 'upper[2]']
expect:
  at_risk: [12, 10, 7]
  reliability: [0.916667, 0.733333, 0.628571]
  standard_error: [0.0797856, 0.132358, 0.149258]
  lower: [0.785431, 0.515625, 0.383064]
  upper: [1, 0.951042, 0.874079]
  cumulative_hazard: [0.0833333, 0.283333, 0.42619]
  median: null
  restricted_mean: 4819.52
vary: auto
