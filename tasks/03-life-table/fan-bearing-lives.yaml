kind: life-table
role: example
title:
  en: A life table from the lives of fan bearings
  ru: Таблица показателей по наработкам подшипников
  uk: Таблиця показників за наробітками підшипників
statement:
  en: >-
    A batch of {{ sample | length | plural("fan bearing", "fan bearings") }} was run until all had failed. Group the
    times into {{ bins | plural("equal interval", "equal intervals") }} and estimate the reliability at the end of each.
    Find the reliability and the hazard rate at {{ at }}, the mean time to failure and the standard deviation.
  ru: >-
    Партию из {{ sample | length | plural("подшипника", "подшипников", "подшипников") }} вентиляторов испытывали, пока
    не отказали все. Разбейте наработки на {{ bins | plural("равный интервал", "равных интервала", "равных интервалов") }}
    и оцените вероятность безотказной работы в конце каждого. Найдите вероятность безотказной работы и интенсивность
    отказов при наработке {{ at }}, среднюю наработку до отказа и среднее квадратическое отклонение.
  uk: >-
    Партію з {{ sample | length | plural("підшипника", "підшипників", "підшипників") }} вентиляторів випробовували,
    доки не відмовили всі. Поділіть наробітки на {{ bins | plural("рівний інтервал", "рівні інтервали", "рівних інтервалів") }}
    і оцініть імовірність безвідмовної роботи наприкінці кожного. Знайдіть імовірність безвідмовної роботи та
    інтенсивність відмов за наробітку {{ at }}, середній наробіток до відмови й середнє квадратичне відхилення.
given:
  sample: [1340, 620, 2150, 980, 1710, 310, 1200, 2620, 1480, 860, 1930, 1120, 3000, 1560, 740, 1390, 2280, 1050, 450,
    1650]
  bins: 5
  at: [1000]
ask: [reliability, reliability_at, failure_rate_at, mean, sd]
labels:
  sample: {en: lives of the bearings, ru: наработки подшипников до отказа, uk: наробітки підшипників до відмови}
  mean: {en: mean life of a bearing, ru: средняя наработка подшипника до отказа, uk: середній наробіток підшипника до відмови}
conclusion:
  en: About {{ reliability_at[0] | percent | round }} of the bearings last {{ at[0] }} or longer.
  ru: Наработки {{ at[0] }} достигают без отказа около {{ reliability_at[0] | percent | round }} подшипников.
  uk: Наробітку {{ at[0] }} досягають без відмови близько {{ reliability_at[0] | percent | round }} підшипників.
note:
  en: >-
    The time of 1200 h lies on a boundary and is counted in the second interval. Counting the bearings that outlasted
    1000 h gives 14 out of 20, or 0.7; grouping changes the estimate only a little.
  ru: >-
    Наработка 1200 ч попала на границу и отнесена ко второму интервалу. Прямой подсчёт показывает, что дольше 1000 ч
    проработали 14 подшипников из 20, то есть 0,7: группировка мало меняет оценку.
  uk: >-
    Наробіток 1200 год потрапив на межу, і його віднесено до другого інтервалу. Прямий підрахунок показує, що довше за
    1000 год пропрацювали 14 підшипників із 20, тобто 0,7: групування мало змінює оцінку.
expect:
  reliability: [0.9, 0.55, 0.25, 0.1, 0]
  reliability_at: [0.6667]
  failure_rate_at: [0.000875]
  mean: 1422
