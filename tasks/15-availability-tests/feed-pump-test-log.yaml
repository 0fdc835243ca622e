kind: availability-test
title:
  en: Acceptance of a feed pump
  ru: Приёмка питательного насоса
  uk: Приймання живильного насоса
role: problem
statement:
  en: >-
    A boiler feed pump is tested for availability to a fixed number of failures. The acceptable unavailability is {{
    u0 }} and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Repair times
    follow a gamma law of shape {{ shape }}. Find the number of failures, the acceptance limit and the observed ratio
    of down time to up time. Decide from the log whether to accept, reject or continue.
  ru: >-
    Готовность питательного насоса котла контролируют по плану с ограниченным числом отказов. Приёмочный уровень
    коэффициента простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}. Время восстановления подчиняется гамма-закону с параметром формы {{ shape }}. Найдите число отказов,
    приёмочный норматив и опытное отношение простоя к наработке. По журналу испытаний решите: принять изделие,
    забраковать его или продолжить испытания.
  uk: >-
    Готовність живильного насоса котла контролюють за планом з обмеженою кількістю відмов. Приймальний рівень
    коефіцієнта простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }}, ризик
    споживача — {{ beta }}. Час відновлення підпорядковується гамма-закону з параметром форми {{ shape }}. Знайдіть
    кількість відмов, приймальний норматив і дослідне відношення простою до наробітку. За журналом випробувань
    вирішіть: прийняти виріб, забракувати його чи продовжити випробування.
given:
  plan: failures
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.05
  shape: 2
  uptimes: [210, 95, 330, 180, 260]
  downtimes: [3, 2, 5, 4, 2.5]
ask: [failures, limit, observed, decision]
expect:
  failures: 5
  limit: 0.02222974
  observed: 0.01534884
  decision: accept
tolerance: 2 %
vary: auto
