kind: system
title:
  en: Fuel filters that may clog
  ru: Засорение топливных фильтров
  uk: Засмічення паливних фільтрів
role: problem
statement:
  en: >-
    Fuel passes through two filters, a and b, one after the other, and the supply stops if either clogs. They last
    until the next service without clogging with probabilities {{ elements.a }} and {{ elements.b }}. Draw the block
    diagram. Under hypothesis $H_1$ filter a works, and under $H_2$ it has failed. Find the conditional reliability
    under each, and then the reliability of the supply. Check the answer by reducing your diagram directly.
  ru: >-
    Топливо проходит через два фильтра a и b, стоящих один за другим; если любой из них засорится, подача прекратится.
    Фильтры не засоряются до очередного обслуживания с вероятностями {{ elements.a }} и {{ elements.b }}. Начертите
    структурную схему. При гипотезе $H_1$ фильтр a работает, при $H_2$ он отказал. Найдите условные вероятности
    безотказной подачи, а затем полную. Проверьте ответ прямым расчётом своей схемы.
  uk: >-
    Паливо проходить крізь два фільтри a і b, що стоять один за одним; якщо будь-який із них засмітиться, подача
    припиниться. Фільтри не засмічуються до чергового обслуговування з імовірностями {{ elements.a }} і
    {{ elements.b }}. Накресліть структурну схему. За гіпотези $H_1$ фільтр a працює, за $H_2$ він відмовив. Знайдіть
    умовні ймовірності безвідмовної подачі, а потім повну. Перевірте відповідь прямим розрахунком своєї схеми.
diagram: solution
labels:
  elements.a: {en: first filter, ru: первый фильтр, uk: перший фільтр}
  elements.b: {en: second filter, ru: второй фильтр, uk: другий фільтр}
  conditional:
    en: conditional reliabilities of the fuel supply
    ru: условные вероятности безотказной подачи
    uk: умовні ймовірності безвідмовної подачі
  reliability:
    en: reliability of the fuel supply
    ru: вероятность безотказной подачи топлива
    uk: імовірність безвідмовної подачі палива
conclusion:
  en: >-
    With respect to clogging the filters are in series, so the pair is less reliable than either filter alone.
  ru: >-
    По отношению к засорению фильтры соединены последовательно, поэтому пара менее надёжна, чем каждый фильтр в
    отдельности.
  uk: >-
    Щодо засмічення фільтри з’єднано послідовно, тому пара менш надійна, ніж кожен фільтр окремо.
given:
  structure:
    series: [a, b]
  elements: {a: 0.9, b: 0.9}
  pivot: [a]
ask: [conditional, reliability]
expect:
  reliability: 0.8100
  unreliability: 0.1900
  hypotheses: [0.900, 0.100]
  conditional: [0.900, 0.000]
vary:
  elements.a: {from: 0.75, to: 0.97, step: 0.01}
  elements.b: {from: 0.75, to: 0.97, step: 0.01}
