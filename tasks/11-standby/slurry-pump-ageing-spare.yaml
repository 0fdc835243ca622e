kind: system
title:
  en: A cold spare for an ageing pump
  ru: Ненагруженный резерв из стареющих элементов
  uk: Ненавантажений резерв з елементів, що старіють
role: example
statement:
  en: >-
    A slurry line has {{ structure.standby[0].count | plural("pump", "identical pumps") }}, a duty pump and a cold
    spare, with a perfect changeover. The pumps wear out: their lives have a Weibull distribution with shape
    {{ structure.standby[0].law.shape }} and scale {{ structure.standby[0].law.scale }}. Find the reliability of the
    line over {{ at }} and its mean time to failure.
  ru: >-
    На пульпопроводе установлено
    {{ structure.standby[0].count | plural("насос", "одинаковых насоса", "одинаковых насосов") }}: основной и
    ненагруженный резервный; переключение безотказно. Насосы изнашиваются: их наработка подчиняется закону Вейбулла с
    параметром формы {{ structure.standby[0].law.shape }} и параметром масштаба {{ structure.standby[0].law.scale }}.
    Найдите вероятность безотказной работы линии за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    На пульпопроводі встановлено
    {{ structure.standby[0].count | plural("насос", "однакові насоси", "однакових насосів") }}: основний і
    ненавантажений резервний; перемикання безвідмовне. Насоси зношуються: їхній наробіток має розподіл Вейбулла з
    параметром форми {{ structure.standby[0].law.shape }} і параметром масштабу {{ structure.standby[0].law.scale }}.
    Знайдіть імовірність безвідмовної роботи лінії за {{ at }} та її середній наробіток до відмови.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  structure.standby[0].count: {en: number of pumps, ru: число насосов, uk: кількість насосів}
  reliability:
    en: reliability of the line
    ru: вероятность безотказной работы линии
    uk: імовірність безвідмовної роботи лінії
  mean_life: {en: MTTF of the line, ru: средняя наработка линии до отказа, uk: середній наробіток лінії до відмови}
note:
  en: >-
    Without integrating, the bound for ageing elements gives $H = 2.25$ and
    $\reliability \ge e^{-H}(1 + H) \approx 0.34$: conservative, but far below the true value.
  ru: >-
    Оценка для стареющих элементов без интегрирования даёт $H = 2.25$ и $\reliability \ge e^{-H}(1 + H) \approx 0.34$:
    с запасом, но намного ниже точного значения.
  uk: >-
    Оцінка для елементів, що старіють, без інтегрування дає $H = 2.25$ і
    $\reliability \ge e^{-H}(1 + H) \approx 0.34$: із запасом, але значно нижче від точного значення.
given:
  structure: {standby: [{law: {name: weibull, shape: 2, scale: 1000}, count: 2}]}
  at: 1500
ask: [reliability, mean_life]
expect:
  reliability: 0.6341867
  unreliability: 0.3658133
  density: 0.000598755
  failure_rate: 0.0009441306
  mean_life: 1772.454
