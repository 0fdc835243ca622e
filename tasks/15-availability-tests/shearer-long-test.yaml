kind: availability-test
title:
  en: A long test of a coal shearer
  ru: Длительные испытания очистного комбайна
  uk: Тривалі випробування очисного комбайна
role: example
statement:
  en: >-
    A coal shearer is to undergo a long availability test of fixed duration. The acceptable unavailability is {{ u0 }}
    and the rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times are exponential. Find the test duration in MTBFs, the acceptance limit and the true risks.
  ru: >-
    Готовность очистного комбайна контролируют в длительных испытаниях, продолжительность которых назначают заранее.
    Приёмочный уровень коэффициента неготовности равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски
    поставщика и потребителя одинаковы и равны {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск
    потребителя — {{ beta }}.{% endif %} Время восстановления распределено экспоненциально. Найдите продолжительность
    испытаний в средних наработках на отказ, приёмочный норматив и фактические риски.
  uk: >-
    Готовність очисного комбайна контролюють під час тривалих випробувань, час яких призначають заздалегідь.
    Приймальний рівень коефіцієнта неготовності дорівнює {{ u0 }}, бракувальний — {{ u1 }};
    {% if alpha == beta %}ризики постачальника й споживача однакові та дорівнюють {{ alpha }}.{% else %}ризик
    постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta }}.{% endif %} Час відновлення має експоненційний
    розподіл. Знайдіть тривалість випробувань у середніх наробітках між відмовами, приймальний норматив і фактичні
    ризики.
conclusion:
  en: >-
    The shearer is accepted if it is down for no more than {{ limit | percent }} of the test. The true consumer’s risk
    is close to the nominal one only if a bad shearer is one that fails more often; one that takes longer to repair is
    much more likely to pass.
  ru: >-
    Комбайн принимают, если простой займёт не более {{ limit | percent }} времени испытаний. Фактический риск
    потребителя близок к номинальному, только если негодный комбайн чаще отказывает; комбайн, который дольше
    восстанавливают, пройдёт испытания с гораздо большей вероятностью.
  uk: >-
    Комбайн приймають, якщо простій займе не більше ніж {{ limit | percent }} часу випробувань. Фактичний ризик
    споживача близький до номінального, лише якщо непридатний комбайн частіше відмовляє; комбайн, який довше
    відновлюють, пройде випробування зі значно більшою ймовірністю.
note:
  en: >-
    The limit of this plan always lies between the two levels, which is a quick check on the arithmetic. GOST R
    27.404-2009 works the same example and prints a limit of 0.2288. That is a mistake, as the check shows: it is
    above the rejectable level.
  ru: >-
    Норматив этого плана всегда лежит между двумя уровнями, и так легко проверить расчёт. В ГОСТ Р 27.404-2009 для
    этого же примера напечатан норматив 0,2288. Проверка показывает, что это ошибка: он выше браковочного уровня.
  uk: >-
    Норматив цього плану завжди лежить між двома рівнями, і так легко перевірити розрахунок. У ГОСТ Р 27.404-2009 для
    цього самого прикладу надруковано норматив 0,2288. Перевірка показує, що це помилка: він вищий за бракувальний
    рівень.
given:
  plan: long
  u0: 0.1
  u1: 0.2
  alpha: 0.05
  beta: 0.05
ask: [duration, limit, true_alpha, true_beta]
expect:
  duration: 24.80964
  limit: 0.1443051
