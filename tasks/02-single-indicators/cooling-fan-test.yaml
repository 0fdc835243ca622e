kind: life-table
role: problem
title:
  en: Cooling fans
  ru: Вентиляторы охлаждения
  uk: Вентилятори охолодження
statement:
  en: >-
    A batch of {{ items | plural("cooling fan", "cooling fans") }} was run in a heat chamber. By {{ times[0] }},
    {{ failures[0] | plural("fan", "fans") }} had failed, and {{ failures[1] }} more failed in the next
    {{ times[1] - times[0] }}. Estimate the failure density and the hazard rate between {{ times[0] | number }}
    and {{ times[1] }}.
  ru: >-
    В термокамере испытывали {{ items | plural("вентилятор", "вентилятора", "вентиляторов") }} охлаждения. За
    {{ times[0] }} {{ failures[0] | agree("отказал", "отказали", "отказали") }}
    {{ failures[0] | plural("вентилятор", "вентилятора", "вентиляторов") }}, за следующие
    {{ times[1] - times[0] }} — ещё {{ failures[1] }}. Оцените плотность распределения и интенсивность отказов
    на интервале от {{ times[0] | number }} до {{ times[1] }}.
  uk: >-
    У термокамері випробовували {{ items | plural("вентилятор", "вентилятори", "вентиляторів") }} охолодження.
    За {{ times[0] }} {{ failures[0] | agree("відмовив", "відмовили", "відмовили") }}
    {{ failures[0] | plural("вентилятор", "вентилятори", "вентиляторів") }}, за наступні
    {{ times[1] - times[0] }} — ще {{ failures[1] }}. Оцініть щільність розподілу та інтенсивність відмов на
    інтервалі від {{ times[0] | number }} до {{ times[1] }}.
given:
  items: 100
  times: [4000, 4050]
  failures: [50, 5]
ask: ["density[1]", "failure_rate[1]"]
labels:
  items:
    en: number of fans on test
    ru: число вентиляторов на испытаниях
    uk: кількість вентиляторів на випробуваннях
conclusion:
  en: >-
    The hazard rate exceeds the density because it refers only to the {{ reliability[1] | percent | round }} of the
    fans that are still working.
  ru: >-
    Интенсивность больше плотности, так как отнесена только к работающим вентиляторам, а их осталось {{
    reliability[1] | percent | round }}.
  uk: >-
    Інтенсивність більша за щільність, бо стосується лише вентиляторів, які ще працюють, а їх лишилося {{
    reliability[1] | percent | round }}.
expect:
  working: [50, 45]
  reliability: [0.5, 0.45]
  unreliability: [0.5, 0.55]
  density: [0.000125, 0.001]
  failure_rate: [0.00025, 0.002222222]
vary: auto
