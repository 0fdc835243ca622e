kind: life-table
role: problem
title:
  en: Solenoid valves
  ru: Электромагнитные клапаны
  uk: Електромагнітні клапани
statement:
  en: >-
    An endurance test began with {{ items | plural("solenoid valve", "solenoid valves") }}. In the first
    {{ times[0] }}, {{ failures[0] | plural("valve", "valves") }} failed, and {{ failures[1] }} more in the next
    {{ times[1] - times[0] }}. Estimate the reliability and the probability of failure at
    {{ times[0] | number }} and {{ times[1] }}, and the failure density and hazard rate between these times.
  ru: >-
    На стендовые испытания поставили
    {{ items | plural("электромагнитный клапан", "электромагнитных клапана", "электромагнитных клапанов") }}. За
    первые {{ times[0] }} {{ failures[0] | agree("отказал", "отказали", "отказали") }}
    {{ failures[0] | plural("клапан", "клапана", "клапанов") }}, за следующие {{ times[1] - times[0] }} — ещё
    {{ failures[1] }}. Оцените вероятность безотказной работы и вероятность отказа при наработке
    {{ times[0] | number }} и {{ times[1] }}, а также плотность распределения и интенсивность отказов на
    интервале между этими моментами.
  uk: >-
    На стенді випробовували
    {{ items | plural("електромагнітний клапан", "електромагнітні клапани", "електромагнітних клапанів") }}. За
    перші {{ times[0] }} {{ failures[0] | agree("відмовив", "відмовили", "відмовили") }}
    {{ failures[0] | plural("клапан", "клапани", "клапанів") }}, за наступні {{ times[1] - times[0] }} — ще
    {{ failures[1] }}. Оцініть імовірність безвідмовної роботи та ймовірність відмови за наробітку
    {{ times[0] | number }} і {{ times[1] }}, а також щільність розподілу та інтенсивність відмов на інтервалі
    між цими моментами.
given:
  items: 200
  times: [2000, 2100]
  failures: [50, 5]
ask: [reliability, unreliability, "density[1]", "failure_rate[1]"]
labels:
  items:
    en: number of valves on test
    ru: число клапанов на испытаниях
    uk: кількість клапанів на випробуваннях
conclusion:
  en: >-
    {% if failure_rate[1] is not none %}Over the first {{ times[0] }} the same formula gives {{ failure_rate[0] }},
    so the hazard rate {% if failure_rate[1] > 1.5 * failure_rate[0] %}has risen: the valves may be starting to wear
    out.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}has fallen.{% else %}has changed little.{% endif %}{%
    endif %}
  ru: >-
    {% if failure_rate[1] is not none %}За первые {{ times[0] }} та же формула даёт {{ failure_rate[0] }}, то есть
    интенсивность отказов {% if failure_rate[1] > 1.5 * failure_rate[0] %}выросла: возможно, начался износ
    клапанов.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}снизилась.{% else %}изменилась мало.{% endif %}{%
    endif %}
  uk: >-
    {% if failure_rate[1] is not none %}За перші {{ times[0] }} та сама формула дає {{ failure_rate[0] }}, тобто
    інтенсивність відмов {% if failure_rate[1] > 1.5 * failure_rate[0] %}зросла: можливо, почалося зношування
    клапанів.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}знизилася.{% else %}змінилася мало.{% endif %}{%
    endif %}
expect:
  working: [150, 145]
  reliability: [0.75, 0.725]
  unreliability: [0.25, 0.275]
  density: [0.000125, 0.00025]
  failure_rate: [0.0001666667, 0.0003448276]
vary: auto
