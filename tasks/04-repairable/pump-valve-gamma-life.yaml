kind: life-table
title:
  en: Gamma-percent life of pump valves
  ru: Гамма-процентный ресурс клапанов
  uk: Гамма-відсотковий ресурс клапанів
role: example
statement:
  en: >-
    A batch of {{ items | plural("pump valve", "pump valves") }} was run to the limit state on a test bench. The
    table shows how many wore out in each interval. Find the gamma-percent useful life for $\gamma$ = {{ gamma }},
    taking the end of the interval at which the fraction of working valves is nearest to $\gamma$.
  ru: >-
    Партию из {{ items | plural("клапана", "клапанов", "клапанов") }} бурового насоса испытывали на стенде до
    предельного состояния. В таблице указано, сколько клапанов износилось в каждом интервале. Найдите
    гамма-процентный ресурс при $\gamma$, равном {{ gamma }}: примите за него конец того интервала, где доля
    работоспособных клапанов ближе всего к $\gamma$.
  uk: >-
    Партію з {{ items | plural("клапана", "клапанів", "клапанів") }} бурового насоса випробовували на стенді до
    граничного стану. У таблиці зазначено, скільки клапанів зносилося в кожному інтервалі. Знайдіть
    гамма-відсотковий ресурс для $\gamma$, що дорівнює {{ gamma }}: візьміть за нього кінець того інтервалу, де
    частка працездатних клапанів найближча до $\gamma$.
given:
  items: 500
  times: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
  failures: [24, 29, 35, 15, 16, 20, 35, 57, 133, 136]
  gamma: [95, 90, 80]
  indicator: resource
  gamma_method: nearest
ask: [gamma_life]
source: experimental
note:
  en: >-
    The nearest interval end is a rough estimate. Here fewer than $\gamma$ per cent of the valves are still working
    at {{ gamma_life[1] | number }} and {{ gamma_life[2] }}, so these two values are too high. The problem on shaft
    seals uses the same counts on purpose: solve it by interpolation and compare the results.
  ru: >-
    Ближайший конец интервала — грубая оценка. Здесь при наработке {{ gamma_life[1] | number }} и {{ gamma_life[2]
    }} работоспособны уже менее $\gamma$ процентов клапанов, поэтому эти два значения завышены. В задаче об
    уплотнениях вала намеренно взяты те же числа: решите её интерполяцией и сравните результаты.
  uk: >-
    Найближчий кінець інтервалу — груба оцінка. Тут за наробітку {{ gamma_life[1] | number }} і {{ gamma_life[2] }}
    працездатними лишається вже менш ніж $\gamma$ відсотків клапанів, тому ці два значення завищені. У задачі про
    ущільнення вала навмисно взято ті самі числа: розв’яжіть її інтерполяцією та порівняйте результати.
labels:
  items:
    en: number of valves on test
    ru: число клапанов на испытаниях
    uk: кількість клапанів на випробуваннях
  gamma:
    en: required percentages of survivors
    ru: требуемые доли работоспособных изделий
    uk: потрібні частки працездатних виробів
expect:
  gamma_life: [100, 200, 400]
