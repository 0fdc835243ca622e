assumed:
  en: A shifted distribution has no failures before its location parameter $c$; the ordinary distribution applies to the time beyond it, $\tau = t - c$.
  ru: При законе со сдвигом до момента $c$ отказов нет, а обычному закону подчиняется наработка сверх сдвига, $\tau = t - c$.
  uk: За закону зі зсувом до моменту $c$ відмов немає, а звичайним законом описується наробіток понад зсув, $\tau = t - c$.
mean_beyond:
  en: 'The given mean includes the failure-free period. Subtract it to get the mean of $\tau$:'
  ru: 'Заданное среднее включает период без отказов. Вычитая его, получаем среднее значение величины $\tau$:'
  uk: 'Задане середнє охоплює період без відмов. Віднімаючи його, отримуємо середнє значення величини $\tau$:'
time_beyond:
  en: 'Count the time of the known point from the end of the failure-free period:'
  ru: 'Наработку в известной точке отсчитываем от конца периода без отказов:'
  uk: 'Наробіток у відомій точці відлічуємо від кінця періоду без відмов:'
mean:
  en: 'The shift adds to the mean and leaves the scatter unchanged:'
  ru: 'Сдвиг прибавляется к среднему значению, а разброса не меняет:'
  uk: 'Зсув додається до середнього значення, а розкиду не змінює:'
reliability:
  en: 'Substitute the time beyond the shift, $t - c$, into the reliability function:'
  ru: 'В формулу вероятности безотказной работы подставляем наработку сверх сдвига, $t - c$:'
  uk: 'У формулу ймовірності безвідмовної роботи підставляємо наробіток понад зсув, $t - c$:'
constant_rate:
  en: 'The hazard rate is 0 before $c$, and constant from then on:'
  ru: 'До момента $c$ интенсивность отказов равна нулю, а затем постоянна:'
  uk: 'До моменту $c$ інтенсивність відмов дорівнює нулю, а далі стала:'
quantile:
  en: 'The root is the shift $c$ plus the time for the unshifted distribution. {{ how }}'
  ru: 'Корень складывается из сдвига $c$ и наработки по закону без сдвига. {{ how }}'
  uk: 'Корінь складається зі зсуву $c$ та наробітку за законом без зсуву. {{ how }}'
slips:
  not_subtracted:
    en: The shift was not subtracted from the operating time.
    ru: Из наработки не вычтен параметр сдвига.
    uk: Від наробітку не віднято параметр зсуву.
  not_added:
    en: This is the mean time beyond the shift; add the shift to it.
    ru: Найдена средняя наработка сверх сдвига; к ней нужно прибавить сдвиг.
    uk: Знайдено середній наробіток понад зсув; до нього треба додати зсув.
  whole_mean:
    en: The shift was not subtracted from the mean.
    ru: Из среднего значения не вычтен параметр сдвига.
    uk: Від середнього значення не віднято параметр зсуву.
