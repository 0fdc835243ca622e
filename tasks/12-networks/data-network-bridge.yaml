kind: system
title:
  en: A data network in the form of a bridge
  ru: Мостиковая сеть передачи данных
  uk: Місткова мережа передавання даних
role: example
statement:
  en: >-
    A control room is linked to a remote plant through two relay stations: by lines e1 and e3 through one, and by
    lines e2 and e4 through the other. Line e5 joins the stations and carries data both ways. Every line has a
    constant failure rate of {{ elements.e1.rate }}; the stations do not fail. Taking the states of e5 as the
    hypotheses, find the reliability of the link over {{ at }}. Find also its mean time to failure.
  ru: >-
    Диспетчерская связана с удалённой установкой через два ретранслятора: через один — линиями e1 и e3, через другой
    — линиями e2 и e4. Линия e5 соединяет ретрансляторы и передаёт данные в обе стороны. Интенсивность отказов
    каждой линии постоянна и равна {{ elements.e1.rate }}; ретрансляторы не отказывают. Приняв за гипотезы состояния
    линии e5, найдите вероятность безотказной работы сети за {{ at }}. Найдите также её среднюю наработку до отказа.
  uk: >-
    Диспетчерська має зв’язок із віддаленою установкою через два ретранслятори: через один — лініями e1 і e3, через
    другий — лініями e2 і e4. Лінія e5 сполучає ретранслятори й передає дані в обидва боки. Інтенсивність відмов
    кожної лінії стала й дорівнює {{ elements.e1.rate }}; ретранслятори не відмовляють. Узявши за гіпотези стани
    лінії e5, знайдіть імовірність безвідмовної роботи мережі за {{ at }}. Знайдіть також її середній наробіток до
    відмови.
note:
  en: >-
    The mean time to failure agrees with the formula $49/(60\lambda)$ for a bridge of like elements.
  ru: >-
    Средняя наработка совпадает с той, что даёт формула $49/(60\lambda)$ для мостика из одинаковых элементов.
  uk: >-
    Середній наробіток збігається з тим, який дає формула $49/(60\lambda)$ для містка з однакових елементів.
given:
  structure:
    links:
      - [in, u, e1]
      - [in, v, e2]
      - [u, out, e3]
      - [v, out, e4]
      - [u, v, e5]
  elements:
    e1: {rate: 0.001}
    e2: {rate: 0.001}
    e3: {rate: 0.001}
    e4: {rate: 0.001}
    e5: {rate: 0.001}
  at: 100
  pivot: [e5]
ask: [reliability, mean_life]
expect:
  reliability: 0.980559
  unreliability: 0.01944096
  density: 0.000378738
  failure_rate: 0.000386247
  hypotheses: [0.9048374, 0.09516258]
  conditional: [0.9819702, 0.9671415]
  mean_life: 816.6667
vary: auto
