kind: measurement
title:
  en: Thickness of a coating
  ru: Толщина покрытия
  uk: Товщина покриття
role: problem
statement:
  en: >-
    The table gives repeated readings, in micrometres, of the thickness of the wear-resistant coating on a cylinder
    liner. Find Grubbs’s statistic for the whole series and reject any outliers at significance level {{
    significance }}. How many are there? From the accepted readings find the mean, the standard deviation and the
    half-width of the interval for the mean at the confidence level {{ confidence }}.
  ru: >-
    В таблице приведены результаты повторных измерений толщины износостойкого покрытия гильзы цилиндра в
    микрометрах. Найдите статистику Граббса для всего ряда и исключите промахи, если они есть, при уровне
    значимости {{ significance }}. Сколько их? По принятым результатам найдите среднее, среднее квадратическое
    отклонение и полуширину доверительного интервала для среднего при доверительной вероятности {{ confidence }}.
  uk: >-
    У таблиці наведено результати повторних вимірювань товщини зносостійкого покриття гільзи циліндра в мікрометрах.
    Знайдіть статистику Граббса для всього ряду й вилучіть промахи, якщо вони є, за рівня значущості {{
    significance }}. Скільки їх? За прийнятими результатами знайдіть середнє, середнє квадратичне відхилення та
    півширину довірчого інтервалу для середнього з довірчою ймовірністю {{ confidence }}.
given:
  values: [101, 99, 102, 98, 100, 103, 97, 100, 131, 99]
ask: [statistic, outlier_count, mean, sd, margin]
labels:
  unit: {en: µm, ru: мкм, uk: мкм}
  values: {en: thickness, ru: толщина, uk: товщина}
  mean: {en: mean thickness, ru: средняя толщина покрытия, uk: середня товщина покриття}
conclusion:
  en: >-
    At the confidence level {{ confidence }}, the coating is {{ mean | round(1) | number }} ± {{ margin | round(1) }}
    thick.
  ru: >-
    С доверительной вероятностью {{ confidence }} толщина покрытия составляет {{ mean | round(1) | number }} ±
    {{ margin | round(1) }}.
  uk: >-
    З довірчою ймовірністю {{ confidence }} товщина покриття становить {{ mean | round(1) | number }} ±
    {{ margin | round(1) }}.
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
