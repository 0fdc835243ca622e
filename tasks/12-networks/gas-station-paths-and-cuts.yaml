kind: system
title:
  en: Paths and cuts of a gas-regulating station
  ru: Пути и сечения газорегуляторного пункта
  uk: Шляхи й перерізи газорегуляторного пункту
role: example
statement:
  en: >-
    Gas passes through filter 1 and regulator 3, or through filter 2 and regulator 4, and then through meter 6. Non-return
    valve 5 lets gas from filter 1 reach regulator 4, but passes none the other way. The table gives the reliabilities
    over the heating season. List the minimal paths and cuts, use them to bound the station’s reliability, and compare
    the bounds with the exact value. Find the importance of each element.
  ru: >-
    Газ проходит через фильтр 1 и регулятор 3 либо через фильтр 2 и регулятор 4, а затем через счётчик 6. Обратный клапан
    5 пропускает газ от фильтра 1 к регулятору 4, но не в обратную сторону. Вероятности безотказной работы за
    отопительный сезон даны в таблице. Выпишите минимальные пути и сечения, найдите по ним границы вероятности
    безотказной работы пункта и сравните их с точным значением. Найдите значимость каждого элемента.
  uk: >-
    Газ проходить через фільтр 1 і регулятор 3 або через фільтр 2 і регулятор 4, а потім через лічильник 6. Зворотний
    клапан 5 пропускає газ від фільтра 1 до регулятора 4, але не у зворотний бік. Імовірності безвідмовної роботи за
    опалювальний сезон наведено в таблиці. Випишіть мінімальні шляхи й перерізи, знайдіть за ними межі ймовірності
    безвідмовної роботи пункту та порівняйте їх із точним значенням. Знайдіть значущість кожного елемента.
labels:
  elements.1: {en: filter, ru: фильтр, uk: фільтр}
  elements.2: {en: filter, ru: фильтр, uk: фільтр}
  elements.3: {en: regulator, ru: регулятор, uk: регулятор}
  elements.4: {en: regulator, ru: регулятор, uk: регулятор}
  elements.5: {en: valve, ru: клапан, uk: клапан}
  elements.6: {en: meter, ru: счётчик, uk: лічильник}
  reliability:
    en: reliability of the station
    ru: вероятность безотказной работы пункта
    uk: імовірність безвідмовної роботи пункту
conclusion:
  en: >-
    The lower bound is much the closer, and needs no hypotheses. Every path goes through meter 6, so its importance
    is {{ birnbaum['6'] }}, against {{ birnbaum['5'] }} for valve 5, which is only in a cut of three elements.
  ru: >-
    Нижняя граница намного ближе к точному значению, и гипотезы для неё не нужны. Через счётчик 6 проходят все пути,
    поэтому его значимость равна {{ birnbaum['6'] }}, а у клапана 5, который входит лишь в сечение из трёх элементов, —
    только {{ birnbaum['5'] }}.
  uk: >-
    Нижня межа набагато ближча до точного значення, і гіпотези для неї не потрібні. Через лічильник 6 проходять усі
    шляхи, тому його значущість дорівнює {{ birnbaum['6'] }}, а для клапана 5, що входить лише до перерізу з трьох
    елементів, — тільки {{ birnbaum['5'] }}.
given:
  structure:
    series:
      - arrows: [[in, 1], [in, 2], [1, 3], [1, 5], [5, 4], [2, 4], [3, out], [4, out]]
      - 6
  elements: {1: 0.9, 2: 0.92, 3: 0.8, 4: 0.85, 5: 0.95, 6: 0.98}
  importance: yes
ask: [reliability, path_sets, cut_sets, lower_bound, upper_bound, birnbaum]
expect:
  reliability: 0.931576
  path_sets: [[1, 3, 6], [2, 4, 6], [1, 4, 5, 6]]
  cut_sets: [[6], [1, 2], [1, 4], [3, 4], [2, 3, 5]]
  lower_bound: 0.928107
  upper_bound: 0.980205
  birnbaum: {5: 0.011995, 6: 0.950588}
vary: auto
