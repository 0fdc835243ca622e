kind: availability-test
title:
  en: Trials of a dredger
  ru: Испытания земснаряда
  uk: Випробування земснаряда
role: problem
statement:
  en: >-
    A dredger is to undergo a long availability test of fixed duration. The acceptable unavailability is {{ u0 }} and
    the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times have a gamma distribution with shape parameter {{ shape }}. The expected MTBF is {{ mtbf }}. Find the test
    duration in MTBFs, the test time in hours and the acceptance limit.
  ru: >-
    Для земснаряда планируют длительные испытания на готовность с заранее назначенной продолжительностью. Приёмочный
    уровень коэффициента неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и
    потребителя одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления имеет гамма-распределение с параметром формы {{ shape }}. Ожидаемая
    средняя наработка на отказ составляет {{ mtbf }}. Найдите продолжительность испытаний в средних наработках на
    отказ, время испытаний в часах и приёмочный норматив.
  uk: >-
    Для земснаряда планують тривалі випробування на готовність із заздалегідь призначеним часом. Приймальний рівень
    коефіцієнта неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й
    споживача однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має гамма-розподіл із параметром форми {{ shape }}. Очікуваний середній
    наробіток між відмовами становить {{ mtbf }}. Знайдіть тривалість випробувань у середніх наробітках між відмовами,
    час випробувань у годинах і приймальний норматив.
conclusion:
  en: >-
    The dredger is accepted if its repairs during the test take no more than
    {{ (limit * test_time) | round(1, 'floor') }} h in all, and rejected otherwise.
  ru: >-
    Земснаряд принимают, если все восстановления за время испытаний займут не более
    {{ (limit * test_time) | round(1, 'floor') }} ч; иначе его бракуют.
  uk: >-
    Земснаряд приймають, якщо всі відновлення за час випробувань займуть не більше ніж
    {{ (limit * test_time) | round(1, 'floor') }} год; інакше його бракують.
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
