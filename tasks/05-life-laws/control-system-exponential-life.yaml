kind: life-law
title:
  en: Automatic control system
  ru: Система автоматического управления
  uk: Система автоматичного керування
role: problem
statement:
  en: >-
    An automatic control system has an exponential time to failure with a mean of {{ law.mean }}. Find its
    reliability, failure density and failure rate at {{ at[0] }}.
  ru: >-
    Наработка системы автоматического управления до отказа распределена экспоненциально со средним {{ law.mean }}.
    Найдите вероятность безотказной работы, плотность распределения и интенсивность отказов при наработке {{ at[0] }}.
  uk: >-
    Наробіток системи автоматичного керування до відмови має експоненційний розподіл із середнім {{ law.mean }}.
    Знайдіть імовірність безвідмовної роботи, щільність розподілу та інтенсивність відмов за наробітку {{ at[0] }}.
given:
  law: {name: exponential, mean: 640}
  at: [120]
ask: [reliability, density, failure_rate]
expect:
  reliability: [0.8290291]
  density: [0.001295358]
  failure_rate: [0.0015625]
vary: auto
