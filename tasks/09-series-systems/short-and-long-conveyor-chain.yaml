kind: sweep
title:
  en: A short chain and a long one
  ru: Короткая и длинная цепь
  uk: Короткий і довгий ланцюг
role: example
statement:
  en: >-
    Each link of a conveyor chain lasts until the overhaul with probability {{ structure.series[0].reliability }}.
    Compare the reliability of chains of {{ values[0] }} and {{ values[1] | plural("link", "links") }}. Where the
    approximate formula applies, use it too and bound its error.
  ru: >-
    Каждое звено конвейерной цепи дорабатывает до капитального ремонта с вероятностью
    {{ structure.series[0].reliability }}. Сравните вероятности безотказной работы цепей из {{ values[0] }} и
    {{ values[1] | plural("звена", "звеньев", "звеньев") }}. Там, где это возможно, примените и приближённую формулу
    и найдите границу её погрешности.
  uk: >-
    Кожна ланка конвеєрного ланцюга допрацьовує до капітального ремонту з імовірністю
    {{ structure.series[0].reliability }}. Порівняйте ймовірності безвідмовної роботи ланцюгів із {{ values[0] }} і
    {{ values[1] | plural("ланки", "ланок", "ланок") }}. Там, де це можливо, застосуйте й наближену формулу та
    знайдіть межу її похибки.
labels:
  elements.1: {en: link, ru: звено, uk: ланка}
  reliability:
    en: reliability of the chain
    ru: вероятность безотказной работы цепи
    uk: імовірність безвідмовної роботи ланцюга
  "structure.series[0].reliability":
    en: reliability of a link
    ru: вероятность безотказной работы звена
    uk: імовірність безвідмовної роботи ланки
  values: {en: number of links, ru: число звеньев, uk: кількість ланок}
conclusion:
  en: >-
    About {{ reliability[0] | percent | round }} of the short chains last until the overhaul, but only
    {{ reliability[1] | percent | round }} of the long ones. The approximate formula is crude even for the short
    chain, and does not apply to the long one.
  ru: >-
    До ремонта дорабатывает около {{ reliability[0] | percent | round }} коротких цепей и лишь
    {{ reliability[1] | percent | round }} длинных. Приближённая формула груба уже для короткой цепи, а к длинной
    неприменима.
  uk: >-
    До ремонту допрацьовує близько {{ reliability[0] | percent | round }} коротких ланцюгів і лише
    {{ reliability[1] | percent | round }} довгих. Наближена формула груба вже для короткого ланцюга, а для довгого
    непридатна.
given:
  structure:
    series:
    - {reliability: 0.99, count: x}
  values: [50, 400]
ask: [reliability, "approximate[0]", "error[0]", "error_bound[0]"]
expect:
  reliability: [0.6050061, 0.01795055]
  approximate: [0.5, null]
  error_bound: [0.125, null]
