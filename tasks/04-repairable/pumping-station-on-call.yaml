kind: availability
title:
  en: A pumping station on call
  ru: Оперативная готовность насосной станции
  uk: Оперативна готовність насосної станції
role: example
statement:
  en: >-
    According to its design calculations, a drainage pumping station has a mean time between failures of {{ mtbf }}
    and a mean time to repair of {{ mttr }}. A flood may come at any moment, and the station must then run for {{
    mission }} without failing. Taking the failure rate as constant, find the availability and the operational
    availability.
  ru: >-
    По проектному расчёту средняя наработка на отказ водоотливной насосной станции равна {{ mtbf }}, среднее время
    восстановления — {{ mttr }}. Паводок может начаться в любой момент, и тогда станция должна безотказно
    проработать {{ mission }}. Считая интенсивность отказов постоянной, найдите коэффициенты готовности и
    оперативной готовности.
  uk: >-
    За проєктним розрахунком середній наробіток між відмовами водовідливної насосної станції становить {{ mtbf }},
    середній час відновлення — {{ mttr }}. Паводок може початися будь-коли, і тоді станція має безвідмовно
    пропрацювати {{ mission }}. Вважаючи інтенсивність відмов сталою, знайдіть коефіцієнти готовності та оперативної
    готовності.
given:
  mtbf: 360
  mttr: 24
  mission: 48
ask: [availability, operational_availability]
labels:
  mission:
    en: time for which the station must run
    ru: требуемое время безотказной работы
    uk: потрібний час безвідмовної роботи
conclusion:
  en: >-
    The station will be up at the start of about {{ availability | percent | round }} of floods, but will see only
    {{ operational_availability | percent | round }} of them through without a failure.
  ru: >-
    Станция будет работоспособна к началу примерно {{ availability | percent | round }} паводков, но без отказа
    справится лишь с {{ operational_availability | percent | round }} всех паводков.
  uk: >-
    Станція буде працездатною на початку приблизно {{ availability | percent | round }} паводків, але без відмови
    впорається лише з {{ operational_availability | percent | round }} усіх паводків.
expect:
  availability: 0.9375
  operational_availability: 0.820475
