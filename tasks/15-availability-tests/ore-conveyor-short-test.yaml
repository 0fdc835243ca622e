kind: availability-test
title:
  en: Judging a conveyor by its test log
  ru: Решение по журналу испытаний конвейера
  uk: Рішення за журналом випробувань конвеєра
role: example
statement:
  en: >-
    An ore conveyor has undergone a short availability test. The acceptable unavailability is {{ u0 }} and the
    rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times have a gamma distribution with shape parameter {{ shape }}. The expected MTBF is {{ mtbf }}. Find the test
    time, the acceptance limit and the observed unavailability. Use the log to decide whether to accept the conveyor,
    reject it or continue the test.
  ru: >-
    Готовность рудного конвейера проверяли по плану коротких испытаний. Приёмочный уровень коэффициента неготовности
    равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя одинаковы и равны
    {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}.{% endif %} Время
    восстановления имеет гамма-распределение с параметром формы {{ shape }}. Ожидаемая средняя наработка на отказ
    составляет {{ mtbf }}. Найдите время испытаний, приёмочный норматив и оценку коэффициента неготовности. По журналу
    решите: принять конвейер, забраковать его или продолжить испытания.
  uk: >-
    Готовність рудного конвеєра перевіряли за планом коротких випробувань. Приймальний рівень коефіцієнта неготовності
    дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача однакові та
    дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має гамма-розподіл із параметром форми {{ shape }}. Очікуваний середній
    наробіток між відмовами становить {{ mtbf }}. Знайдіть час випробувань, приймальний норматив та оцінку коефіцієнта
    неготовності. За журналом вирішіть: прийняти конвеєр, забракувати його чи продовжити випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}The test must go on for about
    {{ (test_time - uptimes | sum - downtimes | sum) | round }} more.{% if downtimes | sum <= limit * test_time %} The
    conveyor will be accepted if its total down time, now {{ downtimes | sum }}, is no more than
    {{ (limit * test_time) | round(1, 'floor') }} h at the end.{% endif %} {% else %}Down time during the test came to
    {{ (observed * test_time) | round(1) }} h, against the {{ (limit * test_time) | round(1, 'floor') }} h allowed,
    {% if decision == "accept" %}so the conveyor is accepted.{% else %}so the conveyor is
    rejected.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Испытания нужно продолжать ещё около
    {{ (test_time - uptimes | sum - downtimes | sum) | round }}.{% if downtimes | sum <= limit * test_time %} Конвейер
    примут, если к концу испытаний суммарный простой (сейчас {{ downtimes | sum }}) не превысит
    {{ (limit * test_time) | round(1, 'floor') }} ч.{% endif %} {% else %}За время испытаний простой составил
    {{ (observed * test_time) | round(1) }} ч при допустимых {{ (limit * test_time) | round(1, 'floor') }} ч,
    {% if decision == "accept" %}поэтому конвейер принимают.{% else %}поэтому конвейер бракуют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Випробування треба продовжувати ще близько
    {{ (test_time - uptimes | sum - downtimes | sum) | round }}.{% if downtimes | sum <= limit * test_time %} Конвеєр
    приймуть, якщо до кінця випробувань сумарний простій (зараз {{ downtimes | sum }}) не перевищить
    {{ (limit * test_time) | round(1, 'floor') }} год.{% endif %} {% else %}За час випробувань простій становив
    {{ (observed * test_time) | round(1) }} год за допустимих {{ (limit * test_time) | round(1, 'floor') }} год,
    {% if decision == "accept" %}тому конвеєр приймають.{% else %}тому конвеєр бракують.{% endif %}{% endif %}
note:
  en: >-
    The log runs on past the end of the test. The later entries are not counted, whether they would help the conveyor
    or harm it, for the risks were calculated for a test of exactly this length.
  ru: >-
    Журнал вели и после окончания испытаний. Поздние записи не учитывают, в чью бы пользу они ни были: риски
    рассчитаны именно для такой продолжительности.
  uk: >-
    Журнал вели й після закінчення випробувань. Пізніших записів не враховують, хоч би на чию користь вони були:
    ризики розраховано саме для такої тривалості.
given:
  plan: short
  u0: 0.005
  u1: 0.025
  alpha: 0.05
  beta: 0.05
  shape: 2
  mtbf: 200
  uptimes: [240, 130, 310, 260, 450]
  downtimes: [3, 2.5, 6, 1, 1.5]
ask: [test_time, limit, observed, decision]
expect:
  test_time: 867.1
  limit: 0.01042
  observed: 0.01326
  decision: reject
