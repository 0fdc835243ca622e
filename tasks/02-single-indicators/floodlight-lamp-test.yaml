kind: life-table
role: problem
title:
  en: Floodlight lamps
  ru: Прожекторные лампы
  uk: Прожекторні лампи
statement:
  en: >-
    In a test, {{ items | plural("floodlight lamp", "floodlight lamps") }} {{ items | agree("was", "were") }}
    switched on together. An inspection at {{ times[0] }} found {{ failures[0] | plural("lamp", "lamps") }}
    burnt out, and the next, at {{ times[1] }}, found {{ failures[1] }} more. Estimate the reliability and the
    probability of failure at each inspection, and the failure density and hazard rate between the inspections.
  ru: >-
    На испытаниях одновременно включили
    {{ items | plural("прожекторную лампу", "прожекторные лампы", "прожекторных ламп") }}. К осмотру при
    наработке {{ times[0] }} {{ failures[0] | agree("перегорела", "перегорели", "перегорели") }}
    {{ failures[0] | plural("лампа", "лампы", "ламп") }}, а к следующему, при наработке {{ times[1] }}, — ещё
    {{ failures[1] | plural("лампа", "лампы", "ламп") }}. Оцените вероятность безотказной работы и вероятность
    отказа на момент каждого осмотра, а также плотность распределения и интенсивность отказов между осмотрами.
  uk: >-
    Під час випробувань одночасно ввімкнули
    {{ items | plural("прожекторну лампу", "прожекторні лампи", "прожекторних ламп") }}. До огляду за наробітку
    {{ times[0] }} {{ failures[0] | agree("перегоріла", "перегоріли", "перегоріли") }}
    {{ failures[0] | plural("лампа", "лампи", "ламп") }}, а до наступного, за наробітку {{ times[1] }}, — ще
    {{ failures[1] | plural("лампа", "лампи", "ламп") }}. Оцініть імовірність безвідмовної роботи та ймовірність
    відмови на момент кожного огляду, а також щільність розподілу та інтенсивність відмов між оглядами.
given:
  items: 600
  times: [1200, 1250]
  failures: [125, 13]
ask: [reliability, unreliability, "density[1]", "failure_rate[1]"]
labels:
  items:
    en: number of lamps on test
    ru: число ламп на испытаниях
    uk: кількість ламп на випробуваннях
  times:
    en: times of the inspections
    ru: наработка к каждому осмотру
    uk: наробіток до кожного огляду
  failures:
    en: lamps newly found burnt out at each inspection
    ru: число ламп, перегоревших до первого осмотра и между осмотрами
    uk: кількість ламп, що перегоріли до першого огляду та між оглядами
conclusion:
  en: >-
    {% if failure_rate[1] is not none %}Over the first {{ times[0] }} the same formula gives {{ failure_rate[0] }},
    so the hazard rate {% if failure_rate[1] > 1.5 * failure_rate[0] %}has risen: the lamps may be starting to wear
    out.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}has fallen.{% else %}has changed little.{% endif %}{%
    endif %}
  ru: >-
    {% if failure_rate[1] is not none %}За первые {{ times[0] }} та же формула даёт {{ failure_rate[0] }}, то есть
    интенсивность отказов {% if failure_rate[1] > 1.5 * failure_rate[0] %}выросла: возможно, начался износ ламп.{%
    elif 1.5 * failure_rate[1] < failure_rate[0] %}снизилась.{% else %}изменилась мало.{% endif %}{% endif %}
  uk: >-
    {% if failure_rate[1] is not none %}За перші {{ times[0] }} та сама формула дає {{ failure_rate[0] }}, тобто
    інтенсивність відмов {% if failure_rate[1] > 1.5 * failure_rate[0] %}зросла: можливо, почалося зношування
    ламп.{% elif 1.5 * failure_rate[1] < failure_rate[0] %}знизилася.{% else %}змінилася мало.{% endif %}{% endif %}
expect:
  working: [475, 462]
  reliability: [0.7916667, 0.77]
  unreliability: [0.2083333, 0.23]
  density: [0.0001736111, 0.0004333333]
  failure_rate: [0.0002192982, 0.0005627706]
vary: auto
