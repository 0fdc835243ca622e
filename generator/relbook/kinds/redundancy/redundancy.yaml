title: {en: Redundancy schemes, ru: Схемы резервирования, uk: Схеми резервування}
about:
  en: Compares system-level and component-level redundancy of a series system or any structure, with hot and with cold spares, by reliability and mean time to failure.
  ru: Сравнение общего и раздельного резервирования последовательной системы или любой структуры при нагруженном и ненагруженном резерве.
  uk: Порівняння загального й роздільного резервування послідовної системи чи будь-якої структури за навантаженого й ненавантаженого резерву.
statement:
  en: A non-repairable series system is to be given spares.
  ru: Невосстанавливаемую последовательную систему предстоит зарезервировать.
  uk: Невідновлювану послідовну систему потрібно зарезервувати.
inputs:
  structure: {en: "the structure, if it is not a plain series", ru: "структура, если она не сводится к цепи", uk: "структура, якщо вона не зводиться до ланцюга"}
  elements: {en: the elements, ru: элементы, uk: елементи}
  spares: {en: redundancy ratio (spares per element), ru: кратность резервирования, uk: кратність резервування}
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
answers:
  approximate_unreliability: {en: approximate probability of failure, ru: приближённая вероятность отказа, uk: наближена ймовірність відмови}
  gain: {en: improvement factor for the probability of failure, ru: выигрыш по вероятности отказа, uk: виграш за ймовірністю відмови}
  life_gain: {en: improvement factor for the MTTF, ru: выигрыш по средней наработке, uk: виграш за середнім наробітком}
  standby_gain: {en: advantage of cold spares over hot, ru: выигрыш ненагруженного резерва по сравнению с нагруженным, uk: виграш ненавантаженого резерву порівняно з навантаженим}
  best: {en: the most reliable scheme, ru: самая надёжная схема, uk: найнадійніша схема}
options:
  none: {en: no spares, ru: без резерва, uk: без резерву}
  general: {en: system-level active, ru: общее постоянное, uk: загальне постійне}
  separate: {en: component-level active, ru: раздельное постоянное, uk: роздільне постійне}
  general_standby: {en: system-level standby, ru: общее замещением, uk: загальне заміщенням}
  separate_standby: {en: component-level standby, ru: раздельное замещением, uk: роздільне заміщенням}
  hot: {en: hot spares, ru: нагруженный резерв, uk: навантажений резерв}
  cold: {en: cold spares, ru: ненагруженный резерв, uk: ненавантажений резерв}
names:
  none: {en: the system without spares, ru: система без резерва, uk: система без резерву}
  general: {en: active redundancy at system level, ru: общее постоянное резервирование, uk: загальне постійне резервування}
  separate: {en: active redundancy at component level, ru: раздельное постоянное резервирование, uk: роздільне постійне резервування}
  general_standby: {en: cold standby at system level, ru: общее резервирование замещением, uk: загальне резервування заміщенням}
  separate_standby: {en: cold standby at component level, ru: раздельное резервирование замещением, uk: роздільне резервування заміщенням}
  hot: {en: active redundancy, ru: постоянное резервирование, uk: постійне резервування}
  cold: {en: cold standby, ru: резервирование замещением, uk: резервування заміщенням}
like_spares:
  en: Each spare is identical to the element it backs up.
  ru: Резервный элемент такой же, как основной.
  uk: Резервний елемент такий самий, як основний.
constant_rates:
  en: Failure rates are constant.
  ru: Интенсивности отказов постоянны.
  uk: Інтенсивності відмов сталі.
alike:
  en: "Elements {{ names }} are identical, so only one of them needs working out."
  ru: "Элементы {{ names }} одинаковы, поэтому достаточно рассчитать один из них."
  uk: "Елементи {{ names }} однакові, тому досить розрахувати один із них."
perfect_switch:
  en: A cold spare does not fail while it waits, and switching is instantaneous and perfect.
  ru: Ненагруженный резерв в ожидании не отказывает, а включается мгновенно и безотказно.
  uk: Ненавантажений резерв в очікуванні не відмовляє, а вмикається миттєво й безвідмовно.
schemes:
  general:
    en: "**Active redundancy at system level** (Figure {{ figure }}). The whole chain is replicated, and all $m + 1$ chains operate at once."
    ru: "**Общее постоянное резервирование** (рис. {{ figure }}). Цепь резервируют целиком, и все $m + 1$ цепей работают одновременно."
    uk: "**Загальне постійне резервування** (рис. {{ figure }}). Ланцюг резервують як ціле, і всі $m + 1$ ланцюгів працюють одночасно."
  separate:
    en: "**Active redundancy at component level** (Figure {{ figure }}). Each element forms a group with its own spares, which operate alongside it."
    ru: "**Раздельное постоянное резервирование** (рис. {{ figure }}). Каждый элемент образует группу со своим резервом, который работает вместе с ним."
    uk: "**Роздільне постійне резервування** (рис. {{ figure }}). Кожен елемент утворює групу зі своїм резервом, який працює разом із ним."
  general_standby:
    en: "**Cold standby at system level** (Figure {{ figure }}). When any element fails, a fresh chain replaces the whole working one."
    ru: "**Общее резервирование замещением** (рис. {{ figure }}). При отказе любого элемента вся рабочая цепь заменяется резервной."
    uk: "**Загальне резервування заміщенням** (рис. {{ figure }}). Після відмови будь-якого елемента весь робочий ланцюг замінюють резервним."
  separate_standby:
    en: "**Cold standby at component level** (Figure {{ figure }}). Each element forms a group with its own spares, which replace it in turn."
    ru: "**Раздельное резервирование замещением** (рис. {{ figure }}). Каждый элемент образует группу со своим резервом, который включается ему на смену."
    uk: "**Роздільне резервування заміщенням** (рис. {{ figure }}). Кожен елемент утворює групу зі своїм резервом, який вмикається йому на зміну."
  hot:
    en: "**Hot spares** (Figure {{ figure }}). All $m + 1$ elements work at once."
    ru: "**Нагруженный резерв** (рис. {{ figure }}). Все $m + 1$ элементов работают одновременно."
    uk: "**Навантажений резерв** (рис. {{ figure }}). Усі $m + 1$ елементів працюють одночасно."
  cold:
    en: "**Cold spares** (Figure {{ figure }}). The elements work one at a time, each replacing the last."
    ru: "**Ненагруженный резерв** (рис. {{ figure }}). Элементы работают по одному, сменяя друг друга."
    uk: "**Ненавантажений резерв** (рис. {{ figure }}). Елементи працюють по одному, заміняючи один одного."
same:
  en: "{% if spares %}With only one element, system-level and component-level redundancy coincide{% else %}With no spares, every scheme is the original system{% endif %}:"
  ru: "{% if spares %}Элемент всего один, поэтому общее и раздельное резервирование совпадают{% else %}Резерва нет, поэтому любая схема совпадает с исходной системой{% endif %}:"
  uk: "{% if spares %}Елемент лише один, тому загальне й роздільне резервування збігаються{% else %}Резерву немає, тому кожна схема збігається з вихідною системою{% endif %}:"
network:
  statement:
    en: A non-repairable system with the block diagram shown is to be given spares.
    ru: Невосстанавливаемую систему, заданную структурной схемой, предстоит зарезервировать.
    uk: Невідновлювану систему, задану структурною схемою, потрібно зарезервувати.
  unused:
    en: "The structure does not use everything that is described; left out of the calculation: {{ names }}."
    ru: "В структуру входит не всё, что описано; в расчёте не участвуют: {{ names }}."
    uk: "До структури входить не все, що описано; у розрахунку не враховано: {{ names }}."
  alone:
    en: "The system works exactly as long as this one block does:"
    ru: "Система работает, пока работает этот единственный блок:"
    uk: "Система працює, поки працює цей єдиний блок:"
  general:
    en: "**Active redundancy at system level** (Figure {{ figure }}). The whole system is replicated, and all $m + 1$ copies operate at once."
    ru: "**Общее постоянное резервирование** (рис. {{ figure }}). Систему резервируют целиком, и все $m + 1$ её экземпляров работают одновременно."
    uk: "**Загальне постійне резервування** (рис. {{ figure }}). Систему резервують як ціле, і всі $m + 1$ її примірників працюють одночасно."
  general_standby:
    en: "**Cold standby at system level** (Figure {{ figure }}). When the working copy of the system fails as a whole, a fresh one replaces it."
    ru: "**Общее резервирование замещением** (рис. {{ figure }}). Когда рабочий экземпляр системы отказывает как целое, его заменяет резервный."
    uk: "**Загальне резервування заміщенням** (рис. {{ figure }}). Коли робочий примірник системи відмовляє як ціле, його замінює резервний."
  convolved:
    en: "The lives of the copies add up. The distribution of their sum is found from that of one copy by numerical convolution:"
    ru: "Наработки экземпляров складываются. Закон их суммы находим по закону для одного экземпляра численной свёрткой:"
    uk: "Наробітки примірників додаються. Розподіл їхньої суми знаходимо з розподілу для одного примірника чисельною згорткою:"
  again:
    en: "The groups are connected just as the elements were. So repeat the calculation for the original diagram, with each group’s {% if works %}reliability{% else %}probability of failure{% endif %} in place of its element’s:"
    ru: "Группы соединены так же, как были соединены элементы. Поэтому повторяем расчёт исходной схемы, подставляя вероятности {% if works %}безотказной работы{% else %}отказа{% endif %} групп вместо вероятностей для элементов:"
    uk: "Групи з’єднано так само, як було з’єднано елементи. Тому повторюємо розрахунок вихідної схеми, підставляючи ймовірності {% if works %}безвідмовної роботи{% else %}відмови{% endif %} груп замість імовірностей для елементів:"
  whole: {en: "For the whole system,", ru: Для всей системы получаем, uk: Для всієї системи отримуємо}
  waiting:
    en: "Some of the groups themselves wait on standby, so their lives are added by numerical convolution:"
    ru: "Некоторые группы сами ждут в резерве, поэтому их наработки складываем численной свёрткой:"
    uk: "Деякі групи самі чекають у резерві, тому їхні наробітки додаємо чисельною згорткою:"
  same:
    en: "All the elements are in parallel, so active redundancy at system level and at component level coincide:"
    ru: "Все элементы соединены параллельно, поэтому общее и раздельное постоянное резервирование совпадают:"
    uk: "Усі елементи з’єднано паралельно, тому загальне й роздільне постійне резервування збігаються:"
  perfect:
    en: "The system cannot fail even without spares, so every scheme gives the same:"
    ru: "Система не отказывает и без резерва, поэтому все схемы дают одно и то же:"
    uk: "Система не відмовляє й без резерву, тому всі схеми дають те саме:"
  conclusion:
    en: The same spares do more at component level than at system level, because a working path can then be made of primary and spare elements in any combination.
    ru: При том же числе резервных элементов раздельное резервирование лучше общего, так как работающий путь может состоять из основных и резервных элементов в любом сочетании.
    uk: За тієї самої кількості резервних елементів роздільне резервування краще за загальне, бо працездатний шлях може складатися з основних і резервних елементів у будь-якому поєднанні.
original:
  rate:
    en: "Without spares, any failure stops the system, so its failure rate is the sum of the elements’ rates:"
    ru: "Без резерва систему останавливает любой отказ, поэтому её интенсивность отказов равна сумме интенсивностей элементов:"
    uk: "Без резерву систему зупиняє будь-яка відмова, тому її інтенсивність відмов дорівнює сумі інтенсивностей елементів:"
  exponential:
    en: "Without spares, the time to failure is exponentially distributed:"
    ru: "Наработка системы без резерва подчиняется экспоненциальному закону:"
    uk: "Наробіток системи без резерву має експоненційний розподіл:"
  alone:
    en: "Without spares, the system is as reliable as its one element:"
    ru: "Без резерва система так же надёжна, как её единственный элемент:"
    uk: "Без резерву система так само надійна, як її єдиний елемент:"
  series:
    en: "Without spares, the system works only if every element does, so {% if works %}their reliabilities multiply{% else %}their small probabilities of failure add up{% endif %}:"
    ru: "Без резерва система работает, только если работают все элементы, поэтому {% if works %}вероятности безотказной работы перемножаются{% else %}их малые вероятности отказа складываются{% endif %}:"
    uk: "Без резерву система працює, лише якщо працюють усі елементи, тому {% if works %}ймовірності безвідмовної роботи перемножуються{% else %}їхні малі ймовірності відмови додаються{% endif %}:"
general:
  hot:
    en: "The system fails only if all of them fail, so {% if works %}their very small reliabilities add up{% else %}their probabilities of failure multiply{% endif %}:"
    ru: "Система откажет, только если откажут все они, поэтому {% if works %}их очень малые вероятности безотказной работы складываются{% else %}вероятности отказа перемножаются{% endif %}:"
    uk: "Система відмовить, лише якщо відмовлять усі вони, тому {% if works %}їхні дуже малі ймовірності безвідмовної роботи додаються{% else %}ймовірності відмови перемножуються{% endif %}:"
  poisson:
    en: "The number of failures has a Poisson distribution. {% if works %}The system survives as long as this number does not exceed $m${% else %}The system fails once this number exceeds $m$, so we sum the tail of the distribution{% endif %}:"
    ru: "Число отказов подчиняется закону Пуассона. {% if works %}Система работает, пока оно не больше кратности резервирования{% else %}Система откажет, когда оно превысит кратность резервирования, поэтому суммируем «хвост» распределения{% endif %}:"
    uk: "Кількість відмов має розподіл Пуассона. {% if works %}Система працює, поки ця кількість не більша за кратність резервування{% else %}Система відмовить, коли ця кількість перевищить кратність резервування, тому підсумовуємо «хвіст» розподілу{% endif %}:"
  convolved:
    en: "Their lives add up. The hazard rate is not constant, so the Poisson formula does not apply, and the distribution of the sum is found by numerical convolution:"
    ru: "Наработки складываются. Интенсивность отказов непостоянна, поэтому формула Пуассона неприменима, и закон суммы находим численной свёрткой:"
    uk: "Наробітки додаються. Інтенсивність відмов не є сталою, тому формула Пуассона непридатна, і розподіл суми знаходимо чисельною згорткою:"
groups:
  hot:
    en: "A group fails only if all its elements do. {% if works %}The reliability{% else %}The probability of failure{% endif %} of {% if many %}each{% else %}one{% endif %} group is"
    ru: "Группа откажет, только если откажут все её элементы. Вероятность {% if works %}безотказной работы{% else %}отказа{% endif %} {% if many %}каждой{% else %}одной{% endif %} группы равна"
    uk: "Група відмовить, лише якщо відмовлять усі її елементи. Імовірність {% if works %}безвідмовної роботи{% else %}відмови{% endif %} {% if many %}кожної{% else %}однієї{% endif %} групи дорівнює"
  poisson:
    en: "A group works while it has had no more failures than it has spares. By the Poisson formula, the {% if works %}reliability{% else %}probability of failure{% endif %} of {% if many %}each{% else %}one{% endif %} group is"
    ru: "Группа работает, пока отказов в ней не больше, чем резервных элементов. По закону Пуассона вероятность {% if works %}безотказной работы{% else %}отказа{% endif %} {% if many %}каждой{% else %}одной{% endif %} группы равна"
    uk: "Група працює, поки відмов у ній не більше, ніж резервних елементів. За формулою Пуассона ймовірність {% if works %}безвідмовної роботи{% else %}відмови{% endif %} {% if many %}кожної{% else %}однієї{% endif %} групи дорівнює"
  convolved:
    en: "The lives within a group add up. A constant failure rate leads to the Poisson formula; for any other distribution the sum is found by numerical convolution. {% if works %}The reliability{% else %}The probability of failure{% endif %} of {% if many %}each{% else %}one{% endif %} group is"
    ru: "Наработки внутри группы складываются. При постоянной интенсивности отказов это даёт формулу Пуассона, а при ином законе нужна численная свёртка. Вероятность {% if works %}безотказной работы{% else %}отказа{% endif %} {% if many %}каждой{% else %}одной{% endif %} группы равна"
    uk: "Наробітки всередині групи додаються. За сталої інтенсивності відмов це дає формулу Пуассона, а за іншого розподілу потрібна чисельна згортка. Імовірність {% if works %}безвідмовної роботи{% else %}відмови{% endif %} {% if many %}кожної{% else %}однієї{% endif %} групи дорівнює"
  series:
    en: "The groups are in series, so {% if works %}their reliabilities multiply{% else %}their small probabilities of failure add up{% endif %}:"
    ru: "Группы соединены последовательно, поэтому {% if works %}вероятности безотказной работы перемножаются{% else %}их малые вероятности отказа складываются{% endif %}:"
    uk: "Групи з’єднано послідовно, тому {% if works %}ймовірності безвідмовної роботи перемножуються{% else %}їхні малі ймовірності відмови додаються{% endif %}:"
estimate:
  en: "{% if first %}For reliable elements the probability of failure has a simple approximation. Here it{% else %}The approximation{% endif %} overstates the result by {% if close %}less than {% endif %}{{ error }}:"
  ru: "{% if first %}Для надёжных элементов вероятность отказа можно оценить по приближённой формуле. Здесь она{% else %}Приближённая формула{% endif %} завышает результат {% if close %}менее чем {% endif %}на {{ error }}:"
  uk: "{% if first %}Для надійних елементів імовірність відмови можна оцінити за наближеною формулою. Тут вона{% else %}Наближена формула{% endif %} завищує результат {% if close %}менш ніж {% endif %}на {{ error }}:"
no_estimate:
  en: the approximate formula does not apply to these elements
  ru: для таких элементов приближённая формула неприменима
  uk: для таких елементів наближена формула непридатна
mean:
  none:
    en: "Without spares, the mean time to failure (MTTF) is the reciprocal of the failure rate:"
    ru: "Средняя наработка до отказа без резерва обратна интенсивности отказов:"
    uk: "Середній наробіток до відмови без резерву обернений до інтенсивності відмов:"
  element:
    en: "Without spares, the mean time to failure (MTTF) is that of the single element:"
    ru: "Средняя наработка без резерва та же, что у единственного элемента:"
    uk: "Середній наробіток без резерву той самий, що в єдиного елемента:"
  stages:
    en: 'While $k$ of them work, the next failure comes after $T_0/k$ on average. The MTTF is the sum of the mean durations of these stages:'
    ru: 'Пока работают $k$ из них, очередной отказ наступает в среднем через $T_0/k$. Средняя наработка равна сумме длительностей таких этапов:'
    uk: 'Поки працюють $k$ із них, чергова відмова настає в середньому через $T_0/k$. Середній наробіток дорівнює сумі тривалостей таких етапів:'
  logarithm:
    en: "With many spares the sum is close to a logarithm plus Euler’s constant. Here that is too high by {% if close %}less than {% endif %}{{ error }}:"
    ru: "При большой кратности эта сумма близка к логарифму, сложенному с постоянной Эйлера. Здесь такая оценка завышена {% if close %}менее чем {% endif %}на {{ error }}:"
    uk: "За великої кратності ця сума близька до логарифма, до якого додано сталу Ейлера. Тут така оцінка завищена {% if close %}менш ніж {% endif %}на {{ error }}:"
  in_turn:
    en: "The MTTF is the sum of $m + 1$ equal mean lives:"
    ru: "Средняя наработка складывается из $m + 1$ одинаковых средних наработок:"
    uk: "Середній наробіток складається з $m + 1$ однакових середніх наробітків:"
  alike:
    en: 'The MTTF is the integral of the reliability over time. For {{ count | equation }} identical groups it has a closed form, in which $\nu_j = j/(m + 1)$:'
    ru: 'Средняя наработка равна интегралу вероятности безотказной работы по времени. Для {{ count | equation }} одинаковых групп есть готовая формула, в которой $\nu_j = j/(m + 1)$:'
    uk: 'Середній наробіток дорівнює інтегралу ймовірності безвідмовної роботи за часом. Для {{ count | equation }} однакових груп є готова формула, у якій $\nu_j = j/(m + 1)$:'
  exponentials:
    en: 'The MTTF is the integral of the reliability over time. Multiply out the groups’ reliabilities $1 - (1 - e^{-\lambda_i t})^{m+1}$; each term $e^{-at}$ then gives $1/a$:'
    ru: 'Средняя наработка равна интегралу вероятности безотказной работы по времени. Перемножим вероятности групп $1 - (1 - e^{-\lambda_i t})^{m+1}$ и раскроем скобки; каждое слагаемое $e^{-at}$ даёт $1/a$:'
    uk: 'Середній наробіток дорівнює інтегралу ймовірності безвідмовної роботи за часом. Перемножимо ймовірності груп $1 - (1 - e^{-\lambda_i t})^{m+1}$ і розкриємо дужки; кожен доданок $e^{-at}$ дає $1/a$:'
  powers:
    en: 'The MTTF is the integral of the reliability over time. Multiply out the groups’ Poisson sums; each term $t^k e^{-\lambda_0 t}$ then gives $k!/\lambda_0^{k+1}$:'
    ru: 'Средняя наработка равна интегралу вероятности безотказной работы по времени. Перемножим пуассоновские суммы групп; каждое слагаемое $t^k e^{-\lambda_0 t}$ даёт $k!/\lambda_0^{k+1}$:'
    uk: 'Середній наробіток дорівнює інтегралу ймовірності безвідмовної роботи за часом. Перемножимо пуассонівські суми груп; кожен доданок $t^k e^{-\lambda_0 t}$ дає $k!/\lambda_0^{k+1}$:'
  integral:
    en: "The mean time to failure{% if first %} without spares{% endif %} is the area under the reliability curve. It has no simple closed form here, so we integrate numerically:"
    ru: "Средняя наработка{% if first %} без резерва{% endif %} равна площади под кривой безотказности. Короткой формулы здесь нет, поэтому интеграл берём численно:"
    uk: "Середній наробіток{% if first %} без резерву{% endif %} дорівнює площі під кривою безвідмовності. Короткої формули тут немає, тому інтеграл беремо чисельно:"
gains:
  unreliability:
    en: "The spares reduce the probability of failure by a factor of"
    ru: "Выигрыш по вероятности отказа показывает, во сколько раз её уменьшает резерв:"
    uk: "Виграш за ймовірністю відмови показує, у скільки разів її зменшує резерв:"
  mean_life:
    en: "The spares increase the MTTF by a factor of"
    ru: "Выигрыш по средней наработке показывает, во сколько раз её увеличивает резерв:"
    uk: "Виграш за середнім наробітком показує, у скільки разів його збільшує резерв:"
  standby:
    en: '{% if general %}At system level, compare{% else %}Compare{% endif %} cold spares with hot ones{% if limit %}. As $\lambda_0 t$ falls, the ratio of their probabilities of failure rises towards $(m + 1)!$, which is {{ limit }}{% endif %}:'
    ru: 'Сравним ненагруженный резерв с нагруженным{% if general %} в общей схеме{% endif %}{% if limit %}. С уменьшением $\lambda_0 t$ выигрыш по вероятности отказа растёт и стремится к $(m + 1)!$, то есть к {{ limit }}{% endif %}:'
    uk: 'Порівняємо ненавантажений резерв із навантаженим{% if general %} у загальній схемі{% endif %}{% if limit %}. Зі зменшенням $\lambda_0 t$ виграш за ймовірністю відмови зростає і прямує до $(m + 1)!$, тобто до {{ limit }}{% endif %}:'
  none:
    en: the ratio has no finite value here
    ru: отношение здесь не имеет конечного значения
    uk: відношення тут не має скінченного значення
compare:
  en: "Table {{ table }}{% if plotted %} and Figure {{ figure }} compare{% else %} compares{% endif %} the schemes."
  ru: "Схемы сопоставлены в табл. {{ table }}{% if plotted %} и на рис. {{ figure }}{% endif %}."
  uk: "Схеми зіставлено в табл. {{ table }}{% if plotted %} і на рис. {{ figure }}{% endif %}."
plots:
  in_time:
    en: Figure {{ figure }} shows how they compare at other times.
    ru: На рис. {{ figure }} видно, как они соотносятся при других наработках.
    uk: На рис. {{ figure }} видно, як вони співвідносяться за інших наробітків.
  by_spares:
    en: Figure {{ figure }} shows what further spares would give.
    ru: На рис. {{ figure }} видно, что дало бы увеличение кратности.
    uk: На рис. {{ figure }} видно, що дало б збільшення кратності.
conclusion:
  best:
    en: "The most reliable scheme is {{ name }}{% if gain %}: it cuts the probability of failure by a factor of {{ gain }}{% endif %}{% if life_gain %}{% if gain %} and{% else %}: it{% endif %} multiplies the MTTF by {{ life_gain }}{% endif %}."
    ru: "Надёжнее всего {{ name }}{% if gain %}: вероятность отказа меньше, чем без резерва, в {{ gain | plural('раз', 'раза', 'раз', 'раза') }}{% endif %}{% if life_gain %}{% if gain %}, а{% else %}:{% endif %} средняя наработка больше в {{ life_gain | plural('раз', 'раза', 'раз', 'раза') }}{% endif %}."
    uk: "Найнадійнішим є {{ name }}{% if gain %}: імовірність відмови менша, ніж без резерву, у {{ gain | plural('раз', 'рази', 'разів', 'раза') }}{% endif %}{% if life_gain %}{% if gain %}, а{% else %}:{% endif %} середній наробіток більший у {{ life_gain | plural('раз', 'рази', 'разів', 'раза') }}{% endif %}."
  useless:
    en: The spares change nothing here.
    ru: Резерв здесь ничего не меняет.
    uk: Резерв тут нічого не змінює.
  separate:
    en: The same spares do more at component level than at system level, because a single failure does not take a whole chain out of service.
    ru: При том же числе резервных элементов раздельное резервирование лучше общего, так как один отказ не выводит из строя целую цепь.
    uk: За тієї самої кількості резервних елементів роздільне резервування краще за загальне, бо одна відмова не виводить із ладу цілий ланцюг.
  cold:
    en: Cold spares outperform hot ones because they do not age while they wait, but only if the switch is reliable.
    ru: Ненагруженный резерв лучше нагруженного, потому что не расходуется в ожидании, но лишь при надёжном переключателе.
    uk: Ненавантажений резерв кращий за навантажений, бо не витрачається в очікуванні, але лише за надійного перемикача.
  whole:
    en: "**Conclusion.**{% for sentence in sentences %} {{ sentence }}{% endfor %}"
    ru: "**Вывод.**{% for sentence in sentences %} {{ sentence }}{% endfor %}"
    uk: "**Висновок.**{% for sentence in sentences %} {{ sentence }}{% endfor %}"
columns:
  scheme: {en: Scheme, ru: Схема, uk: Схема}
  group: {en: Group, ru: Группа, uk: Група}
  multiplicity: {en: Redundancy ratio $m$, ru: Кратность $m$, uk: Кратність $m$}
captions:
  groups: {en: The groups, ru: Результаты по группам, uk: Результати за групами}
  table: {en: The schemes compared, ru: Сравнение схем, uk: Порівняння схем}
  in_time: {en: Reliability under each scheme, ru: Вероятность безотказной работы при разных схемах, uk: Імовірність безвідмовної роботи за різних схем}
  by_spares: {en: Probability of failure against the number of spares, ru: Зависимость вероятности отказа от кратности резервирования, uk: Залежність імовірності відмови від кратності резервування}
slips:
  main_forgotten:
    en: The exponent was taken as $m$; the primary element counts too, so it is $m + 1$.
    ru: В показателе степени взято $m$, но работает и основной элемент, поэтому нужно $m + 1$.
    uk: У показнику степеня взято $m$, але працює й основний елемент, тому потрібно $m + 1$.
  other_scheme:
    en: The formulas for system-level and component-level redundancy were confused.
    ru: Перепутаны формулы общего и раздельного резервирования.
    uk: Переплутано формули загального й роздільного резервування.
  other_spares:
    en: The formulas for hot and for cold spares were confused.
    ru: Перепутаны формулы нагруженного и ненагруженного резерва.
    uk: Переплутано формули навантаженого й ненавантаженого резерву.
errors:
  no_elements:
    en: it is not said what is to be given spares; add elements, a list of those in series, or a structure.
    ru: не указано, что резервировать; добавьте список последовательных элементов elements или структуру structure.
    uk: не вказано, що резервувати; додайте список послідовних елементів elements або структуру structure.
  no_structure:
    en: "it is not said how these named elements are connected; add a structure, or list them in series like [0.9, {rate: 1e-4}]."
    ru: "не указано, как соединены эти именованные элементы; добавьте structure или перечислите цепь списком, например [0.9, {rate: 1e-4}]."
    uk: "не вказано, як з’єднано ці іменовані елементи; додайте structure або перелічіть ланцюг списком, наприклад [0.9, {rate: 1e-4}]."
  spares_by_name:
    en: these elements have no names; give one number of spares, or a list with one for each element.
    ru: у этих элементов нет имён; задайте одну кратность или список, по числу на элемент.
    uk: ці елементи не мають імен; задайте одну кратність або список, по числу на елемент.
  spares_length:
    en: "this list has the length {{ count }}; give one number for each of {{ names }}, in that order."
    ru: "длина этого списка — {{ count }}; задайте по числу для каждого из элементов {{ names }}, в этом порядке."
    uk: "довжина цього списку — {{ count }}; задайте по числу для кожного з елементів {{ names }}, у цьому порядку."
  spares_name:
    en: the structure has no element “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}name one that it uses.{% endif %}
    ru: в структуре нет элемента «{{ name }}»; {% if guess %}возможно, имелся в виду «{{ guess }}».{% else %}укажите один из её элементов.{% endif %}
    uk: у структурі немає елемента «{{ name }}»; {% if guess %}можливо, йшлося про «{{ guess }}».{% else %}укажіть один із її елементів.{% endif %}
  not_an_element:
    en: "this is not an element; give a reliability or a map with rate, mean or law. For names and nested groups, give a structure."
    ru: "это не элемент; задайте вероятность безотказной работы либо rate, mean или law. Для имён и вложенных групп задайте structure."
    uk: "це не елемент; задайте ймовірність безвідмовної роботи або rate, mean чи law. Для імен і вкладених груп задайте structure."
  wanted_spares:
    en: "a whole number of spares from 0 to {{ most }} (for a fractional redundancy ratio, use the kind system with vote)"
    ru: "целую кратность от 0 до {{ most }} (для дробной кратности есть тип system с группой vote)"
    uk: "цілу кратність від 0 до {{ most }} (для дробової кратності є тип system із групою vote)"
  too_many:
    en: up to {{ most }} elements may be listed; use count for identical ones.
    ru: в списке может быть до {{ most }} элементов; одинаковые задайте через count.
    uk: у списку може бути до {{ most }} елементів; однакові задайте через count.
  dead:
    en: an element of reliability 0 has no life, so no mean life or cold spare can be worked out; raise its reliability, or leave out at.
    ru: у элемента с нулевой безотказностью нет наработки, и рассчитать среднюю наработку и замещение нельзя; увеличьте вероятность или уберите at.
    uk: елемент із нульовою безвідмовністю не має наробітку, тож середній наробіток і заміщення розрахувати не можна; збільште ймовірність або приберіть at.
  too_intricate:
    en: cold spares whose hazard rate is not constant need numerical convolution, which is out of reach here; keep to {{ each }} such spares for an element and {{ most }} in all, and to distributions of moderate scatter.
    ru: для ненагруженного резерва с непостоянной интенсивностью отказов нужна численная свёртка, а здесь она невыполнима; допустимо до {{ each }} таких резервных элементов на один основной и до {{ most }} всего, а разброс должен быть умеренным.
    uk: для ненавантаженого резерву з несталою інтенсивністю відмов потрібна чисельна згортка, а тут вона нездійсненна; дозволено до {{ each }} таких резервних елементів на один основний і до {{ most }} загалом, а розкид має бути помірним.
want:
  elements:
    en: a list of the elements in series; with a structure, a map of its elements by name
    ru: список последовательно соединённых элементов, а при structure — её элементы по именам
    uk: список послідовно з’єднаних елементів, а за structure — її елементи за іменами
  element:
    en: a reliability, or a map of one of reliability, rate, mean and law, with count for copies
    ru: вероятность либо один из ключей reliability, rate, mean, law и число копий count
    uk: імовірність або один із ключів reliability, rate, mean, law і кількість копій count
  spares:
    en: a whole number from 0 to {{ most }}, or a list with one for each element, or a map by name
    ru: целое число от 0 до {{ most }} или такие числа по одному на элемент, списком либо по именам
    uk: ціле число від 0 до {{ most }} або такі числа по одному на елемент, списком чи за іменами
meanings:
  reliability:
    en: 'reliability by scheme: none, general, separate, and with cold spares general_standby, separate_standby; unequal spares leave out the general ones'
    ru: 'вероятность безотказной работы по схемам: none, general, separate, а с ненагруженным резервом general_standby, separate_standby; при разном числе резервов общих схем нет'
    uk: 'імовірність безвідмовної роботи за схемами: none, general, separate, а з ненавантаженим резервом general_standby, separate_standby; за різної кількості резервів загальних схем немає'
  unreliability:
    en: probability of failure by scheme
    ru: вероятность отказа по схемам
    uk: імовірність відмови за схемами
  mean_life:
    en: mean time to failure by scheme
    ru: средняя наработка до отказа по схемам
    uk: середній наробіток до відмови за схемами
  approximate_unreliability:
    en: approximate probability of failure by scheme
    ru: оценка вероятности отказа по схемам
    uk: оцінка ймовірності відмови за схемами
  gain:
    en: factor by which each scheme reduces the probability of failure
    ru: выигрыш по вероятности отказа для каждой схемы
    uk: виграш за ймовірністю відмови для кожної схеми
  life_gain:
    en: factor by which each scheme increases the MTTF
    ru: выигрыш по средней наработке для каждой схемы
    uk: виграш за середнім наробітком для кожної схеми
  standby_gain:
    en: 'advantage of cold spares over hot at system level: unreliability, mean_life'
    ru: 'выигрыш ненагруженного резерва перед нагруженным при общем резервировании: unreliability, mean_life'
    uk: 'виграш ненавантаженого резерву порівняно з навантаженим за загального резервування: unreliability, mean_life'
