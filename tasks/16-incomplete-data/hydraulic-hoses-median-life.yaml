kind: survival
title:
  en: Median life of excavator hoses
  ru: Медиана наработки рукавов экскаватора
  uk: Медіана наробітку рукавів екскаватора
role: problem
statement:
  en: >-
    Hydraulic hoses on excavators burst after {{ times }}. Others were still sound after {{ suspensions }}, when
    observation of them ceased. Find the Kaplan–Meier estimate of the reliability at each time of failure, sketch it,
    and find the median life.
  ru: >-
    Рукава высокого давления на экскаваторах разорвались при наработках {{ times }}. Наблюдение за остальными
    прекратили при наработках {{ suspensions }}, когда они были целы. Найдите оценку Каплана — Мейера для вероятности
    безотказной работы в каждый момент отказа, постройте её график и определите медиану наработки.
  uk: >-
    Рукави високого тиску на екскаваторах розірвалися за наробітків {{ times }}. Спостереження за рештою припинили за
    наробітків {{ suspensions }}, коли вони були цілі. Знайдіть оцінку Каплана — Меєра для ймовірності безвідмовної
    роботи в кожен момент відмови, побудуйте її графік і визначте медіану наробітку.
labels:
  given.times:
    en: times to a burst
    ru: наработки до разрыва
    uk: наробітки до розриву
  reliability:
    en: reliability of a hose
    ru: вероятность безотказной работы рукава
    uk: імовірність безвідмовної роботи рукава
conclusion:
  en: >-
    Half of the hoses burst by {{ median }}, and an estimated {{ reliability[4] | percent | round }} outlast
    {{ times[4] }}.
  ru: >-
    Половина рукавов разрывается к наработке {{ median }}, а дольше {{ times[4] }} служит примерно
    {{ reliability[4] | percent | round }}.
  uk: >-
    Половина рукавів розривається до наробітку {{ median }}, а довше за {{ times[4] }} служить приблизно
    {{ reliability[4] | percent | round }}.
given:
  times: [850, 1400, 1750, 2300, 2900]
  suspensions: [1100, 2000, 3200]
source: operational
ask: [reliability, median]
expect:
  at_risk: [8, 6, 5, 3, 2]
  reliability: [0.875, 0.729167, 0.583333, 0.388889, 0.194444]
  cumulative_hazard: [0.125, 0.291667, 0.491667, 0.825, 1.325]
  median: 2300
  restricted_mean: 2198.96
vary: auto
require: ["reliability[4] < 0.49"]
