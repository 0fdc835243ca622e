kind: fault-tree
title: {en: Cut sets that overlap, ru: Пересекающиеся сечения, uk: "Перерізи, що перетинаються"}
role: problem
statement:
  en: >-
    A workshop has two switchboards and can run on either. The first is fed by line A, with a generator C as its
    backup; the second by line B, with the same generator as its backup. Each board may also fail itself. The table
    gives the probabilities of failure during a storm. Find the minimal cut sets, the probability that both boards are
    dead, exactly and by the rare-event approximation, and the Fussell–Vesely importance of the generator.
  ru: >-
    У цеха два распределительных щита, и работать он может от любого. Первый щит питается от линии A, второй — от
    линии B; резервом для обоих служит генератор C. Каждый щит может отказать и сам. Вероятности отказов во время бури
    даны в таблице. Найдите минимальные сечения, вероятность обесточивания обоих щитов (точно и в приближении редких
    событий) и значимость генератора по Фасселу — Весели.
  uk: >-
    Цех має два розподільні щити й може працювати від будь-якого. Перший щит живиться від лінії A, другий — від лінії
    B; резервом для обох є генератор C. Кожен щит може відмовити й сам. Імовірності відмов під час бурі наведено в
    таблиці. Знайдіть мінімальні перерізи, ймовірність знеструмлення обох щитів (точно та в наближенні рідкісних
    подій) і значущість генератора за Фасселом — Веселі.
labels:
  top: {en: both boards dead, ru: цех обесточен, uk: цех знеструмлено}
  gates.G1: {en: board 1 dead, ru: щит 1 обесточен, uk: щит 1 знеструмлено}
  gates.G2: {en: board 2 dead, ru: щит 2 обесточен, uk: щит 2 знеструмлено}
  gates.G3: {en: no feed to board 1, ru: нет питания щита 1, uk: немає живлення щита 1}
  gates.G4: {en: no feed to board 2, ru: нет питания щита 2, uk: немає живлення щита 2}
  events.A: {en: line A fails, ru: отказ линии A, uk: відмова лінії A}
  events.B: {en: line B fails, ru: отказ линии B, uk: відмова лінії B}
  events.C: {en: generator fails, ru: отказ генератора, uk: відмова генератора}
  events.D: {en: board 1 fails, ru: отказ щита 1, uk: відмова щита 1}
  events.E: {en: board 2 fails, ru: отказ щита 2, uk: відмова щита 2}
  probability:
    en: probability that both boards are dead
    ru: вероятность обесточивания цеха
    uk: імовірність знеструмлення цеху
conclusion:
  en: >-
    No single failure stops the workshop. Still, the generator is in three of the four minimal cut sets, and at least
    one of these has occurred in {{ fussell_vesely.C | percent | round }} of blackouts.
  ru: >-
    Ни один отказ в одиночку цех не останавливает. Однако генератор входит в три минимальных сечения из четырёх, и на
    них приходится {{ fussell_vesely.C | percent | round }} случаев обесточивания.
  uk: >-
    Жодна поодинока відмова цеху не зупиняє. Проте генератор входить до трьох мінімальних перерізів із чотирьох, і на
    них припадає {{ fussell_vesely.C | percent | round }} випадків знеструмлення.
given:
  top:
    and:
      - or: [D, {and: [A, C]}]
      - or: [E, {and: [B, C]}]
  events: {A: 0.2, B: 0.25, C: 0.08, D: 0.03, E: 0.04}
ask: [cut_sets, probability, rare_event, fussell_vesely.C]
expect:
  probability: 0.0061216
  cut_sets: [[D, E], [A, B, C], [A, C, E], [B, C, D]]
  rare_event: 0.00644
  fussell_vesely.C: 0.8102457
vary: auto
