kind: fault-tree
title: {en: A flooded basement, ru: Затопление подвала, uk: Затоплення підвалу}
role: example
statement:
  en: >-
    In a storm, a basement floods if the sump pump does not clear the water and the attendant does not step in either.
    The pump may be stopped by a fault of its own, a stuck float switch or a power cut. The attendant does not step in
    if the battery-powered alarm stays silent or nobody is there to hear it. The table gives the probabilities of
    these independent events in one storm. Find the probability of flooding.
  ru: >-
    Во время ливня подвал затапливает, если дренажный насос не откачивает воду и при этом не вмешался дежурный.
    Откачки нет, когда отказал сам насос, заело поплавковое реле или отключилась сеть. Дежурный не вмешается, если
    промолчит автономный сигнализатор или если его самого нет на месте. Эти события независимы; их вероятности за один
    ливень даны в таблице. Найдите вероятность затопления.
  uk: >-
    Під час зливи підвал затоплює, якщо дренажний насос не відкачує воду, а черговий не втрутився. Відкачування немає,
    коли відмовив сам насос, заклинило поплавкове реле або зникло живлення. Черговий не втрутиться, якщо мовчатиме
    автономний сигналізатор або якщо його самого немає на місці. Ці події незалежні; їхні ймовірності за одну зливу
    наведено в таблиці. Знайдіть імовірність затоплення.
labels:
  top: {en: basement floods, ru: подвал затоплен, uk: підвал затоплено}
  gates.G1: {en: no pumping, ru: нет откачки, uk: немає відкачування}
  gates.G2: {en: nobody steps in, ru: дежурный не вмешался, uk: черговий не втрутився}
  events.A: {en: pump fails, ru: отказ насоса, uk: відмова насоса}
  events.B: {en: float switch sticks, ru: заело реле, uk: заклинило реле}
  events.C: {en: power cut, ru: отключение сети, uk: зникло живлення}
  events.D: {en: alarm is silent, ru: нет сигнала, uk: немає сигналу}
  events.E: {en: attendant is away, ru: дежурного нет на месте, uk: чергового немає}
  probability: {en: probability of flooding, ru: вероятность затопления, uk: імовірність затоплення}
conclusion:
  en: >-
    The basement floods in about one storm in {{ (1 / probability) | round }}. No single event is enough: both the
    pumping and the attendant must fail.
  ru: >-
    Подвал затапливает примерно в одном ливне из {{ (1 / probability) | round }}. Одного события для этого мало:
    подвести должны и откачка, и дежурный.
  uk: >-
    Підвал затоплює приблизно в одній зливі зі {{ (1 / probability) | round }}. Однієї події для цього замало:
    підвести мають і відкачування, і черговий.
given:
  top:
    and:
      - or: [A, B, C]
      - or: [D, E]
  events: {A: 0.02, B: 0.03, C: 0.01, D: 0.04, E: 0.1}
ask: [probability]
expect:
  probability: 0.008011216
