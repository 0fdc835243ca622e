kind: life-table
title:
  en: From records to an actuarial table
  ru: От записей к актуарной таблице
  uk: Від записів до актуарної таблиці
role: problem
statement:
  en: >-
    The tables give the operating times of dryer heaters that burned out, and of those that were removed in working
    order. Divide the range from zero to the longest time into {{ bins }} equal intervals, counting a time on a
    boundary in the earlier one. Use the actuarial method to estimate the reliability at the end of each interval, and
    the time that {{ gamma[0] }} of heaters survive.
  ru: >-
    В таблицах даны наработки перегоревших нагревателей сушильных камер и нагревателей, снятых работоспособными.
    Разбейте промежуток от нуля до наибольшей наработки на
    {{ bins | plural("равный интервал", "равных интервала", "равных интервалов") }}, относя значение на границе к
    левому. Оцените актуарным методом вероятность безотказной работы в конце каждого интервала и наработку, которую
    выдерживают {{ gamma[0] }} нагревателей.
  uk: >-
    У таблицях наведено наробітки перегорілих нагрівачів сушильних камер і нагрівачів, знятих працездатними. Поділіть
    проміжок від нуля до найбільшого наробітку на
    {{ bins | plural("рівний інтервал", "рівні інтервали", "рівних інтервалів") }}, відносячи значення на межі до
    лівого. Оцініть актуарним методом імовірність безвідмовної роботи наприкінці кожного інтервалу та наробіток, який
    витримують {{ gamma[0] }} нагрівачів.
labels:
  sample:
    en: times to burn-out
    ru: наработки перегоревших нагревателей
    uk: наробітки перегорілих нагрівачів
  suspensions:
    en: operating times of the heaters removed
    ru: наработки снятых нагревателей
    uk: наробітки знятих нагрівачів
  reliability:
    en: reliability of a heater
    ru: вероятность безотказной работы нагревателя
    uk: імовірність безвідмовної роботи нагрівача
conclusion:
  en: >-
    If heaters are replaced after about {{ gamma_life[0] | round(-1, "floor") }}, {{ gamma[0] }} of them will reach
    replacement without burning out.
  ru: >-
    Если заменять нагреватели примерно через {{ gamma_life[0] | round(-1, "floor") }}, то {{ gamma[0] }} из них
    доработают до замены без отказа.
  uk: >-
    Якщо замінювати нагрівачі приблизно через {{ gamma_life[0] | round(-1, "floor") }}, то {{ gamma[0] }} із них
    допрацюють до заміни без відмови.
given:
  sample: [2300, 700, 3100, 1600, 4000, 2700, 1900, 3400, 1200, 2500, 2900, 3700, 2200, 1800]
  suspensions: [400, 900, 1500, 2100, 2600, 3300]
  bins: 4
  gamma: 80
source: operational
ask: [reliability, gamma_life]
expect:
  at_risk: [19, 16.5, 11, 4.5]
  reliability: [0.947368, 0.717703, 0.391475, 0.0434972]
  standard_error: [0.0512278, 0.107219, 0.122598, 0.0595745]
  gamma_life: [1641.67]
vary: auto
require: ["reliability[0] < 1"]
