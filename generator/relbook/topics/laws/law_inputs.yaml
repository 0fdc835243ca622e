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
    en: the mean less three standard deviations
    ru: среднее минус три средних квадратических отклонения
    uk: середнє мінус три середні квадратичні відхилення
  max:
    en: the mean plus three standard deviations
    ru: среднее плюс три средних квадратических отклонения
    uk: середнє плюс три середні квадратичні відхилення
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
