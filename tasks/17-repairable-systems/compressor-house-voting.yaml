kind: repairable-system
title:
  en: A compressor house
  ru: Компрессорная станция
  uk: Компресорна станція
role: problem
statement:
  en: >-
    A workshop needs any two of its three identical running compressors, and the air dryer that follows them. All the
    machines fail and are repaired independently. The table gives the data; the dryer’s MTBF must be estimated from
    its record of failures. Find the availability of the air supply, its failure intensity, MTBF and MTTR.
  ru: >-
    Цеху нужны любые два из трёх одинаковых работающих компрессоров и стоящий за ними осушитель воздуха. Все машины
    отказывают и восстанавливаются независимо. Данные приведены в таблице; наработку осушителя на отказ нужно оценить
    по числу его отказов. Найдите коэффициент готовности компрессорной станции, параметр потока отказов, среднюю
    наработку на отказ и среднее время восстановления.
  uk: >-
    Цехові потрібні будь-які два з трьох однакових увімкнених компресорів і встановлений за ними осушувач повітря. Усі
    машини відмовляють і відновлюються незалежно. Дані наведено в таблиці; наробіток осушувача між відмовами треба
    оцінити за кількістю його відмов. Знайдіть коефіцієнт готовності компресорної станції, параметр потоку відмов,
    середній наробіток між відмовами й середній час відновлення.
labels:
  elements.1:
    en: compressor
    ru: компрессор
    uk: компресор
  elements.2:
    en: dryer
    ru: осушитель
    uk: осушувач
  availability:
    en: availability of the air supply
    ru: коэффициент готовности станции
    uk: коефіцієнт готовності станції
  frequency:
    en: failure intensity of the air supply
    ru: параметр потока отказов станции
    uk: параметр потоку відмов станції
  mtbf:
    en: MTBF of the air supply
    ru: средняя наработка станции на отказ
    uk: середній наробіток станції між відмовами
  mttr:
    en: MTTR of the air supply
    ru: среднее время восстановления станции
    uk: середній час відновлення станції
conclusion:
  en: >-
    The workshop loses its air after every {{ mtbf }} of operation on average, for {{ mttr }} each time. That is {{ (1
    - availability) | percent | round(2) }} of the time.
  ru: >-
    Цех остаётся без воздуха в среднем через каждые {{ mtbf }} работы, всякий раз на {{ mttr }}. Это {{ (1 -
    availability) | percent | round(2) }} времени.
  uk: >-
    Цех залишається без повітря в середньому через кожні {{ mtbf }} роботи, щоразу на {{ mttr }}. Це {{ (1 -
    availability) | percent | round(2) }} часу.
given:
  structure:
    series:
      - {vote: [{mtbf: 600, mttr: 25, count: 3}], need: 2}
      - {failures: 3, time: 12000, mttr: 10}
ask: [availability, frequency, mtbf, mttr]
expect:
  availability: 0.9928459
  frequency: 0.0006159322
  mtbf: 1611.94
  mttr: 11.6151
vary: auto
