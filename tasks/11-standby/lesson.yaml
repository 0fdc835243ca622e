title:
  en: Standby redundancy and the death process
  ru: Резервирование замещением и схема гибели
  uk: Резервування заміщенням і схема загибелі
goal:
  en: To learn to find the reliability of systems whose spares wait their turn or share a load, and to choose between hot and cold
    spares.
  ru: Научиться рассчитывать системы, в которых резерв ждёт включения или делит нагрузку, и выбирать между нагруженным
    и ненагруженным резервом.
  uk: Навчитися розраховувати системи, у яких резерв чекає на ввімкнення або ділить навантаження, і вибирати між
    навантаженим і ненавантаженим резервом.
objectives:
  - en: find the reliability and mean time to failure of a group with cold, warm or shared spares;
    ru: находить вероятность безотказной работы и среднюю наработку группы с ненагруженным, облегчённым или скользящим
      резервом;
    uk: знаходити ймовірність безвідмовної роботи й середній наробіток групи з ненавантаженим, полегшеним або
      ковзним резервом;
  - en: compare standby of a whole chain with standby of each of its elements;
    ru: сравнивать общее и раздельное резервирование замещением;
    uk: порівнювати загальне й роздільне резервування заміщенням;
  - en: compare hot and cold spares, allowing for an imperfect switch;
    ru: сравнивать нагруженный и ненагруженный резерв с учётом отказов переключателя;
    uk: порівнювати навантажений і ненавантажений резерв з урахуванням відмов перемикача;
  - en: describe a system as a death process and find the probabilities of its states;
    ru: описывать систему схемой гибели и находить вероятности её состояний;
    uk: описувати систему схемою загибелі й знаходити ймовірності її станів;
  - en: approximate a probability of failure and assess the error.
    ru: приближённо оценивать вероятность отказа и судить о погрешности.
    uk: наближено оцінювати ймовірність відмови й визначати похибку.
tasks:
  - cooling-pump-cold-spare
  - cooling-pump-hot-spare
  - cooling-pump-changeover
  - beacon-lamps-hot-or-cold
  - satellite-repeater-chain-or-parts
  - slurry-pump-ageing-spare
  - tunnel-fans-independent
  - compressors-nearly-equal-rates
  - mine-fan-poor-changeover
  - site-generator-older-spare
  - transmitter-warm-spares
  - rectifier-sliding-spares
  - seismic-station-spare-sets
  - power-units-without-switch
  - buoy-sensors-hot-pair
  - drainage-pumps-sharing-load
questions:
  - en: How do cold, warm and hot spares differ? Give an example of each.
    ru: Чем различаются ненагруженный, облегчённый и нагруженный резерв? Приведите примеры.
    uk: Чим різняться ненавантажений, полегшений і навантажений резерв? Наведіть приклади.
  - en: What equipment does standby redundancy need besides the spares?
    ru: Какие устройства, кроме резервных элементов, нужны при резервировании замещением?
    uk: Які пристрої, крім резервних елементів, потрібні для резервування заміщенням?
  - en: How is the advantage of cold spares over hot ones measured, and how does it depend on the number of elements?
    ru: Как оценивают выигрыш ненагруженного резерва по сравнению с нагруженным и как он зависит от числа элементов?
    uk: Як оцінюють виграш ненавантаженого резерву порівняно з навантаженим і як він залежить від кількості елементів?
  - en: How does the switch affect the reliability of a standby group?
    ru: Как переключатель влияет на безотказность резервированной группы?
    uk: Як перемикач впливає на безвідмовність резервованої групи?
  - en: When can shared (sliding) spares be used, and what do they save?
    ru: Когда применимо скользящее резервирование и что оно позволяет сэкономить?
    uk: Коли можна застосувати ковзне резервування і що воно дає змогу заощадити?
  - en: Why is it better to replace only the failed element than the whole chain? When might the whole chain still be replaced?
    ru: Почему выгоднее замещать только отказавший элемент, а не всю цепь? Когда всё же замещают цепь целиком?
    uk: Чому вигідніше заміщувати лише елемент, що відмовив, а не весь ланцюг? Коли все ж заміщують увесь ланцюг?
  - en: Why is the life distribution of a cold standby group a convolution? How can it be bounded for ageing elements?
    ru: Почему закон наработки группы с ненагруженным резервом выражается свёрткой? Как оценить его для стареющих
      элементов?
    uk: Чому розподіл наробітку групи з ненавантаженим резервом є згорткою? Як оцінити його для елементів,
      що старіють?
  - en: What does a death process assume, and in what units are its rates measured?
    ru: На каких допущениях основана схема гибели и какова размерность её интенсивностей?
    uk: На яких припущеннях ґрунтується схема загибелі та яка розмірність її інтенсивностей?
  - en: Why does the formula for a parallel group fail when the elements share a load?
    ru: Почему формула параллельного соединения неприменима, если элементы делят нагрузку?
    uk: Чому формула паралельного з’єднання незастосовна, якщо елементи ділять навантаження?
  - en: When may the approximate formula for the probability of failure be used, and does it overstate or understate the result?
    ru: Когда можно пользоваться приближённой формулой для вероятности отказа и завышает она результат или занижает?
    uk: Коли можна користуватися наближеною формулою для ймовірності відмови? Завищує вона результат чи занижує?
activities:
  - title:
      en: Agree or disagree
      ru: Верно или неверно
      uk: Правильно чи ні
    task:
      en: Mark each statement before you read the theory. Afterwards go through them again in your group, and
        give a reason for each.
      ru: Оцените каждое утверждение до чтения теории. Затем вернитесь к ним в группе и обоснуйте ответы.
      uk: Оцініть кожне твердження, перш ніж читати теорію. Потім поверніться до них у групі й обґрунтуйте відповіді.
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
      - - en: A cold spare is always better than a hot one
          ru: Ненагруженный резерв всегда лучше нагруженного
          uk: Ненавантажений резерв завжди кращий за навантажений
        - en: 'no'
          ru: нет
          uk: ні
        - en: A poor switch can cancel the whole advantage
          ru: Плохой переключатель может отнять весь выигрыш
          uk: Поганий перемикач може звести нанівець увесь виграш
      - - en: A standby group of exponential elements has an exponential life
          ru: Наработка резервированной группы из экспоненциальных элементов экспоненциальна
          uk: Наробіток резервованої групи з експоненційних елементів має експоненційний розподіл
        - en: 'no'
          ru: нет
          uk: ні
        - en: Its hazard rate rises as the spares are used up
          ru: Интенсивность отказов растёт по мере расходования резерва
          uk: Інтенсивність відмов зростає з витрачанням резерву
      - - en: With a perfect switch, the more spares, the greater the advantage of cold over hot
          ru: При безотказном переключателе выигрыш ненагруженного резерва растёт с кратностью
          uk: За безвідмовного перемикача виграш ненавантаженого резерву зростає з кратністю
        - en: 'yes'
          ru: да
          uk: так
        - en: Failure is about $n!$ times less likely
          ru: Вероятность отказа меньше примерно в $n!$ раз
          uk: Імовірність відмови менша приблизно в $n!$ разів
      - - en: With a perfect switch, the order in which cold spares are used does not matter
          ru: При безотказном переключателе порядок включения ненагруженных элементов безразличен
          uk: За безвідмовного перемикача порядок увімкнення ненавантажених елементів не має значення
        - en: 'yes'
          ru: да
          uk: так
        - en: A sum of lives does not depend on their order
          ru: Сумма наработок не зависит от порядка слагаемых
          uk: Сума наробітків не залежить від порядку доданків
      - - en: A death process allows for two failures at once
          ru: Схема гибели учитывает два одновременных отказа
          uk: Схема загибелі враховує дві одночасні відмови
        - en: 'no'
          ru: нет
          uk: ні
        - en: Each transition is one failure
          ru: Каждый переход — это один отказ
          uk: Кожен перехід — це одна відмова
  - title:
      en: Hot against cold
      ru: Нагруженный или ненагруженный
      uk: Навантажений чи ненавантажений
    task:
      en: In groups, fill in the table for $n$ identical elements of rate $\lambda$. Which spares are better, and
        on what condition?
      ru: В группах заполните таблицу для $n$ одинаковых элементов с интенсивностью отказов $\lambda$. Какой резерв
        выгоднее и при каком условии?
      uk: У групах заповніть таблицю для $n$ однакових елементів з інтенсивністю відмов $\lambda$. Який резерв
        вигідніший і за якої умови?
    columns:
      - en: Feature
        ru: Признак
        uk: Ознака
      - en: Hot spares
        ru: Нагруженный резерв
        uk: Навантажений резерв
      - en: Cold spares
        ru: Ненагруженный резерв
        uk: Ненавантажений резерв
    rows:
      - - en: Needs a switch
          ru: Нужен переключатель
          uk: Потрібен перемикач
        - en: 'no'
          ru: нет
          uk: ні
        - en: 'yes'
          ru: да
          uk: так
      - - en: Life of the group
          ru: Наработка группы
          uk: Наробіток групи
        - en: the longest of the lives
          ru: наибольшая из наработок
          uk: найбільший із наробітків
        - en: the sum of the lives
          ru: сумма наработок
          uk: сума наробітків
      - - en: $\reliability(t)$ for $n = 2$
          ru: $\reliability(t)$ при $n = 2$
          uk: $\reliability(t)$ за $n = 2$
        - $2e^{-\lambda t} - e^{-2\lambda t}$
        - $e^{-\lambda t}(1 + \lambda t)$
      - - en: $\unreliability(t)$ for small $\lambda t$
          ru: $\unreliability(t)$ при малых $\lambda t$
          uk: $\unreliability(t)$ за малих $\lambda t$
        - $(\lambda t)^n$
        - $(\lambda t)^n/n!$
      - - en: $\meanlife$ for $n = 2$
          ru: $\meanlife$ при $n = 2$
          uk: $\meanlife$ за $n = 2$
        - $1.5/\lambda$
        - $2/\lambda$
      - - en: $\meanlife$ for $n = 10$
          ru: $\meanlife$ при $n = 10$
          uk: $\meanlife$ за $n = 10$
        - $2.93/\lambda$
        - $10/\lambda$
    answer:
      en: Cold spares are better, provided that the switch is reliable. With two elements they make failure
        about half as likely and the MTTF 1.33 times as long; with ten, the factors are about $10!$ and 3.4.
      ru: Выгоднее ненагруженный резерв, если надёжен переключатель. При двух элементах вероятность отказа меньше
        примерно вдвое, а средняя наработка больше в 1,33 раза; при десяти выигрыш составляет около $10!$ и 3,4.
      uk: Вигідніший ненавантажений резерв, якщо перемикач надійний. За двох елементів імовірність відмови менша
        приблизно вдвічі, а середній наробіток більший в 1,33 раза; за десяти виграш становить близько $10!$ і
        3,4.
  - title:
      en: Work in pairs
      ru: Работа в парах
      uk: Робота в парах
    task:
      en: Each system has three identical elements, and a working element has the rate $\lambda$ while none has failed.
        Take two systems each, draw their state diagrams and fill in their rows. Then explain your rows to your
        partner, and agree on what the structure changes in the model.
      ru: В каждой системе три одинаковых элемента; до первого отказа интенсивность отказов работающего элемента
        равна $\lambda$. Возьмите по две системы, начертите графы состояний и заполните свои строки. Объясните
        их напарнику и вместе решите, что в модели зависит от структуры.
      uk: Кожна система має три однакові елементи; до першої відмови інтенсивність відмов увімкненого елемента
        дорівнює $\lambda$. Візьміть по дві системи, накресліть графи станів і заповніть свої рядки. Поясніть
        їх напарникові й разом з’ясуйте, що в моделі залежить від структури.
    columns:
      - en: System
        ru: Система
        uk: Система
      - $\Lambda_1$
      - $\Lambda_2$
      - $\Lambda_3$
      - $\meanlife$
    rows:
      - - en: Independent hot spares
          ru: Нагруженный резерв, отказы независимы
          uk: Навантажений резерв, відмови незалежні
        - $3\lambda$
        - $2\lambda$
        - $\lambda$
        - $1.83/\lambda$
      - - en: Hot spares whose rate doubles after each failure
          ru: Нагруженный резерв, после каждого отказа интенсивность удваивается
          uk: Навантажений резерв, після кожної відмови інтенсивність подвоюється
        - $3\lambda$
        - $4\lambda$
        - $4\lambda$
        - $0.83/\lambda$
      - - en: Cold spares
          ru: Ненагруженный резерв
          uk: Ненавантажений резерв
        - $\lambda$
        - $\lambda$
        - $\lambda$
        - $3/\lambda$
      - - en: Warm spares, $\lambda_{\words{w}{ож}{оч}} = \lambda/2$
          ru: Облегчённый резерв, $\lambda_{\words{w}{ож}{оч}} = \lambda/2$
          uk: Полегшений резерв, $\lambda_{\words{w}{ож}{оч}} = \lambda/2$
        - $2\lambda$
        - $1.5\lambda$
        - $\lambda$
        - $2.17/\lambda$
    answer:
      en: The graph and the equations are the same for all four. The structure and the load change only the transition
        rates.
      ru: Граф и уравнения у всех четырёх систем одни и те же. От структуры и нагрузки зависят только интенсивности
        переходов.
      uk: Граф і рівняння в усіх чотирьох систем ті самі. Від структури й навантаження залежать лише інтенсивності
        переходів.
