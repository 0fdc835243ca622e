kind: life-law
title:
  en: Failure of a controller within an interval
  ru: Отказ контроллера в заданном интервале
  uk: Відмова контролера в заданому інтервалі
role: example
statement:
  en: >-
    The time to failure $T$ of a conveyor controller is exponential, with a failure rate of {{ law.rate }}. Find the
    probability that a new controller fails between {{ between[0] }} and {{ between[1] }} of running.
  ru: >-
    Наработка до отказа $T$ контроллера конвейера распределена экспоненциально с интенсивностью {{ law.rate }}.
    Найдите вероятность того, что новый контроллер откажет при наработке от {{ between[0] }} до {{ between[1] }}.
  uk: >-
    Наробіток до відмови $T$ контролера конвеєра розподілений експоненційно з інтенсивністю {{ law.rate }}. Знайдіть
    імовірність того, що новий контролер відмовить за наробітку від {{ between[0] }} до {{ between[1] }}.
given:
  law: {name: exponential, rate: 0.00052}
  between: [11, 22]
ask: [probability_between]
expect:
  probability_between: 0.00567114
