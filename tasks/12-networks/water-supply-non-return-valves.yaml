kind: system
title:
  en: A water supply with non-return valves
  ru: Водоснабжение с обратными клапанами
  uk: Водопостачання зі зворотними клапанами
statement:
  en: >-
    Water passes from the intake to a plant through pumps 1 and 2, filters 3 and 4, and mains 5 and 6. Non-return
    valves let it flow only along the arrows of the diagram. The plant is supplied as long as there is at least one path
    of working elements. They fail independently, and the table gives their reliabilities over a year. Find the
    reliability of the supply over a year.
  ru: >-
    Вода поступает от водозабора на завод через насосы 1 и 2, фильтры 3 и 4 и водоводы 5 и 6. Обратные клапаны
    пропускают её только по стрелкам схемы. Завод получает воду, пока есть хотя бы один путь из работоспособных
    элементов. Элементы отказывают независимо; в таблице даны вероятности их безотказной работы за год. Найдите
    вероятность бесперебойного водоснабжения в течение года.
  uk: >-
    Вода надходить від водозабору на завод через насоси 1 і 2, фільтри 3 і 4 та водоводи 5 і 6. Зворотні клапани
    пропускають її лише за стрілками схеми. Завод отримує воду, поки є хоча б один шлях із працездатних елементів.
    Елементи відмовляють незалежно; у таблиці наведено ймовірності їхньої безвідмовної роботи за рік. Знайдіть
    імовірність безперебійного водопостачання протягом року.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  elements.2: {en: pump, ru: насос, uk: насос}
  elements.3: {en: filter, ru: фильтр, uk: фільтр}
  elements.4: {en: filter, ru: фильтр, uk: фільтр}
  elements.5: {en: main, ru: водовод, uk: водовід}
  elements.6: {en: main, ru: водовод, uk: водовід}
  reliability:
    en: reliability of the supply
    ru: вероятность бесперебойного водоснабжения
    uk: імовірність безперебійного водопостачання
given:
  structure:
    arrows: [[in, 1], [in, 2], [1, 3], [1, 4], [2, 4], [3, 5], [4, 5], [4, 6], [5, out], [6, out]]
  elements: {1: 0.85, 2: 0.8, 3: 0.92, 4: 0.9, 5: 0.96, 6: 0.94}
ask: [reliability]
expect: {reliability: 0.9459768}
vary: auto
