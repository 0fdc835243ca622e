kind: availability-test
title:
  en: A sequential test of a filter press
  ru: Последовательные испытания фильтр-пресса
  uk: Послідовні випробування фільтр-преса
role: problem
statement:
  en: >-
    A filter press undergoes a sequential availability test. The acceptable unavailability is {{ u0 }} and the
    rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times have a gamma distribution with shape parameter {{ shape }}. Calculate the plan’s acceptance and rejection
    boundaries after the third repair. Use the log to find after how many failures the test ends, and with what
    decision.
  ru: >-
    Готовность фильтр-пресса контролируют последовательным методом. Приёмочный уровень коэффициента неготовности равен
    {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя одинаковы и равны
    {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}.{% endif %} Время
    восстановления имеет гамма-распределение с параметром формы {{ shape }}. Вычислите границы приёмки и браковки
    этого плана после третьего восстановления. По журналу определите, после скольких отказов и каким решением
    заканчиваются испытания.
  uk: >-
    Готовність фільтр-преса контролюють послідовним методом. Приймальний рівень коефіцієнта неготовності дорівнює
    {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача однакові та дорівнюють
    {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta }}.{% endif %} Час
    відновлення має гамма-розподіл із параметром форми {{ shape }}. Обчисліть межі приймання та бракування цього плану
    після третього відновлення. За журналом визначте, після скількох відмов і яким рішенням закінчуються випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}Neither boundary has been crossed, so the test goes on. {% else %}The test stops
    after {{ decided_at | plural('failure', 'failures') }}, and {% if decision == "accept" %}the press is
    accepted.{% else %}the press is rejected.{% endif %}{% if decided_at < downtimes | length %} The rest of the log
    has no bearing on the decision.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Ни одна граница не пересечена, поэтому испытания продолжают. {% else %}Испытания
    прекращают после {{ decided_at }}-го восстановления, и {% if decision == "accept" %}фильтр-пресс
    принимают.{% else %}фильтр-пресс бракуют.{% endif %}{% if decided_at < downtimes | length %} Остальные записи
    журнала на решение не влияют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Жодної межі не перетнуто, тому випробування продовжують. {% else %}Випробування
    припиняють після {{ decided_at }}-го відновлення, і {% if decision == "accept" %}фільтр-прес
    приймають.{% else %}фільтр-прес бракують.{% endif %}{% if decided_at < downtimes | length %} Решта записів журналу
    на рішення не впливає.{% endif %}{% endif %}
given:
  plan: sequential
  u0: 0.02
  u1: 0.08
  alpha: 0.05
  beta: 0.1
  shape: 2
  uptimes: [150, 90, 210, 130, 175]
  downtimes: [4, 3.5, 2.5, 2, 3]
ask: ['accept[2]', 'reject[2]', decided_at, decision]
expect:
  accept[2]: 0.944
  decided_at: 4
  decision: accept
vary: auto
