kind: availability-test
title:
  en: A compressor tested to a set number of failures
  ru: Испытания компрессора до заданного числа отказов
  uk: Випробування компресора до заданої кількості відмов
role: example
statement:
  en: >-
    A compressor is to be tested for availability until a fixed number of failures have been repaired. The acceptable
    unavailability is {{ u0 }} and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the consumer’s {{
    beta }}. Repair times follow a gamma law of shape {{ shape }}. Find the number of failures, the acceptance limit
    and the true consumer’s risk.
  ru: >-
    Готовность компрессора контролируют по плану с ограниченным числом отказов. Приёмочный уровень коэффициента
    простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}.
    Время восстановления подчиняется гамма-закону с параметром формы {{ shape }}. Найдите число отказов, приёмочный
    норматив и фактический риск потребителя.
  uk: >-
    Готовність компресора контролюють за планом з обмеженою кількістю відмов. Приймальний рівень коефіцієнта простою
    дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta
    }}. Час відновлення підпорядковується гамма-закону з параметром форми {{ shape }}. Знайдіть кількість відмов,
    приймальний норматив і фактичний ризик споживача.
given:
  plan: failures
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.05
  shape: 2
ask: [failures, limit, true_beta]
expect:
  failures: 5
  limit: 0.02222974
