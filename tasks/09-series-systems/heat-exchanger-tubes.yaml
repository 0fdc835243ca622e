kind: system
title:
  en: The tubes of a heat exchanger
  ru: Трубки теплообменника
  uk: Трубки теплообмінника
statement:
  en: >-
    A heat exchanger has {{ structure.series[0].count | plural("tube", "tubes") }}, and a leak in any one shuts it
    down. Each tube stays leak-tight until the next inspection with probability {{ structure.series[0].reliability }}.
    Find the reliability of the exchanger over that time.
  ru: >-
    Теплообменник содержит {{ structure.series[0].count | plural("трубку", "трубки", "трубок") }}; течь в любой из них
    выводит его из работы. Каждая трубка остаётся герметичной до очередного осмотра с вероятностью
    {{ structure.series[0].reliability }}. Найдите вероятность безотказной работы теплообменника за это время.
  uk: >-
    Теплообмінник містить {{ structure.series[0].count | plural("трубку", "трубки", "трубок") }}; теча в будь-якій із
    них виводить його з роботи. Кожна трубка залишається герметичною до чергового огляду з імовірністю
    {{ structure.series[0].reliability }}. Знайдіть імовірність безвідмовної роботи теплообмінника за цей час.
labels:
  elements.1: {en: tube, ru: трубка, uk: трубка}
  "structure.series[0].reliability":
    en: probability that a tube stays leak-tight
    ru: вероятность того, что трубка останется герметичной
    uk: імовірність того, що трубка залишиться герметичною
  "structure.series[0].count": {en: number of tubes, ru: число трубок, uk: кількість трубок}
  reliability:
    en: reliability of the heat exchanger
    ru: вероятность безотказной работы теплообменника
    uk: імовірність безвідмовної роботи теплообмінника
conclusion:
  en: >-
    The chance that a given tube leaks is only {{ (1 - structure.series[0].reliability) | percent }}, but the chance
    of a leak somewhere in the exchanger is about {{ unreliability | percent | round }}.
  ru: >-
    Вероятность течи в отдельной трубке — всего {{ (1 - structure.series[0].reliability) | percent }}, но хотя бы в
    одной из них — около {{ unreliability | percent | round }}.
  uk: >-
    Імовірність течі в окремій трубці — лише {{ (1 - structure.series[0].reliability) | percent }}, але хоча б в одній
    із них — близько {{ unreliability | percent | round }}.
given:
  structure:
    series:
    - {reliability: 0.998, count: 500}
ask: [reliability]
expect: {reliability: 0.3675113}
vary: auto
