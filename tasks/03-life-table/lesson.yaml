title:
  en: 'The life table: reliability over time'
  ru: Показатели безотказности по статистическим данным
  uk: Показники безвідмовності за статистичними даними
goal:
  en: >-
    To learn to turn counts of failures into curves of the reliability indicators, and to read from
    them how a batch ages.
  ru: >-
    Научиться строить по данным об отказах графики показателей безотказности и судить по ним о старении
    изделий.
  uk: >-
    Навчитися будувати за даними про відмови графіки показників безвідмовності та робити з них висновки про
    старіння виробів.
objectives:
  - en: draw up a life table from failures counted in intervals;
    ru: составлять таблицу показателей безотказности по числу отказов в интервалах;
    uk: складати таблицю показників безвідмовності за кількістю відмов в інтервалах;
  - en: plot the reliability, probability of failure, failure density and hazard rate against time;
    ru: строить графики вероятностей безотказной работы и отказа, плотности распределения и интенсивности отказов;
    uk: будувати графіки ймовірностей безвідмовної роботи й відмови, щільності розподілу та інтенсивності відмов;
  - en: group recorded times to failure, and find the indicators between the rows of the table;
    ru: группировать записанные наработки и находить показатели между строками таблицы;
    uk: групувати записані наробітки й знаходити показники між рядками таблиці;
  - en: check the results by the relations between the indicators;
    ru: проверять расчёт по соотношениям между показателями;
    uk: перевіряти розрахунок за співвідношеннями між показниками;
  - en: recognise early failures, useful life and wear-out on a plot of the hazard rate.
    ru: распознавать на графике интенсивности отказов периоды приработки, нормальной эксплуатации и износа.
    uk: розпізнавати на графіку інтенсивності відмов періоди припрацювання, нормальної експлуатації та зношування.
classes: full
tasks:
  - relay-life-table
  - fan-bearing-lives
  - micromotor-life-table
  - solenoid-valve-lives
  - drive-belt-inspections
questions:
  - en: What are the properties of the function $\reliability(t)$?
    ru: Какими свойствами обладает функция $\reliability(t)$?
    uk: Які властивості має функція $\reliability(t)$?
  - en: What are the properties of the function $\unreliability(t)$? At what level do the two curves cross?
    ru: Какими свойствами обладает функция $\unreliability(t)$? На каком уровне пересекаются графики двух вероятностей?
    uk: Які властивості має функція $\unreliability(t)$? На якому рівні перетинаються графіки двох імовірностей?
  - en: How is the failure density estimated, and what does the area under its curve mean?
    ru: Как оценивают плотность распределения отказов и что означает площадь под её кривой?
    uk: Як оцінюють щільність розподілу відмов і що означає площа під її кривою?
  - en: Sketch the bathtub curve. What causes the failures in each of its periods?
    ru: Изобразите типичную кривую интенсивности отказов. Чем вызваны отказы в каждом из её периодов?
    uk: Накресліть типову криву інтенсивності відмов. Що спричиняє відмови в кожному з її періодів?
  - en: How can the failure density fall while the hazard rate rises?
    ru: Почему плотность распределения отказов может убывать, когда их интенсивность растёт?
    uk: Чому щільність розподілу відмов може спадати, коли їхня інтенсивність зростає?
  - en: Why is no hazard rate given for an interval in which the last items fail?
    ru: Почему для интервала, в котором отказали последние изделия, интенсивность отказов не указывают?
    uk: Чому для інтервалу, у якому відмовили останні вироби, інтенсивність відмов не вказують?
  - en: How can the arithmetic of a life table be checked?
    ru: Как проверить вычисления в таблице показателей?
    uk: Як перевірити обчислення в таблиці показників?
  - en: What is lost if the intervals are too long, and what if they are too short?
    ru: Чем плохи слишком длинные и слишком короткие интервалы?
    uk: Які вади мають надто довгі й надто короткі інтервали?
  - en: In which period does planned replacement improve reliability, and why is it useless in the others?
    ru: В каком периоде плановая замена повышает безотказность и почему в остальных она бесполезна?
    uk: У якому періоді планова заміна підвищує безвідмовність і чому в інших вона марна?
  - en: What is assumed when the reliability is read between two rows of the table?
    ru: Какое допущение принимают, когда находят вероятность безотказной работы между строками таблицы?
    uk: Яке припущення роблять, коли знаходять імовірність безвідмовної роботи між рядками таблиці?
activities:
  - title: {en: Form for the life table, ru: Бланк таблицы показателей, uk: Бланк таблиці показників}
    task:
      en: Write down the number of your variant and the batch size $N$, and fill in one row for each interval.
      ru: Запишите номер своего варианта и объём партии $N$, затем заполните по строке на каждый интервал.
      uk: Запишіть номер свого варіанта й обсяг партії $N$, а потім заповніть по рядку на кожен інтервал.
    columns:
      - $i$
      - {en: "$t_i$, h", ru: "$t_i$, ч", uk: "$t_i$, год"}
      - $\Delta n_i$
      - $N(t_i)$
      - $\reliability(t_i)$
      - $\unreliability(t_i)$
      - {en: "$f(t_i)$, $10^{-4}$ h⁻¹", ru: "$f(t_i)$, $10^{-4}$ ч⁻¹", uk: "$f(t_i)$, $10^{-4}$ год⁻¹"}
      - {en: '$\lambda(t_i)$, $10^{-4}$ h⁻¹', ru: '$\lambda(t_i)$, $10^{-4}$ ч⁻¹', uk: '$\lambda(t_i)$, $10^{-4}$ год⁻¹'}
    rows:
      - ["1", "100", "30", "970", "$0.97$", "$0.03$", "3", "$3.09$"]
      - ["2", "200", "170", "800", "$0.80$", "$0.20$", "17", "$21.25$"]
      - ["3", "300", "50", "750", "$0.75$", "$0.25$", "5", "$6.67$"]
      - ["4", "400", "20", "730", "$0.73$", "$0.27$", "2", "$2.74$"]
      - ["5", "500", "30", "700", "$0.70$", "$0.30$", "3", "$4.29$"]
      - ["6", "600", "20", "680", "$0.68$", "$0.32$", "2", "$2.94$"]
      - ["7", "700", "280", "400", "$0.40$", "$0.60$", "28", "$70.00$"]
      - ["8", "800", "200", "200", "$0.20$", "$0.80$", "20", "$100.00$"]
      - ["9", "900", "70", "130", "$0.13$", "$0.87$", "7", "$53.85$"]
      - ["10", "1000", "130", "0", "$0.00$", "$1.00$", "13", "—"]
    answer:
      en: The form is filled in for variant 1, in which $N = 1000$.
      ru: Бланк заполнен для варианта 1, в котором $N = 1000$.
      uk: Бланк заповнено для варіанта 1, у якому $N = 1000$.
  - title: {en: Form for the periods of life, ru: Бланк периодов работы, uk: Бланк періодів роботи}
    task:
      en: Fill in the form from your graph of the hazard rate. If the data do not show a period, put a dash.
      ru: Заполните бланк по своему графику интенсивности отказов. Если какой-то период не виден, поставьте прочерк.
      uk: Заповніть бланк за своїм графіком інтенсивності відмов. Якщо якогось періоду не видно, поставте риску.
    columns:
      - {en: Period, ru: Период, uk: Період}
      - {en: "Limits, h", ru: "Границы, ч", uk: "Межі, год"}
      - {en: What the hazard rate does, ru: Как меняется интенсивность, uk: Як змінюється інтенсивність}
      - {en: What should be done, ru: Что следует предпринять, uk: Що слід зробити}
    rows:
      - - {en: Early failures, ru: Приработка, uk: Припрацювання}
        - 0–300
        - {en: "Peaks in the second interval, then falls", ru: "Пик во втором интервале, затем спад", uk: "Пік у другому інтервалі, далі спад"}
        - {en: Burn the motors in at the factory, ru: Обкатывать двигатели на заводе, uk: Обкатувати двигуни на заводі}
      - - {en: Useful life, ru: Нормальная эксплуатация, uk: Нормальна експлуатація}
        - 300–600
        - {en: Stays low and nearly constant, ru: Мала и почти постоянна, uk: Мала й майже стала}
        - {en: Replace only on failure, ru: Заменять только при отказе, uk: Замінювати лише в разі відмови}
      - - {en: Wear-out, ru: Износ, uk: Зношування}
        - 600–1000
        - {en: Rises more than tenfold, ru: Возрастает более чем в десять раз, uk: Зростає більш ніж удесятеро}
        - {en: Replace the motors by 600 h, ru: Заменять двигатели не позднее 600 ч, uk: Замінювати двигуни не пізніше ніж через 600 год}
    answer:
      en: >-
        The form is filled in for variant 1. In the others, early failures end at 200–400 h and wear-out begins at
        500–700 h; the course website has the solution of each.
      ru: >-
        Бланк заполнен для варианта 1. В остальных приработка заканчивается при наработке 200–400 ч, а износ начинается
        при 500–700 ч; решение каждого варианта есть на сайте курса.
      uk: >-
        Бланк заповнено для варіанта 1. У решті варіантів припрацювання закінчується за наробітку 200–400 год, а
        зношування починається за наробітку 500–700 год; розв’язання кожного є на сайті курсу.
