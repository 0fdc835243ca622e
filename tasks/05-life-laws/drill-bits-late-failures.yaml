kind: life-law
title:
  en: Drill bits on test
  ru: Испытания буровых долот
  uk: Випробування бурових доліт
role: problem
statement:
  en: >-
    A batch of {{ items | plural("drill bit", "drill bits") }} is put on test. The time to failure is normal, with a
    coefficient of variation of {{ law.cv }}, and a bit lasts {{ law.point.time }} with probability
    {{ law.point.reliability }}. Find the probability that a bit fails between {{ between[0] }} and {{ between[1] }},
    and the expected number of such failures in the batch.
  ru: >-
    Испытывают партию из {{ items | plural("бурового долота", "буровых долот", "буровых долот") }}. Наработка до
    отказа распределена нормально с коэффициентом вариации {{ law.cv }}, а вероятность безотказной работы долота в
    течение {{ law.point.time }} равна {{ law.point.reliability }}. Найдите вероятность отказа долота в интервале от
    {{ between[0] }} до {{ between[1] }} и ожидаемое число таких отказов в партии.
  uk: >-
    Випробовують партію із {{ items | plural("бурового долота", "бурових доліт", "бурових доліт") }}. Наробіток до
    відмови має нормальний розподіл із коефіцієнтом варіації {{ law.cv }}, а ймовірність безвідмовної роботи долота
    протягом {{ law.point.time }} дорівнює {{ law.point.reliability }}. Знайдіть імовірність відмови долота в
    інтервалі від {{ between[0] }} до {{ between[1] }} та очікувану кількість таких відмов у партії.
given:
  law: {name: normal, cv: 0.1, point: {time: 150, reliability: 0.5}}
  between: [200, 250]
  items: 100
ask: [probability_between, failed_between]
scope: individual
labels:
  items: {en: number of bits, ru: число долот, uk: кількість доліт}
  probability_between:
    en: probability that a bit fails in the interval
    ru: вероятность отказа долота в интервале
    uk: імовірність відмови долота в інтервалі
  failed_between:
    en: expected number of such failures in the batch
    ru: ожидаемое число таких отказов в партии
    uk: очікувана кількість таких відмов у партії
conclusion:
  en: >-
    {% if failed_between < 0.5 %}Most likely no bit will fail in this interval{% else %}Few bits will fail in this
    interval{% endif %}, but only because nearly all of them will have failed before {{ between[0] }}.
  ru: >-
    {% if failed_between < 0.5 %}Скорее всего, в этом интервале отказов не будет{% else %}Отказов в этом интервале
    будет мало{% endif %}, но лишь потому, что почти все долота откажут, не проработав {{ between[0] }}.
  uk: >-
    {% if failed_between < 0.5 %}Найімовірніше, у цьому інтервалі відмов не буде{% else %}Відмов у цьому інтервалі
    буде мало{% endif %}, але тільки тому, що майже всі долота відмовлять, не пропрацювавши {{ between[0] }}.
expect:
  probability_between: 0.0004290603
  failed_between: 0.04290603
vary: auto
