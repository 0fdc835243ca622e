kind: life-law
title:
  en: Failure of a controller within an interval
  ru: Отказ контроллера в заданном интервале
  uk: Відмова контролера в заданому інтервалі
role: example
statement:
  en: >-
    The time to failure $T$ of a conveyor controller is exponential, with a failure rate of {{ law.rate }}. Find the
    probability that a new controller fails between {{ between[0] }} and {{ between[1] }} of operation.
  ru: >-
    Наработка до отказа $T$ контроллера конвейера распределена экспоненциально с интенсивностью {{ law.rate }}.
    Найдите вероятность того, что новый контроллер откажет при наработке от {{ between[0] }} до {{ between[1] }}.
  uk: >-
    Наробіток до відмови $T$ контролера конвеєра має експоненційний розподіл з інтенсивністю {{ law.rate }}. Знайдіть
    імовірність того, що новий контролер відмовить за наробітку від {{ between[0] }} до {{ between[1] }}.
given:
  law: {name: exponential, rate: 0.00052}
  between: [11, 22]
ask: [probability_between]
plots: no
labels:
  probability_between:
    en: probability that the controller fails in the interval
    ru: вероятность отказа контроллера в интервале
    uk: імовірність відмови контролера в інтервалі
note:
  en: >-
    While $\lambda t_2$ is small, this probability is close to $\lambda\,(t_2 - t_1)$: it depends on the length of the
    interval, and hardly at all on where the interval starts.
  ru: >-
    Пока $\lambda t_2$ мало, эта вероятность близка к $\lambda\,(t_2 - t_1)$: она зависит от длины интервала и почти
    не зависит от его начала.
  uk: >-
    Доки $\lambda t_2$ мале, ця ймовірність близька до $\lambda\,(t_2 - t_1)$: вона залежить від довжини інтервалу й
    майже не залежить від його початку.
expect:
  probability_between: 0.00567114
