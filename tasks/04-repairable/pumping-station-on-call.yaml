kind: availability
title:
  en: A pumping station on call
  ru: Оперативная готовность насосной станции
  uk: Оперативна готовність насосної станції
role: example
statement:
  en: >-
    A drainage pumping station has a mean time between failures of {{ mtbf }} and a mean time to repair of
    {{ mttr }}. A flood may come at any moment, and the station must then run for {{ mission }} without failing.
    Taking the failure rate as constant, find the availability and the operational availability.
  ru: >-
    Средняя наработка на отказ водоотливной насосной станции равна {{ mtbf }}, среднее время восстановления —
    {{ mttr }}. Паводок может начаться в любой момент, и тогда станция должна безотказно проработать {{ mission }}.
    Считая интенсивность отказов постоянной, найдите коэффициенты готовности и оперативной готовности.
  uk: >-
    Середній наробіток між відмовами водовідливної насосної станції становить {{ mtbf }}, середній час відновлення —
    {{ mttr }}. Паводок може початися будь-коли, і тоді станція має безвідмовно пропрацювати {{ mission }}. Вважаючи
    інтенсивність відмов сталою, знайдіть коефіцієнти готовності та оперативної готовності.
given:
  mtbf: 360
  mttr: 24
  mission: 48
ask: [availability, operational_availability]
expect:
  availability: 0.9375
  operational_availability: 0.820475
