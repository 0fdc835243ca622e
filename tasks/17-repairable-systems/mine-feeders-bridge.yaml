kind: repairable-system
title:
  en: Two feeders with a tie
  ru: Две линии с перемычкой
  uk: Дві лінії з перемичкою
role: problem
statement:
  en: >-
    A mine is supplied through two feeders, each of two sections, with a tie (5) between their midpoints. The supply
    holds as long as any path is whole. The sections and the tie fail and are repaired independently, with the mean
    times in the table. Conditioning on the tie, find the unavailability of the supply, its failure intensity and the
    mean length of an outage.
  ru: >-
    Шахту питают две линии, по два участка в каждой; их середины соединены перемычкой 5. Питание есть, пока цел хотя
    бы один путь. Участки и перемычка отказывают и восстанавливаются независимо; средние времена даны в таблице.
    Разложив схему по перемычке, найдите коэффициент неготовности, параметр потока отказов и среднюю длительность
    перерыва питания.
  uk: >-
    Шахту живлять дві лінії, по дві ділянки в кожній; їхні середини з’єднано перемичкою 5. Живлення є, поки цілий хоча
    б один шлях. Ділянки й перемичка відмовляють і відновлюються незалежно; середні часи наведено в таблиці. Розклавши
    схему за перемичкою, знайдіть коефіцієнт неготовності, параметр потоку відмов і середню тривалість перерви
    живлення.
labels:
  elements.1:
    en: section
    ru: участок
    uk: ділянка
  elements.2:
    en: section
    ru: участок
    uk: ділянка
  elements.3:
    en: section
    ru: участок
    uk: ділянка
  elements.4:
    en: section
    ru: участок
    uk: ділянка
  elements.5:
    en: tie
    ru: перемычка
    uk: перемичка
  unavailability:
    en: unavailability of the supply
    ru: коэффициент неготовности схемы
    uk: коефіцієнт неготовності схеми
  frequency:
    en: failure intensity of the supply
    ru: параметр потока отказов схемы
    uk: параметр потоку відмов схеми
  mttr:
    en: mean length of an outage
    ru: средняя длительность перерыва питания
    uk: середня тривалість перерви живлення
conclusion:
  en: >-
    The mine is without power for {{ unavailability | percent | round(3) }} of the time. An outage lasts {{ mttr }} on
    average, about half the repair time of a section: nearly always two sections are out, and mending either one
    restores the supply.
  ru: >-
    Шахта остаётся без питания {{ unavailability | percent | round(3) }} времени. Перерыв длится в среднем {{ mttr }},
    примерно половину ремонта участка: почти всегда его вызывает отказ двух участков, и достаточно восстановить любой
    из них.
  uk: >-
    Шахта залишається без живлення {{ unavailability | percent | round(3) }} часу. Перерва триває в середньому
    {{ mttr }}, приблизно половину ремонту ділянки: майже завжди її спричиняє відмова двох ділянок, і досить відновити
    будь-яку з них.
given:
  structure:
    links:
      - [in, u, 1]
      - [in, v, 2]
      - [u, out, 3]
      - [v, out, 4]
      - [u, v, 5]
  elements:
    1: {mtbf: 2400, mttr: 24}
    2: {mtbf: 2400, mttr: 24}
    3: {mtbf: 2400, mttr: 24}
    4: {mtbf: 2400, mttr: 24}
    5: {mtbf: 1500, mttr: 30}
ask: [unavailability, frequency, mttr]
expect:
  unavailability: 0.0001998182
  frequency: 0.00001677319
  mttr: 11.91295
vary: auto
