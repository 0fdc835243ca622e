kind: variance-test
title:
  en: Springs from two suppliers
  ru: Пружины двух поставщиков
  uk: Пружини двох постачальників
role: problem
statement:
  en: >-
    Valve springs from a regular supplier ($x$) and a new one ($y$) were run to failure. The table gives their lives
    in thousands of cycles. Taking the lives as normal, find Fisher’s statistic and its critical value at
    significance level {{ significance }}. May the variances be taken as equal?
  ru: >-
    Клапанные пружины постоянного ($x$) и нового ($y$) поставщиков испытали до отказа. Их наработка в тысячах циклов
    приведена в таблице. Считая её распределённой нормально, найдите статистику критерия Фишера и её критическое
    значение при уровне значимости {{ significance }}. Однородны ли дисперсии?
  uk: >-
    Клапанні пружини постійного ($x$) і нового ($y$) постачальників випробували до відмови. Їхній наробіток у
    тисячах циклів наведено в таблиці. Вважаючи його розподіл нормальним, знайдіть статистику критерію Фішера та її
    критичне значення за рівня значущості {{ significance }}. Чи однорідні дисперсії?
given:
  first: [42, 47, 38, 45, 40, 44]
  second: [51, 33, 46, 58, 37, 29, 49, 41]
ask: [statistic, critical, homogeneous]
expect: {statistic: 8.648881, critical: 4.875872, homogeneous: false}
vary: auto
