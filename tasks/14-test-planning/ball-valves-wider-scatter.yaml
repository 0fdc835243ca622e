kind: observation-plan
title:
  en: Revising the plan for ball valves
  ru: Уточнение плана для шаровых кранов
  uk: Уточнення плану для кульових кранів
role: problem
statement:
  en: >-
    The first results of a test of ball valves under plan [NUN] show that the time to failure is normally distributed
    with a coefficient of variation of {{ cv }}, which is more than was expected. How many valves must be tested in
    all to estimate the mean time to failure with a relative error of at most {{ error }} at a one-sided confidence
    level of {{ confidence }}?
  ru: >-
    Первые результаты испытаний шаровых кранов по плану [NUN] показали, что наработка до отказа распределена нормально
    с коэффициентом вариации {{ cv }} — больше ожидавшегося. Сколько всего кранов нужно испытать, чтобы оценить
    среднюю наработку с относительной погрешностью не более {{ error }} при односторонней доверительной вероятности
    {{ confidence }}?
  uk: >-
    Перші результати випробувань кульових кранів за планом [NUN] показали, що наробіток до відмови має нормальний
    розподіл з коефіцієнтом варіації {{ cv }} — більшим за очікуваний. Скільки всього кранів треба випробувати, щоб
    оцінити середній наробіток із відносною похибкою не більш ніж {{ error }} за однобічної довірчої ймовірності
    {{ confidence }}?
given: {plan: NUN, law: normal, cv: 0.3, error: 0.1, confidence: 0.95}
ask: [items]
expect: {items: 27}
vary: auto
labels:
  items:
    en: total number of valves needed
    ru: общее необходимое число кранов
    uk: загальна потрібна кількість кранів
