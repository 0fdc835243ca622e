kind: system
title:
  en: Oil filters that may tear
  ru: Разрыв сеток масляных фильтров
  uk: Розрив сіток оливних фільтрів
role: problem
statement:
  en: >-
    Oil passes through two filters, a and b, one after the other, and is cleaned as long as the mesh of either is
    intact. The meshes last until the next service with probabilities {{ elements.a }} and {{ elements.b }}. Draw the
    block diagram. Under hypothesis $H_1$ filter a works, and under $H_2$ it has failed. Find the conditional
    reliability under each, and then the reliability of the filtration. Check the answer by reducing your diagram
    directly.
  ru: >-
    Масло проходит через два фильтра a и b, стоящих один за другим, и очищается, пока цела сетка хотя бы одного из
    них. Сетки остаются целыми до очередного обслуживания с вероятностями {{ elements.a }} и {{ elements.b }}.
    Начертите структурную схему. При гипотезе $H_1$ фильтр a работает, при $H_2$ он отказал. Найдите условные
    вероятности безотказной очистки, а затем полную. Проверьте ответ прямым расчётом своей схемы.
  uk: >-
    Олива проходить крізь два фільтри a і b, що стоять один за одним, і очищується, доки ціла сітка хоча б одного з
    них. Сітки лишаються цілими до чергового обслуговування з імовірностями {{ elements.a }} і {{ elements.b }}.
    Накресліть структурну схему. За гіпотези $H_1$ фільтр a працює, за $H_2$ він відмовив. Знайдіть умовні ймовірності
    безвідмовного очищення, а потім повну. Перевірте відповідь прямим розрахунком своєї схеми.
diagram: solution
labels:
  elements.a: {en: first filter, ru: первый фильтр, uk: перший фільтр}
  elements.b: {en: second filter, ru: второй фильтр, uk: другий фільтр}
  conditional:
    en: conditional reliabilities of the filtration
    ru: условные вероятности безотказной очистки
    uk: умовні ймовірності безвідмовного очищення
  reliability:
    en: reliability of the filtration
    ru: вероятность безотказной очистки масла
    uk: імовірність безвідмовного очищення оливи
conclusion:
  en: >-
    The filters are fitted one after the other, but with respect to tearing they are in parallel, so the pair is more
    reliable than either filter alone.
  ru: >-
    Фильтры стоят один за другим, но по отношению к разрыву сетки соединены параллельно, поэтому пара надёжнее, чем
    каждый фильтр в отдельности.
  uk: >-
    Фільтри стоять один за одним, але щодо розриву сітки їх з’єднано паралельно, тому пара надійніша, ніж кожен фільтр
    окремо.
given:
  structure:
    parallel: [a, b]
  elements: {a: 0.9, b: 0.9}
  pivot: [a]
ask: [conditional, reliability]
expect:
  reliability: 0.9900
  unreliability: 0.0100
  hypotheses: [0.900, 0.100]
  conditional: [1.000, 0.900]
vary:
  elements.a: {from: 0.75, to: 0.97, step: 0.01}
  elements.b: {from: 0.75, to: 0.97, step: 0.01}
