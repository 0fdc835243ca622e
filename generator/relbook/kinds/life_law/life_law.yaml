title: {en: Indicators for a known life distribution, ru: Показатели надёжности при известном законе распределения, uk: Показники надійності за відомого закону розподілу}
about:
  en: Reliability, hazard rate, mean and gamma-percent life for an exponential, normal, Weibull, lognormal, gamma, Rayleigh, truncated normal, uniform or triangular distribution, or a mixture.
  ru: Показатели надёжности при экспоненциальном, нормальном, усечённом и логарифмически нормальном, равномерном и треугольном законах, законах Вейбулла, Рэлея, гамма-распределении и смеси распределений.
  uk: Показники надійності за експоненційного, нормального, зрізаного й логарифмічно нормального, рівномірного й трикутного законів, законів Вейбулла, Релея, гамма-розподілу та суміші розподілів.
statement:
  en: The life of an item, counted from new, is a random variable with a known distribution.
  ru: Время до отказа нового объекта — случайная величина с известным законом распределения.
  uk: Час до відмови нового об’єкта — випадкова величина з відомим законом розподілу.
general_statement:
  en: A random variable $X$ has a known distribution.
  ru: Случайная величина $X$ распределена по известному закону.
  uk: Випадкова величина $X$ має відомий розподіл.
inputs:
  law: {en: the name of the distribution and enough values to fix it, ru: название закона и определяющие его величины, uk: "назва закону та величини, що його визначають"}
  at: {en: operating time, ru: наработка, uk: наробіток}
  between: {en: ends of the interval, ru: границы интервала, uk: межі інтервалу}
  probabilities: {en: probability of failure, ru: вероятность отказа, uk: імовірність відмови}
  gamma: {en: percentage of items that must survive, ru: "доля объектов, которые не должны отказать", uk: "частка об’єктів, які не повинні відмовити"}
  items: {en: number of items, ru: число объектов, uk: кількість об’єктів}
  indicator: {en: what the life measures, ru: вид показателя, uk: вид показника}
answers:
  mean: {en: mean, ru: математическое ожидание, uk: математичне сподівання}
  sd: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
  failed: {en: expected number of failed items, ru: ожидаемое число отказавших объектов, uk: "очікувана кількість об’єктів, що відмовили"}
  probability_between: {en: probability of falling in the interval, ru: вероятность попадания в интервал, uk: імовірність потрапляння в інтервал}
  failed_between: {en: expected number of failures in the interval, ru: ожидаемое число отказов в интервале, uk: очікувана кількість відмов в інтервалі}
  quantiles: {en: time at a given probability of failure, ru: наработка при заданной вероятности отказа, uk: наробіток за заданої ймовірності відмови}
hazard_rate: {en: hazard rate, ru: интенсивность отказов, uk: інтенсивність відмов}
failing_between: {en: probability of failure in the interval, ru: вероятность отказа в интервале, uk: імовірність відмови в інтервалі}
assume:
  new:
    en: Time is counted from when the item was new, and only its first failure matters.
    ru: Время отсчитываем от начала работы нового объекта и учитываем только первый отказ.
    uk: Час відлічуємо від початку роботи нового об’єкта й враховуємо лише першу відмову.
  batch:
    en: The items are identical and start together; those that fail are not replaced.
    ru: Объекты однотипны и начинают работу одновременно; отказавшие не заменяют.
    uk: Об’єкти однотипні й починають роботу одночасно; ті, що відмовили, не замінюють.
  repair:
    en: The distribution is that of a repair time, so a “failure” below is the end of the repair, and “surviving” means still being under repair.
    ru: Закон описывает время восстановления, поэтому «отказ» ниже означает окончание ремонта, а «безотказная работа» — его продолжение.
    uk: Закон описує час відновлення, тому «відмова» нижче означає закінчення ремонту, а «безвідмовна робота» — його продовження.
density:
  product:
    en: "To fail at a given moment the item must survive until then, so the failure density is the hazard rate times the reliability:"
    ru: "Чтобы отказать в данный момент, объект должен до него доработать, поэтому плотность распределения отказов равна произведению интенсивности на вероятность безотказной работы:"
    uk: "Щоб відмовити в певний момент, об’єкт має до нього допрацювати, тому щільність розподілу відмов дорівнює добутку інтенсивності та ймовірності безвідмовної роботи:"
failure_rate:
  ratio:
    en: "The hazard rate is the density divided by the fraction of items still working:"
    ru: "Интенсивность отказов — это плотность, отнесённая к доле ещё работающих объектов:"
    uk: "Інтенсивність відмов — це щільність, віднесена до частки об’єктів, які ще працюють:"
unbounded:
  en: with a shape parameter below 1 it grows without limit as $t$ nears 0
  ru: при параметре формы меньше 1 оно неограниченно растёт с приближением $t$ к нулю
  uk: за параметра форми, меншого за 1, воно необмежено зростає з наближенням $t$ до нуля
unbounded_at_shift:
  en: with a shape parameter below 1 it grows without limit as $t$ falls to the shift
  ru: при параметре формы меньше 1 оно неограниченно растёт с приближением $t$ к параметру сдвига
  uk: за параметра форми, меншого за 1, воно необмежено зростає з наближенням $t$ до параметра зсуву
none_left:
  en: no item is still working at this time
  ru: к этому моменту работоспособных объектов не остаётся
  uk: до цього моменту працездатних об’єктів не залишається
limits:
  before:
    en: This distribution allows no failure before {{ time }}, so up to then the reliability is 1.
    ru: При этом законе отказы до наработки {{ time }} невозможны, поэтому до неё вероятность безотказной работы равна 1.
    uk: За цього закону відмови до наробітку {{ time }} неможливі, тому до нього ймовірність безвідмовної роботи дорівнює 1.
  after:
    en: Under this distribution every item has failed by {{ time }}, so from then on the reliability is 0.
    ru: При этом законе к наработке {{ time }} отказывают все объекты, поэтому начиная с неё вероятность безотказной работы равна 0.
    uk: За цього закону до наробітку {{ time }} відмовляють усі об’єкти, тому починаючи з нього ймовірність безвідмовної роботи дорівнює 0.
failed:
  en: "Each item fails with this probability, so the expected number of failures is that fraction of the batch:"
  ru: "С такой вероятностью отказывает каждый объект, поэтому ожидаемое число отказов составляет ту же долю партии:"
  uk: "З такою ймовірністю відмовляє кожен об’єкт, тому очікувана кількість відмов становить ту саму частку партії:"
table:
  en: The other times are treated in the same way (Table {{ table }}).
  ru: Для остальных значений наработки расчёт такой же (табл. {{ table }}).
  uk: Для решти значень наробітку розрахунок такий самий (табл. {{ table }}).
between:
  general:
    en: "The probability that $X$ falls in the interval is the increase in its distribution function over the interval:"
    ru: "Вероятность попадания величины $X$ в интервал равна приращению функции распределения на нём:"
    uk: "Імовірність потрапляння величини $X$ в інтервал дорівнює приросту функції розподілу на ньому:"
  narrow:
    en: "The interval is so narrow that its probability is the density times its width:"
    ru: "Интервал настолько узок, что вероятность попадания в него равна произведению плотности на его ширину:"
    uk: "Інтервал настільки вузький, що ймовірність потрапляння в нього дорівнює добутку щільності та його ширини:"
quantiles:
  en: 'To find when the probability of failure reaches a given value, solve $\unreliability(t) = \unreliability$ for $t$. {{ how }}'
  ru: 'Чтобы узнать, когда вероятность отказа достигнет заданной, решаем уравнение $\unreliability(t) = \unreliability$ относительно $t$. {{ how }}'
  uk: 'Щоб дізнатися, коли ймовірність відмови досягне заданої, розв’язуємо рівняння $\unreliability(t) = \unreliability$ відносно $t$. {{ how }}'
gamma_life:
  en: 'The {{ name }} is the root of $\reliability(t) = \gamma/100$. {{ how }}'
  ru: '{{ name }} — это корень уравнения $\reliability(t) = \gamma/100$. {{ how }}'
  uk: '{{ name }} — це корінь рівняння $\reliability(t) = \gamma/100$. {{ how }}'
plots:
  reliability:
    en: Figure {{ figure }} shows the reliability curve, with the results marked on it.
    ru: На рис. {{ figure }} результаты отмечены на кривой вероятности безотказной работы.
    uk: На рис. {{ figure }} результати позначено на кривій імовірності безвідмовної роботи.
  interval:
    en: Figure {{ figure }} shows the probability of the interval as an area under the density curve.
    ru: На рис. {{ figure }} вероятность попадания в интервал показана как площадь под кривой плотности.
    uk: На рис. {{ figure }} імовірність потрапляння в інтервал показано як площу під кривою щільності.
  density:
    en: Figure {{ figure }} shows the density, with the mean marked.
    ru: На рис. {{ figure }} показана плотность распределения и отмечено среднее значение.
    uk: На рис. {{ figure }} показано щільність розподілу й позначено середнє значення.
captions:
  table: {en: Indicators at each time, ru: Показатели при заданных наработках, uk: Показники за заданих наробітків}
  reliability: {en: "Reliability: {{ law }}", ru: "Вероятность безотказной работы: {{ law }}", uk: "Імовірність безвідмовної роботи: {{ law }}"}
  density: {en: "Density: {{ law }}", ru: "Плотность распределения: {{ law }}", uk: "Щільність розподілу: {{ law }}"}
warnings:
  negative:
    en: A negative time means that the untruncated normal distribution already exceeds this probability of failure at $t = 0$; it does not describe so early a failure.
    ru: Отрицательная наработка означает, что при неусечённом нормальном законе эта вероятность отказа превышена уже при $t = 0$; столь ранние отказы он не описывает.
    uk: Від’ємний наробіток означає, що за незрізаного нормального закону цю ймовірність відмови перевищено вже за $t = 0$; таких ранніх відмов він не описує.
  underflow:
    en: A probability here is below $10^{-99999}$ and is shown as 0.
    ru: Одна из вероятностей меньше $10^{-99999}$ и показана как 0.
    uk: Одна з імовірностей менша за $10^{-99999}$, тому її показано як 0.
slips:
  lost_minus:
    en: The minus sign of $z$ at the start of the interval was lost; $\Phi(-z) = 1 - \Phi(z)$.
    ru: Потерян минус у $z$ в начале интервала; $\Phi(-z) = 1 - \Phi(z)$.
    uk: Загублено мінус у $z$ на початку інтервалу; $\Phi(-z) = 1 - \Phi(z)$.
  density_for_rate:
    en: This is the failure density; the hazard rate is the density divided by the reliability.
    ru: Найдена плотность; чтобы получить интенсивность отказов, её нужно разделить на вероятность безотказной работы.
    uk: Знайдено щільність; щоб отримати інтенсивність відмов, її треба поділити на ймовірність безвідмовної роботи.
  rate_for_density:
    en: This is the hazard rate; the density is the hazard rate times the reliability.
    ru: Найдена интенсивность отказов; чтобы получить плотность, её нужно умножить на вероятность безотказной работы.
    uk: Знайдено інтенсивність відмов; щоб отримати щільність, її треба помножити на ймовірність безвідмовної роботи.
  survivors:
    en: This is the number of items still working, not of those that have failed.
    ru: Найдено число работающих объектов, а не отказавших.
    uk: Знайдено кількість об’єктів, що працюють, а не тих, що відмовили.
  times_mean:
    en: The probability was multiplied by the mean life, not by the number of items.
    ru: Вероятность умножена на среднюю наработку, а не на число объектов.
    uk: Імовірність помножено на середній наробіток, а не на кількість об’єктів.
  from_zero:
    en: This is the probability up to the end of the interval; subtract the probability up to its start.
    ru: Найдена вероятность до конца интервала; из неё нужно вычесть вероятность до его начала.
    uk: Знайдено ймовірність до кінця інтервалу; від неї треба відняти ймовірність до його початку.
  shares_swapped:
    en: The fraction that has failed and the fraction still working were swapped.
    ru: Перепутаны доли отказавших и работающих объектов.
    uk: Переплутано частки об’єктів, що відмовили, і тих, що працюють.
errors:
  two_ends:
    en: an interval has two ends, but the list holds {{ count }}; write it as [start, end].
    ru: у интервала две границы, а чисел в списке — {{ count }}; запишите его как [начало, конец].
    uk: інтервал має дві межі, а чисел у списку — {{ count }}; запишіть його як [початок, кінець].
  too_long:
    en: the list is too long; give at most {{ most }} values.
    ru: список слишком длинный; оставьте не более {{ most }} значений.
    uk: список задовгий; залиште не більше ніж {{ most }} значень.
meanings:
  gamma_life:
    en: gamma-percent life, named after the input indicator
    ru: гамма-процентный показатель; название зависит от indicator
    uk: гамма-відсотковий показник; назва залежить від indicator
