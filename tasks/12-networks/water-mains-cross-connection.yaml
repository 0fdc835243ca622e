kind: system
title:
  en: Water mains with a cross-connection
  ru: Водоводы с перемычкой
  uk: Водогони з перемичкою
role: problem
statement:
  en: >-
    A town gets its water through two mains, one made of sections A and C and the other of sections B and D. Halfway
    along they are joined by a cross-connection E, in which water can flow either way; a burst section is shut off.
    The probabilities that A, B, C, D and E last the winter are {{ elements.A }}, {{ elements.B }},
    {{ elements.C }}, {{ elements.D }} and {{ elements.E }}. Find the reliability of the supply and its probability
    of failure.
  ru: >-
    Вода поступает в город по двум водоводам: один состоит из участков A и C, другой — из участков B и D. Посередине
    их соединяет перемычка E, по которой вода может идти в обе стороны; повреждённый участок перекрывают.
    Вероятности безотказной работы участков A, B, C, D и перемычки E за зиму равны {{ elements.A }}; {{ elements.B }};
    {{ elements.C }}; {{ elements.D }} и {{ elements.E }}. Найдите вероятности безотказной работы и отказа системы
    водоснабжения.
  uk: >-
    Вода надходить до міста двома водогонами: один складається з ділянок A і C, другий — з ділянок B і D. Посередині
    їх сполучає перемичка E, якою вода може текти в обидва боки; пошкоджену ділянку перекривають. Імовірності
    безвідмовної роботи ділянок A, B, C, D та перемички E за зиму становлять {{ elements.A }}; {{ elements.B }};
    {{ elements.C }}; {{ elements.D }} і {{ elements.E }}. Знайдіть імовірності безвідмовної роботи та відмови
    системи водопостачання.
labels:
  elements.A: {en: section, ru: участок, uk: ділянка}
  elements.B: {en: section, ru: участок, uk: ділянка}
  elements.C: {en: section, ru: участок, uk: ділянка}
  elements.D: {en: section, ru: участок, uk: ділянка}
  elements.E: {en: cross-connection, ru: перемычка, uk: перемичка}
  reliability:
    en: reliability of the water supply
    ru: вероятность безотказной работы системы водоснабжения
    uk: імовірність безвідмовної роботи системи водопостачання
  unreliability:
    en: probability of failure of the water supply
    ru: вероятность отказа системы водоснабжения
    uk: імовірність відмови системи водопостачання
given:
  structure:
    links:
      - [in, u, A]
      - [in, v, B]
      - [u, out, C]
      - [v, out, D]
      - [u, v, E]
  elements: {A: 0.96, B: 0.85, C: 0.8, D: 0.94, E: 0.9}
ask: [reliability, unreliability]
expect:
  reliability: 0.979202
  unreliability: 0.020798
vary: auto
