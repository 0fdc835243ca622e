kind: fault-tree
title:
  en: One sensor for control and protection
  ru: Один датчик для регулятора и защиты
  uk: Один датчик для регулятора й захисту
role: example
statement:
  en: >-
    A boiler overheats if, when the load is shed, the controller does not turn the gas down and the trip does not shut
    it off. Both read the same temperature sensor. The tree shows the causes, and the table their probabilities. Find
    the minimal cut sets and the probability of overheating. Compare it with the rare-event sum and with what
    gate-by-gate arithmetic gives.
  ru: >-
    Котёл перегревается, если при сбросе нагрузки регулятор не убавил подачу газа, а защита её не перекрыла. Оба
    получают сигнал от одного датчика температуры. Причины перегрева показаны на дереве, их вероятности даны в
    таблице. Найдите минимальные сечения и вероятность перегрева. Сравните её с приближением редких событий и с
    результатом поэлементного расчёта.
  uk: >-
    Котел перегрівається, якщо після скидання навантаження регулятор не зменшив подачу газу, а захист її не перекрив.
    Обидва отримують сигнал від одного датчика температури. Причини перегріву показано на дереві, їхні ймовірності
    наведено в таблиці. Знайдіть мінімальні перерізи та ймовірність перегріву. Порівняйте її з наближенням рідкісних
    подій і з результатом поелементного розрахунку.
labels:
  top: {en: boiler overheats, ru: перегрев котла, uk: перегрів котла}
  gates.G1: {en: gas not turned down, ru: подача не убавлена, uk: подачу не зменшено}
  gates.G2: {en: gas not shut off, ru: газ не перекрыт, uk: газ не перекрито}
  events.S: {en: sensor fails, ru: отказ датчика, uk: відмова датчика}
  events.A: {en: controller fails, ru: отказ регулятора, uk: відмова регулятора}
  events.B: {en: trip relay fails, ru: отказ реле защиты, uk: відмова реле захисту}
  events.C: {en: shut-off valve sticks, ru: заело клапан, uk: заклинило клапан}
  probability: {en: probability of overheating, ru: вероятность перегрева, uk: імовірність перегріву}
conclusion:
  en: >-
    The sensor alone defeats both control and protection, so overheating is
    {{ (probability / gate_by_gate) | round(1) }} times as probable as gate-by-gate arithmetic suggests. That lower
    figure would be right if the trip had a sensor of its own. The rare-event sum errs only slightly, and on the safe
    side.
  ru: >-
    Отказ одного датчика выводит из строя и регулятор, и защиту, поэтому перегрев в
    {{ (probability / gate_by_gate) | round(1) }} раза вероятнее, чем обещает поэлементный расчёт. Тот был бы верен,
    будь у защиты собственный датчик. Приближение редких событий ошибается мало, причём в безопасную сторону.
  uk: >-
    Відмова одного датчика виводить із ладу і регулятор, і захист, тому перегрів у
    {{ (probability / gate_by_gate) | round(1) }} раза ймовірніший, ніж обіцяє поелементний розрахунок. Той був би
    правильним, якби захист мав власний датчик. Наближення рідкісних подій помиляється мало, до того ж у безпечний
    бік.
given:
  top:
    and:
      - or: [A, S]
      - or: [B, C, S]
  events: {A: 0.05, B: 0.01, C: 0.03, S: 0.008}
ask: [cut_sets, probability, gate_by_gate, rare_event]
expect:
  probability: 0.00996912
  cut_sets: [[S], [A, B], [A, C]]
  rare_event: 0.01
  gate_by_gate: 0.002729226
