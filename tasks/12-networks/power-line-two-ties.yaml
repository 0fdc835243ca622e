kind: system
title:
  en: A double power line with two ties
  ru: Двухцепная линия с двумя перемычками
  uk: Двоколова лінія з двома перемичками
role: problem
statement:
  en: >-
    A factory is fed by two power lines, made of sections A, C, E and B, D, F. Ties G and H join the lines between the
    sections and carry power both ways. Over a year each section has a reliability of {{ elements.A }} and each tie of
    {{ elements.G }}. The factory has power as long as any path remains. Taking the ties as the pivots, find the
    reliability of its supply.
  ru: >-
    Завод получает питание по двум цепям, состоящим из участков A, C, E и B, D, F. Перемычки G и H соединяют цепи
    на стыках участков и проводят в обе стороны. Вероятность безотказной работы за год у каждого участка равна
    {{ elements.A }}, у каждой перемычки — {{ elements.G }}. Питание сохраняется, пока остаётся хотя бы один путь.
    Взяв перемычки базовыми элементами, найдите вероятность безотказного электроснабжения завода.
  uk: >-
    Завод живиться двома колами, що складаються з ділянок A, C, E та B, D, F. Перемички G і H сполучають кола
    на стиках ділянок і проводять в обидва боки. Імовірність безвідмовної роботи за рік для кожної ділянки становить
    {{ elements.A }}, для кожної перемички — {{ elements.G }}. Живлення зберігається, доки лишається хоча б один шлях.
    Узявши перемички за базові елементи, знайдіть імовірність безвідмовного електропостачання заводу.
labels:
  elements.A: {en: section, ru: участок, uk: ділянка}
  elements.B: {en: section, ru: участок, uk: ділянка}
  elements.C: {en: section, ru: участок, uk: ділянка}
  elements.D: {en: section, ru: участок, uk: ділянка}
  elements.E: {en: section, ru: участок, uk: ділянка}
  elements.F: {en: section, ru: участок, uk: ділянка}
  elements.G: {en: tie, ru: перемычка, uk: перемичка}
  elements.H: {en: tie, ru: перемычка, uk: перемичка}
  reliability:
    en: reliability of the factory’s supply
    ru: вероятность безотказного электроснабжения
    uk: імовірність безвідмовного електропостачання
conclusion:
  en: >-
    Without the ties the reliability would be {{ conditional[3] }}; they reduce the probability of losing power from
    {{ (1 - conditional[3]) | percent | round(1) }} to {{ unreliability | percent | round(1) }}.
  ru: >-
    Без перемычек получилось бы {{ conditional[3] }}: они снижают вероятность потери питания с
    {{ (1 - conditional[3]) | percent | round(1) }} до {{ unreliability | percent | round(1) }}.
  uk: >-
    Без перемичок вийшло б {{ conditional[3] }}: вони знижують імовірність втрати живлення з
    {{ (1 - conditional[3]) | percent | round(1) }} до {{ unreliability | percent | round(1) }}.
given:
  structure:
    links:
      - [in, a, A]
      - [in, b, B]
      - [a, c, C]
      - [b, d, D]
      - [c, out, E]
      - [d, out, F]
      - [a, b, G]
      - [c, d, H]
  elements: {A: 0.9, B: 0.9, C: 0.9, D: 0.9, E: 0.9, F: 0.9, G: 0.8, H: 0.8}
  pivot: [G, H]
ask: [reliability]
expect:
  reliability: 0.963417
vary: auto
