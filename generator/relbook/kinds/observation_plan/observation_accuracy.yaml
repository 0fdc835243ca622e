assume:
  exponential:
    en: The failure rate is constant, so the running time is exponential.
    ru: Интенсивность отказов постоянна, то есть наработка распределена экспоненциально.
    uk: Інтенсивність відмов стала, тобто наробіток розподілений експоненційно.
  weibull:
    en: The shape of the Weibull law is taken as known from the expected scatter; the test estimates only its scale.
    ru: Параметр формы закона Вейбулла считаем известным по ожидаемому рассеянию; по испытаниям оценивают только масштаб.
    uk: Параметр форми закону Вейбулла вважаємо відомим з очікуваного розсіювання; за випробуваннями оцінюють лише масштаб.
  normal:
    en: The coefficient of variation is a forecast. If the test shows a larger one, the size is found again and the test goes on.
    ru: Коэффициент вариации задан предположительно. Если по испытаниям он окажется больше, объём пересчитывают и испытания продолжают.
    uk: Коефіцієнт варіації задано орієнтовно. Якщо за випробуваннями він виявиться більшим, обсяг перераховують і випробування продовжують.
  availability:
    en: Running and repair times are independent and follow gamma laws with the given scatter. The error is that of the ratio $\mtbf/\mttr$, which fixes the availability, and not of the availability itself.
    ru: Наработка и время восстановления независимы и имеют гамма-распределения с заданным рассеянием. Ошибка относится не к самому коэффициенту готовности, а к определяющему его отношению $\mtbf/\mttr$.
    uk: Наробіток і час відновлення незалежні й мають гамма-розподіли із заданим розсіюванням. Похибка стосується не самого коефіцієнта готовності, а відношення $\mtbf/\mttr$, яке його визначає.
  any_percentile:
    en: Under this law a gamma-percent life is a fixed multiple of the mean, so both have the same relative error, whatever $\gamma$ is.
    ru: При этом законе гамма-процентная наработка пропорциональна средней, поэтому их относительные ошибки одинаковы при любом $\gamma$.
    uk: За цього закону гамма-відсотковий наробіток пропорційний середньому, тому їхні відносні похибки однакові за будь-якого $\gamma$.
wide_normal:
  en: With so much scatter the normal law gives a noticeable share of negative lives; a Weibull law would suit better.
  ru: При таком рассеянии нормальный закон даёт заметную долю отрицательных наработок; лучше подошёл бы закон Вейбулла.
  uk: За такого розсіювання нормальний закон дає помітну частку від’ємних наробітків; краще підійшов би закон Вейбулла.
shape:
  en: "The coefficient of variation fixes the shape of the Weibull law:"
  ru: "По коэффициенту вариации находим параметр формы закона Вейбулла:"
  uk: "За коефіцієнтом варіації знаходимо параметр форми закону Вейбулла:"
score:
  en: "The gamma-percent life lies $z$ standard deviations below the mean, where $z$ is a quantile of the normal law:"
  ru: "Гамма-процентная наработка меньше средней на $z$ средних квадратических отклонений, где $z$ — квантиль нормального закона:"
  uk: "Гамма-відсотковий наробіток менший за середній на $z$ середніх квадратичних відхилень, де $z$ — квантиль нормального закону:"
condition:
  chi_square:
    en: 'The accuracy depends on the number of failures seen. The upper confidence limit of the mean, which comes from the $\chi^2$ distribution, may exceed the estimate by a share of at most $\delta$:'
    ru: 'Точность определяется числом наблюдаемых отказов. Верхняя доверительная граница среднего, которую даёт распределение $\chi^2$, может превышать оценку не более чем на долю $\delta$:'
    uk: 'Точність визначається кількістю спостережених відмов. Верхня довірча межа середнього, яку дає розподіл $\chi^2$, може перевищувати оцінку щонайбільше на частку $\delta$:'
  student:
    en: 'The confidence limit of a normal mean comes from Student’s distribution. It may differ from the estimate by a share of at most $\delta$:'
    ru: 'Доверительную границу среднего при нормальном законе даёт распределение Стьюдента. Она может отличаться от оценки не более чем на долю $\delta$:'
    uk: 'Довірчу межу середнього за нормального закону дає розподіл Стьюдента. Вона може відрізнятися від оцінки щонайбільше на частку $\delta$:'
  tolerance:
    en: 'The lower confidence limit of that life lies $k$ standard deviations below the mean, where $k$ comes from the noncentral Student distribution $t''$. The gap between the two may be a share of at most $\delta$ of the life:'
    ru: 'Нижняя доверительная граница этой наработки меньше средней на $k$ отклонений, где $k$ даёт нецентральное распределение Стьюдента $t''$. Разность между наработкой и её границей может составлять не более доли $\delta$ от наработки:'
    uk: 'Нижня довірча межа цього наробітку менша за середній на $k$ відхилень, де $k$ дає нецентральний розподіл Стьюдента $t''$. Різниця між наробітком і його межею може становити щонайбільше частку $\delta$ від наробітку:'
  fisher:
    en: 'Each failure gives one running time and one repair time. The upper confidence limit of $\mtbf/\mttr$, which comes from Fisher’s distribution, may exceed the estimate by a share of at most $\delta$:'
    ru: 'Каждый отказ даёт одну наработку и одно время восстановления. Верхняя доверительная граница отношения $\mtbf/\mttr$, которую даёт распределение Фишера, может превышать оценку не более чем на долю $\delta$:'
    uk: 'Кожна відмова дає один наробіток і один час відновлення. Верхня довірча межа відношення $\mtbf/\mttr$, яку дає розподіл Фішера, може перевищувати оцінку щонайбільше на частку $\delta$:'
enough:
  en: "The quantile itself depends on the size, so the least sufficient whole number is found by trial or from a table. Check that it meets the condition:"
  ru: "Квантиль сам зависит от объёма наблюдений, поэтому наименьшее достаточное целое число находим подбором или по таблице. Проверяем, что условие выполнено:"
  uk: "Квантиль сам залежить від обсягу спостережень, тому найменше достатнє ціле число знаходимо добором або за таблицею. Перевіряємо, що умову виконано:"
not_enough:
  en: "With one fewer the error is too large, so the size cannot be cut:"
  ru: "Если взять на единицу меньше, ошибка превысит допустимую, поэтому сократить объём нельзя:"
  uk: "Якщо взяти на одиницю менше, похибка перевищить допустиму, тому скоротити обсяг не можна:"
fewest:
  en: "No smaller test is possible: {% if scatter %}it takes two items to estimate the scatter{% else %}without a failure there is no estimate{% endif %}."
  ru: "Меньший объём невозможен: {% if scatter %}для оценки рассеяния нужны хотя бы два объекта{% else %}без единого отказа оценку получить нельзя{% endif %}."
  uk: "Менший обсяг неможливий: {% if scatter %}для оцінювання розсіювання потрібні принаймні два об’єкти{% else %}без жодної відмови оцінку отримати не можна{% endif %}."
