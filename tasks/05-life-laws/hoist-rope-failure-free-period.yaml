kind: life-law
title:
  en: Fatigue of a hoist rope
  ru: Усталость подъёмного каната
  uk: Втома підіймального каната
role: example
statement:
  en: >-
    Fatigue cracks in the wires of a hoist rope take time to form, so no rope fails in its first {{ law.shift }}. The
    time to failure has a Weibull distribution with this shift, a shape parameter of {{ law.shape }} and a scale
    parameter of {{ law.scale }}. Find the mean time to failure, the reliability at {{ at[0] }} and the gamma-percent
    time to failure for $\gamma$ = {{ gamma[0] }}.
  ru: >-
    Усталостные трещины в проволоках подъёмного каната зарождаются не сразу, поэтому до наработки {{ law.shift }}
    отказов не бывает. Наработка до отказа подчиняется закону Вейбулла с таким сдвигом, параметром формы {{ law.shape }}
    и параметром масштаба {{ law.scale }}. Найдите среднюю наработку до отказа, вероятность безотказной работы в течение
    {{ at[0] }} и гамма-процентную наработку при $\gamma$ = {{ gamma[0] }}.
  uk: >-
    Втомні тріщини в дротах підіймального каната зароджуються не відразу, тому до наробітку {{ law.shift }} відмов не
    буває. Наробіток до відмови має розподіл Вейбулла з таким зсувом, параметром форми {{ law.shape }} і параметром
    масштабу {{ law.scale }}. Знайдіть середній наробіток до відмови, імовірність безвідмовної роботи протягом
    {{ at[0] }} і гамма-відсотковий наробіток для $\gamma$ = {{ gamma[0] }}.
given:
  law: {name: weibull, shape: 1.6, scale: 2500, shift: 800}
  at: [2000]
  gamma: [99]
ask: [mean, reliability, gamma_life]
labels:
  gamma:
    en: percentage of ropes that must survive
    ru: доля канатов, которые не должны отказать
    uk: частка канатів, які не повинні відмовити
conclusion:
  en: >-
    {{ gamma[0] }} of the ropes last {{ gamma_life[0] }}. The failure-free period makes up
    {{ (law.shift / gamma_life[0]) | percent | round }} of that time, so the shift matters most where the required
    reliability is high.
  ru: >-
    Наработку {{ gamma_life[0] }} выдерживают {{ gamma[0] }} канатов. На период без отказов приходится
    {{ (law.shift / gamma_life[0]) | percent | round }} этой наработки: сдвиг особенно важен там, где требуется высокая
    безотказность.
  uk: >-
    Наробіток {{ gamma_life[0] }} витримують {{ gamma[0] }} канатів. На період без відмов припадає
    {{ (law.shift / gamma_life[0]) | percent | round }} цього наробітку: зсув особливо важливий там, де потрібна висока
    безвідмовність.
expect:
  mean: 3041.436
  reliability: [0.7341664]
  gamma_life: [941.0272]
