title: {en: Fault tree, ru: Дерево отказов, uk: Дерево відмов}
about:
  en: The minimal cut sets of a fault tree, the exact probability of its top event and the importance of its basic events, with repeated events and common causes.
  ru: Минимальные сечения дерева отказов, точная вероятность вершинного события и значимость базисных событий с учётом повторов и общих причин.
  uk: Мінімальні перерізи дерева відмов, точна ймовірність вершинної події та значущість базових подій з урахуванням повторів і спільних причин.
statement:
  en: The fault tree shows how basic events lead to the failure of a system, its top event.
  ru: Дерево отказов показывает, как базисные события приводят к вершинному событию — отказу системы.
  uk: Дерево відмов показує, як базові події призводять до вершинної події — відмови системи.
one: {en: "{{ item }}", ru: "{{ item }}", uk: "{{ item }}"}
inputs:
  top:
    en: the top gate, with all the gates and events under it
    ru: вершинный логический элемент со всеми элементами и событиями под ним
    uk: вершинний логічний елемент з усіма елементами та подіями під ним
  events: {en: the basic events by name, ru: базисные события по именам, uk: базові події за іменами}
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
  common_cause:
    en: common causes, each of a group of equally likely events
    ru: общие причины, каждая для группы равновероятных событий
    uk: спільні причини, кожна для групи рівноймовірних подій
keys:
  probability: {en: the event’s probability, ru: вероятность события, uk: імовірність події}
  unreliability: {en: the same as “probability”, ru: "то же, что probability", uk: "те саме, що probability"}
  reliability: {en: the probability that it does not occur, ru: "вероятность того, что событие не произойдёт", uk: "імовірність того, що подія не станеться"}
  rate: {en: a constant failure rate, ru: постоянная интенсивность отказов, uk: стала інтенсивність відмов}
  mean:
    en: the MTTF, with an exponential distribution
    ru: средняя наработка до отказа при экспоненциальном законе
    uk: середній наробіток до відмови за експоненційного розподілу
  failures: {en: "the number of failures observed, with “time”", ru: "число наблюдавшихся отказов, вместе с time", uk: "кількість зареєстрованих відмов, разом із time"}
  time: {en: the total operating time in which they occurred, ru: "суммарная наработка, за которую они произошли", uk: "сумарний наробіток, за який вони сталися"}
  factors: {en: factors that multiply the failure rate, ru: поправочные коэффициенты к интенсивности отказов, uk: поправкові коефіцієнти до інтенсивності відмов}
  law: {en: the distribution of the time to the event, ru: закон распределения наработки до события, uk: розподіл наробітку до події}
  events: {en: the events that the cause brings about together, ru: "события, которые эта причина вызывает одновременно", uk: "події, які ця причина спричиняє одночасно"}
  beta: {en: the share of an event’s probability that is due to the cause, ru: доля общей причины в вероятности события, uk: частка спільної причини в імовірності події}
want:
  event: {en: "a probability, or a map of the keys below", ru: вероятность или ключи из списка ниже, uk: імовірність або ключі зі списку нижче}
answers:
  probability: {en: probability of the top event, ru: вероятность вершинного события, uk: імовірність вершинної події}
  cut_sets: {en: minimal cut sets, ru: минимальные сечения, uk: мінімальні перерізи}
  rare_event: {en: rare-event approximation, ru: оценка в приближении редких событий, uk: оцінка в наближенні рідкісних подій}
  birnbaum: {en: Birnbaum importance, ru: значимость по Бирнбауму, uk: значущість за Бірнбаумом}
  criticality: {en: criticality importance, ru: критическая значимость, uk: критична значущість}
  fussell_vesely: {en: Fussell–Vesely importance, ru: значимость по Фасселу — Весели, uk: значущість за Фасселом — Веселі}
  gate_by_gate:
    en: result of gate-by-gate arithmetic with all inputs taken as independent
    ru: результат поэлементного расчёта без учёта зависимости входов
    uk: результат поелементного розрахунку без урахування залежності входів
captions:
  tree: {en: Fault tree, ru: Дерево отказов, uk: Дерево відмов}
  with_causes:
    en: "{% if branch %}Branch {{ branch }}{% else %}The tree{% endif %} with the common causes"
    ru: "{% if branch %}Ветвь {{ branch }}{% else %}Дерево{% endif %} с общими причинами"
    uk: "{% if branch %}Гілка {{ branch }}{% else %}Дерево{% endif %} зі спільними причинами"
  events: {en: Basic events, ru: Базисные события, uk: Базові події}
  chances: {en: Probabilities of the basic events, ru: Вероятности базисных событий, uk: Імовірності базових подій}
  gates: {en: Probabilities of the intermediate events, ru: Вероятности промежуточных событий, uk: Імовірності проміжних подій}
  naive: {en: Gate-by-gate arithmetic, ru: Поэлементный расчёт, uk: Поелементний розрахунок}
  cuts: {en: Minimal cut sets, ru: Минимальные сечения, uk: Мінімальні перерізи}
  orders: {en: Minimal cut sets by order, ru: Минимальные сечения по порядкам, uk: Мінімальні перерізи за порядками}
  likeliest: {en: The most probable minimal cut sets, ru: Наиболее вероятные минимальные сечения, uk: Найімовірніші мінімальні перерізи}
  importance: {en: Importance of the basic events, ru: Значимость базисных событий, uk: Значущість базових подій}
columns:
  event: {en: Event, ru: Событие, uk: Подія}
  gate: {en: Event, ru: Событие, uk: Подія}
  label: {en: Description, ru: Описание, uk: Опис}
  probability: {en: Probability $q$, ru: Вероятность $q$, uk: Імовірність $q$}
  reliability: {en: Reliability $p$, ru: Вероятность безотказной работы $p$, uk: Імовірність безвідмовної роботи $p$}
  rate: {en: 'Failure rate $\lambda$', ru: 'Интенсивность отказов $\lambda$', uk: 'Інтенсивність відмов $\lambda$'}
  base_rate: {en: 'Base rate $\lambda_{\text{b}}$', ru: 'Базовая интенсивность $\lambda_{\text{б}}$', uk: 'Базова інтенсивність $\lambda_{\text{б}}$'}
  mean: {en: MTTF $T$, ru: Средняя наработка $T$, uk: Середній наробіток $T$}
  failures: {en: Failures $r$, ru: Число отказов $r$, uk: Кількість відмов $r$}
  time: {en: Time observed $t$, ru: Суммарная наработка $t$, uk: Сумарний наробіток $t$}
  factors: {en: Factors $k$, ru: Коэффициенты $k$, uk: Коефіцієнти $k$}
  cut: {en: Cut set, ru: Сечение, uk: Переріз}
  members: {en: Events, ru: События, uk: Події}
  order: {en: Order $m$, ru: Порядок $m$, uk: Порядок $m$}
  count: {en: Number of cut sets, ru: Число сечений, uk: Кількість перерізів}
  sum: {en: Sum of probabilities $S_m$, ru: Сумма вероятностей $S_m$, uk: Сума ймовірностей $S_m$}
independent:
  en: "{% if causes %}Apart from the common causes, the{% else %}The{% endif %} basic events are independent."
  ru: "Базисные события независимы{% if causes %}, если не считать общих причин{% endif %}."
  uk: "Базові події незалежні{% if causes %}, якщо не зважати на спільні причини{% endif %}."
unused:
  en: "{% if many %}Events {{ events }} are inputs to no gate, so they have{% else %}Event {{ events }} is an input to no gate, so it has{% endif %} no effect on the top event."
  ru: "{% if many %}События {{ events }} не входят в дерево и на вершинное событие не влияют{% else %}Событие {{ events }} не входит в дерево и на вершинное событие не влияет{% endif %}."
  uk: "{% if many %}Події {{ events }} не входять до дерева й на вершинну подію не впливають{% else %}Подія {{ events }} не входить до дерева й на вершинну подію не впливає{% endif %}."
events:
  law: {en: "time to event {{ name }}: {{ law }}", ru: "наработка до события {{ name }}: {{ law }}", uk: "наробіток до події {{ name }}: {{ law }}"}
  from_mean:
    en: "A constant failure rate is the reciprocal of the MTTF:"
    ru: "Постоянная интенсивность отказов обратна средней наработке:"
    uk: "Стала інтенсивність відмов обернена до середнього наробітку:"
  from_failures:
    en: "A constant failure rate is estimated by the number of failures per unit of operating time:"
    ru: "Постоянную интенсивность отказов оцениваем числом отказов на единицу наработки:"
    uk: "Сталу інтенсивність відмов оцінюємо кількістю відмов на одиницю наробітку:"
  from_factors:
    en: "The failure rate in service is the base rate times its factors:"
    ru: "Интенсивность отказов в условиях эксплуатации равна базовой, умноженной на поправочные коэффициенты:"
    uk: "Інтенсивність відмов в умовах експлуатації дорівнює базовій, помноженій на поправкові коефіцієнти:"
  from_reliability:
    en: "A basic event is a failure, so its probability is the complement of the reliability:"
    ru: "Базисное событие — это отказ, поэтому от вероятности безотказной работы переходим к вероятности отказа:"
    uk: "Базова подія — це відмова, тому від імовірності безвідмовної роботи переходимо до ймовірності відмови:"
  from_rate:
    en: "With a constant failure rate and no repair, the probability that an event occurs within the required time is"
    ru: "При постоянной интенсивности отказов и без восстановления вероятность события за заданную наработку равна"
    uk: "За сталої інтенсивності відмов і без відновлення ймовірність події за заданий наробіток дорівнює"
  from_law:
    en: "The probability that an event occurs within the required time follows from its distribution:"
    ru: "Вероятность события за заданную наработку находим по его закону распределения:"
    uk: "Імовірність події за заданий наробіток знаходимо за її розподілом:"
  table:
    en: The others are found in the same way (Table {{ table }}).
    ru: Остальные значения находим так же (табл. {{ table }}).
    uk: Решту значень знаходимо так само (табл. {{ table }}).
causes:
  beta:
    en: "share of common cause {{ name }}{% if label %} ({{ label }}){% endif %} in events {{ events }}"
    ru: "доля общей причины {{ name }}{% if label %} ({{ label }}){% endif %} в событиях {{ events }}"
    uk: "частка спільної причини {{ name }}{% if label %} ({{ label }}){% endif %} у подіях {{ events }}"
  tree:
    en: Each event of a group occurs either by itself or through the common cause, which brings about the whole group at once. So the cause enters the tree as one more basic event, joined by OR to each member (Figure {{ figure }}). From here on, a member’s name means only its independent failure.
    ru: Каждое событие группы происходит либо само по себе, либо по общей причине, которая вызывает сразу всю группу. Поэтому вводим причину в дерево как ещё одно базисное событие и объединяем её по ИЛИ с каждым событием группы (рис. {{ figure }}). Дальше имя события группы означает только независимый отказ.
    uk: Кожна подія групи стається або сама собою, або зі спільної причини, що зумовлює одразу всю групу. Тому вводимо причину в дерево як іще одну базову подію та об’єднуємо її за АБО з кожною подією групи (рис. {{ figure }}). Далі ім’я події групи означає лише незалежну відмову.
  shared:
    en: 'In the beta-factor model, a common cause takes the share $\beta$ of the probability of one member:'
    ru: 'В модели бета-фактора на общую причину приходится доля $\beta$ вероятности одного события группы:'
    uk: 'У моделі бета-фактора на спільну причину припадає частка $\beta$ імовірності однієї події групи:'
  own:
    en: "The rest is left to the independent failure, and is the same for every member of the group:"
    ru: "Остальное приходится на независимый отказ, одинаково для всех событий группы:"
    uk: "Решта припадає на незалежну відмову, однаково для всіх подій групи:"
cuts:
  start:
    en: "Find the minimal cut sets from the top down, writing OR as a sum of events and AND as a product. The top gate gives"
    ru: "Минимальные сечения ищем сверху вниз, записывая ИЛИ как сумму событий, а И — как произведение. Вершинный элемент даёт"
    uk: "Мінімальні перерізи шукаємо згори вниз, записуючи АБО як суму подій, а І — як добуток. Вершинний елемент дає"
  substitute:
    en: "Substituting {{ equations }} gives"
    ru: "Подставляем {{ equations }}:"
    uk: "Підставляємо {{ equations }}:"
  simplify:
    en: "{% if repeats %}A repeated factor counts once{% if absorbed %}, and a{% endif %}{% else %}A{% endif %}{% if absorbed %} term that contains another is absorbed by it{% endif %}, as in {{ rules }}. This leaves"
    ru: "{% if repeats %}Повторный множитель учитываем один раз{% if absorbed %}, а слагаемое{% endif %}{% else %}Слагаемое{% endif %}{% if absorbed %}, которое содержит в себе другое, поглощается им{% endif %}: например, {{ rules }}. Остаётся"
    uk: "{% if repeats %}Повторний множник ураховуємо один раз{% if absorbed %}, а доданок{% endif %}{% else %}Доданок{% endif %}{% if absorbed %}, що містить у собі інший, поглинається ним{% endif %}: наприклад, {{ rules }}. Залишається"
  read_off:
    en: "Only basic events are left, and no term contains another, so each term is a minimal cut set: {{ count }} in all.{% if singles %} {% if many %}Each of the events{% else %}Event{% endif %} {{ singles }} is enough by itself to cause the top event.{% endif %}"
    ru: "Остались только базисные события, и ни одно слагаемое не содержит другого. Значит, каждое слагаемое — минимальное сечение; всего их {{ count }}.{% if singles %} {% if many %}Каждое из событий{% else %}Событие{% endif %} {{ singles }} уже само вызывает вершинное.{% endif %}"
    uk: "Залишилися тільки базові події, і жоден доданок не містить іншого. Отже, кожен доданок — мінімальний переріз; усього їх {{ count }}.{% if singles %} {% if many %}Кожна з подій{% else %}Подія{% endif %} {{ singles }} уже сама спричиняє вершинну.{% endif %}"
  counted:
    en: "The expansion of this tree is too long to write out, so its minimal cut sets are found by computer, from a binary decision diagram: {{ count }} in all.{% if singles %} {% if many %}Each of the events{% else %}Event{% endif %} {{ singles }} is enough by itself to cause the top event.{% endif %}"
    ru: "Раскрывать это дерево вручную слишком долго, поэтому минимальные сечения находим на компьютере, по двоичной диаграмме решений; всего их {{ count }}.{% if singles %} {% if many %}Каждое из событий{% else %}Событие{% endif %} {{ singles }} уже само вызывает вершинное.{% endif %}"
    uk: "Розкривати це дерево вручну задовго, тому мінімальні перерізи знаходимо на комп’ютері, за двійковою діаграмою рішень; усього їх {{ count }}.{% if singles %} {% if many %}Кожна з подій{% else %}Подія{% endif %} {{ singles }} уже сама спричиняє вершинну.{% endif %}"
  lone:
    en: The tree has no gates, so its one event is the only cut set.
    ru: В дереве нет логических элементов, и единственное сечение — само событие.
    uk: У дереві немає логічних елементів, і єдиний переріз — сама подія.
  too_many:
    en: "there are {{ count }} minimal cut sets, and at most {{ most }} are listed"
    ru: "число минимальных сечений — {{ count }}, а перечисляется не более {{ most }}"
    uk: "кількість мінімальних перерізів — {{ count }}, а перелічується щонайбільше {{ most }}"
gates:
  none:
    en: "The top event is the basic event itself:"
    ru: "Вершинное событие совпадает с базисным:"
    uk: "Вершинна подія збігається з базовою:"
  by_single:
    en: "Gate {{ gate }} has only one input, and occurs with it:"
    ru: "У элемента {{ gate }} всего один вход, поэтому вероятность та же:"
    uk: "Елемент {{ gate }} має лише один вхід, тому ймовірність та сама:"
  by_and:
    en: "{% if again %}Event {{ gate }} also needs all of its inputs:{% else %}Event {{ gate }} needs all of its inputs. They are independent, so their probabilities are multiplied:{% endif %}"
    ru: "{% if again %}Для события {{ gate }} тоже нужны все входные события:{% else %}Для события {{ gate }} нужны все входные события. Они независимы, поэтому их вероятности перемножаем:{% endif %}"
    uk: "{% if again %}Для події {{ gate }} теж потрібні всі вхідні події:{% else %}Для події {{ gate }} потрібні всі вхідні події. Вони незалежні, тому їхні ймовірності перемножуємо:{% endif %}"
  by_or:
    en: "{% if again %}Any one input is also enough for event {{ gate }}:{% else %}Event {{ gate }} occurs unless none of its inputs does. They are independent, so{% endif %}"
    ru: "{% if again %}Для события {{ gate }} тоже достаточно любого из входных:{% else %}Событие {{ gate }} не наступает, только если нет ни одного из входных событий. Они независимы, поэтому{% endif %}"
    uk: "{% if again %}Для події {{ gate }} теж досить будь-якої з вхідних:{% else %}Подія {{ gate }} не настає, лише якщо немає жодної з вхідних подій. Вони незалежні, тому{% endif %}"
  by_rare:
    en: "Any one input is enough for event {{ gate }}.{% if again %} Their probabilities are added again:{% else %} They are so rare that the chance of two together affects no printed digit, and their probabilities are simply added:{% endif %}"
    ru: "Для события {{ gate }} достаточно любого из входных.{% if again %} Их вероятности снова складываем:{% else %} Они так редки, что совпадение двух не влияет на выписанные цифры, и вероятности просто складываем:{% endif %}"
    uk: "Для події {{ gate }} досить будь-якої з вхідних.{% if again %} Їхні ймовірності знову додаємо:{% else %} Вони такі рідкісні, що збіг двох не впливає на виписані цифри, тож імовірності просто додаємо:{% endif %}"
  by_vote:
    en: "Event {{ gate }} needs at least {{ failed }} of its {{ size }} independent inputs.{% if again %} As before,{% else %} Take the inputs in order until enough have occurred. The ways in which this can happen are mutually exclusive, so their probabilities are added:{% endif %}"
    ru: "Для события {{ gate }} нужно не менее {{ failed }} из {{ size }} независимых входных событий.{% if again %} Как и раньше,{% else %} Перебираем входы по порядку, пока не наберётся нужное число. Варианты несовместны, поэтому их вероятности складываем:{% endif %}"
    uk: "Для події {{ gate }} потрібно щонайменше {{ failed }} з {{ size }} незалежних вхідних подій.{% if again %} Як і раніше,{% else %} Перебираємо входи по черзі, доки не набереться потрібна кількість. Варіанти несумісні, тому їхні ймовірності додаємо:{% endif %}"
  by_binomial:
    en: "Event {{ gate }} needs at least {{ failed }} of its {{ size }} inputs. They are independent and equally likely, so the binomial formula applies:"
    ru: "Для события {{ gate }} нужно не менее {{ failed }} из {{ size }} входных событий. Они независимы и равновероятны, поэтому применяем формулу Бернулли:"
    uk: "Для події {{ gate }} потрібно щонайменше {{ failed }} з {{ size }} вхідних подій. Вони незалежні й рівноймовірні, тому застосовуємо формулу Бернуллі:"
  by_many:
    en: "Event {{ gate }} needs at least {{ failed }} of its {{ size }} independent inputs. The formula is too long to write out; taking the inputs one at a time gives"
    ru: "Для события {{ gate }} нужно не менее {{ failed }} из {{ size }} независимых входных событий. Формула слишком длинна; добавляя входы по одному, получаем"
    uk: "Для події {{ gate }} потрібно щонайменше {{ failed }} з {{ size }} незалежних вхідних подій. Формула задовга; додаючи входи по одному, отримуємо"
  table:
    en: The other gates are worked in the same way, from the bottom up (Table {{ table }}).
    ru: Остальные логические элементы рассчитываем так же, снизу вверх (табл. {{ table }}).
    uk: Решту логічних елементів розраховуємо так само, знизу вгору (табл. {{ table }}).
repeats:
  lead:
    en: "The inputs of gate {{ gate }} are not independent, because {% if count > 8 %}many events stand{% elif count > 1 %}{{ events }} stand{% else %}{{ events }} stands{% endif %} under it more than once."
    ru: "Входы элемента {{ gate }} зависимы, так как под ним {% if count > 8 %}повторяются многие события{% elif count > 1 %}повторяются события {{ events }}{% else %}повторяется событие {{ events }}{% endif %}."
    uk: "Входи елемента {{ gate }} залежні, бо під ним {% if count > 8 %}повторюється багато подій{% elif count > 1 %}повторюються події {{ events }}{% else %}повторюється подія {{ events }}{% endif %}."
  algebra:
    en: "{{ lead }} Boolean algebra gives a form in which no event repeats: {{ equation }}. The rules for independent events now apply:"
    ru: "{{ lead }} По правилам булевой алгебры получаем запись без повторов: {{ equation }}. К ней уже применимы формулы для независимых событий:"
    uk: "{{ lead }} За правилами булевої алгебри отримуємо запис без повторів: {{ equation }}. До нього вже можна застосувати формули для незалежних подій:"
  hypotheses:
    en: "{{ lead }} Take hypotheses about the repeated events until no repeat is left; a bar means that the event does not occur."
    ru: "{{ lead }} Вводим гипотезы о повторяющихся событиях, пока повторы не исчезнут; черта означает, что событие не произошло."
    uk: "{{ lead }} Вводимо гіпотези про повторювані події, доки повтори не зникнуть; риска означає, що подія не сталася."
  left:
    en: "Under {{ hypothesis }}, what is left is {{ equation }}:"
    ru: "При гипотезе {{ hypothesis }} остаётся {{ equation }}:"
    uk: "За гіпотези {{ hypothesis }} залишається {{ equation }}:"
  certain:
    en: "Under {{ hypothesis }}, event {{ gate }} is certain:"
    ru: "При гипотезе {{ hypothesis }} событие {{ gate }} достоверно:"
    uk: "За гіпотези {{ hypothesis }} подія {{ gate }} достовірна:"
  impossible:
    en: "Under {{ hypothesis }}, event {{ gate }} is impossible."
    ru: "При гипотезе {{ hypothesis }} событие {{ gate }} невозможно."
    uk: "За гіпотези {{ hypothesis }} подія {{ gate }} неможлива."
  total:
    en: "By the law of total probability,"
    ru: "По формуле полной вероятности"
    uk: "За формулою повної ймовірності"
  diagram:
    en: "{{ lead }} The hypotheses about them are too many to write out. A binary decision diagram, which applies the law of total probability to each event in turn, gives"
    ru: "{{ lead }} Гипотез слишком много, чтобы их выписывать. Двоичная диаграмма решений, в которой формула полной вероятности применяется к каждому событию по очереди, даёт"
    uk: "{{ lead }} Гіпотез забагато, щоб їх виписувати. Двійкова діаграма рішень, у якій формулу повної ймовірності застосовано до кожної події по черзі, дає"
naive:
  lead:
    en: "For comparison, work gate by gate{% if causes %} on the original tree, leaving out the common causes{% if repeats %} and taking{% endif %}{% else %}, taking{% endif %}{% if repeats %} each repeat of an event as a separate, independent event{% endif %}{% if table is defined %} (Table {{ table }}){% endif %}:"
    ru: "Для сравнения рассчитаем {% if causes %}исходное {% endif %}дерево поэлементно, {% if causes %}не учитывая общих причин{% if repeats %} и {% endif %}{% endif %}{% if repeats %}считая каждый повтор отдельным независимым событием{% endif %}{% if table is defined %} (табл. {{ table }}){% endif %}:"
    uk: "Для порівняння розрахуймо {% if causes %}початкове {% endif %}дерево поелементно, {% if causes %}не враховуючи спільних причин{% if repeats %} і {% endif %}{% endif %}{% if repeats %}вважаючи кожен повтор окремою незалежною подією{% endif %}{% if table is defined %} (табл. {{ table }}){% endif %}:"
against:
  same:
    en: With these figures, the result is practically the same as the exact probability.
    ru: При этих данных результат практически совпадает с точной вероятностью.
    uk: За цих даних результат практично збігається з точною ймовірністю.
  other:
    en: The exact probability is {{ exact }}.
    ru: Точная же вероятность равна {{ exact }}.
    uk: Точна ж імовірність дорівнює {{ exact }}.
  times:
    en: "This {% if low %}understates{% else %}overstates{% endif %} the exact probability, {{ exact }}, by a factor of about {{ times }}."
    ru: "Это примерно в {{ times | plural('раз', 'раза', 'раз', 'раза') }} {% if low %}меньше{% else %}больше{% endif %} точной вероятности {{ exact }}."
    uk: "Це приблизно в {{ times | plural('раз', 'рази', 'разів', 'раза') }} {% if low %}менше{% else %}більше{% endif %} за точну ймовірність {{ exact }}."
  percent:
    en: "This {% if low %}understates{% else %}overstates{% endif %} the exact probability, {{ exact }}, by about {{ share | percent }}."
    ru: "Это примерно на {{ share | percent }} {% if low %}меньше{% else %}больше{% endif %} точной вероятности {{ exact }}."
    uk: "Це приблизно на {{ share | percent }} {% if low %}менше{% else %}більше{% endif %} за точну ймовірність {{ exact }}."
rare:
  products:
    en: "The probability of a minimal cut set $K_j$ is the product of those of its events{% if table is defined %}; Table {{ table }} has them all{% endif %}:"
    ru: "Вероятность минимального сечения $K_j$ равна произведению вероятностей его событий{% if table is defined %}; все значения собраны в табл. {{ table }}{% endif %}:"
    uk: "Імовірність мінімального перерізу $K_j$ дорівнює добутку ймовірностей його подій{% if table is defined %}; усі значення зібрано в табл. {{ table }}{% endif %}:"
  orders:
    en: The probability of a minimal cut set is the product of those of its events. Table {{ table }} adds these up by order, the number of events in a cut set.
    ru: Вероятность минимального сечения равна произведению вероятностей его событий. В табл. {{ table }} они сложены по порядкам, то есть по числу событий в сечении.
    uk: Імовірність мінімального перерізу дорівнює добутку ймовірностей його подій. У табл. {{ table }} їх підсумовано за порядками, тобто за кількістю подій у перерізі.
  likeliest:
    en: Table {{ table }} lists the cut sets that contribute most.
    ru: Сечения с наибольшим вкладом перечислены в табл. {{ table }}.
    uk: Перерізи з найбільшим внеском наведено в табл. {{ table }}.
  sum:
    en: "The rare-event approximation adds these probabilities, as if two cut sets never occurred together. The sum is an upper bound on the probability of the top event:"
    ru: "В приближении редких событий эти вероятности складывают, как будто два сечения не возникают одновременно. Сумма даёт верхнюю границу вероятности вершинного события:"
    uk: "У наближенні рідкісних подій ці ймовірності додають, ніби два перерізи не виникають одночасно. Сума дає верхню межу ймовірності вершинної події:"
  above_one:
    en: "The sum exceeds 1: the events are not rare, and the approximation is of no use here."
    ru: "Сумма больше единицы: события не редки, и приближение здесь непригодно."
    uk: "Сума більша за одиницю: події не рідкісні, і наближення тут непридатне."
importance:
  birnbaum:
    en: 'The Birnbaum importance of event $i$ is how much more probable the top event is when $i$ has occurred ($q_i = 1$) than when it has not ($q_i = 0$):'
    ru: 'Значимость события $i$ по Бирнбауму показывает, насколько вероятность вершинного события больше, когда $i$ произошло ($q_i = 1$), чем когда не произошло ($q_i = 0$):'
    uk: 'Значущість події $i$ за Бірнбаумом показує, наскільки ймовірність вершинної події більша, коли $i$ сталася ($q_i = 1$), ніж коли не сталася ($q_i = 0$):'
  criticality:
    en: "The criticality importance also allows for how probable the event is. It is the share by which the probability of the top event falls if the event is ruled out:"
    ru: "Критическая значимость учитывает и вероятность самого события. Это доля, на которую уменьшится вероятность вершинного события, если данное событие исключить:"
    uk: "Критична значущість ураховує й імовірність самої події. Це частка, на яку зменшиться ймовірність вершинної події, якщо цю подію унеможливити:"
  fussell_vesely:
    en: 'The Fussell–Vesely importance is the share of the top event’s probability that comes from the minimal cut sets containing the event. It takes the exact probability $\unreliability^{\cup}_i$ of at least one of them, not their sum:'
    ru: 'Значимость по Фасселу — Весели — это доля вероятности вершинного события, которую дают минимальные сечения с данным событием. Берём не сумму, а точную вероятность $\unreliability^{\cup}_i$ хотя бы одного из них:'
    uk: 'Значущість за Фасселом — Веселі — це частка ймовірності вершинної події, яку дають мінімальні перерізи з цією подією. Беремо не суму, а точну ймовірність $\unreliability^{\cup}_i$ хоча б одного з них:'
  table:
    en: Table {{ table }} gives the importance of every basic event.
    ru: Значимость всех базисных событий приведена в табл. {{ table }}.
    uk: Значущість усіх базових подій наведено в табл. {{ table }}.
  leaders:
    en: "{% if many %}Events {{ events }} have{% else %}Event {{ events }} has{% endif %} the greatest criticality, so making {% if many %}them{% else %}it{% endif %} rarer does most to prevent the top event."
    ru: "Наибольшая критическая значимость у {% if many %}событий {{ events }}: снижение их{% else %}события {{ events }}: снижение его{% endif %} вероятности даёт наибольший эффект."
    uk: "Найбільшу критичну значущість {% if many %}мають події {{ events }}: зниження їхньої{% else %}має подія {{ events }}: зниження її{% endif %} ймовірності дає найбільший ефект."
  impossible: {en: the top event is impossible, ru: вершинное событие невозможно, uk: вершинна подія неможлива}
  intricate:
    en: the cut sets overlap in too many ways for their union to be found exactly
    ru: сечения пересекаются слишком сложно, чтобы точно найти вероятность их объединения
    uk: перерізи перетинаються надто складно, щоб точно знайти ймовірність їх об’єднання
slips:
  gate_by_gate:
    en: The tree was worked gate by gate, but a repeated event makes the inputs of a gate dependent.
    ru: Дерево рассчитано поэлементно, но из-за повторяющегося события входы элемента зависимы.
    uk: Дерево розраховано поелементно, але через повторювану подію входи елемента залежні.
  no_causes:
    en: The common causes were left out.
    ru: Не учтены общие причины.
    uk: Не враховано спільних причин.
  rare_event:
    en: The probabilities of the cut sets were added. That is only an upper bound, because cut sets can occur together.
    ru: Вероятности сечений сложены. Это лишь верхняя граница, потому что сечения совместны.
    uk: Імовірності перерізів додано. Це лише верхня межа, бо перерізи сумісні.
  no_difference:
    en: The probability of the top event without this event was not subtracted.
    ru: Не вычтена вероятность вершинного события при условии, что данное событие не произошло.
    uk: Не віднято ймовірність вершинної події за умови, що ця подія не сталася.
  not_divided:
    en: The product was not divided by the probability of the top event.
    ru: Произведение не разделено на вероятность вершинного события.
    uk: Добуток не поділено на ймовірність вершинної події.
  added_cuts:
    en: The probabilities of the event’s cut sets were added, though they can occur together.
    ru: Вероятности сечений с этим событием сложены, хотя сечения совместны.
    uk: Імовірності перерізів із цією подією додано, хоча перерізи сумісні.
time_unused:
  en: "The time plays no part, for every event is given by its probability. A failure rate is written as {rate: …}."
  ru: "Время в расчёте не участвует: все события заданы вероятностями. Интенсивность отказов записывают так: {rate: …}."
  uk: "Час у розрахунку не використано: усі події задано ймовірностями. Інтенсивність відмов записують так: {rate: …}."
draw_diagram:
  en: The description gives the fault tree in Figure {{ figure }}.
  ru: По описанию строим дерево отказов (рис. {{ figure }}).
  uk: За описом будуємо дерево відмов (рис. {{ figure }}).
errors:
  other_letters:
    en: “{{ name }}” differs from the event “{{ twin }}” in letter case, or by a Cyrillic letter for a Latin one; spell them alike.
    ru: «{{ name }}» отличается от события «{{ twin }}» регистром или тем, что вместо латинской буквы стоит русская (или наоборот); напишите их одинаково.
    uk: «{{ name }}» відрізняється від події «{{ twin }}» регістром або тим, що замість латинської літери стоїть кирилична (чи навпаки); напишіть їх однаково.
  one_sort:
    en: "an event takes exactly one of these keys: {{ known }}."
    ru: "у события должен быть ровно один из ключей: {{ known }}."
    uk: "подія повинна мати рівно один із ключів: {{ known }}."
  failures_and_time:
    en: "“failures” and “time” go together; write, for example, {failures: 3, time: 20000}."
    ru: "ключи failures и time задаются вместе, например {failures: 3, time: 20000}."
    uk: "ключі failures і time задають разом, наприклад {failures: 3, time: 20000}."
  factors:
    en: factors multiply a failure rate; give at most {{ most }} of them, with “rate” or with “failures” and “time”.
    ru: коэффициенты умножают интенсивность отказов; укажите их не более {{ most }}, вместе с rate либо с failures и time.
    uk: коефіцієнти множать інтенсивність відмов; вкажіть їх не більше ніж {{ most }}, разом із rate або з failures і time.
  unknown_event:
    en: "“{{ name }}” is not among the events; {% if guess %}did you mean “{{ guess }}”?{% else %}add it under “events”, with its probability.{% endif %}"
    ru: "среди событий нет «{{ name }}»; {% if guess %}может быть, «{{ guess }}»?{% else %}добавьте его в events и укажите вероятность.{% endif %}"
    uk: "серед подій немає «{{ name }}»; {% if guess %}можливо, «{{ guess }}»?{% else %}додайте її до events і вкажіть імовірність.{% endif %}"
  no_time:
    en: event “{{ name }}” is given by its life, so its probability depends on the operating time; add “at”.
    ru: вероятность события «{{ name }}» зависит от наработки; добавьте at.
    uk: імовірність події «{{ name }}» залежить від наробітку; додайте at.
  group:
    en: a common cause needs a group; list two or more events, each once.
    ru: общей причине нужна группа; перечислите не менее двух событий, каждое по одному разу.
    uk: спільній причині потрібна група; перелічіть щонайменше дві події, кожну по одному разу.
  shares:
    en: the shares of the causes of “{{ name }}” add up to more than 1; reduce them.
    ru: доли общих причин события «{{ name }}» в сумме больше единицы; уменьшите их.
    uk: частки спільних причин події «{{ name }}» у сумі більші за одиницю; зменште їх.
  unlike:
    en: “{{ first }}” and “{{ other }}” differ in probability, but the beta-factor model is for identical items; give them the same data, or put the cause in the tree as an event of its own.
    ru: вероятности событий «{{ first }}» и «{{ other }}» различны, а модель бета-фактора применима к одинаковым элементам; задайте им одни и те же данные или введите причину в дерево отдельным событием.
    uk: імовірності подій «{{ first }}» і «{{ other }}» різні, а модель бета-фактора призначена для однакових елементів; задайте їм ті самі дані або введіть причину в дерево окремою подією.
  too_intricate:
    en: the repeated events are too entangled for an exact solution in reasonable time; simplify the tree, or solve its branches as separate tasks.
    ru: повторяющиеся события переплетены слишком сложно для точного расчёта за разумное время; упростите дерево или решите его ветви как отдельные задачи.
    uk: повторювані події переплетено надто складно для точного розрахунку за прийнятний час; спростіть дерево або розв’яжіть його гілки як окремі задачі.
