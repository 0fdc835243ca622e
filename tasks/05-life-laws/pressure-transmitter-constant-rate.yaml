kind: life-law
title:
  en: Pressure transmitter with a constant failure rate
  ru: Преобразователь давления с постоянной интенсивностью отказов
  uk: Перетворювач тиску зі сталою інтенсивністю відмов
role: example
statement:
  en: >-
    The time to failure of a pressure transmitter is exponential, with a failure rate of {{ law.rate }}. Find its
    reliability over {{ at[0] }} and its mean time to failure.
  ru: >-
    Наработка преобразователя давления до отказа подчиняется экспоненциальному закону с интенсивностью отказов
    {{ law.rate }}. Найдите вероятность безотказной работы в течение {{ at[0] }} и среднюю наработку до отказа.
  uk: >-
    Наробіток перетворювача тиску до відмови має експоненційний розподіл з інтенсивністю відмов {{ law.rate }}.
    Знайдіть імовірність безвідмовної роботи протягом {{ at[0] }} і середній наробіток до відмови.
note:
  en: >-
    While $\lambda t$ is much less than 1, the estimate $\reliability(t) \approx 1 - \lambda t$ gives almost the same
    result.
  ru: >-
    Пока $\lambda t$ много меньше 1, почти тот же результат даёт приближение $\reliability(t) \approx 1 - \lambda t$.
  uk: >-
    Доки $\lambda t$ набагато менше за 1, майже той самий результат дає наближення
    $\reliability(t) \approx 1 - \lambda t$.
given:
  law: {name: exponential, rate: 4.5e-05}
  at: [100]
ask: [reliability, mean]
expect:
  reliability: [0.9955101]
  mean: 22222.22
