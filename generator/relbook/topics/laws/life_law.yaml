unreliability:
  opposite:
    en: "Failure is the opposite event to survival, so the two probabilities add up to 1:"
    ru: "Отказ и безотказная работа — противоположные события, поэтому вероятность отказа находим как дополнение до единицы:"
    uk: "Відмова й безвідмовна робота — протилежні події, тому ймовірність відмови знаходимо як доповнення до одиниці:"
  series:
    en: 'The probability of failure is $1 - \reliability(t)$. Where it is tiny, a calculator loses it to rounding, so we use the series $1 - e^{-x} \approx x - x^2/2$:'
    ru: 'Вероятность отказа равна $1 - \reliability(t)$. Очень малую разность калькулятор теряет при округлении, поэтому для неё используем ряд $1 - e^{-x} \approx x - x^2/2$:'
    uk: 'Імовірність відмови дорівнює $1 - \reliability(t)$. Дуже малу різницю калькулятор втрачає під час округлення, тому для неї використовуємо ряд $1 - e^{-x} \approx x - x^2/2$:'
how:
  logarithm: {en: "Taking logarithms gives it:", ru: "Логарифмируя, получаем:", uk: "Логарифмуючи, отримуємо:"}
between:
  plain:
    en: 'The probability that $T$ falls in the interval is the rise of the distribution function across it, which equals the fall of $\reliability(t)$:'
    ru: 'Вероятность попадания величины $T$ в интервал равна приращению функции распределения на нём, то есть убыли $\reliability(t)$:'
    uk: 'Імовірність потрапляння величини $T$ в інтервал дорівнює приросту функції розподілу на ньому, тобто спаду $\reliability(t)$:'
