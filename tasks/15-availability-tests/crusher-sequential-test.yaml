kind: availability-test
title:
  en: When to stop testing a crusher
  ru: Когда остановить испытания дробилки
  uk: Коли зупинити випробування дробарки
role: problem
statement:
  en: >-
    The up and down times of a stone crusher were logged, and its availability is to be judged by the sequential plan.
    The acceptable unavailability is {{ u0 }} and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the
    consumer’s {{ beta }}. Repair times are exponential. After how many failures can the test be stopped, and with
    what decision?
  ru: >-
    Наработки и простои камнедробилки записывали в журнал; её готовность нужно проверить по последовательному плану.
    Приёмочный уровень коэффициента простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }},
    риск потребителя — {{ beta }}. Время восстановления распределено экспоненциально. После скольких отказов можно
    прекратить испытания и с каким решением?
  uk: >-
    Наробітки й простої каменедробарки записували до журналу; її готовність треба перевірити за послідовним планом.
    Приймальний рівень коефіцієнта простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{
    alpha }}, ризик споживача — {{ beta }}. Час відновлення розподілений експоненційно. Після скількох відмов можна
    припинити випробування і з яким рішенням?
given:
  plan: sequential
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.1
  uptimes: [60, 35, 80, 40, 55]
  downtimes: [4, 3, 2.5, 5, 3]
ask: [decided_at, decision]
expect:
  decided_at: 4
  decision: reject
vary: auto
