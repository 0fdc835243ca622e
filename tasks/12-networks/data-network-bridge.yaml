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
    constant failure rate of {{ elements.e1.rate }}; the stations do not fail. With e5 as the pivot, find the
    reliability of the network over {{ at }}. Also find its MTTF.
  ru: >-
    Диспетчерская связана с удалённой установкой через два ретранслятора: через один — линиями e1 и e3, через другой —
    линиями e2 и e4. Линия e5 соединяет ретрансляторы и передаёт данные в обе стороны. Интенсивность отказов каждой
    линии постоянна и равна {{ elements.e1.rate }}; ретрансляторы не отказывают. Приняв за гипотезы состояния линии
    e5, найдите вероятность безотказной работы сети за {{ at }}. Найдите также её среднюю наработку до отказа.
  uk: >-
    Диспетчерська має зв’язок із віддаленою установкою через два ретранслятори: через один — лініями e1 і e3, через
    другий — лініями e2 і e4. Лінія e5 сполучає ретранслятори й передає дані в обидва боки. Інтенсивність відмов
    кожної лінії стала й дорівнює {{ elements.e1.rate }}; ретранслятори не відмовляють. Узявши за гіпотези стани лінії
    e5, знайдіть імовірність безвідмовної роботи мережі за {{ at }}. Знайдіть також її середній наробіток до відмови.
labels:
  elements.e1: {en: line, ru: линия, uk: лінія}
  elements.e2: {en: line, ru: линия, uk: лінія}
  elements.e3: {en: line, ru: линия, uk: лінія}
  elements.e4: {en: line, ru: линия, uk: лінія}
  elements.e5: {en: cross-link, ru: перемычка, uk: перемичка}
  elements.e1.rate:
    en: failure rate of each line
    ru: интенсивность отказов каждой линии
    uk: інтенсивність відмов кожної лінії
  reliability:
    en: reliability of the network
    ru: вероятность безотказной работы сети
    uk: імовірність безвідмовної роботи мережі
  mean_life: {en: MTTF of the network, ru: средняя наработка сети до отказа, uk: середній наробіток мережі до відмови}
conclusion:
  en: >-
    Over {{ at }} the network is much less likely to fail than a single line: {{ unreliability | percent | round(1) }}
    against {{ hypotheses[1] | percent | round(1) }}. Yet its MTTF is only 49/60 of a line’s, since every path needs
    at least two lines. Redundancy without repair pays off over short times.
  ru: >-
    За {{ at }} сеть откажет намного реже, чем одна линия: с вероятностью {{ unreliability | percent | round(1) }}
    против {{ hypotheses[1] | percent | round(1) }}. Однако её средняя наработка составляет лишь 49/60 от средней
    наработки линии, ведь любой путь проходит хотя бы по двум линиям. Резерв без восстановления выгоден при малых
    наработках.
  uk: >-
    За {{ at }} мережа відмовить набагато рідше, ніж одна лінія: з імовірністю
    {{ unreliability | percent | round(1) }} проти {{ hypotheses[1] | percent | round(1) }}. Проте її середній
    наробіток становить лише 49/60 від середнього наробітку лінії, адже будь-який шлях проходить щонайменше двома
    лініями. Резерв без відновлення вигідний за малих наробітків.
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
