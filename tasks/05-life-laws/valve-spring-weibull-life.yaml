kind: life-law
title:
  en: Valve spring of a compressor
  ru: Пружина клапана компрессора
  uk: Пружина клапана компресора
role: problem
statement:
  en: >-
    The life of a compressor valve spring has a Weibull distribution with
    $\reliability(t) = \exp(-\lambda_0 t^b)$, where $t$ is in hours,
    $b = {{ law.shape }}$ and $\lambda_0$ = {{ law.rate }}. Find the reliability, the probability of failure, the
    failure density and the hazard rate at {{ at[0] }}.
  ru: >-
    Наработка пружины клапана компрессора до отказа подчиняется закону Вейбулла
    $\reliability(t) = \exp(-\lambda_0 t^b)$, где $t$ выражено в часах, $b = {{ law.shape }}$, $\lambda_0$ =
    {{ law.rate }}. Найдите вероятность безотказной работы, вероятность отказа, плотность распределения и
    интенсивность отказов при наработке {{ at[0] }}.
  uk: >-
    Наробіток пружини клапана компресора до відмови має розподіл Вейбулла:
    $\reliability(t) = \exp(-\lambda_0 t^b)$, де $t$ виражено в годинах, $b = {{ law.shape }}$, $\lambda_0$ =
    {{ law.rate }}. Знайдіть імовірність безвідмовної роботи, імовірність відмови, щільність розподілу та
    інтенсивність відмов за наробітку {{ at[0] }}.
given:
  law: {name: weibull, shape: 1.5, rate: 0.0001}
  at: [100]
ask: [reliability, unreliability, density, failure_rate]
expect:
  reliability: [0.9048374]
  unreliability: [0.09516258]
  density: [0.001357256]
  failure_rate: [0.0015]
vary: auto
