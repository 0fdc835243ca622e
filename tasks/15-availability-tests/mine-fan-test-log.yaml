kind: availability-test
title:
  en: Acceptance of a mine fan
  ru: Приёмка шахтного вентилятора
  uk: Приймання шахтного вентилятора
role: problem
statement:
  en: >-
    A mine fan is to be accepted or rejected by an availability test to a fixed number of failures. The crew logged
    every failure and repair, without knowing how many the plan calls for. The acceptable unavailability is {{ u0 }}
    and the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times are exponential. Find the planned number of failures, the acceptance limit and the observed ratio of down
    time to up time. Use the log to decide whether to accept the fan, reject it or continue the test.
  ru: >-
    Шахтный вентилятор проходит контроль готовности по плану с ограниченным числом отказов. Бригада записывала в
    журнал все отказы и восстановления, не зная, сколько их нужно по плану. Приёмочный уровень коэффициента
    неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя
    одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления распределено экспоненциально. Найдите число отказов по плану,
    приёмочный норматив и наблюдаемое отношение простоя к наработке. По журналу решите: принять вентилятор,
    забраковать его или продолжить испытания.
  uk: >-
    Шахтний вентилятор проходить контроль готовності за планом з обмеженою кількістю відмов. Бригада записувала до
    журналу всі відмови й відновлення, не знаючи, скільки їх потрібно за планом. Приймальний рівень коефіцієнта
    неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача
    однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має експоненційний розподіл. Знайдіть кількість відмов за планом,
    приймальний норматив і спостережене відношення простою до наробітку. За журналом вирішіть: прийняти вентилятор,
    забракувати його чи продовжити випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}The fan can be neither accepted nor rejected yet: the test must go on for
    {{ (failures - downtimes | length) | plural('more failure', 'more failures') }}, to the end of the last repair.
    {% else %}Every 100 h of operation brought {{ (100 * observed) | round(2) }} h of down time, against the
    {{ (100 * limit) | round(2) }} h allowed, {% if decision == "accept" %}so the fan is accepted.{% else %}so the fan
    is rejected.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Ни принять, ни забраковать вентилятор пока нельзя: испытания продолжают. Осталось
    дождаться ещё {{ (failures - downtimes | length) | plural('отказа', 'отказов', 'отказов') }} и закончить
    восстановление. {% else %}На каждые 100 ч работы пришлось {{ (100 * observed) | round(2) }} ч простоя при
    допустимых {{ (100 * limit) | round(2) }} ч, {% if decision == "accept" %}поэтому вентилятор
    принимают.{% else %}поэтому вентилятор бракуют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Ні прийняти, ні забракувати вентилятор поки не можна: випробування продовжують.
    Залишилося дочекатися ще {{ (failures - downtimes | length) | plural('відмови', 'відмов', 'відмов') }} і завершити
    відновлення. {% else %}На кожні 100 год роботи припало {{ (100 * observed) | round(2) }} год простою за допустимих
    {{ (100 * limit) | round(2) }} год, {% if decision == "accept" %}тому вентилятор приймають.{% else %}тому
    вентилятор бракують.{% endif %}{% endif %}
given:
  plan: failures
  u0: 0.02
  u1: 0.14
  alpha: 0.1
  beta: 0.1
  uptimes: [45, 120, 30, 85, 260, 190]
  downtimes: [5, 3.5, 7, 4, 1.5, 2]
ask: [failures, limit, observed, decision]
expect:
  failures: 4
  limit: 0.05284
  observed: 0.06964
  decision: reject
tolerance: 2 %
vary: auto
