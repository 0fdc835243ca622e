title:
  en: Dependability indicators for common life distributions
  ru: Показатели надёжности при различных законах распределения
  uk: Показники надійності за різних законів розподілу
goal:
  en: >-
    To learn to calculate dependability indicators when the distribution of the time to failure is known.
  ru: >-
    Научиться рассчитывать показатели надёжности, когда известен закон распределения наработки до отказа.
  uk: >-
    Навчитися обчислювати показники надійності, коли відомий закон розподілу наробітку до відмови.
objectives:
  - en: say which failures the exponential, normal, Weibull, lognormal and gamma distributions describe;
    ru: объяснять, какие отказы описывают экспоненциальный, нормальный, логарифмически нормальный законы, закон Вейбулла и гамма-распределение;
    uk: пояснювати, які відмови описують експоненційний, нормальний, логарифмічно нормальний закони, закон Вейбулла та гамма-розподіл;
  - en: use shifted, truncated, uniform and triangular distributions, and mixtures;
    ru: применять законы со сдвигом, усечённый нормальный, равномерный и треугольный законы, смеси распределений;
    uk: застосовувати закони зі зсувом, зрізаний нормальний, рівномірний і трикутний закони, суміші розподілів;
  - en: find the parameters of a distribution from its mean, its scatter, its limits or a known reliability;
    ru: находить параметры закона по среднему, разбросу, границам или известной вероятности безотказной работы;
    uk: знаходити параметри закону за середнім, розкидом, межами або відомою ймовірністю безвідмовної роботи;
  - en: calculate the reliability, the failure density and the hazard rate at a given time;
    ru: рассчитывать вероятность безотказной работы, плотность распределения и интенсивность отказов при заданной наработке;
    uk: обчислювати ймовірність безвідмовної роботи, щільність розподілу та інтенсивність відмов за заданого наробітку;
  - en: predict the number of failures in an interval and the time by which a given fraction of items fails.
    ru: прогнозировать число отказов в интервале и наработку, к которой откажет заданная доля объектов.
    uk: прогнозувати кількість відмов в інтервалі та наробіток, до якого відмовить задана частка об’єктів.
tasks:
  - pressure-transmitter-constant-rate
  - controller-failure-during-shift
  - pump-liner-normal-life
  - brake-pads-failed-on-test
  - cutting-insert-life-interval
  - hydraulic-hose-weibull-life
  - beacon-lamps-gamma-life
  - control-system-exponential-life
  - piston-rod-line-failure-rate
  - chart-recorder-failure-rate
  - motor-brush-replacement-times
  - excavator-tooth-wear
  - screen-mesh-normal-life
  - roller-chain-life-scatter
  - gearbox-upper-life-limit
  - idler-rollers-lower-life-limit
  - clutch-warranty-failure
  - plain-bearing-life-limits
  - gate-valves-failing-in-interval
  - drill-bits-late-failures
  - valve-spring-weibull-life
  - high-speed-bearing-weibull-life
  - welded-bracket-lognormal-life
  - crusher-plate-gamma-life
  - flange-bolt-strength
  - hoist-rope-failure-free-period
  - power-modules-hidden-defects
  - slurry-pump-seal-truncated-life
  - filter-cartridge-uniform-life
  - mill-liner-estimated-life
questions:
  - en: What is the distribution of a random variable, and which functions can specify it?
    ru: Что такое закон распределения случайной величины и какими функциями его можно задать?
    uk: Що таке закон розподілу випадкової величини і якими функціями його можна задати?
  - en: How does the hazard rate differ from the failure density? Which of the two is greater?
    ru: Чем интенсивность отказов отличается от плотности их распределения? Какая из этих величин больше?
    uk: Чим інтенсивність відмов відрізняється від щільності їх розподілу? Яка з цих величин більша?
  - en: Which failures does the exponential distribution describe? If it applies, is it worth replacing an old item that still works?
    ru: Какие отказы описывает экспоненциальный закон? Имеет ли при нём смысл заменять старый, но работоспособный объект?
    uk: Які відмови описує експоненційний закон? Чи є за цього закону сенс замінювати старий, але працездатний об’єкт?
  - en: What fraction of items outlives the MTTF if the distribution is exponential, and what fraction if it is normal?
    ru: Какая доля объектов работает дольше средней наработки до отказа при экспоненциальном законе и какая — при нормальном?
    uk: Яка частка об’єктів працює довше за середній наробіток до відмови за експоненційного закону і яка — за нормального?
  - en: Which failures does the normal distribution describe, and why does it not suit a large coefficient of variation?
    ru: Какие отказы описывает нормальный закон и почему он непригоден при большом коэффициенте вариации?
    uk: Які відмови описує нормальний закон і чому він непридатний за великого коефіцієнта варіації?
  - en: State the three-sigma rule. What fraction of items fails before the lower limit?
    ru: Сформулируйте правило трёх сигм. Какая доля объектов отказывает раньше нижней границы?
    uk: Сформулюйте правило трьох сигм. Яка частка об’єктів відмовляє раніше за нижню межу?
  - en: How does the Weibull hazard rate depend on the shape parameter? Which period of an item's life does each case describe?
    ru: Как интенсивность отказов при законе Вейбулла зависит от параметра формы? Какому периоду эксплуатации отвечает каждый случай?
    uk: Як інтенсивність відмов за закону Вейбулла залежить від параметра форми? Якому періоду експлуатації відповідає кожен випадок?
  - en: How are the Weibull parameters found from the mean and the coefficient of variation?
    ru: Как найти параметры закона Вейбулла по среднему значению и коэффициенту вариации?
    uk: Як знайти параметри закону Вейбулла за середнім значенням і коефіцієнтом варіації?
  - en: What are the median and the mode of a life? For which distribution in this lesson do they equal the mean?
    ru: Что такое медиана и мода наработки? При каком из рассмотренных законов они равны среднему значению?
    uk: Що таке медіана й мода наробітку? За якого з розглянутих законів вони дорівнюють середньому значенню?
  - en: How does a gamma distribution arise, and what do its two parameters mean?
    ru: Как возникает гамма-распределение и каков смысл двух его параметров?
    uk: Як виникає гамма-розподіл і який зміст мають два його параметри?
  - en: How is the gamma-percent time to failure found when the distribution is known?
    ru: Как найти гамма-процентную наработку до отказа, если закон распределения известен?
    uk: Як знайти гамма-відсотковий наробіток до відмови, якщо закон розподілу відомий?
  - en: What does the location parameter mean, and how does it change the mean and the standard deviation?
    ru: Каков смысл параметра сдвига и как он влияет на среднее значение и среднее квадратическое отклонение?
    uk: Який зміст має параметр зсуву і як він впливає на середнє значення та середнє квадратичне відхилення?
  - en: When must a normal distribution be truncated, and what is the normalising factor for?
    ru: Когда нормальный закон приходится усекать и для чего нужен нормирующий множитель?
    uk: Коли нормальний закон доводиться зрізати й для чого потрібен нормувальний множник?
  - en: Why does the hazard rate of a mixed batch decrease, even though every item in it has a constant failure rate?
    ru: Почему интенсивность отказов неоднородной партии убывает, хотя у каждого объекта в ней она постоянна?
    uk: Чому інтенсивність відмов неоднорідної партії спадає, хоча в кожного об’єкта в ній вона стала?
