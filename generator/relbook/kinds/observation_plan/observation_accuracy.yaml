assume:
  exponential:
    en: The failure rate is constant, so the accuracy depends only on the number of failures observed.
    ru: Интенсивность отказов постоянна, поэтому точность оценки зависит только от числа отказов.
    uk: Інтенсивність відмов стала, тому точність оцінки залежить лише від кількості відмов.
  weibull:
    en: The Weibull shape parameter is taken as known from the expected scatter; the test estimates only the scale.
    ru: Параметр формы распределения Вейбулла считаем известным по ожидаемому рассеянию; по результатам испытаний оценивают только масштаб.
    uk: Параметр форми розподілу Вейбулла вважаємо відомим з очікуваного розсіювання; за результатами випробувань оцінюють лише масштаб.
  normal:
    en: 'The coefficient of variation is provisional: if the test shows a larger one, the sample size is recalculated and testing continues.'
    ru: 'Коэффициент вариации принят предварительно: если опытный окажется больше, объём пересчитывают и испытания продолжают.'
    uk: 'Коефіцієнт варіації взято попередньо: якщо дослідний виявиться більшим, обсяг перераховують і випробування продовжують.'
  availability:
    en: Up times and repair times are independent and gamma-distributed. The error refers to the ratio $\mtbf/\mttr$, which determines the availability, and not to the availability itself.
    ru: Наработка и время восстановления независимы и имеют гамма-распределения. Погрешность относится не к самому коэффициенту готовности, а к определяющему его отношению $\mtbf/\mttr$.
    uk: Наробіток і час відновлення незалежні й мають гамма-розподіли. Похибка стосується не самого коефіцієнта готовності, а відношення $\mtbf/\mttr$, яке його визначає.
  any_percentile:
    en: For this distribution a gamma-percent life is a fixed multiple of the mean, so both have the same relative error, whatever $\gamma$ is.
    ru: При этом законе гамма-процентная наработка пропорциональна средней, поэтому их относительные погрешности одинаковы при любом $\gamma$.
    uk: За цього закону гамма-відсотковий наробіток пропорційний середньому, тому їхні відносні похибки однакові за будь-якого $\gamma$.
wide_normal:
  en: With so much scatter, a normal distribution gives a noticeable probability of a negative life; a Weibull distribution would suit better.
  ru: При таком рассеянии нормальный закон даёт заметную долю отрицательных наработок; лучше подошёл бы закон Вейбулла.
  uk: За такого розсіювання нормальний закон дає помітну частку від’ємних наробітків; краще підійшов би закон Вейбулла.
shape:
  en: 'The coefficient of variation determines the Weibull shape parameter:'
  ru: 'По коэффициенту вариации находим параметр формы распределения Вейбулла:'
  uk: 'За коефіцієнтом варіації знаходимо параметр форми розподілу Вейбулла:'
score:
  en: 'The gamma-percent life lies $z$ standard deviations below the mean, where $z$ is a standard normal quantile:'
  ru: 'Гамма-процентная наработка меньше средней на $z$ средних квадратических отклонений, где $z$ — квантиль нормального распределения:'
  uk: 'Гамма-відсотковий наробіток менший за середній на $z$ середніх квадратичних відхилень, де $z$ — квантиль нормального розподілу:'
greatest_factor:
  en: Its lower confidence limit lies $k$ standard deviations below the mean. The tolerance factor $k$ falls as the sample grows, and the error is within $\delta$ once $k$ is no greater than
  ru: 'Её нижняя доверительная граница меньше средней на $k$ отклонений. Толерантный множитель $k$ убывает с ростом выборки; находим наибольшее его значение, при котором погрешность не превышает $\delta$:'
  uk: 'Його нижня довірча межа менша за середній на $k$ відхилень. Толерантний множник $k$ спадає зі зростанням вибірки; знаходимо найбільше його значення, за якого похибка не перевищує $\delta$:'
condition:
  chi_square:
    en: 'Check the accuracy. The upper confidence limit of the mean comes from the $\chi^2$ distribution, and must not exceed the estimate by more than the fraction $\delta$:'
    ru: 'Проверяем точность. Верхняя доверительная граница среднего, которую даёт распределение $\chi^2$, должна превышать оценку не более чем на долю $\delta$:'
    uk: 'Перевіряємо точність. Верхня довірча межа середнього, яку дає розподіл $\chi^2$, має перевищувати оцінку щонайбільше на частку $\delta$:'
  student:
    en: 'Check the accuracy. The confidence limit of a normal mean comes from Student’s distribution, and must not differ from the estimate by more than the fraction $\delta$:'
    ru: 'Проверяем точность. Доверительная граница среднего, которую даёт распределение Стьюдента, должна отличаться от оценки не более чем на долю $\delta$:'
    uk: 'Перевіряємо точність. Довірча межа середнього, яку дає розподіл Стьюдента, має відрізнятися від оцінки щонайбільше на частку $\delta$:'
  tolerance:
    en: 'Check the accuracy. The lower confidence limit must not fall short of the gamma-percent life by more than the fraction $\delta$:'
    ru: 'Проверяем точность. Нижняя доверительная граница должна отличаться от гамма-процентной наработки не более чем на долю $\delta$:'
    uk: 'Перевіряємо точність. Нижня довірча межа має відрізнятися від гамма-відсоткового наробітку щонайбільше на частку $\delta$:'
  fisher:
    en: 'Check the accuracy. The upper confidence limit of $\mtbf/\mttr$ comes from the $F$ distribution, and must not exceed the estimate by more than the fraction $\delta$:'
    ru: 'Проверяем точность. Верхняя доверительная граница отношения $\mtbf/\mttr$, которую даёт распределение Фишера, должна превышать оценку не более чем на долю $\delta$:'
    uk: 'Перевіряємо точність. Верхня довірча межа відношення $\mtbf/\mttr$, яку дає розподіл Фішера, має перевищувати оцінку щонайбільше на частку $\delta$:'
tabulated:
  items:
    en: "Read the smallest sufficient number of items from the table:"
    ru: "Наименьшее достаточное число объектов берём из таблицы:"
    uk: "Найменшу достатню кількість об’єктів беремо з таблиці:"
  failures:
    en: "Read the smallest sufficient number of failures from the table:"
    ru: "Наименьшее достаточное число отказов берём из таблицы:"
    uk: "Найменшу достатню кількість відмов беремо з таблиці:"
estimate:
  chi_square:
    en: 'The $\chi^2$ quantile itself depends on the number of failures, so start from a normal approximation:'
    ru: 'Квантиль $\chi^2$ сам зависит от числа отказов, поэтому начинаем с нормального приближения:'
    uk: 'Квантиль $\chi^2$ сам залежить від кількості відмов, тому починаємо з нормального наближення:'
  student:
    en: "Student’s quantile itself depends on the sample size, so start from a normal approximation:"
    ru: "Квантиль Стьюдента сам зависит от объёма выборки, поэтому начинаем с нормального приближения:"
    uk: "Квантиль Стьюдента сам залежить від обсягу вибірки, тому починаємо з нормального наближення:"
  fisher:
    en: "Each failure gives one up time and one repair time. Estimate the number needed by a normal approximation:"
    ru: "Каждый отказ даёт одну наработку и одно время восстановления. Нужное число отказов сначала оцениваем по нормальному приближению:"
    uk: "Кожна відмова дає один наробіток і один час відновлення. Потрібну кількість відмов спершу оцінюємо за нормальним наближенням:"
enough:
  en: By trial, the smallest whole number that gives the required accuracy is
  ru: 'Подбором находим наименьшее целое число, при котором достигается заданная точность:'
  uk: 'Добором знаходимо найменше ціле число, яке забезпечує задану точність:'
not_enough:
  en: 'With one fewer, the error would be too large:'
  ru: 'Если взять на единицу меньше, погрешность превысит допустимую:'
  uk: 'Якщо взяти на одиницю менше, похибка перевищить допустиму:'
fewest:
  en: "No smaller test is possible: {% if scatter %}it takes two items to estimate the scatter{% else %}without a failure there is no estimate{% endif %}."
  ru: "Меньший объём невозможен: {% if scatter %}для оценки рассеяния нужны хотя бы два объекта{% else %}без единого отказа оценку получить нельзя{% endif %}."
  uk: "Менший обсяг неможливий: {% if scatter %}для оцінювання розсіювання потрібні принаймні два об’єкти{% else %}без жодної відмови оцінку отримати не можна{% endif %}."
