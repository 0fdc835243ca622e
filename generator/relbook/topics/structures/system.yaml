inputs:
  structure: {en: the structure, ru: структура системы, uk: структура системи}
  elements: {en: elements by name, ru: элементы по именам, uk: елементи за іменами}
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
  pivot: {en: elements whose states make the hypotheses, ru: "элементы, по состояниям которых строятся гипотезы", uk: "елементи, за станами яких будують гіпотези"}
givens:
  reliability: {en: reliability of an element, ru: вероятность безотказной работы элемента, uk: імовірність безвідмовної роботи елемента}
  rate: {en: failure rate of an element, ru: интенсивность отказов элемента, uk: інтенсивність відмов елемента}
  mean: {en: MTTF of an element, ru: средняя наработка элемента до отказа, uk: середній наробіток елемента до відмови}
  unreliability: {en: probability of failure of an element, ru: вероятность отказа элемента, uk: імовірність відмови елемента}
  base_rate: {en: base failure rate of an element, ru: базовая интенсивность отказов элемента, uk: базова інтенсивність відмов елемента}
  failures: {en: number of failures of an element, ru: число отказов элемента, uk: кількість відмов елемента}
  time: {en: total operating time of an element, ru: суммарная наработка элемента, uk: сумарний наробіток елемента}
  factor: {en: correction factor for an element, ru: поправочный коэффициент для элемента, uk: поправковий коефіцієнт для елемента}
  count: {en: number of such elements, ru: число таких элементов, uk: кількість таких елементів}
  law: {en: "element {{ name }}: {{ law }}", ru: "элемент {{ name }}: {{ law }}", uk: "елемент {{ name }}: {{ law }}"}
  like_laws: {en: "elements {{ names }}: {{ law }}", ru: "элементы {{ names }}: {{ law }}", uk: "елементи {{ names }}: {{ law }}"}
  named:
    reliability: {en: "reliability ({{ name }})", ru: "вероятность безотказной работы ({{ name }})", uk: "імовірність безвідмовної роботи ({{ name }})"}
    rate: {en: "failure rate ({{ name }})", ru: "интенсивность отказов ({{ name }})", uk: "інтенсивність відмов ({{ name }})"}
    mean: {en: "MTTF ({{ name }})", ru: "средняя наработка до отказа ({{ name }})", uk: "середній наробіток до відмови ({{ name }})"}
    unreliability: {en: "probability of failure ({{ name }})", ru: "вероятность отказа ({{ name }})", uk: "імовірність відмови ({{ name }})"}
    base_rate: {en: "base failure rate ({{ name }})", ru: "базовая интенсивность отказов ({{ name }})", uk: "базова інтенсивність відмов ({{ name }})"}
    failures: {en: "number of failures ({{ name }})", ru: "число отказов ({{ name }})", uk: "кількість відмов ({{ name }})"}
    time: {en: "total operating time ({{ name }})", ru: "суммарная наработка ({{ name }})", uk: "сумарний наробіток ({{ name }})"}
    factor: {en: "correction factor ({{ name }})", ru: "поправочный коэффициент ({{ name }})", uk: "поправковий коефіцієнт ({{ name }})"}
    law: {en: "{{ name }}: {{ law }}", ru: "{{ name }}: {{ law }}", uk: "{{ name }}: {{ law }}"}
  each:
    reliability:
      en: "reliability of each element{% if name %} ({{ name }}){% endif %}"
      ru: "вероятность безотказной работы каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "імовірність безвідмовної роботи кожного елемента{% if name %} ({{ name }}){% endif %}"
    rate:
      en: "failure rate of each element{% if name %} ({{ name }}){% endif %}"
      ru: "интенсивность отказов каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "інтенсивність відмов кожного елемента{% if name %} ({{ name }}){% endif %}"
    mean:
      en: "MTTF of each element{% if name %} ({{ name }}){% endif %}"
      ru: "средняя наработка до отказа каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "середній наробіток до відмови кожного елемента{% if name %} ({{ name }}){% endif %}"
    unreliability:
      en: "probability of failure of each element{% if name %} ({{ name }}){% endif %}"
      ru: "вероятность отказа каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "імовірність відмови кожного елемента{% if name %} ({{ name }}){% endif %}"
    base_rate:
      en: "base failure rate of each element{% if name %} ({{ name }}){% endif %}"
      ru: "базовая интенсивность отказов каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "базова інтенсивність відмов кожного елемента{% if name %} ({{ name }}){% endif %}"
    failures:
      en: "number of failures of each element{% if name %} ({{ name }}){% endif %}"
      ru: "число отказов каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "кількість відмов кожного елемента{% if name %} ({{ name }}){% endif %}"
    time:
      en: "total operating time of each element{% if name %} ({{ name }}){% endif %}"
      ru: "суммарная наработка каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "сумарний наробіток кожного елемента{% if name %} ({{ name }}){% endif %}"
    factor:
      en: "correction factor for each element{% if name %} ({{ name }}){% endif %}"
      ru: "поправочный коэффициент для каждого элемента{% if name %} ({{ name }}){% endif %}"
      uk: "поправковий коефіцієнт для кожного елемента{% if name %} ({{ name }}){% endif %}"
  need:
    en: "number of {% if groups %}blocks{% else %}elements{% endif %} that must work"
    ru: "число {% if groups %}блоков{% else %}элементов{% endif %}, необходимых для работы"
    uk: "кількість {% if groups %}блоків{% else %}елементів{% endif %}, потрібних для роботи"
  switch: {en: probability that a changeover succeeds, ru: вероятность успешного переключения, uk: імовірність успішного перемикання}
  sliding:
    en: "elements: {{ working }} in operation, {{ spares }} on standby and shared"
    ru: "скользящий резерв: основных элементов — {{ working }}, резервных — {{ spares }}"
    uk: "ковзний резерв: основних елементів — {{ working }}, резервних — {{ spares }}"
  idle_rate: {en: failure rate of a spare on standby, ru: интенсивность отказов резерва в ожидании, uk: інтенсивність відмов резерву в очікуванні}
columns:
  element: {en: Element, ru: Элемент, uk: Елемент}
  name: {en: Name, ru: Название, uk: Назва}
  reliability: {en: $\reliability_i$, ru: $\reliability_i$, uk: $\reliability_i$}
  unreliability: {en: $\unreliability_i$, ru: $\unreliability_i$, uk: $\unreliability_i$}
  rate: {en: $\lambda_i$, ru: $\lambda_i$, uk: $\lambda_i$}
  mean: {en: MTTF $T_i$, ru: Ср. наработка $T_i$, uk: Сер. наробіток $T_i$}
  base_rate: {en: '$\lambda_{\words{b}{б}{б},i}$', ru: '$\lambda_{\words{b}{б}{б},i}$', uk: '$\lambda_{\words{b}{б}{б},i}$'}
  failures: {en: Failures $r_i$, ru: Отказов $r_i$, uk: Відмов $r_i$}
  time: {en: Operating time $t_i$, ru: Наработка $t_i$, uk: Наробіток $t_i$}
  share: {en: Share, ru: Доля, uk: Частка}
  count: {en: Number $n_i$, ru: Число $n_i$, uk: Кількість $n_i$}
  hypothesis: {en: Hypothesis, ru: Гипотеза, uk: Гіпотеза}
  state: {en: "State of {{ name }}", ru: "Состояние {{ name }}", uk: "Стан {{ name }}"}
captions:
  diagram: {en: Reliability block diagram, ru: Структурная схема надёжности, uk: Структурна схема надійності}
  legend:
    en: "{{ caption }}: {% for entry in entries %}{{ entry }}{% if not loop.last %}; {% endif %}{% endfor %}"
    ru: "{{ caption }}: {% for entry in entries %}{{ entry }}{% if not loop.last %}; {% endif %}{% endfor %}"
    uk: "{{ caption }}: {% for entry in entries %}{{ entry }}{% if not loop.last %}; {% endif %}{% endfor %}"
  elements: {en: Data for the elements, ru: Данные об элементах, uk: Дані про елементи}
  rates: {en: Failure rates of the elements, ru: Интенсивности отказов элементов, uk: Інтенсивності відмов елементів}
  parts_count: {en: Parts-count calculation of the failure rate, ru: Поэлементный расчёт интенсивности отказов, uk: Поелементний розрахунок інтенсивності відмов}
  redrawn: {en: The equivalent block diagram, ru: Эквивалентная структурная схема, uk: Еквівалентна структурна схема}
  cases:
    en: "The hypotheses (1 = working, 0 = failed, a dash = either)"
    ru: "Гипотезы (1 — работает, 0 — отказал, прочерк — любое состояние)"
    uk: "Гіпотези (1 — працює, 0 — відмовив, прочерк — будь-який стан)"
  under: {en: "The diagram given {{ symbol }}", ru: "Схема при гипотезе {{ symbol }}", uk: "Схема за гіпотези {{ symbol }}"}
  hypotheses: {en: "The hypotheses (1 = working, 0 = failed)", ru: "Гипотезы (1 — работает, 0 — отказал)", uk: "Гіпотези (1 — працює, 0 — відмовив)"}
  plot: {en: Reliability of the system, ru: Вероятность безотказной работы системы, uk: Імовірність безвідмовної роботи системи}
subject:
  system: {en: the system, ru: система, uk: система}
  group: {en: "group {{ name }}", ru: "группа {{ name }}", uk: "група {{ name }}"}
one: {en: "{{ name }}", ru: "{{ name }}", uk: "{{ name }}"}
entry: {en: "{{ tag }}\u00a0—\u00a0{{ name }}", ru: "{{ tag }}\u00a0—\u00a0{{ name }}", uk: "{{ tag }}\u00a0—\u00a0{{ name }}"}
copies:
  en: "{{ name }} ({{ count }} copies)"
  ru: "типа {{ name }} ({{ count }} шт.)"
  uk: "типу {{ name }} ({{ count }} шт.)"
blocks: {en: "blocks {{ names }}", ru: "блоков {{ names }}", uk: "блоків {{ names }}"}
like_blocks:
  en: "{{ count }} identical elements of type {{ name }}"
  ru: "{{ count | plural('одинакового элемента', 'одинаковых элементов', 'одинаковых элементов') }} типа {{ name }}"
  uk: "{{ count | plural('однакового елемента', 'однакових елементів', 'однакових елементів') }} типу {{ name }}"
members:
  element: {en: "element {{ name }}", ru: "элемента {{ name }}", uk: "елемента {{ name }}"}
  elements: {en: "elements {{ names }}", ru: "элементов {{ names }}", uk: "елементів {{ names }}"}
  group: {en: "group {{ name }}", ru: "группы {{ name }}", uk: "групи {{ name }}"}
  groups: {en: "groups {{ names }}", ru: "групп {{ names }}", uk: "груп {{ names }}"}
  like_elements:
    en: "{{ count }} identical elements{% if name %} ({{ name }}){% endif %}"
    ru: "{{ count | plural('одинакового элемента', 'одинаковых элементов', 'одинаковых элементов') }}{% if name %} ({{ name }}){% endif %}"
    uk: "{{ count | plural('однакового елемента', 'однакових елементів', 'однакових елементів') }}{% if name %} ({{ name }}){% endif %}"
  like_groups:
    en: "{{ count }} copies of group {{ name }}"
    ru: "{{ count | plural('одинаковой группы', 'одинаковых групп', 'одинаковых групп') }} {{ name }}"
    uk: "{{ count | plural('однакової групи', 'однакових груп', 'однакових груп') }} {{ name }}"
range: {en: "{{ first }} to {{ last }}", ru: "от {{ first }} до {{ last }}", uk: "від {{ first }} до {{ last }}"}
independent:
  en: The elements fail independently and are not repaired.
  ru: Элементы отказывают независимо и не восстанавливаются.
  uk: Елементи відмовляють незалежно й не відновлюються.
exponential:
  en: Unless a distribution is stated, an element has a constant failure rate.
  ru: Если закон не указан, интенсивность отказов элемента считаем постоянной.
  uk: Якщо розподіл не вказано, інтенсивність відмов елемента вважаємо сталою.
constant_rates:
  en: Their failure rates are constant.
  ru: Интенсивности их отказов постоянны.
  uk: Інтенсивності їхніх відмов сталі.
no_failures:
  en: "No failures were recorded for {% if many %}elements{% else %}element{% endif %} {{ names }}, so the estimated rate is zero and the result is optimistic. An upper confidence bound on the rate would be safer."
  ru: "У {% if many %}элементов{% else %}элемента{% endif %} {{ names }} отказов не было, поэтому оценка интенсивности равна нулю, а надёжность завышена. Осторожнее взять верхнюю доверительную границу интенсивности."
  uk: "Для {% if many %}елементів{% else %}елемента{% endif %} {{ names }} відмов не зафіксовано, тому оцінка інтенсивності дорівнює нулю, а надійність завищено. Обережніше взяти верхню довірчу межу інтенсивності."
unit_time:
  en: Failure rates are constant, and the mission is taken as the unit of time, $t = 1$.
  ru: "Интенсивности отказов постоянны, а за единицу времени принята продолжительность задания: $t = 1$."
  uk: "Інтенсивності відмов сталі, а за одиницю часу взято тривалість завдання: $t = 1$."
elements:
  alike:
    en: "Elements {{ names }} have the same data, so the subscript {{ first }} stands for any of them."
    ru: "У элементов {{ names }} данные одинаковы, поэтому индекс {{ first }} относится к любому из них."
    uk: "Елементи {{ names }} мають однакові дані, тому індекс {{ first }} стосується будь-якого з них."
  rate_from_mean:
    en: "A constant failure rate is the reciprocal of the MTTF:"
    ru: "Постоянная интенсивность отказов обратна средней наработке:"
    uk: "Стала інтенсивність відмов обернена до середнього наробітку:"
  rate_from_failures:
    en: "A constant failure rate is estimated as the number of failures divided by the operating time in which they occurred:"
    ru: "Постоянную интенсивность отказов оцениваем как отношение числа отказов к наработке, за которую они произошли:"
    uk: "Сталу інтенсивність відмов оцінюємо як відношення кількості відмов до наробітку, за який вони сталися:"
  rate_from_factors:
    en: "To allow for the operating conditions, multiply the base failure rate by the correction factors:"
    ru: "Чтобы учесть условия работы, умножаем базовую интенсивность отказов на поправочные коэффициенты:"
    uk: "Щоб урахувати умови роботи, множимо базову інтенсивність відмов на поправкові коефіцієнти:"
  rate_from_both:
    en: "Divide the number of failures by the operating time, then multiply by the correction factors to allow for the new conditions:"
    ru: "Делим число отказов на наработку, а затем, чтобы учесть новые условия работы, умножаем на поправочные коэффициенты:"
    uk: "Ділимо кількість відмов на наробіток, а потім, щоб урахувати нові умови роботи, множимо на поправкові коефіцієнти:"
  rate_table:
    en: "Table {{ table }} collects the rates{% if series %} and shows how much each type of element contributes to their sum{% endif %}."
    ru: "Интенсивности сведены в табл. {{ table }}{% if series %}; там же показан вклад элементов каждого типа в их сумму{% endif %}."
    uk: "Інтенсивності зведено в табл. {{ table }}{% if series %}; там само показано внесок елементів кожного типу в їхню суму{% endif %}."
  rate_from_small:
    en: 'A constant failure rate follows from $\lambda t = -\ln(1 - \unreliability)$. For so small a probability, two terms of the series for the logarithm are enough:'
    ru: 'Постоянную интенсивность отказов находим из равенства $\lambda t = -\ln(1 - \unreliability)$. При столь малой вероятности достаточно двух членов ряда для логарифма:'
    uk: 'Сталу інтенсивність відмов знаходимо з рівності $\lambda t = -\ln(1 - \unreliability)$. За такої малої ймовірності досить двох членів ряду для логарифма:'
  rate_from_reliability:
    en: 'Solve $\reliability = e^{-\lambda t}$ for the failure {% if single or alike %}rate of one element{% else %}rates{% endif %}:'
    ru: 'Из равенства $\reliability = e^{-\lambda t}$ находим {% if single or alike %}интенсивность отказов одного элемента{% else %}интенсивности отказов{% endif %}:'
    uk: 'З рівності $\reliability = e^{-\lambda t}$ знаходимо {% if single or alike %}інтенсивність відмов одного елемента{% else %}інтенсивності відмов{% endif %}:'
  reliability:
    en: "{% if alike %}The elements are identical, so find the reliability of just one{% elif single %}Find the reliability of one element{% else %}Find the reliability of each element{% endif %} over the required time:"
    ru: "{% if alike %}Элементы одинаковы, поэтому достаточно найти вероятность безотказной работы одного{% elif single %}Находим вероятность безотказной работы одного элемента{% else %}Находим вероятность безотказной работы каждого элемента{% endif %} за заданную наработку:"
    uk: "{% if alike %}Елементи однакові, тому досить знайти ймовірність безвідмовної роботи одного{% elif single %}Знаходимо ймовірність безвідмовної роботи одного елемента{% else %}Знаходимо ймовірність безвідмовної роботи кожного елемента{% endif %} за заданий наробіток:"
  from_failure:
    en: "An element’s reliability is the complement of its probability of failure:"
    ru: "От вероятности отказа элемента переходим к вероятности его безотказной работы:"
    uk: "Від імовірності відмови елемента переходимо до ймовірності його безвідмовної роботи:"
  unreliability:
    en: "The system fails so rarely that it is more accurate to work with probabilities of failure. For {% if single or alike %}one element{% else %}the elements{% endif %},"
    ru: "Система отказывает так редко, что расчёт точнее вести через вероятности отказа. Для {% if single or alike %}одного элемента{% else %}элементов{% endif %}"
    uk: "Система відмовляє так рідко, що розрахунок точніше вести через імовірності відмови. Для {% if single or alike %}одного елемента{% else %}елементів{% endif %}"
  opposite:
    en: "The system fails so rarely that it is more accurate to work with probabilities of failure, the complements of the reliabilities given:"
    ru: "Система отказывает так редко, что расчёт точнее вести через вероятности отказа:"
    uk: "Система відмовляє так рідко, що розрахунок точніше вести через імовірності відмови:"
  reliability_by_law:
    en: "An element’s reliability follows from its life distribution:"
    ru: "Находим вероятность безотказной работы элемента по его закону распределения:"
    uk: "Знаходимо ймовірність безвідмовної роботи елемента за розподілом його наробітку:"
  unreliability_by_law:
    en: "An element’s probability of failure follows from its life distribution:"
    ru: "Находим вероятность отказа элемента по его закону распределения:"
    uk: "Знаходимо ймовірність відмови елемента за розподілом його наробітку:"
groups:
  alone:
    en: "The system works exactly as long as this one block does:"
    ru: "Система работает, пока работает этот единственный блок:"
    uk: "Система працює, поки працює цей єдиний блок:"
  same:
    en: "{{ subject }} consists of {{ members }} and is identical to group {{ first }}, so the same result applies."
    ru: "{{ subject }} состоит из {{ members }} и устроена так же, как группа {{ first }}, поэтому результат для неё тот же."
    uk: "{{ subject }} складається з {{ members }} і має таку саму будову, як група {{ first }}, тому результат для неї той самий."
  series:
    en: "{{ subject }} consists of {{ members }} in series. It works only if they all do, so {% if small and not works %}their small probabilities of failure add up{% else %}their reliabilities multiply{% endif %}:"
    ru: "{{ subject }} — это последовательное соединение {{ members }}. Она работает, только если работают все, поэтому {% if small and not works %}их малые вероятности отказа складываются{% else %}вероятности безотказной работы перемножаются{% endif %}:"
    uk: "{{ subject }} — це послідовне з’єднання {{ members }}. Вона працює, лише якщо працюють усі, тому {% if small and not works %}їхні малі ймовірності відмови додаються{% else %}ймовірності безвідмовної роботи перемножуються{% endif %}:"
  parallel:
    en: "{{ subject }} consists of {{ members }} in parallel. It fails only if they all do, so {% if small and works %}their small reliabilities add up{% else %}their probabilities of failure multiply{% endif %}:"
    ru: "{{ subject }} — это параллельное соединение {{ members }}. Она откажет, только если откажут все, поэтому {% if small and works %}их малые вероятности безотказной работы складываются{% else %}вероятности отказа перемножаются{% endif %}:"
    uk: "{{ subject }} — це паралельне з’єднання {{ members }}. Вона відмовить, лише якщо відмовлять усі, тому {% if small and works %}їхні малі ймовірності безвідмовної роботи додаються{% else %}ймовірності відмови перемножуються{% endif %}:"
  series_rate:
    en: "{{ subject }} consists of {{ members }} in series. Any failure stops it, so their failure rates add up:"
    ru: "{{ subject }} — это последовательное соединение {{ members }}. Её останавливает любой отказ, поэтому интенсивности отказов складываются:"
    uk: "{{ subject }} — це послідовне з’єднання {{ members }}. Її зупиняє будь-яка відмова, тому інтенсивності відмов додаються:"
  exponential:
    en: "With a constant failure rate the life is exponentially distributed, so the {% if works %}reliability{% else %}probability of failure{% endif %} is"
    ru: "Интенсивность постоянна, поэтому {% if works %}вероятность безотказной работы{% else %}вероятность отказа{% endif %} находим по экспоненциальному закону:"
    uk: "За сталої інтенсивності наробіток має експоненційний розподіл, тому {% if works %}ймовірність безвідмовної роботи{% else %}ймовірність відмови{% endif %} дорівнює"
  vote:
    en: "{{ subject }} consists of {{ members }} and needs any {{ need }} of the {{ size }}. Add the probabilities of all the outcomes in which at least {{ failing }} {% if works %}{{ failing | agree('works', 'work') }}{% else %}{{ failing | agree('fails', 'fail') }}{% endif %}:"
    ru: "{{ subject }} состоит из {{ members }}, и ей достаточно {{ need }} из {{ size }}. Складываем вероятности всех исходов, в которых число {% if works %}работающих{% else %}отказавших{% endif %} не меньше {{ failing }}:"
    uk: "{{ subject }} складається з {{ members }}, і їй досить {{ need }} із {{ size }}. Додаємо ймовірності всіх випадків, коли кількість {% if works %}працездатних{% else %}непрацездатних{% endif %} не менша за {{ failing }}:"
  vote_complement:
    en: "{{ subject }} consists of {{ members }} and needs any {{ need }} of the {{ size }}. The complement is quicker to find, so subtract from one the probability that {% if failing == 1 %}none {% if works %}works{% else %}fails{% endif %}{% else %}fewer than {{ failing }} {% if works %}work{% else %}fail{% endif %}{% endif %}:"
    ru: "{{ subject }} состоит из {{ members }}, и ей достаточно {{ need }} из {{ size }}. Проще перейти к противоположному событию и вычесть из единицы вероятность того, что число {% if works %}работающих{% else %}отказавших{% endif %} меньше {{ failing }}:"
    uk: "{{ subject }} складається з {{ members }}, і їй досить {{ need }} із {{ size }}. Простіше перейти до протилежної події та відняти від одиниці ймовірність того, що кількість {% if works %}працездатних{% else %}непрацездатних{% endif %} менша за {{ failing }}:"
  standby:
    en: "{{ subject }} consists of {{ members }}, which take over in turn. A spare {% if warm %}can also fail{% else %}cannot fail{% endif %} on standby, and {% if switch %}a failed changeover counts as a failure of the whole{% else %}switching is perfect{% endif %}."
    ru: "{{ subject }} состоит из {{ members }}, которые включаются по очереди. Резерв в ожидании {% if warm %}тоже может отказать{% else %}не отказывает{% endif %}, а {% if switch %}неудачное переключение означает отказ{% else %}переключатель безотказен{% endif %}."
    uk: "{{ subject }} складається з {{ members }}, що вмикаються по черзі. Резерв в очікуванні {% if warm %}теж може відмовити{% else %}не відмовляє{% endif %}, а {% if switch %}невдале перемикання означає відмову{% else %}перемикач безвідмовний{% endif %}."
  sliding:
    en: "{{ subject }} consists of {{ members }}: {{ working }} in operation and {{ spares }} on cold standby. Any spare can replace whichever fails."
    ru: "{{ subject }} состоит из {{ members }}: {{ working }} в работе и {{ spares }} в ненагруженном резерве. Резерв общий и заменяет то, что откажет."
    uk: "{{ subject }} складається з {{ members }}: {{ working }} у роботі та {{ spares }} у ненавантаженому резерві. Резерв спільний і заміняє те, що відмовить."
# A group inside a group with spares, which is introduced but has no line of its own.
inner:
  series:
    en: "{{ subject }} consists of {{ members }} in series."
    ru: "{{ subject }} — это последовательное соединение {{ members }}."
    uk: "{{ subject }} — це послідовне з’єднання {{ members }}."
  parallel:
    en: "{{ subject }} consists of {{ members }} in parallel."
    ru: "{{ subject }} — это параллельное соединение {{ members }}."
    uk: "{{ subject }} — це паралельне з’єднання {{ members }}."
  vote:
    en: "{{ subject }} consists of {{ members }} and needs any {{ need }} of them."
    ru: "{{ subject }} состоит из {{ members }}, и ей достаточно {{ need }} из них."
    uk: "{{ subject }} складається з {{ members }}, і їй досить {{ need }} із них."
  standby:
    en: "{{ subject }} consists of {{ members }}, which take over in turn."
    ru: "{{ subject }} состоит из {{ members }}, которые включаются по очереди."
    uk: "{{ subject }} складається з {{ members }}, що вмикаються по черзі."
  arrows:
    en: "{{ subject }} is a one-way network of {{ members }}."
    ru: "{{ subject }} — это ориентированная сеть из {{ members }}."
    uk: "{{ subject }} — це орієнтована мережа з {{ members }}."
  network:
    en: "{{ subject }} is a network of {{ members }}."
    ru: "{{ subject }} — это сеть из {{ members }}."
    uk: "{{ subject }} — це мережа з {{ members }}."
spares:
  poisson:
    en: "{{ lead }} The number of failures has a Poisson distribution, and operation continues as long as failures do not outnumber the spares{% if switch %} and every changeover succeeds{% endif %}:"
    ru: "{{ lead }} Число отказов распределено по закону Пуассона, и работа продолжается, пока оно не больше числа резервных элементов{% if switch %} и все переключения успешны{% endif %}:"
    uk: "{{ lead }} Кількість відмов має розподіл Пуассона, і робота триває, поки відмов не більше, ніж резервних елементів{% if switch %} і всі перемикання успішні{% endif %}:"
  series:
    en: "{{ lead }} Operation ends when failures outnumber spares. Their number has a Poisson distribution, and the first terms of its tail are enough:"
    ru: "{{ lead }} Работа прекращается, когда отказов больше, чем резервных элементов. Их число распределено по закону Пуассона, и достаточно первых членов его «хвоста»:"
    uk: "{{ lead }} Робота припиняється, коли відмов більше, ніж резервних елементів. Їх кількість має розподіл Пуассона, і досить перших членів його «хвоста»:"
  warm:
    en: "{{ lead }} Use the formula for identical units on warm standby:"
    ru: "{{ lead }} Применяем формулу облегчённого резерва из одинаковых элементов:"
    uk: "{{ lead }} Застосовуємо формулу полегшеного резерву з однакових елементів:"
  unlike:
    en: "{{ lead }} Either the first unit lasts the whole time, or it fails at some instant and the standby covers the rest. Integrating over that instant gives"
    ru: "{{ lead }} Либо основной элемент проработает всё время, либо он откажет в какой-то момент, а остаток отработает резерв. Интегрируя по этому моменту, получаем"
    uk: "{{ lead }} Або основний елемент пропрацює весь час, або він відмовить у якийсь момент, а решту відпрацює резерв. Інтегруючи за цим моментом, отримуємо"
  stages:
    en: "{{ lead }} The closed form would be too long here or would lose accuracy, so we solve the state equations directly:"
    ru: "{{ lead }} Готовая формула здесь слишком длинна или теряет точность, поэтому решаем непосредственно уравнения состояний:"
    uk: "{{ lead }} Готова формула тут задовга або втрачає точність, тому розв’язуємо безпосередньо рівняння станів:"
  convolved:
    en: "{{ lead }} The successive lives add up, so the density of the total is a convolution, $\\int_0^t f_1(x)\\,f_2(t - x)\\,dx$ for two of them. Evaluating it numerically gives"
    ru: "{{ lead }} Следующие друг за другом наработки складываются, и плотность их суммы есть свёртка; для двух это $\\int_0^t f_1(x)\\,f_2(t - x)\\,dx$. Вычисляя её численно, получаем"
    uk: "{{ lead }} Послідовні наробітки додаються, і щільність їхньої суми є згорткою; для двох це $\\int_0^t f_1(x)\\,f_2(t - x)\\,dx$. Обчисливши її чисельно, отримуємо"
graph:
  paths:
    en: "{{ subject }} works as long as working blocks lead along the arrows from input to output. {% if many %}Its minimal paths are{% else %}Its only minimal path is{% endif %} {% for path in paths %}{{ path }}{% if not loop.last %}; {% endif %}{% endfor %}."
    ru: "{{ subject }} работает, пока от входа до выхода можно пройти по стрелкам через работоспособные блоки. {% if many %}Её минимальные пути{% else %}Её единственный минимальный путь{% endif %}: {% for path in paths %}{{ path }}{% if not loop.last %}; {% endif %}{% endfor %}."
    uk: "{{ subject }} працює, поки від входу до виходу можна пройти за стрілками через працездатні блоки. {% if many %}Її мінімальні шляхи{% else %}Її єдиний мінімальний шлях{% endif %}: {% for path in paths %}{{ path }}{% if not loop.last %}; {% endif %}{% endfor %}."
  idle:
    en: "{% if many %}Blocks {{ names }} lie{% else %}Block {{ names }} lies{% endif %} on no minimal path, and so {% if many %}do{% else %}does{% endif %} not affect the result."
    ru: "{% if many %}Блоки {{ names }} не входят{% else %}Блок {{ names }} не входит{% endif %} ни в один минимальный путь и на результат не {% if many %}влияют{% else %}влияет{% endif %}."
    uk: "{% if many %}Блоки {{ names }} не входять{% else %}Блок {{ names }} не входить{% endif %} до жодного мінімального шляху й на результат не {% if many %}впливають{% else %}впливає{% endif %}."
  redrawn:
    en: "The diagram in Figure {{ figure }} has the same paths, and is made of series and parallel groups."
    ru: "Те же пути имеет схема на рис. {{ figure }}, составленная из последовательных и параллельных групп."
    uk: "Ті самі шляхи має схема на рис. {{ figure }}, складена з послідовних і паралельних груп."
tangles:
  branching:
    en: "{{ reason }} Apply the law of total probability, conditioning on the states of {{ pivots }} in turn, and stopping as soon as only series and parallel groups remain. A working block becomes a direct connection in the direction of the arrows, and a failed one a break. The hypotheses are mutually exclusive and exhaustive, with probabilities"
    ru: "{{ reason }} Применяем формулу полной вероятности: поочерёдно задаём состояния {{ pivots }}, пока не останутся только последовательные и параллельные группы. Работающий блок заменяем проводником в направлении стрелок, отказавший — разрывом. Гипотезы образуют полную группу несовместных событий, и их вероятности равны"
    uk: "{{ reason }} Застосовуємо формулу повної ймовірності: по черзі задаємо стани {{ pivots }}, доки не залишаться тільки послідовні й паралельні групи. Працездатний блок замінюємо провідником у напрямку стрілок, непрацездатний — розривом. Гіпотези утворюють повну групу несумісних подій, і їхні ймовірності дорівнюють"
  network:
    en: "{{ subject }} is a network that does not reduce to series and parallel groups. "
    ru: "{{ subject }} представляет собой сеть, которая не сводится к последовательным и параллельным группам. "
    uk: "{{ subject }} є мережею, яка не зводиться до послідовних і паралельних груп. "
  shared:
    en: "{{ subject }} has branches that share an element, so they are not independent. "
    ru: "{{ subject }} содержит ветви с общим элементом, поэтому они зависимы. "
    uk: "{{ subject }} містить гілки зі спільним елементом, тому вони залежні. "
  hypotheses:
    en: "{% if reason %}{{ reason }} {% endif %}Apply the law of total probability, conditioning on the {% if many %}states{% else %}state{% endif %} of {{ pivots }}. In the diagram, a working block becomes a direct connection and a failed one a break. The hypotheses have the probabilities"
    ru: "{% if reason %}{{ reason }} {% endif %}Применяем формулу полной вероятности, приняв за гипотезы {% if many %}сочетания состояний{% else %}состояния{% endif %} {{ pivots }}. На схеме работающий блок заменяем проводником, отказавший — разрывом. Вероятности гипотез равны"
    uk: "{% if reason %}{{ reason }} {% endif %}Застосовуємо формулу повної ймовірності, узявши за гіпотези {% if many %}комбінації станів{% else %}стани{% endif %} {{ pivots }}. На схемі працездатний блок замінюємо провідником, непрацездатний — розривом. Імовірності гіпотез дорівнюють"
  works: {en: "{{ name }} works", ru: "{{ name }} работает", uk: "{{ name }} працює"}
  failed: {en: "{{ name }} has failed", ru: "{{ name }} отказал", uk: "{{ name }} відмовив"}
  but: {en: "{{ first }} but {{ second }}", ru: "{{ first }}, а {{ second }}", uk: "{{ first }}, а {{ second }}"}
  all_work: {en: "elements {{ names }} work", ru: "элементы {{ names }} работают", uk: "елементи {{ names }} працюють"}
  all_failed: {en: "elements {{ names }} have failed", ru: "элементы {{ names }} отказали", uk: "елементи {{ names }} відмовили"}
  element: {en: "element {{ name }}", ru: "элемент {{ name }}", uk: "елемент {{ name }}"}
  block: {en: "block {{ name }}", ru: "блок {{ name }}", uk: "блок {{ name }}"}
  hypothesis: {en: "Hypothesis {{ symbol }}: {{ states }}.", ru: "Гипотеза {{ symbol }}: {{ states }}.", uk: "Гіпотеза {{ symbol }}: {{ states }}."}
  sure:
    en: "{{ lead }} That is enough, whatever the state of the rest:"
    ru: "{{ lead }} Этого достаточно при любом состоянии остальных элементов:"
    uk: "{{ lead }} Цього досить за будь-якого стану решти елементів:"
  broken:
    en: "{{ lead }} No path is left:"
    ru: "{{ lead }} Ни одного пути не остаётся:"
    uk: "{{ lead }} Жодного шляху не лишається:"
  one_left:
    en: "{{ lead }} Everything now depends on element {{ name }}:"
    ru: "{{ lead }} Теперь всё зависит от элемента {{ name }}:"
    uk: "{{ lead }} Тепер усе залежить від елемента {{ name }}:"
  reduced:
    en: "{{ lead }} For the remaining diagram (Figure {{ figure }}),"
    ru: "{{ lead }} Для оставшейся схемы (рис. {{ figure }})"
    uk: "{{ lead }} Для схеми, що залишилася (рис. {{ figure }}),"
  still_tangled:
    en: "{{ lead }} The remaining diagram (Figure {{ figure }}) needs the same method again. Repeating it to the end gives"
    ru: "{{ lead }} К оставшейся схеме (рис. {{ figure }}) снова нужно применить тот же приём. Повторяя его до конца, получаем"
    uk: "{{ lead }} До схеми, що залишилася (рис. {{ figure }}), знову треба застосувати той самий прийом. Повторюючи його до кінця, отримуємо"
  total:
    en: "Weight each conditional probability by the probability of its hypothesis (Table {{ table }}), and add:"
    ru: "Умножаем каждую условную вероятность на вероятность её гипотезы (табл. {{ table }}) и складываем:"
    uk: "Множимо кожну умовну ймовірність на ймовірність її гіпотези (табл. {{ table }}) і додаємо:"
  total_of_two:
    en: "Weight each conditional probability by the probability of its hypothesis, and add:"
    ru: "Умножаем каждую условную вероятность на вероятность её гипотезы и складываем:"
    uk: "Множимо кожну умовну ймовірність на ймовірність її гіпотези й додаємо:"
  check:
    en: "As a check, the {% if sort == 'series' %}formula for a series system gives{% elif sort == 'parallel' %}formula for a parallel system gives{% else %}series and parallel formulas give{% endif %} the same value directly:"
    ru: "Проверка. Расчёт по {% if sort == 'series' %}формуле последовательного соединения{% elif sort == 'parallel' %}формуле параллельного соединения{% else %}формулам последовательного и параллельного соединений{% endif %} даёт то же значение:"
    uk: "Перевірка. Розрахунок за {% if sort == 'series' %}формулою послідовного з’єднання{% elif sort == 'parallel' %}формулою паралельного з’єднання{% else %}формулами послідовного й паралельного з’єднань{% endif %} дає те саме значення:"
opposite:
  en: "The {% if works %}probability of failure{% else %}reliability{% endif %} is the complement:"
  ru: "{% if works %}Отказ{% else %}Безотказная работа{% endif %} — противоположное событие:"
  uk: "{% if works %}Відмова{% else %}Безвідмовна робота{% endif %} — протилежна подія:"
never_fails:
  en: the system may never fail
  ru: система может не отказать никогда
  uk: система може не відмовити ніколи
slips:
  connection:
    en: The series and parallel formulas were confused.
    ru: Перепутаны формулы последовательного и параллельного соединения.
    uk: Переплутано формули послідовного й паралельного з’єднання.
  added:
    en: The reliabilities of parallel blocks were added; it is their probabilities of failure that multiply.
    ru: Вероятности безотказной работы параллельных блоков сложены, а нужно перемножить вероятности отказа.
    uk: Імовірності безвідмовної роботи паралельних блоків додано, а треба перемножити ймовірності відмови.
  weakest:
    en: The weakest block’s reliability was taken; a series system is less reliable than any of its blocks.
    ru: Взята безотказность самого слабого блока, но последовательная цепь хуже любого своего блока.
    uk: Узято безвідмовність найслабшого блока, але послідовний ланцюг гірший за будь-який свій блок.
  no_count:
    en: The rate of an element was not multiplied by the number of such elements.
    ru: Интенсивность отказов элемента не умножена на число таких элементов.
    uk: Інтенсивність відмов елемента не помножено на кількість таких елементів.
  no_factors:
    en: The base failure rates were used without the correction factors.
    ru: Взяты базовые интенсивности отказов без поправочных коэффициентов.
    uk: Узято базові інтенсивності відмов без поправкових коефіцієнтів.
  factors_added:
    en: The correction factors were added; they must be multiplied.
    ru: Поправочные коэффициенты сложены, а их нужно перемножить.
    uk: Поправкові коефіцієнти додано, а їх треба перемножити.
  pooled:
    en: All the failures were divided by all the operating time. That gives an average element’s rate; a series system has the sum of the rates.
    ru: Общее число отказов разделено на общую наработку. Так получается средняя интенсивность элемента, а для системы интенсивности нужно сложить.
    uk: Загальну кількість відмов поділено на загальний наробіток. Так виходить середня інтенсивність елемента, а для системи інтенсивності треба додати.
  independent_paths:
    en: The paths were treated as independent parallel branches, although they share elements.
    ru: Пути приняты за независимые параллельные ветви, хотя у них есть общие элементы.
    uk: Шляхи взято за незалежні паралельні гілки, хоча вони мають спільні елементи.
  both_ways:
    en: The connections were taken to work both ways, but they can be followed only in the direction of the arrows.
    ru: Связи приняты двусторонними, а проходить по ним можно только в направлении стрелок.
    uk: Зв’язки взято за двобічні, а проходити ними можна лише в напрямку стрілок.
  exactly:
    en: Only the outcome with exactly the required number of blocks was counted.
    ru: Учтён только исход, в котором блоков ровно столько, сколько требуется.
    uk: Враховано лише випадок, коли блоків рівно стільки, скільки потрібно.
  hot:
    en: The formula for active redundancy was used, but these spares are on standby.
    ru: Применена формула нагруженного резерва, а здесь резерв ждёт своей очереди.
    uk: Застосовано формулу навантаженого резерву, а тут резерв чекає своєї черги.
  no_switch:
    en: The switch was taken to be perfect.
    ru: Переключатель принят безотказным.
    uk: Перемикач помилково взято за безвідмовний.
  unweighted:
    en: The conditional probabilities were averaged without the probabilities of the hypotheses.
    ru: Условные вероятности усреднены без учёта вероятностей гипотез.
    uk: Умовні ймовірності усереднено без урахування ймовірностей гіпотез.
  one_hypothesis:
    en: Only the first hypothesis was considered.
    ru: Рассмотрена только первая гипотеза.
    uk: Розглянуто лише першу гіпотезу.
  swapped:
    en: The probabilities of the two hypotheses were exchanged.
    ru: Вероятности двух гипотез переставлены местами.
    uk: Імовірності двох гіпотез поміняно місцями.
  linear:
    en: The rate was taken as $\unreliability/t$, which holds only for very small $\unreliability$.
    ru: Интенсивность найдена как $\unreliability/t$, а это верно лишь при очень малых $\unreliability$.
    uk: Інтенсивність знайдено як $\unreliability/t$, а це справджується лише за дуже малих $\unreliability$.
  mean_of_means:
    en: The elements’ MTTFs were averaged; it is their failure rates that add up.
    ru: Усреднены средние наработки элементов, а складывать нужно интенсивности отказов.
    uk: Усереднено середні наробітки елементів, а додавати треба інтенсивності відмов.
errors:
  bare_list:
    en: "a list does not say how its members are connected; write {series: […]} or {parallel: […]}."
    ru: "по списку не видно, как соединены элементы; напишите {series: […]} или {parallel: […]}."
    uk: "зі списку не видно, як з’єднано елементи; напишіть {series: […]} або {parallel: […]}."
  link:
    en: a link is two junctions and an element; write it like [in, u, pump].
    ru: связь — это два узла и элемент; запишите её так — [in, u, pump].
    uk: зв’язок — це два вузли й елемент; запишіть його так — [in, u, pump].
  arrow:
    en: an arrow is two names, where it starts and where it ends; write it like [in, pump] or [pump, valve].
    ru: стрелка — это два имени, её начало и конец; запишите её так — [in, pump] или [pump, valve].
    uk: стрілка — це два імені, її початок і кінець; запишіть її так — [in, pump] або [pump, valve].
  arrow_backwards:
    en: arrows only leave in and only enter out; remove this one, or turn it round, as [{{ head }}, {{ tail }}].
    ru: из in стрелки только выходят, а в out только входят; уберите эту стрелку или разверните её — [{{ head }}, {{ tail }}].
    uk: з in стрілки лише виходять, а в out лише входять; приберіть цю стрілку або розверніть її — [{{ head }}, {{ tail }}].
  arrow_loop:
    en: this arrow leads from “{{ name }}” back to itself; correct one of its ends, or remove it.
    ru: эта стрелка и начинается, и кончается в «{{ name }}»; исправьте один из её концов или уберите её.
    uk: ця стрілка і починається, і закінчується в «{{ name }}»; виправте один із її кінців або приберіть її.
  arrow_past:
    en: an arrow straight from in to out bypasses every element, so nothing could fail; remove it, or lead it through an element.
    ru: стрелка прямо из in в out обходит все элементы, и отказ невозможен; уберите её или проведите через элемент.
    uk: стрілка просто з in до out оминає всі елементи, і відмова неможлива; приберіть її або проведіть через елемент.
  no_way_by_arrows:
    en: "there is no way from in to out, for {% if reached %}the arrows reach only {{ reached }}{% else %}no arrow starts at in{% endif %}; check their ends and directions."
    ru: "пути от in к out нет: {% if reached %}по стрелкам можно дойти только до {{ reached }}{% else %}из in не выходит ни одна стрелка{% endif %}; проверьте концы и направления стрелок."
    uk: "шляху від in до out немає: {% if reached %}за стрілками можна дійти лише до {{ reached }}{% else %}з in не виходить жодна стрілка{% endif %}; перевірте кінці й напрямки стрілок."
  stray_factors:
    en: factors multiply an element’s constant failure rate, so they cannot stand beside {{ sort }}; put them beside rate or failures.
    ru: коэффициенты factors умножают постоянную интенсивность отказов элемента и к {{ sort }} не относятся; запишите их рядом с rate или failures.
    uk: коефіцієнти factors множать сталу інтенсивність відмов елемента й не стосуються {{ sort }}; запишіть їх поряд із rate або failures.
  many_factors:
    en: an element may have up to {{ most }} factors; multiply some of them together.
    ru: у элемента может быть до {{ most }} коэффициентов; перемножьте часть из них заранее.
    uk: елемент може мати до {{ most }} коефіцієнтів; перемножте частину з них заздалегідь.
  extreme_factors:
    en: with these factors the rate is too large or too small to work with; check their powers of ten.
    ru: с такими коэффициентами интенсивность слишком велика или слишком мала для расчёта; проверьте их порядок.
    uk: з такими коефіцієнтами інтенсивність завелика або замала для розрахунку; перевірте їхній порядок.
  wanted_idle_rate: {en: a rate of 0 or more, ru: неотрицательную интенсивность, uk: невід’ємну інтенсивність}
  one_sort:
    en: "{% if found %}this block is {{ found }} at once{% else %}it is not said what this block is{% endif %}; give exactly one of {{ known }}."
    ru: "{% if found %}для блока задано сразу {{ found }}{% else %}не указано, что это за блок{% endif %}; оставьте ровно один из ключей {{ known }}."
    uk: "{% if found %}для блока задано одразу {{ found }}{% else %}не вказано, що це за блок{% endif %}; залиште рівно один із ключів {{ known }}."
  missing_key:
    en: "{{ sort }} needs “{{ key }}”; add it."
    ru: для {{ sort }} нужен ключ «{{ key }}»; добавьте его.
    uk: для {{ sort }} потрібен ключ «{{ key }}»; додайте його.
  stray_key:
    en: “{{ key }}” means nothing beside {{ sort }}; remove it, or move it to the group that it belongs to.
    ru: ключ «{{ key }}» не относится к {{ sort }}; уберите его или перенесите в нужную группу.
    uk: ключ «{{ key }}» не стосується {{ sort }}; приберіть його або перенесіть у потрібну групу.
  need:
    en: "{{ need }} members must work, but the group has only {{ size }}; lower need or add members."
    ru: требуется работающих блоков — {{ need }}, а в группе их всего {{ size }}; уменьшите need или добавьте блоки.
    uk: потрібно працездатних блоків — {{ need }}, а в групі їх лише {{ size }}; зменште need або додайте блоки.
  name:
    en: “{{ name }}” cannot label a block; use up to 24 letters, digits, spaces and hyphens.
    ru: «{{ name }}» не годится для подписи блока; допустимо до 24 букв, цифр, пробелов и дефисов.
    uk: «{{ name }}» не годиться для підпису блока; дозволено до 24 літер, цифр, пробілів і дефісів.
  count_outside:
    en: "count makes copies within a list; put this block in one, like {series: [{rate: 1e-4, count: 3}]}."
    ru: "count создаёт копии внутри списка; поместите блок в список, например {series: [{rate: 1e-4, count: 3}]}."
    uk: "count створює копії всередині списку; помістіть блок у список, наприклад {series: [{rate: 1e-4, count: 3}]}."
  copied_name:
    en: a named element is one physical thing and cannot be copied; write its values here in place of the name.
    ru: элемент с именем существует в одном экземпляре, и копировать его нельзя; запишите здесь его параметры вместо имени.
    uk: елемент з іменем існує в одному примірнику, і копіювати його не можна; запишіть тут його параметри замість імені.
  too_large:
    en: a structure may be {{ depth }} levels deep and have {{ places }} blocks written out; flatten it, or use count for identical blocks.
    ru: в структуре допустимо до {{ depth }} уровней и до {{ places }} выписанных блоков; упростите её или задайте одинаковые блоки через count.
    uk: у структурі дозволено до {{ depth }} рівнів і до {{ places }} виписаних блоків; спростіть її або задайте однакові блоки через count.
  too_intricate:
    en: the structure is too intricate to solve exactly; keep to 200 unlike voters, 40 unlike or warm spares, 20 ageing ones, and a sparser network.
    ru: структура слишком сложна для точного расчёта; допустимо до 200 разных блоков в «k из n», до 40 разных или облегчённых резервных, до 20 стареющих, а сеть должна быть реже.
    uk: структура заскладна для точного розрахунку; дозволено до 200 різних блоків у «k із n», до 40 різних чи полегшених резервних, до 20 таких, що старіють, а мережа має бути рідшою.
  unknown_element:
    en: there is no element “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}add it under elements.{% endif %}
    ru: элемента «{{ name }}» нет; {% if guess %}возможно, имелся в виду «{{ guess }}».{% else %}опишите его в elements.{% endif %}
    uk: елемента «{{ name }}» немає; {% if guess %}можливо, мався на увазі «{{ guess }}».{% else %}опишіть його в elements.{% endif %}
  circular:
    en: “{{ name }}” is described through itself; give it a reliability, a rate or other parts.
    ru: элемент «{{ name }}» описан через самого себя; задайте ему вероятность, интенсивность или другие части.
    uk: елемент «{{ name }}» описано через нього самого; задайте йому ймовірність, інтенсивність або інші частини.
  no_way:
    en: there is no way from in to out, for the links reach only {{ reached }}; check the junctions' names.
    ru: пути от in к out нет, связи доходят только до узлов {{ reached }}; проверьте имена узлов.
    uk: шляху від in до out немає, зв’язки доходять лише до вузлів {{ reached }}; перевірте імена вузлів.
  no_time:
    en: a rate or a mean life gives a reliability only over some time; add at.
    ru: интенсивность или средняя наработка дают вероятность только за определённое время; добавьте at.
    uk: інтенсивність чи середній наробіток дають імовірність лише за певний час; додайте at.
  shared_spare:
    en: “{{ name }}” both waits in a group of spares and stands elsewhere; if every member needs it, put it in series with the group instead.
    ru: элемент «{{ name }}» и ждёт в резервной группе, и стоит в другом месте; если он нужен всем её блокам, включите его последовательно с группой.
    uk: елемент «{{ name }}» і чекає в резервній групі, і стоїть в іншому місці; якщо він потрібен усім її блокам, увімкніть його послідовно з групою.
  dead_spare:
    en: element {{ name }} in a group of spares has reliability 0 and so no life; remove it.
    ru: у элемента {{ name }} в резервной группе нулевая безотказность, и наработки у него нет; уберите его.
    uk: в елемента {{ name }} у резервній групі нульова безвідмовність, і наробітку в нього немає; приберіть його.
  pivots:
    en: that makes too many hypotheses; name at most {{ most }} elements.
    ru: гипотез получится слишком много; укажите не более {{ most }} элементов.
    uk: гіпотез вийде забагато; вкажіть не більше ніж {{ most }} елементи.
  unknown_pivot:
    en: the structure has no element “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}name one that it uses.{% endif %}
    ru: в структуре нет элемента «{{ name }}»; {% if guess %}возможно, имелся в виду «{{ guess }}».{% else %}укажите один из её элементов.{% endif %}
    uk: у структурі немає елемента «{{ name }}»; {% if guess %}можливо, мався на увазі «{{ guess }}».{% else %}вкажіть один із її елементів.{% endif %}
  bad_pivot:
    en: “{{ name }}” waits in a group of spares or overlaps other blocks, so its state settles nothing; choose another.
    ru: блок «{{ name }}» ждёт в резервной группе или пересекается с другими, и по нему нельзя строить гипотезы; выберите другой.
    uk: блок «{{ name }}» чекає в резервній групі або перетинається з іншими, і за ним не можна будувати гіпотези; виберіть інший.
want:
  parts:
    en: a list of elements or groups
    ru: список элементов или групп
    uk: список елементів або груп
  paths:
    en: a list of paths, each a list of elements
    ru: список путей, где каждый путь — список элементов
    uk: список шляхів, де кожен шлях — список елементів
  part:
    en: an element or a group
    ru: элемент или группу
    uk: елемент або групу
  arrow:
    en: '[from, to]'
    ru: '[откуда, куда]'
    uk: '[звідки, куди]'
  link:
    en: '[junction, junction, element]'
    ru: '[узел, узел, элемент]'
    uk: '[вузол, вузол, елемент]'
keys_title:
  en: Keys of an element or a group
  ru: Ключи элемента или группы
  uk: Ключі елемента або групи
keys_rule:
  en: An element or a group is a reliability, a name from elements, or a map with one of the keys {{ sorts }} and those that go with it.
  ru: Элемент или группа — это вероятность, имя из elements или запись с одним из ключей {{ sorts }} и теми, что к нему относятся.
  uk: Елемент або група — це ймовірність, ім’я з elements або запис з одним із ключів {{ sorts }} і тими, що його стосуються.
keys:
  reliability:
    en: an element’s reliability over the operating time given in “at”
    ru: вероятность безотказной работы элемента за наработку, заданную в at
    uk: імовірність безвідмовної роботи елемента за наробіток, заданий в at
  unreliability:
    en: an element’s probability of failure over the operating time given in “at”
    ru: вероятность отказа элемента за наработку, заданную в at
    uk: імовірність відмови елемента за наробіток, заданий в at
  failures:
    en: number of failures from which an element’s constant rate is estimated
    ru: число отказов, по которому оценивают постоянную интенсивность отказов элемента
    uk: кількість відмов, за якою оцінюють сталу інтенсивність відмов елемента
  time:
    en: total operating time in which those failures occurred; required with failures
    ru: суммарная наработка, за которую произошли эти отказы; обязательно при failures
    uk: сумарний наробіток, за який сталися ці відмови; обов’язково, якщо задано failures
  factors:
    en: correction factors (load, temperature, environment) that multiply an element’s rate
    ru: поправочные коэффициенты (нагрузка, температура, условия эксплуатации), на которые умножается интенсивность отказов элемента
    uk: поправкові коефіцієнти (навантаження, температура, умови експлуатації), на які множать інтенсивність відмов елемента
  arrows:
    en: one-way connections from in to out between elements named in elements
    ru: односторонние связи от входа in до выхода out между элементами, названными в elements
    uk: однобічні зв’язки від входу in до виходу out між елементами, названими в elements
  rate:
    en: an element’s constant failure rate
    ru: постоянная интенсивность отказов элемента
    uk: стала інтенсивність відмов елемента
  mean:
    en: an element’s MTTF, with an exponential distribution
    ru: средняя наработка элемента при экспоненциальном законе
    uk: середній наробіток елемента за експоненційного розподілу
  law:
    en: an element’s life distribution
    ru: закон наработки элемента до отказа
    uk: розподіл наробітку елемента до відмови
  count:
    en: number of independent copies in its list
    ru: число независимых копий в списке
    uk: кількість незалежних копій у списку
  series:
    en: members, each of which must work
    ru: звенья, каждое из которых должно работать
    uk: ланки, кожна з яких має працювати
  parallel:
    en: members, of which one is enough
    ru: звенья, из которых достаточно одного
    uk: ланки, з яких достатньо однієї
  vote:
    en: members, of which a set number must work
    ru: звенья, из которых должно работать заданное число
    uk: ланки, з яких має працювати задана кількість
  need:
    en: how many must work; required with vote
    ru: сколько звеньев должно работать; обязательно при vote
    uk: скільки ланок має працювати; обов’язково, якщо задано vote
  standby:
    en: members that take over in turn
    ru: звенья, которые включаются по очереди
    uk: ланки, що вмикаються по черзі
  switch:
    en: probability that a changeover in standby succeeds
    ru: вероятность успешного переключения в standby
    uk: імовірність успішного перемикання в standby
  idle_rate:
    en: failure rate of a spare that waits in standby
    ru: интенсивность отказов резерва, ожидающего в standby
    uk: інтенсивність відмов резерву, що очікує в standby
  sliding:
    en: the element of a group with shared cold spares
    ru: элемент группы со скользящим резервом
    uk: елемент групи з ковзним резервом
  working:
    en: number of working elements; required with sliding
    ru: число основных элементов; обязательно при sliding
    uk: кількість основних елементів; обов’язково, якщо задано sliding
  spares:
    en: number of spares; required with sliding
    ru: число резервных элементов; обязательно при sliding
    uk: кількість резервних елементів; обов’язково, якщо задано sliding
  paths:
    en: paths, of which one must work from end to end
    ru: пути, из которых хотя бы один должен работать целиком
    uk: шляхи, з яких хоча б один має працювати повністю
  links:
    en: two-way links of a network from in to out
    ru: двусторонние связи сети от входа in до выхода out
    uk: двобічні зв’язки мережі від входу in до виходу out
