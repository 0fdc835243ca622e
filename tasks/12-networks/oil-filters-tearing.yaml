kind: system
title:
  en: Oil filters that may tear
  ru: Разрыв сеток масляных фильтров
  uk: Розрив сіток оливних фільтрів
role: problem
statement:
  en: >-
    Oil passes through two filters, a and b, one after the other, and is cleaned as long as the mesh of either is
    whole. The meshes last until the next service with probabilities {{ elements.a }} and {{ elements.b }}. Under
    hypothesis $H_1$ filter a works, and under $H_2$ it has failed. Find the conditional reliability under each, and
    then the reliability of the cleaning. Check it by the formula for a parallel group.
  ru: >-
    Масло проходит через два фильтра a и b, стоящих один за другим, и очищается, пока цела сетка хотя бы одного из
    них. Сетки остаются целыми до очередного обслуживания с вероятностями {{ elements.a }} и {{ elements.b }}. При
    гипотезе $H_1$ фильтр a работает, при $H_2$ он отказал. Найдите условные вероятности безотказной очистки, а
    затем полную. Проверьте ответ по формуле параллельного соединения.
  uk: >-
    Олива проходить крізь два фільтри a і b, що стоять один за одним, і очищується, доки ціла сітка хоча б одного з
    них. Сітки лишаються цілими до чергового обслуговування з імовірностями {{ elements.a }} і {{ elements.b }}. За
    гіпотези $H_1$ фільтр a працює, за $H_2$ він відмовив. Знайдіть умовні ймовірності безвідмовного очищення, а
    потім повну. Перевірте відповідь за формулою паралельного з’єднання.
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
