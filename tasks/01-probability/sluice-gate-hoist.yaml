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
note:
  en: >-
    A device that needs all its parts is less reliable than the weakest of them.
  ru: >-
    Устройство, которому нужны все его части, менее надёжно, чем самая слабая из них.
  uk: >-
    Пристрій, якому потрібні всі його частини, менш надійний, ніж найслабша з них.
given:
  probabilities: [0.98, 0.96, 0.95]
  relation: independent
ask: [all, not_all]
expect:
  all: 0.89376
  not_all: 0.10624
