kind: system
title:
  en: A bottling line
  ru: Линия розлива
  uk: Лінія розливу
statement:
  en: >-
    A bottling line stops when any of its machines does. The machines’ lives are exponentially distributed, with the
    MTTFs shown in the table. Find the MTTF of the line.
  ru: >-
    Линия розлива останавливается при отказе любой из машин. Наработки машин до отказа распределены экспоненциально;
    средние значения даны в таблице. Найдите среднюю наработку линии до отказа.
  uk: >-
    Лінія розливу зупиняється в разі відмови будь-якої з машин. Наробітки машин до відмови мають експоненційний
    розподіл; середні значення наведено в таблиці. Знайдіть середній наробіток лінії до відмови.
labels:
  elements.1: {en: bottle washer, ru: моечная машина, uk: мийна машина}
  elements.2: {en: filler, ru: разливочная машина, uk: розливна машина}
  elements.3: {en: capper, ru: укупорочная машина, uk: закупорювальна машина}
  elements.4: {en: labeller, ru: этикетировочная машина, uk: етикетувальна машина}
  elements.5: {en: packer, ru: упаковочная машина, uk: пакувальна машина}
  mean_life: {en: MTTF of the line, ru: средняя наработка линии до отказа, uk: середній наробіток лінії до відмови}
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
