kind: observation-plan
title:
  en: Duration of a test of power modules
  ru: Продолжительность испытаний модулей питания
  uk: Тривалість випробувань модулів живлення
role: problem
statement:
  en: >-
    A rig runs {{ items | plural("power module", "power modules") }} for a fixed time, and each that fails is replaced
    at once (plan [NRT]). The failure rate is constant. The mean time to failure (MTTF) is to be estimated with a
    relative error of at most {{ error }} at a one-sided confidence level of {{ confidence }}. Find the number of
    failures needed, and the ratio of the test duration to the MTTF.
  ru: >-
    На стенде в течение заданного времени {{ items | agree("работает", "работают", "работают") }}
    {{ items | plural("модуль", "модуля", "модулей") }} питания; отказавшие сразу заменяют (план [NRT]). Интенсивность
    отказов постоянна. Среднюю наработку до отказа нужно оценить с относительной погрешностью не более {{ error }} при
    односторонней доверительной вероятности {{ confidence }}. Найдите необходимое число отказов и отношение
    продолжительности испытаний к средней наработке.
  uk: >-
    На стенді протягом заданого часу {{ items | agree("працює", "працюють", "працюють") }}
    {{ items | plural("модуль", "модулі", "модулів") }} живлення; ті, що відмовили, одразу замінюють (план [NRT]).
    Інтенсивність відмов стала. Середній наробіток до відмови треба оцінити з відносною похибкою не більш ніж
    {{ error }} за однобічної довірчої ймовірності {{ confidence }}. Знайдіть потрібну кількість відмов і відношення
    тривалості випробувань до середнього наробітку.
given: {plan: NRT, confidence: 0.9, error: 0.1, items: 20}
ask: [failures, time_ratio]
expect: {failures: 194, time_ratio: 10.60252}
vary: auto
require: [time_ratio <= 25]
labels:
  items:
    en: number of modules on the rig
    ru: число модулей на стенде
    uk: кількість модулів на стенді
  time_ratio:
    en: ratio of the test duration to the MTTF
    ru: отношение продолжительности испытаний к средней наработке
    uk: відношення тривалості випробувань до середнього наробітку
