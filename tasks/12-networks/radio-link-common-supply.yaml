kind: system
title:
  en: A spare supply shared by two transmitters
  ru: Общий резервный источник двух передатчиков
  uk: Спільне резервне джерело двох передавачів
role: example
statement:
  en: >-
    At a radio station, supply e1 feeds transmitter e2 and supply e3 feeds transmitter e4. A further supply e5 is
    always on and can feed either transmitter. The station is on the air while any transmitter works and has power.
    Over a year the reliabilities of e1, e3 and e5 are {{ elements.e1 }}, {{ elements.e3 }} and {{ elements.e5 }}, and
    those of e2 and e4 are {{ elements.e2 }} and {{ elements.e4 }}. Find the station’s reliability and probability of
    failure, with e5 as the pivot.
  ru: >-
    На радиостанции источник e1 питает передатчик e2, а источник e3 — передатчик e4. Дополнительный источник e5
    постоянно включён и может питать любой из передатчиков. Станция остаётся в эфире, пока хотя бы один передатчик
    работоспособен и получает питание. Вероятности безотказной работы источников e1, e3 и e5 за год равны
    {{ elements.e1 }}; {{ elements.e3 }} и {{ elements.e5 }}, передатчиков e2 и e4 — {{ elements.e2 }} и
    {{ elements.e4 }}. Найдите вероятности безотказной работы и отказа станции, приняв за гипотезы состояния источника
    e5.
  uk: >-
    На радіостанції джерело e1 живить передавач e2, а джерело e3 — передавач e4. Додаткове джерело e5 постійно
    ввімкнене й може живити будь-який із передавачів. Станція лишається в ефірі, доки хоча б один передавач
    працездатний і має живлення. Імовірності безвідмовної роботи джерел e1, e3 і e5 за рік становлять
    {{ elements.e1 }}; {{ elements.e3 }} і {{ elements.e5 }}, передавачів e2 і e4 — {{ elements.e2 }} і
    {{ elements.e4 }}. Знайдіть імовірності безвідмовної роботи та відмови станції, узявши за гіпотези стани джерела
    e5.
note:
  en: >-
    The paths cannot be treated as independent parallel branches: that would count each shaded element as two, and
    overstate the reliability.
  ru: >-
    Считать пути независимыми параллельными ветвями нельзя: каждый закрашенный элемент был бы учтён как два разных,
    и результат оказался бы завышен.
  uk: >-
    Вважати шляхи незалежними паралельними гілками не можна: кожен зафарбований елемент було б ураховано як два
    різні, і результат виявився б завищеним.
labels:
  elements.e1: {en: power supply, ru: источник, uk: джерело}
  elements.e3: {en: power supply, ru: источник, uk: джерело}
  elements.e2: {en: transmitter, ru: передатчик, uk: передавач}
  elements.e4: {en: transmitter, ru: передатчик, uk: передавач}
  elements.e5: {en: shared supply, ru: общий источник, uk: спільне джерело}
  reliability:
    en: reliability of the station
    ru: вероятность безотказной работы станции
    uk: імовірність безвідмовної роботи станції
  unreliability:
    en: probability of failure of the station
    ru: вероятность отказа станции
    uk: імовірність відмови станції
conclusion:
  en: >-
    Without the shared supply the station would fail with probability {{ 1 - conditional[1] }}, so adding it cuts the
    risk by a factor of {{ ((1 - conditional[1]) / unreliability) | round(1) }}.
  ru: >-
    Без общего источника вероятность отказа станции была бы {{ 1 - conditional[1] }}, то есть в
    {{ ((1 - conditional[1]) / unreliability) | round(1) | plural('раз', 'раза', 'раз', 'раза') }} больше.
  uk: >-
    Без спільного джерела ймовірність відмови станції становила б {{ 1 - conditional[1] }}, тобто була б більшою у
    {{ ((1 - conditional[1]) / unreliability) | round(1) | plural('раз', 'рази', 'разів', 'раза') }}.
given:
  structure:
    paths:
      - [e1, e2]
      - [e3, e4]
      - [e5, e2]
      - [e5, e4]
  elements: {e1: 0.9, e2: 0.85, e3: 0.8, e4: 0.95, e5: 0.7}
  pivot: [e5]
ask: [reliability, unreliability]
expect:
  reliability: 0.97783
  unreliability: 0.02217
  hypotheses: [0.700, 0.300]
  conditional: [0.9925, 0.9436]
vary: auto
