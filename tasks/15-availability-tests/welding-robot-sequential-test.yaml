kind: availability-test
title:
  en: A sequential test of a welding robot
  ru: Последовательные испытания сварочного робота
  uk: Послідовні випробування зварювального робота
role: problem
statement:
  en: >-
    A welding robot undergoes a sequential availability test. The acceptable unavailability is {{ u0 }} and the
    rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times are exponential. Calculate the plan’s acceptance and rejection boundaries after the fourth repair. Use the
    log to find after how many failures the test ends, and with what decision.
  ru: >-
    Готовность сварочного робота контролируют последовательным методом. Приёмочный уровень коэффициента неготовности
    равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя одинаковы и равны
    {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}.{% endif %} Время
    восстановления распределено экспоненциально. Вычислите границы приёмки и браковки этого плана после четвёртого
    восстановления. По журналу определите, после скольких отказов и каким решением заканчиваются испытания.
  uk: >-
    Готовність зварювального робота контролюють послідовним методом. Приймальний рівень коефіцієнта неготовності
    дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача однакові та
    дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має експоненційний розподіл. Обчисліть межі приймання та бракування цього
    плану після четвертого відновлення. За журналом визначте, після скількох відмов і яким рішенням закінчуються
    випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}Neither boundary has been crossed, so the test goes on. {% else %}The test stops
    after {{ decided_at | plural('failure', 'failures') }}, and {% if decision == "accept" %}the robot is
    accepted.{% else %}the robot is rejected.{% endif %}{% if decided_at < downtimes | length %} The rest of the log
    has no bearing on the decision.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Ни одна граница не пересечена, поэтому испытания продолжают. {% else %}Испытания
    прекращают после {{ decided_at }}-го восстановления, и {% if decision == "accept" %}сварочного робота
    принимают.{% else %}сварочного робота бракуют.{% endif %}{% if decided_at < downtimes | length %} Остальные записи
    журнала на решение не влияют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Жодної межі не перетнуто, тому випробування продовжують. {% else %}Випробування
    припиняють після {{ decided_at }}-го відновлення, і {% if decision == "accept" %}зварювального робота
    приймають.{% else %}зварювального робота бракують.{% endif %}{% if decided_at < downtimes | length %} Решта
    записів журналу на рішення не впливає.{% endif %}{% endif %}
given:
  plan: sequential
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.1
  uptimes: [210, 95, 330, 180, 260, 140]
  downtimes: [3, 2, 2.5, 1.5, 2, 1]
ask: ['accept[3]', 'reject[3]', decided_at, decision]
expect:
  accept[3]: 1.058851
  reject[3]: 4.722098
  decided_at: 5
  decision: accept
vary: auto
