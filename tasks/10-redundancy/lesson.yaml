title:
  en: Systems with redundancy
  ru: Надёжность резервированных систем
  uk: Надійність резервованих систем
goal:
  en: To learn to calculate the reliability of a system with spares and to choose a scheme of redundancy.
  ru: Научиться рассчитывать безотказность системы с резервом и выбирать схему резервирования.
  uk: Навчитися обчислювати безвідмовність системи з резервом і вибирати схему резервування.
objectives:
  - en: identify the type of redundancy in a given system and its redundancy ratio;
    ru: определять вид и кратность резервирования в заданной системе;
    uk: визначати вид і кратність резервування в заданій системі;
  - en: draw a block diagram from a system’s layout and the way its elements fail;
    ru: строить структурную схему надёжности по конструкции системы и виду отказов её элементов;
    uk: будувати структурну схему надійності за конструкцією системи та видом відмов її елементів;
  - en: calculate and compare the reliability and mean time to failure with system-level and component-level redundancy;
    ru: рассчитывать и сравнивать вероятность безотказной работы и среднюю наработку при общем и раздельном резервировании;
    uk: обчислювати й порівнювати ймовірність безвідмовної роботи та середній наробіток за загального й роздільного резервування;
  - en: find how many spares a required reliability calls for.
    ru: находить число резервных элементов, обеспечивающее требуемую безотказность.
    uk: знаходити кількість резервних елементів, яка забезпечує потрібну безвідмовність.
tasks:
  - flame-detectors-in-parallel
  - boiler-fans-and-feed-pumps
  - level-control-general-or-separate
  - radio-link-spare-chains
  - dosing-line-unequal-spares
  - kiln-burners-fractional-multiplicity
  - parallel-feeders-restoration-time
  - bridge-network-redundancy
  - gas-analyser-general-redundancy
  - hoist-protection-separate-redundancy
  - lubrication-unit-choice-of-scheme
  - bilge-pumps-needed
  - server-power-supplies-needed
  - weather-station-general-mean-life
  - pipeline-telemetry-separate-mean-life
  - borehole-pump-replaced-by-spare
  - flight-computers-rare-failure
  - twin-transformers-outage-rate
  - cabinet-fans-inspection-interval
  - water-supply-network-redundancy
questions:
  - en: What is redundancy? Give one example each of structural, time, information and functional redundancy.
    ru: Что такое резервирование? Приведите примеры структурного, временного, информационного и функционального резервирования.
    uk: Що таке резервування? Наведіть приклади структурного, часового, інформаційного та функціонального резервування.
  - en: How do hot, warm and cold spares differ? What is a shared spare?
    ru: Чем различаются нагруженный, облегчённый и ненагруженный резерв? Что такое скользящее резервирование?
    uk: Чим різняться навантажений, полегшений і ненавантажений резерв? Що таке ковзне резервування?
  - en: What is the redundancy ratio? Why is a ratio of 4/2 not the same as 2?
    ru: Что называют кратностью резервирования? Почему кратность 4/2 — не то же самое, что 2?
    uk: Що називають кратністю резервування? Чому кратність 4/2 — не те саме, що 2?
  - en: Can parts that are mounted in parallel appear in series in the block diagram? Give an example.
    ru: Могут ли детали, установленные параллельно, оказаться на структурной схеме соединёнными последовательно? Приведите пример.
    uk: Чи можуть деталі, встановлені паралельно, бути на структурній схемі з’єднаними послідовно? Наведіть приклад.
  - en: Why do the same spares give more reliability at component level than at system level? What is the price?
    ru: Почему при том же числе резервных элементов раздельное резервирование надёжнее общего? Чем за это приходится платить?
    uk: Чому за тієї самої кількості резервних елементів роздільне резервування надійніше за загальне? Якою ціною?
  - en: How do the probability of failure and the MTTF change with each further hot spare?
    ru: Как меняются вероятность отказа и средняя наработка с каждым следующим элементом нагруженного резерва?
    uk: Як змінюються ймовірність відмови та середній наробіток із кожним наступним елементом навантаженого резерву?
  - en: When may the approximate formulas for the probability of failure be used, and do they overstate or understate it?
    ru: Когда можно пользоваться приближёнными формулами для вероятности отказа и завышают они её или занижают?
    uk: Коли можна користуватися наближеними формулами для ймовірності відмови? Завищують вони її чи занижують?
  - en: Why is a parallel group restored sooner, on average, than any of its elements?
    ru: Почему параллельная группа восстанавливается в среднем быстрее любого своего элемента?
    uk: Чому паралельна група відновлюється в середньому швидше за будь-який свій елемент?
  - en: The primary element and its spare share a power supply. Which assumption of the formulas does this violate?
    ru: Какое допущение расчётных формул нарушает источник питания, общий для основного и резервного элементов?
    uk: Яке припущення розрахункових формул порушує джерело живлення, спільне для основного й резервного елементів?
activities:
  - title: {en: Redundancy around us, ru: Резервирование вокруг нас, uk: Резервування довкола нас}
    task:
      en: In groups, name the type of redundancy in each example. Add an example of your own, then agree on a definition of redundancy.
      ru: В группах определите вид резервирования в каждом примере. Добавьте свой пример и сформулируйте определение резервирования.
      uk: У групах визначте вид резервування в кожному прикладі. Додайте власний приклад і сформулюйте означення резервування.
    columns:
      - {en: Example, ru: Пример, uk: Приклад}
      - {en: Type of redundancy, ru: Вид резервирования, uk: Вид резервування}
    rows:
      - - {en: A person’s two kidneys, ru: Две почки человека, uk: Дві нирки людини}
        - {en: "Structural, a hot spare", ru: "Структурное, нагруженный резерв", uk: "Структурне, навантажений резерв"}
      - - {en: A car’s spare wheel, ru: Запасное колесо автомобиля, uk: Запасне колесо автомобіля}
        - {en: "Structural, a shared cold spare, redundancy ratio 1/4", ru: "Структурное, скользящий ненагруженный резерв кратности 1/4", uk: "Структурне, ковзний ненавантажений резерв кратності 1/4"}
      - - {en: A hopper between two machines, ru: Бункер между двумя машинами, uk: Бункер між двома машинами}
        - {en: Time, ru: Временное, uk: Часове}
      - - {en: The check digit of a bar code, ru: Контрольная цифра штрихкода, uk: Контрольна цифра штрихкоду}
        - {en: Information, ru: Информационное, uk: Інформаційне}
      - - {en: Braking with the engine, ru: Торможение двигателем, uk: Гальмування двигуном}
        - {en: Functional, ru: Функциональное, uk: Функціональне}
    answer:
      en: Redundancy is a way to keep an item working after a failure by giving it more means or capacity than its task needs.
      ru: Резервирование — способ сохранить работоспособность объекта при отказах за счёт средств или возможностей, избыточных для его задачи.
      uk: Резервування — спосіб зберегти працездатність об’єкта в разі відмов завдяки засобам чи можливостям, надлишковим для його завдання.
  - title: {en: "Predict, then check", ru: Предположите и проверьте, uk: Припустіть і перевірте}
    task:
      en: These statements hold for a series system. Before reading the theory, mark whether each holds for a parallel one (+ yes, − no, ? in another form). Then read it and correct the table.
      ru: Эти утверждения верны для последовательной системы. До чтения теории отметьте, верны ли они для параллельной (+ да, − нет, ? в ином виде). Затем прочитайте теорию и исправьте таблицу.
      uk: Ці твердження справджуються для послідовної системи. Перш ніж читати теорію, позначте, чи справджуються вони для паралельної (+ так, − ні, ? в іншому вигляді). Потім прочитайте теорію та виправте таблицю.
    columns:
      - {en: In series, ru: Последовательная система, uk: Послідовна система}
      - {en: Mark, ru: Знак, uk: Знак}
      - {en: In parallel, ru: Параллельная система, uk: Паралельна система}
    rows:
      - - {en: The elements’ reliabilities multiply, ru: Вероятности безотказной работы элементов перемножаются, uk: Імовірності безвідмовної роботи елементів перемножуються}
        - "?"
        - {en: Their probabilities of failure multiply, ru: Перемножаются вероятности отказа, uk: Перемножуються ймовірності відмови}
      - - {en: Exponential elements make an exponential system, ru: Экспоненциальный закон элементов сохраняется для системы, uk: Система з експоненційних елементів теж має експоненційний розподіл}
        - "−"
        - {en: The system’s hazard rate rises from zero, ru: Интенсивность отказов системы растёт от нуля, uk: Інтенсивність відмов системи зростає від нуля}
      - - {en: The system is worse than its worst element, ru: Система хуже своего худшего элемента, uk: Система гірша за свій найгірший елемент}
        - "−"
        - {en: It is better than its best element, ru: Она лучше своего лучшего элемента, uk: Вона краща за свій найкращий елемент}
      - - {en: A better element makes a better system, ru: "Чем надёжнее элемент, тем надёжнее система", uk: "Що надійніший елемент, то надійніша система"}
        - "+"
        - {en: The same, ru: То же, uk: Те саме}
  - title: {en: From layout to block diagram, ru: От конструкции к структурной схеме, uk: Від конструкції до структурної схеми}
    task:
      en: In pairs, decide how each pair of parts is connected in the block diagram. Explain your choice to the next pair.
      ru: В парах решите, как соединены эти детали на структурной схеме надёжности. Объясните свой выбор соседней паре.
      uk: У парах вирішіть, як з’єднано ці деталі на структурній схемі надійності. Поясніть свій вибір сусідній парі.
    columns:
      - {en: Layout and failure, ru: Конструкция и отказ, uk: Конструкція та відмова}
      - {en: Block diagram, ru: Соединение на схеме, uk: З’єднання на схемі}
    rows:
      - - {en: Two valves in one pipe; a valve fails to close, ru: Два клапана на одной трубе; клапан не закрывается, uk: Два клапани на одній трубі; клапан не закривається}
        - {en: Parallel, ru: Параллельное, uk: Паралельне}
      - - {en: Two valves in one pipe; a valve fails to open, ru: Два клапана на одной трубе; клапан не открывается, uk: Два клапани на одній трубі; клапан не відкривається}
        - {en: Series, ru: Последовательное, uk: Послідовне}
      - - {en: Two diodes wired in parallel; a diode fails short, ru: Два диода включены параллельно; пробой диода, uk: Два діоди ввімкнено паралельно; пробій діода}
        - {en: Series, ru: Последовательное, uk: Послідовне}
      - - {en: Two diodes wired in parallel; a diode fails open, ru: Два диода включены параллельно; обрыв диода, uk: Два діоди ввімкнено паралельно; обрив діода}
        - {en: Parallel, ru: Параллельное, uk: Паралельне}
  - title: {en: Swap problems, ru: Обмен задачами, uk: Обмін задачами}
    task:
      en: Each group invents a chain of three elements of different reliability and passes it on. The next group may add one hot spare. It decides which element to duplicate and defends the choice at the board.
      ru: Каждая группа придумывает цепь из трёх элементов разной надёжности и передаёт её соседней. Той разрешено добавить один элемент нагруженного резерва. Она решает, что дублировать, и защищает свой выбор у доски.
      uk: Кожна група вигадує ланцюг із трьох елементів різної надійності й передає його сусідній. Тій дозволено додати один елемент навантаженого резерву. Вона вирішує, що дублювати, і захищає свій вибір біля дошки.
    answer:
      en: Duplicating element $i$ multiplies the chain’s reliability by $2 - \reliability_i$, so the least reliable element should get the spare.
      ru: Дублирование элемента $i$ умножает вероятность безотказной работы цепи на $2 - \reliability_i$, поэтому резервировать нужно наименее надёжный элемент.
      uk: Дублювання елемента $i$ множить імовірність безвідмовної роботи ланцюга на $2 - \reliability_i$, тому резервувати треба найменш надійний елемент.
