kind: availability
title:
  en: Availability of a mud pump
  ru: Готовность бурового насоса
  uk: Готовність бурового насоса
role: problem
statement:
  en: >-
    A mud pump runs for {{ mtbf }} between failures on average, and restoring it after a failure takes {{ mttr }} on
    average. Find its availability.
  ru: >-
    Буровой насос работает между отказами в среднем {{ mtbf }}, а на его восстановление после отказа уходит в
    среднем {{ mttr }}. Найдите коэффициент готовности насоса.
  uk: >-
    Буровий насос працює між відмовами в середньому {{ mtbf }}, а на його відновлення після відмови витрачають у
    середньому {{ mttr }}. Знайдіть коефіцієнт готовності насоса.
given:
  mtbf: 2335
  mttr: 45
ask: [availability]
expect:
  availability: 0.9810924
vary: auto
