kind: repairable
title:
  en: A conveyor drive
  ru: Привод конвейера
  uk: Привод конвеєра
role: example
statement:
  en: >-
    In its first {{ uptimes[0] }} of running at a quarry, a conveyor drive had
    {{ failures[0] | plural("failure", "failures") }}. It was repaired and restarted each time. Estimate the mean
    time between failures.
  ru: >-
    За первые {{ uptimes[0] }} работы в карьере у привода конвейера
    {{ failures[0] | agree("произошёл", "произошло", "произошло") }}
    {{ failures[0] | plural("отказ", "отказа", "отказов") }}. Каждый раз привод восстанавливали и снова запускали.
    Оцените среднюю наработку на отказ.
  uk: >-
    За перші {{ uptimes[0] }} роботи в кар’єрі привод конвеєра відмовив
    {{ failures[0] | plural("раз", "рази", "разів") }}. Щоразу його відновлювали й запускали знову. Оцініть середній
    наробіток між відмовами.
given:
  uptimes: [100]
  failures: [3]
ask: [mtbf]
expect:
  mtbf: 33.33333
