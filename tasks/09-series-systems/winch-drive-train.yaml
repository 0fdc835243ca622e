kind: system
title:
  en: The drive of a winch
  ru: Привод лебёдки
  uk: Привод лебідки
statement:
  en: >-
    The drive of a winch consists of a motor, a coupling, a gearbox and a chain; the winch stops if any of them fails.
    The table gives their reliabilities over the time between services. Draw the block diagram and find the
    reliability of the drive over that time.
  ru: >-
    Привод лебёдки состоит из двигателя, муфты, редуктора и цепной передачи; отказ любого узла останавливает лебёдку.
    В таблице даны вероятности безотказной работы узлов за период между обслуживаниями. Начертите структурную схему и
    найдите вероятность безотказной работы привода за этот период.
  uk: >-
    Привод лебідки складається з двигуна, муфти, редуктора й ланцюгової передачі; відмова будь-якого вузла зупиняє
    лебідку. У таблиці наведено ймовірності безвідмовної роботи вузлів за період між обслуговуваннями. Накресліть
    структурну схему та знайдіть імовірність безвідмовної роботи привода за цей період.
diagram: solution
labels:
  elements.1: {en: motor, ru: двигатель, uk: двигун}
  elements.2: {en: coupling, ru: муфта, uk: муфта}
  elements.3: {en: gearbox, ru: редуктор, uk: редуктор}
  elements.4: {en: chain, ru: цепная передача, uk: ланцюгова передача}
  reliability:
    en: reliability of the drive
    ru: вероятность безотказной работы привода
    uk: імовірність безвідмовної роботи привода
given:
  structure:
    series: [0.9, 0.92, 0.85, 0.87]
ask: [reliability]
expect: {reliability: 0.612306}
vary: auto
