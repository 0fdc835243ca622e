kind: system
title:
  en: Fans and feed pumps of a boiler house
  ru: Вентиляторы и питательные насосы котельной
  uk: Вентилятори й живильні насоси котельні
role: example
statement:
  en: >-
    A boiler house needs both air and water. Any fan of the first group gives enough air, and any pump of the second
    gives enough water; all the machines run at once. The table gives their reliabilities over the heating season.
    Find the reliability of the boiler house.
  ru: >-
    Котельной нужны и воздух, и вода. Для подачи воздуха достаточно любого вентилятора первой группы, для подачи воды
    — любого насоса второй; все машины работают одновременно. Вероятности их безотказной работы за отопительный сезон
    даны в таблице. Найдите вероятность безотказной работы котельной.
  uk: >-
    Котельні потрібні і повітря, і вода. Для подавання повітря досить будь-якого вентилятора першої групи, для
    подавання води — будь-якого насоса другої; усі машини працюють одночасно. Імовірності їхньої безвідмовної роботи за
    опалювальний сезон наведено в таблиці. Знайдіть імовірність безвідмовної роботи котельні.
labels:
  elements.1: {en: fan, ru: вентилятор, uk: вентилятор}
  elements.2: {en: fan, ru: вентилятор, uk: вентилятор}
  elements.3: {en: fan, ru: вентилятор, uk: вентилятор}
  elements.4: {en: pump, ru: насос, uk: насос}
  elements.5: {en: pump, ru: насос, uk: насос}
  elements.6: {en: pump, ru: насос, uk: насос}
  elements.I: {en: fans, ru: вентиляторы, uk: вентилятори}
  elements.II: {en: pumps, ru: насосы, uk: насоси}
  reliability:
    en: reliability of the boiler house
    ru: вероятность безотказной работы котельной
    uk: імовірність безвідмовної роботи котельні
conclusion:
  en: >-
    No single machine has a reliability above {{ structure.series[1].parallel | max }}, yet the boiler house stops in
    only about {{ unreliability | percent | round }} of seasons.
  ru: >-
    Ни у одной машины вероятность безотказной работы не выше {{ structure.series[1].parallel | max }}, а котельная
    остановится лишь примерно в {{ unreliability | percent | round }} сезонов.
  uk: >-
    Жодна машина не має ймовірності безвідмовної роботи понад {{ structure.series[1].parallel | max }}, а котельня
    зупиниться лише приблизно у {{ unreliability | percent | round }} сезонів.
given:
  structure: {series: [{parallel: [0.77, 0.86, 0.69]}, {parallel: [0.75, 0.88, 0.69]}]}
ask: [reliability]
expect:
  reliability: 0.9808108
  unreliability: 0.01918917
