unreliability:
  opposite:
    en: "Failure is the complement of survival, so the two probabilities add up to 1:"
    ru: "Отказ и безотказная работа — противоположные события, поэтому вероятность отказа находим как дополнение до единицы:"
    uk: "Відмова й безвідмовна робота — протилежні події, тому ймовірність відмови знаходимо як доповнення до одиниці:"
  series:
    en: 'The probability of failure is $1 - \reliability(t)$. Where it is tiny, a calculator loses it to rounding, so we use the series $1 - e^{-x} \approx x - x^2/2$:'
    ru: 'Вероятность отказа равна $1 - \reliability(t)$. Очень малую разность калькулятор теряет при округлении, поэтому для неё используем ряд $1 - e^{-x} \approx x - x^2/2$:'
    uk: 'Імовірність відмови дорівнює $1 - \reliability(t)$. Дуже малу різницю калькулятор втрачає під час округлення, тому для неї використовуємо ряд $1 - e^{-x} \approx x - x^2/2$:'
how:
  logarithm: {en: "Taking logarithms gives:", ru: "Логарифмируя, получаем:", uk: "Логарифмуючи, отримуємо:"}
between:
  plain:
    en: 'An item fails within the interval if it survives to the start but not to the end, so the probability is the drop in $\reliability(t)$ over the interval:'
    ru: 'Объект откажет в интервале, если доработает до его начала, но не до конца. Вероятность этого равна убыли $\reliability(t)$ на интервале:'
    uk: 'Об’єкт відмовить в інтервалі, якщо допрацює до його початку, але не до кінця. Імовірність цього дорівнює зменшенню $\reliability(t)$ на інтервалі:'
density:
  own:
    en: "The failure density shows how fast the probability of failure is growing at that moment:"
    ru: "Плотность распределения отказов показывает, как быстро растёт вероятность отказа в данный момент:"
    uk: "Щільність розподілу відмов показує, як швидко зростає ймовірність відмови в цей момент:"
