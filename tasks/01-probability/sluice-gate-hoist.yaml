kind: events
title:
  en: The hoist of a sluice gate
  ru: Подъёмник затвора шлюза
  uk: Підіймач затвора шлюзу
role: example
statement:
  en: >-
    The hoist of a sluice gate works only if its rope, its lifting gear and its motor all work (events $A_1$, $A_2$,
    $A_3$). They fail independently, and their reliabilities over a season are {{ probabilities[0] }},
    {{ probabilities[1] }} and {{ probabilities[2] }}. Find the probability that the hoist works throughout the
    season, and the probability that it fails.
  ru: >-
    Подъёмник затвора шлюза работает, только если работают трос, подъёмный механизм и электродвигатель (события
    $A_1$, $A_2$, $A_3$). Они отказывают независимо, а вероятности их безотказной работы за сезон равны
    {{ probabilities[0] }}; {{ probabilities[1] }} и {{ probabilities[2] }}. Найдите вероятность безотказной работы
    и вероятность отказа подъёмника за сезон.
  uk: >-
    Підіймач затвора шлюзу працює, лише якщо працюють трос, підіймальний механізм та електродвигун (події $A_1$,
    $A_2$, $A_3$). Вони відмовляють незалежно, а ймовірності їхньої безвідмовної роботи за сезон дорівнюють
    {{ probabilities[0] }}; {{ probabilities[1] }} і {{ probabilities[2] }}. Знайдіть імовірність безвідмовної
    роботи та ймовірність відмови підіймача за сезон.
labels:
  events[0]: {en: the rope holds, ru: трос работает, uk: трос працює}
  events[1]: {en: the lifting gear works, ru: механизм работает, uk: механізм працює}
  events[2]: {en: the motor works, ru: двигатель работает, uk: двигун працює}
  all:
    en: probability that the hoist works all season
    ru: вероятность безотказной работы подъёмника
    uk: імовірність безвідмовної роботи підіймача
  not_all: {en: probability that the hoist fails, ru: вероятность отказа подъёмника, uk: імовірність відмови підіймача}
conclusion:
  en: >-
    The hoist needs all its parts, so it is less reliable than even the weakest of them, whose reliability is
    {{ probabilities | min }}.
  ru: >-
    Подъёмнику нужны все его части, поэтому он менее надёжен, чем даже самая слабая из них, у которой вероятность
    безотказной работы равна {{ probabilities | min }}.
  uk: >-
    Підіймачу потрібні всі його частини, тому він менш надійний, ніж навіть найслабша з них, у якої ймовірність
    безвідмовної роботи дорівнює {{ probabilities | min }}.
given:
  probabilities: [0.98, 0.96, 0.95]
  relation: independent
ask: [all, not_all]
expect:
  all: 0.89376
  not_all: 0.10624
