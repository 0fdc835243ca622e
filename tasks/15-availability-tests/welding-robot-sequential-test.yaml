kind: availability-test
title:
  en: A sequential test of a welding robot
  ru: Последовательные испытания сварочного робота
  uk: Послідовні випробування зварювального робота
role: problem
statement:
  en: >-
    A welding robot is given a sequential availability test. The acceptable unavailability is {{ u0 }} and the
    rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Repair times are
    exponential. Find both boundaries after the fourth repair. From the log, find after how many failures the test
    ends, and with what decision.
  ru: >-
    Готовность сварочного робота контролируют последовательным методом. Приёмочный уровень коэффициента простоя равен
    {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}. Время
    восстановления распределено экспоненциально. Найдите обе границы после четвёртого восстановления. По журналу
    определите, после скольких отказов и каким решением заканчиваются испытания.
  uk: >-
    Готовність зварювального робота контролюють послідовним методом. Приймальний рівень коефіцієнта простою дорівнює
    {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta }}. Час
    відновлення розподілений експоненційно. Знайдіть обидві межі після четвертого відновлення. За журналом визначте,
    після скількох відмов і яким рішенням закінчуються випробування.
given:
  plan: sequential
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.1
  uptimes: [210, 95, 330, 180, 260, 140]
  downtimes: [3, 2, 2.5, 1.5, 2, 1]
ask: ['accept[3]', 'reject[3]', decided_at, decision]
expect:
  accept[3]: 1.058851
  reject[3]: 4.722098
  decided_at: 5
  decision: accept
vary: auto
