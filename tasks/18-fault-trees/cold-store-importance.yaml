kind: fault-tree
title:
  en: Where to spend on a cold store
  ru: Во что вложиться на холодильном складе
  uk: У що вкласти кошти на холодильному складі
role: problem
statement:
  en: >-
    The stock in a cold store spoils if the refrigeration stops, through a failed compressor or a clogged expansion valve,
    and the temperature alarm fails too. It also spoils if ammonia escapes into the chamber. The table gives the
    probabilities over a year. Find the probability of spoilage, the Birnbaum importance of events A and D, and the
    criticality importance of all four. Which event is it best to make half as likely?
  ru: >-
    Продукция на холодильном складе портится, если охлаждение прекратилось из-за отказа компрессора или засорения
    дросселя и при этом отказала температурная сигнализация. Портится она и при утечке аммиака в камеру. Вероятности
    событий за год даны в таблице. Найдите вероятность порчи, значимость событий A и D по Бирнбауму и критическую
    значимость всех четырёх. Вероятность какого события выгоднее всего снизить вдвое?
  uk: >-
    Продукція на холодильному складі псується, якщо охолодження припинилося через відмову компресора чи засмічення
    дроселя і водночас відмовила температурна сигналізація. Псується вона й через витік аміаку в камеру. Імовірності
    подій за рік наведено в таблиці. Знайдіть імовірність псування, значущість подій A і D за Бірнбаумом і критичну
    значущість усіх чотирьох. Імовірність якої події найвигідніше зменшити вдвічі?
labels:
  top: {en: stock spoils, ru: порча продукции, uk: псування продукції}
  gates.G1: {en: warming unnoticed, ru: нагрев не замечен, uk: нагрів не помічено}
  gates.G2: {en: no cooling, ru: нет охлаждения, uk: немає охолодження}
  events.A: {en: compressor fails, ru: отказ компрессора, uk: відмова компресора}
  events.B: {en: expansion valve clogs, ru: засорение дросселя, uk: засмічення дроселя}
  events.C: {en: alarm fails, ru: нет сигнала, uk: немає сигналу}
  events.D: {en: ammonia escapes, ru: утечка аммиака, uk: витік аміаку}
  probability: {en: probability of spoilage, ru: вероятность порчи продукции, uk: імовірність псування продукції}
conclusion:
  en: >-
    {% if criticality.C > criticality.D %}Improve the alarm: halving the probability of C lowers that of spoilage by
    {{ (criticality.C / 2) | percent | round }}{% else %}Guard against ammonia: halving the probability of D lowers
    that of spoilage by {{ (criticality.D / 2) | percent | round }}{% endif %}, which is half its criticality
    importance.
  ru: >-
    {% if criticality.C > criticality.D %}Выгоднее всего улучшить сигнализацию: если событие C станет вдвое реже,
    вероятность порчи снизится на {{ (criticality.C / 2) | percent | round }}{% else %}Выгоднее всего бороться с
    утечкой: если событие D станет вдвое реже, вероятность порчи снизится на
    {{ (criticality.D / 2) | percent | round }}{% endif %} — это половина его критической значимости.
  uk: >-
    {% if criticality.C > criticality.D %}Найвигідніше поліпшити сигналізацію: якщо подія C стане вдвічі рідшою,
    ймовірність псування знизиться на {{ (criticality.C / 2) | percent | round }}{% else %}Найвигідніше запобігати
    витоку: якщо подія D стане вдвічі рідшою, ймовірність псування знизиться на
    {{ (criticality.D / 2) | percent | round }}{% endif %} — це половина її критичної значущості.
given:
  top:
    or:
      - and: [{or: [A, B]}, C]
      - D
  events: {A: 0.15, B: 0.08, C: 0.04, D: 0.006}
ask: [probability, birnbaum.A, birnbaum.D, criticality]
expect:
  probability: 0.01466768
  birnbaum.A: 0.0365792
  criticality.A: 0.3740796
  criticality.B: 0.1843291
  criticality.C: 0.5909374
  birnbaum.D: 0.99128
  criticality.D: 0.4054956
vary: auto
