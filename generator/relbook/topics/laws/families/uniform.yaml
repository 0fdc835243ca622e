name: {en: uniform distribution, ru: равномерный закон, uk: рівномірний закон}
fixed_by: {en: min and max, ru: min и max, uk: min і max}
inputs:
  min: {en: least possible value, ru: наименьшее возможное значение, uk: найменше можливе значення}
  max: {en: greatest possible value, ru: наибольшее возможное значение, uk: найбільше можливе значення}
mean:
  en: 'The density is symmetric, so the mean lies midway between the limits:'
  ru: 'Плотность симметрична, поэтому среднее значение лежит посередине между границами:'
  uk: 'Щільність симетрична, тому середнє значення лежить посередині між межами:'
sd:
  en: 'The standard deviation is proportional to the distance between the limits:'
  ru: 'Среднее квадратическое отклонение пропорционально расстоянию между границами:'
  uk: 'Середнє квадратичне відхилення пропорційне відстані між межами:'
reliability:
  en: 'The density is constant between the limits, so the reliability is the fraction of that range still ahead:'
  ru: 'Между границами плотность постоянна, поэтому вероятность безотказной работы равна ещё не пройденной доле этого промежутка:'
  uk: 'Між межами щільність стала, тому ймовірність безвідмовної роботи дорівнює ще не пройденій частці цього проміжку:'
unreliability:
  en: 'The probability of failure is the fraction of the range already covered, which is $1 - \reliability(t)$:'
  ru: 'Вероятность отказа равна уже пройденной доле промежутка, то есть $1 - \reliability(t)$:'
  uk: 'Імовірність відмови дорівнює вже пройденій частці проміжку, тобто $1 - \reliability(t)$:'
quantile:
  en: 'The probability of failure grows linearly between the limits, so:'
  ru: 'Между границами вероятность отказа растёт линейно, поэтому:'
  uk: 'Між межами ймовірність відмови зростає лінійно, тому:'
interval:
  en: 'The density is constant, so the probability is the fraction of the range between the limits that the interval covers:'
  ru: 'Плотность постоянна, поэтому вероятность равна доле промежутка между границами закона, которую занимает интервал:'
  uk: 'Щільність стала, тому ймовірність дорівнює частці проміжку між межами закону, яку займає інтервал:'
slips:
  from_zero:
    en: The range was counted from 0, not from its lower limit.
    ru: Промежуток отсчитан от нуля, а не от нижней границы.
    uk: Проміжок відлічено від нуля, а не від нижньої межі.
  six_sigma:
    en: The three-sigma rule was used; it holds only for the normal distribution.
    ru: Применено правило трёх сигм, а оно верно только для нормального закона.
    uk: Застосовано правило трьох сигм, а воно справджується лише для нормального закону.
