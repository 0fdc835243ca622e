kind: system
title:
  en: A bottling line
  ru: Линия розлива
  uk: Лінія розливу
statement:
  en: >-
    A bottling line stops when any of its machines does. The machines’ lives are exponential, with the means shown
    in the table. Find the mean time to failure of the line.
  ru: >-
    Линия розлива останавливается при отказе любой из машин. Наработки машин до отказа распределены экспоненциально;
    средние значения даны в таблице. Найдите среднюю наработку линии до отказа.
  uk: >-
    Лінія розливу зупиняється в разі відмови будь-якої з машин. Наробітки машин до відмови розподілені
    експоненційно; середні значення наведено в таблиці. Знайдіть середній наробіток лінії до відмови.
given:
  structure:
    series:
    - {mean: 104}
    - {mean: 200}
    - {mean: 185}
    - {mean: 350}
    - {mean: 620}
ask: [mean_life]
expect: {mean_life: 40.8316}
vary: auto
