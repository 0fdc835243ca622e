kind: system
title:
  en: A well-logging tool
  ru: Скважинный прибор
  uk: Свердловинний прилад
statement:
  en: >-
    A well-logging tool brings back a record only if all its units work throughout the run. The table gives the
    reliability of each over one run. Find the reliability of the tool and the probability that it fails.
  ru: >-
    Скважинный прибор даёт запись, только если все его узлы работают в течение всего спуска. Вероятности безотказной
    работы узлов за один спуск даны в таблице. Найдите вероятность безотказной работы и вероятность отказа прибора.
  uk: >-
    Свердловинний прилад дає запис, лише якщо всі його вузли працюють протягом усього спуску. Імовірності
    безвідмовної роботи вузлів за один спуск наведено в таблиці. Знайдіть імовірність безвідмовної роботи та
    ймовірність відмови приладу.
labels:
  elements.1: {en: sonde, ru: зонд, uk: зонд}
  elements.2: {en: amplifier, ru: усилитель, uk: підсилювач}
  elements.3: {en: power supply, ru: блок питания, uk: блок живлення}
  elements.4: {en: modem, ru: модем, uk: модем}
  elements.5: {en: cable, ru: кабель, uk: кабель}
  reliability:
    en: reliability of the tool
    ru: вероятность безотказной работы прибора
    uk: імовірність безвідмовної роботи приладу
  unreliability:
    en: probability of failure of the tool
    ru: вероятность отказа прибора
    uk: імовірність відмови приладу
conclusion:
  en: >-
    About {{ unreliability | percent | round }} of runs bring back no record and have to be repeated.
  ru: >-
    Около {{ unreliability | percent | round }} спусков не дадут записи, и их придётся повторить.
  uk: >-
    Близько {{ unreliability | percent | round }} спусків не дадуть запису, і їх доведеться повторити.
given:
  structure:
    series: [0.98, 0.99, 0.998, 0.975, 0.985]
ask: [reliability, unreliability]
expect: {reliability: 0.9298923, unreliability: 0.07010769}
vary: auto
