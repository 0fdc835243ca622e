kind: system
title:
  en: Fuel filters that may clog
  ru: Засорение топливных фильтров
  uk: Засмічення паливних фільтрів
role: problem
statement:
  en: >-
    Fuel passes through two filters, a and b, one after the other, and the supply stops if either clogs. They last
    until the next service without clogging with probabilities {{ elements.a }} and {{ elements.b }}. Under
    hypothesis $H_1$ filter a works, and under $H_2$ it has failed. Find the conditional reliability under each, and
    then the reliability of the supply. Check it by the formula for series connection.
  ru: >-
    Топливо проходит через два фильтра a и b, стоящих один за другим; если любой из них засорится, подача
    прекратится. Фильтры не засоряются до очередного обслуживания с вероятностями {{ elements.a }} и
    {{ elements.b }}. При гипотезе $H_1$ фильтр a работает, при $H_2$ он отказал. Найдите условные вероятности
    безотказной подачи, а затем полную. Проверьте ответ по формуле последовательного соединения.
  uk: >-
    Паливо проходить крізь два фільтри a і b, що стоять один за одним; якщо будь-який із них засмітиться, подача
    припиниться. Фільтри не засмічуються до чергового обслуговування з імовірностями {{ elements.a }} і
    {{ elements.b }}. За гіпотези $H_1$ фільтр a працює, за $H_2$ він відмовив. Знайдіть умовні ймовірності
    безвідмовної подачі, а потім повну. Перевірте відповідь за формулою послідовного з’єднання.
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
