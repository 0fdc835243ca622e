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
    {{ pairs[1] }}, a leak and a crack with {{ pairs[2] }}, and all three with {{ triple }}. Each figure counts a
    section whatever other defects it has. Find the probability that a section has at least one defect, and the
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
