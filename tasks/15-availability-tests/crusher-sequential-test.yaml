kind: availability-test
title:
  en: When to stop testing a crusher
  ru: Когда остановить испытания дробилки
  uk: Коли зупинити випробування дробарки
role: problem
statement:
  en: >-
    The up and down times of a stone crusher were logged, and its availability is to be judged by a sequential plan.
    The acceptable unavailability is {{ u0 }} and the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the
    producer’s and consumer’s risks are both {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the
    consumer’s risk {{ beta }}.{% endif %} Repair times are exponential. After how many failures can the test be
    stopped, and with what decision?
  ru: >-
    Наработки и простои камнедробилки записывали в журнал; её готовность нужно проверить по последовательному плану.
    Приёмочный уровень коэффициента неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски
    поставщика и потребителя одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск
    потребителя — {{ beta }}.{% endif %} Время восстановления распределено экспоненциально. После скольких отказов
    можно прекратить испытания и с каким решением?
  uk: >-
    Наробітки й простої каменедробарки записували до журналу; її готовність треба перевірити за послідовним планом.
    Приймальний рівень коефіцієнта неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }};
    {% if alpha == beta %}ризики постачальника й споживача однакові та дорівнюють {{ alpha }}.{% else %}ризик
    постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta }}.{% endif %} Час відновлення має експоненційний
    розподіл. Після скількох відмов можна припинити випробування і з яким рішенням?
conclusion:
  en: >-
    {% if decision == "continue" %}Neither boundary has been crossed, so the test goes on. {% else %}The test stops
    after {{ decided_at | plural('failure', 'failures') }}, and {% if decision == "accept" %}the crusher is
    accepted.{% else %}the crusher is rejected.{% endif %}{% if decided_at < downtimes | length %} The rest of the log
    has no bearing on the decision.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Ни одна граница не пересечена, поэтому испытания продолжают. {% else %}Испытания
    прекращают после {{ decided_at }}-го восстановления, и {% if decision == "accept" %}дробилку
    принимают.{% else %}дробилку бракуют.{% endif %}{% if decided_at < downtimes | length %} Остальные записи журнала
    на решение не влияют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Жодної межі не перетнуто, тому випробування продовжують. {% else %}Випробування
    припиняють після {{ decided_at }}-го відновлення, і {% if decision == "accept" %}дробарку
    приймають.{% else %}дробарку бракують.{% endif %}{% if decided_at < downtimes | length %} Решта записів журналу на
    рішення не впливає.{% endif %}{% endif %}
given:
  plan: sequential
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.1
  uptimes: [60, 35, 80, 40, 55]
  downtimes: [4, 3, 2.5, 5, 3]
ask: [decided_at, decision]
expect:
  decided_at: 4
  decision: reject
vary: auto
