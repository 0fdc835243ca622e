kind: availability
title:
  en: Availability of a mud pump
  ru: Готовность бурового насоса
  uk: Готовність бурового насоса
role: problem
statement:
  en: >-
    Service records show that a mud pump runs for {{ mtbf }} between failures on average, and that restoring it
    after a failure takes {{ mttr }} on average. Find its availability.
  ru: >-
    По данным эксплуатации, буровой насос работает между отказами в среднем {{ mtbf }}, а на его восстановление
    после отказа уходит в среднем {{ mttr }}. Найдите коэффициент готовности насоса.
  uk: >-
    За даними експлуатації, буровий насос працює між відмовами в середньому {{ mtbf }}, а на його відновлення після
    відмови витрачають у середньому {{ mttr }}. Знайдіть коефіцієнт готовності насоса.
given:
  mtbf: 2335
  mttr: 45
ask: [availability]
source: operational
labels:
  availability:
    en: availability of the pump
    ru: коэффициент готовности насоса
    uk: коефіцієнт готовності насоса
conclusion:
  en: >-
    The pump is under repair for about {{ (1 - availability) | percent | round(1) }} of the time.
  ru: >-
    Около {{ (1 - availability) | percent | round(1) }} времени насос находится в ремонте.
  uk: >-
    Близько {{ (1 - availability) | percent | round(1) }} часу насос перебуває в ремонті.
expect:
  availability: 0.9810924
vary: auto
