kind: availability
title:
  en: An excavator’s first shift
  ru: Первая смена экскаватора
  uk: Перша зміна екскаватора
role: problem
statement:
  en: >-
    An excavator has an MTBF of {{ mtbf }} and an MTTR of {{ mttr }}; both times are exponentially distributed. It
    starts a shift of {{ at[0] }} in working order. Find the probability that it is up at the end of the shift, and
    its mean availability over the shift. For comparison, find its steady-state availability, and the probability
    that, much later, it is up when called on and then completes a job of {{ mission }} without failing.
  ru: >-
    Средняя наработка экскаватора на отказ равна {{ mtbf }}, среднее время восстановления — {{ mttr }}; оба времени
    распределены экспоненциально. Смену длительностью {{ at[0] }} он начинает работоспособным. Найдите вероятность
    того, что он будет работоспособен в конце смены, и средний коэффициент готовности за смену. Для сравнения найдите
    стационарный коэффициент готовности и коэффициент оперативной готовности к работе длительностью {{ mission }} в
    стационарном режиме.
  uk: >-
    Середній наробіток екскаватора між відмовами становить {{ mtbf }}, середній час відновлення — {{ mttr }}; обидва
    часи мають експоненційний розподіл. Зміну тривалістю {{ at[0] }} він починає працездатним. Знайдіть імовірність
    того, що він буде працездатним наприкінці зміни, і середній коефіцієнт готовності за зміну. Для порівняння
    знайдіть стаціонарний коефіцієнт готовності та коефіцієнт оперативної готовності до роботи тривалістю
    {{ mission }} у стаціонарному режимі.
labels:
  at:
    en: length of the shift
    ru: длительность смены
    uk: тривалість зміни
  availability:
    en: steady-state availability
    ru: стационарный коэффициент готовности
    uk: стаціонарний коефіцієнт готовності
  availability_at:
    en: probability of being up at the end of the shift
    ru: вероятность работоспособного состояния в конце смены
    uk: імовірність працездатного стану наприкінці зміни
  mean_availability:
    en: mean availability over the shift
    ru: средний коэффициент готовности за смену
    uk: середній коефіцієнт готовності за зміну
conclusion:
  en: >-
    The excavator loses {{ (1 - mean_availability[0]) | percent | round(1) }} of this shift on average. The
    steady-state figure, {{ (1 - availability) | percent | round(1) }}, would overstate the loss, for it ignores the
    fact that the machine starts in working order.
  ru: >-
    В среднем экскаватор теряет {{ (1 - mean_availability[0]) | percent | round(1) }} этой смены. Стационарное
    значение, {{ (1 - availability) | percent | round(1) }}, завысило бы потери: оно не учитывает, что вначале машина
    работоспособна.
  uk: >-
    У середньому екскаватор втрачає {{ (1 - mean_availability[0]) | percent | round(1) }} цієї зміни. Стаціонарне
    значення, {{ (1 - availability) | percent | round(1) }}, завищило б втрати: воно не враховує, що спочатку машина
    працездатна.
given: {mtbf: 85, mttr: 6, at: [12], mission: 4}
ask: [availability, operational_availability, availability_at, mean_availability]
expect:
  availability: 0.9340659
  operational_availability: 0.8911281
  availability_at: [0.9418143]
  mean_availability: [0.9612406]
vary:
  mtbf: {from: 50, to: 150, step: 5}
  mttr: {from: 4, to: 10, step: 1}
  at[0]: {one_of: [8, 10, 12]}
  mission: {from: 3, to: 6, step: 1}
