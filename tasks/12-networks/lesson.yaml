title:
  en: Networks and the decomposition method
  ru: Сложные структуры и формула полной вероятности
  uk: Складні структури та формула повної ймовірності
goal:
  en: To learn to find the reliability of systems that do not reduce to series and parallel groups.
  ru: Научиться рассчитывать безотказность систем, которые не сводятся к последовательным и параллельным группам.
  uk: Навчитися розраховувати безвідмовність систем, які не зводяться до послідовних і паралельних груп.
objectives:
  - en: recognise shared elements and bridges in a block diagram;
    ru: распознавать в структурной схеме общие элементы и мостики;
    uk: розпізнавати у структурній схемі спільні елементи та містки;
  - en: choose a pivot and redraw the diagram for each hypothesis;
    ru: выбирать базовый элемент и строить схему для каждой гипотезы;
    uk: вибирати базовий елемент і будувати схему для кожної гіпотези;
  - en: find a system’s reliability by the law of total probability;
    ru: находить вероятность безотказной работы системы по формуле полной вероятности;
    uk: знаходити ймовірність безвідмовної роботи системи за формулою повної ймовірності;
  - en: list the minimal path sets and cut sets, and use them to bound the reliability;
    ru: перечислять минимальные пути и сечения и оценивать по ним безотказность сверху и снизу;
    uk: визначати мінімальні шляхи й перерізи та оцінювати за ними безвідмовність зверху й знизу;
  - en: rank the elements by importance, and find a system’s gamma-percent time to failure.
    ru: сравнивать элементы по значимости и находить гамма-процентную наработку системы до отказа.
    uk: порівнювати елементи за значущістю та знаходити гамма-відсотковий наробіток системи до відмови.
tasks:
  - lubrication-unit-hypotheses
  - radio-link-common-supply
  - data-network-bridge
  - gas-station-paths-and-cuts
  - fuel-filters-clogging
  - oil-filters-tearing
  - mine-drainage-feeders
  - water-mains-cross-connection
  - power-line-two-ties
  - boiler-feed-importance
  - pressure-sensors-cuts
  - beacon-gamma-life
  - water-supply-non-return-valves
activities:
  - title: {en: Agree or disagree, ru: Верно или неверно, uk: Правильно чи ні}
    task:
      en: In small groups, judge each statement before you read the theory. Then read it, revise your verdicts and give reasons.
      ru: В малых группах оцените каждое утверждение до чтения теории. Затем прочитайте её, пересмотрите ответы и обоснуйте их.
      uk: У малих групах оцініть кожне твердження, ще не читаючи теорії. Потім прочитайте її, перегляньте відповіді й обґрунтуйте їх.
    columns:
      - {en: Statement, ru: Утверждение, uk: Твердження}
      - {en: "True?", ru: "Верно?", uk: "Правильно?"}
      - {en: Why, ru: Почему, uk: Чому}
    rows:
      - - en: Parts that are physically in series are always in series in the block diagram
          ru: Детали, соединённые последовательно, стоят последовательно и в структурной схеме
          uk: Деталі, з’єднані послідовно, стоять послідовно й у структурній схемі
        - {en: "no", ru: нет, uk: ні}
        - en: The diagram depends on the failure mode
          ru: Схема зависит от вида отказа
          uk: Схема залежить від виду відмови
      - - en: Any diagram can be reduced to series and parallel groups
          ru: Любая схема сводится к последовательным и параллельным группам
          uk: Будь-яка схема зводиться до послідовних і паралельних груп
        - {en: "no", ru: нет, uk: ні}
        - en: The bridge cannot
          ru: Мостик к ним не сводится
          uk: Місток до них не зводиться
      - - en: Branches can be dependent although all the elements are independent
          ru: Ветви могут быть зависимы, хотя все элементы независимы
          uk: Гілки можуть бути залежними, хоча всі елементи незалежні
        - {en: "yes", ru: да, uk: так}
        - en: They may share an element
          ru: У них может быть общий элемент
          uk: Вони можуть мати спільний елемент
      - - en: A different pivot gives a different answer
          ru: При другом базовом элементе получится другой ответ
          uk: З іншим базовим елементом вийде інша відповідь
        - {en: "no", ru: нет, uk: ні}
        - en: The formula is exact; only the amount of work changes
          ru: Формула точна; меняется лишь объём вычислений
          uk: Формула точна; змінюється лише обсяг обчислень
      - - en: Adding an element can make a system more reliable
          ru: Добавив элемент, можно повысить безотказность системы
          uk: Додавши елемент, можна підвищити безвідмовність системи
        - {en: "yes", ru: да, uk: так}
        - en: A bridge’s diagonal opens new paths
          ru: Диагональ мостика открывает новые пути
          uk: Діагональ містка відкриває нові шляхи
  - title: {en: Three methods for one system, ru: Три метода для одной системы, uk: Три методи для однієї системи}
    task:
      en: >-
        A system works if element 1 works together with element 2 or element 3. Each has a reliability of 0.9. Draw
        the diagram and list the minimal paths and cuts. Divide the methods below among you, then compare your results and
        say when each method can be used.
      ru: >-
        Система работает, если вместе с элементом 1 работает элемент 2 или элемент 3. Вероятность безотказной работы
        каждого равна 0,9. Начертите схему, выпишите минимальные пути и сечения. Распределите между собой методы
        расчёта, затем сравните результаты и укажите, когда применим каждый метод.
      uk: >-
        Система працює, якщо разом з елементом 1 працює елемент 2 або елемент 3. Імовірність безвідмовної роботи
        кожного дорівнює 0,9. Накресліть схему, випишіть мінімальні шляхи й перерізи. Розподіліть між собою методи
        розрахунку, потім порівняйте результати й зазначте, коли можна застосовувати кожен метод.
    columns:
      - {en: Method, ru: Метод, uk: Метод}
      - {en: Result, ru: Результат, uk: Результат}
      - {en: When it can be used, ru: Когда применим, uk: Коли застосовний}
    rows:
      - - en: Series and parallel groups
          ru: Последовательные и параллельные группы
          uk: Послідовні й паралельні групи
        - $0.9 \cdot 0.99 = 0.891$
        - en: There are no bridges or shared elements
          ru: Нет мостиков и общих элементов
          uk: Немає містків і спільних елементів
      - - en: Total probability, with element 2 as the pivot
          ru: Формула полной вероятности с базовым элементом 2
          uk: Формула повної ймовірності з базовим елементом 2
        - $0.9 \cdot 0.9 + 0.1 \cdot 0.81 = 0.891$
        - en: For any diagram, but each further pivot doubles the work
          ru: Для любой схемы, но каждый новый базовый элемент удваивает работу
          uk: Для будь-якої схеми, але кожен новий базовий елемент подвоює роботу
      - - en: Minimal paths and cuts
          ru: Минимальные пути и сечения
          uk: Мінімальні шляхи й перерізи
        - $0.891 \le \reliability \le 0.9639$
        - en: For any diagram, when bounds are enough
          ru: Для любой схемы, когда достаточно границ
          uk: Для будь-якої схеми, коли досить меж
    answer:
      en: >-
        The minimal paths are 1–2 and 1–3; the minimal cuts are 1 alone and 2–3. The cuts share no element, so here
        the lower bound is exact. The paths share element 1, so the upper bound is too high.
      ru: >-
        Минимальные пути: 1–2 и 1–3; минимальные сечения: сам элемент 1 и пара 2–3. У сечений нет общих элементов,
        поэтому нижняя граница здесь точна. В оба пути входит элемент 1, поэтому верхняя граница завышена.
      uk: >-
        Мінімальні шляхи: 1–2 і 1–3; мінімальні перерізи: сам елемент 1 і пара 2–3. Перерізи не мають спільних
        елементів, тому нижня межа тут точна. До обох шляхів входить елемент 1, тому верхня межа завищена.
questions:
  - en: Why can the same device have different block diagrams?
    ru: Почему у одного и того же устройства могут быть разные структурные схемы надёжности?
    uk: Чому той самий пристрій може мати різні структурні схеми надійності?
  - en: Why does the formula for a parallel group fail when its branches share an element?
    ru: Почему формула параллельного соединения неприменима, если у ветвей есть общий элемент?
    uk: Чому формула паралельного з’єднання непридатна, якщо гілки мають спільний елемент?
  - en: What must be true of the hypotheses in the law of total probability? How many do three pivots give?
    ru: Каким условиям должны отвечать гипотезы в формуле полной вероятности? Сколько их при трёх базовых элементах?
    uk: Яким умовам мають відповідати гіпотези у формулі повної ймовірності? Скільки їх за трьох базових елементів?
  - en: How does the diagram change when the pivot is known to work, and when it is known to have failed?
    ru: Как меняется схема, если известно, что базовый элемент работает? А если он отказал?
    uk: Як змінюється схема, якщо відомо, що базовий елемент працює? А якщо він відмовив?
  - en: Which element makes a good pivot, and what do you do if the remaining diagram still cannot be reduced?
    ru: Какой элемент удобно взять базовым и что делать, если оставшаяся схема всё ещё сложна?
    uk: Який елемент зручно взяти за базовий і що робити, якщо схема й далі лишається складною?
  - en: Between which values does a bridge’s reliability lie, whatever the reliability of its diagonal?
    ru: В каких пределах лежит вероятность безотказной работы мостика при любой безотказности его диагонали?
    uk: У яких межах лежить імовірність безвідмовної роботи містка за будь-якої безвідмовності його діагоналі?
  - en: What are a minimal path set and a minimal cut set? What does a cut of one element tell the designer?
    ru: Что такое минимальный путь и минимальное сечение? О чём говорит конструктору сечение из одного элемента?
    uk: Що таке мінімальний шлях і мінімальний переріз? Про що свідчить для конструктора переріз з одного елемента?
  - en: Which of the two bounds is the closer when the elements are highly reliable?
    ru: Какая из двух границ ближе к точному значению, если элементы высоконадёжны?
    uk: Яка з двох меж ближча до точного значення, якщо елементи високонадійні?
  - en: Why does an element’s importance not depend on its own reliability? Which element is the most important in a series group, and which in a parallel one?
    ru: Почему значимость элемента не зависит от его собственной безотказности? Какой элемент наиболее значим при последовательном соединении, а какой — при параллельном?
    uk: Чому значущість елемента не залежить від його власної безвідмовності? Який елемент найзначущіший у послідовному з’єднанні, а який — у паралельному?
  - en: Why can a redundant system’s gamma-percent time to failure not be found from its MTTF by the exponential formula?
    ru: Почему гамма-процентную наработку резервированной системы нельзя найти по её средней наработке с помощью экспоненциального закона?
    uk: Чому гамма-відсотковий наробіток резервованої системи не можна знайти за її середнім наробітком за допомогою експоненційного закону?
