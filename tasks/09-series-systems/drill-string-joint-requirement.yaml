kind: sizing
title:
  en: The joints of a drill string
  ru: Соединения бурильной колонны
  uk: З’єднання бурильної колони
statement:
  en: >-
    A drill string has {{ structure.series[0].count | plural("threaded joint", "threaded joints") }}, all equally
    reliable, and fails if any one does. Its required reliability over the drilling of one well is {{ target }}. What
    reliability must each joint have?
  ru: >-
    Бурильная колонна имеет
    {{ structure.series[0].count | plural("резьбовое соединение", "резьбовых соединения", "резьбовых соединений") }}
    одинаковой надёжности и отказывает при отказе любого из них. Она должна безотказно пройти скважину с вероятностью
    {{ target }}. Какой должна быть вероятность безотказной работы одного соединения?
  uk: >-
    Бурильна колона має
    {{ structure.series[0].count | plural("нарізне з’єднання", "нарізні з’єднання", "нарізних з’єднань") }} однакової
    надійності й відмовляє в разі відмови будь-якого з них. Вона має безвідмовно пройти свердловину з імовірністю
    {{ target }}. Якою має бути ймовірність безвідмовної роботи одного з’єднання?
labels:
  elements.1: {en: threaded joint, ru: резьбовое соединение, uk: нарізне з’єднання}
  "structure.series[0].count": {en: number of joints, ru: число соединений, uk: кількість з’єднань}
  target:
    en: required reliability of the string
    ru: требуемая вероятность безотказной работы колонны
    uk: потрібна ймовірність безвідмовної роботи колони
  x:
    en: reliability required of each joint
    ru: требуемая вероятность безотказной работы соединения
    uk: потрібна ймовірність безвідмовної роботи з’єднання
symbols: {x: '\reliability_1'}
given:
  structure:
    series:
    - {reliability: x, count: 150}
  target: 0.95
ask: [x]
expect: {x: 0.9996581}
vary: auto
