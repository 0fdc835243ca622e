kind: confidence-bounds
title:
  en: Checking a supplier’s claim
  ru: Проверка заявления поставщика
  uk: Перевірка заяви постачальника
role: problem
statement:
  en: >-
    A supplier claims an MTBF of at least 1500 h for its weigh feeders. In a trial of fixed length they ran
    {{ total_time }} in all and failed {{ failures | plural("time", "times") }}. Taking the failure rate as constant,
    estimate the MTBF and find its one-sided lower {{ confidence | percent }} confidence bound. Does the trial
    demonstrate the claim?
  ru: >-
    По заявлению поставщика средняя наработка весовых дозаторов на отказ не меньше 1500 ч. За назначенный срок
    подконтрольной эксплуатации они проработали в сумме {{ total_time }} и отказали
    {{ failures | plural("раз", "раза", "раз") }}. Считая интенсивность отказов постоянной, оцените среднюю наработку
    и найдите её одностороннюю нижнюю границу при доверительной вероятности {{ confidence }}. Подтверждено ли
    заявление?
  uk: >-
    За заявою постачальника середній наробіток вагових дозаторів між відмовами не менший за 1500 год. За призначений
    термін підконтрольної експлуатації вони пропрацювали загалом {{ total_time }} і відмовили
    {{ failures | plural("раз", "рази", "разів") }}. Вважаючи інтенсивність відмов сталою, оцініть середній наробіток
    і знайдіть його однобічну нижню межу за довірчої ймовірності {{ confidence }}. Чи підтверджено заяву?
labels:
  estimate:
    en: estimated MTBF of a feeder
    ru: оценка средней наработки дозатора на отказ
    uk: оцінка середнього наробітку дозатора між відмовами
conclusion:
  en: >-
    {% if lower >= 1500 %}Yes: even the lower bound, {{ lower }}, meets the claim.{% elif estimate >= 1500 %}No: the
    estimate meets the claim, but the lower bound, {{ lower }}, does not. The claim may well be true; a longer trial
    is needed to show it.{% else %}No: even the estimate, {{ estimate }}, falls short of the claim.{% endif %}
  ru: >-
    {% if lower >= 1500 %}Да: даже нижняя граница ({{ lower }}) не меньше заявленного
    значения.{% elif estimate >= 1500 %}Нет: оценка не меньше заявленного значения, но нижняя граница ({{ lower }}) до
    него не доходит. Заявление может быть верным, однако для его подтверждения наблюдения нужно
    продолжить.{% else %}Нет: даже точечная оценка ({{ estimate }}) меньше заявленного значения.{% endif %}
  uk: >-
    {% if lower >= 1500 %}Так: навіть нижня межа ({{ lower }}) не менша за заявлене
    значення.{% elif estimate >= 1500 %}Ні: оцінка не менша за заявлене значення, але нижня межа ({{ lower }}) його не
    досягає. Заява може бути правдивою, проте для її підтвердження спостереження треба продовжити.{% else %}Ні: навіть
    точкова оцінка ({{ estimate }}) менша за заявлене значення.{% endif %}
given:
  failures: 6
  total_time: 13200
  confidence: 0.9
  sides: 1
  ended_by: time
source: operational
scope: group
ask: [estimate, lower]
expect:
  estimate: 2200
  lower: 1253.31
  upper: 4187.95
vary: auto
