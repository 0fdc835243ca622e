kind: availability-test
title:
  en: What a short test can tell
  ru: Что различают короткие испытания
  uk: Що розрізняють короткі випробування
role: example
statement:
  en: >-
    A radio relay station can be spared for a short availability test of only {{ duration }} times its mean time
    between failures. The acceptable unavailability is {{ u0 }}. The producer’s risk is {{ alpha }} and the consumer’s
    {{ beta }}. Repair times follow a gamma law of shape {{ shape }}. Find the discrimination ratio, the acceptance
    limit and the true risks.
  ru: >-
    На контроль готовности радиорелейной станции отведено время, равное {{ duration | plural('средней наработке',
    'средним наработкам', 'средним наработкам', 'средней наработки') }} на отказ. Приёмочный уровень коэффициента
    простоя равен {{ u0 }}. Риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}. Время восстановления
    подчиняется гамма-закону с параметром формы {{ shape }}. Для плана коротких испытаний найдите разрешающий
    коэффициент, приёмочный норматив и фактические риски.
  uk: >-
    На контроль готовності радіорелейної станції відведено час, що дорівнює {{ duration | plural('середньому
    наробітку', 'середнім наробіткам', 'середнім наробіткам', 'середнього наробітку') }} між відмовами. Приймальний
    рівень коефіцієнта простою дорівнює {{ u0 }}. Ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta
    }}. Час відновлення підпорядковується гамма-закону з параметром форми {{ shape }}. Для плану коротких випробувань
    знайдіть розрізнювальний коефіцієнт, приймальний норматив і фактичні ризики.
given:
  plan: short
  u0: 0.01
  duration: 5
  alpha: 0.1
  beta: 0.1
  shape: 2
ask: [ratio, limit, true_alpha, true_beta]
expect:
  ratio: 3.404874
  limit: 0.0173647
