kind: system
title:
  en: The drive of a winch
  ru: Привод лебёдки
  uk: Привод лебідки
statement:
  en: >-
    A winch is driven through a motor, a coupling, a gearbox and a chain, and needs them all. The table gives their
    reliabilities over the time between services. Find the reliability of the drive over that time.
  ru: >-
    Привод лебёдки состоит из двигателя, муфты, редуктора и цепной передачи; отказ любого узла останавливает
    лебёдку. В таблице даны вероятности безотказной работы узлов за период между обслуживаниями. Найдите вероятность
    безотказной работы привода за этот период.
  uk: >-
    Привод лебідки складається з двигуна, муфти, редуктора й ланцюгової передачі; відмова будь-якого вузла зупиняє
    лебідку. У таблиці наведено ймовірності безвідмовної роботи вузлів за період між обслуговуваннями. Знайдіть
    імовірність безвідмовної роботи привода за цей період.
given:
  structure:
    series: [0.9, 0.92, 0.85, 0.87]
ask: [reliability]
expect: {reliability: 0.612306}
vary: auto
