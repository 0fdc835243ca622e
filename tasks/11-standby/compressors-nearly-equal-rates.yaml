kind: death-process
title:
  en: Two equal rates and one different
  ru: Две интенсивности равны, а третья нет
  uk: Дві інтенсивності однакові, а третя ні
role: example
statement:
  en: >-
    A compressor station has two new machines, each with a failure rate of {{ rates[0] }}, and an old one with a rate
    of {{ rates[2] }}, which is used last. They take over from each other in turn, with a perfect changeover, and do
    not fail while they wait. In the state diagram, $S_k$ means that $k$ machines have failed. Find the reliability of
    the station over {{ at }} and its mean time to failure.
  ru: >-
    На компрессорной станции два новых агрегата с интенсивностью отказов {{ rates[0] }} и старый с интенсивностью
    {{ rates[2] }}, который включают последним. Агрегаты сменяют друг друга по очереди и в ожидании не отказывают;
    переключение безотказно. На графе $S_k$ — состояние с $k$ отказами. Найдите вероятность безотказной работы станции
    за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Компресорна станція має два нові агрегати з інтенсивністю відмов {{ rates[0] }} і старий з інтенсивністю
    {{ rates[2] }}, який вмикають останнім. Агрегати заміняють один одного по черзі й під час очікування не
    відмовляють; перемикання безвідмовне. На графі $S_k$ — стан із $k$ відмовами. Знайдіть імовірність безвідмовної
    роботи станції за {{ at }} та її середній наробіток до відмови.
labels:
  rates:
    en: failure rates of the machines, in order of use
    ru: интенсивности отказов агрегатов в порядке включения
    uk: інтенсивності відмов агрегатів у порядку ввімкнення
  reliability:
    en: reliability of the station
    ru: вероятность безотказной работы станции
    uk: імовірність безвідмовної роботи станції
  mean_life:
    en: MTTF of the station
    ru: средняя наработка станции до отказа
    uk: середній наробіток станції до відмови
note:
  en: >-
    Using the old machine first would change the state probabilities but neither answer: the station’s life is the sum
    of the same three lives.
  ru: >-
    Если первым включить старый агрегат, вероятности состояний изменятся, а ответы — нет: наработка станции
    складывается из тех же трёх наработок.
  uk: >-
    Якщо першим увімкнути старий агрегат, імовірності станів зміняться, а відповіді — ні: наробіток станції
    складається з тих самих трьох наробітків.
given:
  rates: [0.001, 0.001, 0.002]
  at: 800
ask: [reliability, mean_life]
expect:
  states: [0.449329, 0.3594632, 0.1120307]
  reliability: 0.9208229
  mean_life: 2500
