kind: availability-test
title:
  en: A short test of a gas analyser
  ru: Короткие испытания газоанализатора
  uk: Короткі випробування газоаналізатора
role: problem
statement:
  en: >-
    A process gas analyser undergoes a short availability test. The acceptable unavailability is {{ u0 }} and the
    rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times are exponential. The expected MTBF is {{ mtbf }}. Find the test duration in MTBFs, the test time in hours,
    the acceptance limit and the observed unavailability. Use the log to decide whether to accept the analyser, reject
    it or continue the test.
  ru: >-
    Готовность промышленного газоанализатора контролируют по плану коротких испытаний. Приёмочный уровень коэффициента
    неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя
    одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления распределено экспоненциально. Ожидаемая средняя наработка на отказ
    составляет {{ mtbf }}. Найдите продолжительность испытаний в средних наработках на отказ, время испытаний в часах,
    приёмочный норматив и оценку коэффициента неготовности. По журналу решите: принять газоанализатор, забраковать его
    или продолжить испытания.
  uk: >-
    Готовність промислового газоаналізатора контролюють за планом коротких випробувань. Приймальний рівень коефіцієнта
    неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача
    однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має експоненційний розподіл. Очікуваний середній наробіток між відмовами
    становить {{ mtbf }}. Знайдіть тривалість випробувань у середніх наробітках між відмовами, час випробувань у
    годинах, приймальний норматив та оцінку коефіцієнта неготовності. За журналом вирішіть: прийняти газоаналізатор,
    забракувати його чи продовжити випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}The test must go on for about
    {{ (test_time - uptimes | sum - downtimes | sum) | round }} more.{% if downtimes | sum <= limit * test_time %} The
    analyser will be accepted if its total down time, now {{ downtimes | sum }}, is no more than
    {{ (limit * test_time) | round(1, 'floor') }} h at the end.{% endif %} {% else %}Down time during the test came to
    {{ (observed * test_time) | round(1) }} h, against the {{ (limit * test_time) | round(1, 'floor') }} h allowed,
    {% if decision == "accept" %}so the analyser is accepted.{% else %}so the analyser is
    rejected.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Испытания нужно продолжать ещё около
    {{ (test_time - uptimes | sum - downtimes | sum) | round }}.{% if downtimes | sum <= limit * test_time %}
    Газоанализатор примут, если к концу испытаний суммарный простой (сейчас {{ downtimes | sum }}) не превысит
    {{ (limit * test_time) | round(1, 'floor') }} ч.{% endif %} {% else %}За время испытаний простой составил
    {{ (observed * test_time) | round(1) }} ч при допустимых {{ (limit * test_time) | round(1, 'floor') }} ч,
    {% if decision == "accept" %}поэтому газоанализатор принимают.{% else %}поэтому газоанализатор
    бракуют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Випробування треба продовжувати ще близько
    {{ (test_time - uptimes | sum - downtimes | sum) | round }}.{% if downtimes | sum <= limit * test_time %}
    Газоаналізатор приймуть, якщо до кінця випробувань сумарний простій (зараз {{ downtimes | sum }}) не перевищить
    {{ (limit * test_time) | round(1, 'floor') }} год.{% endif %} {% else %}За час випробувань простій становив
    {{ (observed * test_time) | round(1) }} год за допустимих {{ (limit * test_time) | round(1, 'floor') }} год,
    {% if decision == "accept" %}тому газоаналізатор приймають.{% else %}тому газоаналізатор
    бракують.{% endif %}{% endif %}
given:
  plan: short
  u0: 0.01
  u1: 0.04
  alpha: 0.1
  beta: 0.1
  mtbf: 300
  uptimes: [300, 410, 150, 520, 260]
  downtimes: [2, 5, 3, 4, 6]
ask: [duration, test_time, limit, observed, decision]
expect:
  duration: 4.961694
  test_time: 1488.508
  limit: 0.01858505
  observed: 0.00940539
  decision: accept
tolerance: 2 %
vary: auto
