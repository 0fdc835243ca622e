kind: events
title:
  en: Defects in an old water main
  ru: Дефекты старого водовода
  uk: Дефекти старого водогону
role: problem
statement:
  en: >-
    A section of an old water main has corrosion (event $A$) with probability {{ probabilities[0] }}, a leaking
    joint ($B$) with probability {{ probabilities[1] }} and a crack ($C$) with probability {{ probabilities[2] }}.
    Defects also occur together: corrosion and a leak with probability {{ pairs[0] }}, corrosion and a crack with
    {{ pairs[1] }}, a leak and a crack with {{ pairs[2] }}, and all three with {{ triple }}. Each figure includes
    sections that have other defects as well. Find the probability that a section has at least one defect, and the
    probability that it has none.
  ru: >-
    На участке старого водовода коррозия (событие $A$) встречается с вероятностью {{ probabilities[0] }}, течь стыка
    ($B$) — с вероятностью {{ probabilities[1] }}, трещина ($C$) — с вероятностью {{ probabilities[2] }}.
    Вероятности сочетаний таковы: коррозия и течь — {{ pairs[0] }}; коррозия и трещина — {{ pairs[1] }}; течь и
    трещина — {{ pairs[2] }}; все три дефекта — {{ triple }}. В каждом случае наличие других дефектов не
    исключается. Найдите вероятность того, что на участке есть хотя бы один дефект, и вероятность того, что дефектов
    нет.
  uk: >-
    На ділянці старого водогону корозія (подія $A$) трапляється з імовірністю {{ probabilities[0] }}, протікання
    стику ($B$) — з імовірністю {{ probabilities[1] }}, тріщина ($C$) — з імовірністю {{ probabilities[2] }}.
    Імовірності поєднань такі: корозія і протікання — {{ pairs[0] }}; корозія і тріщина — {{ pairs[1] }}; протікання
    і тріщина — {{ pairs[2] }}; усі три дефекти — {{ triple }}. У кожному разі можуть бути й інші дефекти. Знайдіть
    імовірність того, що на ділянці є хоча б один дефект, та ймовірність того, що дефектів немає.
labels:
  events[0]: {en: corrosion, ru: коррозия, uk: корозія}
  events[1]: {en: a leaking joint, ru: течь стыка, uk: протікання стику}
  events[2]: {en: a crack, ru: трещина, uk: тріщина}
  pairs[0]: {en: corrosion and a leak, ru: коррозия и течь, uk: корозія і протікання}
  pairs[1]: {en: corrosion and a crack, ru: коррозия и трещина, uk: корозія і тріщина}
  pairs[2]: {en: a leak and a crack, ru: течь и трещина, uk: протікання і тріщина}
  triple: {en: all three defects, ru: все три дефекта, uk: усі три дефекти}
  any:
    en: probability of at least one defect
    ru: вероятность хотя бы одного дефекта
    uk: імовірність хоча б одного дефекту
  none:
    en: probability that the section is sound
    ru: вероятность отсутствия дефектов
    uk: імовірність відсутності дефектів
note:
  en: >-
    Simply adding the three probabilities would give {{ probabilities | sum }}. That is too much, because a section
    with several defects is counted more than once.
  ru: >-
    Простое сложение трёх вероятностей дало бы {{ probabilities | sum }}. Это завышенное значение: участок с
    несколькими дефектами учитывался бы несколько раз.
  uk: >-
    Просте додавання трьох імовірностей дало б {{ probabilities | sum }}. Це завищене значення: ділянку з кількома
    дефектами було б враховано кілька разів.
given:
  probabilities: [0.3, 0.2, 0.1]
  relation: joint
  pairs: [0.08, 0.04, 0.03]
  triple: 0.01
ask: [any, none]
expect:
  any: 0.4600
  none: 0.5400
vary: auto
