kind: confidence-bounds
title:
  en: A test stopped at a failure
  ru: Испытания до заданного числа отказов
  uk: Випробування до заданої кількості відмов
role: problem
statement:
  en: >-
    Card readers with a constant failure rate were tested until {{ failures | plural("failure", "failures") }} had
    occurred. At the last failure they had run {{ total_time }} in all. Estimate the MTBF and find its two-sided
    {{ confidence | percent }} confidence interval.
  ru: >-
    Считыватели карт с постоянной интенсивностью отказов испытывали, пока число отказов не достигло {{ failures }}. В
    момент последнего отказа суммарная наработка составила {{ total_time }}. Оцените среднюю наработку на отказ и
    найдите для неё двусторонний интервал при доверительной вероятности {{ confidence }}.
  uk: >-
    Зчитувачі карток зі сталою інтенсивністю відмов випробовували, доки кількість відмов не досягла {{ failures }}. У
    момент останньої відмови сумарний наробіток становив {{ total_time }}. Оцініть середній наробіток між відмовами та
    знайдіть для нього двобічний інтервал за довірчої ймовірності {{ confidence }}.
labels:
  estimate:
    en: estimated MTBF of a reader
    ru: оценка средней наработки считывателя на отказ
    uk: оцінка середнього наробітку зчитувача між відмовами
conclusion:
  en: >-
    With {{ confidence | percent }} confidence, the MTBF of a reader is between {{ lower }} and {{ upper }}.
  ru: >-
    С доверительной вероятностью {{ confidence }} средняя наработка считывателя на отказ лежит в пределах от
    {{ lower }} до {{ upper }}.
  uk: >-
    З довірчою ймовірністю {{ confidence }} середній наробіток зчитувача між відмовами лежить у межах від {{ lower }}
    до {{ upper }}.
given:
  failures: 8
  total_time: 26000
  confidence: 0.8
  ended_by: failure
scope: group
ask: [estimate, lower, upper]
expect:
  estimate: 3250
  lower: 2208.83
  upper: 5584.05
vary: auto
