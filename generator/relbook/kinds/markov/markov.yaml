title: {en: Markov model, ru: Марковская модель, uk: Марковська модель}
about:
  en: The state diagram of a system with constant failure and repair rates, Kolmogorov’s equations, state probabilities, availability, and mean times to and between failures.
  ru: Граф состояний системы с постоянными интенсивностями отказов и восстановлений, уравнения Колмогорова, вероятности состояний, готовность, средние наработки до отказа и на отказ.
  uk: Граф станів системи зі сталими інтенсивностями відмов і відновлень, рівняння Колмогорова, імовірності станів, готовність, середні наробітки до відмови та між відмовами.
statement:
  en: A system moves between the states shown in the diagram at constant rates.
  ru: Система переходит между состояниями, показанными на графе, с постоянными интенсивностями.
  uk: Система переходить між станами, показаними на графі, зі сталими інтенсивностями.
statement_without_graph:
  en: A system moves between its states at the constant rates given in the table. Its state diagram is too large to draw.
  ru: Система переходит из состояния в состояние с постоянными интенсивностями, приведёнными в таблице. Граф состояний слишком велик и не показан.
  uk: Система переходить зі стану в стан зі сталими інтенсивностями, наведеними в таблиці. Граф станів завеликий, тому його не показано.
statement_of_a_group:
  en: A system of $n$ identical units is up as long as at least $m$ of them work. Each repair crew mends one failed unit at a time. State $S_k$ means that $k$ units have failed.
  ru: Система из $n$ одинаковых элементов работоспособна, пока работоспособны хотя бы $m$ из них. Каждая ремонтная бригада восстанавливает отказавшие элементы по одному. Состояние $S_k$ означает, что отказало $k$ элементов.
  uk: Система з $n$ однакових елементів працездатна, доки працездатні принаймні $m$ із них. Кожна ремонтна бригада відновлює елементи, що відмовили, по одному. Стан $S_k$ означає, що відмовило $k$ елементів.
inputs:
  transitions: {en: transitions between the states, ru: переходы между состояниями, uk: переходи між станами}
  up: {en: states in which the system is up, ru: работоспособные состояния, uk: працездатні стани}
  start: {en: "initial state, by default the first one named", ru: "начальное состояние, по умолчанию первое из названных", uk: "початковий стан, типово перший із названих"}
  units: {en: number of units, ru: число элементов, uk: кількість елементів}
  need: {en: number of units that must work, ru: необходимое число работоспособных элементов, uk: потрібна кількість працездатних елементів}
  rate: {en: failure rate of one unit, ru: интенсивность отказов одного элемента, uk: інтенсивність відмов одного елемента}
  repair_rate: {en: repair rate of one unit, ru: интенсивность восстановления одного элемента, uk: інтенсивність відновлення одного елемента}
  crews: {en: number of repair crews, ru: число ремонтных бригад, uk: кількість ремонтних бригад}
  spares: {en: whether the spare units are hot or cold, ru: нагруженный или ненагруженный резерв, uk: навантажений чи ненавантажений резерв}
  at: {en: time from the start, ru: время от начала работы, uk: час від початку роботи}
want:
  name: {en: the name of a state, ru: имя состояния, uk: назва стану}
  names: {en: a list of names of states, ru: список имён состояний, uk: список назв станів}
  rate: {en: a rate of 0 or more, ru: интенсивность не меньше 0, uk: "інтенсивність, не меншу за 0"}
  transitions:
    en: "a list of transitions, each [from, to, rate]"
    ru: "список переходов, каждый в виде [откуда, куда, интенсивность]"
    uk: "список переходів, кожен у вигляді [звідки, куди, інтенсивність]"
answers:
  steady: {en: steady-state probabilities, ru: стационарные вероятности состояний, uk: стаціонарні ймовірності станів}
  limiting: {en: limiting probabilities of the states, ru: предельные вероятности состояний, uk: граничні ймовірності станів}
  unavailability: {en: unavailability, ru: коэффициент неготовности, uk: коефіцієнт неготовності}
  frequency: {en: steady-state failure intensity, ru: стационарный параметр потока отказов, uk: стаціонарний параметр потоку відмов}
  states: {en: state probabilities at the given time, ru: вероятности состояний в заданный момент, uk: імовірності станів у заданий момент}
  availability_at: {en: point availability, ru: нестационарный коэффициент готовности, uk: нестаціонарний коефіцієнт готовності}
transition_rates: {en: transition rates, ru: интенсивности переходов, uk: інтенсивності переходів}
up_states:
  en: "the system is up in {% if many %}states{% else %}state{% endif %} {{ states }}"
  ru: "система работоспособна в {% if many %}состояниях{% else %}состоянии{% endif %} {{ states }}"
  uk: "система працездатна у {% if many %}станах{% else %}стані{% endif %} {{ states }}"
start_state:
  en: "the initial state is {{ state }}"
  ru: "начальное состояние — {{ state }}"
  uk: "початковий стан — {{ state }}"
spares_are:
  en: "the spare units are {% if cold %}cold{% else %}hot{% endif %}"
  ru: "резерв {% if cold %}ненагруженный{% else %}нагруженный{% endif %}"
  uk: "резерв {% if cold %}ненавантажений{% else %}навантажений{% endif %}"
captions:
  graph:
    en: 'State diagram{% if down %} (the system is down in the shaded {% if down > 1 %}states{% else %}state{% endif %}){% endif %}{% if bare %}; the arrow from state $i$ to state $j$ has the rate $\lambda_{ij}${% endif %}'
    ru: 'Граф состояний{% if down %} ({% if down > 1 %}состояния отказа закрашены{% else %}состояние отказа закрашено{% endif %}){% endif %}{% if bare %}; стрелке из состояния $i$ в состояние $j$ отвечает интенсивность $\lambda_{ij}${% endif %}'
    uk: 'Граф станів{% if down %} ({% if down > 1 %}стани{% else %}стан{% endif %} відмови зафарбовано){% endif %}{% if bare %}; стрілці зі стану $i$ до стану $j$ відповідає інтенсивність $\lambda_{ij}${% endif %}'
  legend: {en: States of the system, ru: Состояния системы, uk: Стани системи}
  transitions: {en: Transition rates, ru: Интенсивности переходов, uk: Інтенсивності переходів}
  stages: {en: Mean times to reach the next state, ru: Среднее время до перехода в следующее состояние, uk: Середній час до переходу в наступний стан}
  states: {en: Probabilities of the states, ru: Вероятности состояний, uk: Імовірності станів}
  availability: {en: Point availability, ru: Нестационарный коэффициент готовности, uk: Нестаціонарний коефіцієнт готовності}
  reliability: {en: Reliability, ru: Вероятность безотказной работы, uk: Імовірність безвідмовної роботи}
  plot: {en: Probabilities against time, ru: Зависимость вероятностей от времени, uk: Залежність імовірностей від часу}
heads:
  state: {en: State, ru: Состояние, uk: Стан}
  meaning: {en: Meaning, ru: Описание, uk: Опис}
  source: {en: From state $i$, ru: Из состояния $i$, uk: Зі стану $i$}
  target: {en: To state $j$, ru: В состояние $j$, uk: До стану $j$}
  rate: {en: 'Rate $\lambda_{ij}$', ru: 'Интенсивность $\lambda_{ij}$', uk: 'Інтенсивність $\lambda_{ij}$'}
  time: {en: Time $t$, ru: Время $t$, uk: Час $t$}
assumed:
  graph:
    en: "The process is a Markov one: what happens next depends only on the present state, not on how or when it was reached."
    ru: "Процесс марковский: дальнейшее поведение системы зависит только от её нынешнего состояния, но не от того, как и когда она в него попала."
    uk: "Процес марковський: подальша поведінка системи залежить лише від її теперішнього стану, а не від того, як і коли вона до нього потрапила."
  group:
    en: "Times to failure and repair times are independent and exponentially distributed. Switching is perfect, and no unit fails while the system is down.{% if fresh %} At first all the units are in working order.{% endif %}"
    ru: "Наработки до отказа и времена восстановления независимы и распределены экспоненциально. Переключение идеально, а во время простоя системы элементы не отказывают.{% if fresh %} Вначале все элементы работоспособны.{% endif %}"
    uk: "Наробітки до відмови й тривалості відновлення незалежні та мають експоненційний розподіл. Перемикання ідеальне, а під час простою системи елементи не відмовляють.{% if fresh %} Спочатку всі елементи працездатні.{% endif %}"
starts_down:
  en: The initial state, {{ state }}, is a down state. It was taken because it is named first; choose another with “start”.
  ru: Начальное состояние {{ state }} неработоспособно. Оно взято потому, что названо первым; другое задаётся ключом start.
  uk: Початковий стан {{ state }} непрацездатний. Його взято тому, що названо першим; інший задають ключем start.
likely_slip:
  en: The state “{{ name }}” is named only once. Check that it is not a slip for “{{ meant }}”.
  ru: Состояние «{{ name }}» названо только один раз. Проверьте, не опечатка ли это вместо «{{ meant }}».
  uk: Стан «{{ name }}» названо лише один раз. Перевірте, чи це не помилка замість «{{ meant }}».
reducible:
  en: Not every state can be reached from every other, so the steady-state indicators are not calculated.
  ru: Не из каждого состояния можно попасть в любое другое, поэтому стационарные показатели не вычисляем.
  uk: Не з кожного стану можна потрапити до будь-якого іншого, тому стаціонарних показників не обчислюємо.
unreached:
  en: "{% if many %}States{% else %}State{% endif %} {{ states }} cannot be reached from the initial state {{ start }}, so {% if many %}their probabilities stay{% else %}its probability stays{% endif %} at 0."
  ru: "Из начального состояния {{ start }} нельзя попасть в {% if many %}состояния{% else %}состояние{% endif %} {{ states }}, поэтому {% if many %}их вероятности остаются равными{% else %}его вероятность остаётся равной{% endif %} нулю."
  uk: "З початкового стану {{ start }} не можна потрапити до {% if many %}станів{% else %}стану{% endif %} {{ states }}, тому {% if many %}їхні ймовірності лишаються нульовими{% else %}його ймовірність лишається нульовою{% endif %}."
repeated:
  en: "Transitions that lead from one state to the same other state act as one, and their rates add up:"
  ru: "Переходы, у которых совпадают и начало, и конец, действуют как один, а их интенсивности складываются:"
  uk: "Переходи, у яких збігаються і початок, і кінець, діють як один, а їхні інтенсивності додаються:"
group:
  states:
    en: "We number the states by the number $k$ of failed units (Figure {{ figure }}). The system is down only in {{ last }}, where fewer than $m$ units are left."
    ru: "Нумеруем состояния по числу $k$ отказавших элементов (рис. {{ figure }}). Система неработоспособна только в состоянии {{ last }}, где осталось меньше $m$ элементов."
    uk: "Нумеруємо стани за кількістю $k$ елементів, що відмовили (рис. {{ figure }}). Система непрацездатна лише в стані {{ last }}, де лишилося менше ніж $m$ елементів."
  hot:
    en: 'Any of the $n - k$ units still working may fail, so the rate from $S_k$ to the next state is $(n - k)\lambda$:'
    ru: 'Отказать может любой из $n - k$ работоспособных элементов, поэтому интенсивность перехода из $S_k$ в следующее состояние равна $(n - k)\lambda$:'
    uk: 'Відмовити може будь-який із $n - k$ працездатних елементів, тому інтенсивність переходу з $S_k$ до наступного стану дорівнює $(n - k)\lambda$:'
  cold:
    en: 'Cold spares do not fail, so only the $m$ units in use can, and the rate from $S_k$ to the next state is always $m\lambda$:'
    ru: 'Ненагруженный резерв не отказывает. Отказать могут лишь $m$ включённых элементов, поэтому интенсивность перехода из $S_k$ в следующее состояние всегда равна $m\lambda$:'
    uk: 'Ненавантажений резерв не відмовляє. Відмовити можуть лише $m$ увімкнених елементів, тому інтенсивність переходу з $S_k$ до наступного стану завжди дорівнює $m\lambda$:'
  repairs:
    en: 'The rate from $S_k$ back to the previous state is $\mu$ times the number of crews at work, the lesser of $k$ and $r$:'
    ru: 'Интенсивность возврата из $S_k$ в предыдущее состояние равна $\mu$, умноженной на число занятых бригад, то есть на меньшее из чисел $k$ и $r$:'
    uk: 'Інтенсивність повернення з $S_k$ до попереднього стану дорівнює $\mu$, помноженій на кількість зайнятих бригад, тобто на менше з чисел $k$ і $r$:'
  table:
    en: Table {{ table }} gives all the rates.
    ru: Все интенсивности приведены в табл. {{ table }}.
    uk: Усі інтенсивності наведено в табл. {{ table }}.
kolmogorov:
  each:
    en: "We write Kolmogorov’s equations from the diagram. The derivative of a state’s probability is the flow into the state less the flow out of it, and the flow along an arrow is its rate times the probability of the state that it leaves:"
    ru: "Составляем по графу уравнения Колмогорова. Производная вероятности состояния равна разности входящих и выходящих потоков, а поток по стрелке — произведению её интенсивности на вероятность состояния, из которого она выходит:"
    uk: "Складаємо за графом рівняння Колмогорова. Похідна ймовірності стану дорівнює різниці вхідних і вихідних потоків, а потік уздовж стрілки — добутку її інтенсивності на ймовірність стану, з якого вона виходить:"
  general:
    en: 'Each state has its Kolmogorov equation, {{ count }} in all. With $\lambda_{ij}$ the rate from state $i$ to state $j$, the derivative of a probability is the flow into the state less the flow out of it:'
    ru: 'Каждому состоянию отвечает своё уравнение Колмогорова, всего их {{ count }}. Если $\lambda_{ij}$ — интенсивность перехода из состояния $i$ в состояние $j$, то производная вероятности равна разности входящих и выходящих потоков:'
    uk: 'Кожному стану відповідає своє рівняння Колмогорова, усього їх {{ count }}. Якщо $\lambda_{ij}$ — інтенсивність переходу зі стану $i$ до стану $j$, то похідна ймовірності дорівнює різниці вхідних і вихідних потоків:'
steady:
  balance:
    en: "In the steady state the derivatives are 0, so the flow out of each state equals the flow into it. One equation follows from the others, and we replace it by the condition that the probabilities add up to 1:"
    ru: "В стационарном режиме производные равны нулю, и выходящий из каждого состояния поток равен входящему. Одно уравнение следует из остальных, поэтому заменяем его условием нормировки:"
    uk: "У стаціонарному режимі похідні дорівнюють нулю, і вихідний потік кожного стану дорівнює вхідному. Одне рівняння випливає з решти, тому замінюємо його умовою нормування:"
  hence: {en: "Hence", ru: "Отсюда", uk: "Звідси"}
  products:
    en: 'In the steady state the derivatives are 0. This is a birth-and-death chain, so the flows between two neighbouring states are equal. Each ratio $\theta_i = p_i / {{ first }}$ is then the product of the forward rates up to state $i$ over the product of the backward ones:'
    ru: 'В стационарном режиме производные равны нулю. Граф представляет собой схему гибели и размножения, поэтому встречные потоки между соседними состояниями равны. Тогда отношение $\theta_i = p_i / {{ first }}$ равно произведению интенсивностей прямых переходов до состояния $i$, делённому на произведение интенсивностей обратных:'
    uk: 'У стаціонарному режимі похідні дорівнюють нулю. Граф є схемою загибелі та розмноження, тому зустрічні потоки між сусідніми станами рівні. Тоді відношення $\theta_i = p_i / {{ first }}$ дорівнює добутку інтенсивностей прямих переходів до стану $i$, поділеному на добуток інтенсивностей зворотних:'
  ratios:
    en: 'We divide the equations by {{ first }} and find the ratios $\theta_i = p_i / {{ first }}$ one after another:'
    ru: 'Делим уравнения на {{ first }} и последовательно находим отношения $\theta_i = p_i / {{ first }}$:'
    uk: 'Ділимо рівняння на {{ first }} і послідовно знаходимо відношення $\theta_i = p_i / {{ first }}$:'
  normalise:
    en: "The probabilities add up to 1, which gives"
    ru: "Сумма всех вероятностей равна единице, откуда"
    uk: "Сума всіх імовірностей дорівнює одиниці, звідки"
  others:
    en: "The others follow from their ratios:"
    ru: "Остальные вероятности находим по их отношениям:"
    uk: "Решту ймовірностей знаходимо за їхніми відношеннями:"
  table:
    en: Table {{ table }} gives all the ratios and probabilities.
    ru: Все отношения и вероятности приведены в табл. {{ table }}.
    uk: Усі відношення та ймовірності наведено в табл. {{ table }}.
  numerical:
    en: In the steady state the derivatives are 0, and the probabilities add up to 1. These linear equations are too many to solve by hand, so the probabilities in Table {{ table }} are found numerically.
    ru: В стационарном режиме производные равны нулю, а сумма вероятностей — единице. Полученная линейная система слишком велика для ручного счёта, поэтому вероятности в табл. {{ table }} найдены численно.
    uk: У стаціонарному режимі похідні дорівнюють нулю, а сума ймовірностей — одиниці. Отримана лінійна система завелика для ручного розрахунку, тому ймовірності в табл. {{ table }} знайдено чисельно.
  limiting:
    en: Starting from {{ start }}, the system ends in a state, or a group of states, that it never leaves. The limits of the probabilities in Table {{ table }} are found numerically.
    ru: Начав с состояния {{ start }}, система рано или поздно оказывается в состоянии или группе состояний, откуда уже не выходит. Пределы вероятностей в табл. {{ table }} найдены численно.
    uk: Почавши зі стану {{ start }}, система рано чи пізно опиняється в стані або групі станів, звідки вже не виходить. Границі ймовірностей у табл. {{ table }} знайдено чисельно.
eliminate:
  express:
    en: "We express {{ unknown }} from its own equation and substitute it into the others:"
    ru: "Выражаем {{ unknown }} из соответствующего уравнения и подставляем в остальные:"
    uk: "Виражаємо {{ unknown }} з відповідного рівняння й підставляємо в решту:"
  rates:
    en: "Once like terms are collected, each way through {{ state }} acts as a direct transition, with {% if many %}these rates{% else %}this rate{% endif %}:"
    ru: "После приведения подобных членов каждый путь через {{ state }} действует как прямой переход; {% if many %}новые интенсивности равны{% else %}новая интенсивность равна{% endif %}"
    uk: "Після зведення подібних членів кожен шлях через {{ state }} діє як прямий перехід; {% if many %}нові інтенсивності дорівнюють{% else %}нова інтенсивність дорівнює{% endif %}"
  constants:
    en: "Once like terms are collected, the equations of the states that lead to {{ state }} have new coefficients:"
    ru: "После приведения подобных членов в уравнениях состояний, ведущих в {{ state }}, появляются новые коэффициенты:"
    uk: "Після зведення подібних членів у рівняннях станів, що ведуть до {{ state }}, з’являються нові коефіцієнти:"
  rest:
    en: "This leaves the {% if many %}equations{% else %}equation{% endif %}"
    ru: "{% if many %}Остаются уравнения{% else %}Остаётся уравнение{% endif %}"
    uk: "{% if many %}Лишаються рівняння{% else %}Лишається рівняння{% endif %}"
availability:
  from_up:
    en: "The availability is the total probability of the up states{% if sets %} $E_{+}${% endif %}, and the unavailability is that of the down states{% if sets %} $E_{-}${% endif %}:"
    ru: "Коэффициент готовности равен сумме вероятностей работоспособных состояний{% if sets %} $E_{+}${% endif %}, а коэффициент неготовности — неработоспособных{% if sets %} $E_{-}${% endif %}:"
    uk: "Коефіцієнт готовності дорівнює сумі ймовірностей працездатних станів{% if sets %} $E_{+}${% endif %}, а коефіцієнт неготовності — непрацездатних{% if sets %} $E_{-}${% endif %}:"
  from_down:
    en: "The unavailability is the total probability of the down states{% if sets %} $E_{-}${% endif %}, and the availability, that of the up states{% if sets %} $E_{+}${% endif %}, is its complement:"
    ru: "Коэффициент неготовности равен сумме вероятностей неработоспособных состояний{% if sets %} $E_{-}${% endif %}, а коэффициент готовности, то есть вероятность работоспособных{% if sets %} $E_{+}${% endif %}, дополняет его до единицы:"
    uk: "Коефіцієнт неготовності дорівнює сумі ймовірностей непрацездатних станів{% if sets %} $E_{-}${% endif %}, а коефіцієнт готовності, тобто ймовірність працездатних{% if sets %} $E_{+}${% endif %}, доповнює його до одиниці:"
  at:
    en: "The point availability is the total probability of the up states{% if sets %} $E_{+}${% endif %} at that moment{% if from_down %}. Where it is near 1, we find it from the probability $U$ of the down states{% if sets %} $E_{-}${% endif %}{% endif %}:"
    ru: "Нестационарный коэффициент готовности равен сумме вероятностей работоспособных состояний{% if sets %} $E_{+}${% endif %} в данный момент{% if from_down %}. Когда он близок к единице, находим его через вероятность $U$ неработоспособных состояний{% if sets %} $E_{-}${% endif %}{% endif %}:"
    uk: "Нестаціонарний коефіцієнт готовності дорівнює сумі ймовірностей працездатних станів{% if sets %} $E_{+}${% endif %} у цей момент{% if from_down %}. Коли він близький до одиниці, знаходимо його через імовірність $U$ непрацездатних станів{% if sets %} $E_{-}${% endif %}{% endif %}:"
frequency:
  en: "The system fails whenever it passes from an up state to a down state, so its failure intensity is the total flow along such arrows:"
  ru: "Отказ системы — это переход из работоспособного состояния в неработоспособное, поэтому параметр потока отказов равен сумме потоков по таким стрелкам:"
  uk: "Відмова системи — це перехід із працездатного стану до непрацездатного, тому параметр потоку відмов дорівнює сумі потоків уздовж таких стрілок:"
mean_times:
  en: 'On average one cycle of work and repair lasts $1/\omega$. The system is up for the fraction $\availability$ of it and down for the fraction $U$:'
  ru: 'Один цикл работы и восстановления длится в среднем $1/\omega$. Долю $\availability$ этого времени система работает, а долю $U$ восстанавливается:'
  uk: 'Один цикл роботи й відновлення триває в середньому $1/\omega$. Частку $\availability$ цього часу система працює, а частку $U$ відновлюється:'
never_down: {en: the system is up in every state, ru: система работоспособна во всех состояниях, uk: система працездатна в усіх станах}
life:
  endless:
    en: the system may stay in its up states for ever
    ru: система может навсегда остаться в работоспособных состояниях
    uk: система може назавжди лишитися в працездатних станах
  starts_down:
    en: "The system is already down in its initial state, so its time to failure is 0:"
    ru: "Уже в начальном состоянии система неработоспособна, поэтому наработка до отказа равна нулю:"
    uk: "Уже в початковому стані система непрацездатна, тому наробіток до відмови дорівнює нулю:"
  one_state:
    en: "The system fails as soon as it leaves {{ start }}, so the mean time to failure is the mean stay in that state:"
    ru: "Система отказывает, как только покидает состояние {{ start }}, поэтому средняя наработка до отказа равна среднему времени пребывания в нём:"
    uk: "Система відмовляє, щойно залишає стан {{ start }}, тому середній наробіток до відмови дорівнює середньому часу перебування в ньому:"
  equations:
    en: "Let $T_i$ be the mean time from up state $i$ to the first failure; we need it for {{ start }}. It is the mean stay in the state plus the mean time from the next one, which is 0 for a down state. Multiplying by the total rate out of the state gives"
    ru: "Пусть $T_i$ — среднее время от работоспособного состояния $i$ до первого отказа; нам нужно это время для {{ start }}. Оно складывается из среднего времени пребывания в состоянии и среднего времени от следующего состояния (для неработоспособного это нуль). Умножив на суммарную интенсивность выхода из состояния, получаем"
    uk: "Нехай $T_i$ — середній час від працездатного стану $i$ до першої відмови; нам потрібен цей час для {{ start }}. Він складається із середнього часу перебування в стані та середнього часу від наступного стану (для непрацездатного це нуль). Помноживши на сумарну інтенсивність виходу зі стану, дістаємо"
  general:
    en: 'Let $T_i$ be the mean time from state $i$ to the first failure; we need it for {{ start }}. It is 0 for a down state, and each up state has the equation $T_i \sum_j \lambda_{ij} = 1 + \sum_j \lambda_{ij} T_j$.'
    ru: 'Пусть $T_i$ — среднее время от состояния $i$ до первого отказа; нам нужно это время для {{ start }}. Для неработоспособных состояний оно равно нулю, а каждому работоспособному отвечает уравнение $T_i \sum_j \lambda_{ij} = 1 + \sum_j \lambda_{ij} T_j$.'
    uk: 'Нехай $T_i$ — середній час від стану $i$ до першої відмови; нам потрібен цей час для {{ start }}. Для непрацездатних станів він дорівнює нулю, а кожному працездатному відповідає рівняння $T_i \sum_j \lambda_{ij} = 1 + \sum_j \lambda_{ij} T_j$.'
  two_states:
    en: "We eliminate {{ other }} and find {{ own }}, the mean time to failure:"
    ru: "Исключаем {{ other }} и находим {{ own }}, то есть среднюю наработку до отказа:"
    uk: "Виключаємо {{ other }} і знаходимо {{ own }}, тобто середній наробіток до відмови:"
  stages:
    en: 'The states form a row, so we solve for the differences of neighbouring times. Each difference $\tau_i$ is the mean time to get from state $i$ to the next for the first time, and follows from the one before:'
    ru: 'Состояния образуют цепочку, поэтому решаем уравнения относительно разностей соседних времён. Разность $\tau_i$ — это среднее время до первого перехода из состояния $i$ в следующее; каждая выражается через предыдущую:'
    uk: 'Стани утворюють ланцюжок, тому розв’язуємо рівняння відносно різниць сусідніх часів. Різниця $\tau_i$ — це середній час до першого переходу зі стану $i$ до наступного; кожна виражається через попередню:'
  sum:
    en: "The mean time to failure is the sum of these times from the initial state on:"
    ru: "Средняя наработка до отказа равна сумме этих времён, считая от начального состояния:"
    uk: "Середній наробіток до відмови дорівнює сумі цих часів, починаючи з початкового стану:"
  in_turn:
    en: "Solving from the last unknown back to the initial state, we find"
    ru: "Двигаясь от последнего неизвестного к начальному состоянию, находим"
    uk: "Рухаючись від останнього невідомого до початкового стану, знаходимо"
  numerical:
    en: "The equations are too many to solve by hand, so the mean time to failure is found numerically:"
    ru: "Система уравнений слишком велика для ручного счёта, поэтому среднюю наработку до отказа находим численно:"
    uk: "Система рівнянь завелика для ручного розрахунку, тому середній наробіток до відмови знаходимо чисельно:"
time:
  initial:
    en: For the probabilities at a given time, we solve Kolmogorov’s equations with ${{ start }}(0) = 1$ and the other probabilities 0 at first.
    ru: 'Чтобы найти вероятности в заданный момент, решаем уравнения Колмогорова при начальных условиях: ${{ start }}(0) = 1$, остальные вероятности равны нулю.'
    uk: 'Щоб знайти ймовірності в заданий момент, розв’язуємо рівняння Колмогорова за початкових умов: ${{ start }}(0) = 1$, решта ймовірностей дорівнює нулю.'
  one_jump:
    en: "The system leaves its initial state after an exponentially distributed time, and then stays where it is:"
    ru: "Система покидает начальное состояние через экспоненциально распределённое время и больше никуда не переходит:"
    uk: "Система залишає початковий стан через експоненційно розподілений час і більше нікуди не переходить:"
  two_states:
    en: "The two probabilities add up to 1, which leaves one linear equation. Its solution approaches the steady state exponentially:"
    ru: "Сумма двух вероятностей равна единице, поэтому остаётся одно линейное уравнение. Его решение приближается к стационарному по экспоненте:"
    uk: "Сума двох імовірностей дорівнює одиниці, тому лишається одне лінійне рівняння. Його розв’язок наближається до стаціонарного за експонентою:"
  exits:
    en: "There is no way back, so the equations are solved one after the other. The exponents are the total rates out of the two states:"
    ru: "Обратного перехода нет, поэтому уравнения решаются одно за другим. В показатели экспонент входят суммарные интенсивности выхода из двух состояний:"
    uk: "Зворотного переходу немає, тому рівняння розв’язуються одне за одним. До показників експонент входять сумарні інтенсивності виходу з двох станів:"
  quadratic:
    en: "The equations of {{ states }} are solved by exponentials $e^{-st}$, where $s$ is a root of the characteristic equation $s^2 - bs + c = 0$ with"
    ru: "Уравнениям состояний {{ states }} удовлетворяют экспоненты $e^{-st}$, где $s$ — корень характеристического уравнения $s^2 - bs + c = 0$ с коэффициентами"
    uk: "Розв’язками рівнянь станів {{ states }} є експоненти $e^{-st}$, де $s$ — корінь характеристичного рівняння $s^2 - bs + c = 0$ з коефіцієнтами"
  roots:
    en: "We find the greater root by the usual formula, and the lesser from the product of the roots, which keeps its digits:"
    ru: "Больший корень находим по обычной формуле, а меньший — по теореме Виета, чтобы не потерять верные знаки:"
    uk: "Більший корінь знаходимо за звичайною формулою, а менший — за теоремою Вієта, щоб не втратити правильних цифр:"
  two_live:
    en: "With the initial conditions, the probabilities are"
    ru: "С учётом начальных условий вероятности равны"
    uk: "З урахуванням початкових умов імовірності дорівнюють"
  three_states:
    en: "With three states the solution is $p_i(t) = p_i + C_i e^{-z_1 t} + D_i e^{-z_2 t}$, where $z_1$ and $z_2$ are the roots of the characteristic equation $z^2 - uz + v = 0$ with"
    ru: "Для трёх состояний решение имеет вид $p_i(t) = p_i + C_i e^{-z_1 t} + D_i e^{-z_2 t}$, где $z_1$ и $z_2$ — корни характеристического уравнения $z^2 - uz + v = 0$ с коэффициентами"
    uk: "Для трьох станів розв’язок має вигляд $p_i(t) = p_i + C_i e^{-z_1 t} + D_i e^{-z_2 t}$, де $z_1$ і $z_2$ — корені характеристичного рівняння $z^2 - uz + v = 0$ з коефіцієнтами"
  constants:
    en: "The constants follow from the initial probabilities and from their derivatives, which Kolmogorov’s equations give at $t = 0$:"
    ru: "Постоянные находим по начальным значениям вероятностей и их производных, которые дают уравнения Колмогорова при $t = 0$:"
    uk: "Сталі знаходимо за початковими значеннями ймовірностей і їхніх похідних, які дають рівняння Колмогорова за $t = 0$:"
  substitute: {en: "Now we put in the time:", ru: "Подставляем время:", uk: "Підставляємо час:"}
  table:
    en: Table {{ table }} gives all the probabilities.
    ru: Все вероятности приведены в табл. {{ table }}.
    uk: Усі ймовірності наведено в табл. {{ table }}.
  rest:
    en: Table {{ table }} gives all the probabilities; those that have no formula fit for a calculator are found numerically.
    ru: Все вероятности приведены в табл. {{ table }}; те, для которых нет пригодной для калькулятора формулы, найдены численно.
    uk: Усі ймовірності наведено в табл. {{ table }}; ті, для яких немає придатної для калькулятора формули, знайдено чисельно.
  numerical:
    en: There is no short formula that a calculator could follow here, so the probabilities are found numerically (Table {{ table }}).
    ru: Короткой формулы, пригодной для калькулятора, здесь нет, поэтому вероятности найдены численно (табл. {{ table }}).
    uk: Короткої формули, придатної для калькулятора, тут немає, тому ймовірності знайдено чисельно (табл. {{ table }}).
  all:
    en: Table {{ table }} gives the values at all the times.
    ru: Значения для всех моментов приведены в табл. {{ table }}.
    uk: Значення для всіх моментів наведено в табл. {{ table }}.
reliability:
  same:
    en: "The system never returns from a down state to an up state, so if it is up now it has not failed at all. The reliability equals the point availability:"
    ru: "Из неработоспособных состояний система не возвращается, поэтому если она работоспособна, то ещё ни разу не отказала. Вероятность безотказной работы совпадает с нестационарным коэффициентом готовности:"
    uk: "Із непрацездатних станів система не повертається, тому якщо вона працездатна, то ще жодного разу не відмовила. Імовірність безвідмовної роботи збігається з нестаціонарним коефіцієнтом готовності:"
  starts_down:
    en: "The system starts in a down state, so it cannot work without failure from the start:"
    ru: "Начальное состояние неработоспособно, поэтому безотказная работа с самого начала невозможна:"
    uk: "Початковий стан непрацездатний, тому безвідмовна робота від самого початку неможлива:"
  absorbing:
    en: For the reliability only the first failure matters, so we remove the arrows that leave the down states. The reliability is the total probability of the up states in this new chain.
    ru: Для безотказности важен только первый отказ, поэтому убираем стрелки, выходящие из неработоспособных состояний. Вероятность безотказной работы равна сумме вероятностей работоспособных состояний в новом графе.
    uk: Для безвідмовності важлива лише перша відмова, тому вилучаємо стрілки, що виходять із непрацездатних станів. Імовірність безвідмовної роботи дорівнює сумі ймовірностей працездатних станів у новому графі.
  one_state:
    en: "It is the probability that the system has not yet left its initial state:"
    ru: "Это вероятность того, что система ещё не покинула начальное состояние:"
    uk: "Це ймовірність того, що система ще не залишила початкового стану:"
  two_states:
    en: "With the initial conditions, the probabilities of the two up states add up to"
    ru: "С учётом начальных условий сумма вероятностей двух работоспособных состояний равна"
    uk: "З урахуванням початкових умов сума ймовірностей двох працездатних станів дорівнює"
  numerical:
    en: "{% if lost %}Where a calculator would lose the digits of the closed form, it{% else %}It{% endif %} is found numerically:"
    ru: "{% if lost %}Там, где в готовой формуле калькулятор потерял бы верные знаки, находим{% else %}Находим{% endif %} её численно:"
    uk: "{% if lost %}Там, де в готовій формулі калькулятор утратив би правильні цифри, знаходимо{% else %}Знаходимо{% endif %} її чисельно:"
  initial: {en: "At the start the system is up:", ru: "В начальный момент система работоспособна:", uk: "У початковий момент система працездатна:"}
  complement: {en: "The probability of failure is the complement:", ru: "Отказ — противоположное событие:", uk: "Відмова — протилежна подія:"}
plot:
  en: Figure {{ figure }} shows how the probabilities change with time.
  ru: На рис. {{ figure }} показано, как вероятности меняются со временем.
  uk: На рис. {{ figure }} показано, як імовірності змінюються з часом.
slips:
  no_one:
    en: The 1 that stands for the first state was left out of the sum of the ratios.
    ru: В сумме отношений пропущена единица, отвечающая исходному состоянию.
    uk: У сумі відношень пропущено одиницю, що відповідає вихідному стану.
  first_state:
    en: Only one up state was counted; the probabilities of all of them add up.
    ru: Учтено только одно работоспособное состояние, а нужно сложить вероятности всех.
    uk: Ураховано лише один працездатний стан, а треба додати ймовірності всіх.
  whole_cycle:
    en: This is the length of a whole cycle, with the repair; only the up time was asked for.
    ru: Найдена длительность всего цикла вместе с восстановлением, а нужно только время работы.
    uk: Знайдено тривалість усього циклу разом із відновленням, а потрібен лише час роботи.
  mtbf_for_life:
    en: This is the mean time between failures in the steady state; the time to the first failure counts from the initial state.
    ru: Это средняя наработка на отказ в стационарном режиме, а наработку до первого отказа отсчитывают от начального состояния.
    uk: Це середній наробіток між відмовами в стаціонарному режимі, а наробіток до першої відмови відлічують від початкового стану.
  life_for_mtbf:
    en: This is the mean time to the first failure; after a repair the system need not be in its initial state.
    ru: Это средняя наработка до первого отказа, а после восстановления система не обязательно оказывается в начальном состоянии.
    uk: Це середній наробіток до першої відмови, а після відновлення система не обов’язково опиняється в початковому стані.
  availability:
    en: This is the point availability; for the reliability, the arrows that leave the down states must be removed.
    ru: Это нестационарный коэффициент готовности; для вероятности безотказной работы нужно убрать стрелки из неработоспособных состояний.
    uk: Це нестаціонарний коефіцієнт готовності; для ймовірності безвідмовної роботи треба вилучити стрілки з непрацездатних станів.
  spares:
    en: "The spares were taken to be {% if cold %}hot, but cold ones do not fail{% else %}cold, but hot ones fail too{% endif %}."
    ru: "{% if cold %}Резерв принят нагруженным, а ненагруженный не отказывает{% else %}Резерв принят ненагруженным, а нагруженный тоже отказывает{% endif %}."
    uk: "{% if cold %}Резерв узято навантаженим, а ненавантажений не відмовляє{% else %}Резерв узято ненавантаженим, а навантажений теж відмовляє{% endif %}."
  one_unit:
    en: The failure rate of one unit was not multiplied by the number of units that can fail.
    ru: Интенсивность отказов одного элемента не умножена на число элементов, которые могут отказать.
    uk: Інтенсивність відмов одного елемента не помножено на кількість елементів, які можуть відмовити.
  crews:
    en: The repair rate was not multiplied by the number of crews actually at work.
    ru: Интенсивность восстановления не соответствует числу действительно занятых бригад.
    uk: Інтенсивність відновлення не відповідає кількості справді зайнятих бригад.
  no_repair:
    en: The repair of failed units while the system is still up was left out.
    ru: Не учтено восстановление отказавших элементов, пока система ещё работает.
    uk: Не враховано відновлення елементів, що відмовили, доки система ще працює.
draw_diagram:
  en: The description gives the state diagram in Figure {{ figure }}.
  ru: По описанию строим граф состояний (рис. {{ figure }}).
  uk: За описом будуємо граф станів (рис. {{ figure }}).
errors:
  two_spellings:
    en: the states “{{ first }}” and “{{ second }}” differ only in letter case or alphabet; spell them alike if they are one, or rename one.
    ru: состояния «{{ first }}» и «{{ second }}» различаются только регистром или алфавитом; если это одно состояние, напишите их одинаково, иначе переименуйте одно.
    uk: стани «{{ first }}» і «{{ second }}» різняться лише регістром або абеткою; якщо це один стан, напишіть їх однаково, інакше перейменуйте один.
  name:
    en: this is not the name of a state; give a word or a number of at most {{ most }} characters, such as S0.
    ru: это не имя состояния; укажите слово или число не длиннее {{ most }} знаков, например S0.
    uk: це не назва стану; укажіть слово або число, не довше за {{ most }} знаків, наприклад S0.
  transition:
    en: "a transition has three parts; write it as [from, to, rate], such as [S0, S1, 0.002], one to a line."
    ru: "переход состоит из трёх частей; запишите его как [откуда, куда, интенсивность], например [S0, S1, 0.002], по одному в строке."
    uk: "перехід складається з трьох частин; запишіть його як [звідки, куди, інтенсивність], наприклад [S0, S1, 0.002], по одному в рядку."
  loop:
    en: this transition leads from {{ name }} to itself, which changes nothing in continuous time; remove it, or correct one of the names.
    ru: переход ведёт из {{ name }} в то же состояние и в непрерывном времени ничего не меняет; удалите его или исправьте одно из имён.
    uk: перехід веде з {{ name }} до того самого стану й у неперервному часі нічого не змінює; вилучіть його або виправте одну з назв.
  no_rates:
    en: every rate is 0, so the system never changes its state; give at least one positive rate.
    ru: все интенсивности равны 0, и состояние системы не меняется; укажите хотя бы одну положительную.
    uk: усі інтенсивності дорівнюють 0, і стан системи не змінюється; укажіть хоча б одну додатну.
  no_chain:
    en: the states are not given; give either transitions, or units, need, rate and repair_rate.
    ru: состояния не заданы; укажите либо transitions, либо units, need, rate и repair_rate.
    uk: стани не задано; укажіть або transitions, або units, need, rate і repair_rate.
  missing:
    en: "a group of identical units needs units, need, rate and repair_rate (0 if there is no repair); add {{ keys }}."
    ru: "для группы одинаковых элементов нужны units, need, rate и repair_rate (0, если восстановления нет); добавьте {{ keys }}."
    uk: "для групи однакових елементів потрібні units, need, rate і repair_rate (0, якщо відновлення немає); додайте {{ keys }}."
  both_ways:
    en: "transitions already fix the whole chain; remove {{ keys }}, or else remove transitions."
    ru: "переходы уже полностью заданы в transitions; удалите либо {{ keys }}, либо transitions."
    uk: "переходи вже повністю задано в transitions; вилучіть або {{ keys }}, або transitions."
  up_of_a_group:
    en: for a group of units, need decides which states are up; remove up.
    ru: для группы элементов работоспособные состояния определяет need; удалите up.
    uk: для групи елементів працездатні стани визначає need; вилучіть up.
  need:
    en: the system needs {{ need }} units and has only {{ units }}; give a need of at most {{ units }}.
    ru: нужно элементов {{ need }}, а есть только {{ units }}; укажите need не больше {{ units }}.
    uk: потрібно елементів {{ need }}, а є лише {{ units }}; укажіть need, не більше за {{ units }}.
  unknown_state:
    en: "there is no state {{ name }}; {% if guess %}did you mean {{ guess }}?{% else %}name one of the chain’s states, such as {{ known }}.{% endif %}"
    ru: "состояния {{ name }} нет; {% if guess %}может быть, {{ guess }}?{% else %}укажите одно из состояний графа, например {{ known }}.{% endif %}"
    uk: "стану {{ name }} немає; {% if guess %}можливо, {{ guess }}?{% else %}укажіть один зі станів графа, наприклад {{ known }}.{% endif %}"
  many_states:
    en: there are {{ count }} states, and at most {{ most }} can be solved; merge like states, or take fewer spare units.
    ru: состояний {{ count }}, а рассчитать можно не более {{ most }}; объедините однотипные состояния или уменьшите резерв.
    uk: станів {{ count }}, а розрахувати можна щонайбільше {{ most }}; об’єднайте однотипні стани або зменште резерв.
  many_transitions:
    en: there are {{ count }} transitions, and at most {{ most }} can be solved; merge like states.
    ru: переходов {{ count }}, а рассчитать можно не более {{ most }}; объедините однотипные состояния.
    uk: переходів {{ count }}, а розрахувати можна щонайбільше {{ most }}; об’єднайте однотипні стани.
  many_times:
    en: there are {{ count }} times, and at most {{ most }} can be solved; shorten the list.
    ru: моментов времени {{ count }}, а рассчитать можно не более {{ most }}; сократите список.
    uk: моментів часу {{ count }}, а розрахувати можна щонайбільше {{ most }}; скоротіть список.
  too_reliable:
    en: the mean time to failure is above 1e300 and cannot be given; check the units of the rates, or take fewer spare units.
    ru: средняя наработка до отказа больше 1e300, и выдать её нельзя; проверьте единицы интенсивностей или уменьшите резерв.
    uk: середній наробіток до відмови більший за 1e300, і подати його не можна; перевірте одиниці інтенсивностей або зменште резерв.
