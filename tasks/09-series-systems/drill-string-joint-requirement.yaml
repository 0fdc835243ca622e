kind: sizing
title:
  en: The joints of a drill string
  ru: Соединения бурильной колонны
  uk: З’єднання бурильної колони
statement:
  en: >-
    A drill string has {{ structure.series[0].count | plural("threaded joint", "threaded joints") }}, all equally
    reliable, and fails if any one does. It must finish a well with probability {{ target }}. What reliability must
    each joint have?
  ru: >-
    Бурильная колонна имеет
    {{ structure.series[0].count | plural("резьбовое соединение", "резьбовых соединения", "резьбовых соединений") }}
    одинаковой надёжности и отказывает при отказе любого из них. Она должна безотказно пройти скважину с
    вероятностью {{ target }}. Какой должна быть вероятность безотказной работы одного соединения?
  uk: >-
    Бурильна колона має
    {{ structure.series[0].count | plural("нарізне з’єднання", "нарізні з’єднання", "нарізних з’єднань") }}
    однакової надійності й відмовляє в разі відмови будь-якого з них. Вона має безвідмовно пройти свердловину з
    імовірністю {{ target }}. Якою має бути ймовірність безвідмовної роботи одного з’єднання?
given:
  structure:
    series:
    - {reliability: x, count: 150}
  target: 0.95
ask: [x]
expect: {x: 0.9996581}
vary: auto
