kind: availability-test
title:
  en: What a short test can tell
  ru: Что различают короткие испытания
  uk: Що розрізняють короткі випробування
role: example
statement:
  en: >-
    A radio relay station can be released for an availability test for only {{ duration }} times its MTBF. The
    acceptable unavailability is {{ u0 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times have a gamma distribution with shape parameter {{ shape }}. For a short test, find the discrimination ratio,
    the acceptance limit and the true risks.
  ru: >-
    На контроль готовности радиорелейной станции отведено время, равное
    {{ duration | plural('средней наработке', 'средним наработкам', 'средним наработкам', 'средней наработки') }} на
    отказ. Приёмочный уровень коэффициента неготовности равен {{ u0 }}; {% if alpha == beta %}риски поставщика и
    потребителя одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления имеет гамма-распределение с параметром формы {{ shape }}. Для плана
    коротких испытаний найдите разрешающий коэффициент, приёмочный норматив и фактические риски.
  uk: >-
    На контроль готовності радіорелейної станції відведено час, що дорівнює
    {{ duration | plural('середньому наробітку', 'середнім наробіткам', 'середнім наробіткам', 'середнього наробітку') }}
    між відмовами. Приймальний рівень коефіцієнта неготовності дорівнює {{ u0 }}; {% if alpha == beta %}ризики
    постачальника й споживача однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }},
    ризик споживача — {{ beta }}.{% endif %} Час відновлення має гамма-розподіл із параметром форми {{ shape }}. Для
    плану коротких випробувань знайдіть розрізнювальний коефіцієнт, приймальний норматив і фактичні ризики.
conclusion:
  en: >-
    So short a test reliably rejects only a station whose unavailability is {{ rejectable }} or more. One that is,
    say, twice as bad as the acceptable level has a good chance of passing.
  ru: >-
    Столь короткие испытания уверенно бракуют лишь станцию с коэффициентом неготовности {{ rejectable }} и выше.
    Станция, у которой он, скажем, вдвое больше приёмочного, вполне может быть принята.
  uk: >-
    Такі короткі випробування впевнено бракують лише станцію з коефіцієнтом неготовності {{ rejectable }} і вище.
    Станцію, у якої він, скажімо, удвічі більший за приймальний, цілком можуть прийняти.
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
