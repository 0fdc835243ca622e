title:
  en: Dependability indicators under different life laws
  ru: Показатели надёжности при различных законах распределения
  uk: Показники надійності за різних законів розподілу
goal:
  en: >-
    To learn to calculate dependability indicators when the law of the time to failure is known.
  ru: >-
    Научиться рассчитывать показатели надёжности, когда известен закон распределения наработки до отказа.
  uk: >-
    Навчитися обчислювати показники надійності, коли відомий закон розподілу наробітку до відмови.
objectives:
  - en: say which failures the exponential, normal, Weibull and lognormal laws describe;
    ru: объяснять, какие отказы описывают экспоненциальный, нормальный, логарифмически нормальный законы и закон Вейбулла;
    uk: пояснювати, які відмови описують експоненційний, нормальний, логарифмічно нормальний закони та закон Вейбулла;
  - en: find a law's parameters from its mean, its scatter, its limits or a known reliability;
    ru: находить параметры закона по среднему, разбросу, границам или известной вероятности безотказной работы;
    uk: знаходити параметри закону за середнім, розкидом, межами або відомою ймовірністю безвідмовної роботи;
  - en: calculate the reliability, the failure density and the failure rate at a given time;
    ru: рассчитывать вероятность безотказной работы, плотность распределения и интенсивность отказов при заданной наработке;
    uk: обчислювати ймовірність безвідмовної роботи, щільність розподілу та інтенсивність відмов за заданого наробітку;
  - en: predict the number of failures in an interval and the time by which a given share of items fails.
    ru: прогнозировать число отказов в интервале и наработку, к которой откажет заданная доля объектов.
    uk: прогнозувати кількість відмов в інтервалі та наробіток, до якого відмовить задана частка об’єктів.
tasks:
  - pressure-transmitter-constant-rate
  - controller-failure-during-shift
  - pump-liner-normal-life
  - brake-pads-failed-on-test
  - cutting-insert-life-interval
  - hydraulic-hose-weibull-life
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
  - flange-bolt-strength
questions:
  - en: What is the law of a random variable, and which functions can state it?
    ru: Что такое закон распределения случайной величины и какими функциями его можно задать?
    uk: Що таке закон розподілу випадкової величини і якими функціями його можна задати?
  - en: How does the failure rate differ from the failure density? Which of the two is greater?
    ru: Чем интенсивность отказов отличается от плотности их распределения? Какая из этих величин больше?
    uk: Чим інтенсивність відмов відрізняється від щільності їх розподілу? Яка з цих величин більша?
  - en: Which failures does the exponential law describe? Under this law, is it worth replacing an old item that still works?
    ru: Какие отказы описывает экспоненциальный закон? Имеет ли при нём смысл заменять старый, но работоспособный объект?
    uk: Які відмови описує експоненційний закон? Чи є за цього закону сенс замінювати старий, але працездатний об’єкт?
  - en: What share of items outlives the mean time to failure under the exponential law, and under the normal law?
    ru: Какая доля объектов работает дольше средней наработки до отказа при экспоненциальном законе и какая — при нормальном?
    uk: Яка частка об’єктів працює довше за середній наробіток до відмови за експоненційного закону і яка — за нормального?
  - en: Which failures does the normal law describe, and why does it not suit a large coefficient of variation?
    ru: Какие отказы описывает нормальный закон и почему он непригоден при большом коэффициенте вариации?
    uk: Які відмови описує нормальний закон і чому він непридатний за великого коефіцієнта варіації?
  - en: State the three-sigma rule. What share of items fails before the lower limit?
    ru: Сформулируйте правило трёх сигм. Какая доля объектов отказывает раньше нижней границы?
    uk: Сформулюйте правило трьох сигм. Яка частка об’єктів відмовляє раніше за нижню межу?
  - en: How does the Weibull failure rate depend on the shape parameter? Which period of an item's life does each case describe?
    ru: Как интенсивность отказов при законе Вейбулла зависит от параметра формы? Какому периоду эксплуатации отвечает каждый случай?
    uk: Як інтенсивність відмов за закону Вейбулла залежить від параметра форми? Якому періоду експлуатації відповідає кожен випадок?
  - en: How are the Weibull parameters found from the mean and the coefficient of variation?
    ru: Как найти параметры закона Вейбулла по среднему значению и коэффициенту вариации?
    uk: Як знайти параметри закону Вейбулла за середнім значенням і коефіцієнтом варіації?
  - en: How is the gamma-percent time to failure found when the law is known?
    ru: Как найти гамма-процентную наработку до отказа, если закон распределения известен?
    uk: Як знайти гамма-відсотковий наробіток до відмови, якщо закон розподілу відомий?
