kind: availability-test
title:
  en: A long test of a coal shearer
  ru: Длительные испытания очистного комбайна
  uk: Тривалі випробування очисного комбайна
role: example
statement:
  en: >-
    A coal shearer is to have a long availability test of fixed duration. The acceptable unavailability is {{ u0 }}
    and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Repair times are
    exponential. Find the duration in mean times between failures, the acceptance limit and the true risks.
  ru: >-
    Готовность очистного комбайна контролируют в длительных испытаниях, продолжительность которых назначают заранее.
    Приёмочный уровень коэффициента простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }},
    риск потребителя — {{ beta }}. Время восстановления распределено экспоненциально. Найдите продолжительность
    испытаний в средних наработках на отказ, приёмочный норматив и фактические риски.
  uk: >-
    Готовність очисного комбайна контролюють у тривалих випробуваннях, час яких призначають заздалегідь. Приймальний
    рівень коефіцієнта простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }},
    ризик споживача — {{ beta }}. Час відновлення розподілений експоненційно. Знайдіть тривалість випробувань у
    середніх наробітках між відмовами, приймальний норматив і фактичні ризики.
note:
  en: >-
    The limit of this plan always lies between the two levels, which is a quick check on the arithmetic.
  ru: >-
    Норматив этого плана всегда лежит между двумя уровнями, и так легко проверить расчёт.
  uk: >-
    Норматив цього плану завжди лежить між двома рівнями, і так легко перевірити розрахунок.
given:
  plan: long
  u0: 0.1
  u1: 0.2
  alpha: 0.05
  beta: 0.05
ask: [duration, limit, true_alpha, true_beta]
expect:
  duration: 24.80964
  limit: 0.1443051
