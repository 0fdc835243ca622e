kind: fmeca
title:
  en: The hoist of an overhead crane
  ru: Механизм подъёма мостового крана
  uk: Механізм підіймання мостового крана
role: problem
statement:
  en: >-
    An overhead crane works in an assembly shop. The experts who scored its hoist for occurrence $B_1$, consequence
    $B_2$ and detection $B_3$ did not always agree, so some scores are ranges. Rank each mode by the frequency–severity
    matrix and find its criticality, or its lower and upper limits. Which mode is the most critical, judged by the upper limit?
    Draw up a worksheet, suggesting causes and remedies.
  ru: >-
    Мостовой кран работает в сборочном цехе. Эксперты, назначавшие механизму подъёма баллы вероятности $B_1$, последствий
    $B_2$ и обнаружения $B_3$, сошлись не во всём, поэтому часть баллов задана диапазонами. Определите ранг каждого
    отказа по матрице «частота — тяжесть» и найдите критичность или её границы. У какого отказа она наибольшая, если
    судить по верхней границе? Составьте рабочий лист, предложив причины отказов и меры против них.
  uk: >-
    Мостовий кран працює у складальному цеху. Експерти, які призначали механізму підіймання бали ймовірності $B_1$,
    наслідків $B_2$ та виявлення $B_3$, дійшли згоди не в усьому, тому частину балів задано діапазонами. Визначте
    ранг кожної відмови за матрицею «частота — тяжкість» і знайдіть критичність або її межі. У якої відмови вона найбільша,
    якщо зважати на верхню межу? Складіть робочий аркуш, запропонувавши причини відмов і заходи проти них.
conclusion:
  en: >-
    Judged by the upper limit, the worksheet is headed by {% if most_critical == "1" %}a broken
    rope{% elif most_critical == "2" %}a slipping brake{% elif most_critical == "3" %}a jammed gearbox{% else %}a
    contactor that fails to close{% endif %}. {% if most_critical in ["3", "4"] %}Even so, the rope and the brake
    come first{% else %}Both the rope and the brake need action{% endif %}: if either fails, the load falls where
    people work.
  ru: >-
    По верхней границе рабочий лист возглавляет {% if most_critical == "1" %}обрыв
    каната{% elif most_critical == "2" %}отказ тормоза{% elif most_critical == "3" %}заклинивание
    редуктора{% else %}отказ контактора{% endif %}. {% if most_critical in ["3", "4"] %}И всё же начинать надо с
    каната и тормоза{% else %}Меры нужны и для каната, и для тормоза{% endif %}: при отказе любого из них груз падает
    там, где работают люди.
  uk: >-
    За верхньою межею робочий аркуш очолює {% if most_critical == "1" %}обрив
    каната{% elif most_critical == "2" %}відмова гальма{% elif most_critical == "3" %}заклинювання
    редуктора{% else %}відмова контактора{% endif %}. {% if most_critical in ["3", "4"] %}Та все ж починати треба з
    каната й гальма{% else %}Заходи потрібні і для каната, і для гальма{% endif %}: у разі відмови будь-якого з них
    вантаж падає там, де працюють люди.
given:
  modes:
    - element: {en: Rope, ru: Канат, uk: Канат}
      name: {en: Breaks, ru: Обрыв, uk: Обрив}
      severity: 4
      frequency: remote
      occurrence: 3
      consequence: 10
      detection: 3
      causes: {en: Wire fatigue; corrosion, ru: Усталость проволок; коррозия, uk: Утома дротів; корозія}
      effects:
        en: The load falls where people work
        ru: Груз падает в рабочей зоне
        uk: Вантаж падає в робочій зоні
      detection_method:
        en: Counting broken wires
        ru: Подсчёт оборванных проволок
        uk: Підрахунок обірваних дротів
      actions:
        en: Test the rope magnetically; renew it on schedule
        ru: Ввести магнитный контроль; менять канат по графику
        uk: Запровадити магнітний контроль; міняти канат за графіком
    - element: {en: Brake, ru: Тормоз, uk: Гальмо}
      name: {en: Slips, ru: Не держит груз, uk: Не тримає вантаж}
      severity: 4
      frequency: possible
      occurrence: 5
      consequence: [9, 10]
      detection: [3, 4]
      causes:
        en: Worn or oily linings
        ru: Износ или замасливание накладок
        uk: Знос або замаслення накладок
      effects:
        en: The load runs down out of control
        ru: Груз опускается самопроизвольно
        uk: Вантаж опускається самочинно
      detection_method:
        en: Trial lift before each shift
        ru: Пробный подъём перед сменой
        uk: Пробне підіймання перед зміною
      actions: {en: Add a second brake, ru: Установить второй тормоз, uk: Установити друге гальмо}
    - element: {en: Gearbox, ru: Редуктор, uk: Редуктор}
      name: {en: Jams, ru: Заклинивание, uk: Заклинювання}
      severity: 3
      frequency: remote
      occurrence: 4
      consequence: 7
      detection: [5, 7]
      causes:
        en: Bearing collapse after loss of oil
        ru: Разрушение подшипника при утечке масла
        uk: Руйнування підшипника через витік оливи
      effects:
        en: The gears are ruined; assembly stops
        ru: Передача повреждена, сборка остановлена
        uk: Передачу пошкоджено, складання зупинено
      detection_method: {en: Listening for unusual noise, ru: По необычному шуму, uk: За незвичним шумом}
      actions:
        en: Fit an oil level switch; analyse the oil
        ru: Поставить датчик уровня; проводить анализ масла
        uk: Поставити датчик рівня; проводити аналіз оливи
    - element: {en: Contactor, ru: Контактор, uk: Контактор}
      name: {en: Fails to close, ru: Не включается, uk: Не вмикається}
      severity: 2
      frequency: probable
      occurrence: 8
      consequence: 4
      detection: 5
      causes:
        en: Burnt or dirty contacts
        ru: Подгорание или загрязнение контактов
        uk: Підгоряння або забруднення контактів
      effects:
        en: The hoist will not start; a short delay
        ru: Подъём не включается, работа задерживается
        uk: Підіймання не вмикається, робота затримується
      detection_method:
        en: Routine electrical inspection
        ru: Плановый осмотр аппаратуры
        uk: Плановий огляд апаратури
      actions:
        en: Use a contactor of a heavier duty
        ru: Взять контактор для более тяжёлого режима
        uk: Узяти контактор для важчого режиму
ask: [rank, criticality, most_critical]
expect:
  rank: [A, A, B, B]
  criticality: [90, [135, 200], [140, 196], 160]
  most_critical: 2
vary: auto
