kind: repairable
title:
  en: A conveyor drive
  ru: Привод конвейера
  uk: Привод конвеєра
role: example
statement:
  en: >-
    In its first {{ uptimes[0] }} of operation at a quarry, a conveyor drive had {{ failures[0] | plural("failure",
    "failures") }}. It was repaired and restarted each time. Estimate the mean time between failures.
  ru: >-
    За первые {{ uptimes[0] }} работы в карьере у привода конвейера {{ failures[0] | agree("произошёл", "произошло",
    "произошло") }} {{ failures[0] | plural("отказ", "отказа", "отказов") }}. Каждый раз привод восстанавливали и
    снова запускали. Оцените среднюю наработку на отказ.
  uk: >-
    За перші {{ uptimes[0] }} роботи в кар’єрі привод конвеєра відмовив {{ failures[0] | plural("раз", "рази",
    "разів") }}. Щоразу його відновлювали й запускали знову. Оцініть середній наробіток між відмовами.
given:
  uptimes: [100]
  failures: [3]
ask: [mtbf]
labels:
  mtbf:
    en: mean time between failures of the drive
    ru: средняя наработка привода на отказ
    uk: середній наробіток привода між відмовами
conclusion:
  en: >-
    With only {{ failures[0] | plural("failure", "failures") }} behind it, this estimate is rough.
  ru: >-
    Оценка грубая: она получена всего по {{ failures[0] | plural("отказу", "отказам", "отказам") }}.
  uk: >-
    Оцінка груба: її отримано лише за {{ failures[0] | plural("відмовою", "відмовами", "відмовами") }}.
expect:
  mtbf: 33.33333
