title:
  en: Incomplete data and confidence bounds
  ru: Неполные данные и доверительные границы
  uk: Неповні дані та довірчі межі
goal:
  en: >-
    To learn to estimate reliability when not every item has failed, and to say how far the estimate can be trusted.
  ru: >-
    Научиться оценивать безотказность, когда отказали не все изделия, и указывать, насколько можно доверять оценке.
  uk: >-
    Навчитися оцінювати безвідмовність, коли відмовили не всі вироби, і визначати, наскільки можна довіряти оцінці.
objectives:
  - en: recognise a censored sample, and judge whether its suspensions bias the estimates;
    ru: распознавать цензурированную выборку и судить, не искажает ли снятие изделий оценки;
    uk: розпізнавати цензуровану вибірку й визначати, чи не спотворює зняття виробів оцінки;
  - en: find the Kaplan–Meier and Nelson–Aalen estimates, and the confidence bounds of a reliability;
    ru: находить оценки Каплана — Мейера и Нельсона — Аалена и доверительные границы вероятности безотказной работы;
    uk: знаходити оцінки Каплана — Меєра й Нельсона — Аалена та довірчі межі ймовірності безвідмовної роботи;
  - en: build an actuarial life table from grouped records;
    ru: обрабатывать сгруппированные данные актуарным методом;
    uk: опрацьовувати згруповані дані актуарним методом;
  - en: fit a distribution on probability paper, allowing for suspensions;
    ru: подбирать закон распределения по вероятностной бумаге с учётом снятых изделий;
    uk: добирати закон розподілу за ймовірнісним папером з урахуванням знятих виробів;
  - en: bound an MTBF or a probability of success after a test with few failures or none.
    ru: находить границы средней наработки на отказ и вероятности успеха, когда отказов мало или нет совсем.
    uk: знаходити межі середнього наробітку між відмовами та ймовірності успіху, коли відмов мало або немає зовсім.
tasks:
  - pump-seals-kaplan-meier
  - inverter-fans-cumulative-hazard
  - heat-meters-actuarial-table
  - idler-bearings-weibull-paper
  - controllers-mtbf-interval
  - radio-modems-no-failures
  - diesel-cold-starts
  - hydraulic-hoses-median-life
  - fire-dampers-no-failures
  - card-readers-stopped-at-failure
  - weighing-feeders-mtbf-claim
  - beacons-drop-test
  - traction-batteries-warranty
  - dryer-heaters-grouped-records
  - blast-nozzles-normal-paper
  - door-drives-standard-error
  - mixer-couplings-weibull-paper
  - gearboxes-two-failure-modes
questions:
  - en: What is known of the life of a suspended item? Give three reasons why items are suspended.
    ru: >-
      Что известно о наработке до отказа снятого изделия? Назовите три причины, по которым изделия выбывают из-под
      наблюдения.
    uk: >-
      Що відомо про наробіток до відмови знятого виробу? Назвіть три причини, з яких вироби вибувають зі
      спостереження.
  - en: >-
      Which way does the estimate of reliability err if suspended items are left out? And if they are counted as
      working to the end?
    ru: >-
      В какую сторону исказится оценка безотказности, если снятые изделия отбросить? А если счесть их работающими до
      конца?
    uk: >-
      У який бік спотвориться оцінка безвідмовності, якщо зняті вироби відкинути? А якщо вважати їх працездатними до
      кінця?
  - en: What does the Kaplan–Meier estimate become when there are no suspensions? Show this.
    ru: Во что превращается оценка Каплана — Мейера, если снятых изделий нет? Докажите это.
    uk: На що перетворюється оцінка Каплана — Меєра, якщо знятих виробів немає? Доведіть це.
  - en: Why are the last steps of a Kaplan–Meier curve the tallest and the least certain?
    ru: Почему последние ступени кривой Каплана — Мейера самые высокие и наименее точные?
    uk: Чому останні сходинки кривої Каплана — Меєра найвищі й найменш точні?
  - en: How does a plot of the cumulative hazard show running-in or wear?
    ru: Как по графику накопленной интенсивности отказов распознать приработку и износ?
    uk: Як за графіком накопиченої інтенсивності відмов розпізнати припрацювання та зношування?
  - en: When can the median not be estimated? How does the restricted mean differ from the mean life?
    ru: Когда нельзя оценить медиану? Чем ограниченная средняя наработка отличается от средней наработки до отказа?
    uk: >-
      Коли не можна оцінити медіану? Чим обмежений середній наробіток відрізняється від середнього наробітку до
      відмови?
  - en: Why does the actuarial method count a withdrawn item as half an item? When is that wrong?
    ru: Почему в актуарном методе снятое изделие учитывают с весом 1/2? Когда это неверно?
    uk: Чому в актуарному методі знятий виріб ураховують із вагою 1/2? Коли це хибно?
  - en: Suspended items are not plotted on probability paper. How do they affect the line?
    ru: Снятые изделия на вероятностную бумагу не наносят. Как же они влияют на прямую?
    uk: Зняті вироби на ймовірнісний папір не наносять. Як же вони впливають на пряму?
  - en: What do the slope of the line and a bend in the row of points tell you on Weibull paper?
    ru: О чём говорят наклон прямой и излом цепочки точек на бумаге Вейбулла?
    uk: Про що свідчать нахил прямої та злам ланцюжка точок на папері Вейбулла?
  - en: Why does the lower bound of an MTBF depend on how the test was stopped?
    ru: Почему нижняя граница средней наработки на отказ зависит от того, как закончились испытания?
    uk: Чому нижня межа середнього наробітку між відмовами залежить від того, як закінчилися випробування?
  - en: How many trials without a failure demonstrate a reliability of 0.99 with 90% confidence?
    ru: >-
      Сколько испытаний без отказов нужно, чтобы подтвердить вероятность безотказной работы 0,99 при доверительной
      вероятности 0,9?
    uk: >-
      Скільки випробувань без відмов потрібно, щоб підтвердити ймовірність безвідмовної роботи 0,99 за довірчої
      ймовірності 0,9?
activities:
  - title:
      en: Failure or suspension?
      ru: Отказ или снятие
      uk: Відмова чи зняття
    task:
      en: >-
        You are estimating the life of pump bearings from a maintenance log. Decide how each entry should be treated,
        and give a reason.
      ru: >-
        Вы оцениваете наработку подшипников насосов по ремонтному журналу. Решите, как учесть каждую запись, и
        обоснуйте решение.
      uk: >-
        Ви оцінюєте наробіток підшипників насосів за ремонтним журналом. Вирішіть, як урахувати кожен запис, і
        обґрунтуйте рішення.
    columns:
      - en: Entry
        ru: Запись
        uk: Запис
      - en: Treat as
        ru: Как учесть
        uk: Як урахувати
      - en: Why
        ru: Почему
        uk: Чому
    rows:
      - - en: The bearing seized
          ru: Подшипник заклинило
          uk: Підшипник заклинило
        - en: a failure
          ru: отказ
          uk: відмова
        - en: Its life is known exactly
          ru: Наработка до отказа известна точно
          uk: Наробіток до відмови відомий точно
      - - en: The pump was still running on the day of the report
          ru: В день отчёта насос работал
          uk: У день звіту насос працював
        - en: a suspension
          ru: снятие
          uk: зняття
        - en: The date has nothing to do with the bearing
          ru: Дата отчёта не связана с состоянием подшипника
          uk: Дата звіту не пов’язана зі станом підшипника
      - - en: The pump was scrapped when frost cracked its casing
          ru: >-
            Насос списали: корпус лопнул от мороза
          uk: >-
            Насос списали: корпус тріснув від морозу
        - en: a suspension
          ru: снятие
          uk: зняття
        - en: This is another, independent failure mode
          ru: Это отказ другого вида, не зависящий от подшипника
          uk: Це відмова іншого виду, незалежна від підшипника
      - - en: The bearing was replaced because vibration was rising fast
          ru: Подшипник заменили из-за быстрого роста вибрации
          uk: Підшипник замінили через швидке зростання вібрації
        - en: a failure
          ru: отказ
          uk: відмова
        - en: It was about to fail; a suspension would overstate the reliability
          ru: Отказ был близок; снятие завысило бы оценку безотказности
          uk: Відмова була близькою; зняття завищило б оцінку безвідмовності
      - - en: The bearing was replaced at a set age
          ru: Подшипник заменили по графику
          uk: Підшипник замінили за графіком
        - en: a suspension
          ru: снятие
          uk: зняття
        - en: The age was set beforehand, whatever the condition
          ru: Срок назначен заранее, независимо от состояния
          uk: Термін призначено заздалегідь, незалежно від стану
