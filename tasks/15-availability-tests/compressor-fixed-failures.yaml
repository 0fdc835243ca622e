kind: availability-test
title:
  en: A compressor tested to a set number of failures
  ru: Испытания компрессора до заданного числа отказов
  uk: Випробування компресора до заданої кількості відмов
role: example
statement:
  en: >-
    A compressor’s availability is to be tested to a fixed number of failures. The acceptable unavailability is
    {{ u0 }} and the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are
    both {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %}
    Repair times have a gamma distribution with shape parameter {{ shape }}. Find the number of failures, the
    acceptance limit and the true consumer’s risk.
  ru: >-
    Готовность компрессора контролируют по плану с ограниченным числом отказов. Приёмочный уровень коэффициента
    неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя
    одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя —
    {{ beta }}.{% endif %} Время восстановления имеет гамма-распределение с параметром формы {{ shape }}. Найдите
    число отказов, приёмочный норматив и фактический риск потребителя.
  uk: >-
    Готовність компресора контролюють за планом з обмеженою кількістю відмов. Приймальний рівень коефіцієнта
    неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача
    однакові та дорівнюють {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача —
    {{ beta }}.{% endif %} Час відновлення має гамма-розподіл із параметром форми {{ shape }}. Знайдіть кількість
    відмов, приймальний норматив і фактичний ризик споживача.
conclusion:
  en: >-
    The compressor runs until {{ failures | plural('failure has', 'failures have') }} been repaired. It is accepted if
    there has been no more than {{ (100 * limit) | round(2, 'floor') }} h of down time for every 100 h of operation.
  ru: >-
    Компрессор испытывают до конца {{ failures }}-го восстановления и принимают, если на каждые 100 ч работы пришлось
    не более {{ (100 * limit) | round(2, 'floor') }} ч простоя.
  uk: >-
    Компресор випробовують до кінця {{ failures }}-го відновлення та приймають, якщо на кожні 100 год роботи припало
    не більше ніж {{ (100 * limit) | round(2, 'floor') }} год простою.
note:
  en: >-
    These are the figures of the first example in GOST R 27.404-2009. The problems on the feed pump and the tower
    crane, as printed in this lesson, use the same plan, so what is new in them is judging a log. In the problem on
    the mine fan, the plan has to be found afresh.
  ru: >-
    Исходные данные взяты из первого примера ГОСТ Р 27.404-2009. В задачах о питательном насосе и башенном кране (с
    числами, приведёнными в этом занятии) план тот же, и новое в них — решение по журналу. В задаче о шахтном
    вентиляторе план придётся найти заново.
  uk: >-
    Вихідні дані взято з першого прикладу ГОСТ Р 27.404-2009. У задачах про живильний насос і баштовий кран (із
    числами, наведеними в цьому занятті) план той самий, і нове в них — рішення за журналом. У задачі про шахтний
    вентилятор план доведеться знайти заново.
given:
  plan: failures
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.05
  shape: 2
ask: [failures, limit, true_beta]
expect:
  failures: 5
  limit: 0.02222974
