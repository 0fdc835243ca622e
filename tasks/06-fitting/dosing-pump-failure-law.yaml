kind: fit
title:
  en: The failure records of dosing pumps
  ru: Журнал отказов насосов-дозаторов
  uk: Журнал відмов насосів-дозаторів
role: example
statement:
  en: >-
    A chemical works logged the operating time at each failure of
    {{ moments | length | plural("dosing pump", "dosing pumps") }}, counted from the start of service. Each repair
    left the pump as good as new. Group the times between failures into intervals with the boundaries {{ edges }}, and
    find the empirical reliability, the mean, the standard deviation (with divisor $N$) and the coefficient of
    variation. Choose a distribution, estimate its parameters and test the fit at the significance level
    {{ significance }}.
  ru: >-
    На химическом заводе наблюдали за
    {{ moments | length | plural("насосом-дозатором", "насосами-дозаторами", "насосами-дозаторами") }} и при каждом
    отказе записывали наработку с начала эксплуатации. Ремонт полностью восстанавливал насос. Сгруппируйте наработки
    между отказами по интервалам с границами {{ edges }}. Найдите эмпирическую вероятность безотказной работы,
    среднее, среднее квадратическое отклонение (с делителем $N$) и коэффициент вариации. Выберите закон распределения,
    оцените его параметры и проверьте согласие при уровне значимости {{ significance }}.
  uk: >-
    На хімічному заводі спостерігали за
    {{ moments | length | plural("насосом-дозатором", "насосами-дозаторами", "насосами-дозаторами") }} і після кожної
    відмови записували наробіток від початку експлуатації. Ремонт повністю відновлював насос. Згрупуйте наробітки між
    відмовами за інтервалами з межами {{ edges }}. Знайдіть емпіричну ймовірність безвідмовної роботи, середнє,
    середнє квадратичне відхилення (з дільником $N$) і коефіцієнт варіації. Доберіть закон розподілу, оцініть його
    параметри й перевірте узгодженість за рівня значущості {{ significance }}.
given:
  moments:
    - [155, 291, 340, 396, 900, 1145]
    - [90, 180, 460, 853, 1761, 1987]
    - [420, 930, 1213, 1916, 2005, 2774, 3015]
    - [300, 830, 1430, 1933, 2247, 2968, 3220, 3561]
    - [301, 610, 1700, 1900, 2100, 2250]
    - [68, 415, 888, 1231, 1717, 1917, 2090, 2967]
    - [87, 211, 715, 1600, 1903, 2115, 2344, 2898]
    - [60, 280, 395, 470, 850, 1050, 2000]
    - [50, 158, 484, 945, 1120, 1300]
    - [81, 240, 793, 1145, 1781, 1973, 2005, 2500]
  edges: [30, 170, 310, 450, 590, 730, 870, 1010, 1150]
  divisor: n
  significance: 0.01
ask: [empirical_reliability, mean, sd, cv, law, parameters, chi_square, critical, accepted]
labels:
  mean: {en: mean time between failures, ru: средняя наработка на отказ, uk: середній наробіток між відмовами}
conclusion:
  en: >-
    {% if accepted and law == 'weibull' and parameters.shape > 1 %}The times between failures can be described by a
    Weibull distribution. Its shape is above 1, so the longer a pump has run since its last repair, the likelier it is
    to fail. {% endif %}Passing the test does not single out one distribution, as the comparison with the others
    shows.
  ru: >-
    {% if accepted and law == 'weibull' and parameters.shape > 1 %}Наработку между отказами можно описывать законом
    Вейбулла. Параметр формы больше единицы, значит, чем дольше насос работает после ремонта, тем выше интенсивность
    отказов. {% endif %}Как видно из сравнения законов, согласие по критерию ещё не делает закон единственно
    возможным.
  uk: >-
    {% if accepted and law == 'weibull' and parameters.shape > 1 %}Наробіток між відмовами можна описувати законом
    Вейбулла. Параметр форми більший за одиницю, отже, що довше насос працює після ремонту, то вища інтенсивність
    відмов. {% endif %}Як видно з порівняння законів, узгодженість за критерієм ще не робить закон єдино можливим.
expect:
  count: 70
  frequencies: [19, 21, 9, 11, 4, 1, 4, 1]
  empirical_reliability: [0.8642857, 0.5785714, 0.3642857, 0.2214286, 0.1142857, 0.07857143, 0.04285714, 0.007142857]
  mean: 348
  sd: 247.257
  cv: 0.7105085
  law: weibull
  parameters: {shape: 1.428112, scale: 382.9725}
  chi_square: 2.947078
  degrees: 3
  critical: 11.34487
  p_value: 0.3998568
  accepted: true
