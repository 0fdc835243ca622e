kind: measurement
title:
  en: Thickness of a coating
  ru: Толщина покрытия
  uk: Товщина покриття
role: problem
statement:
  en: >-
    The table gives repeated readings, in micrometres, of the thickness of the wear-resistant coating on a cylinder
    liner. Find the outlier statistic of the whole series and reject any outliers at significance level {{
    significance }}. How many are there? From the accepted readings find the mean, the standard deviation and the
    half-width of the interval for the mean at confidence {{ confidence }}.
  ru: >-
    В таблице приведены результаты повторных измерений толщины износостойкого покрытия гильзы цилиндра в
    микрометрах. Найдите статистику критерия промахов для всего ряда и исключите промахи, если они есть, при уровне
    значимости {{ significance }}. Сколько их? По принятым результатам найдите среднее, среднее квадратическое
    отклонение и полуширину доверительного интервала для среднего при доверительной вероятности {{ confidence }}.
  uk: >-
    У таблиці наведено результати повторних вимірювань товщини зносостійкого покриття гільзи циліндра в мікрометрах.
    Знайдіть статистику критерію промахів для всього ряду й вилучіть промахи, якщо вони є, за рівня значущості {{
    significance }}. Скільки їх? За прийнятими результатами знайдіть середнє, середнє квадратичне відхилення та
    півширину довірчого інтервалу для середнього з довірчою ймовірністю {{ confidence }}.
given:
  values: [101, 99, 102, 98, 100, 103, 97, 100, 131, 99]
ask: [statistic, outlier_count, mean, sd, margin]
expect:
  statistic: 2.951459
  critical: 2.293777
  outliers: [131]
  outlier_count: 1
  mean: 99.88889
  sd: 1.900292
  margin: 1.4607
  interval: [98.42819, 101.3496]
vary: auto
