kind: redundancy
title:
  en: Spare sets for a seismic station
  ru: Запасные комплекты сейсмостанции
  uk: Запасні комплекти сейсмостанції
role: problem
statement:
  en: >-
    An unattended seismic station consists of a seismometer, a digitiser and a modem in series, with the constant
    failure rates in the table. It has {{ spares | plural("cold spare", "cold spares") }} of each, and switching is
    perfect. Find its reliability over {{ at }} if a failure brings in a whole spare set, and if only the failed unit
    is replaced. Which scheme is more reliable?
  ru: >-
    Необслуживаемая сейсмостанция состоит из последовательно соединённых сейсмометра, регистратора и модема; их
    постоянные интенсивности отказов даны в таблице. Имеется ненагруженный резерв кратности {{ spares }}, переключение
    безотказно. Найдите вероятность безотказной работы станции за {{ at }}, если после отказа замещают весь комплект и
    если замещают только отказавший прибор. Какая схема надёжнее?
  uk: >-
    Сейсмостанція, що працює без обслуговування, складається з послідовно з’єднаних сейсмометра, реєстратора й модема;
    їхні сталі інтенсивності відмов наведено в таблиці. Є ненавантажений резерв кратності {{ spares }}, перемикання
    безвідмовне. Знайдіть імовірність безвідмовної роботи станції за {{ at }}, якщо після відмови заміщують увесь
    комплект і якщо заміщують лише прилад, що відмовив. Яка схема надійніша?
labels:
  elements.1: {en: seismometer, ru: сейсмометр, uk: сейсмометр}
  elements.2: {en: digitiser, ru: регистратор, uk: реєстратор}
  elements.3: {en: modem, ru: модем, uk: модем}
  reliability.general_standby:
    en: reliability if the whole set is replaced
    ru: вероятность безотказной работы при замещении комплекта
    uk: імовірність безвідмовної роботи в разі заміщення комплекту
  reliability.separate_standby:
    en: reliability if one unit is replaced
    ru: вероятность безотказной работы при замещении прибора
    uk: імовірність безвідмовної роботи в разі заміщення приладу
conclusion:
  en: >-
    Replacing only the failed unit is more reliable: it makes failure of the station
    {{ (unreliability.general_standby / unreliability.separate_standby) | round(1) }} times less likely.
  ru: >-
    Надёжнее замещать только отказавший прибор: вероятность отказа станции при этом меньше в
    {{ (unreliability.general_standby / unreliability.separate_standby) | round(1) | plural("раз", "раза", "раз", "раза") }}.
  uk: >-
    Надійніше заміщувати лише прилад, що відмовив: імовірність відмови станції тоді менша в
    {{ (unreliability.general_standby / unreliability.separate_standby) | round(1) | plural("раз", "рази", "разів", "раза") }}.
given:
  elements: [{rate: 1.2e-4}, {rate: 0.8e-4}, {rate: 2e-4}]
  spares: 2
  at: 4000
ask: [reliability.general_standby, reliability.separate_standby]
expect:
  reliability: {general_standby: 0.7833585, separate_standby: 0.9362259}
vary: auto
