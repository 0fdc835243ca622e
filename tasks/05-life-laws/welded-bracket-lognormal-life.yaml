kind: life-law
title:
  en: Fatigue of a welded bracket
  ru: Усталость сварного кронштейна
  uk: Втома зварного кронштейна
role: problem
statement:
  en: >-
    The time to fatigue failure $T$ of a welded bracket is lognormal: with $T$ in hours, $\ln T$ has a mean of
    {{ law.mu }} and a standard deviation of {{ law.sigma }}. Find the mean time to failure, the reliability at
    {{ at[0] }} and the gamma-percent time to failure for $\gamma$ = {{ gamma[0] }}.
  ru: >-
    Наработка $T$ сварного кронштейна до усталостного отказа распределена логарифмически нормально: если она выражена в
    часах, то $\ln T$ имеет математическое ожидание {{ law.mu }} и среднее квадратическое отклонение {{ law.sigma }}.
    Найдите среднюю наработку до отказа, вероятность безотказной работы в течение {{ at[0] }} и гамма-процентную
    наработку при $\gamma$ = {{ gamma[0] }}.
  uk: >-
    Наробіток $T$ зварного кронштейна до втомної відмови має логарифмічно нормальний розподіл: якщо його виражено в
    годинах, то $\ln T$ має математичне сподівання {{ law.mu }} і середнє квадратичне відхилення {{ law.sigma }}.
    Знайдіть середній наробіток до відмови, імовірність безвідмовної роботи протягом {{ at[0] }} і гамма-відсотковий
    наробіток для $\gamma$ = {{ gamma[0] }}.
given:
  law: {name: lognormal, mu: 7, sigma: 0.5}
  at: [1000]
  gamma: [90]
ask: [mean, reliability, gamma_life]
labels:
  gamma:
    en: percentage of brackets that must survive
    ru: доля кронштейнов, которые не должны отказать
    uk: частка кронштейнів, які не повинні відмовити
conclusion:
  en: >-
    The life that {{ gamma[0] }} of the brackets reach is only {{ (gamma_life[0] / mean) | percent | round }} of the
    MTTF, so inspections for cracks should not be planned from the mean.
  ru: >-
    Наработка, которую выдерживают {{ gamma[0] }} кронштейнов, составляет лишь
    {{ (gamma_life[0] / mean) | percent | round }} средней, поэтому назначать сроки контроля трещин по средней
    наработке нельзя.
  uk: >-
    Наробіток, який витримують {{ gamma[0] }} кронштейнів, становить лише
    {{ (gamma_life[0] / mean) | percent | round }} середнього, тому призначати терміни контролю тріщин за середнім
    наробітком не можна.
expect:
  mean: 1242.648
  reliability: [0.5731852]
  gamma_life: [577.7979]
vary: auto
