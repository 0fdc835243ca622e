kind: fit
title:
  en: The lives of motor brushes
  ru: Наработки щёток электродвигателей
  uk: Наробітки щіток електродвигунів
role: problem
statement:
  en: >-
    A batch of {{ times | length | plural("carbon brush", "carbon brushes") }} for crane motors was run on a test rig
    until every brush had failed. Group the times into {{ bins | plural("equal interval", "equal intervals") }}. From
    the grouped data find the mean, the standard deviation and the coefficient of variation. Choose a life distribution,
    estimate its parameters and apply the chi-square test at the significance level {{ significance }}.
  ru: >-
    Партию из {{ times | length | plural("угольной щётки", "угольных щёток", "угольных щёток") }} для крановых
    электродвигателей испытывали на стенде, пока не отказали все. Разбейте размах выборки на
    {{ bins | plural("равный интервал", "равных интервала", "равных интервалов") }} и по статистическому ряду найдите
    среднее, среднее квадратическое отклонение и коэффициент вариации. Выберите закон распределения, оцените его
    параметры и проверьте согласие по критерию Пирсона при уровне значимости {{ significance }}.
  uk: >-
    Партію з {{ times | length | plural("вугільної щітки", "вугільних щіток", "вугільних щіток") }} для кранових
    електродвигунів випробовували на стенді, доки не відмовили всі. Поділіть розмах вибірки на
    {{ bins | plural("рівний інтервал", "рівні інтервали", "рівних інтервалів") }} і за статистичним рядом знайдіть
    середнє, середнє квадратичне відхилення та коефіцієнт варіації. Доберіть закон розподілу, оцініть його параметри й
    перевірте узгодженість за критерієм Пірсона, узявши рівень значущості {{ significance }}.
given:
  times: [2150, 2390, 960, 1750, 2130, 2250, 2020, 2290, 1900, 1980, 1860, 1450, 1520, 1930, 1610, 2220, 2230, 2390,
    1790, 2260, 1500, 1530, 1830, 1890, 1270, 1230, 1920, 1520, 2200, 1930, 1900, 1870, 2100, 1750, 2160, 1630, 1730,
    1580, 2000, 1810, 1520, 2460, 1680, 1760, 1930, 2380, 1750, 2030, 1830, 1320, 2060, 2140, 1720, 1790, 1300, 1300,
    1670, 2010, 1650, 1900, 2120, 1830, 1990, 2280, 1390, 2050, 1180, 1940, 1870, 1620, 1440, 1780, 1660, 1830, 1500,
    1980, 1460, 1700, 1670, 2220]
  bins: 8
  significance: 0.05
ask: [mean, sd, cv, law, parameters, chi_square, critical, accepted]
labels:
  times: {en: lives of the brushes, ru: наработки щёток до отказа, uk: наробітки щіток до відмови}
  mean: {en: mean life of a brush, ru: средняя наработка щётки до отказа, uk: середній наробіток щітки до відмови}
conclusion:
  en: >-
    {% if not accepted %}The coefficient of variation only suggests a distribution, and here the test rejects it:
    another should be tried. {% elif law == 'normal' %}The lives cluster about their mean, as is usual in wear-out, so
    it makes sense to replace the brushes on a schedule.{% endif %}
  ru: >-
    {% if not accepted %}Коэффициент вариации лишь подсказывает закон, и здесь проверка его отвергла: нужно
    попробовать другой. {% elif law == 'normal' %}Наработки группируются около среднего, как и бывает при износе,
    поэтому щётки имеет смысл заменять по графику.{% endif %}
  uk: >-
    {% if not accepted %}Коефіцієнт варіації лише підказує закон, і тут перевірка його відхилила: треба спробувати
    інший. {% elif law == 'normal' %}Наробітки групуються біля середнього, як і буває за зношування, тому щітки є сенс
    замінювати за графіком.{% endif %}
expect:
  frequencies: [1, 6, 9, 11, 18, 17, 12, 6]
  mean: 1822.5
  sd: 323.5239
  cv: 0.1775165
  law: normal
  parameters: {mean: 1822.5, sd: 323.5239}
  chi_square: 2.087293
  degrees: 4
  critical: 9.487729
  accepted: true
vary: auto
