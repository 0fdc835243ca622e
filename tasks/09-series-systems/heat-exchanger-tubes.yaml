kind: system
title:
  en: The tubes of a heat exchanger
  ru: Трубки теплообменника
  uk: Трубки теплообмінника
statement:
  en: >-
    A heat exchanger has {{ structure.series[0].count | plural("tube", "tubes") }}, and a leak in any one shuts it
    down. Each tube stays tight until the next inspection with probability {{ structure.series[0].reliability }}.
    Find the reliability of the exchanger over that time.
  ru: >-
    Теплообменник содержит {{ structure.series[0].count | plural("трубку", "трубки", "трубок") }}; течь в любой из
    них выводит его из работы. Каждая трубка остаётся герметичной до очередного осмотра с вероятностью
    {{ structure.series[0].reliability }}. Найдите вероятность безотказной работы теплообменника за это время.
  uk: >-
    Теплообмінник містить {{ structure.series[0].count | plural("трубку", "трубки", "трубок") }}; теча в будь-якій
    із них виводить його з роботи. Кожна трубка залишається герметичною до чергового огляду з імовірністю
    {{ structure.series[0].reliability }}. Знайдіть імовірність безвідмовної роботи теплообмінника за цей час.
given:
  structure:
    series:
    - {reliability: 0.998, count: 500}
ask: [reliability]
expect: {reliability: 0.3675113}
vary: auto
