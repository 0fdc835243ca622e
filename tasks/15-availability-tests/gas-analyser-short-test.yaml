kind: availability-test
title:
  en: A short test of a gas analyser
  ru: Короткие испытания газоанализатора
  uk: Короткі випробування газоаналізатора
role: problem
statement:
  en: >-
    A process gas analyser is given a short availability test of fixed duration. The acceptable unavailability is {{
    u0 }} and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Repair times
    are exponential. The expected mean time between failures is {{ mtbf }}. Find the duration in mean times between
    failures, the test time, the acceptance limit and the observed unavailability. Decide from the log whether to
    accept, reject or continue.
  ru: >-
    Готовность промышленного газоанализатора контролируют по плану коротких испытаний. Приёмочный уровень коэффициента
    простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}.
    Время восстановления распределено экспоненциально. Ожидаемая средняя наработка на отказ составляет {{ mtbf }}.
    Найдите продолжительность испытаний в средних наработках на отказ, время испытаний, приёмочный норматив и опытный
    коэффициент простоя. По журналу испытаний решите: принять изделие, забраковать его или продолжить испытания.
  uk: >-
    Готовність промислового газоаналізатора контролюють за планом коротких випробувань. Приймальний рівень коефіцієнта
    простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{
    beta }}. Час відновлення розподілений експоненційно. Очікуваний середній наробіток між відмовами становить {{ mtbf
    }}. Знайдіть тривалість випробувань у середніх наробітках між відмовами, час випробувань, приймальний норматив і
    дослідний коефіцієнт простою. За журналом випробувань вирішіть: прийняти виріб, забракувати його чи продовжити
    випробування.
given:
  plan: short
  u0: 0.01
  u1: 0.04
  alpha: 0.1
  beta: 0.1
  mtbf: 300
  uptimes: [300, 410, 150, 520, 260]
  downtimes: [2, 5, 3, 4, 6]
ask: [duration, test_time, limit, observed, decision]
expect:
  duration: 4.961694
  test_time: 1488.508
  limit: 0.01858505
  observed: 0.00940539
  decision: accept
tolerance: 2 %
vary: auto
