wanted_variance: {en: a variance above 0, ru: дисперсию больше 0, uk: "дисперсію, більшу за 0"}
fixed_by:
  exponential:
    en: one of rate, mean and point
    ru: один из ключей rate, mean, point
    uk: один із ключів rate, mean, point
  normal:
    en: any two of mean, sd (or variance), cv, min, max and point
    ru: любые два из ключей mean, sd (или variance), cv, min, max, point
    uk: будь-які два з ключів mean, sd (або variance), cv, min, max, point
  weibull:
    en: shape with one of scale, mean and rate; or mean with one of cv, sd and variance
    ru: shape и один из ключей scale, mean, rate либо mean и один из ключей cv, sd, variance
    uk: shape та один із ключів scale, mean, rate або mean та один із ключів cv, sd, variance
  lognormal:
    en: mu and sigma; or mean with one of cv, sd and variance
    ru: mu и sigma либо mean и один из ключей cv, sd, variance
    uk: mu і sigma або mean та один із ключів cv, sd, variance
  gamma:
    en: shape with one of rate and mean; or mean with one of cv, sd and variance
    ru: shape и один из ключей rate, mean либо mean и один из ключей cv, sd, variance
    uk: shape та один із ключів rate, mean або mean та один із ключів cv, sd, variance
  rayleigh:
    en: either sigma or mean
    ru: либо sigma, либо mean
    uk: або sigma, або mean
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
out_of_order:
  en: "{{ low }} is {{ low_value }} and {{ high }} is {{ high_value }}, but {{ low }} must be less than {{ high }}; correct one of them."
  ru: "{{ low }} = {{ low_value }} и {{ high }} = {{ high_value }}, а значение {{ low }} должно быть меньше {{ high }}; исправьте одно из них."
  uk: "{{ low }} = {{ low_value }} і {{ high }} = {{ high_value }}, а значення {{ low }} має бути меншим за {{ high }}; виправте одне з них."
point_at_mean:
  en: every normal law has reliability 0.5 at its mean, so this point leaves the law under-determined; give another point, or sd or cv in its place.
  ru: при любом нормальном законе среднему значению отвечает вероятность 0,5, поэтому такой точки недостаточно; задайте другую точку либо замените её на sd или cv.
  uk: за будь-якого нормального закону середньому значенню відповідає ймовірність 0,5, тому такої точки недостатньо; задайте іншу точку або замініть її на sd чи cv.
point_against:
  en: >-
    at {{ key }} = {{ value }} the reliability is {{ there }}, and it falls with time, so it cannot be {{ reliability }}
    at {{ time }}; correct the point or {{ key }}.
  ru: >-
    при {{ key }} = {{ value }} вероятность безотказной работы равна {{ there }} и со временем убывает, поэтому в момент
    {{ time }} она не может быть равна {{ reliability }}; исправьте point или {{ key }}.
  uk: >-
    за {{ key }} = {{ value }} імовірність безвідмовної роботи дорівнює {{ there }} і з часом спадає, тому в момент
    {{ time }} вона не може дорівнювати {{ reliability }}; виправте point або {{ key }}.
cv_too_large:
  en: with cv = {{ cv }}, no normal law of positive mean has this {{ key }}; give a cv below {{ most }}, or choose another law.
  ru: при cv = {{ cv }} нет нормального закона с положительным средним и таким {{ key }}; задайте cv меньше {{ most }} или выберите другой закон.
  uk: за cv = {{ cv }} немає нормального закону з додатним середнім і таким {{ key }}; задайте cv менше за {{ most }} або виберіть інший закон.
zero_min:
  en: min = 0 means that cv is 1/3 whatever the mean, so these two do not fix the law; give mean, sd or max in place of cv.
  ru: min = 0 означает, что cv равен 1/3 при любом среднем, поэтому эти два значения не определяют закон; замените cv на mean, sd или max.
  uk: min = 0 означає, що cv дорівнює 1/3 за будь-якого середнього, тому ці два значення не визначають закону; замініть cv на mean, sd або max.
mean_not_positive:
  en: the values of {{ keys }} give a mean of {{ mean }}, but a mean life is above 0; correct one of them.
  ru: по значениям {{ keys }} среднее равно {{ mean }}, а оно должно быть больше 0; исправьте одно из них.
  uk: за значеннями {{ keys }} середнє дорівнює {{ mean }}, а воно має бути більшим за 0; виправте одне з них.
beyond_limits:
  en: "{{ key }} is {{ value }}, but the {{ law }} is computed only for values from {{ least }} to {{ most }}; check the inputs."
  ru: "{{ key }} = {{ value }}, а {{ law }} рассчитывается только для значений от {{ least }} до {{ most }}; проверьте исходные данные."
  uk: "{{ key }} = {{ value }}, а {{ law }} розраховується лише для значень від {{ least }} до {{ most }}; перевірте вихідні дані."
