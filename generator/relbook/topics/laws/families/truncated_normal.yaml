name: {en: truncated normal distribution, ru: усечённый нормальный закон, uk: зрізаний нормальний закон}
fixed_by:
  en: mean with one of sd, variance and cv, all as they are before truncation
  ru: mean и один из ключей sd, variance, cv (их значения до усечения)
  uk: mean та один із ключів sd, variance, cv (їхні значення до зрізання)
inputs:
  mean: {en: mean before truncation, ru: математическое ожидание до усечения, uk: математичне сподівання до зрізання}
  sd: {en: standard deviation before truncation, ru: среднее квадратическое отклонение до усечения, uk: середнє квадратичне відхилення до зрізання}
  variance: {en: variance before truncation, ru: дисперсия до усечения, uk: дисперсія до зрізання}
  cv: {en: coefficient of variation before truncation, ru: коэффициент вариации до усечения, uk: коефіцієнт варіації до зрізання}
at_zero:
  en: The normal distribution is truncated at zero, so no value is negative.
  ru: Нормальный закон усечён в нуле, так что отрицательных значений нет.
  uk: Нормальний закон зрізано в нулі, тож від’ємних значень немає.
factor:
  en: 'The area under the normal density to the right of zero is $\Phi(z_0)$. The normalising factor brings it back to 1:'
  ru: 'Площадь под нормальной кривой справа от нуля равна $\Phi(z_0)$. Нормирующий множитель доводит её до единицы:'
  uk: 'Площа під нормальною кривою праворуч від нуля дорівнює $\Phi(z_0)$. Нормувальний множник доводить її до одиниці:'
mean:
  en: 'Cutting off the negative values raises the mean by $k$ standard deviations:'
  ru: 'Отрицательные значения отброшены, поэтому среднее возрастает на $k$ средних квадратических отклонений:'
  uk: 'Від’ємні значення відкинуто, тому середнє зростає на $k$ середніх квадратичних відхилень:'
sd:
  en: 'Truncation reduces the scatter:'
  ru: 'Разброс при усечении уменьшается:'
  uk: 'Розкид унаслідок зрізання зменшується:'
argument:
  en: 'Standardise, using the parameters before truncation:'
  ru: 'Переходим к нормированной величине по параметрам исходного, неусечённого закона:'
  uk: 'Переходимо до нормованої величини за параметрами вихідного, незрізаного закону:'
reliability:
  en: 'The reliability is the area to the right of $z$, which is $1 - \Phi(z) = \Phi(-z)$, times the normalising factor:'
  ru: 'Вероятность безотказной работы равна площади справа от $z$, то есть $1 - \Phi(z) = \Phi(-z)$, умноженной на нормирующий множитель:'
  uk: 'Імовірність безвідмовної роботи дорівнює площі праворуч від $z$, тобто $1 - \Phi(z) = \Phi(-z)$, помноженій на нормувальний множник:'
unreliability:
  en: 'The probability of failure is the rest of the area, from 0 to $t$:'
  ru: 'Вероятность отказа — это остальная площадь, от нуля до $t$:'
  uk: 'Імовірність відмови — це решта площі, від нуля до $t$:'
quantile:
  en: 'From $C\,\Phi(-z) = \reliability$, find the standard normal quantile $z$, and convert it to a time:'
  ru: 'Из равенства $C\,\Phi(-z) = \reliability$ находим квантиль $z$ стандартного нормального распределения и возвращаемся от $z$ ко времени:'
  uk: 'З рівності $C\,\Phi(-z) = \reliability$ знаходимо квантиль $z$ стандартного нормального розподілу й повертаємося від $z$ до часу:'
early_quantile:
  en: 'So early in life the density is practically constant, and the time is the probability of failure divided by $f(0)$:'
  ru: 'В самом начале плотность практически постоянна, поэтому наработка равна вероятности отказа, делённой на $f(0)$:'
  uk: 'На самому початку щільність практично стала, тому наробіток дорівнює ймовірності відмови, поділеній на $f(0)$:'
interval:
  en: 'The probability of falling in the interval is the area under the normal density over it, times the normalising factor:'
  ru: 'Вероятность попадания в интервал равна площади под нормальной кривой на нём, умноженной на нормирующий множитель:'
  uk: 'Імовірність потрапляння в інтервал дорівнює площі під нормальною кривою на ньому, помноженій на нормувальний множник:'
slips:
  no_factor:
    en: The normalising factor $C$ was left out.
    ru: Не учтён нормирующий множитель $C$.
    uk: Не враховано нормувальний множник $C$.
  parent_mean:
    en: This is the mean before truncation; the mean of the truncated distribution is greater.
    ru: Это среднее до усечения; у усечённого закона оно больше.
    uk: Це середнє до зрізання; у зрізаного закону воно більше.
