title:
  en: Systems of elements in series
  ru: Системы и последовательное соединение элементов
  uk: Системи та послідовне з’єднання елементів
goal:
  en: To learn to represent a system by a block diagram and to find its reliability when it needs every element.
  ru: >-
    Научиться представлять систему структурной схемой и рассчитывать её надёжность, когда для работы нужны все
    элементы.
  uk: >-
    Навчитися подавати систему структурною схемою та розраховувати її надійність, коли для роботи потрібні всі
    елементи.
objectives:
  - en: classify a system and draw its reliability block diagram;
    ru: классифицировать систему и строить её структурную схему надёжности;
    uk: класифікувати систему та будувати її структурну схему надійності;
  - en: find the reliability, failure rate, MTTF and MTTR of a series system;
    ru: >-
      находить вероятность безотказной работы, интенсивность отказов, среднюю наработку и среднее время восстановления
      последовательной системы;
    uk: >-
      знаходити ймовірність безвідмовної роботи, інтенсивність відмов, середній наробіток і середній час відновлення
      послідовної системи;
  - en: find the elements’ failure rates from failure records, or from base rates and correction factors;
    ru: находить интенсивности отказов элементов по данным об отказах или по базовым значениям и поправочным коэффициентам;
    uk: знаходити інтенсивності відмов елементів за даними про відмови або за базовими значеннями й поправковими коефіцієнтами;
  - en: use the approximate formula and bound its error;
    ru: применять приближённую формулу и оценивать её погрешность;
    uk: застосовувати наближену формулу й оцінювати її похибку;
  - en: turn a requirement for the system into one for its elements.
    ru: переходить от требования к системе к требованию к её элементам.
    uk: переходити від вимоги до системи до вимоги до її елементів.
tasks:
  - hydraulic-drive-in-series
  - mud-circulation-mean-life
  - level-control-loop
  - telemetry-station-components
  - short-and-long-conveyor-chain
  - crushing-line-repair-time
  - compressor-unit-failure-records
  - drilling-controller-parts-count
  - winch-drive-train
  - logging-tool-single-run
  - heat-exchanger-tubes
  - drill-string-joint-requirement
  - battery-string-length
  - shutdown-channel-valve-choice
  - substation-feeder-mean-life
  - bottling-line-mean-life
  - gas-analyser-mean-life
  - machine-tool-control-unit
  - flaw-detection-rig-failure
  - radar-without-spares
  - belt-conveyor-failure-log
  - power-supply-parts-count
  - gas-detector-harshest-environment
  - hoist-brake-rare-failures
questions:
  - en: What are a system and an element? Can the same object be both?
    ru: Что такое система и элемент? Может ли один объект быть и тем и другим?
    uk: Що таке система й елемент? Чи може один об’єкт бути і тим, і іншим?
  - en: How are systems classified by dependence between failures, by repairability and by redundancy?
    ru: Как делят системы по зависимости отказов, по восстановлению и по наличию резерва?
    uk: Як поділяють системи за залежністю відмов, за відновленням і за наявністю резерву?
  - en: What are the steps in drawing a block diagram? Why may it differ from the physical layout?
    ru: Из каких этапов состоит построение структурной схемы? Почему она может отличаться от конструктивной?
    uk: З яких етапів складається побудова структурної схеми? Чому вона може відрізнятися від конструктивної?
  - en: How does a system’s life depend on its elements’ lives in series, in parallel and in standby?
    ru: >-
      Как наработка системы связана с наработками элементов при последовательном и параллельном соединении
      и при замещении?
    uk: >-
      Як наробіток системи пов’язаний із наробітками елементів за послідовного й паралельного з’єднання та в разі заміщення?
  - en: Under what assumptions may the reliabilities of the elements be multiplied?
    ru: При каких допущениях можно перемножать вероятности безотказной работы элементов?
    uk: За яких припущень можна перемножувати ймовірності безвідмовної роботи елементів?
  - en: >-
      When may the approximate formula be used? Does it overstate or understate the reliability, and by how much
      at most?
    ru: >-
      Когда применима приближённая формула? Завышает она или занижает вероятность безотказной работы и насколько
      в худшем случае?
    uk: >-
      Коли можна застосовувати наближену формулу? Завищує вона чи занижує ймовірність безвідмовної роботи й наскільки
      в найгіршому разі?
  - en: What happens to the failure rate and the MTTF if the number of identical constant-rate elements is doubled?
    ru: >-
      Как изменятся интенсивность отказов и средняя наработка, если удвоить число одинаковых элементов с экспоненциальным
      законом?
    uk: >-
      Як зміняться інтенсивність відмов і середній наробіток, якщо подвоїти кількість однакових елементів з експоненційним
      розподілом наробітку?
  - en: What can be guaranteed for a series system of ageing elements if only their MTTFs are known?
    ru: >-
      Что можно гарантировать для последовательной системы из стареющих элементов, зная лишь их средние наработки?
    uk: >-
      Що можна гарантувати для послідовної системи з елементів, які старіють, знаючи лише їхні середні наробітки?
  - en: Why is a system’s MTTR not the simple average of its elements’ repair times?
    ru: >-
      Почему среднее время восстановления системы не равно среднему арифметическому времён восстановления элементов?
    uk: >-
      Чому середній час відновлення системи не дорівнює середньому арифметичному тривалостей відновлення елементів?
  - en: Why does an element’s failure rate in service differ from its handbook value, and how is that allowed for?
    ru: Почему интенсивность отказов элемента в эксплуатации отличается от справочной и как это учитывают?
    uk: Чому інтенсивність відмов елемента в експлуатації відрізняється від довідкової та як це враховують?
activities:
  - title:
      en: Agree or disagree
      ru: Верно или неверно
      uk: Правильно чи ні
    task:
      en: >-
        Before reading the theory, write your own definition of a system. In groups of four or five, mark each
        statement “yes”, “no” or “not sure”. After reading, revise your marks and your definition, and give reasons.
      ru: >-
        До чтения теории запишите своё определение системы. В группах по четыре-пять человек отметьте каждое утверждение:
        «да», «нет» или «сомневаюсь». После чтения исправьте отметки и определение и обоснуйте их.
      uk: >-
        Перед читанням теорії запишіть власне означення системи. У групах по четверо-п’ятеро позначте кожне твердження:
        «так», «ні» або «маю сумнів». Після читання виправте позначки й означення та обґрунтуйте їх.
    columns:
      - en: Statement
        ru: Утверждение
        uk: Твердження
      - en: True?
        ru: Верно?
        uk: Правильно?
      - en: Why
        ru: Почему
        uk: Чому
    rows:
      - - en: The number of elements affects a system’s reliability
          ru: Число элементов влияет на надёжность системы
          uk: Кількість елементів впливає на надійність системи
        - en: 'yes'
          ru: да
          uk: так
        - en: Each one added in series lowers it; a spare raises it
          ru: Каждый последовательный элемент снижает её, резервный повышает
          uk: Кожен послідовний елемент знижує її, резервний підвищує
      - - en: In service, a complex system tends to settle into a stable state by itself
          ru: В эксплуатации сложная система сама стремится к устойчивому состоянию
          uk: В експлуатації складна система сама прямує до стійкого стану
        - en: 'yes'
          ru: да
          uk: так
        - en: Its elements redistribute the loads, as during running-in
          ru: Элементы перераспределяют нагрузки, как при приработке
          uk: Елементи перерозподіляють навантаження, як під час припрацювання
      - - en: What counts as an element depends on the purpose of the study
          ru: Что считать элементом, зависит от цели расчёта
          uk: Що вважати елементом, залежить від мети розрахунку
        - en: 'yes'
          ru: да
          uk: так
        - en: A pump is an element of a station, but a system of parts
          ru: Насос — элемент станции, но система деталей
          uk: Насос — елемент станції, але система деталей
      - - en: Some elements do not affect the system’s reliability
          ru: Не все элементы влияют на безотказность системы
          uk: Не всі елементи впливають на безвідмовність системи
        - en: 'yes'
          ru: да
          uk: так
        - en: Some affect only efficiency or comfort
          ru: От некоторых зависят лишь эффективность или удобство
          uk: Від деяких залежать лише ефективність або зручність
      - - en: No system can work once an element has failed
          ru: После отказа элемента система работать не может
          uk: Після відмови елемента система працювати не може
        - en: 'no'
          ru: нет
          uk: ні
        - en: A redundant one can
          ru: Резервированная система может
          uk: Резервована система може
      - - en: The elements’ reliabilities are enough to find the system’s
          ru: Для расчёта системы достаточно знать безотказность элементов
          uk: Для розрахунку системи досить знати безвідмовність елементів
        - en: 'no'
          ru: нет
          uk: ні
        - en: The connection and any dependence of failures matter too
          ru: Важны ещё способ соединения и зависимость отказов
          uk: Важливі також спосіб з’єднання та залежність відмов
  - title:
      en: A model of a car
      ru: Модель автомобиля
      uk: Модель автомобіля
    task:
      en: >-
        In groups, draw a model of a car from which its reliability over a journey could be calculated. Say what
        counts as a failure and what you left out, and classify the system in every way that the theory gives. Present
        the drawing, then put two questions on block diagrams to the next group.
      ru: >-
        В группах нарисуйте модель автомобиля, по которой можно рассчитать вероятность безотказной поездки. Укажите,
        что считаете отказом и чем пренебрегли, и классифицируйте систему по всем признакам из теории. Представьте
        рисунок и задайте соседней группе два вопроса о структурных схемах.
      uk: >-
        У групах намалюйте модель автомобіля, за якою можна розрахувати ймовірність безвідмовної поїздки. Укажіть,
        що вважаєте відмовою і чим знехтували, та класифікуйте систему за всіма ознаками з теорії. Покажіть
        рисунок і поставте сусідній групі два запитання про структурні схеми.
    answer:
      en: >-
        For example, let failure mean not finishing the journey. The engine, transmission, steering, brakes and
        wheels are then in series; the two brake circuits are in parallel, the spare wheel is a cold spare, and
        the radio is left out. The system is combined, repairable and partly redundant.
      ru: >-
        Пусть, например, отказ — это невозможность закончить поездку. Тогда двигатель, трансмиссия, рулевое управление,
        тормоза и колёса соединены последовательно; два тормозных контура — параллельно, запасное колесо служит
        ненагруженным резервом, а радио в схему не входит. Система комбинированная, восстанавливаемая, частично
        резервированная.
      uk: >-
        Нехай, наприклад, відмова — це неможливість завершити поїздку. Тоді двигун, трансмісію, кермове керування,
        гальма й колеса з’єднано послідовно; два гальмові контури — паралельно, запасне колесо є ненавантаженим
        резервом, а радіо до схеми не входить. Система комбінована, відновлювана, частково резервована.
  - title:
      en: Two filters
      ru: Два фильтра
      uk: Два фільтри
    task:
      en: >-
        Either of two filters can pass and clean the whole flow. A filter fails by clogging or by tearing. Name
        the connection in the block diagram for each case.
      ru: >-
        Каждый из двух фильтров способен пропустить и очистить весь поток. Фильтр отказывает из-за засорения или
        разрыва сетки. Для каждого случая назовите соединение на структурной схеме.
      uk: >-
        Кожен із двох фільтрів здатен пропустити й очистити весь потік. Фільтр відмовляє через засмічення або
        розрив сітки. Для кожного випадку назвіть з’єднання на структурній схемі.
    columns:
      - en: Layout and failure
        ru: Установка и вид отказа
        uk: Розташування та вид відмови
      - en: Connection
        ru: Соединение
        uk: З’єднання
      - en: Why
        ru: Почему
        uk: Чому
    rows:
      - - en: One after the other; clogging
          ru: Друг за другом; засорение
          uk: Один за одним; засмічення
        - en: series
          ru: последовательное
          uk: послідовне
        - en: Either one blocks the flow
          ru: Любой перекрывает поток
          uk: Будь-який перекриває потік
      - - en: One after the other; tearing
          ru: Друг за другом; разрыв
          uk: Один за одним; розрив
        - en: parallel
          ru: параллельное
          uk: паралельне
        - en: The other still cleans it
          ru: Второй продолжает очистку
          uk: Другий і далі очищує
      - - en: Side by side; clogging
          ru: В двух ветвях; засорение
          uk: У двох гілках; засмічення
        - en: parallel
          ru: параллельное
          uk: паралельне
        - en: The flow takes the other branch
          ru: Поток идёт по другой ветви
          uk: Потік іде іншою гілкою
      - - en: Side by side; tearing
          ru: В двух ветвях; разрыв
          uk: У двох гілках; розрив
        - en: series
          ru: последовательное
          uk: послідовне
        - en: Either one lets dirt through
          ru: Любой пропускает грязь
          uk: Будь-який пропускає бруд
  - title:
      en: Put the formulas into words
      ru: Объясните формулы словами
      uk: Поясніть формули словами
    task:
      en: In groups, write down what each result says about a series system.
      ru: В группах запишите, что каждый результат говорит о последовательной системе.
      uk: У групах запишіть, що кожен результат каже про послідовну систему.
    columns:
      - en: Result
        ru: Результат
        uk: Результат
      - en: What it means
        ru: Что он означает
        uk: Що він означає
    rows:
      - - $\reliability = \prod \reliability_i$
        - en: The system is no better than its worst element, and each further element makes it worse
          ru: Система не лучше худшего элемента, и каждый новый элемент её ухудшает
          uk: Система не краща за найгірший елемент, і кожен новий елемент її погіршує
      - - $1 - S \le \reliability \le 1 - S + S^2/2$
        - en: Small probabilities of failure may be added; the error is small and on the safe side
          ru: Малые вероятности отказа можно складывать; погрешность мала и идёт в запас
          uk: Малі ймовірності відмови можна додавати; похибка мала й дає запас надійності
      - - $\lambda = \sum \lambda_i$
        - en: If the elements’ failure rates are constant, so is the system’s, and it exceeds each of theirs
          ru: >-
            Из элементов с экспоненциальным законом получается система с тем же законом, отказывающая чаще любого
            из них
          uk: >-
            Зі сталими інтенсивностями відмов елементів стала й інтенсивність системи, і вона більша за
            кожну з них
      - - $\meanlife \ge 1/\sum (1/T_i)$
        - en: If the elements age, the exponential calculation gives a guaranteed lower bound
          ru: Для стареющих элементов расчёт по экспоненциальному закону даёт гарантированную нижнюю оценку
          uk: Для елементів, які старіють, розрахунок за експоненційним розподілом дає гарантовану нижню оцінку
  - title:
      en: Solve, explain and exchange
      ru: Решите, объясните, обменяйтесь
      uk: Розв’яжіть, поясніть, обміняйтеся
    task:
      en: >-
        One pair solves the problem on the battery and another the one on the shut-off valve. Then meet, explain your
        solutions to each other and draw conclusions. Finally, make up a problem of your own, pass it to the next
        group and check their solution.
      ru: >-
        Одна пара решает задачу о батарее, другая — об отсечном клапане. Объединитесь, объясните друг другу решения
        и сделайте выводы. Затем придумайте свою задачу, передайте её соседней группе и проверьте решение.
      uk: >-
        Одна пара розв’язує задачу про батарею, друга — про відсічний клапан. Об’єднайтеся, поясніть одне одному
        розв’язання та зробіть висновки. Потім складіть власну задачу, передайте її сусідній групі й перевірте
        розв’язання.
    answer:
      en: >-
        Reliability falls geometrically with the number of identical elements, and the approximation worsens as it
        does. Among different elements the weakest governs, so it should be improved first.
      ru: >-
        С ростом числа одинаковых элементов вероятность безотказной работы убывает в геометрической прогрессии,
        а приближение становится грубее. Среди разных элементов решающим оказывается самый слабый, и улучшать
        следует прежде всего его.
      uk: >-
        Зі зростанням кількості однакових елементів імовірність безвідмовної роботи спадає в геометричній прогресії,
        а наближення стає грубішим. Серед різних елементів вирішальним є найслабший, і поліпшувати слід насамперед
        його.
