kind: sizing
title:
  en: How many bilge pumps
  ru: Сколько нужно трюмных насосов
  uk: Скільки потрібно трюмних насосів
role: problem
statement:
  en: >-
    A bilge pump has a reliability of {{ structure.parallel[0].reliability }} over a voyage. Identical pumps run in
    parallel, and any one of them can keep the hold dry. Together they must be at least as reliable as the drainage system they
    replace, whose reliability was {{ target }}. How many pumps are needed, including the primary one? What
    reliability do they give?
  ru: >-
    Вероятность безотказной работы трюмного насоса за рейс равна {{ structure.parallel[0].reliability }}. Одинаковые
    насосы работают параллельно, и для осушения трюма достаточно любого из них. Вместе они должны быть не хуже прежней
    осушительной системы, у которой такая вероятность составляла {{ target }}. Сколько нужно насосов вместе с
    основным? Какой при этом будет вероятность безотказной работы?
  uk: >-
    Імовірність безвідмовної роботи трюмного насоса за рейс дорівнює {{ structure.parallel[0].reliability }}. Однакові
    насоси працюють паралельно, і для осушення трюму досить будь-якого з них. Разом вони мають бути не гіршими за попередню
    осушувальну систему, для якої така ймовірність становила {{ target }}. Скільки потрібно насосів разом з основним?
    Якою тоді буде ймовірність безвідмовної роботи?
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  structure.parallel[0].reliability:
    en: reliability of one pump
    ru: вероятность безотказной работы одного насоса
    uk: імовірність безвідмовної роботи одного насоса
  x: {en: smallest number of pumps, ru: наименьшее число насосов, uk: найменша кількість насосів}
  reliability:
    en: reliability of the pumps together
    ru: вероятность безотказной работы группы насосов
    uk: імовірність безвідмовної роботи групи насосів
conclusion:
  en: >-
    The primary pump needs {{ (x - 1) | plural("spare", "spares") }}.
  ru: >-
    К основному насосу нужно добавить {{ (x - 1) | plural("резервный", "резервных", "резервных") }}.
  uk: >-
    До основного насоса треба додати {{ (x - 1) | plural("резервний", "резервні", "резервних") }}.
given:
  structure: {parallel: [{reliability: 0.9, count: x}]}
  target: 0.99
ask: [x, reliability]
expect:
  x: 2
  reliability: 0.99
vary: auto
