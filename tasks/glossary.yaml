terms:
  # Probability and statistics
  - term: {en: independent events, ru: независимые события, uk: незалежні події}
    meaning:
      en: Events such that the occurrence of some does not change the probabilities of the others.
      ru: События, появление одних из которых не меняет вероятностей остальных.
      uk: Події, поява одних із яких не змінює ймовірностей решти.
  - term: {en: mutually exclusive events, ru: несовместные события, uk: несумісні події}
    meaning:
      en: Events no two of which can occur together.
      ru: События, никакие два из которых не могут произойти вместе.
      uk: Події, жодні дві з яких не можуть відбутися разом.
  - term: {en: complement, ru: противоположное событие, uk: протилежна подія}
    symbol: \bar{A}
    meaning:
      en: The event that $A$ does not occur.
      ru: Событие, состоящее в том, что $A$ не произошло.
      uk: Подія, яка полягає в тому, що $A$ не відбулася.
  - term: {en: conditional probability, ru: условная вероятность, uk: умовна ймовірність}
    symbol: P(B \mid A)
    meaning:
      en: The probability of an event $B$ once an event $A$ is known to have occurred.
      ru: Вероятность события $B$, если известно, что событие $A$ произошло.
      uk: Імовірність події $B$, якщо відомо, що подія $A$ відбулася.
  - term: {en: posterior probability, ru: апостериорная вероятность, uk: апостеріорна ймовірність}
    symbol: P(H_i \mid A)
    meaning:
      en: The probability of a hypothesis once an event has been observed, found from its prior by Bayes’ rule.
      ru: Вероятность гипотезы после наблюдения события, найденная по формуле Байеса.
      uk: Імовірність гіпотези після спостереження події, знайдена за формулою Баєса.
  - term: {en: binomial distribution, ru: биномиальное распределение, uk: біноміальний розподіл}
    symbol: P_n(m)
    meaning:
      en: The distribution of the number $m$ of occurrences of an event that has the same probability in each of $n$ independent trials.
      ru: Закон распределения числа $m$ появлений события, вероятность которого одинакова в каждом из $n$ независимых испытаний.
      uk: Закон розподілу кількості $m$ появ події, ймовірність якої однакова в кожному з $n$ незалежних випробувань.
  - term: {en: Poisson distribution, ru: распределение Пуассона, uk: розподіл Пуассона}
    meaning:
      en: The distribution of the number of rare, independent events. Its variance equals its mean.
      ru: Распределение числа редких независимых событий; его дисперсия равна математическому ожиданию.
      uk: Розподіл кількості рідкісних незалежних подій; його дисперсія дорівнює математичному сподіванню.
  - term: {en: mean, ru: математическое ожидание, uk: математичне сподівання}
    symbol: \words{E}{M}{M}(X)
    meaning:
      en: The average value of a random variable over very many repetitions.
      ru: Среднее значение случайной величины при очень большом числе повторений опыта.
      uk: Середнє значення випадкової величини за дуже великої кількості повторень досліду.
  - term: {en: median, ru: медиана, uk: медіана}
    meaning:
      en: The value with half of the distribution below it. For a life, the time by which half of the items have failed.
      ru: Значение, делящее распределение пополам; для наработки — время, к которому отказывает половина изделий.
      uk: Значення, що ділить розподіл навпіл; для наробітку — час, до якого відмовляє половина виробів.
  - term: {en: mode, ru: мода, uk: мода}
    meaning:
      en: The most likely value, or the peak of the density.
      ru: Наиболее вероятное значение, или точка максимума плотности.
      uk: Найімовірніше значення, або точка максимуму щільності.
  - term: {en: variance, ru: дисперсия, uk: дисперсія}
    symbol: \words{Var}{D}{D}(X)
    meaning:
      en: The mean square of a random variable’s deviation from its mean.
      ru: Средний квадрат отклонения случайной величины от её математического ожидания.
      uk: Середній квадрат відхилення випадкової величини від її математичного сподівання.
  - term: {en: standard deviation, ru: среднее квадратическое отклонение, uk: середнє квадратичне відхилення}
    symbol: \sigma
    meaning:
      en: The square root of the variance. A standard deviation estimated from a sample is written $s$.
      ru: Квадратный корень из дисперсии; его выборочную оценку обозначают $s$.
      uk: Квадратний корінь із дисперсії; його вибіркову оцінку позначають $s$.
  - term: {en: coefficient of variation, ru: коэффициент вариации, uk: коефіцієнт варіації}
    symbol: V
    meaning:
      en: The ratio of the standard deviation to the mean.
      ru: Отношение среднего квадратического отклонения к математическому ожиданию.
      uk: Відношення середнього квадратичного відхилення до математичного сподівання.
  - term: {en: distribution function, ru: функция распределения, uk: функція розподілу}
    symbol: F(x)
    meaning:
      en: The probability that a random variable does not exceed $x$.
      ru: Вероятность того, что случайная величина не превысит $x$.
      uk: Імовірність того, що випадкова величина не перевищить $x$.
  - term: {en: standard normal distribution function, ru: функция стандартного нормального распределения, uk: функція стандартного нормального розподілу}
    symbol: \Phi(z)
    meaning:
      en: The distribution function of a normal variable with mean 0 and standard deviation 1.
      ru: Функция распределения нормального закона с нулевым средним и единичной дисперсией.
      uk: Функція розподілу нормального закону з нульовим середнім та одиничною дисперсією.
  - term: {en: quantile, ru: квантиль, uk: квантиль}
    meaning:
      en: The value at which a distribution function reaches a given probability.
      ru: Значение, при котором функция распределения достигает заданной вероятности.
      uk: Значення, за якого функція розподілу досягає заданої ймовірності.
  - term: {en: exponential distribution, ru: экспоненциальный закон, uk: експоненційний розподіл}
    meaning:
      en: The life distribution with a constant hazard rate, typical of sudden failures.
      ru: Распределение наработки с постоянной интенсивностью отказов, характерное для внезапных отказов.
      uk: Розподіл наробітку зі сталою інтенсивністю відмов, властивий раптовим відмовам. Його називають також експоненційним законом.
  - term: {en: normal distribution, ru: нормальный закон, uk: нормальний закон}
    meaning:
      en: The symmetric, bell-shaped distribution of a sum of many small effects, typical of wear and of measurement errors.
      ru: Симметричный колоколообразный закон суммы многих малых воздействий, характерный для износа и погрешностей измерений.
      uk: Симетричний дзвоноподібний закон суми багатьох малих впливів, властивий зношуванню та похибкам вимірювань.
  - term: {en: Weibull distribution, ru: закон Вейбулла, uk: закон Вейбулла}
    meaning:
      en: A life distribution with scale $a$ and shape $b$, whose hazard rate falls if $b < 1$, is constant if $b = 1$ and rises if $b > 1$.
      ru: Закон с параметрами масштаба $a$ и формы $b$, при котором интенсивность отказов убывает ($b < 1$), постоянна ($b = 1$) или растёт ($b > 1$).
      uk: Закон із параметрами масштабу $a$ та форми $b$, за якого інтенсивність відмов спадає ($b < 1$), стала ($b = 1$) або зростає ($b > 1$).
  - term: {en: gamma distribution, ru: гамма-распределение, uk: гамма-розподіл}
    meaning:
      en: The distribution of a life made up of several independent exponential stages with one rate. Also called the Erlang distribution when the number of stages is whole.
      ru: Распределение наработки, складывающейся из нескольких независимых экспоненциальных стадий с одной интенсивностью. При целом числе стадий его называют также распределением Эрланга.
      uk: Розподіл наробітку, що складається з кількох незалежних експоненційних стадій з однаковою інтенсивністю. За цілої кількості стадій його називають також розподілом Ерланга.
  - term: {en: lognormal distribution, ru: логарифмически нормальный закон, uk: логарифмічно нормальний закон}
    meaning:
      en: The distribution of a quantity whose logarithm is normal, typical of fatigue lives and repair times.
      ru: Закон величины с нормально распределённым логарифмом, характерный для усталостной долговечности и времени восстановления.
      uk: Закон величини з нормально розподіленим логарифмом, властивий втомній довговічності та часу відновлення.
  - term: {en: location parameter, ru: параметр сдвига, uk: параметр зсуву}
    meaning:
      en: The operating time $c$ before which a shifted distribution allows no failure. Also called the shift or the failure-free period.
      ru: Наработка $c$, до которой при законе со сдвигом отказы невозможны.
      uk: Наробіток $c$, до якого за закону зі зсувом відмови неможливі.
  - term: {en: truncated normal distribution, ru: усечённый нормальный закон, uk: зрізаний нормальний закон}
    meaning:
      en: A normal distribution whose negative values are discarded, with the remaining density scaled to an area of 1.
      ru: Нормальный закон, у которого отброшены отрицательные значения, а площадь под оставшейся плотностью приведена к единице.
      uk: Нормальний закон, у якого відкинуто від’ємні значення, а площу під рештою щільності зведено до одиниці.
  - term: {en: uniform distribution, ru: равномерный закон, uk: рівномірний закон}
    meaning:
      en: A distribution whose density is constant between two limits and zero outside them.
      ru: Закон, плотность которого постоянна между двумя границами и равна нулю вне их.
      uk: Закон, щільність якого стала між двома межами й дорівнює нулю поза ними.
  - term: {en: triangular distribution, ru: треугольный закон, uk: трикутний закон}
    meaning:
      en: A distribution whose density rises linearly from the lower limit to the mode and falls linearly to the upper limit. The symmetric case is Simpson’s distribution.
      ru: Закон, плотность которого линейно растёт от нижней границы до моды и линейно убывает до верхней. Симметричный случай — закон Симпсона.
      uk: Закон, щільність якого лінійно зростає від нижньої межі до моди й лінійно спадає до верхньої. Симетричний випадок — закон Сімпсона.
  - term: {en: mixture of distributions, ru: смесь распределений, uk: суміш розподілів}
    meaning:
      en: The distribution of the life of an item taken at random from a batch of several sorts, each with its own distribution.
      ru: Распределение наработки объекта, взятого наугад из партии нескольких сортов, у каждого из которых свой закон.
      uk: Розподіл наробітку об’єкта, узятого навмання з партії кількох сортів, кожен із яких має свій закон.
  - term: {en: censored sample, ru: цензурированная выборка, uk: цензурована вибірка}
    meaning:
      en: A sample in which some items were still working when their observation ended.
      ru: Выборка, часть изделий которой к концу наблюдения за ними не отказала.
      uk: Вибірка, частина виробів якої до кінця спостереження за ними не відмовила.
  - term: {en: chi-square test, ru: критерий Пирсона, uk: критерій Пірсона}
    symbol: \chi^2
    meaning:
      en: A goodness-of-fit test that compares the counts observed in intervals with those expected under the fitted distribution. Also called Pearson’s criterion.
      ru: Критерий согласия, в котором наблюдаемые частоты в интервалах сравнивают с ожидаемыми по выбранному закону.
      uk: Критерій згоди, у якому спостережені частоти в інтервалах порівнюють з очікуваними за вибраним законом.
  - term: {en: degrees of freedom, ru: число степеней свободы, uk: кількість ступенів вільності}
    symbol: \nu
    meaning:
      en: The number of values in a statistic less the number of constraints on them.
      ru: Число значений, входящих в статистику, за вычетом числа наложенных на них связей.
      uk: Кількість значень у статистиці мінус кількість накладених на них зв’язків.
  - term: {en: significance level, ru: уровень значимости, uk: рівень значущості}
    symbol: \alpha
    meaning:
      en: The accepted risk that a statistical test rejects a true hypothesis.
      ru: Допускаемая вероятность того, что статистический критерий отвергнет верную гипотезу.
      uk: Допустима ймовірність того, що статистичний критерій відхилить правильну гіпотезу.
  - term: {en: type I error, ru: ошибка первого рода, uk: помилка першого роду}
    meaning:
      en: Rejecting a hypothesis that is true.
      ru: Отклонение верной гипотезы.
      uk: Відхилення правильної гіпотези.
  - term: {en: type II error, ru: ошибка второго рода, uk: помилка другого роду}
    meaning:
      en: Accepting a hypothesis that is false. The probability of avoiding it is the power of the test.
      ru: Принятие неверной гипотезы. Вероятность избежать этой ошибки называют мощностью критерия.
      uk: Прийняття хибної гіпотези. Імовірність уникнути цієї помилки називають потужністю критерію.
  - term: {en: confidence level, ru: доверительная вероятность, uk: довірча ймовірність}
    symbol: \beta
    meaning:
      en: The probability that a confidence interval covers the unknown value.
      ru: Вероятность того, что доверительный интервал накроет неизвестное значение.
      uk: Імовірність того, що довірчий інтервал накриє невідоме значення.
  - term: {en: relative error, ru: относительная погрешность, uk: відносна похибка}
    symbol: \delta
    meaning:
      en: The size of an error as a share of the true value.
      ru: Отношение модуля погрешности к истинному значению величины.
      uk: Відношення модуля похибки до істинного значення величини.
  - term: {en: outlier, ru: промах, uk: промах}
    meaning:
      en: A reading with a gross error, which is found by Grubbs’s test and rejected.
      ru: Результат измерения с грубой погрешностью, который выявляют по критерию Граббса и исключают.
      uk: Результат вимірювання з грубою похибкою, який виявляють за критерієм Граббса й вилучають.
  - term: {en: correlation coefficient, ru: коэффициент корреляции, uk: коефіцієнт кореляції}
    symbol: r
    meaning:
      en: A number from −1 to 1 that shows the direction and closeness of a linear relation between two quantities.
      ru: Число от −1 до 1, показывающее направление и тесноту линейной связи двух величин.
      uk: Число від −1 до 1, що показує напрям і тісноту лінійного зв’язку двох величин.

  # Dependability and its indicators
  - term: {en: dependability, ru: надёжность, uk: надійність}
    meaning:
      en: An item’s ability to go on performing its required functions under stated conditions of use, maintenance, storage and transport.
      ru: Свойство объекта сохранять способность выполнять требуемые функции в заданных условиях применения, обслуживания, хранения и транспортирования.
      uk: Властивість об’єкта зберігати здатність виконувати потрібні функції в заданих умовах застосування, обслуговування, зберігання й транспортування.
  - term: {en: reliability (property), ru: безотказность, uk: безвідмовність}
    meaning:
      en: The ability to work without a failure for some operating time.
      ru: Свойство объекта работать без отказов в течение некоторой наработки.
      uk: Властивість об’єкта працювати без відмов протягом певного наробітку.
  - term: {en: durability, ru: долговечность, uk: довговічність}
    meaning:
      en: The ability to serve, with maintenance and repair, until the limit state.
      ru: Свойство объекта служить до предельного состояния при установленном обслуживании и ремонте.
      uk: Властивість об’єкта служити до граничного стану за встановленого обслуговування й ремонту.
  - term: {en: maintainability, ru: ремонтопригодность, uk: ремонтопридатність}
    meaning:
      en: The ease with which an item is kept in, or restored to, working order.
      ru: Приспособленность объекта к поддержанию и восстановлению работоспособности.
      uk: Пристосованість об’єкта до підтримання й відновлення працездатності.
  - term: {en: storability, ru: сохраняемость, uk: збережуваність}
    meaning:
      en: The ability to stay fit for work during and after storage and transport.
      ru: Свойство объекта оставаться пригодным к работе во время и после хранения и транспортирования.
      uk: Властивість об’єкта залишатися придатним до роботи під час і після зберігання й транспортування.
  - term: {en: up state, ru: работоспособное состояние, uk: працездатний стан}
    meaning:
      en: The state in which all the parameters that an item needs for its function meet the specification.
      ru: Состояние, в котором все параметры, от которых зависит выполнение функций объекта, отвечают требованиям документации.
      uk: Стан, у якому всі параметри, від яких залежить виконання функцій об’єкта, відповідають вимогам документації.
  - term: {en: failure, ru: отказ, uk: відмова}
    meaning:
      en: The loss of an item’s ability to work.
      ru: Утрата объектом работоспособности.
      uk: Втрата об’єктом працездатності.
  - term: {en: failure criterion, ru: критерий отказа, uk: критерій відмови}
    meaning:
      en: The sign, laid down in advance, by which an item is judged to have failed.
      ru: Заранее установленный признак, по которому объект признают отказавшим.
      uk: Заздалегідь установлена ознака, за якою об’єкт визнають таким, що відмовив.
  - term: {en: damage, ru: повреждение, uk: пошкодження}
    meaning:
      en: A defect that leaves the item able to work.
      ru: Дефект, при котором объект сохраняет работоспособность.
      uk: Дефект, за якого об’єкт зберігає працездатність.
  - term: {en: limit state, ru: предельное состояние, uk: граничний стан}
    meaning:
      en: The state in which further use or repair of an item is unsafe or not worth its cost.
      ru: Состояние, в котором дальнейшая эксплуатация или ремонт объекта недопустимы или нецелесообразны.
      uk: Стан, у якому подальша експлуатація чи ремонт об’єкта неприпустимі або недоцільні.
  - term: {en: limit-state criterion, ru: критерий предельного состояния, uk: критерій граничного стану}
    meaning:
      en: The sign, laid down in advance, by which an item must be withdrawn for overhaul or scrapping.
      ru: Заранее установленный признак, по которому объект выводят в капитальный ремонт или списывают.
      uk: Заздалегідь установлена ознака, за якою об’єкт виводять у капітальний ремонт або списують.
  - term: {en: repairable item, ru: восстанавливаемый объект, uk: відновлюваний об’єкт}
    meaning:
      en: An item that is restored after a failure and goes back to work.
      ru: Объект, который после отказа восстанавливают и возвращают в работу.
      uk: Об’єкт, який після відмови відновлюють і повертають до роботи.
  - term: {en: operating time, ru: наработка, uk: наробіток}
    symbol: t
    meaning:
      en: The amount of work done by an item, in hours, cycles or kilometres. Also called running time.
      ru: Продолжительность или объём работы объекта в часах, циклах или километрах.
      uk: Тривалість або обсяг роботи об’єкта в годинах, циклах чи кілометрах.
  - term: {en: batch size, ru: объём партии, uk: обсяг партії}
    symbol: N
    meaning:
      en: The number of identical items at the start of a test, of which $N(t)$ still work at time $t$.
      ru: Число однотипных изделий в начале испытаний, из которых к моменту $t$ работают $N(t)$.
      uk: Кількість однотипних виробів на початку випробувань, із яких на момент $t$ працюють $N(t)$.
  - term: {en: single indicator, ru: единичный показатель, uk: одиничний показник}
    meaning:
      en: A number that measures one property of dependability.
      ru: Числовая характеристика одного из свойств надёжности.
      uk: Числова характеристика однієї з властивостей надійності.
  - term: {en: complex indicator, ru: комплексный показатель, uk: комплексний показник}
    meaning:
      en: A number that measures several properties of dependability together.
      ru: Числовая характеристика сразу нескольких свойств надёжности.
      uk: Числова характеристика одразу кількох властивостей надійності.
  - term: {en: reliability, ru: вероятность безотказной работы, uk: імовірність безвідмовної роботи}
    symbol: \reliability(t)
    meaning:
      en: The probability that an item does not fail within the operating time $t$.
      ru: Вероятность того, что в пределах наработки $t$ объект не откажет.
      uk: Імовірність того, що в межах наробітку $t$ об’єкт не відмовить.
  - term: {en: probability of failure, ru: вероятность отказа, uk: імовірність відмови}
    symbol: \unreliability(t)
    meaning:
      en: The probability that an item fails at least once within the operating time $t$.
      ru: Вероятность того, что в пределах наработки $t$ объект откажет хотя бы раз.
      uk: Імовірність того, що в межах наробітку $t$ об’єкт відмовить хоча б раз.
  - term: {en: failure density, ru: плотность распределения отказов, uk: щільність розподілу відмов}
    symbol: f(t)
    meaning:
      en: The fraction of the original batch that fails per unit of operating time.
      ru: Доля исходной партии, отказывающая за единицу наработки.
      uk: Частка початкової партії, що відмовляє за одиницю наробітку.
  - term: {en: hazard rate, ru: интенсивность отказов, uk: інтенсивність відмов}
    symbol: \lambda(t)
    meaning:
      en: The fraction of the surviving items that fail per unit of operating time. Also called the failure rate, especially when it is constant.
      ru: Доля ещё работающих изделий, отказывающих за единицу наработки.
      uk: Частка досі працездатних виробів, що відмовляють за одиницю наробітку.
  - term: {en: early-failure period, ru: приработка, uk: припрацювання}
    meaning:
      en: The period in which items with hidden defects drop out and the hazard rate falls. Burn-in takes items through it before delivery. Also called the burn-in period, running-in or infant mortality.
      ru: Начальный период, когда выбывают изделия со скрытыми дефектами и интенсивность отказов снижается.
      uk: Початковий період, коли вибувають вироби з прихованими дефектами й інтенсивність відмов знижується.
  - term: {en: useful-life period, ru: период нормальной эксплуатации, uk: період нормальної експлуатації}
    meaning:
      en: The flat part of the bathtub curve, between early failures and wear-out.
      ru: Период между приработкой и износом, в котором интенсивность отказов почти постоянна.
      uk: Період між припрацюванням і зношуванням, коли інтенсивність відмов майже стала.
  - term: {en: mean time to failure (MTTF), ru: средняя наработка до отказа, uk: середній наробіток до відмови}
    symbol: \meanlife
    meaning:
      en: The expected operating time to the first failure.
      ru: Математическое ожидание наработки до первого отказа.
      uk: Математичне сподівання наробітку до першої відмови.
  - term: {en: mean time between failures (MTBF), ru: средняя наработка на отказ, uk: середній наробіток між відмовами}
    symbol: \mtbf
    meaning:
      en: The operating time of a repairable item per failure.
      ru: Наработка восстанавливаемого объекта, приходящаяся в среднем на один отказ.
      uk: Наробіток відновлюваного об’єкта, що припадає в середньому на одну відмову.
  - term: {en: failure intensity, ru: параметр потока отказов, uk: параметр потоку відмов}
    symbol: \omega
    meaning:
      en: The mean number of failures of a repairable item per unit of operating time. Also called the rate of occurrence of failures, or the failure flow parameter.
      ru: Среднее число отказов восстанавливаемого объекта за единицу наработки.
      uk: Середня кількість відмов відновлюваного об’єкта за одиницю наробітку.
  - term: {en: homogeneous Poisson process, ru: простейший поток, uk: найпростіший потік}
    meaning:
      en: A sequence of failures that occur one at a time, independently and at a constant intensity. Also called a simple flow.
      ru: Установившийся поток, в котором отказы возникают по одному и независимо друг от друга.
      uk: Усталений потік, у якому відмови виникають по одній і незалежно одна від одної.
  - term: {en: mean time to repair (MTTR), ru: среднее время восстановления, uk: середній час відновлення}
    symbol: \mttr
    meaning:
      en: The mean time spent finding and mending one failure.
      ru: Среднее время поиска и устранения одного отказа.
      uk: Середній час пошуку й усунення однієї відмови.
  - term: {en: repair rate, ru: интенсивность восстановления, uk: інтенсивність відновлення}
    symbol: \mu
    meaning:
      en: The probability, per unit of time, that a repair still under way ends.
      ru: Отнесённая к единице времени вероятность того, что ещё не законченное восстановление завершится.
      uk: Віднесена до одиниці часу ймовірність того, що ще не закінчене відновлення завершиться.
  - term: {en: useful life, ru: ресурс, uk: ресурс}
    meaning:
      en: The operating time of an item up to its limit state. It is not the useful-life period of the bathtub curve.
      ru: Наработка объекта до предельного состояния.
      uk: Наробіток об’єкта до граничного стану.
  - term: {en: mean useful life, ru: средний ресурс, uk: середній ресурс}
    symbol: \resource
    meaning:
      en: The mean operating time up to the limit state.
      ru: Средняя наработка объекта до предельного состояния.
      uk: Середній наробіток об’єкта до граничного стану.
  - term: {en: gamma-percent useful life, ru: гамма-процентный ресурс, uk: гамма-відсотковий ресурс}
    symbol: T_\gamma
    meaning:
      en: The operating time that $\gamma$ per cent of items complete without reaching the limit state.
      ru: Наработка, в течение которой $\gamma$ процентов изделий не достигают предельного состояния.
      uk: Наробіток, протягом якого $\gamma$ відсотків виробів не досягають граничного стану.
  - term: {en: mean service life, ru: средний срок службы, uk: середній термін служби}
    symbol: \servicelife
    meaning:
      en: The mean calendar time from the start of service to the limit state.
      ru: Среднее календарное время от начала эксплуатации до предельного состояния.
      uk: Середній календарний час від початку експлуатації до граничного стану.
  - term: {en: mean shelf life, ru: средний срок сохраняемости, uk: середній термін збережуваності}
    symbol: \shelflife
    meaning:
      en: The mean calendar time for which an item can be stored or carried and stay fit for use.
      ru: Среднее календарное время хранения или транспортирования, в течение которого объект остаётся пригодным к работе.
      uk: Середній календарний час зберігання чи транспортування, протягом якого об’єкт залишається придатним до роботи.
  - term: {en: availability, ru: коэффициент готовности, uk: коефіцієнт готовності}
    symbol: \availability
    meaning:
      en: The probability that an item is up at an arbitrary moment, planned stops aside.
      ru: Вероятность застать объект работоспособным в произвольный момент, не считая плановых простоев.
      uk: Імовірність застати об’єкт працездатним у довільний момент, не враховуючи планових простоїв.
  - term: {en: operational availability, ru: коэффициент оперативной готовности, uk: коефіцієнт оперативної готовності}
    symbol: \operational
    meaning:
      en: The probability that an item is up when called on and then runs for a given time without failing.
      ru: Вероятность того, что объект окажется работоспособным в нужный момент и затем проработает без отказа заданное время.
      uk: Імовірність того, що об’єкт буде працездатним у потрібний момент і далі пропрацює без відмови заданий час.
  - term: {en: efficiency retention factor, ru: коэффициент сохранения эффективности, uk: коефіцієнт збереження ефективності}
    symbol: K_{\words{eff}{эф}{еф}}
    meaning:
      en: The mean output of an item as a fraction of what it would deliver if it never failed.
      ru: Отношение среднего эффекта от работы объекта к эффекту, который он дал бы без отказов.
      uk: Відношення середнього ефекту від роботи об’єкта до ефекту, який він дав би без відмов.
  - term: {en: utilisation factor, ru: коэффициент технического использования, uk: коефіцієнт технічного використання}
    symbol: \utilisation
    meaning:
      en: The time at work as a share of the total time at work, in planned maintenance and in repair.
      ru: Доля времени работы в суммарном времени работы, планового обслуживания и ремонтов.
      uk: Частка часу роботи в сумарному часі роботи, планового обслуговування й ремонтів.

  # Systems
  - term: {en: reliability block diagram, ru: структурная схема надёжности, uk: структурна схема надійності}
    meaning:
      en: A diagram that shows which elements must work for a system to work.
      ru: Схема, показывающая, какие элементы должны работать, чтобы работала система.
      uk: Схема, що показує, які елементи мають працювати, щоб працювала система.
  - term: {en: series connection, ru: последовательное соединение, uk: послідовне з’єднання}
    meaning:
      en: A connection that fails as soon as any of its elements fails.
      ru: Соединение, которое отказывает при отказе любого элемента.
      uk: З’єднання, яке відмовляє в разі відмови будь-якого елемента.
  - term: {en: parallel connection, ru: параллельное соединение, uk: паралельне з’єднання}
    meaning:
      en: A connection that works while at least one of its elements works.
      ru: Соединение, которое работает, пока работает хотя бы один элемент.
      uk: З’єднання, яке працює, доки працює хоча б один елемент.
  - term: {en: ageing element, ru: стареющий элемент, uk: "елемент, що старіє"}
    meaning:
      en: An element whose hazard rate never falls.
      ru: Элемент, интенсивность отказов которого не убывает.
      uk: Елемент, інтенсивність відмов якого не спадає.
  - term: {en: redundancy, ru: резервирование, uk: резервування}
    meaning:
      en: Spare elements, time, information or functions that keep a system working after a failure.
      ru: Применение запасных элементов, времени, информации или функций, чтобы система работала и после отказа.
      uk: Застосування запасних елементів, часу, інформації чи функцій, щоб система працювала й після відмови.
  - term: {en: system-level redundancy, ru: общее резервирование, uk: загальне резервування}
    meaning:
      en: Redundancy that backs up the system as a whole. Also called general redundancy.
      ru: Резервирование системы в целом.
      uk: Резервування системи в цілому.
  - term: {en: component-level redundancy, ru: раздельное резервирование, uk: роздільне резервування}
    meaning:
      en: Redundancy that backs up each element on its own. Also called separate redundancy.
      ru: Резервирование каждого элемента в отдельности.
      uk: Резервування кожного елемента окремо.
  - term: {en: active redundancy, ru: постоянное резервирование, uk: постійне резервування}
    meaning:
      en: Redundancy in which the spares are always connected and share the work.
      ru: Резервирование, при котором резервные элементы включены постоянно и работают наравне с основным.
      uk: Резервування, за якого резервні елементи ввімкнені постійно й працюють нарівні з основним.
  - term: {en: standby redundancy, ru: резервирование замещением, uk: резервування заміщенням}
    meaning:
      en: Redundancy in which a spare is switched in only when the working element fails.
      ru: Резервирование, при котором резервный элемент включают только после отказа работающего.
      uk: Резервування, за якого резервний елемент вмикають лише після відмови того, що працював.
  - term: {en: redundancy ratio, ru: кратность резервирования, uk: кратність резервування}
    symbol: m
    meaning:
      en: The number of spares over the number of main elements, written as an unreduced fraction. Also called the multiplicity of redundancy.
      ru: Отношение числа резервных элементов к числу основных, записанное без сокращения дроби.
      uk: Відношення кількості резервних елементів до кількості основних, записане без скорочення дробу.
  - term: {en: hot spare, ru: нагруженный резерв, uk: навантажений резерв}
    meaning:
      en: A spare that bears the same load as the main element.
      ru: Резерв, который несёт ту же нагрузку, что и основной элемент.
      uk: Резерв, що має таке саме навантаження, як і основний елемент.
  - term: {en: warm spare, ru: облегчённый резерв, uk: полегшений резерв}
    meaning:
      en: A spare that waits under a lighter load, and so fails at a lower rate.
      ru: Резерв, который ожидает включения под меньшей нагрузкой и потому отказывает реже.
      uk: Резерв, що чекає на ввімкнення під меншим навантаженням і тому відмовляє рідше.
  - term: {en: cold spare, ru: ненагруженный резерв, uk: ненавантажений резерв}
    meaning:
      en: A spare that bears no load and cannot fail while it waits.
      ru: Резерв, который до включения не несёт нагрузки и не может отказать.
      uk: Резерв, що до ввімкнення не має навантаження й не може відмовити.
  - term: {en: shared spare, ru: скользящий резерв, uk: ковзний резерв}
    meaning:
      en: A spare that can replace any of several identical elements. Also called a sliding spare.
      ru: Резерв, способный заменить любой из нескольких однотипных элементов.
      uk: Резерв, здатний замінити будь-який із кількох однотипних елементів.
  - term: {en: probability of changeover, ru: вероятность переключения, uk: імовірність перемикання}
    symbol: p_{\words{sw}{п}{п}}
    meaning:
      en: The probability that a spare is switched in successfully when it is needed.
      ru: Вероятность того, что резервный элемент удастся включить, когда он потребуется.
      uk: Імовірність того, що резервний елемент вдасться ввімкнути, коли він знадобиться.
  - term: {en: death process, ru: схема гибели, uk: схема загибелі}
    meaning:
      en: A model of a system without repair, in which failures come one at a time, the $k$th at a constant rate $\Lambda_k$.
      ru: Модель невосстанавливаемой системы, в которой отказы наступают по одному, причём $k$-й — с постоянной интенсивностью $\Lambda_k$.
      uk: Модель невідновлюваної системи, у якій відмови настають по одній, причому $k$-та — зі сталою інтенсивністю $\Lambda_k$.
  - term: {en: pivot element, ru: базовый элемент, uk: базовий елемент}
    meaning:
      en: An element that is taken first as working and then as failed, so that a network becomes series–parallel.
      ru: Элемент, который считают сначала работоспособным, а затем отказавшим, чтобы свести сеть к последовательно-параллельной схеме.
      uk: Елемент, який вважають спершу працездатним, а потім таким, що відмовив, щоб звести мережу до послідовно-паралельної схеми.
  - term: {en: hypothesis, ru: гипотеза, uk: гіпотеза}
    symbol: H_i
    meaning:
      en: In the total-probability method, one combination of the states of the pivot elements.
      ru: В расчёте по формуле полной вероятности — одно из сочетаний состояний базовых элементов.
      uk: У розрахунку за формулою повної ймовірності — одне з поєднань станів базових елементів.
  - term: {en: minimal path set, ru: минимальный путь, uk: мінімальний шлях}
    meaning:
      en: A set of elements whose working is enough for the system to work, and from which none can be dropped.
      ru: Набор элементов, работы которых достаточно для работы системы и из которого нельзя исключить ни одного.
      uk: Набір елементів, роботи яких достатньо для роботи системи і з якого не можна вилучити жодного.
  - term: {en: minimal cut set, ru: минимальное сечение, uk: мінімальний переріз}
    meaning:
      en: A set of elements whose failure is enough for the system to fail, and from which none can be dropped.
      ru: Набор элементов, отказа которых достаточно для отказа системы и из которого нельзя исключить ни одного.
      uk: Набір елементів, відмови яких достатньо для відмови системи і з якого не можна вилучити жодного.
  - term: {en: failure mode, ru: вид отказа, uk: вид відмови}
    meaning:
      en: The way in which a failure shows itself, such as a leak or a seizure.
      ru: То, как проявляется отказ, например утечка или заклинивание.
      uk: Те, як проявляється відмова, наприклад витік або заклинювання.
  - term: {en: severity category, ru: категория тяжести, uk: категорія тяжкості}
    meaning:
      en: The class of a failure mode by its worst credible effect, from I (negligible) to IV (catastrophic).
      ru: Класс вида отказа по худшему из возможных последствий, от I (пренебрежимо малые) до IV (катастрофические).
      uk: Клас виду відмови за найгіршим із можливих наслідків, від I (незначні) до IV (катастрофічні).
  - term: {en: criticality, ru: критичность, uk: критичність}
    symbol: C
    meaning:
      en: The product of a failure mode’s scores for occurrence $B_1$, consequence $B_2$ and detection $B_3$. Also called the risk priority number (RPN).
      ru: Произведение баллов вида отказа за вероятность $B_1$, последствия $B_2$ и обнаружение $B_3$.
      uk: Добуток балів виду відмови за ймовірність $B_1$, наслідки $B_2$ та виявлення $B_3$.

  # Test plans
  - term: {en: determination test, ru: определительные испытания, uk: визначальні випробування}
    meaning:
      en: A test that estimates an indicator with a stated accuracy and confidence.
      ru: Испытания, в которых показатель оценивают с заданными точностью и достоверностью.
      uk: Випробування, у яких показник оцінюють із заданими точністю та достовірністю.
  - term: {en: acceptance test, ru: контрольные испытания, uk: контрольні випробування}
    meaning:
      en: A test of whether an indicator meets its requirement.
      ru: Испытания, в которых проверяют, соответствует ли показатель требованию.
      uk: Випробування, у яких перевіряють, чи відповідає показник вимозі.
  - term: {en: accelerated test, ru: ускоренные испытания, uk: прискорені випробування}
    meaning:
      en: A test that saves time without changing the mechanism of failure.
      ru: Испытания, которые сокращают время, не меняя механизма отказа.
      uk: Випробування, що скорочують час, не змінюючи механізму відмови.
  - term: {en: acceptable level, ru: приёмочный уровень, uk: приймальний рівень}
    meaning:
      en: The value of an indicator at which a test should accept the item with a high probability, $1 - \alpha$.
      ru: Значение показателя, при котором изделие должно приниматься с высокой вероятностью $1 - \alpha$.
      uk: Значення показника, за якого виріб мають приймати з високою ймовірністю $1 - \alpha$.
  - term: {en: rejectable level, ru: браковочный уровень, uk: бракувальний рівень}
    meaning:
      en: The value of an indicator at which a test should reject the item with a high probability, $1 - \beta$.
      ru: Значение показателя, при котором изделие должно браковаться с высокой вероятностью $1 - \beta$.
      uk: Значення показника, за якого виріб мають бракувати з високою ймовірністю $1 - \beta$.
  - term: {en: acceptance limit, ru: приёмочный норматив, uk: приймальний норматив}
    meaning:
      en: The worst observed value at which a test still accepts the item. Also called the acceptance threshold.
      ru: Наихудшее наблюдённое значение, при котором изделие ещё принимают.
      uk: Найгірше спостережене значення, за якого виріб іще приймають.
  - term: {en: producer’s risk, ru: риск поставщика, uk: ризик постачальника}
    symbol: \alpha
    meaning:
      en: The probability that a test rejects an item that is at the acceptable level.
      ru: Вероятность забраковать изделие, показатель которого равен приёмочному уровню.
      uk: Імовірність забракувати виріб, показник якого дорівнює приймальному рівню.
  - term: {en: consumer’s risk, ru: риск потребителя, uk: ризик споживача}
    symbol: \beta
    meaning:
      en: The probability that a test accepts an item that is at the rejectable level.
      ru: Вероятность принять изделие, показатель которого равен браковочному уровню.
      uk: Імовірність прийняти виріб, показник якого дорівнює бракувальному рівню.
  - term: {en: discrimination ratio, ru: разрешающий коэффициент, uk: розрізнювальний коефіцієнт}
    symbol: D
    meaning:
      en: The factor by which the rejectable level is worse than the acceptable one.
      ru: Число, показывающее, во сколько раз браковочный уровень хуже приёмочного.
      uk: Число, що показує, у скільки разів бракувальний рівень гірший за приймальний.
  - term: {en: operating characteristic, ru: оперативная характеристика, uk: оперативна характеристика}
    meaning:
      en: The probability of acceptance under a test plan, as a function of the true value of the indicator.
      ru: Зависимость вероятности приёмки по данному плану от истинного значения показателя.
      uk: Залежність імовірності приймання за певним планом від істинного значення показника.
  - term: {en: sequential test, ru: последовательные испытания, uk: послідовні випробування}
    meaning:
      en: A test of no fixed length, in which the results so far decide whether to accept, reject or go on.
      ru: Испытания без заранее заданного объёма, в которых по накопленным результатам решают, принять изделие, забраковать или продолжить.
      uk: Випробування без наперед заданого обсягу, у яких за накопиченими результатами вирішують, прийняти виріб, забракувати чи продовжити.
  - term: {en: tolerance factor, ru: толерантный множитель, uk: толерантний множник}
    meaning:
      en: The number of standard deviations by which the lower confidence limit of a gamma-percent life lies below the sample mean.
      ru: Число средних квадратических отклонений, на которое нижняя доверительная граница гамма-процентного ресурса меньше выборочного среднего.
      uk: Кількість середніх квадратичних відхилень, на яку нижня довірча межа гамма-відсоткового ресурсу менша за вибіркове середнє.
  - term: {en: observation plan, ru: план наблюдений, uk: план спостережень}
    meaning:
      en: A rule that says how many items to observe, whether failed ones are replaced or repaired, and when to stop.
      ru: Правило, задающее число наблюдаемых изделий, порядок замены или восстановления отказавших и момент окончания наблюдений.
      uk: Правило, що задає кількість виробів під спостереженням, порядок їх заміни чи відновлення після відмови та момент завершення спостережень.
  - term: {en: unavailability, ru: коэффициент неготовности, uk: коефіцієнт неготовності}
    symbol: U
    meaning:
      en: The probability that an item is down at an arbitrary moment, $U = 1 - \availability$.
      ru: Вероятность застать объект неработоспособным в произвольный момент, $U = 1 - \availability$. Его называют также коэффициентом простоя.
      uk: Імовірність застати об’єкт непрацездатним у довільний момент, $U = 1 - \availability$. Його називають також коефіцієнтом простою.

  # Incomplete data
  - term: {en: suspension, ru: снятие с испытаний, uk: зняття з випробувань}
    meaning:
      en: The end of an item’s observation while it still works. Its life is known only to exceed its operating time.
      ru: Прекращение наблюдения за работоспособным изделием, которое называют также приостановкой. О его наработке до отказа известно лишь, что она больше достигнутой.
      uk: Припинення спостереження за працездатним виробом, яке називають також призупиненням. Про його наробіток до відмови відомо лише, що він більший за досягнутий.
  - term: {en: number at risk, ru: число изделий под наблюдением, uk: кількість виробів під спостереженням}
    symbol: n_i
    meaning:
      en: The number of items that are working and under observation just before a time of failure.
      ru: Число изделий, которые перед моментом отказа работают и ещё не сняты с испытаний.
      uk: Кількість виробів, які перед моментом відмови працюють і ще не зняті з випробувань.
  - term: {en: Kaplan–Meier estimate, ru: оценка Каплана — Мейера, uk: оцінка Каплана — Меєра}
    meaning:
      en: The estimate of reliability from a censored sample as the product of the shares that survived each time of failure.
      ru: Оценка вероятности безотказной работы по цензурированной выборке, равная произведению долей изделий, уцелевших в каждый момент отказа.
      uk: Оцінка ймовірності безвідмовної роботи за цензурованою вибіркою, що дорівнює добутку часток виробів, які вціліли в кожен момент відмови.
  - term: {en: cumulative hazard, ru: накопленная интенсивность отказов, uk: накопичена інтенсивність відмов}
    symbol: H(t)
    meaning:
      en: The integral of the hazard rate from 0 to $t$.
      ru: Интеграл интенсивности отказов от 0 до $t$.
      uk: Інтеграл інтенсивності відмов від 0 до $t$.
  - term: {en: restricted mean life, ru: ограниченная средняя наработка, uk: обмежений середній наробіток}
    meaning:
      en: The mean operating time up to a stated limit, which is the area under the reliability curve up to it.
      ru: Средняя наработка в пределах заданного времени, равная площади под кривой безотказности на этом отрезке.
      uk: Середній наробіток у межах заданого часу, що дорівнює площі під кривою безвідмовності на цьому відрізку.
  - term: {en: confidence bound, ru: доверительная граница, uk: довірча межа}
    meaning:
      en: An end of a confidence interval. A one-sided bound limits the unknown value from one side only.
      ru: Конец доверительного интервала. Односторонняя граница ограничивает неизвестное значение только с одной стороны.
      uk: Кінець довірчого інтервалу. Однобічна межа обмежує невідоме значення лише з одного боку.
  - term: {en: skewness, ru: коэффициент асимметрии, uk: коефіцієнт асиметрії}
    meaning:
      en: The third central moment over the cube of the standard deviation; it is positive where the right tail is the longer.
      ru: Отношение третьего центрального момента к кубу среднего квадратического отклонения; положителен, если длиннее правый хвост.
      uk: Відношення третього центрального моменту до куба середнього квадратичного відхилення; додатний, якщо довший правий хвіст.
  - term: {en: excess kurtosis, ru: эксцесс, uk: ексцес}
    meaning:
      en: The fourth central moment over the square of the variance, less 3; it is zero for the normal distribution.
      ru: Отношение четвёртого центрального момента к квадрату дисперсии за вычетом 3; у нормального закона равен нулю.
      uk: Відношення четвертого центрального моменту до квадрата дисперсії мінус 3; для нормального закону дорівнює нулю.
  - term: {en: empirical distribution function, ru: эмпирическая функция распределения, uk: емпірична функція розподілу}
    meaning:
      en: The fraction of a sample that has failed by a given time.
      ru: Доля изделий выборки, отказавших к данному моменту.
      uk: Частка виробів вибірки, що відмовили до певного моменту.
  - term: {en: Kolmogorov’s statistic, ru: статистика Колмогорова, uk: статистика Колмогорова}
    meaning:
      en: The greatest gap between the empirical and the fitted distribution functions.
      ru: Наибольшее расхождение между эмпирической и теоретической функциями распределения.
      uk: Найбільша розбіжність між емпіричною й теоретичною функціями розподілу.
  - term: {en: actuarial life table, ru: актуарный метод, uk: актуарний метод}
    meaning:
      en: A life table in which an item withdrawn during an interval counts as half an item at risk in it.
      ru: Расчёт по интервалам, в котором снятое с испытаний изделие учитывают в его последнем интервале с весом 1/2.
      uk: Розрахунок за інтервалами, у якому знятий із випробувань виріб ураховують у його останньому інтервалі з вагою 1/2.
  - term: {en: median rank, ru: медианный ранг, uk: медіанний ранг}
    meaning:
      en: The estimate of the probability of failure at which an ordered failure is plotted.
      ru: Оценка вероятности отказа, с которой упорядоченный отказ наносят на вероятностную бумагу.
      uk: Оцінка ймовірності відмови, з якою впорядковану відмову наносять на ймовірнісний папір.
  - term: {en: probability paper, ru: вероятностная бумага, uk: імовірнісний папір}
    meaning:
      en: A grid whose scales make the distribution functions of one family straight lines.
      ru: Координатная сетка, на которой функции распределения данного закона изображаются прямыми.
      uk: Координатна сітка, на якій функції розподілу певного закону є прямими.
  - term: {en: Greenwood’s formula, ru: формула Гринвуда, uk: формула Грінвуда}
    meaning:
      en: The formula for the standard error of a reliability estimated from a censored sample.
      ru: Формула для стандартной ошибки вероятности безотказной работы, оценённой по цензурированной выборке.
      uk: Формула для стандартної похибки ймовірності безвідмовної роботи, оціненої за цензурованою вибіркою.
  - term: {en: Nelson–Aalen estimate, ru: оценка Нельсона — Аалена, uk: оцінка Нельсона — Аалена}
    meaning:
      en: The estimate of the cumulative hazard as the sum of the shares of the items at risk that failed.
      ru: Оценка накопленной интенсивности отказов, равная сумме долей отказавших среди наблюдаемых изделий.
      uk: Оцінка накопиченої інтенсивності відмов, що дорівнює сумі часток тих, що відмовили, серед спостережуваних виробів.
  - term: {en: Johnson’s method, ru: метод Джонсона, uk: метод Джонсона}
    meaning:
      en: The adjustment of the ranks of failures for the items suspended before them.
      ru: Поправка рангов отказов на изделия, снятые с испытаний раньше.
      uk: Поправка рангів відмов на вироби, зняті з випробувань раніше.
  - term: {en: rank regression, ru: ранговая регрессия, uk: рангова регресія}
    meaning:
      en: Estimating a distribution’s parameters from the least-squares line on its probability paper.
      ru: Оценка параметров закона по прямой, проведённой на вероятностной бумаге методом наименьших квадратов.
      uk: Оцінювання параметрів закону за прямою, проведеною на ймовірнісному папері методом найменших квадратів.
  - term: {en: Clopper–Pearson bounds, ru: границы Клоппера — Пирсона, uk: межі Клоппера — Пірсона}
    meaning:
      en: Confidence bounds on a probability of success, found from the binomial distribution with no approximation.
      ru: Доверительные границы вероятности успеха, найденные по биномиальному распределению без приближений.
      uk: Довірчі межі ймовірності успіху, знайдені за біноміальним розподілом без наближень.

  # Parts counts and importance
  - term: {en: base failure rate, ru: базовая интенсивность отказов, uk: базова інтенсивність відмов}
    symbol: \lambda_{\words{b}{б}{б}}
    meaning:
      en: The handbook failure rate of a type of element, at rated load in laboratory conditions.
      ru: Справочная интенсивность отказов элементов данного типа при номинальной нагрузке в лабораторных условиях.
      uk: Довідкова інтенсивність відмов елементів цього типу за номінального навантаження в лабораторних умовах.
  - term: {en: correction factor, ru: поправочный коэффициент, uk: поправковий коефіцієнт}
    meaning:
      en: A multiplier of the base failure rate that allows for load, temperature or environment.
      ru: Множитель базовой интенсивности отказов, учитывающий нагрузку, температуру или условия эксплуатации.
      uk: Множник базової інтенсивності відмов, що враховує навантаження, температуру або умови експлуатації.
  - term: {en: parts-count calculation, ru: поэлементный расчёт, uk: поелементний розрахунок}
    meaning:
      en: Finding the failure rate of a series system by adding up, type by type, the number of elements times their failure rate.
      ru: Расчёт интенсивности отказов последовательной системы как суммы произведений числа элементов каждого типа на их интенсивность отказов.
      uk: Розрахунок інтенсивності відмов послідовної системи як суми добутків кількості елементів кожного типу на їхню інтенсивність відмов.
  - term: {en: Birnbaum importance, ru: значимость по Бирнбауму, uk: значущість за Бірнбаумом}
    symbol: I^{\mathrm{B}}_i
    meaning:
      en: The difference between a system’s reliability when an element works and when it has failed.
      ru: Разность вероятностей безотказной работы системы при работающем и при отказавшем элементе.
      uk: Різниця ймовірностей безвідмовної роботи системи, коли елемент працює і коли він відмовив.
  - term: {en: gamma-percent time to failure, ru: гамма-процентная наработка до отказа, uk: гамма-відсотковий наробіток до відмови}
    symbol: T_\gamma
    meaning:
      en: The operating time that $\gamma$ per cent of items complete without failure.
      ru: Наработка, в течение которой $\gamma$ процентов изделий не отказывают.
      uk: Наробіток, протягом якого $\gamma$ відсотків виробів не відмовляють.
  - term: {en: single point of failure, ru: единая точка отказа, uk: єдина точка відмови}
    meaning:
      en: An element that is a minimal cut set by itself.
      ru: Элемент, который сам образует минимальное сечение.
      uk: Елемент, який сам утворює мінімальний переріз.

  # Repairable systems
  - term: {en: point availability, ru: нестационарный коэффициент готовности, uk: нестаціонарний коефіцієнт готовності}
    symbol: \availability(t)
    meaning:
      en: The probability that an item that was up at the start is up at the time $t$.
      ru: Вероятность того, что объект, работоспособный при пуске, работоспособен в момент $t$. Называют также функцией готовности.
      uk: Імовірність того, що об’єкт, працездатний під час пуску, працездатний у момент $t$. Називають також функцією готовності.
  - term: {en: mean availability, ru: средний коэффициент готовности, uk: середній коефіцієнт готовності}
    symbol: \overline{\availability}(t)
    meaning:
      en: The expected fraction of the time from 0 to $t$ for which an item is up.
      ru: Ожидаемая доля времени от 0 до $t$, в течение которой объект работоспособен.
      uk: Очікувана частка часу від 0 до $t$, протягом якої об’єкт працездатний.
  - term: {en: Markov process, ru: марковский процесс, uk: марковський процес}
    meaning:
      en: A random process whose future depends only on its present state.
      ru: Случайный процесс, будущее которого зависит только от его нынешнего состояния.
      uk: Випадковий процес, майбутнє якого залежить лише від його теперішнього стану.
  - term: {en: state diagram, ru: граф состояний, uk: граф станів}
    meaning:
      en: A drawing of a system’s states, with an arrow and a rate for each possible transition.
      ru: Схема состояний системы, на которой каждому возможному переходу отвечает стрелка с его интенсивностью.
      uk: Схема станів системи, на якій кожному можливому переходу відповідає стрілка з його інтенсивністю.
  - term: {en: transition rate, ru: интенсивность перехода, uk: інтенсивність переходу}
    symbol: \lambda_{ij}
    meaning:
      en: The probability, per unit of time, that a system in state $i$ passes to state $j$.
      ru: Отнесённая к единице времени вероятность перехода системы из состояния $i$ в состояние $j$.
      uk: Віднесена до одиниці часу ймовірність переходу системи зі стану $i$ до стану $j$.
  - term: {en: Kolmogorov’s equations, ru: уравнения Колмогорова, uk: рівняння Колмогорова}
    meaning:
      en: Differential equations by which a state’s probability changes at the rate of the flow into it less the flow out of it.
      ru: Дифференциальные уравнения, по которым производная вероятности состояния равна разности входящих и выходящих потоков.
      uk: Диференціальні рівняння, за якими похідна ймовірності стану дорівнює різниці вхідних і вихідних потоків.
  - term: {en: steady-state probability, ru: стационарная вероятность, uk: стаціонарна ймовірність}
    symbol: p_i
    meaning:
      en: The share of time that a system spends in a state in the long run.
      ru: Доля времени, которую система при длительной работе проводит в данном состоянии.
      uk: Частка часу, яку система за тривалої роботи проводить у цьому стані.
  - term: {en: birth-and-death chain, ru: схема гибели и размножения, uk: схема загибелі та розмноження}
    meaning:
      en: A Markov process whose states form a row, with transitions only between neighbours.
      ru: Марковский процесс, состояния которого образуют цепочку с переходами только между соседними.
      uk: Марковський процес, стани якого утворюють ланцюжок із переходами лише між сусідніми.
  - term: {en: absorbing state, ru: поглощающее состояние, uk: поглинальний стан}
    meaning:
      en: A state that the system never leaves.
      ru: Состояние, из которого система уже не выходит.
      uk: Стан, з якого система вже не виходить.

  # Fault trees and event trees
  - term: {en: fault tree, ru: дерево отказов, uk: дерево відмов}
    meaning:
      en: A diagram of logic gates that shows which combinations of basic events cause the top event.
      ru: Схема из логических элементов, которая показывает, какие сочетания базисных событий вызывают вершинное.
      uk: Схема з логічних елементів, яка показує, які поєднання базових подій спричиняють вершинну.
  - term: {en: top event, ru: вершинное событие, uk: вершинна подія}
    meaning:
      en: The failure or accident whose causes a fault tree traces.
      ru: Отказ или авария, причины которых прослеживает дерево отказов.
      uk: Відмова чи аварія, причини якої простежує дерево відмов.
  - term: {en: basic event, ru: базисное событие, uk: базова подія}
    meaning:
      en: An event of a fault tree that is not traced further, and whose probability is given.
      ru: Событие дерева отказов, причины которого дальше не разбирают, а вероятность задают.
      uk: Подія дерева відмов, причин якої далі не розглядають, а ймовірність задають.
  - term: {en: gate, ru: логический элемент, uk: логічний елемент}
    meaning:
      en: The rule by which an event follows from its inputs; all of them (AND), any (OR), or at least k of n (voting).
      ru: Правило, по которому событие следует из входных, — нужны все (И), любое (ИЛИ) или не менее k из n (мажоритарный элемент).
      uk: Правило, за яким подія випливає з вхідних, — потрібні всі (І), будь-яка (АБО) чи щонайменше k з n (мажоритарний елемент).
  - term: {en: rare-event approximation, ru: приближение редких событий, uk: наближення рідкісних подій}
    meaning:
      en: The sum of the probabilities of the minimal cut sets, an upper bound on that of the top event.
      ru: Сумма вероятностей минимальных сечений — верхняя граница вероятности вершинного события.
      uk: Сума ймовірностей мінімальних перерізів — верхня межа ймовірності вершинної події.
  - term: {en: criticality importance, ru: критическая значимость, uk: критична значущість}
    meaning:
      en: The share by which the probability of the top event falls if a basic event is ruled out.
      ru: Доля, на которую уменьшится вероятность вершинного события, если исключить базисное.
      uk: Частка, на яку зменшиться ймовірність вершинної події, якщо унеможливити базову.
  - term: {en: Fussell–Vesely importance, ru: значимость по Фасселу — Весели, uk: значущість за Фасселом — Веселі}
    meaning:
      en: The probability that a minimal cut set containing the event has occurred, given the top event.
      ru: Вероятность того, что возникло минимальное сечение с данным событием, при условии, что вершинное событие произошло.
      uk: Імовірність того, що виник мінімальний переріз із цією подією, за умови, що вершинна подія сталася.
  - term: {en: common-cause failure, ru: отказ по общей причине, uk: відмова зі спільної причини}
    meaning:
      en: The failure of several items at once from one cause. The beta factor is its share of one item’s probability of failure.
      ru: Одновременный отказ нескольких элементов по одной причине. Бета-фактор — его доля в вероятности отказа одного элемента.
      uk: Одночасна відмова кількох елементів з однієї причини. Бета-фактор — її частка в імовірності відмови одного елемента.
  - term: {en: event tree, ru: дерево событий, uk: дерево подій}
    meaning:
      en: A diagram that follows an initiating event to its outcomes, forking at each barrier that may work or fail.
      ru: Схема развития исходного события до его исходов, которая ветвится на каждом барьере защиты.
      uk: Схема розвитку вихідної події до її наслідків, що розгалужується на кожному бар’єрі захисту.
  - term: {en: initiating event, ru: исходное событие, uk: вихідна подія}
    meaning:
      en: The disturbance with which an event tree begins. Its frequency is the mean number of occurrences per unit of time.
      ru: Нарушение, с которого начинается дерево событий. Его частота — среднее число таких нарушений в единицу времени.
      uk: Порушення, з якого починається дерево подій. Його частота — середня кількість таких порушень за одиницю часу.
  - term: {en: barrier, ru: барьер, uk: бар’єр}
    meaning:
      en: A protective system or human action that can stop an initiating event or lessen its harm.
      ru: Система защиты или действие человека, способные остановить развитие исходного события или уменьшить ущерб.
      uk: Система захисту чи дія людини, здатна зупинити розвиток вихідної події або зменшити шкоду.
