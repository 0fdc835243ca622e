title: {en: Fault trees and event trees, ru: Деревья отказов и деревья событий, uk: Дерева відмов і дерева подій}
goal:
  en: >-
    To learn to trace an accident back to its causes and an initiating event forward to its outcomes, and to find how
    likely each is.
  ru: >-
    Научиться прослеживать причины аварии и последствия исходного события и оценивать их вероятности.
  uk: >-
    Навчитися простежувати причини аварії та наслідки вихідної події й оцінювати їхні ймовірності.
objectives:
  - en: build a fault tree from the description of a system;
    ru: строить дерево отказов по описанию системы;
    uk: будувати дерево відмов за описом системи;
  - en: find its minimal cut sets and the probability of its top event, even when events repeat;
    ru: находить минимальные сечения и вероятность вершинного события, в том числе при повторяющихся событиях;
    uk: знаходити мінімальні перерізи та ймовірність вершинної події, зокрема коли події повторюються;
  - en: rank basic events by importance and choose what to improve;
    ru: сравнивать базисные события по значимости и выбирать, что улучшать;
    uk: порівнювати базові події за значущістю й вибирати, що поліпшувати;
  - en: allow for common-cause failures by the beta factor;
    ru: учитывать отказы по общей причине с помощью бета-фактора;
    uk: враховувати відмови зі спільної причини за допомогою бета-фактора;
  - en: build an event tree and find the probabilities and frequencies of its outcomes.
    ru: строить дерево событий и находить вероятности и частоты исходов.
    uk: будувати дерево подій і знаходити ймовірності й частоти наслідків.
tasks:
  - basement-flooding-gate-by-gate
  - boiler-shared-sensor
  - turbine-oil-importance
  - gas-detectors-common-cause
  - warehouse-fire-outcomes
  - reactor-cooling-loss
  - conveyor-stoppage
  - server-room-build-the-tree
  - borehole-mixed-data
  - hoist-brakes-shared-valve
  - cold-store-importance
  - hospital-generators-common-cause
  - substation-overlapping-cut-sets
  - ship-steering-two-common-causes
  - lift-overspeed-outcomes
  - pipeline-leak-frequencies
  - data-centre-mains-loss
questions:
  - en: How is a fault tree built, and where does one stop tracing causes?
    ru: В каком порядке строят дерево отказов и когда прекращают разбор причин?
    uk: У якому порядку будують дерево відмов і коли припиняють розгляд причин?
  - en: Which gates correspond to series and parallel connections, and why?
    ru: Какие логические элементы отвечают последовательному и параллельному соединениям и почему?
    uk: Які логічні елементи відповідають послідовному й паралельному з’єднанням і чому?
  - en: A system needs three of its four units. What voting gate describes its failure?
    ru: Системе нужны три блока из четырёх. Какой мажоритарный элемент описывает её отказ?
    uk: Системі потрібні три блоки з чотирьох. Який мажоритарний елемент описує її відмову?
  - en: Why does a repeated event spoil gate-by-gate arithmetic? Can the error go either way?
    ru: Почему повторяющееся событие делает поэлементный расчёт неверным? В какую сторону он может ошибиться?
    uk: Чому повторювана подія робить поелементний розрахунок хибним? У який бік він може помилитися?
  - en: Which rules of Boolean algebra lead to the minimal cut sets? What does a cut set of one event tell a designer?
    ru: Какие правила булевой алгебры приводят к минимальным сечениям? О чём говорит конструктору сечение из одного события?
    uk: Які правила булевої алгебри дають мінімальні перерізи? Про що свідчить для конструктора переріз з однієї події?
  - en: Why is the rare-event sum an upper bound, and when is it of no use?
    ru: Почему приближение редких событий даёт верхнюю границу и когда оно непригодно?
    uk: Чому наближення рідкісних подій дає верхню межу і коли воно непридатне?
  - en: How can an event come first by Birnbaum importance and last by criticality importance?
    ru: Как событие может оказаться первым по Бирнбауму и последним по критической значимости?
    uk: Як подія може бути першою за Бірнбаумом і останньою за критичною значущістю?
  - en: What does the beta factor mean, and how does it limit the gain from redundancy? How can it be reduced?
    ru: Каков смысл бета-фактора и как он ограничивает выигрыш от резервирования? Как его уменьшить?
    uk: Який зміст має бета-фактор і як він обмежує виграш від резервування? Як його зменшити?
  - en: Why may one barrier have different probabilities of failure on different branches of an event tree?
    ru: Почему на разных ветвях дерева событий вероятность отказа одного и того же барьера может быть разной?
    uk: Чому на різних гілках дерева подій імовірність відмови того самого бар’єра може бути різною?
  - en: How does the frequency of an outcome differ from its probability, and how is an event tree’s arithmetic checked?
    ru: Чем частота исхода отличается от его вероятности и как проверить расчёт дерева событий?
    uk: Чим частота наслідку відрізняється від його ймовірності та як перевірити розрахунок дерева подій?
  - en: How are fault trees and event trees used together?
    ru: Как деревья отказов и деревья событий применяют совместно?
    uk: Як дерева відмов і дерева подій застосовують разом?
activities:
  - title: {en: Agree or disagree, ru: Верно или неверно, uk: Правильно чи ні}
    task:
      en: >-
        Mark each statement on your own, then agree on a reason for each in your group.
      ru: >-
        Оцените каждое утверждение самостоятельно, а затем обоснуйте ответы в группе.
      uk: >-
        Оцініть кожне твердження самостійно, а потім обґрунтуйте відповіді в групі.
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
      - - en: Elements in series enter a fault tree through an AND gate
          ru: Последовательному соединению отвечает элемент И
          uk: Послідовному з’єднанню відповідає елемент І
        - en: "no"
          ru: нет
          uk: ні
        - en: Any one failure is enough, which is OR
          ru: Достаточно любого отказа, а это ИЛИ
          uk: Досить будь-якої відмови, а це АБО
      - - en: Gate-by-gate arithmetic always errs on the safe side
          ru: Поэлементный расчёт всегда ошибается в безопасную сторону
          uk: Поелементний розрахунок завжди помиляється в безпечний бік
        - en: "no"
          ru: нет
          uk: ні
        - en: A repeat under an AND gate makes it too low
          ru: При повторе под элементом И он занижает вероятность
          uk: За повтору під елементом І він занижує ймовірність
      - - en: The rare-event sum can exceed 1
          ru: Сумма вероятностей сечений может превысить единицу
          uk: Сума ймовірностей перерізів може перевищити одиницю
        - en: "yes"
          ru: да
          uk: так
        - en: Cut sets can occur together
          ru: Сечения совместны
          uk: Перерізи сумісні
      - - en: Enough identical spares make failure as unlikely as we please
          ru: Добавляя одинаковые резервные элементы, отказ можно сделать сколь угодно редким
          uk: Додаючи однакові резервні елементи, відмову можна зробити як завгодно рідкісною
        - en: "no"
          ru: нет
          uk: ні
        - en: The common cause remains
          ru: Остаётся общая причина
          uk: Залишається спільна причина
      - - en: The frequency of an outcome can exceed one a year
          ru: Частота исхода может быть больше единицы в год
          uk: Частота наслідку може перевищувати одиницю на рік
        - en: "yes"
          ru: да
          uk: так
        - en: It is a mean number of events, not a probability
          ru: Это среднее число событий, а не вероятность
          uk: Це середня кількість подій, а не ймовірність
