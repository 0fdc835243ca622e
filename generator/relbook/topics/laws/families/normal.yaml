name:
  known_as: law-names.normal
  en: normal distribution
  ru: нормальный закон
  uk: нормальний закон
fixed_by:
  known_as: law-inputs.fixed_by.normal
  en: any two of mean, sd (or variance), cv, min, max and point
  ru: любые два из ключей mean, sd (или variance), cv, min, max, point
  uk: будь-які два з ключів mean, sd (або variance), cv, min, max, point
score:
  known_as: worked-law.normal.score
  en: 'The standard score {{ z | symbol }} of the known point is the normal quantile of the fraction that has failed by then:'
  ru: 'По доле объектов, отказавших к известному моменту, находим квантиль {{ z | symbol }} стандартного нормального распределения:'
  uk: 'За часткою об’єктів, що відмовили до відомого моменту, знаходимо квантиль {{ z | symbol }} стандартного нормального розподілу:'
mean_from_cv:
  known_as: worked-law.normal.mean_from_cv
  en: 'The mean follows from the definition of the coefficient of variation:'
  ru: 'Среднее значение находим из определения коэффициента вариации:'
  uk: 'Середнє значення знаходимо з означення коефіцієнта варіації:'
sd_from_anchor:
  known_as: worked-law.normal.sd_from_anchor
  en: 'Solve {{ rule }} for the standard deviation:'
  ru: 'Из равенства {{ rule }} находим среднее квадратическое отклонение:'
  uk: 'З рівності {{ rule }} знаходимо середнє квадратичне відхилення:'
mean_from_anchor:
  known_as: worked-law.normal.mean_from_anchor
  en: 'Solve {{ rule }} for the mean:'
  ru: 'Из равенства {{ rule }} находим среднее значение:'
  uk: 'З рівності {{ rule }} знаходимо середнє значення:'
mean_from_anchor_and_cv:
  known_as: worked-law.normal.mean_from_anchor_and_cv
  en: 'Substitute {{ spread }} into {{ rule }} and solve for the mean:'
  ru: 'Подставляем {{ spread }} в равенство {{ rule }} и находим среднее значение:'
  uk: 'Підставляємо {{ spread }} у рівність {{ rule }} і знаходимо середнє значення:'
sd_from_anchors:
  known_as: worked-law.normal.sd_from_anchors
  en: 'Subtracting one of {{ rules }} from the other eliminates the mean and gives the standard deviation:'
  ru: 'Вычитая одно из равенств {{ rules }} из другого, исключаем среднее и находим среднее квадратическое отклонение:'
  uk: 'Віднімаючи одну з рівностей {{ rules }} від іншої, виключаємо середнє і знаходимо середнє квадратичне відхилення:'
midway:
  known_as: worked-law.normal.midway
  en: 'The normal distribution is symmetric, so the mean lies midway between the limits:'
  ru: 'Нормальный закон симметричен, поэтому среднее значение лежит посередине между границами:'
  uk: 'Нормальний закон симетричний, тому середнє значення лежить посередині між межами:'
six_sigma:
  known_as: worked-law.normal.six_sigma
  en: 'By the three-sigma rule the limits are six standard deviations apart:'
  ru: 'По правилу трёх сигм между границами укладывается шесть средних квадратических отклонений:'
  uk: 'За правилом трьох сигм між межами вміщується шість середніх квадратичних відхилень:'
argument:
  known_as: life-law.argument.normal
  en: 'Standardise, measuring the distance from the mean in standard deviations:'
  ru: 'Переходим к нормированной величине:'
  uk: 'Переходимо до нормованої величини:'
reliability:
  known_as: life-law.reliability.standard
  en: 'The reliability is the area under the standard normal density to the right of $z$, which is $1 - \Phi(z)$ or, by symmetry, $\Phi(-z)$:'
  ru: 'Вероятность безотказной работы — это площадь под стандартной нормальной кривой справа от $z$, равная $1 - \Phi(z)$ или, по симметрии, $\Phi(-z)$:'
  uk: 'Імовірність безвідмовної роботи — це площа під стандартною нормальною кривою праворуч від $z$, що дорівнює $1 - \Phi(z)$ або, за симетрією, $\Phi(-z)$:'
unreliability:
  known_as: life-law.unreliability.standard
  en: 'The probability of failure is the area to the left of $z$, given by the standard normal distribution function $\Phi$:'
  ru: 'Вероятность отказа — это площадь слева от $z$; её даёт функция стандартного нормального распределения $\Phi$:'
  uk: 'Імовірність відмови — це площа ліворуч від $z$; її дає функція стандартного нормального розподілу $\Phi$:'
quantile:
  known_as: life-law.how.standard
  en: 'Find the standard normal quantile $z$ of the fraction that has failed, and convert it to a time:'
  ru: 'Берём квантиль $z$ стандартного нормального распределения для доли отказавших объектов и возвращаемся от $z$ ко времени:'
  uk: 'Беремо квантиль $z$ стандартного нормального розподілу для частки об’єктів, що відмовили, і повертаємося від $z$ до часу:'
interval:
  known_as: life-law.between.standard
  en: 'The probability of falling in the interval is the difference between the values of the standard normal distribution function $\Phi$ at its ends:'
  ru: 'Вероятность попадания в интервал равна разности значений функции стандартного нормального распределения $\Phi$ на его границах:'
  uk: 'Імовірність потрапляння в інтервал дорівнює різниці значень функції стандартного нормального розподілу $\Phi$ на його межах:'
upper_interval:
  en: 'The probability of falling in the interval is the difference between the values of $\Phi$ at its ends. Both are close to 1, so use $\Phi(z) = 1 - \Phi(-z)$ and subtract the tail areas instead:'
  ru: 'Вероятность попадания в интервал равна разности значений $\Phi$ на его границах. Оба значения близки к единице, поэтому по равенству $\Phi(z) = 1 - \Phi(-z)$ переходим к площадям хвостов:'
  uk: 'Імовірність потрапляння в інтервал дорівнює різниці значень $\Phi$ на його межах. Обидва значення близькі до одиниці, тому за рівністю $\Phi(z) = 1 - \Phi(-z)$ переходимо до площ хвостів:'
far_tail:
  en: 'The tables stop short of $|z| = 5$. Beyond that, the tail area is found by hand from the asymptotic formula, which is accurate to 0.1% or better:'
  ru: 'Таблицы не доходят до $|z| = 5$. Дальше площадь хвоста распределения вручную находят по асимптотической формуле, погрешность которой не превышает 0,1 %:'
  uk: 'Таблиці не сягають $|z| = 5$. Далі площу хвоста розподілу вручну знаходять за асимптотичною формулою, похибка якої не перевищує 0,1 %:'
short_name:
  known_as: fit.families.normal
  en: normal
  ru: нормальный
  uk: нормальний
by_moments:
  known_as: fit.by_moments.normal
  en: 'The parameters of the normal distribution are the mean and the standard deviation themselves:'
  ru: 'Параметрами нормального закона служат сами среднее и среднее квадратическое отклонение:'
  uk: 'Параметрами нормального закону є самі середнє та середнє квадратичне відхилення:'
by_likelihood:
  known_as: fit.by_likelihood.normal
  en: 'For the normal distribution, the likelihood is greatest at the sample mean and the sample standard deviation with divisor $N$:'
  ru: 'Для нормального закона максимум дают выборочное среднее и среднее квадратическое отклонение с делителем $N$:'
  uk: 'Для нормального закону максимум дають вибіркове середнє та середнє квадратичне відхилення з дільником $N$:'
three_sigma:
  known_as: worked-law.three_sigma
  en: A limit is taken to lie three standard deviations from the mean.
  ru: Границу считаем удалённой от среднего на три средних квадратических отклонения.
  uk: Межу вважаємо віддаленою від середнього на три середні квадратичні відхилення.
not_truncated:
  known_as: worked-law.not_truncated
  en: The normal distribution is not truncated at zero.
  ru: Нормальный закон считаем неусечённым.
  uk: Нормальний закон вважаємо незрізаним.
below_zero:
  known_as: worked-law.below_zero
  en: The coefficient of variation exceeds 1/3, and this normal distribution puts {{ share | percent }} of all values below zero, so it is only a rough model; a Weibull or a truncated normal distribution would be more suitable.
  ru: Коэффициент вариации больше 1/3, и при нормальном законе {{ share | percent }} значений оказываются отрицательными, поэтому модель груба; лучше подошёл бы закон Вейбулла или усечённый нормальный.
  uk: Коефіцієнт варіації більший за 1/3, і за нормального закону {{ share | percent }} значень виявляються від’ємними, тому модель груба; придатнішим був би розподіл Вейбулла або зрізаний нормальний.
out_of_order:
  known_as: law-inputs.out_of_order
  en: '{{ low }} is {{ low_value }} and {{ high }} is {{ high_value }}, but {{ low }} must be less than {{ high }}; correct one of them.'
  ru: '{{ low }} = {{ low_value }} и {{ high }} = {{ high_value }}, а значение {{ low }} должно быть меньше {{ high }}; исправьте одно из них.'
  uk: '{{ low }} = {{ low_value }} і {{ high }} = {{ high_value }}, а значення {{ low }} має бути меншим за {{ high }}; виправте одне з них.'
point_at_mean:
  known_as: law-inputs.point_at_mean
  en: every normal distribution has reliability 0.5 at its mean, so this point leaves the distribution under-determined; give another point, or sd or cv in its place.
  ru: при любом нормальном законе среднему значению отвечает вероятность 0,5, поэтому такой точки недостаточно; задайте другую точку либо замените её на sd или cv.
  uk: за будь-якого нормального закону середньому значенню відповідає ймовірність 0,5, тому такої точки недостатньо; задайте іншу точку або замініть її на sd чи cv.
point_against:
  known_as: law-inputs.point_against
  en: at {{ key }} = {{ value }} the reliability is {{ there }}, and it falls with time, so it cannot be {{ reliability }} at {{ time }}; correct the point or {{ key }}.
  ru: при {{ key }} = {{ value }} вероятность безотказной работы равна {{ there }} и со временем убывает, поэтому в момент {{ time }} она не может быть равна {{ reliability }}; исправьте point или {{ key }}.
  uk: за {{ key }} = {{ value }} імовірність безвідмовної роботи дорівнює {{ there }} і з часом спадає, тому в момент {{ time }} вона не може дорівнювати {{ reliability }}; виправте point або {{ key }}.
cv_too_large:
  known_as: law-inputs.cv_too_large
  en: with cv = {{ cv }}, no normal distribution of positive mean has this {{ key }}; give a cv below {{ most }}, or choose another distribution.
  ru: при cv = {{ cv }} нет нормального закона с положительным средним и таким {{ key }}; задайте cv меньше {{ most }} или выберите другой закон.
  uk: за cv = {{ cv }} немає нормального закону з додатним середнім і таким {{ key }}; задайте cv менше за {{ most }} або виберіть інший закон.
zero_min:
  known_as: law-inputs.zero_min
  en: min = 0 means that cv is 1/3 whatever the mean, so these two do not fix the distribution; give mean, sd or max in place of cv.
  ru: min = 0 означает, что cv равен 1/3 при любом среднем, поэтому эти два значения не определяют закон; замените cv на mean, sd или max.
  uk: min = 0 означає, що cv дорівнює 1/3 за будь-якого середнього, тому ці два значення не визначають закону; замініть cv на mean, sd або max.
mean_not_positive:
  known_as: law-inputs.mean_not_positive
  en: the values of {{ keys }} give a mean of {{ mean }}, but a mean life is above 0; correct one of them.
  ru: по значениям {{ keys }} среднее равно {{ mean }}, а оно должно быть больше 0; исправьте одно из них.
  uk: за значеннями {{ keys }} середнє дорівнює {{ mean }}, а воно має бути більшим за 0; виправте одне з них.
slips:
  six_sigma:
    known_as: worked-law.slips.six_sigma
    en: The limits are six standard deviations apart, not three.
    ru: Между границами шесть средних квадратических отклонений, а не три.
    uk: Між межами шість середніх квадратичних відхилень, а не три.
  limit_as_mean:
    known_as: worked-law.slips.limit_as_mean
    en: A limit was used as the mean; the mean is three standard deviations away from it.
    ru: Граница принята за среднее, а она отстоит от среднего на три отклонения.
    uk: Межу взято за середнє, а вона віддалена від середнього на три відхилення.
  wrong_share:
    known_as: worked-law.slips.wrong_share
    en: The quantile was taken for the fraction still working, not the fraction that has failed.
    ru: Квантиль взят для доли работающих объектов, а не отказавших.
    uk: Квантиль узято для частки об’єктів, що працюють, а не тих, що відмовили.
  sign:
    known_as: life-law.slips.sign
    en: The sign of $z$ is wrong; below the mean it is negative, and above it positive.
    ru: 'Неверен знак $z$: левее среднего он отрицателен, правее — положителен.'
    uk: 'Хибний знак $z$: ліворуч від середнього він від’ємний, праворуч — додатний.'
