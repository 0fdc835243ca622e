kind: availability-test
title:
  en: Trials of a dredger
  ru: Испытания земснаряда
  uk: Випробування земснаряда
role: problem
statement:
  en: >-
    A dredger is to have a long availability test of fixed duration. The acceptable unavailability is {{ u0 }} and the
    rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the consumer’s {{ beta }}. Repair times follow a gamma
    law of shape {{ shape }}. The expected mean time between failures is {{ mtbf }}. Find the duration in mean times
    between failures, the test time and the acceptance limit.
  ru: >-
    Для земснаряда планируют длительные испытания на готовность с заранее назначенной продолжительностью. Приёмочный
    уровень коэффициента простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }}, риск
    потребителя — {{ beta }}. Время восстановления подчиняется гамма-закону с параметром формы {{ shape }}. Ожидаемая
    средняя наработка на отказ составляет {{ mtbf }}. Найдите продолжительность испытаний в средних наработках на
    отказ, время испытаний и приёмочный норматив.
  uk: >-
    Для земснаряда планують тривалі випробування на готовність із заздалегідь призначеним часом. Приймальний рівень
    коефіцієнта простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }}, ризик
    споживача — {{ beta }}. Час відновлення підпорядковується гамма-закону з параметром форми {{ shape }}. Очікуваний
    середній наробіток між відмовами становить {{ mtbf }}. Знайдіть тривалість випробувань у середніх наробітках між
    відмовами, час випробувань і приймальний норматив.
given:
  plan: long
  u0: 0.08
  u1: 0.16
  alpha: 0.1
  beta: 0.05
  shape: 2
  mtbf: 60
ask: [duration, test_time, limit]
expect:
  duration: 16.00398
  test_time: 960.239
  limit: 0.1101059
vary: auto
