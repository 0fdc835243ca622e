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
    Наробіток засувки до відмови розподілений нормально із середнім квадратичним відхиленням {{ law.sd }}; після
    {{ law.point.time }} роботи частка працездатних засувок становить {{ law.point.reliability | percent }}. На
    випробування поставили партію з {{ items | plural("нової засувки", "нових засувок", "нових засувок") }}. Знайдіть
    середній наробіток до відмови та очікувану кількість відмов в інтервалі від {{ between[0] }} до {{ between[1] }}.
given:
  law: {name: normal, sd: 500, point: {time: 1000, reliability: 0.75}}
  between: [1500, 3000]
  items: 200
ask: [mean, failed_between]
expect:
  mean: 1337.245
  failed_between: 74.39124
vary: auto
