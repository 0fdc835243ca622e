kind: life-law
title:
  en: High-speed ball bearings
  ru: Скоростные шарикоподшипники
  uk: Швидкісні кулькові підшипники
role: problem
statement:
  en: >-
    The life of high-speed ball bearings has a Weibull distribution with
    $\reliability(t) = \exp(-\lambda_0 t^b)$, where $t$ is in hours,
    $b = {{ law.shape }}$ and $\lambda_0$ = {{ law.rate }}. Find the reliability, the failure density and the hazard
    rate at {{ at[0] }}, and the mean time to failure.
  ru: >-
    Наработка скоростных шарикоподшипников до отказа подчиняется закону Вейбулла
    $\reliability(t) = \exp(-\lambda_0 t^b)$, где $t$ выражено в часах, $b = {{ law.shape }}$, $\lambda_0$ =
    {{ law.rate }}. Найдите вероятность безотказной работы, плотность распределения и интенсивность отказов при
    наработке {{ at[0] }}, а также среднюю наработку до отказа.
  uk: >-
    Наробіток швидкісних кулькових підшипників до відмови має розподіл Вейбулла:
    $\reliability(t) = \exp(-\lambda_0 t^b)$, де $t$ виражено в годинах, $b = {{ law.shape }}$, $\lambda_0$ =
    {{ law.rate }}. Знайдіть імовірність безвідмовної роботи, щільність розподілу та інтенсивність відмов за наробітку
    {{ at[0] }}, а також середній наробіток до відмови.
given:
  law: {name: weibull, shape: 2.6, rate: 1.65e-07}
  at: [150]
ask: [reliability, density, failure_rate, mean]
expect:
  reliability: [0.9277018]
  density: [0.001206734]
  failure_rate: [0.001300778]
  mean: 360.7247
vary: auto
