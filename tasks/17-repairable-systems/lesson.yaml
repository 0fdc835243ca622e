title:
  en: Repairable systems and Markov models
  ru: Восстанавливаемые системы и марковские модели
  uk: Відновлювані системи й марковські моделі
goal:
  en: >-
    To learn to find how much of the time a repairable system is up, how often it fails and how soon it first fails,
    from its state diagram or its block diagram.
  ru: >-
    Научиться по графу состояний или структурной схеме находить, какую долю времени восстанавливаемая система
    работоспособна, как часто она отказывает и скоро ли откажет впервые.
  uk: >-
    Навчитися за графом станів або структурною схемою знаходити, яку частку часу відновлювана система працездатна, як
    часто вона відмовляє і чи скоро відмовить уперше.
objectives:
  - en: find the point and mean availability of an item after its start;
    ru: находить нестационарный и средний коэффициенты готовности объекта;
    uk: знаходити нестаціонарний і середній коефіцієнти готовності об’єкта;
  - en: draw a state diagram, write Kolmogorov’s equations and solve them in the steady state;
    ru: строить граф состояний, составлять уравнения Колмогорова и решать их для стационарного режима;
    uk: будувати граф станів, складати рівняння Колмогорова й розв’язувати їх для стаціонарного режиму;
  - en: allow for hot or cold spares and for the number of repair crews;
    ru: учитывать вид резерва и число ремонтных бригад;
    uk: ураховувати вид резерву й кількість ремонтних бригад;
  - en: find the mean time to first failure and the reliability of a system under repair;
    ru: находить среднюю наработку до отказа и вероятность безотказной работы системы с восстановлением;
    uk: знаходити середній наробіток до відмови та ймовірність безвідмовної роботи системи з відновленням;
  - en: find the availability, failure intensity, MTBF and MTTR of a structure of independent elements.
    ru: >-
      рассчитывать готовность, параметр потока отказов, наработку на отказ и время восстановления структуры из
      независимых элементов.
    uk: >-
      розраховувати готовність, параметр потоку відмов, наробіток між відмовами й час відновлення структури з
      незалежних елементів.
tasks:
  - boiler-first-days
  - gas-detector-hidden-failures
  - twin-blowers-one-crew
  - ship-generators-voyage
  - booster-station-structure
  - excavator-first-shift
  - bottling-line-stoppages
  - chillers-two-of-three
  - quarry-trucks-two-crews
  - loader-repair-cycle
  - mill-bearing-monitoring
  - gearbox-without-repair
  - servers-common-cause
  - two-links-after-start
  - compressor-house-voting
  - mine-feeders-bridge
questions:
  - en: How does point availability differ from reliability? Which is greater, and to what does each tend?
    ru: >-
      Чем нестационарный коэффициент готовности отличается от вероятности безотказной работы? Что больше и к чему
      стремится каждая из величин?
    uk: >-
      Чим нестаціонарний коефіцієнт готовності відрізняється від імовірності безвідмовної роботи? Що більше й до чого
      прямує кожна з величин?
  - en: Which does more to decide how soon availability settles, the MTBF or the MTTR?
    ru: >-
      От чего сильнее зависит время выхода на стационарный режим — от наработки на отказ или от времени
      восстановления?
    uk: >-
      Від чого більше залежить час виходу на стаціонарний режим — від наробітку між відмовами чи від часу відновлення?
  - en: What must be assumed about times to failure and repair times for a process to be a Markov one?
    ru: При каких допущениях о наработках и временах восстановления процесс будет марковским?
    uk: За яких припущень про наробітки й тривалості відновлення процес буде марковським?
  - en: How are Kolmogorov’s equations read off a state diagram? Why do their right-hand sides add up to zero?
    ru: Как по графу составить уравнения Колмогорова? Почему сумма их правых частей равна нулю?
    uk: Як за графом скласти рівняння Колмогорова? Чому сума їхніх правих частин дорівнює нулю?
  - en: What does a steady-state probability mean, and why are the balance equations alone not enough to find it?
    ru: Каков смысл стационарной вероятности и почему для её расчёта мало одних уравнений баланса?
    uk: Який зміст має стаціонарна ймовірність і чому для її розрахунку замало самих рівнянь балансу?
  - en: Which arrows of a birth-and-death chain change if hot spares are made cold? Which change if a crew is added?
    ru: >-
      Какие интенсивности в схеме гибели и размножения изменятся, если резерв сделать ненагруженным? А если добавить
      бригаду?
    uk: >-
      Які інтенсивності у схемі загибелі та розмноження зміняться, якщо резерв зробити ненавантаженим? А якщо додати
      бригаду?
  - en: Why are the down states made absorbing when reliability is wanted?
    ru: Зачем при расчёте безотказности неработоспособные состояния делают поглощающими?
    uk: Навіщо в розрахунку безвідмовності непрацездатні стани роблять поглинальними?
  - en: Why do the MTBF and the mean time to first failure of a redundant system differ? When are they equal?
    ru: >-
      Почему у резервированной системы наработка на отказ отличается от наработки до первого отказа? Когда они равны?
    uk: >-
      Чому в резервованої системи наробіток між відмовами відрізняється від наробітку до першої відмови? Коли вони
      однакові?
  - en: Can two systems with the same availability have very different failure intensities? Where would that matter?
    ru: Могут ли системы с одинаковой готовностью сильно различаться параметром потока отказов? Где это важно?
    uk: Чи можуть системи з однаковою готовністю дуже різнитися параметром потоку відмов? Де це важливо?
  - en: When may the availability be found from a block diagram, and when is a state diagram needed?
    ru: Когда готовность можно рассчитать по структурной схеме, а когда нужен граф состояний?
    uk: Коли готовність можна розрахувати за структурною схемою, а коли потрібен граф станів?
activities:
  - title:
      en: A second crew or a cold spare?
      ru: Вторая бригада или ненагруженный резерв?
      uk: Друга бригада чи ненавантажений резерв?
    task:
      en: >-
        A system has two identical units and needs one; $\mu = 10\lambda$. In a group of four, take a row each, draw
        its state diagram and fill it in. Then decide together which change reduces the downtime and which postpones
        the first failure.
      ru: >-
        В системе два одинаковых элемента, достаточно одного; $\mu = 10\lambda$. Разделите строки между четырьмя
        участниками, постройте графы и заполните таблицу. Затем вместе решите, какая мера сокращает простой, а какая
        отдаляет первый отказ.
      uk: >-
        У системі два однакові елементи, досить одного; $\mu = 10\lambda$. Розподіліть рядки між чотирма учасниками,
        побудуйте графи й заповніть таблицю. Потім разом з’ясуйте, який захід скорочує простій, а який віддаляє першу
        відмову.
    columns:
      - en: System
        ru: Система
        uk: Система
      - $U$
      - $\mttr$
      - $\meanlife$
    rows:
      - - en: Hot spare, one crew
          ru: Нагруженный резерв, одна бригада
          uk: Навантажений резерв, одна бригада
        - $0.0164$
        - $1/\mu$
        - $6.5/\lambda$
      - - en: Hot spare, two crews
          ru: Нагруженный резерв, две бригады
          uk: Навантажений резерв, дві бригади
        - $0.0083$
        - $0.5/\mu$
        - $6.5/\lambda$
      - - en: Cold spare, one crew
          ru: Ненагруженный резерв, одна бригада
          uk: Ненавантажений резерв, одна бригада
        - $0.0090$
        - $1/\mu$
        - $12/\lambda$
      - - en: Cold spare, two crews
          ru: Ненагруженный резерв, две бригады
          uk: Ненавантажений резерв, дві бригади
        - $0.0045$
        - $0.5/\mu$
        - $12/\lambda$
    answer:
      en: >-
        Either change about halves the downtime. The second crew does so by shortening outages: it has work only once
        the system is down, so the first failure comes no later. The cold spare makes outages rarer, and nearly
        doubles the time to the first.
      ru: >-
        Каждая мера сокращает простой примерно вдвое. Вторая бригада укорачивает перерывы: работа для неё появляется
        лишь после отказа системы, поэтому первый отказ она не отдаляет. Ненагруженный резерв делает отказы реже и
        почти удваивает наработку до первого из них.
      uk: >-
        Кожен захід скорочує простій приблизно вдвічі. Друга бригада вкорочує перерви: робота для неї з’являється лише
        після відмови системи, тому першої відмови вона не віддаляє. Ненавантажений резерв робить відмови рідшими й
        майже подвоює наробіток до першої з них.
