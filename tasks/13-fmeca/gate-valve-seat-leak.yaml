kind: fmeca
title:
  en: A gate valve that stops sealing
  ru: Негерметичность шиберной задвижки
  uk: Негерметичність шиберної засувки
role: example
statement:
  en: >-
    A gate valve shuts off a line of a gas distribution system. Dust in the gas wears the sealing faces, and several
    times in its service life the closed valve begins to pass more gas than is allowed. No gas escapes to the air.
    The table gives the severity category, the frequency and the experts’ scores for occurrence $B_1$, consequence
    $B_2$ and detection $B_3$. Find the rank and the criticality of this failure, and fill in the worksheet.
  ru: >-
    Шиберная задвижка перекрывает линию газораспределительной системы. Пыль в газе изнашивает уплотнительные поверхности,
    и несколько раз за срок службы протечка через закрытый затвор превышает норму. В атмосферу газ не выходит. В таблице
    даны категория тяжести, частота и экспертные баллы вероятности $B_1$, последствий $B_2$ и обнаружения $B_3$. Найдите
    ранг и критичность этого отказа и заполните рабочий лист.
  uk: >-
    Шиберна засувка перекриває лінію газорозподільної системи. Пил у газі зношує ущільнювальні поверхні, і кілька
    разів за термін служби протікання крізь закритий затвор перевищує норму. В атмосферу газ не виходить. У таблиці
    подано категорію тяжкості, частоту й експертні бали ймовірності $B_1$, наслідків $B_2$ та виявлення $B_3$. Знайдіть
    ранг і критичність цієї відмови та заповніть робочий аркуш.
conclusion:
  en: >-
    The criticality is low, on a scale that runs to 1000, chiefly because a leak test almost always reveals the wear.
    If the tests were dropped, the rank would stay the same, but the criticality would grow several times over.
  ru: >-
    Критичность невелика (шкала доходит до 1000) прежде всего потому, что проверка герметичности почти всегда
    выявляет износ. Если отказаться от проверок, ранг останется прежним, а критичность вырастет в несколько раз.
  uk: >-
    Критичність невелика (шкала сягає 1000) насамперед тому, що перевірка герметичності майже завжди виявляє знос.
    Якщо відмовитися від перевірок, ранг залишиться тим самим, а критичність зросте в кілька разів.
note:
  en: >-
    The check against the frequency and the category shows that the experts were not consistent, and in practice the
    sheet would go back to them. A failure that happens several times should score 7–8 for occurrence, which would
    raise the criticality to 49–64. And if the consequence score is right, so that the valve cannot do its job at
    all, the category is III and the rank becomes A.
  ru: >-
    Сверка баллов с частотой и категорией показала, что эксперты были непоследовательны, и на практике лист вернули
    бы им на доработку. Отказу, который возникает несколько раз, положен балл вероятности 7–8; критичность тогда
    выросла бы до 49–64. А если верен балл последствий, то есть задвижка совсем непригодна к работе, то отказ
    относится к категории III и получает ранг A.
  uk: >-
    Звіряння балів із частотою й категорією показало, що експерти були непослідовні, і на практиці аркуш повернули б
    їм на доопрацювання. Відмові, що виникає кілька разів, відповідає бал імовірності 7–8; критичність тоді зросла б до
    49–64. А якщо правильний бал наслідків, тобто засувка зовсім непридатна до роботи, то відмова має категорію III і
    дістає ранг A.
given:
  modes:
    - element: {en: Gate and seats, ru: Затвор, uk: Затвор}
      name: {en: Seat leak, ru: Протечка в затворе, uk: Протікання в затворі}
      severity: 2
      frequency: probable
      occurrence: 4
      consequence: [7, 8]
      detection: 1
      causes:
        en: Abrasion by dust in the gas; metal rubbing on metal
        ru: Газоабразивный износ; трение металла по металлу
        uk: Газоабразивне зношування; тертя металу об метал
      effects:
        en: The valve passes gas, so the line cannot be isolated
        ru: Задвижка пропускает газ, линию нельзя отключить
        uk: Засувка пропускає газ, лінію не можна перекрити
      detection_method:
        en: Leak test with the valve closed
        ru: Проверка герметичности закрытого затвора
        uk: Перевірка герметичності закритого затвора
      actions:
        en: Hard-face the gate and seats; filter the gas
        ru: Упрочнить шибер и сёдла наплавкой; очищать газ
        uk: Зміцнити шибер і сідла наплавленням; очищати газ
ask: [rank, criticality]
expect:
  rank: [B]
  criticality: [[28, 32]]
