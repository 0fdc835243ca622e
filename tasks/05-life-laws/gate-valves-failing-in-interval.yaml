kind: life-law
title:
  en: Gate valves on test
  ru: Испытания задвижек
  uk: Випробування засувок
role: problem
statement:
  en: >-
    The time to failure of a gate valve is normal, with a standard deviation of {{ law.sd }}, and
    {{ law.point.reliability | percent }} of such valves still work after {{ law.point.time }}. A batch of
    {{ items | plural("new valve", "new valves") }} is put on test. Find the mean time to failure and the expected
    number of failures between {{ between[0] }} and {{ between[1] }}.
  ru: >-
    Наработка задвижки до отказа распределена нормально со средним квадратическим отклонением {{ law.sd }}; после
    {{ law.point.time }} работы доля работоспособных задвижек составляет {{ law.point.reliability | percent }}. На
    испытания поставили партию из {{ items | plural("новой задвижки", "новых задвижек", "новых задвижек") }}. Найдите
    среднюю наработку до отказа и ожидаемое число отказов в интервале от {{ between[0] }} до {{ between[1] }}.
  uk: >-
    Наробіток засувки до відмови має нормальний розподіл із середнім квадратичним відхиленням {{ law.sd }}; після
    {{ law.point.time }} роботи частка працездатних засувок становить {{ law.point.reliability | percent }}. На
    випробування поставили партію із {{ items | plural("нової засувки", "нових засувок", "нових засувок") }}. Знайдіть
    середній наробіток до відмови та очікувану кількість відмов в інтервалі від {{ between[0] }} до {{ between[1] }}.
given:
  law: {name: normal, sd: 500, point: {time: 1000, reliability: 0.75}}
  between: [1500, 3000]
  items: 200
ask: [mean, failed_between]
scope: individual
plots: yes
labels:
  items: {en: number of valves, ru: число задвижек, uk: кількість засувок}
  law.point.reliability:
    en: fraction of valves still working then
    ru: доля работоспособных задвижек в этот момент
    uk: частка працездатних засувок у цей момент
  failed_between:
    en: expected number of valves that fail in the interval
    ru: ожидаемое число задвижек, отказавших в интервале
    uk: очікувана кількість засувок, що відмовили в інтервалі
note:
  en: >-
    {% if answers.sd > answers.mean / 3 %}Here $V$ = {{ (answers.sd / answers.mean) | round(3) }}.
    The estimate is still usable for an interval far from zero, but this model should not be used to
    predict the earliest failures.{% endif %}
  ru: >-
    {% if answers.sd > answers.mean / 3 %}Здесь $V$ = {{ (answers.sd / answers.mean) | round(3) }}.
    Для интервала, далёкого от нуля, оценкой всё же можно пользоваться, но
    предсказывать по этой модели самые ранние отказы нельзя.{% endif %}
  uk: >-
    {% if answers.sd > answers.mean / 3 %}Тут $V$ = {{ (answers.sd / answers.mean) | round(3) }}.
    Для інтервалу, далекого від нуля, оцінкою все ж можна користуватися, але передбачати за
    цією моделлю найперші відмови не слід.{% endif %}
expect:
  mean: 1337.245
  failed_between: 74.39124
vary: auto
