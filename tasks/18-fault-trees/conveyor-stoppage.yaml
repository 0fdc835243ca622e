kind: fault-tree
title: {en: A conveyor stops, ru: Остановка конвейера, uk: Зупинка конвеєра}
role: problem
statement:
  en: >-
    A conveyor stops if its belt breaks, if its gearbox fails, or if both of its motors fail. The table gives the
    reliability of each part over a month, and the parts fail independently. Find the probability of a stoppage,
    exactly and by the rare-event approximation.
  ru: >-
    Конвейер останавливается при обрыве ленты, при отказе редуктора или при отказе обоих двигателей. В таблице даны
    вероятности безотказной работы этих узлов за месяц; отказывают они независимо. Найдите вероятность остановки точно
    и в приближении редких событий.
  uk: >-
    Конвеєр зупиняється через обрив стрічки, відмову редуктора або відмову обох двигунів. У таблиці наведено
    ймовірності безвідмовної роботи цих вузлів за місяць; відмовляють вони незалежно. Знайдіть імовірність зупинки
    точно та в наближенні рідкісних подій.
labels:
  top: {en: conveyor stops, ru: остановка конвейера, uk: зупинка конвеєра}
  gates.G1: {en: no drive, ru: нет привода, uk: немає приводу}
  events.A: {en: belt breaks, ru: обрыв ленты, uk: обрив стрічки}
  events.B: {en: gearbox fails, ru: отказ редуктора, uk: відмова редуктора}
  events.C: {en: motor 1 fails, ru: отказ двигателя 1, uk: відмова двигуна 1}
  events.D: {en: motor 2 fails, ru: отказ двигателя 2, uk: відмова двигуна 2}
  probability: {en: probability of a stoppage, ru: вероятность остановки, uk: імовірність зупинки}
conclusion:
  en: >-
    The conveyor stops within a month with probability {{ probability }}. The rare-event sum is a little higher,
    because it counts coinciding failures more than once.
  ru: >-
    Конвейер остановится в течение месяца с вероятностью {{ probability }}. Приближённое значение немного больше,
    потому что совпавшие отказы учтены в нём не по одному разу.
  uk: >-
    Конвеєр зупиниться протягом місяця з імовірністю {{ probability }}. Наближене значення трохи більше, бо відмови,
    що збіглися, враховано в ньому більш ніж один раз.
given:
  top:
    or: [A, B, {and: [C, D]}]
  events:
    A: {reliability: 0.93}
    B: {reliability: 0.96}
    C: {reliability: 0.85}
    D: {reliability: 0.8}
ask: [probability, rare_event]
expect:
  probability: 0.133984
  rare_event: 0.14
vary: auto
