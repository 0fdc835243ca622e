kind: variance-test
title:
  en: Springs from two suppliers
  ru: Пружины двух поставщиков
  uk: Пружини двох постачальників
role: problem
statement:
  en: >-
    Valve springs from a regular supplier ($x$) and a new one ($y$) were run to failure. The table gives their lives
    in thousands of cycles. Taking the lives as normally distributed, find the F statistic and its critical value at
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
labels:
  unit: {en: thousand cycles, ru: тыс. циклов, uk: тис. циклів}
  first: {en: regular supplier, ru: постоянный поставщик, uk: постійний постачальник}
  second: {en: new supplier, ru: новый поставщик, uk: новий постачальник}
  homogeneous:
    en: equal variances of the lives
    ru: однородность дисперсий наработки
    uk: однорідність дисперсій наробітку
conclusion:
  en: >-
    {% if homogeneous %}The tests do not show that either supplier’s springs are more consistent than the
    other’s.{% else %}The lives of the {% if variances[1] > variances[0] %}new{% else %}regular{% endif %} supplier’s
    springs vary more, so for the same mean life more of them would fail early.{% endif %}
  ru: >-
    {% if homogeneous %}Испытания не показали, что у одного из поставщиков пружины стабильнее.{% else %}У пружин
    {% if variances[1] > variances[0] %}нового{% else %}постоянного{% endif %} поставщика разброс наработки больше,
    поэтому при той же средней наработке ранних отказов у них будет больше.{% endif %}
  uk: >-
    {% if homogeneous %}Випробування не показали, що в одного з постачальників пружини стабільніші.{% else %}Пружини
    {% if variances[1] > variances[0] %}нового{% else %}постійного{% endif %} постачальника мають більший розкид
    наробітку, тому за того самого середнього ранніх відмов у них буде більше.{% endif %}
expect: {statistic: 8.648881, critical: 4.875872, homogeneous: false}
vary: auto
