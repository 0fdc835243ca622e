kind: fault-tree
title:
  en: Three detectors and one cause
  ru: Три газоанализатора и одна причина
  uk: Три газоаналізатори й одна причина
role: example
statement:
  en: >-
    A gas alarm sounds when at least two of three identical detectors respond, so it is lost once two have failed.
    Failures stay hidden until the next inspection, {{ at }} after the last. The table gives the failure rates.
    Poisoning of all the sensors at once accounts for the share $\beta$ = {{ common_cause[0].beta }} of a detector’s
    probability of failure. Find the minimal cut sets and the probability that the alarm is lost by the next
    inspection. What would it be if the common cause were overlooked?
  ru: >-
    Сигнал о загазованности подаётся, когда сработали хотя бы два из трёх одинаковых газоанализаторов, так что отказ
    двух из них означает отказ системы. Отказы остаются скрытыми до очередной проверки, которую проводят через
    {{ at }}. Интенсивности отказов даны в таблице. На отравление сразу всех сенсоров приходится доля $\beta$ =
    {{ common_cause[0].beta }} вероятности отказа прибора. Найдите минимальные сечения и вероятность отказа системы к
    моменту проверки. Что получилось бы без учёта общей причины?
  uk: >-
    Сигнал про загазованість подається, коли спрацювали хоча б два з трьох однакових газоаналізаторів, тож відмова
    двох із них означає відмову системи. Відмови залишаються прихованими до чергової перевірки, яку проводять через
    {{ at }}. Інтенсивності відмов наведено в таблиці. На отруєння одразу всіх сенсорів припадає частка $\beta$ =
    {{ common_cause[0].beta }} від імовірності відмови приладу. Знайдіть мінімальні перерізи та ймовірність відмови
    системи на момент перевірки. Що вийшло б без урахування спільної причини?
labels:
  top: {en: alarm lost, ru: отказ системы, uk: відмова системи}
  events.A: {en: detector 1 fails, ru: отказ прибора 1, uk: відмова приладу 1}
  events.B: {en: detector 2 fails, ru: отказ прибора 2, uk: відмова приладу 2}
  events.C: {en: detector 3 fails, ru: отказ прибора 3, uk: відмова приладу 3}
  events.Z: {en: sensors poisoned, ru: отравление сенсоров, uk: отруєння сенсорів}
  at: {en: time between inspections, ru: период проверок, uk: період перевірок}
  probability:
    en: probability that the alarm is lost
    ru: вероятность отказа системы
    uk: імовірність відмови системи
  gate_by_gate:
    en: the same without the common cause
    ru: то же без учёта общей причины
    uk: те саме без урахування спільної причини
conclusion:
  en: >-
    The common cause makes the loss of the alarm {{ (probability / gate_by_gate) | round(1) }} times as probable. More
    detectors of the same type would help little; a sensor that works on another principle would help more.
  ru: >-
    Из-за общей причины отказ системы в {{ (probability / gate_by_gate) | round(1) }} раза вероятнее. Добавлять такие
    же приборы почти бесполезно; больше даст сенсор с другим принципом действия.
  uk: >-
    Через спільну причину відмова системи в {{ (probability / gate_by_gate) | round(1) }} раза ймовірніша. Додавати
    такі самі прилади майже марно; більше дасть сенсор з іншим принципом дії.
given:
  top: {vote: [A, B, C], failed: 2}
  events:
    A: {rate: 6e-6}
    B: {rate: 6e-6}
    C: {rate: 6e-6}
  at: 2000
  common_cause:
    - {name: Z, events: [A, B, C], beta: 0.08}
ask: [cut_sets, probability, gate_by_gate]
expect:
  probability: 0.001312565
  cut_sets: [[Z], [A, B], [A, C], [B, C]]
  gate_by_gate: 0.0004234577
