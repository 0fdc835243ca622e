kind: life-law
title:
  en: Fatigue of a welded bracket
  ru: Усталость сварного кронштейна
  uk: Втома зварного кронштейна
role: problem
statement:
  en: >-
    The time to fatigue failure of a welded bracket is lognormal: with $t$ in hours, $\ln t$ has a mean of
    {{ law.mu }} and a standard deviation of {{ law.sigma }}. Find the mean time to failure, the reliability at
    {{ at[0] }} and the gamma-percent time to failure for $\gamma$ = {{ gamma[0] }}.
  ru: >-
    Наработка сварного кронштейна до усталостного отказа распределена логарифмически нормально: если $t$ выражено в
    часах, то $\ln t$ имеет математическое ожидание {{ law.mu }} и среднее квадратическое отклонение {{ law.sigma }}.
    Найдите среднюю наработку до отказа, вероятность безотказной работы в течение {{ at[0] }} и гамма-процентную
    наработку при $\gamma$ = {{ gamma[0] }}.
  uk: >-
    Наробіток зварного кронштейна до втомної відмови розподілений логарифмічно нормально: якщо $t$ виражено в годинах,
    то $\ln t$ має математичне сподівання {{ law.mu }} і середнє квадратичне відхилення {{ law.sigma }}. Знайдіть
    середній наробіток до відмови, імовірність безвідмовної роботи протягом {{ at[0] }} і гамма-відсотковий наробіток
    для $\gamma$ = {{ gamma[0] }}.
given:
  law: {name: lognormal, mu: 7, sigma: 0.5}
  at: [1000]
  gamma: [90]
ask: [mean, reliability, gamma_life]
expect:
  mean: 1242.648
  reliability: [0.5731852]
  gamma_life: [577.7979]
vary: auto
