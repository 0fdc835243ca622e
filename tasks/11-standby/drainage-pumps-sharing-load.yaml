kind: death-process
title:
  en: The survivors take the load
  ru: Нагрузка ложится на оставшихся
  uk: Навантаження лягає на решту
role: problem
statement:
  en: >-
    A quarry is drained by {{ element_rates | length | plural("pump", "like pumps") }} that share the inflow; the last
    pump can still cope alone. While all work, each has a failure rate of {{ element_rates[0] }}. After the first
    failure it rises to {{ element_rates[1] }}, and after the second to {{ element_rates[2] }}. In the graph, $S_k$
    means that $k$ pumps have failed. Find the probabilities of the working states after {{ at }}, the probability of
    failure, both exactly and approximately, and the mean time to failure.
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
