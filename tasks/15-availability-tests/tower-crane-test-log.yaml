kind: availability-test
title:
  en: The test log of a tower crane
  ru: Журнал испытаний башенного крана
  uk: Журнал випробувань баштового крана
role: problem
statement:
  en: >-
    The maker of a tower crane has submitted the log of an availability test planned to a fixed number of failures.
    The acceptable unavailability is {{ u0 }} and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the
    consumer’s {{ beta }}. Repair times follow a gamma law of shape {{ shape }}. Find the number of failures and the
    acceptance limit. Decide from the log whether to accept, reject or continue.
  ru: >-
    Изготовитель башенного крана представил журнал испытаний на готовность по плану с ограниченным числом отказов.
    Приёмочный уровень коэффициента простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }},
    риск потребителя — {{ beta }}. Время восстановления подчиняется гамма-закону с параметром формы {{ shape }}.
    Найдите число отказов и приёмочный норматив. По журналу испытаний решите: принять изделие, забраковать его или
    продолжить испытания.
  uk: >-
    Виробник баштового крана подав журнал випробувань на готовність за планом з обмеженою кількістю відмов.
    Приймальний рівень коефіцієнта простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{
    alpha }}, ризик споживача — {{ beta }}. Час відновлення підпорядковується гамма-закону з параметром форми {{ shape
    }}. Знайдіть кількість відмов і приймальний норматив. За журналом випробувань вирішіть: прийняти виріб,
    забракувати його чи продовжити випробування.
given:
  plan: failures
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.05
  shape: 2
  uptimes: [210, 95]
  downtimes: [3, 2]
ask: [failures, limit, decision]
expect:
  failures: 5
  limit: 0.02222974
  decision: continue
tolerance: 2 %
vary: auto
