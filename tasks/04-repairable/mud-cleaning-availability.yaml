kind: availability
title:
  en: A mud-cleaning system
  ru: Система очистки бурового раствора
  uk: Система очищення бурового розчину
role: example
statement:
  en: >-
    Service records show that the mud-cleaning system of a drilling rig runs for {{ mtbf }} between failures on
    average, and that a repair takes {{ mttr }} on average. Find its availability.
  ru: >-
    По данным эксплуатации, средняя наработка на отказ системы очистки бурового раствора равна {{ mtbf }}, а среднее
    время восстановления — {{ mttr }}. Найдите коэффициент готовности системы.
  uk: >-
    За даними експлуатації, система очищення бурового розчину працює між відмовами в середньому {{ mtbf }}, а її
    відновлення триває в середньому {{ mttr }}. Знайдіть коефіцієнт готовності системи.
given:
  mtbf: 100
  mttr: 2
ask: [availability]
source: operational
conclusion:
  en: >-
    The system is under repair for about {{ (1 - availability) | percent | round }} of the time.
  ru: >-
    Около {{ (1 - availability) | percent | round }} времени система находится в ремонте.
  uk: >-
    Близько {{ (1 - availability) | percent | round }} часу система перебуває в ремонті.
expect:
  availability: 0.9803922
