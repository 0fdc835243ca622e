kind: availability-test
title:
  en: A sequential plan for a packing line
  ru: Последовательный план для упаковочной линии
  uk: Послідовний план для пакувальної лінії
role: example
statement:
  en: >-
    A packing line is to undergo a sequential availability test. The acceptable unavailability is {{ u0 }} and the
    rejectable unavailability {{ u1 }}; {% if alpha == beta %}the producer’s and consumer’s risks are both
    {{ alpha }}.{% else %}the producer’s risk is {{ alpha }} and the consumer’s risk {{ beta }}.{% endif %} Repair
    times are exponential. Tabulate and plot the acceptance and rejection boundaries, and find the true risks.
  ru: >-
    Готовность упаковочной линии контролируют последовательным методом. Приёмочный уровень коэффициента неготовности
    равен {{ u0 }}, браковочный — {{ u1 }}; {% if alpha == beta %}риски поставщика и потребителя одинаковы и равны
    {{ alpha }}.{% else %}риск поставщика равен {{ alpha }}, риск потребителя — {{ beta }}.{% endif %} Время
    восстановления распределено экспоненциально. Рассчитайте и постройте границы приёмки и браковки, найдите
    фактические риски.
  uk: >-
    Готовність пакувальної лінії контролюють послідовним методом. Приймальний рівень коефіцієнта неготовності дорівнює
    {{ u0 }}, бракувальний — {{ u1 }}; {% if alpha == beta %}ризики постачальника й споживача однакові та дорівнюють
    {{ alpha }}.{% else %}ризик постачальника дорівнює {{ alpha }}, ризик споживача — {{ beta }}.{% endif %} Час
    відновлення має експоненційний розподіл. Розрахуйте й побудуйте межі приймання та бракування, знайдіть фактичні
    ризики.
conclusion:
  en: >-
    The first failure can decide nothing, but on average a decision comes after about {{ mean_failures[0] | round }}
    failures. Both true risks are well below the nominal ones.
  ru: >-
    Первый отказ ничего решить не может, но в среднем решение принимают примерно после {{ mean_failures[0] | round }}
    отказов. Оба фактических риска заметно ниже номинальных.
  uk: >-
    Перша відмова нічого вирішити не може, але в середньому рішення ухвалюють приблизно після
    {{ mean_failures[0] | round }} відмов. Обидва фактичні ризики помітно нижчі за номінальні.
note:
  en: >-
    This plan is drawn in GOST R 27.404-2009 and tabulated in the appendix. The problems on the welding robot and the
    crusher, as printed in this lesson, use it too: check your boundaries against the table, and then follow the log.
    The plan for the filter press is in no table.
  ru: >-
    Этот план показан на рисунке в ГОСТ Р 27.404-2009 и есть в приложении. Он же нужен в задачах о сварочном роботе и
    дробилке (с числами, приведёнными в этом занятии): сверьте свои границы с таблицей, а затем проследите ход
    испытаний по журналу. Плана для задачи о фильтр-прессе в таблицах нет.
  uk: >-
    Цей план показано на рисунку в ГОСТ Р 27.404-2009 і наведено в додатку. Він потрібен і в задачах про зварювального
    робота та дробарку (з числами, наведеними в цьому занятті): звірте свої межі з таблицею, а потім простежте перебіг
    випробувань за журналом. Плану для задачі про фільтр-прес у таблицях немає.
given:
  plan: sequential
  u0: 0.01
  u1: 0.05
  alpha: 0.1
  beta: 0.1
ask: [accept, reject, true_alpha, true_beta]
expect:
  accept: [0, 0.392281, 0.7977786, 1.058851, 1.24022, 1.373357, 1.475179, 1.555546, 1.620581, 1.674284, 1.719376,
    1.757773, 1.790861, 1.81967, 1.844979, 1.867388, 1.88737, 1.905298, 1.921473, 1.93614]
  reject: [null, 12.74597, 6.267403, 4.722098, 4.031543, 3.640715, 3.389419, 3.214305, 3.085312, 2.986351, 2.908031,
    2.844509, 2.791953, 2.747751, 2.710058, 2.677536, 2.649189, 2.624261, 2.60217, 2.582457]
