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
    While $\lambda t$ is much less than 1, the approximation $\reliability(t) \approx 1 - \lambda t$ gives almost the
    same result.
  ru: >-
    Пока $\lambda t$ много меньше 1, почти тот же результат даёт приближение $\reliability(t) \approx 1 - \lambda t$.
  uk: >-
    Доки $\lambda t$ набагато менше за 1, майже той самий результат дає наближення
    $\reliability(t) \approx 1 - \lambda t$.
given:
  law: {name: exponential, rate: 4.5e-05}
  at: [100]
ask: [reliability, mean]
plots: no
conclusion:
  en: >-
    Over {{ at[0] }} only {{ unreliability[0] | percent | round(2) }} of transmitters fail. The MTTF is not a
    guaranteed life, though: by then a fraction $1 - e^{-1}$, or 63%, will have failed.
  ru: >-
    За {{ at[0] }} отказывает лишь {{ unreliability[0] | percent | round(2) }} преобразователей. Однако средняя
    наработка — не гарантированная: до неё не доработает доля $1 - e^{-1}$, то есть 63 %.
  uk: >-
    За {{ at[0] }} відмовляє лише {{ unreliability[0] | percent | round(2) }} перетворювачів. Проте середній наробіток
    не є гарантованим: до нього не допрацює частка $1 - e^{-1}$, тобто 63 %.
expect:
  reliability: [0.9955101]
  mean: 22222.22
