kind: death-process
title:
  en: The survivors take the load
  ru: Нагрузка ложится на оставшихся
  uk: Навантаження лягає на решту
role: problem
statement:
  en: >-
    A quarry is drained by {{ element_rates | length | plural("pump", "identical pumps") }} that share the inflow; the
    last pump can still cope alone. While all work, each has a failure rate of {{ element_rates[0] }}. After the first
    failure it rises to {{ element_rates[1] }}, and after the second to {{ element_rates[2] }}. In the state diagram,
    $S_k$ means that $k$ pumps have failed. Find the probabilities of the working states at {{ at }}, the probability
    of failure, both exactly and approximately, and the mean time to failure.
  ru: >-
    Воду из карьера откачивают
    {{ element_rates | length | plural("насос", "одинаковых насоса", "одинаковых насосов") }}, деля приток поровну;
    справиться с ним может и последний оставшийся. Пока работают все, интенсивность отказов каждого равна
    {{ element_rates[0] }}. После первого отказа она возрастает до {{ element_rates[1] }}, после второго — до
    {{ element_rates[2] }}. На графе $S_k$ — состояние с $k$ отказами. Найдите вероятности работоспособных состояний
    через {{ at }}, точную и приближённую вероятность отказа и среднюю наработку до отказа.
  uk: >-
    Воду з кар’єру відкачують {{ element_rates | length | plural("насос", "однакові насоси", "однакових насосів") }},
    ділячи приплив порівну; упоратися з ним може й останній, що лишився. Поки працюють усі, інтенсивність відмов
    кожного дорівнює {{ element_rates[0] }}. Після першої відмови вона зростає до {{ element_rates[1] }}, після другої
    — до {{ element_rates[2] }}. На графі $S_k$ — стан із $k$ відмовами. Знайдіть імовірності працездатних станів
    через {{ at }}, точну й наближену ймовірність відмови та середній наробіток до відмови.
labels:
  count: {en: number of pumps, ru: число насосов, uk: кількість насосів}
  element_rates:
    en: failure rate of a pump while three, two and one are working
    ru: интенсивность отказов насоса, когда работают три, два и один
    uk: інтенсивність відмов насоса, коли працюють три, два й один
  unreliability:
    en: probability of failure of the drainage
    ru: вероятность отказа водоотлива
    uk: імовірність відмови водовідливу
  mean_life:
    en: MTTF of the drainage
    ru: средняя наработка водоотлива до отказа
    uk: середній наробіток водовідливу до відмови
conclusion:
  en: >-
    The approximation is {{ approximation_error | round }} too high, because $a$ is not small, but it errs on the safe
    side. Ignoring the transfer of load would err on the other: it would overstate the MTTF by
    {{ ((1 / 3 + 1 / 2 + 1) / element_rates[0] / mean_life - 1) | percent | round }}.
  ru: >-
    Приближение завышает вероятность отказа на {{ approximation_error | round }}, так как произведение $a$
    недостаточно мало, но это ошибка в безопасную сторону. Опаснее забыть о перераспределении нагрузки: средняя
    наработка оказалась бы завышена на
    {{ ((1 / 3 + 1 / 2 + 1) / element_rates[0] / mean_life - 1) | percent | round }}.
  uk: >-
    Наближення завищує ймовірність відмови на {{ approximation_error | round }}, бо добуток $a$ недостатньо малий, але
    це похибка в безпечний бік. Небезпечніше забути про перерозподіл навантаження: середній наробіток був би завищений
    на {{ ((1 / 3 + 1 / 2 + 1) / element_rates[0] / mean_life - 1) | percent | round }}.
given:
  element_rates: [0.001, 0.0015, 0.003]
  at: 200
ask: [states, unreliability, mean_life, approximate_unreliability]
expect:
  states: [0.5488116, 0.329287, 0.09878609]
  reliability: 0.9768847
  unreliability: 0.02311529
  mean_life: 1000
  approximate_unreliability: 0.036
vary: auto
