kind: availability-test
title:
  en: The test log of an escalator
  ru: Журнал испытаний эскалатора
  uk: Журнал випробувань ескалатора
role: problem
statement:
  en: >-
    An inspector is shown the log of a short availability test of an escalator. The acceptable unavailability is
    {{ u0 }} and the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are
    both {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %}
    Repair times are exponential. The expected MTBF is {{ mtbf }}. Find the test time and the acceptance limit. Use
    the log to decide whether to accept the escalator, reject it or continue the test.
  ru: >-
    Инспектору предъявили журнал испытаний эскалатора на готовность. Согласован план коротких испытаний. Приёмочный
    уровень коэффициента неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и
    потребителя одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления распределено экспоненциально. Ожидаемая средняя наработка на отказ
    составляет {{ mtbf }}. Найдите время испытаний и приёмочный норматив. По журналу решите: принять эскалатор,
    забраковать его или продолжить испытания.
  uk: >-
    Інспекторові надали журнал випробувань ескалатора на готовність. Погоджено план коротких випробувань. Приймальний
    рівень коефіцієнта неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики
    постачальника й споживача однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }},
    ризик споживача — {{ beta }}.{% endif %} Час відновлення має експоненційний розподіл. Очікуваний середній
    наробіток між відмовами становить {{ mtbf }}. Знайдіть час випробувань і приймальний норматив. За журналом
    вирішіть: прийняти ескалатор, забракувати його чи продовжити випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}The test must go on for about
    {{ (test_time - uptimes | sum - downtimes | sum) | round }} more.{% if downtimes | sum <= limit * test_time %} The
    escalator will be accepted if its total down time, now {{ downtimes | sum }}, is no more than
    {{ (limit * test_time) | round(1, 'floor') }} h at the end.{% endif %} {% else %}Down time during the test came to
    {{ (observed * test_time) | round(1) }} h, against the {{ (limit * test_time) | round(1, 'floor') }} h allowed,
    {% if decision == "accept" %}so the escalator is accepted.{% else %}so the escalator is
    rejected.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Испытания нужно продолжать ещё около
    {{ (test_time - uptimes | sum - downtimes | sum) | round }}.{% if downtimes | sum <= limit * test_time %}
    Эскалатор примут, если к концу испытаний суммарный простой (сейчас {{ downtimes | sum }}) не превысит
    {{ (limit * test_time) | round(1, 'floor') }} ч.{% endif %} {% else %}За время испытаний простой составил
    {{ (observed * test_time) | round(1) }} ч при допустимых {{ (limit * test_time) | round(1, 'floor') }} ч,
    {% if decision == "accept" %}поэтому эскалатор принимают.{% else %}поэтому эскалатор
    бракуют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Випробування треба продовжувати ще близько
    {{ (test_time - uptimes | sum - downtimes | sum) | round }}.{% if downtimes | sum <= limit * test_time %}
    Ескалатор приймуть, якщо до кінця випробувань сумарний простій (зараз {{ downtimes | sum }}) не перевищить
    {{ (limit * test_time) | round(1, 'floor') }} год.{% endif %} {% else %}За час випробувань простій становив
    {{ (observed * test_time) | round(1) }} год за допустимих {{ (limit * test_time) | round(1, 'floor') }} год,
    {% if decision == "accept" %}тому ескалатор приймають.{% else %}тому ескалатор бракують.{% endif %}{% endif %}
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
