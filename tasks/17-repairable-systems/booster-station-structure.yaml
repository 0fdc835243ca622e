kind: repairable-system
title:
  en: A booster station
  ru: Повысительная насосная станция
  uk: Підвищувальна насосна станція
role: example
statement:
  en: >-
    A booster station has two pumps (1 and 2), either of which is enough, and a pressure regulator (3). The elements
    fail and are repaired independently; the table gives their mean times. Find the station’s availability, failure
    intensity, MTBF and MTTR. What should be improved first?
  ru: >-
    На повысительной станции работают насосы 1 и 2, любого из которых достаточно, и регулятор давления 3. Элементы
    отказывают и восстанавливаются независимо; средние времена даны в таблице. Найдите коэффициент готовности станции,
    параметр потока отказов, среднюю наработку на отказ и среднее время восстановления. Что следует улучшить в первую
    очередь?
  uk: >-
    На підвищувальній станції працюють насоси 1 і 2, будь-якого з яких досить, і регулятор тиску 3. Елементи
    відмовляють і відновлюються незалежно; середні часи наведено в таблиці. Знайдіть коефіцієнт готовності станції,
    параметр потоку відмов, середній наробіток між відмовами й середній час відновлення. Що слід поліпшити насамперед?
labels:
  elements.1:
    en: new pump
    ru: новый насос
    uk: новий насос
  elements.2:
    en: old pump
    ru: старый насос
    uk: старий насос
  elements.3:
    en: regulator
    ru: регулятор
    uk: регулятор
  availability:
    en: availability of the station
    ru: коэффициент готовности станции
    uk: коефіцієнт готовності станції
  frequency:
    en: failure intensity of the station
    ru: параметр потока отказов станции
    uk: параметр потоку відмов станції
  mtbf:
    en: MTBF of the station
    ru: средняя наработка станции на отказ
    uk: середній наробіток станції між відмовами
  mttr:
    en: MTTR of the station
    ru: среднее время восстановления станции
    uk: середній час відновлення станції
conclusion:
  en: >-
    The station is down for {{ (1 - availability) | percent | round(1) }} of the time. The regulator is its best
    element, but it has no spare and is down for 0.5% of the time, against 0.2% for the pair of pumps. It is the one
    to improve first.
  ru: >-
    Станция простаивает {{ (1 - availability) | percent | round(1) }} времени. Регулятор — самый надёжный её элемент,
    но он не зарезервирован и простаивает 0,5 % времени, а пара насосов — лишь 0,2 %. Начинать нужно с него.
  uk: >-
    Станція простоює {{ (1 - availability) | percent | round(1) }} часу. Регулятор — найнадійніший її елемент, але він
    не має резерву й простоює 0,5 % часу, а пара насосів — лише 0,2 %. Починати треба з нього.
given:
  structure: {series: [{parallel: [1, 2]}, 3]}
  elements:
    1: {mtbf: 480, mttr: 20}
    2: {mtbf: 285, mttr: 15}
    3: {mtbf: 1990, mttr: 10}
ask: [availability, frequency, mtbf, mttr]
expect:
  availability: 0.99301
  frequency: 0.0007311667
  mtbf: 1358.117
  mttr: 9.560064
