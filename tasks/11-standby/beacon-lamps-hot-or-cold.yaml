kind: redundancy
title:
  en: Many spares, hot or cold
  ru: Многократный резерв, нагруженный и ненагруженный
  uk: Багаторазовий резерв, навантажений і ненавантажений
role: example
statement:
  en: >-
    An unattended beacon has a primary lamp and {{ spares | plural("spare", "spares") }}. A burning lamp has a failure
    rate of {{ elements[0].rate }}, and any single lamp gives enough light. The lamps may all burn together, or be lit
    in turn by a perfect switch. For each arrangement, find the probability of failure over {{ at }} and the mean time
    to failure.
  ru: >-
    В необслуживаемом маяке есть основная лампа и {{ spares | plural("резервная", "резервные", "резервных") }}.
    Интенсивность отказов горящей лампы равна {{ elements[0].rate }}; света любой из ламп достаточно. Лампы могут
    гореть все сразу или включаться по очереди безотказным переключателем. Для каждого способа найдите вероятность
    отказа за {{ at }} и среднюю наработку до отказа.
  uk: >-
    Маяк, що працює без обслуговування, має основну лампу та
    {{ spares | plural("резервну", "резервні", "резервних") }}. Інтенсивність відмов увімкненої лампи дорівнює
    {{ elements[0].rate }}; світла будь-якої з ламп досить. Лампи можуть світити всі разом або вмикатися по черзі
    безвідмовним перемикачем. Для кожного способу знайдіть імовірність відмови за {{ at }} і середній наробіток до
    відмови.
labels:
  elements.1: {en: lamp, ru: лампа, uk: лампа}
  elements[0].rate:
    en: failure rate of a burning lamp
    ru: интенсивность отказов горящей лампы
    uk: інтенсивність відмов увімкненої лампи
  spares: {en: number of spare lamps, ru: число резервных ламп, uk: кількість резервних ламп}
  unreliability.general:
    en: probability of failure if all the lamps burn together
    ru: вероятность отказа, если лампы горят все сразу
    uk: імовірність відмови, якщо лампи світять усі разом
  unreliability.general_standby:
    en: probability of failure if they are lit in turn
    ru: вероятность отказа, если лампы горят по очереди
    uk: імовірність відмови, якщо лампи світять по черзі
  mean_life.general:
    en: MTTF if all the lamps burn together
    ru: средняя наработка до отказа, если лампы горят все сразу
    uk: середній наробіток до відмови, якщо лампи світять усі разом
  mean_life.general_standby:
    en: MTTF if they are lit in turn
    ru: средняя наработка до отказа, если лампы горят по очереди
    uk: середній наробіток до відмови, якщо лампи світять по черзі
conclusion:
  en: >-
    Lighting the lamps in turn makes failure about {{ (standby_gain.unreliability / 1000000) | round(1) }} million
    times less likely, but the MTTF only {{ standby_gain.mean_life | round(1) }} times as long.
  ru: >-
    При поочерёдном включении вероятность отказа меньше примерно в
    {{ (standby_gain.unreliability / 1000000) | round(1) }} млн раз, а средняя наработка больше лишь в
    {{ standby_gain.mean_life | round(1) | plural("раз", "раза", "раз", "раза") }}.
  uk: >-
    За почергового ввімкнення ймовірність відмови менша приблизно у
    {{ (standby_gain.unreliability / 1000000) | round(1) }} млн разів, а середній наробіток більший лише в
    {{ standby_gain.mean_life | round(1) | plural("раз", "рази", "разів", "раза") }}.
note:
  en: >-
    Such tiny probabilities only compare the models. A real beacon would be limited by its switch and its power
    supply.
  ru: >-
    Столь малые вероятности годятся лишь для сравнения моделей: безотказность настоящего маяка ограничат переключатель
    и источник питания.
  uk: >-
    Такі малі ймовірності придатні лише для порівняння моделей: безвідмовність справжнього маяка обмежать перемикач і
    джерело живлення.
given:
  elements: [{rate: 0.01}]
  spares: 9
  at: 10
ask: [unreliability.general, unreliability.general_standby, mean_life.general, mean_life.general_standby]
expect:
  reliability: {none: 0.9048374, separate: 1, general: 1, separate_standby: 1, general_standby: 1}
  unreliability: {none: 0.09516258, separate: 6.090629e-11, general: 6.090629e-11, separate_standby: 2.516348e-17, general_standby: 2.516348e-17}
  mean_life: {none: 100, separate: 292.8968, general: 292.8968, separate_standby: 1000, general_standby: 1000}
