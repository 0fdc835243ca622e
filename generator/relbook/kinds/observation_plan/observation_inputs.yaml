want:
  confidence:
    en: a one-sided confidence level above 0.5 and up to 0.99999, such as 0.9
    ru: одностороннюю доверительную вероятность больше 0,5 и не больше 0,99999, например 0,9
    uk: однобічну довірчу ймовірність, більшу за 0,5 і не більшу за 0,99999, наприклад 0,9
  error:
    en: a relative error above 0 and up to 1, such as 0.1 or 10 %
    ru: относительную погрешность больше 0 и не больше 1, например 0,1 или 10 %
    uk: відносну похибку, більшу за 0 і не більшу за 1, наприклад 0,1 або 10 %
  cv:
    en: a coefficient of variation from 0.01 to 10
    ru: коэффициент вариации от 0,01 до 10
    uk: коефіцієнт варіації від 0,01 до 10
  gamma:
    en: a percentage from 1 to 99.9999, such as 90
    ru: число процентов от 1 до 99,9999, например 90
    uk: кількість відсотків від 1 до 99,9999, наприклад 90
  time_ratio:
    en: the length of the test divided by the mean life, above 0 and up to 100
    ru: отношение продолжительности испытаний к средней наработке, больше 0 и не больше 100
    uk: відношення тривалості випробувань до середнього наробітку, більше за 0 і не більше за 100
lacks:
  en: plan {{ plan }} cannot be sized without {{ key }}; add it.
  ru: план {{ plan }} нельзя рассчитать без {{ key }}; добавьте это значение.
  uk: план {{ plan }} не можна розрахувати без {{ key }}; додайте це значення.
unused:
  en: plan {{ plan }} does not use {{ key }}; remove it, or choose a plan that does ({{ plans }}).
  ru: в плане {{ plan }} значение {{ key }} не используется; уберите его или выберите план, где оно нужно ({{ plans }}).
  uk: у плані {{ plan }} значення {{ key }} не використовується; приберіть його або виберіть план, де воно потрібне ({{ plans }}).
items_or_failures:
  en: plan NUr finds items from failures, or failures from items; give exactly one of the two.
  ru: в плане NUr находят items по failures или failures по items; задайте ровно одно из двух.
  uk: у плані NUr знаходять items за failures або failures за items; задайте рівно одне з двох.
only_exponential:
  en: plan {{ plan }} has no formula for this distribution; remove law, or choose plan NUN or NUT.
  ru: для плана {{ plan }} нет формулы при этом законе; уберите law или выберите план NUN либо NUT.
  uk: для плану {{ plan }} немає формули за цього закону; приберіть law або виберіть план NUN чи NUT.
law_needs_cv:
  en: for this distribution the size depends on the scatter; add cv, the expected coefficient of variation.
  ru: при этом законе объём наблюдений зависит от рассеяния; добавьте cv — ожидаемый коэффициент вариации.
  uk: за цього закону обсяг спостережень залежить від розсіювання; додайте cv — очікуваний коефіцієнт варіації.
cv_needs_law:
  en: "the exponential distribution, which is the default, always has a cv of 1; remove cv, or add law: weibull or law: normal."
  ru: "у экспоненциального закона, принятого по умолчанию, cv всегда равен 1; уберите cv или укажите law: weibull либо law: normal."
  uk: "в експоненційного закону, прийнятого за замовчуванням, cv завжди дорівнює 1; приберіть cv або вкажіть law: weibull чи law: normal."
both_cvs:
  en: plan NMr needs both cv and cv_repair to estimate availability, and neither for the mean time between failures; give both or neither.
  ru: в плане NMr для оценки готовности нужны и cv, и cv_repair, а для средней наработки на отказ они не нужны; задайте оба значения или ни одного.
  uk: у плані NMr для оцінювання готовності потрібні і cv, і cv_repair, а для середнього наробітку між відмовами вони не потрібні; задайте обидва значення або жодного.
cv_against_law:
  en: the exponential distribution always has a cv of 1; remove law, for cv and cv_repair describe the times.
  ru: "у экспоненциального закона cv всегда равен 1; уберите law: рассеяние задают cv и cv_repair."
  uk: "в експоненційного закону cv завжди дорівнює 1; приберіть law: розсіювання задають cv і cv_repair."
negative_life:
  en: "with so much scatter a normal distribution puts this gamma-percent life at or below zero; lower cv or gamma, or use law: weibull."
  ru: "при таком рассеянии нормальный закон даёт неположительную гамма-процентную наработку; уменьшите cv или gamma либо укажите law: weibull."
  uk: "за такого розсіювання нормальний закон дає недодатний гамма-відсотковий наробіток; зменште cv або gamma чи вкажіть law: weibull."
too_few_items:
  en: with so few items not even a test without failures reaches this confidence; give at least {{ least }}, or lower gamma or confidence.
  ru: при таком числе объектов даже безотказные испытания не дают заданной достоверности; возьмите не меньше {{ least }} либо уменьшите gamma или confidence.
  uk: за такої кількості об’єктів навіть безвідмовні випробування не дають заданої достовірності; візьміть щонайменше {{ least }} або зменште gamma чи confidence.
too_large:
  en: the test would need more than {{ most }} items or failures; {% if plan == "NUr" %}lower failures, gamma or confidence{% else %}raise error{% if plan == "NUT" %} or time_ratio{% endif %}, or lower confidence{% endif %}.
  ru: потребовалось бы больше {{ most }} объектов или отказов; {% if plan == "NUr" %}уменьшите failures, gamma или confidence{% else %}увеличьте error{% if plan == "NUT" %} или time_ratio{% endif %} либо уменьшите confidence{% endif %}.
  uk: знадобилося б понад {{ most }} об’єктів або відмов; {% if plan == "NUr" %}зменште failures, gamma або confidence{% else %}збільште error{% if plan == "NUT" %} або time_ratio{% endif %} чи зменште confidence{% endif %}.
too_many_items:
  en: at most {{ most }} items can be planned for; give fewer.
  ru: расчёт возможен не более чем для {{ most }} объектов; уменьшите их число.
  uk: розрахунок можливий щонайбільше для {{ most }} об’єктів; зменште їхню кількість.
