kind: availability-test
title:
  en: Acceptance of a feed pump
  ru: Приёмка питательного насоса
  uk: Приймання живильного насоса
role: problem
statement:
  en: >-
    A boiler feed pump’s availability is tested to a fixed number of failures. The acceptable unavailability is
    {{ u0 }} and the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are
    both {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %}
    Repair times have a gamma distribution with shape parameter {{ shape }}. Find the planned number of failures, the
    acceptance limit and the observed ratio of down time to up time. Use the log to decide whether to accept the pump,
    reject it or continue the test.
  ru: >-
    Готовность питательного насоса котла контролируют по плану с ограниченным числом отказов. Приёмочный уровень
    коэффициента неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и
    потребителя одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления имеет гамма-распределение с параметром формы {{ shape }}. Найдите
    число отказов по плану, приёмочный норматив и наблюдаемое отношение простоя к наработке. По журналу решите:
    принять насос, забраковать его или продолжить испытания.
  uk: >-
    Готовність живильного насоса котла контролюють за планом з обмеженою кількістю відмов. Приймальний рівень
    коефіцієнта неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й
    споживача однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має гамма-розподіл із параметром форми {{ shape }}. Знайдіть кількість
    відмов за планом, приймальний норматив і спостережене відношення простою до наробітку. За журналом вирішіть:
    прийняти насос, забракувати його чи продовжити випробування.
conclusion:
  en: >-
    {% if decision == "continue" %}The pump can be neither accepted nor rejected yet: the test must go on for
    {{ (failures - downtimes | length) | plural('more failure', 'more failures') }}, to the end of the last repair.
    {% else %}Every 100 h of operation brought {{ (100 * observed) | round(2) }} h of down time, against the
    {{ (100 * limit) | round(2) }} h allowed, {% if decision == "accept" %}so the pump is accepted.{% else %}so the
    pump is rejected.{% endif %}{% endif %}
  ru: >-
    {% if decision == "continue" %}Ни принять, ни забраковать насос пока нельзя: испытания продолжают. Осталось
    дождаться ещё {{ (failures - downtimes | length) | plural('отказа', 'отказов', 'отказов') }} и закончить
    восстановление. {% else %}На каждые 100 ч работы пришлось {{ (100 * observed) | round(2) }} ч простоя при
    допустимых {{ (100 * limit) | round(2) }} ч, {% if decision == "accept" %}поэтому насос
    принимают.{% else %}поэтому насос бракуют.{% endif %}{% endif %}
  uk: >-
    {% if decision == "continue" %}Ні прийняти, ні забракувати насос поки не можна: випробування продовжують.
    Залишилося дочекатися ще {{ (failures - downtimes | length) | plural('відмови', 'відмов', 'відмов') }} і завершити
    відновлення. {% else %}На кожні 100 год роботи припало {{ (100 * observed) | round(2) }} год простою за допустимих
    {{ (100 * limit) | round(2) }} год, {% if decision == "accept" %}тому насос приймають.{% else %}тому насос
    бракують.{% endif %}{% endif %}
given:
  plan: failures
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.05
  shape: 2
  uptimes: [210, 95, 330, 180, 260]
  downtimes: [3, 2, 5, 4, 2.5]
ask: [failures, limit, observed, decision]
expect:
  failures: 5
  limit: 0.02222974
  observed: 0.01534884
  decision: accept
tolerance: 2 %
vary: auto
