captions:
  powers: {en: Sums for the central moments, ru: Суммы для центральных моментов, uk: Суми для центральних моментів}
  gaps: {en: Gaps between the distribution functions, ru: Расхождения функций распределения, uk: Розбіжності функцій розподілу}
  functions:
    en: The empirical and the fitted distribution functions
    ru: Эмпирическая и теоретическая функции распределения
    uk: Емпірична й теоретична функції розподілу
find:
  moments:
    en: "The shape of the sample is described by its central moments, the mean powers of the deviations from the mean{% if table is defined %} (Table {{ table }}){% endif %}{% if raw %}. They are found from the ungrouped times{% endif %}:"
    ru: "Форму распределения описывают центральные моменты — средние степени отклонений от среднего{% if table is defined %} (табл. {{ table }}){% endif %}{% if raw %}. Находим их по исходным значениям{% endif %}:"
    uk: "Форму розподілу описують центральні моменти — середні степені відхилень від середнього{% if table is defined %} (табл. {{ table }}){% endif %}{% if raw %}. Знаходимо їх за вихідними значеннями{% endif %}:"
  skewness:
    en: "The skewness is zero for a symmetric distribution, and positive if the right tail is the longer:"
    ru: "Коэффициент асимметрии равен нулю у симметричного распределения и положителен, если длиннее правый хвост:"
    uk: "Коефіцієнт асиметрії дорівнює нулю для симетричного розподілу й додатний, якщо довший правий хвіст:"
  excess:
    en: "The excess kurtosis is zero for the normal distribution, and positive if the tails are heavier than its tails:"
    ru: "Эксцесс равен нулю у нормального закона и положителен, если большие отклонения встречаются чаще, чем при нём:"
    uk: "Ексцес дорівнює нулю для нормального закону й додатний, якщо великі відхилення трапляються частіше, ніж за нього:"
  steps:
    en: "Kolmogorov’s statistic $D$ is the greatest gap between the fitted distribution function $F(t)$ and the empirical one, $F^*(t)$, the fraction that has failed by $t$. The latter jumps at each failure, so put the times in order and take the larger of the gaps before and after each jump{% if table is defined %} ($D_i$ in Table {{ table }}){% endif %}."
    ru: "Статистика Колмогорова $D$ — наибольшее расхождение между функцией распределения подобранного закона $F(t)$ и эмпирической функцией $F^*(t)$, то есть долей отказавших к моменту $t$. Эта доля растёт скачками, поэтому упорядочиваем наработки и для каждой берём большее из расхождений до и после скачка{% if table is defined %} ($D_i$ в табл. {{ table }}){% endif %}."
    uk: "Статистика Колмогорова $D$ — найбільша розбіжність між функцією розподілу дібраного закону $F(t)$ та емпіричною функцією $F^*(t)$, тобто часткою виробів, що відмовили до моменту $t$. Ця частка зростає стрибками, тому впорядковуємо наробітки й для кожного беремо більшу з розбіжностей до та після стрибка{% if table is defined %} ($D_i$ у табл. {{ table }}){% endif %}."
  edges:
    en: "Kolmogorov’s statistic $D$ is the greatest gap between the fitted distribution function $F(t)$ and the empirical one, $F^*(t)$, the fraction that has failed by $t$. That fraction is known only at the boundaries of the intervals, so the gaps are taken there{% if table is defined %} ($D_i$ in Table {{ table }}){% endif %}."
    ru: "Статистика Колмогорова $D$ — наибольшее расхождение между функцией распределения подобранного закона $F(t)$ и эмпирической функцией $F^*(t)$, то есть долей отказавших к моменту $t$. Эта доля известна только на границах интервалов, там и сравниваем функции{% if table is defined %} ($D_i$ в табл. {{ table }}){% endif %}."
    uk: "Статистика Колмогорова $D$ — найбільша розбіжність між функцією розподілу дібраного закону $F(t)$ та емпіричною функцією $F^*(t)$, тобто часткою виробів, що відмовили до моменту $t$. Ця частка відома лише на межах інтервалів, там і порівнюємо функції{% if table is defined %} ($D_i$ у табл. {{ table }}){% endif %}."
  greatest_after:
    en: "The gap is greatest just after the jump at {{ time }}, when $n$ items have failed:"
    ru: "Расхождение наибольшее сразу после скачка при наработке {{ time }}, когда число отказов равно $n$:"
    uk: "Розбіжність найбільша відразу після стрибка за наробітку {{ time }}, коли кількість відмов дорівнює $n$:"
  greatest_before:
    en: "The gap is greatest just before the jump at {{ time }}, when $n$ items have failed:"
    ru: "Расхождение наибольшее перед самым скачком при наработке {{ time }}, когда число отказов равно $n$:"
    uk: "Розбіжність найбільша перед самим стрибком за наробітку {{ time }}, коли кількість відмов дорівнює $n$:"
  greatest_edge:
    en: "The gap is greatest at {{ time }}, when $n$ items have failed:"
    ru: "Расхождение наибольшее при наработке {{ time }}, когда число отказов равно $n$:"
    uk: "Розбіжність найбільша за наробітку {{ time }}, коли кількість відмов дорівнює $n$:"
  figure:
    en: Figure {{ figure }} shows the two functions and this gap.
    ru: Обе функции и это расхождение показаны на рис. {{ figure }}.
    uk: Обидві функції та цю розбіжність показано на рис. {{ figure }}.
  critical:
    en: "At the significance level {{ alpha | equation }} the critical value, by the formula for large samples, is"
    ru: "Критическое значение при уровне значимости {{ alpha | equation }} находим по формуле для больших выборок:"
    uk: "Критичне значення за рівня значущості {{ alpha | equation }} знаходимо за формулою для великих вибірок:"
  accepted:
    en: "The gap does not exceed it, so the distribution is accepted, though the test is lenient when the parameters come from the same sample:"
    ru: "Расхождение его не превышает, и закон принимается, хотя при параметрах, оценённых по той же выборке, критерий завышает согласие:"
    uk: "Розбіжність його не перевищує, і закон приймається, хоча за параметрів, оцінених за тією самою вибіркою, критерій завищує узгодженість:"
  rejected:
    en: "The gap exceeds it, so the distribution is rejected:"
    ru: "Расхождение больше критического, поэтому закон отвергается:"
    uk: "Розбіжність більша за критичну, тому закон відхиляється:"
slips:
  sign:
    en: The sign is wrong; the mean must be subtracted from each time.
    ru: Неверен знак; из наработки нужно вычитать среднее, а не наоборот.
    uk: Неправильний знак; від наробітку треба віднімати середнє, а не навпаки.
  divisor:
    en: The variance was taken with the divisor $N - 1$; all the central moments have the divisor $N$.
    ru: Дисперсия взята с делителем $N - 1$, а у всех центральных моментов делитель $N$.
    uk: Дисперсію взято з дільником $N - 1$, а всі центральні моменти мають дільник $N$.
  kurtosis:
    en: The 3 was not subtracted.
    ru: Не вычтено число 3.
    uk: Не віднято число 3.
  one_side:
    en: The gaps were taken only after the jumps; those before them count too.
    ru: Расхождения взяты только после скачков, а нужно проверить их и перед скачками.
    uk: Розбіжності взято лише після стрибків, а треба перевірити їх і перед стрибками.
  scaled:
    en: This is $D\sqrt{N}$; the gap itself is wanted.
    ru: Это $D\sqrt{N}$, а требуется само расхождение.
    uk: Це $D\sqrt{N}$, а потрібна сама розбіжність.
