title: {en: A repairable system, ru: Восстанавливаемая система, uk: Відновлювана система}
about:
  en: The failure rate and mean time to repair of repairable elements in series or in parallel; for any structure, the exact availability, failure intensity and mean up and down times.
  ru: Интенсивность отказов и среднее время восстановления при последовательном или параллельном соединении восстанавливаемых элементов; для любой структуры — точные коэффициент готовности, параметр потока отказов и средние времена.
  uk: Інтенсивність відмов і середній час відновлення за послідовного чи паралельного з’єднання відновлюваних елементів; для будь-якої структури — точні коефіцієнт готовності, параметр потоку відмов і середні тривалості.
statement:
  en: The elements of a system are connected in {% if series %}series{% else %}parallel{% endif %}, and each is repaired when it fails.
  ru: Элементы системы соединены {% if series %}последовательно{% else %}параллельно{% endif %}; каждый из них после отказа восстанавливают.
  uk: Елементи системи з’єднано {% if series %}послідовно{% else %}паралельно{% endif %}; кожен із них після відмови відновлюють.
inputs:
  connection: {en: how the elements are connected, ru: вид соединения элементов, uk: вид з’єднання елементів}
  rates: {en: failure rates of the elements, ru: интенсивности отказов элементов, uk: інтенсивності відмов елементів}
  repair_times: {en: mean times to repair of the elements, ru: средние времена восстановления элементов, uk: середні тривалості відновлення елементів}
  structure: {en: "the structure, in place of connection and the lists", ru: структура системы вместо connection и списков, uk: структура системи замість connection і списків}
  elements: {en: elements of the structure by name, ru: элементы структуры по именам, uk: елементи структури за іменами}
  at: {en: time since the start with all elements up, ru: время от пуска со всеми работоспособными элементами, uk: час від пуску з усіма працездатними елементами}
answers:
  unavailability: {en: unavailability of the system, ru: коэффициент неготовности системы, uk: коефіцієнт неготовності системи}
  frequency: {en: failure intensity of the system, ru: параметр потока отказов системы, uk: параметр потоку відмов системи}
  mtbf: {en: mean time between failures of the system, ru: средняя наработка системы на отказ, uk: середній наробіток системи між відмовами}
  availability_at: {en: point availability of the system, ru: нестационарный коэффициент готовности системы, uk: нестаціонарний коефіцієнт готовності системи}
  rate: {en: failure rate of the system, ru: интенсивность отказов системы, uk: інтенсивність відмов системи}
  mttr: {en: mean time to repair of the system, ru: среднее время восстановления системы, uk: середній час відновлення системи}
  availability: {en: availability of the system, ru: коэффициент готовности системы, uk: коефіцієнт готовності системи}
diagram: {en: Reliability block diagram, ru: Структурная схема надёжности, uk: Структурна схема надійності}
series:
  availability:
    en: 'For each unit of operating time the system is down for $\sum \lambda_i \tau_i$, so its availability is'
    ru: 'На единицу времени работы приходится простой $\sum \lambda_i \tau_i$, поэтому коэффициент готовности равен'
    uk: 'На одиницю часу роботи припадає простій $\sum \lambda_i \tau_i$, тому коефіцієнт готовності дорівнює'
  assumed:
    en: The elements fail independently at constant rates. While one is being repaired, the others stand idle and do not fail.
    ru: Элементы отказывают независимо, с постоянными интенсивностями. Пока один из них восстанавливают, остальные простаивают и не отказывают.
    uk: Елементи відмовляють незалежно, зі сталими інтенсивностями. Поки один із них відновлюють, решта простоює й не відмовляє.
  rate:
    en: "The failure of any element stops the system, so the failure rates add up:"
    ru: "Отказ любого элемента останавливает систему, поэтому интенсивности отказов складываются:"
    uk: "Відмова будь-якого елемента зупиняє систему, тому інтенсивності відмов додаються:"
  mttr:
    en: 'Element $i$ causes a fraction $\lambda_i/\lambda$ of the stoppages. The mean time to repair is the average of the elements’ repair times, weighted by these fractions:'
    ru: 'На элемент $i$ приходится доля $\lambda_i/\lambda$ всех остановок. Усредняем времена восстановления элементов с этими весами:'
    uk: 'На елемент $i$ припадає частка $\lambda_i/\lambda$ усіх зупинок. Усереднюємо тривалості відновлення елементів із цими вагами:'
parallel:
  availability:
    en: "The system is available unless all its elements are under repair at once:"
    ru: "Система готова к работе всегда, кроме случаев, когда восстанавливают все элементы сразу:"
    uk: "Система готова до роботи завжди, крім випадків, коли відновлюють усі елементи водночас:"
  assumed:
    en: One working element is enough. The elements fail and are repaired independently, and no repair waits for another.
    ru: Для работы системы достаточно одного элемента. Элементы отказывают и восстанавливаются независимо, без очереди на ремонт.
    uk: Для роботи системи досить одного елемента. Елементи відмовляють і відновлюються незалежно, без черги на ремонт.
  brief:
    en: 'Failure rates are constant, and repairs are short compared with the time between failures: $\lambda_i \tau_i \ll 1$.'
    ru: 'Интенсивности отказов постоянны, а время восстановления мало по сравнению с наработкой на отказ: $\lambda_i \tau_i \ll 1$.'
    uk: 'Інтенсивності відмов сталі, а час відновлення малий порівняно з наробітком між відмовами: $\lambda_i \tau_i \ll 1$.'
  repair_rate:
    en: 'A failed system has all its elements under repair, and works again as soon as any one is ready. So their repair rates $1/\tau_i$ add up:'
    ru: 'В отказавшей системе восстанавливают сразу все элементы, и она заработает, как только будет готов любой из них. Поэтому интенсивности восстановления $1/\tau_i$ складываются:'
    uk: 'У системі, що відмовила, відновлюють одразу всі елементи, і вона запрацює, щойно буде готовий будь-який із них. Тому інтенсивності відновлення $1/\tau_i$ додаються:'
  mttr:
    en: "The mean time to repair is the reciprocal of the repair rate:"
    ru: "Среднее время восстановления обратно интенсивности восстановления:"
    uk: "Середній час відновлення обернений до інтенсивності відновлення:"
  down:
    en: 'Element $i$ is under repair for a fraction of about $\lambda_i \tau_i$ of the time. The system is down only when all of them are, so its unavailability is the product of these fractions:'
    ru: 'Элемент $i$ проводит в ремонте долю времени, близкую к $\lambda_i \tau_i$. Система простаивает, когда в ремонте все элементы, поэтому её коэффициент неготовности равен произведению этих долей:'
    uk: 'Елемент $i$ перебуває в ремонті частку часу, близьку до $\lambda_i \tau_i$. Система простоює, коли в ремонті всі елементи, тому її коефіцієнт неготовності дорівнює добутку цих часток:'
  rate:
    en: "In the long run the system fails as often as it is restored. Its failure rate is therefore its unavailability multiplied by the repair rate:"
    ru: "В установившемся режиме система отказывает так же часто, как восстанавливается. Значит, интенсивность отказов равна коэффициенту неготовности, умноженному на интенсивность восстановления:"
    uk: "В усталеному режимі система відмовляє так само часто, як відновлюється. Отже, інтенсивність відмов дорівнює коефіцієнту неготовності, помноженому на інтенсивність відновлення:"
  rough:
    en: 'The products $\lambda_i \tau_i$ are not small enough, so the formula overstates the failure rate. With the exact fractions $\lambda_i \tau_i/(1 + \lambda_i \tau_i)$, the rate $U\mu/(1 - U)$ is {{ exact }}.'
    ru: 'Произведения $\lambda_i \tau_i$ недостаточно малы, и формула завышает интенсивность отказов. При точных долях $\lambda_i \tau_i/(1 + \lambda_i \tau_i)$ интенсивность $U\mu/(1 - U)$ равна {{ exact }}.'
    uk: 'Добутки $\lambda_i \tau_i$ недостатньо малі, і формула завищує інтенсивність відмов. За точних часток $\lambda_i \tau_i/(1 + \lambda_i \tau_i)$ інтенсивність $U\mu/(1 - U)$ дорівнює {{ exact }}.'
columns:
  mtbf: {en: MTBF $T_i$, ru: Наработка на отказ $T_i$, uk: Наробіток між відмовами $T_i$}
  rate: {en: Failure rate $\lambda_i$, ru: Интенсивность отказов $\lambda_i$, uk: Інтенсивність відмов $\lambda_i$}
  failures: {en: Failures $r_i$, ru: Отказов $r_i$, uk: Відмов $r_i$}
  time: {en: 'Operating time $t_{\Sigma,i}$', ru: 'Наработка $t_{\Sigma,i}$', uk: 'Наробіток $t_{\Sigma,i}$'}
  mttr: {en: MTTR $\tau_i$, ru: Время восстановления $\tau_i$, uk: Час відновлення $\tau_i$}
  repair_rate: {en: Repair rate $\mu_i$, ru: Интенсивность восстановления $\mu_i$, uk: Інтенсивність відновлення $\mu_i$}
captions:
  elements: {en: Results for the elements, ru: Показатели элементов, uk: Показники елементів}
  group: {en: "Group {{ name }}", ru: "Группа {{ name }}", uk: "Група {{ name }}"}
  in_time: {en: Availability over time, ru: Готовность в разные моменты, uk: Готовність у різні моменти}
structure:
  statement:
    en: A system has the block diagram shown, and each of its elements is repaired when it fails.
    ru: Система задана структурной схемой; каждый её элемент после отказа восстанавливают.
    uk: Систему задано структурною схемою; кожен її елемент після відмови відновлюють.
  assumed:
    en: The elements fail and are repaired independently. No repair waits for another, and an element can fail even while the system is down.
    ru: Элементы отказывают и восстанавливаются независимо. Очереди на ремонт нет, а отказать элемент может и во время простоя системы.
    uk: Елементи відмовляють і відновлюються незалежно. Черги на ремонт немає, а відмовити елемент може й під час простою системи.
  unused:
    en: "The structure does not use everything that is described; left out of the calculation: {{ names }}."
    ru: "В структуру входит не всё, что описано; в расчёте не участвуют: {{ names }}."
    uk: "До структури входить не все, що описано; у розрахунку не враховано: {{ names }}."
  means:
    en: 'One cycle of operation and repair lasts $1/\omega$ on average. The system is up for the fraction $\availability$ of it and down for the fraction $U$:'
    ru: 'Цикл «работа — восстановление» длится в среднем $1/\omega$. На работу системы приходится его доля $\availability$, на восстановление — доля $U$:'
    uk: 'Цикл «робота — відновлення» триває в середньому $1/\omega$. На роботу системи припадає його частка $\availability$, на відновлення — частка $U$:'
elements:
  means:
    en: "A mean time is the reciprocal of its rate{% if counted %}, or the operating time per failure{% endif %}{% if factors %}; the correction factors multiply the failure rate{% endif %}:"
    ru: "Среднее время обратно соответствующей интенсивности{% if counted %} или равно наработке, приходящейся на один отказ{% endif %}{% if factors %}; интенсивность отказов умножаем на поправочные коэффициенты{% endif %}:"
    uk: "Середній час обернений до відповідної інтенсивності{% if counted %} або дорівнює наробітку, що припадає на одну відмову{% endif %}{% if factors %}; інтенсивність відмов множимо на поправкові коефіцієнти{% endif %}:"
  shares:
    en: "An element’s availability and its unavailability $U$ are the fractions of its mean cycle spent in operation and under repair:"
    ru: "Коэффициенты готовности и неготовности ($U$) элемента равны долям работы и восстановления в его среднем цикле:"
    uk: "Коефіцієнти готовності та неготовності ($U$) елемента дорівнюють часткам роботи й відновлення в його середньому циклі:"
  frequencies:
    en: "An element fails once in each cycle, so its failure intensity is"
    ru: "За цикл элемент отказывает один раз, поэтому его параметр потока отказов равен"
    uk: "За цикл елемент відмовляє один раз, тому його параметр потоку відмов дорівнює"
  table:
    en: Table {{ table }} has the results for all the elements.
    ru: Результаты для всех элементов сведены в табл. {{ table }}.
    uk: Результати для всіх елементів зведено в табл. {{ table }}.
groups:
  alone:
    en: "The system is up exactly when this one block is:"
    ru: "Система работоспособна тогда же, когда и этот единственный блок:"
    uk: "Система працездатна тоді ж, коли й цей єдиний блок:"
  series:
    en: "{{ subject }} consists of {{ members }} in series. It is up only when they all are, so their availabilities multiply:"
    ru: "{{ subject }} — это последовательное соединение {{ members }}. Она работает, только когда работают все, поэтому коэффициенты готовности перемножаются:"
    uk: "{{ subject }} — це послідовне з’єднання {{ members }}. Вона працює, лише коли працюють усі, тому коефіцієнти готовності перемножуються:"
  parallel:
    en: "{{ subject }} consists of {{ members }} in parallel. It is down only when they all are, so their unavailabilities multiply:"
    ru: "{{ subject }} — это параллельное соединение {{ members }}. Она простаивает, только когда отказали все, поэтому коэффициенты неготовности перемножаются:"
    uk: "{{ subject }} — це паралельне з’єднання {{ members }}. Вона простоює, лише коли відмовили всі, тому коефіцієнти неготовності перемножуються:"
  vote:
    en: "{{ subject }} consists of {{ members }} and needs any {{ need }} of the {{ size }}. The number that are up has a binomial distribution:"
    ru: "{{ subject }} состоит из {{ members }}, и ей достаточно {{ need }} из {{ size }}. Число работающих подчиняется биномиальному закону:"
    uk: "{{ subject }} складається з {{ members }}, і їй досить {{ need }} з {{ size }}. Кількість тих, що працюють, має біноміальний розподіл:"
  long_vote:
    en: "{{ subject }} consists of {{ members }} and needs any {{ need }} of the {{ size }}. Adding the probabilities of the states in which enough are up, and then of the others, gives"
    ru: "{{ subject }} состоит из {{ members }}, и ей достаточно {{ need }} из {{ size }}. Сложив вероятности состояний, в которых работающих хватает, а затем остальных, получаем"
    uk: "{{ subject }} складається з {{ members }}, і їй досить {{ need }} з {{ size }}. Додавши ймовірності станів, у яких працездатних вистачає, а потім решти станів, отримуємо"
  pivot:
    en: "{{ subject }} {% if need %}needs any {{ need }} of {{ members }}{% else %}cannot be split into independent series and parallel groups{% endif %}. Condition on the state of {{ pivot }}."
    ru: "{{ subject }} {% if need %}состоит из {{ members }}, и ей достаточно {{ need }} из них{% else %}не разбивается на независимые последовательные и параллельные группы{% endif %}. Рассмотрим оба состояния {{ pivot }}."
    uk: "{{ subject }} {% if need %}складається з {{ members }}, і їй досить {{ need }} з них{% else %}не розбивається на незалежні послідовні й паралельні групи{% endif %}. Розгляньмо обидва стани {{ pivot }}."
  settled:
    en: "If {{ state }}, {% if up %}that is enough, whatever the state of the rest{% else %}no path is left{% endif %}."
    ru: "Если {{ state }}, {% if up %}этого достаточно при любом состоянии остальных{% else %}не остаётся ни одного пути{% endif %}."
    uk: "Якщо {{ state }}, {% if up %}цього досить за будь-якого стану решти{% else %}не залишається жодного шляху{% endif %}."
  left:
    en: "If {{ state }}, what remains is {% if group %}group{% else %}element{% endif %} {{ name }}{% if drawn %} (Figure {{ figure }}){% endif %}."
    ru: "Если {{ state }}, остаётся {% if group %}группа{% else %}элемент{% endif %} {{ name }}{% if drawn %} (рис. {{ figure }}){% endif %}."
    uk: "Якщо {{ state }}, залишається {% if group %}група{% else %}елемент{% endif %} {{ name }}{% if drawn %} (рис. {{ figure }}){% endif %}."
  total:
    en: "Combine the two cases by the law of total probability:"
    ru: "Объединяем два случая по формуле полной вероятности:"
    uk: "Об’єднуємо два випадки за формулою повної ймовірності:"
  still_tangled:
    en: "{{ subject }} needs the law of total probability for one element after another. Repeating it to the end gives"
    ru: "{{ subject }} требует применить формулу полной вероятности к одному элементу за другим. Повторяя этот приём до конца, получаем"
    uk: "{{ subject }} потребує застосування формули повної ймовірності до одного елемента за іншим. Повторюючи цей прийом до кінця, отримуємо"
frequencies:
  alone:
    en: "The system fails whenever this block does:"
    ru: "Система отказывает при каждом отказе этого блока:"
    uk: "Система відмовляє за кожної відмови цього блока:"
  series:
    en: "{{ subject }} fails when one of its blocks fails while the others are up, so its failure intensity is"
    ru: "{{ subject }} отказывает, когда один её блок отказывает при работающих остальных, поэтому её параметр потока отказов равен"
    uk: "{{ subject }} відмовляє, коли один її блок відмовляє, а решта працює, тому її параметр потоку відмов дорівнює"
  parallel:
    en: "{{ subject }} fails when one of its blocks fails while the others are already down, so its failure intensity is"
    ru: "{{ subject }} отказывает, когда отказывает её последний работающий блок, поэтому её параметр потока отказов равен"
    uk: "{{ subject }} відмовляє, коли відмовляє її останній працездатний блок, тому її параметр потоку відмов дорівнює"
  vote:
    en: "{{ subject }} fails when one of its blocks fails while exactly {{ need - 1 }} of the others {{ (need - 1) | agree('is', 'are') }} up, so its failure intensity is"
    ru: "{{ subject }} отказывает, когда отказывает один её блок, а число работающих среди остальных равно {{ need - 1 }}. Её параметр потока отказов равен"
    uk: "{{ subject }} відмовляє, коли відмовляє один її блок, а кількість працездатних серед решти дорівнює {{ need - 1 }}. Її параметр потоку відмов дорівнює"
  pivot:
    en: "Weight the failure intensities in the two cases in the same way, and add the failures of {{ pivot }} that bring the whole down:"
    ru: "Параметры потока отказов в двух случаях складываем с теми же весами и добавляем те отказы {{ pivot }}, которые прерывают последний путь:"
    uk: "Параметри потоку відмов у двох випадках підсумовуємо з тими самими вагами й додаємо ті відмови {{ pivot }}, які переривають останній шлях:"
  computed:
    en: "{{ subject }} fails when an element fails on which its state then depends. Weighting each element’s failure intensity by the probability of this, and adding, gives"
    ru: "{{ subject }} отказывает при отказе элемента, от которого в этот момент зависит её состояние. Умножив параметр потока отказов каждого элемента на вероятность этого и сложив, получаем"
    uk: "{{ subject }} відмовляє через відмову елемента, від якого в цю мить залежить її стан. Помноживши параметр потоку відмов кожного елемента на ймовірність цього й додавши, отримуємо"
in_time:
  assumed:
    en: All the elements are up at $t = 0$, and their up times and repair times are exponentially distributed.
    ru: При $t = 0$ все элементы работоспособны; их наработки и времена восстановления распределены экспоненциально.
    uk: За $t = 0$ усі елементи працездатні; їхні наробітки й тривалості відновлення мають експоненційний розподіл.
  start:
    en: "At the start every element is up:"
    ru: "В момент пуска работоспособны все элементы:"
    uk: "У момент пуску всі елементи працездатні:"
  elements:
    en: "After the start, an element’s unavailability rises exponentially from zero to its steady-state value. At {{ t | equation }},"
    ru: "После пуска коэффициент неготовности элемента растёт по экспоненте от нуля до установившегося значения. При {{ t | equation }}"
    uk: "Після пуску коефіцієнт неготовності елемента зростає за експонентою від нуля до усталеного значення. За {{ t | equation }}"
  one_element:
    en: 'Every repair takes the same mean time, so the system behaves as one element of failure rate $\lambda$:'
    ru: 'Среднее время восстановления у всех элементов одно, поэтому система ведёт себя как один элемент с интенсивностью отказов $\lambda$:'
    uk: 'Середній час відновлення в усіх елементів однаковий, тому система поводиться як один елемент з інтенсивністю відмов $\lambda$:'
  series:
    en: 'The probability $p_i$ that element $i$ is under repair obeys $dp_i/dt = \lambda_i \availability(t) - p_i/\tau_i$, where $\availability(t) = 1 - \sum p_i$. Solving these equations numerically from $p_i(0) = 0$ gives'
    ru: 'Вероятность $p_i$ того, что восстанавливают элемент $i$, подчиняется уравнению $dp_i/dt = \lambda_i \availability(t) - p_i/\tau_i$, где $\availability(t) = 1 - \sum p_i$. Решив эти уравнения численно при $p_i(0) = 0$, получаем'
    uk: 'Імовірність $p_i$ того, що відновлюють елемент $i$, задовольняє рівняння $dp_i/dt = \lambda_i \availability(t) - p_i/\tau_i$, де $\availability(t) = 1 - \sum p_i$. Розв’язавши ці рівняння чисельно за $p_i(0) = 0$, отримуємо'
  others:
    en: The other times are worked in the same way (Table {{ table }}).
    ru: Для остальных моментов расчёт такой же (табл. {{ table }}).
    uk: Для решти моментів розрахунок такий самий (табл. {{ table }}).
  plot:
    en: Figure {{ figure }} shows how the system approaches the steady state.
    ru: На рис. {{ figure }} видно, как система приближается к установившемуся режиму.
    uk: На рис. {{ figure }} видно, як система наближається до усталеного режиму.
want:
  member:
    en: "a name, an element like {mtbf: 500, mttr: 4} (or with rate, failures and time, factors, repair_rate, count), or a group as in the kind system, except standby and sliding"
    ru: "имя, элемент вида {mtbf: 500, mttr: 4} (или с rate, failures и time, factors, repair_rate, count) либо группу, как в типе system, кроме standby и sliding"
    uk: "ім’я, елемент вигляду {mtbf: 500, mttr: 4} (або з rate, failures і time, factors, repair_rate, count) чи групу, як у типі system, крім standby і sliding"
slips:
  whole_cycle:
    en: This is the whole cycle; the system is up for only a part of it.
    ru: Найдена длительность всего цикла, а работает система лишь часть его.
    uk: Знайдено тривалість усього циклу, а працює система лише його частину.
  every_failure:
    en: The elements’ failure intensities were added, but not every failure of an element stops a working system.
    ru: Параметры потока отказов элементов сложены, но не всякий отказ элемента останавливает работающую систему.
    uk: Параметри потоку відмов елементів додано, але не кожна відмова елемента зупиняє працездатну систему.
  steady:
    en: This is the steady-state availability; a system that starts with all elements up has not yet fallen to it.
    ru: Найдено установившееся значение, а готовность системы после пуска до него ещё не снизилась.
    uk: Знайдено усталене значення, а готовність системи після пуску до нього ще не знизилася.
  plain_mean:
    en: The repair times were simply averaged; each must be weighted by its element’s failure rate.
    ru: Взято простое среднее времён восстановления, а их нужно взвесить по интенсивностям отказов.
    uk: Узято просте середнє тривалостей відновлення, а їх треба зважити за інтенсивностями відмов.
  added_times:
    en: The repair times were added, but only the element that failed is repaired.
    ru: Времена восстановления сложены, хотя восстанавливают только отказавший элемент.
    uk: Тривалості відновлення додано, хоча відновлюють лише елемент, що відмовив.
  averaged:
    en: The repair times were averaged, but the repairs go on together and the first to end restores the system.
    ru: Времена восстановления усреднены, хотя ремонты идут одновременно и систему возвращает в работу первый же из них.
    uk: Тривалості відновлення усереднено, хоча ремонти тривають одночасно й систему повертає до роботи вже перший із них.
  shortest:
    en: The shortest mean repair time was taken; repair times are random, and any element may be ready first.
    ru: Взято наименьшее из средних времён, но время ремонта случайно, и первым может быть готов любой элемент.
    uk: Узято найменшу із середніх тривалостей, але час ремонту випадковий, і першим може бути готовий будь-який елемент.
  added_rates:
    en: The failure rates were added, as for elements in series.
    ru: Интенсивности отказов сложены, как при последовательном соединении.
    uk: Інтенсивності відмов додано, як за послідовного з’єднання.
  share:
    en: This is the unavailability; it must still be multiplied by the repair rate.
    ru: Найден коэффициент неготовности; его нужно ещё умножить на интенсивность восстановления.
    uk: Знайдено коефіцієнт неготовності; його треба ще помножити на інтенсивність відновлення.
errors:
  no_form:
    en: "“{{ key }}” is missing; give connection with repair_times, or else a structure with its elements."
    ru: "не хватает ключа «{{ key }}»; задайте connection и repair_times либо структуру structure с элементами elements."
    uk: "бракує ключа «{{ key }}»; задайте connection і repair_times або структуру structure з елементами elements."
  two_forms:
    en: "“{{ key }}” does not go with structure, whose elements carry their own data; remove one of the two."
    ru: "ключ «{{ key }}» несовместим со structure, где у каждого элемента свои данные; уберите одно из двух."
    uk: "ключ «{{ key }}» несумісний зі structure, де кожен елемент має власні дані; приберіть одне з двох."
  no_structure:
    en: "it is not said how these elements are connected; add a structure, like {series: [a, {parallel: [b, c]}]}."
    ru: "не указано, как соединены эти элементы; добавьте structure, например {series: [a, {parallel: [b, c]}]}."
    uk: "не вказано, як з’єднано ці елементи; додайте structure, наприклад {series: [a, {parallel: [b, c]}]}."
  one_of:
    en: "an element needs one of {{ keys }}, and this has {% if several %}more; keep only{% else %}none; add{% endif %} one."
    ru: "элементу нужен один из ключей {{ keys }}, а здесь {% if several %}их несколько; оставьте{% else %}нет ни одного; добавьте{% endif %} один."
    uk: "елементу потрібен один із ключів {{ keys }}, а тут {% if several %}їх кілька; залиште{% else %}немає жодного; додайте{% endif %} один."
  failures_and_time:
    en: "failures and time go together; write them like {failures: 4, time: 2000, mttr: 3}."
    ru: "ключи failures и time задают вместе; запишите их так: {failures: 4, time: 2000, mttr: 3}."
    uk: "ключі failures і time задають разом; запишіть їх так: {failures: 4, time: 2000, mttr: 3}."
  factors:
    en: factors multiply a failure rate; give up to {{ most }} of them, with rate or with failures and time.
    ru: на factors умножают интенсивность отказов; задайте их не более {{ most }}, вместе с rate либо с failures и time.
    uk: на factors множать інтенсивність відмов; задайте їх щонайбільше {{ most }}, разом із rate або з failures і time.
  no_repair:
    en: "element {{ name }} is a bare number, which tells nothing of its repair; write it like {mtbf: 500, mttr: 4}."
    ru: "элемент {{ name }} задан одним числом, и о его восстановлении ничего не известно; запишите его так: {mtbf: 500, mttr: 4}."
    uk: "елемент {{ name }} задано одним числом, і про його відновлення нічого не відомо; запишіть його так: {mtbf: 500, mttr: 4}."
  waiting:
    en: "the members of {{ key }} wait for one another, so they are not independent; use parallel or vote, or the kind markov for cold spares with repair."
    ru: "блоки в {{ key }} ждут друг друга и потому зависимы; используйте parallel или vote, а для ненагруженного резерва с восстановлением — тип markov."
    uk: "блоки в {{ key }} чекають один на одного й тому залежні; скористайтеся parallel чи vote, а для ненавантаженого резерву з відновленням — типом markov."
  at_needs_rates:
    en: the availability at a moment depends on how often the elements fail; add rates, or remove at.
    ru: готовность в заданный момент зависит от того, как часто отказывают элементы; добавьте rates или уберите at.
    uk: готовність у заданий момент залежить від того, як часто відмовляють елементи; додайте rates або приберіть at.
  extreme:
    en: the system would be up or down for too small a share of the time to compute; check the counts and the units of time.
    ru: доля работы или простоя системы слишком мала для расчёта; проверьте число элементов и единицы времени.
    uk: частка роботи чи простою системи замала для розрахунку; перевірте кількість елементів та одиниці часу.
  no_rates:
    en: in series, each repair time counts as often as its element fails; add rates, one for each element.
    ru: при последовательном соединении вес времени восстановления зависит от того, как часто отказывает элемент; добавьте rates, по одному значению на элемент.
    uk: за послідовного з’єднання вага часу відновлення залежить від того, як часто відмовляє елемент; додайте rates, по одному значенню на елемент.
  too_many:
    en: there are {{ count }} elements, and at most {{ most }} can be shown; work out groups of them first, and enter each group as one element.
    ru: элементов {{ count }}, а показать можно не более {{ most }}; рассчитайте сначала их группы и задайте каждую группу как один элемент.
    uk: елементів {{ count }}, а показати можна щонайбільше {{ most }}; розрахуйте спершу їхні групи й задайте кожну групу як один елемент.
  always_down:
    en: element {{ number }} would be under repair over {{ most }} times as long as it works; check that rates and repair_times use the same unit of time.
    ru: элемент {{ number }} был бы в ремонте более чем в {{ most }} раз дольше, чем в работе; проверьте, в одних ли единицах времени заданы rates и repair_times.
    uk: елемент {{ number }} був би в ремонті більш ніж у {{ most }} разів довше, ніж у роботі; перевірте, чи в однакових одиницях часу задано rates і repair_times.
