kind: system
title:
  en: The safety brake of a hoist
  ru: Предохранительный тормоз подъёмной машины
  uk: Запобіжне гальмо підіймальної машини
statement:
  en: >-
    The safety brake of a mine hoist works only if all four of its units do. They fail independently, and the table
    gives each one’s probability of failure during one trip. Find the probability that the brake fails during a trip.
  ru: >-
    Предохранительный тормоз шахтной подъёмной машины работоспособен, только если работоспособны все четыре его узла.
    Узлы отказывают независимо; в таблице даны вероятности их отказа за один подъём. Найдите вероятность отказа тормоза
    за один подъём.
  uk: >-
    Запобіжне гальмо шахтної підіймальної машини працездатне, лише якщо працездатні всі чотири його вузли. Вузли
    відмовляють незалежно; у таблиці наведено ймовірності їхньої відмови за один підйом. Знайдіть імовірність відмови
    гальма за один підйом.
labels:
  elements.1: {en: speed sensor, ru: датчик скорости, uk: датчик швидкості}
  elements.2: {en: relay, ru: реле, uk: реле}
  elements.3: {en: valve, ru: клапан, uk: клапан}
  elements.4: {en: spring pack, ru: пружинный блок, uk: пружинний блок}
  unreliability: {en: probability of failure of the brake, ru: вероятность отказа тормоза, uk: імовірність відмови гальма}
given:
  structure:
    series:
    - {unreliability: 6.0e-08}
    - {unreliability: 2.5e-08}
    - {unreliability: 1.2e-07}
    - {unreliability: 8.0e-09}
ask: [unreliability]
expect: {unreliability: 2.13e-07}
vary: auto
