title: {en: Reliability against one value, ru: Зависимость безотказности от параметра, uk: Залежність безвідмовності від параметра}
about:
  en: The reliability of any structure for several values of x; for a series, also the approximate formula with its error.
  ru: Безотказность любой структуры при нескольких значениях x; для последовательной — ещё и приближённая формула с её погрешностью.
  uk: Безвідмовність будь-якої структури за кількох значень x; для послідовної — ще й наближена формула з її похибкою.
statement:
  en: A non-repairable system has the block diagram shown, in which $x$ takes several values in turn.
  ru: Невосстанавливаемая система задана структурной схемой, в которой величина $x$ принимает несколько значений.
  uk: Невідновлювану систему задано структурною схемою, у якій величина $x$ набуває кількох значень.
inputs:
  structure: {en: "the structure, with one value written x", ru: "структура, в которой одно значение обозначено x", uk: "структура, у якій одне значення позначено x"}
  elements: {en: elements by name, ru: элементы по именам, uk: елементи за іменами}
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
  values: {en: the values of x, ru: значения x, uk: значення x}
values: {en: "{{ name }}", ru: "{{ name }}", uk: "{{ name }}"}
answers:
  reliability: {en: reliability of the system, ru: вероятность безотказной работы системы, uk: імовірність безвідмовної роботи системи}
  approximate: {en: approximate reliability, ru: приближённое значение вероятности, uk: наближене значення ймовірності}
  error: {en: error of the approximation, ru: погрешность приближения, uk: похибка наближення}
  error_bound: {en: bound on the error, ru: граница погрешности, uk: межа похибки}
columns:
  reliability: {en: Exact $\reliability$, ru: Точно $\reliability$, uk: Точно $\reliability$}
  approximate: {en: Approximate $1 - S$, ru: Приближённо $1 - S$, uk: Наближено $1 - S$}
  error: {en: Error $\Delta$, ru: Погрешность $\Delta$, uk: Похибка $\Delta$}
  error_bound: {en: Bound $S^2/2$, ru: Граница $S^2/2$, uk: Межа $S^2/2$}
curves:
  exact: {en: exact formula, ru: точная формула, uk: точна формула}
  approximate: {en: approximate formula, ru: приближённая формула, uk: наближена формула}
captions:
  table: {en: Results for each value of $x$, ru: Результаты для всех значений $x$, uk: Результати для всіх значень $x$}
  plot:
    en: Reliability of the system against $x$, the {{ name }}
    ru: Зависимость вероятности безотказной работы системы от $x$, где $x$ — {{ name }}
    uk: Залежність імовірності безвідмовної роботи системи від $x$, де $x$ — {{ name }}
first:
  en: First take {{ x | equation }}.
  ru: Сначала рассчитываем систему при {{ x | equation }}.
  uk: Спершу розраховуємо систему для {{ x | equation }}.
approximate:
  en: "The approximate formula adds up the blocks’ probabilities of failure and subtracts their sum $S$ from one:"
  ru: "По приближённой формуле складываем вероятности отказа блоков и вычитаем их сумму $S$ из единицы:"
  uk: "За наближеною формулою додаємо ймовірності відмови блоків і віднімаємо їхню суму $S$ від одиниці:"
bound:
  en: 'It counts outcomes with several failures more than once, and so understates the reliability. Its error $\Delta = \reliability - (1 - S)$ cannot exceed'
  ru: 'Совместные отказы она учитывает по нескольку раз и потому занижает результат. Её погрешность $\Delta = \reliability - (1 - S)$ не превышает'
  uk: 'Випадки з кількома відмовами вона враховує неодноразово і тому занижує результат. Її похибка $\Delta = \reliability - (1 - S)$ не перевищує'
too_large:
  en: the approximate formula needs $S < 1$
  ru: приближённая формула требует $S < 1$
  uk: наближена формула потребує $S < 1$
table:
  en: Repeat this for the other values (Table {{ table }}).
  ru: Повторяем расчёт для остальных значений (табл. {{ table }}).
  uk: Повторюємо розрахунок для решти значень (табл. {{ table }}).
plot:
  en: "{% if trend > 0 %}The reliability rises with $x${% elif trend < 0 %}The reliability falls as $x$ grows{% else %}The results are plotted{% endif %} (Figure {{ figure }}).{% if approximate %} The approximate formula is useful only while $S$ is much less than one.{% endif %}"
  ru: "{% if trend > 0 %}С ростом $x$ вероятность безотказной работы растёт{% elif trend < 0 %}С ростом $x$ вероятность безотказной работы падает{% else %}Наносим результаты на график{% endif %} (рис. {{ figure }}).{% if approximate %} Приближённая формула пригодна, лишь пока сумма $S$ много меньше единицы.{% endif %}"
  uk: "{% if trend > 0 %}Зі зростанням $x$ імовірність безвідмовної роботи підвищується{% elif trend < 0 %}Зі зростанням $x$ імовірність безвідмовної роботи спадає{% else %}Наносимо результати на графік{% endif %} (рис. {{ figure }}).{% if approximate %} Наближена формула придатна, лише поки сума $S$ набагато менша за одиницю.{% endif %}"
level:
  en: The reliability is the same for all these values of $x$.
  ru: При всех этих значениях $x$ вероятность безотказной работы одинакова.
  uk: За всіх цих значень $x$ імовірність безвідмовної роботи однакова.
slips:
  approximate:
    en: The approximate formula was used where the exact one was asked for.
    ru: Вместо точной формулы применена приближённая.
    uk: Замість точної формули застосовано наближену.
  sum:
    en: This is the sum of the probabilities of failure, which has still to be subtracted from one.
    ru: Это сумма вероятностей отказа; её ещё нужно вычесть из единицы.
    uk: Це сума ймовірностей відмови; її ще треба відняти від одиниці.
  not_halved:
    en: The square of the sum was not halved.
    ru: Квадрат суммы не разделён на 2.
    uk: Квадрат суми не поділено на 2.
errors:
  too_many:
    en: "{{ count }} values are too many for one table; give at most {{ most }}."
    ru: значений слишком много для одной таблицы ({{ count }}); оставьте не больше {{ most }}.
    uk: значень забагато для однієї таблиці ({{ count }}); залиште не більше ніж {{ most }}.
