kind: availability-test
title:
  en: The test log of an escalator
  ru: Журнал испытаний эскалатора
  uk: Журнал випробувань ескалатора
role: problem
statement:
  en: >-
    An inspector is shown the log of a short availability test of an escalator, planned to a fixed duration. The
    acceptable unavailability is {{ u0 }} and the rejectable {{ u1 }}. The producer’s risk is {{ alpha }} and the
    consumer’s {{ beta }}. Repair times are exponential. The expected mean time between failures is {{ mtbf }}. Find
    the test time and the acceptance limit. Decide from the log whether to accept, reject or continue.
  ru: >-
    Инспектору предъявили журнал испытаний эскалатора на готовность. Согласован план коротких испытаний. Приёмочный
    уровень коэффициента простоя равен {{ u0 }}, браковочный — {{ u1 }}. Риск поставщика равен {{ alpha }}, риск
    потребителя — {{ beta }}. Время восстановления распределено экспоненциально. Ожидаемая средняя наработка на отказ
    составляет {{ mtbf }}. Найдите время испытаний и приёмочный норматив. По журналу испытаний решите: принять
    изделие, забраковать его или продолжить испытания.
  uk: >-
    Інспекторові надали журнал випробувань ескалатора на готовність. Погоджено план коротких випробувань. Приймальний
    рівень коефіцієнта простою дорівнює {{ u0 }}, бракувальний — {{ u1 }}. Ризик постачальника дорівнює {{ alpha }},
    ризик споживача — {{ beta }}. Час відновлення розподілений експоненційно. Очікуваний середній наробіток між
    відмовами становить {{ mtbf }}. Знайдіть час випробувань і приймальний норматив. За журналом випробувань вирішіть:
    прийняти виріб, забракувати його чи продовжити випробування.
given:
  plan: short
  u0: 0.01
  u1: 0.04
  alpha: 0.1
  beta: 0.1
  mtbf: 300
  uptimes: [300, 410]
  downtimes: [2, 5]
ask: [test_time, limit, decision]
expect:
  test_time: 1488.508
  limit: 0.01858505
  decision: continue
tolerance: 2 %
vary: auto
