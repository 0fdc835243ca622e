kind: life-table
role: example
title:
  en: Pressure sensors on a vibration rig
  ru: Датчики давления на вибростенде
  uk: Датчики тиску на вібростенді
statement:
  en: >-
    A batch of {{ items | plural("pressure sensor", "pressure sensors") }} was tested on a vibration rig. In the
    first {{ times[0] }}, {{ failures[0] | plural("sensor", "sensors") }} failed, and {{ failures[1] }} more in
    the next {{ times[1] - times[0] }}. Estimate the reliability and the probability of failure at
    {{ times[0] | number }} and {{ times[1] }}, and the failure density and hazard rate between these times.
  ru: >-
    На вибростенде испытывали {{ items | plural("датчик", "датчика", "датчиков") }} давления. За первые
    {{ times[0] }} {{ failures[0] | agree("отказал", "отказали", "отказали") }}
    {{ failures[0] | plural("датчик", "датчика", "датчиков") }}, за следующие {{ times[1] - times[0] }} — ещё
    {{ failures[1] }}. Оцените вероятность безотказной работы и вероятность отказа при наработке
    {{ times[0] | number }} и {{ times[1] }}, а также плотность распределения и интенсивность отказов на
    интервале между этими моментами.
  uk: >-
    На вібростенді випробовували {{ items | plural("датчик", "датчики", "датчиків") }} тиску. За перші
    {{ times[0] }} {{ failures[0] | agree("відмовив", "відмовили", "відмовили") }}
    {{ failures[0] | plural("датчик", "датчики", "датчиків") }}, за наступні {{ times[1] - times[0] }} — ще
    {{ failures[1] }}. Оцініть імовірність безвідмовної роботи та ймовірність відмови за наробітку
    {{ times[0] | number }} і {{ times[1] }}, а також щільність розподілу та інтенсивність відмов на інтервалі
    між цими моментами.
given:
  items: 200
  times: [100, 110]
  failures: [25, 7]
ask: [reliability, unreliability, "density[1]", "failure_rate[1]"]
note:
  en: >-
    A quick check: the hazard rate must equal the density divided by the reliability at the end of the
    interval, $\lambda(t) = f(t)/\reliability(t)$.
  ru: >-
    Результат легко проверить: интенсивность отказов должна равняться плотности, делённой на вероятность
    безотказной работы в конце интервала, $\lambda(t) = f(t)/\reliability(t)$.
  uk: >-
    Результат легко перевірити: інтенсивність відмов має дорівнювати щільності, поділеній на ймовірність
    безвідмовної роботи наприкінці інтервалу, $\lambda(t) = f(t)/\reliability(t)$.
labels:
  items:
    en: number of sensors on test
    ru: число датчиков на испытаниях
    uk: кількість датчиків на випробуваннях
conclusion:
  en: >-
    {% if failure_rate[1] is not none %}Over the first {{ times[0] }} the same formula gives {{ failure_rate[0] }},
    so the hazard rate {% if failure_rate[1] > 1.5 * failure_rate[0] %}has risen: the sensors may be starting to
    wear out.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}has fallen.{% else %}has changed little.{% endif %}{%
    endif %}
  ru: >-
    {% if failure_rate[1] is not none %}За первые {{ times[0] }} та же формула даёт {{ failure_rate[0] }}, то есть
    интенсивность отказов {% if failure_rate[1] > 1.5 * failure_rate[0] %}выросла: возможно, начался износ
    датчиков.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}снизилась.{% else %}изменилась мало.{% endif %}{%
    endif %}
  uk: >-
    {% if failure_rate[1] is not none %}За перші {{ times[0] }} та сама формула дає {{ failure_rate[0] }}, тобто
    інтенсивність відмов {% if failure_rate[1] > 1.5 * failure_rate[0] %}зросла: можливо, почалося зношування
    датчиків.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}знизилася.{% else %}змінилася мало.{% endif %}{%
    endif %}
expect:
  working: [175, 168]
  reliability: [0.875, 0.84]
  unreliability: [0.125, 0.16]
  density: [0.00125, 0.0035]
  failure_rate: [0.001428571, 0.004166667]
