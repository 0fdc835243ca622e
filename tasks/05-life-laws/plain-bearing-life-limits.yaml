kind: life-law
title:
  en: Plain bearing with known life limits
  ru: Подшипник скольжения с известными границами наработки
  uk: Підшипник ковзання з відомими межами наробітку
role: problem
statement:
  en: >-
    The time to failure of a plain bearing is normal and, by the three-sigma rule, lies between {{ law.min }} and
    {{ law.max }}. Find its mean and standard deviation, and the probability of failure by {{ at[0] }}.
  ru: >-
    Наработка подшипника скольжения до отказа распределена нормально и по правилу трёх сигм лежит в пределах от
    {{ law.min }} до {{ law.max }}. Найдите её среднее значение, среднее квадратическое отклонение и вероятность
    отказа за {{ at[0] }}.
  uk: >-
    Наробіток підшипника ковзання до відмови має нормальний розподіл і за правилом трьох сигм лежить у межах від
    {{ law.min }} до {{ law.max }}. Знайдіть його середнє значення, середнє квадратичне відхилення та ймовірність
    відмови за {{ at[0] }}.
conclusion:
  en: >-
    So far below the lower limit, the figure says only that failure by wear is practically impossible. Sudden
    failures, which this model leaves out, are far more likely.
  ru: >-
    При наработке намного меньше нижней границы результат означает лишь, что отказ из-за износа практически
    невозможен. Гораздо вероятнее внезапные отказы, которых этот закон не учитывает.
  uk: >-
    Якщо наробіток набагато менший за нижню межу, результат означає лише, що відмова через знос практично неможлива.
    Набагато ймовірніші раптові відмови, яких цей закон не враховує.
given:
  law: {name: normal, min: 1600, max: 2000}
  at: [1200]
ask: [mean, sd, unreliability]
expect:
  mean: 1800
  sd: 66.66667
  unreliability: [1.128588e-19]
vary: auto
