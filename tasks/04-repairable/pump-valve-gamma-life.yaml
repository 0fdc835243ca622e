kind: life-table
title:
  en: Gamma-percent life of pump valves
  ru: Гамма-процентный ресурс клапанов
  uk: Гамма-відсотковий ресурс клапанів
role: example
statement:
  en: >-
    A batch of {{ items | plural("pump valve", "pump valves") }} was run to the limit state on a test bench. The
    table shows how many wore out in each interval. Find the gamma-percent useful life for $\gamma$ of {{ gamma }},
    taking the end of the interval at which the share of working valves is nearest to $\gamma$.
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
    The nearest interval end is a rough estimate. If the share of working valves there is below $\gamma$, the life
    is overstated; interpolation gives a finer value.
  ru: >-
    Ближайший конец интервала — грубая оценка. Если доля работоспособных клапанов в этой точке меньше $\gamma$,
    ресурс оказывается завышенным; уточнить его позволяет интерполяция.
  uk: >-
    Найближчий кінець інтервалу — груба оцінка. Якщо частка працездатних клапанів у цій точці менша за $\gamma$,
    ресурс буде завищено; уточнити його дає змогу інтерполяція.
expect:
  gamma_life: [100, 200, 400]
