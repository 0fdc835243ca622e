wanted_variance: {en: a variance above 0, ru: дисперсию больше 0, uk: "дисперсію, більшу за 0"}
bare:
  en: the {{ law }} is under-determined, as it has only a name; give {{ ways }}.
  ru: "{{ law }}: данных недостаточно, указано только название; задайте {{ ways }}."
  uk: "{{ law }}: даних недостатньо, вказано лише назву; задайте {{ ways }}."
too_few:
  en: the {{ law }} is under-determined by {{ keys }}; give {{ ways }}.
  ru: "{{ law }}: данных ({{ keys }}) недостаточно; задайте {{ ways }}."
  uk: "{{ law }}: даних ({{ keys }}) недостатньо; задайте {{ ways }}."
too_many:
  en: the {{ law }} is over-determined by {{ keys }}, which may contradict one another; keep only {{ ways }}.
  ru: "{{ law }}: данные ({{ keys }}) избыточны и могут противоречить друг другу; оставьте только {{ ways }}."
  uk: "{{ law }}: дані ({{ keys }}) надлишкові й можуть суперечити одне одному; залиште тільки {{ ways }}."
unsuited:
  en: the {{ law }} cannot be set by {{ keys }}; give {{ ways }}.
  ru: "{{ law }} нельзя задать через {{ keys }}; задайте {{ ways }}."
  uk: "{{ law }} не можна задати через {{ keys }}; задайте {{ ways }}."
beyond_limits:
  en: "{{ key }} is {{ value }}, but the {{ law }} is computed only for values from {{ least }} to {{ most }}; check the inputs."
  ru: "{{ key }} = {{ value }}, а {{ law }} рассчитывается только для значений от {{ least }} до {{ most }}; проверьте исходные данные."
  uk: "{{ key }} = {{ value }}, а {{ law }} розраховується лише для значень від {{ least }} до {{ most }}; перевірте вихідні дані."
no_shift:
  en: the {{ law }} takes no shift; remove it, or choose one of {{ names }}.
  ru: "{{ law }}: сдвиг не предусмотрен; уберите shift или выберите один из законов {{ names }}."
  uk: "{{ law }}: зсув не передбачено; приберіть shift або виберіть один із законів {{ names }}."
shift_past:
  mean:
    en: shift is {{ shift }} and mean is {{ time }}, but the mean includes the shift and must exceed it; correct one of them.
    ru: shift = {{ shift }} и mean = {{ time }}, а среднее включает сдвиг и должно быть больше него; исправьте одно из значений.
    uk: shift = {{ shift }} і mean = {{ time }}, а середнє охоплює зсув і має бути більшим за нього; виправте одне зі значень.
  point:
    en: nothing fails until shift = {{ shift }}, so the reliability at {{ time }} is 1; give a later point or a smaller shift.
    ru: до shift = {{ shift }} отказов нет, поэтому в момент {{ time }} вероятность безотказной работы равна 1; задайте более позднюю точку или меньший сдвиг.
    uk: до shift = {{ shift }} відмов немає, тому в момент {{ time }} імовірність безвідмовної роботи дорівнює 1; задайте пізнішу точку або менший зсув.
empty_range:
  en: min is {{ least }} and max is {{ most }}, but min must be less than max; correct one of them.
  ru: min = {{ least }} и max = {{ most }}, а значение min должно быть меньше max; исправьте одно из них.
  uk: min = {{ least }} і max = {{ most }}, а значення min має бути меншим за max; виправте одне з них.
mode_outside:
  en: mode is {{ mode }}, which is outside the limits; give a value from {{ least }} to {{ most }}.
  ru: mode = {{ mode }} лежит за границами закона; задайте значение от {{ least }} до {{ most }}.
  uk: mode = {{ mode }} лежить поза межами закону; задайте значення від {{ least }} до {{ most }}.
not_fittable:
  en: the {{ law }} cannot be fitted to a sample; choose one of {{ names }}, or state its parameters in a task of the kind `life-law`.
  ru: "{{ law }}: подбор по выборке не предусмотрен; выберите один из законов {{ names }} или задайте параметры в задаче вида `life-law`."
  uk: "{{ law }}: добір за вибіркою не передбачено; виберіть один із законів {{ names }} або задайте параметри в задачі виду `life-law`."
keys_title:
  en: Keys of a distribution
  ru: Ключи закона распределения
  uk: Ключі закону розподілу
keys_rule:
  en: With the name {{ name }}, give {{ ways }}.
  ru: Для {{ name }} укажите {{ ways }}.
  uk: Для {{ name }} укажіть {{ ways }}.
keys:
  name:
    en: name of the distribution
    ru: название закона
    uk: назва закону
  shape:
    en: shape parameter
    ru: параметр формы
    uk: параметр форми
  scale:
    en: scale parameter
    ru: параметр масштаба
    uk: параметр масштабу
  rate:
    en: the parameter λ
    ru: параметр λ
    uk: параметр λ
  mu:
    en: mean of ln t
    ru: математическое ожидание ln t
    uk: математичне сподівання ln t
  sigma:
    en: standard deviation of ln t, or the parameter of the Rayleigh distribution
    ru: среднее квадратическое отклонение ln t или параметр закона Рэлея
    uk: середнє квадратичне відхилення ln t або параметр закону Релея
  mean:
    en: mean
    ru: математическое ожидание
    uk: математичне сподівання
  sd:
    en: standard deviation
    ru: среднее квадратическое отклонение
    uk: середнє квадратичне відхилення
  variance:
    en: variance
    ru: дисперсия
    uk: дисперсія
  cv:
    en: coefficient of variation
    ru: коэффициент вариации
    uk: коефіцієнт варіації
  min:
    en: the least value; for a normal distribution, the mean less three standard deviations
    ru: наименьшее значение; при нормальном законе — среднее минус три средних квадратических отклонения
    uk: найменше значення; за нормального закону — середнє мінус три середні квадратичні відхилення
  max:
    en: the greatest value; for a normal distribution, the mean plus three standard deviations
    ru: наибольшее значение; при нормальном законе — среднее плюс три средних квадратических отклонения
    uk: найбільше значення; за нормального закону — середнє плюс три середні квадратичні відхилення
  mode:
    en: the peak of a triangular density; by default, midway between min and max
    ru: вершина треугольной плотности; по умолчанию посередине между min и max
    uk: вершина трикутної щільності; типово посередині між min і max
  shift:
    en: failure-free period of an exponential, Weibull, lognormal or gamma distribution; mean, cv and point include it
    ru: период без отказов для законов exponential, weibull, lognormal и gamma; mean, cv и point задают с его учётом
    uk: період без відмов для законів exponential, weibull, lognormal і gamma; mean, cv і point задають з його урахуванням
  point:
    en: one known point of the reliability curve
    ru: известная точка кривой вероятности безотказной работы
    uk: відома точка кривої ймовірності безвідмовної роботи
  time:
    en: operating time
    ru: наработка
    uk: наробіток
  reliability:
    en: reliability over that time
    ru: вероятность безотказной работы за эту наработку
    uk: імовірність безвідмовної роботи за цей наробіток
no_unit:
  en: "here {{ key }} is not simply so much per unit of time, so its unit cannot be converted; give a bare number, and name its unit of time under unit."
  ru: "здесь {{ key }} — не просто величина на единицу времени, и пересчитать её единицу нельзя; укажите число без единицы, а единицу времени задайте в unit."
  uk: "тут {{ key }} — не просто величина на одиницю часу, тож перерахувати її одиницю не можна; укажіть число без одиниці, а одиницю часу задайте в unit."
