title:
  en: Single indicators of non-repairable items
  ru: Единичные показатели надёжности невосстанавливаемых объектов
  uk: Одиничні показники надійності невідновлюваних об’єктів
goal:
  en: >-
    To learn to estimate reliability indicators from test results and to say what each of them
    describes.
  ru: >-
    Научиться оценивать показатели безотказности по результатам испытаний и объяснять, что характеризует
    каждый из них.
  uk: >-
    Навчитися оцінювати показники безвідмовності за результатами випробувань і пояснювати, що характеризує
    кожен із них.
objectives:
  - en: name the properties that make up dependability;
    ru: называть свойства, из которых складывается надёжность;
    uk: називати властивості, з яких складається надійність;
  - en: tell a failure from damage and from the limit state by their criteria;
    ru: различать по критериям повреждение, отказ и предельное состояние;
    uk: розрізняти за критеріями пошкодження, відмову та граничний стан;
  - en: estimate the reliability, probability of failure, failure density and hazard rate from counts of failures;
    ru: оценивать по числу отказов вероятности безотказной работы и отказа, плотность распределения и интенсивность отказов;
    uk: оцінювати за кількістю відмов імовірності безвідмовної роботи й відмови, щільність розподілу та інтенсивність відмов;
  - en: estimate the mean time to failure, even when some items survive the test;
    ru: оценивать среднюю наработку до отказа, в том числе когда отказали не все изделия;
    uk: оцінювати середній наробіток до відмови, зокрема коли відмовили не всі вироби;
  - en: classify an indicator by property, composition, source and scope.
    ru: классифицировать показатель по свойству, числу свойств, способу получения и охвату.
    uk: класифікувати показник за властивістю, кількістю властивостей, способом отримання й охопленням.
classes: full
tasks:
  - winch-field-trial
  - winch-mean-time-to-failure
  - winch-constant-failure-rate
  - pressure-sensor-test
  - drive-belt-test
  - rolling-bearing-test
  - mud-pump-failure-probability
  - mud-pump-failure-rate
  - cooling-fan-test
  - solenoid-valve-test
  - floodlight-lamp-test
  - shaft-seal-mean-time
questions:
  - en: What is dependability, and which properties make it up?
    ru: Что такое надёжность и из каких свойств она складывается?
    uk: Що таке надійність і з яких властивостей вона складається?
  - en: What is a failure? How does a non-repairable item differ from a repairable one?
    ru: Что называют отказом? Чем невосстанавливаемый объект отличается от восстанавливаемого?
    uk: Що називають відмовою? Чим невідновлюваний об’єкт відрізняється від відновлюваного?
  - en: What is a failure criterion, and what is a limit-state criterion? For which items do they coincide?
    ru: Что такое критерий отказа и критерий предельного состояния? Для каких объектов они совпадают?
    uk: Що таке критерій відмови та критерій граничного стану? Для яких об’єктів вони збігаються?
  - en: Which indicators measure the reliability of a non-repairable item, and in what units?
    ru: Какие показатели характеризуют безотказность невосстанавливаемого объекта и в каких единицах они выражаются?
    uk: Які показники характеризують безвідмовність невідновлюваного об’єкта та в яких одиницях їх вимірюють?
  - en: How are the reliability and the probability of failure estimated from a test, and how are they related?
    ru: Как по результатам испытаний оценить вероятность безотказной работы и вероятность отказа? Как они связаны?
    uk: Як за результатами випробувань оцінити ймовірність безвідмовної роботи та ймовірність відмови? Як вони пов’язані?
  - en: Why is a reliability figure meaningless unless the operating time is stated?
    ru: Почему значение вероятности безотказной работы не имеет смысла без указания наработки?
    uk: Чому значення ймовірності безвідмовної роботи не має сенсу, якщо не вказано наробіток?
  - en: How does the hazard rate differ from the failure density? Which is the greater, and why?
    ru: Чем интенсивность отказов отличается от плотности их распределения? Какая из величин больше и почему?
    uk: Чим інтенсивність відмов відрізняється від щільності їх розподілу? Яка з величин більша й чому?
  - en: What is the mean time to failure? Why is the mean operating time per item only a lower bound if some items survive the test?
    ru: Что такое средняя наработка до отказа? Почему наработка, приходящаяся на изделие, даёт лишь оценку снизу, если отказали не все изделия?
    uk: Що таке середній наробіток до відмови? Чому наробіток, що припадає на виріб, дає лише оцінку знизу, якщо відмовили не всі вироби?
  - en: How does a single indicator differ from a complex one?
    ru: Чем единичный показатель отличается от комплексного?
    uk: Чим одиничний показник відрізняється від комплексного?
  - en: A mean time to failure was found from the service records of five pumps. How is this indicator classified?
    ru: Среднюю наработку до отказа нашли по данным эксплуатации пяти насосов. Как классифицировать этот показатель?
    uk: Середній наробіток до відмови знайшли за даними експлуатації п’яти насосів. Як класифікувати цей показник?
activities:
  - title: {en: "Damage, failure or limit state?", ru: "Повреждение, отказ или предельное состояние?", uk: "Пошкодження, відмова чи граничний стан?"}
    task:
      en: >-
        The specification of a compressor requires a delivery pressure of at least 0.7 MPa and an oil temperature of at
        most 90 °C. The compressor is withdrawn for overhaul if its crankcase cracks or its cylinder wears by more than
        0.3 mm. Classify each event and give the reason.
      ru: >-
        По документации компрессор должен создавать давление не ниже 0,7 МПа при температуре масла не выше 90 °C.
        В капитальный ремонт его отправляют при трещине в картере или износе цилиндра более 0,3 мм. Определите, чем
        является каждое событие, и обоснуйте ответ.
      uk: >-
        За документацією компресор має створювати тиск щонайменше 0,7 МПа за температури оливи щонайбільше 90 °C.
        У капітальний ремонт його віддають, якщо тріснув картер або знос циліндра перевищив 0,3 мм. Визначте, чим
        є кожна подія, та обґрунтуйте відповідь.
    columns:
      - {en: Event, ru: Событие, uk: Подія}
      - {en: What it is, ru: Чем является, uk: Чим є}
      - {en: Reason, ru: Обоснование, uk: Обґрунтування}
    rows:
      - - {en: "The compressor runs, but gives only 0.6 MPa", ru: "Компрессор работает, но даёт лишь 0,6 МПа", uk: "Компресор працює, але дає лише 0,6 МПа"}
        - {en: Failure, ru: Отказ, uk: Відмова}
        - {en: The pressure is out of tolerance, ru: Давление вышло за допуск, uk: Тиск вийшов за межі допуску}
      - - {en: The cover is dented, ru: На кожухе появилась вмятина, uk: На кожусі з’явилася вм’ятина}
        - {en: Damage, ru: Повреждение, uk: Пошкодження}
        - {en: No criterion is met, ru: Ни один критерий не выполнен, uk: Жодного критерію не виконано}
      - - {en: "The cylinder has worn by 0.35 mm; the pressure is still 0.7 MPa", ru: "Износ цилиндра 0,35 мм, давление пока 0,7 МПа", uk: "Знос циліндра 0,35 мм, тиск поки що 0,7 МПа"}
        - {en: Limit state, ru: Предельное состояние, uk: Граничний стан}
        - {en: "The wear exceeds its limit, although there has been no failure", ru: "Износ больше предельного, хотя отказа не было", uk: "Знос більший за граничний, хоча відмови не було"}
      - - {en: The drive belt has snapped, ru: Оборвался приводной ремень, uk: Розірвався привідний пас}
        - {en: Failure, ru: Отказ, uk: Відмова}
        - {en: "There is no pressure, but a new belt will restore it", ru: "Давления нет, но достаточно заменить ремень", uk: "Тиску немає, але досить замінити пас"}
      - - {en: "The crankcase has cracked, and the compressor has seized", ru: "Треснул картер, компрессор заклинило", uk: "Тріснув картер, компресор заклинило"}
        - {en: Failure and limit state, ru: Отказ и предельное состояние, uk: Відмова та граничний стан}
        - {en: Both criteria are met, ru: Выполнены оба критерия, uk: Виконано обидва критерії}
  - title: {en: Classifying indicators, ru: Классификация показателей, uk: Класифікація показників}
    task:
      en: Each of these is a single indicator of reliability. Give its source and its scope.
      ru: Все эти показатели — единичные показатели безотказности. Укажите для каждого способ получения и охват.
      uk: Усе це — одиничні показники безвідмовності. Зазначте для кожного спосіб отримання й охоплення.
    columns:
      - {en: Indicator, ru: Показатель, uk: Показник}
      - {en: Source, ru: Способ получения, uk: Спосіб отримання}
      - {en: Scope, ru: Охват, uk: Охоплення}
    rows:
      - - {en: The MTTF of four gearboxes run to failure on a rig, ru: "Средняя наработка до отказа четырёх редукторов, испытанных на стенде до отказа", uk: "Середній наробіток до відмови чотирьох редукторів, випробуваних на стенді до відмови"}
        - {en: Experimental, ru: Экспериментальный, uk: Експериментальний}
        - {en: Mixed, ru: Смешанный, uk: Змішаний}
      - - {en: "The hazard rate of 3000 street lamps, from the replacement log", ru: Интенсивность отказов 3000 уличных ламп по журналу замен, uk: Інтенсивність відмов 3000 вуличних ламп за журналом замін}
        - {en: Operational, ru: Эксплуатационный, uk: Експлуатаційний}
        - {en: Group, ru: Групповой, uk: Груповий}
      - - {en: "The reliability of a one-off satellite, predicted from its design", ru: "Вероятность безотказной работы уникального спутника, найденная по его проекту", uk: "Імовірність безвідмовної роботи унікального супутника, знайдена за його проєктом"}
        - {en: Calculated, ru: Расчётный, uk: Розрахунковий}
        - {en: Individual, ru: Индивидуальный, uk: Індивідуальний}
      - - {en: "The reliability of 200 capacitors at 40 °C, from a test at 105 °C", ru: Вероятность безотказной работы 200 конденсаторов при 40 °C по испытаниям при 105 °C, uk: Імовірність безвідмовної роботи 200 конденсаторів за 40 °C з випробувань за 105 °C}
        - {en: Extrapolated, ru: Экстраполированный, uk: Екстрапольований}
        - {en: Group, ru: Групповой, uk: Груповий}
