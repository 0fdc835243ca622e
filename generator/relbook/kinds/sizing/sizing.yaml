title: {en: Meeting a reliability target, ru: Обеспечение требуемой безотказности, uk: Забезпечення потрібної безвідмовності}
about:
  en: The reliability, rate or number of elements, written x in any structure, with which the system reaches a target; or, with at written x, the time for which it meets one.
  ru: Безотказность, интенсивность отказов или число элементов (x в любой структуре), при которых система отвечает требованию; при x в at — наработка, в течение которой оно выполняется.
  uk: Безвідмовність, інтенсивність відмов або кількість елементів (x у будь-якій структурі), за яких система відповідає вимозі; з x в at — наробіток, протягом якого вона виконується.
statement:
  en: A non-repairable system has the block diagram shown, in which $x$ is to be chosen. It must {% if reference %}be as reliable as the reference system{% else %}reach the required reliability{% endif %}.
  ru: Невосстанавливаемая система задана структурной схемой, а величину $x$ нужно выбрать. Система должна {% if reference %}не уступать по безотказности системе сравнения{% else %}иметь требуемую вероятность безотказной работы{% endif %}.
  uk: Невідновлювану систему задано структурною схемою, а величину $x$ треба вибрати. Система має {% if reference %}не поступатися безвідмовністю системі порівняння{% else %}забезпечити потрібну ймовірність безвідмовної роботи{% endif %}.
inputs:
  structure: {en: "the structure, with one value written x", ru: "структура, в которой одно значение обозначено x", uk: "структура, у якій одне значення позначено x"}
  elements: {en: elements by name, ru: элементы по именам, uk: елементи за іменами}
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
  target: {en: "the required reliability, or a structure to equal", ru: требуемая вероятность безотказной работы или структура для сравнения, uk: потрібна ймовірність безвідмовної роботи або структура для порівняння}
required: {en: required reliability of the system, ru: требуемая вероятность безотказной работы системы, uk: потрібна ймовірність безвідмовної роботи системи}
answers:
  x: {en: "{{ name }}", ru: "{{ name }}", uk: "{{ name }}"}
  reliability: {en: reliability of the system, ru: вероятность безотказной работы системы, uk: імовірність безвідмовної роботи системи}
whole_label:
  en: "{% if rising %}smallest{% else %}largest{% endif %} {{ name }}"
  ru: "{% if rising %}наименьшее{% else %}наибольшее{% endif %} {{ name }}"
  uk: "{% if rising %}найменша{% else %}найбільша{% endif %} {{ name }}"
captions:
  reference: {en: The reference system, ru: Система сравнения, uk: Система порівняння}
  reference_elements: {en: The elements of the reference system, ru: Элементы системы сравнения, uk: Елементи системи порівняння}
  tried: {en: Reliability for successive values, ru: Результаты перебора, uk: Результати перебору}
unknown:
  en: "The unknown $x$ is the {{ name }}."
  ru: "Искомая величина $x$ — {{ name }}."
  uk: "Шукана величина $x$ — {{ name }}."
reference:
  en: The target is the reliability of the reference system, so find that first.
  ru: Требование задано системой сравнения, поэтому сначала рассчитываем её.
  uk: Вимогу задано системою порівняння, тому спочатку розраховуємо її.
in_system: {en: the system, ru: системе, uk: системі}
in_group: {en: "group {{ name }}", ru: "группе {{ name }}", uk: "групі {{ name }}"}
time:
  statement:
    en: A non-repairable system has the block diagram shown. After an operating time $x$, its reliability {% if reference %}equals that of the reference system{% else %}has fallen to the required value{% endif %}.
    ru: Невосстанавливаемая система задана структурной схемой. При наработке $x$ её вероятность безотказной работы {% if reference %}такая же, как у системы сравнения{% else %}снижается до требуемого значения{% endif %}.
    uk: Невідновлювану систему задано структурною схемою. За наробітку $x$ її ймовірність безвідмовної роботи {% if reference %}така сама, як у системи порівняння{% else %}знижується до потрібного значення{% endif %}.
  fixed_chances:
    en: An element that is given by a probability has that probability whatever the time.
    ru: Если элемент задан вероятностью, считаем, что от наработки она не зависит.
    uk: Якщо елемент задано ймовірністю, вважаємо, що від наробітку вона не залежить.
  exponential:
    en: 'The failure rate is constant, so $\reliability = e^{-\lambda t}$. Taking logarithms{% if small %}, by their series because the reliability is so near 1,{% endif %} gives the time at which the reliability falls to the required value:'
    ru: 'Интенсивность отказов постоянна, поэтому $\reliability = e^{-\lambda t}$. Логарифмируя{% if small %} (с помощью ряда, так как вероятность очень близка к единице){% endif %}, находим наработку, при которой вероятность снижается до требуемой:'
    uk: 'Інтенсивність відмов стала, тому $\reliability = e^{-\lambda t}$. Логарифмуючи{% if small %} (за допомогою ряду, бо ймовірність дуже близька до одиниці){% endif %}, знаходимо наробіток, за якого ймовірність знижується до потрібної:'
  quantile:
    en: "The time at which the element’s reliability falls to this value is a quantile of its life distribution:"
    ru: "Наработка, при которой вероятность безотказной работы элемента снижается до этого значения, — квантиль его закона распределения:"
    uk: "Наробіток, за якого ймовірність безвідмовної роботи елемента знижується до цього значення, — квантиль його розподілу:"
  reference:
    en: Then work out the reference system for the same time.
    ru: Затем при той же наработке рассчитываем систему сравнения.
    uk: Потім за того самого наробітку розраховуємо систему порівняння.
want:
  at: {en: "a time above 0, or x", ru: положительное время или x, uk: додатний час або x}
back:
  alone:
    en: "The system is this one element, so the element must meet the target itself:"
    ru: "Система состоит из одного элемента, и требование относится к нему самому:"
    uk: "Система складається з одного елемента, і вимога стосується його самого:"
  series:
    en: "In {{ where }} the blocks are in series, so their reliabilities multiply. To find what {% if like %}each of the identical blocks{% else %}the block with $x${% endif %} must give, {% if rest %}divide the required reliability by that of the other blocks{% if like %} and take the root{% endif %}{% else %}take {% if like %}the root of {% endif %}the required reliability{% endif %}:"
    ru: "В {{ where }} блоки соединены последовательно, и их вероятности безотказной работы перемножаются. Чтобы получить требование к {% if like %}каждому из одинаковых блоков{% else %}искомому блоку{% endif %}, {% if rest %}делим требуемую вероятность на вероятность для остальных блоков{% if like %} и извлекаем корень{% endif %}{% elif like %}извлекаем корень из требуемой вероятности{% else %}берём саму требуемую вероятность{% endif %}:"
    uk: "У {{ where }} блоки з’єднано послідовно, і їхні ймовірності безвідмовної роботи перемножуються. Щоб отримати вимогу до {% if like %}кожного з однакових блоків{% else %}шуканого блока{% endif %}, {% if rest %}ділимо потрібну ймовірність на ймовірність для решти блоків{% if like %} і добуваємо корінь{% endif %}{% elif like %}добуваємо корінь із потрібної ймовірності{% else %}беремо саму потрібну ймовірність{% endif %}:"
  parallel:
    en: "Since {{ where }} is a parallel connection, the branches’ probabilities of failure multiply. Take the allowed probability of failure{% if rest %}, divide it by that of the other branches{% endif %}{% if like %}, extract the root{% endif %} and convert back to the reliability of one branch:"
    ru: "Соединение в {{ where }} параллельное, и вероятности отказа ветвей перемножаются. Берём допустимую вероятность отказа{% if rest %}, делим её на вероятность отказа остальных ветвей{% endif %}{% if like %}, извлекаем корень{% endif %} и переходим к вероятности безотказной работы одной ветви:"
    uk: "З’єднання в {{ where }} паралельне, і ймовірності відмови гілок перемножуються. Беремо допустиму ймовірність відмови{% if rest %}, ділимо її на ймовірність відмови решти гілок{% endif %}{% if like %}, добуваємо корінь{% endif %} і переходимо до ймовірності безвідмовної роботи однієї гілки:"
  series_count:
    en: "In {{ where }} the blocks are in series, so the reliability is that of one block to the power $x${% if rest %}, times that of the others{% endif %}. Taking logarithms gives the number $x_0$ at which it equals the required one:"
    ru: "В {{ where }} блоки соединены последовательно, поэтому вероятность безотказной работы одного блока возводится в степень $x${% if rest %} и умножается на вероятность для остальных{% endif %}. Логарифмируя, находим число $x_0$, при котором результат равен требуемому:"
    uk: "У {{ where }} блоки з’єднано послідовно, тому ймовірність безвідмовної роботи одного блока підносять до степеня $x${% if rest %} і множать на ймовірність для решти{% endif %}. Логарифмуючи, знаходимо число $x_0$, за якого результат дорівнює потрібному:"
  parallel_count:
    en: "Since {{ where }} is a parallel connection, the probability of failure of one branch is raised to the power $x${% if rest %} and multiplied by that of the others{% endif %}. Taking logarithms gives the value $x_0$ at which the target is just met:"
    ru: "Соединение в {{ where }} параллельное, поэтому вероятность отказа одной ветви возводится в степень $x${% if rest %} и умножается на вероятность отказа остальных{% endif %}. Логарифмируя, находим значение $x_0$, при котором требование выполняется точно:"
    uk: "З’єднання в {{ where }} паралельне, тому ймовірність відмови однієї гілки підносимо до степеня $x${% if rest %} і множимо на ймовірність відмови решти{% endif %}. Логарифмуючи, знаходимо значення $x_0$, за якого вимога виконується точно:"
  rate:
    en: 'From $\reliability = e^{-\lambda t}$ find the highest failure rate that gives the required reliability:'
    ru: 'Из равенства $\reliability = e^{-\lambda t}$ находим наибольшую интенсивность отказов, при которой требование выполняется:'
    uk: 'З рівності $\reliability = e^{-\lambda t}$ знаходимо найбільшу інтенсивність відмов, за якої вимога виконується:'
  rate_share:
    en: "In series the failure rates add up, so {% if rest %}what the other blocks leave{% else %}this rate{% endif %} {% if like %}is shared equally by the identical blocks{% else %}goes to the block with $x${% endif %}:"
    ru: "При последовательном соединении интенсивности складываются, поэтому {% if rest %}остаток за вычетом интенсивностей остальных блоков{% else %}найденное значение{% endif %} {% if like %}делим поровну между одинаковыми блоками{% else %}относим к искомому блоку{% endif %}:"
    uk: "За послідовного з’єднання інтенсивності додаються, тому {% if rest %}залишок після віднімання інтенсивностей решти блоків{% else %}знайдене значення{% endif %} {% if like %}ділимо порівну між однаковими блоками{% else %}відносимо до шуканого блока{% endif %}:"
  rate_count:
    en: "In series the failure rates add up. Find how many identical blocks fit into {% if rest %}what the others leave{% else %}this rate{% endif %}:"
    ru: "При последовательном соединении интенсивности складываются. Находим, на сколько одинаковых блоков хватит {% if rest %}остатка за вычетом интенсивностей остальных{% else %}этого значения{% endif %}:"
    uk: "За послідовного з’єднання інтенсивності додаються. Знаходимо, на скільки однакових блоків вистачить {% if rest %}залишку після віднімання інтенсивностей решти{% else %}цього значення{% endif %}:"
  failure:
    en: "The greatest allowed probability of failure is the complement of the required reliability:"
    ru: "Наибольшая допустимая вероятность отказа дополняет требуемую вероятность безотказной работы до единицы:"
    uk: "Найбільша допустима ймовірність відмови доповнює потрібну ймовірність безвідмовної роботи до одиниці:"
  base_rate:
    en: "That is the rate in service. Divide it by the correction factors to get the base rate:"
    ru: "Это интенсивность в условиях работы. Чтобы получить базовую, делим её на поправочные коэффициенты:"
    uk: "Це інтенсивність в умовах роботи. Щоб отримати базову, ділимо її на поправкові коефіцієнти:"
  factor:
    en: "To find the factor, divide this rate by the base rate{% if rest %} and by the other factors{% endif %}:"
    ru: "Чтобы найти коэффициент, делим эту интенсивность на базовую{% if rest %} и на остальные коэффициенты{% endif %}:"
    uk: "Щоб знайти коефіцієнт, ділимо цю інтенсивність на базову{% if rest %} та на решту коефіцієнтів{% endif %}:"
  time:
    en: "Find the operating time over which the given number of failures would amount to this rate:"
    ru: "Находим наработку, при которой заданное число отказов даёт такую интенсивность:"
    uk: "Знаходимо наробіток, за якого задана кількість відмов дає таку інтенсивність:"
  failures:
    en: "Find the number of failures that this rate allows in the recorded operating time:"
    ru: "Находим, сколько отказов допускает такая интенсивность за время наблюдения:"
    uk: "Знаходимо, скільки відмов допускає така інтенсивність за час спостереження:"
  mean:
    en: "The mean time to failure is the reciprocal of the failure rate:"
    ru: "Средняя наработка обратна интенсивности отказов:"
    uk: "Середній наробіток обернений до інтенсивності відмов:"
rounded:
  en: "{% if exact %}This is already a whole number{% elif rising %}The number must be whole, and fewer would not do, so round up{% else %}The number must be whole, and more would not do, so round down{% endif %}:"
  ru: "{% if exact %}Число получилось целым, и округлять его не нужно{% elif rising %}Число должно быть целым, а меньшего не хватит, поэтому округляем вверх{% else %}Число должно быть целым, а большее недопустимо, поэтому округляем вниз{% endif %}:"
  uk: "{% if exact %}Число вийшло цілим, і округлювати його не треба{% elif rising %}Кількість має бути цілою, а меншої не вистачить, тому округлюємо вгору{% else %}Кількість має бути цілою, а більша недопустима, тому округлюємо вниз{% endif %}:"
tried:
  en: "Try whole values of $x$ in turn, working out the system each time as in the check below (Table {{ table }}). The {% if rising %}smallest{% else %}largest{% endif %} that meets the target is"
  ru: "Перебираем целые значения $x$, каждый раз рассчитывая систему так же, как в проверке ниже (табл. {{ table }}). {% if rising %}Наименьшее{% else %}Наибольшее{% endif %} из подходящих:"
  uk: "Перебираємо цілі значення $x$, щоразу розраховуючи систему так само, як у перевірці нижче (табл. {{ table }}). {% if rising %}Найменше{% else %}Найбільше{% endif %} з придатних:"
numerical:
  en: 'We solve the equation $\reliability(x) = \reliability_{\words{req}{тр}{потр}}$ numerically, by bisection, working out the system each time as in the check below:'
  ru: 'Уравнение $\reliability(x) = \reliability_{\words{req}{тр}{потр}}$ решаем численно, делением отрезка пополам; систему каждый раз рассчитываем так же, как в проверке ниже:'
  uk: 'Рівняння $\reliability(x) = \reliability_{\words{req}{тр}{потр}}$ розв’язуємо чисельно, діленням відрізка навпіл; систему щоразу розраховуємо так само, як у перевірці нижче:'
check:
  en: Check the result by working out the system with this $x$.
  ru: Для проверки рассчитываем систему при найденном $x$.
  uk: Для перевірки розраховуємо систему за знайденого $x$.
met:
  en: "The target is met{% if not exact %} with a margin:{% else %}.{% endif %}{% if onward %} Any {% if rising %}larger{% else %}smaller{% endif %} $x$ meets it too.{% endif %}"
  ru: "Требование выполнено{% if not exact %} с запасом:{% else %}.{% endif %}{% if onward %} Подходит и любое {% if rising %}большее{% else %}меньшее{% endif %} значение $x$.{% endif %}"
  uk: "Вимогу виконано{% if not exact %} із запасом:{% else %}.{% endif %}{% if onward %} Підходить і будь-яке {% if rising %}більше{% else %}менше{% endif %} значення $x$.{% endif %}"
other_roots:
  en: "The smallest root is given. The reliability also equals the target where $x$ is about {{ values }}."
  ru: "Приведён наименьший корень. Вероятность безотказной работы равна требуемой и при $x$ около {{ values }}."
  uk: "Наведено найменший корінь. Імовірність безвідмовної роботи дорівнює потрібній і за $x$ близько {{ values }}."
slips:
  linear_time:
    en: The time was taken as $\unreliability/\lambda$, which holds only for very small $\unreliability$.
    ru: Наработка найдена как $\unreliability/\lambda$, а это верно лишь при очень малых $\unreliability$.
    uk: Наробіток знайдено як $\unreliability/\lambda$, а це справджується лише за дуже малих $\unreliability$.
  swapped:
    en: The logarithm was taken of the probability of failure, not of the reliability.
    ru: Взят логарифм вероятности отказа, а не вероятности безотказной работы.
    uk: Узято логарифм імовірності відмови, а не ймовірності безвідмовної роботи.
  linear:
    en: The rate was taken as $\unreliability/t$, which holds only for very small $\unreliability$.
    ru: Интенсивность найдена как $\unreliability/t$, а это верно лишь при очень малых $\unreliability$.
    uk: Інтенсивність знайдено як $\unreliability/t$, а це справджується лише за дуже малих $\unreliability$.
  connection:
    en: The formulas for series and for parallel connection were confused.
    ru: Перепутаны формулы последовательного и параллельного соединения.
    uk: Переплутано формули послідовного й паралельного з’єднання.
  one_element:
    en: The requirement for all the identical blocks together was taken for that of one.
    ru: Требование ко всем одинаковым блокам вместе принято за требование к одному.
    uk: Вимогу до всіх однакових блоків разом прийнято за вимогу до одного.
  one_short:
    en: This number just misses the target; it may have been rounded the wrong way, or only the spares counted.
    ru: При таком числе требование ещё не выполняется; возможно, оно округлено не в ту сторону или учтён только резерв.
    uk: За такої кількості вимога ще не виконується; можливо, її округлено не в той бік або враховано лише резерв.
  one_over:
    en: This number just misses the target; it may have been rounded up instead of down.
    ru: При таком числе требование уже не выполняется; возможно, оно округлено вверх, а не вниз.
    uk: За такої кількості вимога вже не виконується; можливо, її округлено вгору, а не вниз.
errors:
  certain:
    en: a target of {{ value }} sets no real requirement to solve for; give a reliability strictly between 0 and 1.
    ru: требование {{ value }} не позволяет найти x; задайте вероятность строго между 0 и 1.
    uk: вимога {{ value }} не дає змоги знайти x; задайте ймовірність строго між 0 і 1.
  x_in_target:
    en: the target cannot depend on x; give all its values as numbers.
    ru: требование не может зависеть от x; задайте все его значения числами.
    uk: вимога не може залежати від x; задайте всі її значення числами.
meanings:
  x:
    en: the value with which the target is met
    ru: значение, при котором выполняется требование
    uk: значення, за якого виконується вимога
