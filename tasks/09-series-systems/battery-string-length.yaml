kind: sweep
title:
  en: The length of a battery string
  ru: Число элементов в батарее
  uk: Кількість елементів у батареї
statement:
  en: >-
    A battery is a string of identical cells, and fails if any one does. A cell lasts through the warranty period with
    probability {{ structure.series[0].reliability }}. Find the battery’s reliability when the number of cells $x$ is
    {{ values }}, by the exact and by the approximate formula. Bound the error of the latter, and plot both results
    against $x$.
  ru: >-
    Батарея собрана из одинаковых аккумуляторов и отказывает при отказе любого из них. Аккумулятор выдерживает
    гарантийный срок с вероятностью {{ structure.series[0].reliability }}. Найдите вероятность безотказной работы
    батареи по точной и по приближённой формуле при числе аккумуляторов $x$, равном {{ values }}. Найдите границу
    погрешности приближения и постройте обе зависимости от $x$.
  uk: >-
    Батарею зібрано з однакових акумуляторів, і вона відмовляє в разі відмови будь-якого з них. Акумулятор витримує
    гарантійний термін з імовірністю {{ structure.series[0].reliability }}. Знайдіть імовірність безвідмовної роботи
    батареї за точною та за наближеною формулою, якщо кількість акумуляторів $x$ дорівнює {{ values }}. Знайдіть межу
    похибки наближення й побудуйте обидві залежності від $x$.
labels:
  elements.1: {en: cell, ru: аккумулятор, uk: акумулятор}
  reliability:
    en: reliability of the battery
    ru: вероятность безотказной работы батареи
    uk: імовірність безвідмовної роботи батареї
  "structure.series[0].reliability":
    en: reliability of a cell
    ru: вероятность безотказной работы аккумулятора
    uk: імовірність безвідмовної роботи акумулятора
  values: {en: number of cells, ru: число аккумуляторов, uk: кількість акумуляторів}
conclusion:
  en: >-
    The approximate formula always understates the reliability. Its error grows with the length of the string, from
    {{ error | first }} for the shortest to {{ error | last }} for the longest.
  ru: >-
    Приближённая формула всегда занижает результат. Её погрешность растёт с числом аккумуляторов: от
    {{ error | first }} у самой короткой батареи до {{ error | last }} у самой длинной.
  uk: >-
    Наближена формула завжди занижує результат. Її похибка зростає з кількістю акумуляторів: від {{ error | first }}
    для найкоротшої батареї до {{ error | last }} для найдовшої.
given:
  structure:
    series:
    - {reliability: 0.99, count: x}
  values: [2, 4, 8, 16, 64]
ask: [reliability, approximate, error_bound]
expect:
  reliability: [0.9801, 0.960596, 0.9227447, 0.8514578, 0.5255965]
  approximate: [0.98, 0.96, 0.92, 0.84, 0.36]
  error_bound: [0.0002, 0.0008, 0.0032, 0.0128, 0.2048]
vary: auto
require:
  - approximate[4] > 0.05
