kind: confidence-bounds
title:
  en: Every fire damper closed
  ru: Все противопожарные клапаны сработали
  uk: Усі протипожежні клапани спрацювали
role: problem
statement:
  en: >-
    A sample of {{ trials | plural("fire damper", "fire dampers") }} was tried, once each, and every one closed.
    Estimate the probability that a damper closes, and find its one-sided lower {{ confidence | percent }} confidence
    bound. Has a probability of 0.95 been demonstrated?
  ru: >-
    Испытали по одному разу
    {{ trials | plural("противопожарный клапан", "противопожарных клапана", "противопожарных клапанов") }}, и все они
    закрылись. Оцените вероятность срабатывания клапана и найдите её одностороннюю нижнюю границу при доверительной
    вероятности {{ confidence }}. Подтверждена ли вероятность срабатывания 0,95?
  uk: >-
    Випробували по одному разу
    {{ trials | plural("протипожежний клапан", "протипожежні клапани", "протипожежних клапанів") }}, і всі вони
    закрилися. Оцініть імовірність спрацювання клапана та знайдіть її однобічну нижню межу за довірчої ймовірності
    {{ confidence }}. Чи підтверджено ймовірність спрацювання 0,95?
labels:
  estimate:
    en: estimated probability of closing
    ru: оценка вероятности срабатывания
    uk: оцінка ймовірності спрацювання
  lower:
    en: lower confidence bound
    ru: нижняя доверительная граница
    uk: нижня довірча межа
  trials:
    en: number of dampers tried
    ru: число испытанных клапанов
    uk: кількість випробуваних клапанів
conclusion:
  en: >-
    {% if lower >= 0.95 %}Yes: the lower bound, {{ lower }}, is not below 0.95.{% else %}No: the estimate is 1, but
    the lower bound is only {{ lower }}. More dampers must be tried.{% endif %}
  ru: >-
    {% if lower >= 0.95 %}Да: нижняя граница ({{ lower }}) не меньше 0,95.{% else %}Нет: оценка равна единице, но
    нижняя граница — лишь {{ lower }}. Нужно испытать больше клапанов.{% endif %}
  uk: >-
    {% if lower >= 0.95 %}Так: нижня межа ({{ lower }}) не менша за 0,95.{% else %}Ні: оцінка дорівнює одиниці, але
    нижня межа — лише {{ lower }}. Треба випробувати більше клапанів.{% endif %}
given:
  failures: 0
  trials: 35
  confidence: 0.9
  sides: 1
ask: [estimate, lower]
expect:
  estimate: 1
  lower: 0.936329
  upper: 1
vary:
  trials: {from: 15, to: 80, step: 1}
  confidence: {one_of: [0.8, 0.9, 0.95]}
