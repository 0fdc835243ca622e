kind: redundancy
title:
  en: MTTF with component-level redundancy
  ru: Средняя наработка при раздельном резервировании
  uk: Середній наробіток за роздільного резервування
role: problem
statement:
  en: >-
    A pipeline telemetry post consists of a pressure gauge, a controller and a radio in series. Their failure rates
    are constant, and the table gives their reliabilities over {{ at }}. Each is given
    {{ spares | plural("hot spare", "hot spares") }}. Find the mean time to failure of the post. By what factor do the
    spares increase it?
  ru: >-
    Пункт телеметрии трубопровода состоит из последовательно соединённых датчика давления, контроллера и радиостанции.
    Их интенсивности отказов постоянны, а вероятности безотказной работы за {{ at }} даны в таблице. У каждого
    элемента свой нагруженный резерв кратности {{ spares }}. Найдите среднюю наработку пункта до отказа. Во сколько
    раз она больше, чем без резерва?
  uk: >-
    Пункт телеметрії трубопроводу складається з послідовно з’єднаних датчика тиску, контролера й радіостанції. Їхні
    інтенсивності відмов сталі, а ймовірності безвідмовної роботи за {{ at }} наведено в таблиці. Кожен елемент має
    свій навантажений резерв кратності {{ spares }}. Знайдіть середній наробіток пункту до відмови. У скільки разів
    він більший, ніж без резерву?
labels:
  elements.1: {en: pressure gauge, ru: датчик давления, uk: датчик тиску}
  elements.2: {en: controller, ru: контроллер, uk: контролер}
  elements.3: {en: radio, ru: радиостанция, uk: радіостанція}
  mean_life: {en: MTTF of the post, ru: средняя наработка пункта до отказа, uk: середній наробіток пункту до відмови}
conclusion:
  en: >-
    Connected as one spare chain, the same spares would increase the MTTF by a factor of only {{ life_gain.general }}.
  ru: >-
    Тот же резерв, собранный в одну цепь, увеличил бы наработку только в
    {{ life_gain.general | plural("раз", "раза", "раз", "раза") }}.
  uk: >-
    Той самий резерв, зібраний в один ланцюг, збільшив би наробіток лише в
    {{ life_gain.general | plural("раз", "рази", "разів", "раза") }}.
given:
  elements: [0.9, 0.92, 0.87]
  spares: 1
  at: 1
unit: year
ask: [mean_life.separate, life_gain.separate]
expect:
  reliability: {none: 0.72036, separate: 0.9670401, general: 0.9218015, separate_standby: 0.9827853, general_standby: 0.9566411}
  unreliability: {none: 0.27964, separate: 0.03295992, general: 0.07819853, separate_standby: 0.01721474, general_standby: 0.0433589}
  mean_life: {none: 3.048742, separate: 6.34693, general: 4.573112, separate_standby: 8.719245, general_standby: 6.097483}
vary: auto
