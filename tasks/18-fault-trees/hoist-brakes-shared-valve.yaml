kind: fault-tree
title: {en: Two brakes with parts in common, ru: Два тормоза с общими узлами, uk: Двоє гальм зі спільними вузлами}
role: problem
statement:
  en: >-
    A mine hoist fails to stop if neither of its two brakes holds. A brake does not hold if its own shoes are worn, if
    the shared release valve sticks, or if no stop signal comes, which takes the failure of both limit switches. The
    table gives the probabilities per demand. Find the minimal cut sets and the exact probability that the hoist fails
    to stop. What does gate-by-gate arithmetic give, and can it be trusted here?
  ru: >-
    Шахтная подъёмная машина не остановится, если не удержит ни один из двух тормозов. Тормоз не держит, если изношены
    его колодки, если заело общий сливной клапан или если нет сигнала на остановку, то есть отказали оба концевых
    выключателя. Вероятности событий на одно торможение даны в таблице. Найдите минимальные сечения и точную
    вероятность отказа торможения. Что даёт поэлементный расчёт и можно ли ему здесь верить?
  uk: >-
    Шахтна підіймальна машина не зупиниться, якщо не втримає жодне з двох гальм. Гальмо не тримає, якщо зношені його
    колодки, якщо заклинило спільний зливний клапан або якщо немає сигналу на зупинку, тобто відмовили обидва кінцеві
    вимикачі. Імовірності подій на одне гальмування наведено в таблиці. Знайдіть мінімальні перерізи й точну
    ймовірність відмови гальмування. Що дає поелементний розрахунок і чи можна йому тут вірити?
labels:
  top: {en: hoist fails to stop, ru: отказ торможения, uk: відмова гальмування}
  gates.G1: {en: brake 1 fails, ru: тормоз 1 не держит, uk: гальмо 1 не тримає}
  gates.G2: {en: brake 2 fails, ru: тормоз 2 не держит, uk: гальмо 2 не тримає}
  gates.G3: {en: no stop signal, ru: нет сигнала, uk: немає сигналу}
  events.A: {en: shoes 1 worn, ru: износ колодок 1, uk: знос колодок 1}
  events.B: {en: shoes 2 worn, ru: износ колодок 2, uk: знос колодок 2}
  events.C: {en: switch 1 fails, ru: отказ выключателя 1, uk: відмова вимикача 1}
  events.D: {en: switch 2 fails, ru: отказ выключателя 2, uk: відмова вимикача 2}
  events.V: {en: valve sticks, ru: заело клапан, uk: заклинило клапан}
  probability:
    en: probability that the hoist fails to stop
    ru: вероятность отказа торможения
    uk: імовірність відмови гальмування
conclusion:
  en: >-
    Gate-by-gate arithmetic cannot be trusted: it gives only {{ (gate_by_gate / probability) | percent | round }} of
    the true probability, as if each brake had its own valve and switches.
  ru: >-
    Поэлементному расчёту верить нельзя: он даёт лишь {{ (gate_by_gate / probability) | percent | round }} истинной
    вероятности, как если бы у каждого тормоза были свои клапан и выключатели.
  uk: >-
    Поелементному розрахунку вірити не можна: він дає лише {{ (gate_by_gate / probability) | percent | round }} від
    справжньої ймовірності, наче кожне гальмо має власні клапан і вимикачі.
given:
  top:
    and:
      - or: [A, V, {and: [C, D]}]
      - or: [B, V, {and: [C, D]}]
  events: {A: 0.006, B: 0.009, C: 0.02, D: 0.015, V: 0.0004}
ask: [cut_sets, probability, gate_by_gate]
expect:
  probability: 0.0007538422
  cut_sets: [[V], [A, B], [C, D]]
  gate_by_gate: 6.490512e-05
vary: auto
