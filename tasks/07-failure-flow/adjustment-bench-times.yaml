kind: fit
title:
  en: Times between failures of adjustment benches
  ru: Наработки между отказами регулировочных стендов
  uk: Наробітки між відмовами регулювальних стендів
role: problem
statement:
  en: >-
    A repair plant recorded the times between failures of its adjustment benches; a zero is a failure soon after a
    repair. Group the times into {{ bins | plural("equal interval", "equal intervals") }} and find the mean, the
    standard deviation and the coefficient of variation from the grouped data. Estimate the failure rate of an
    exponential distribution, and apply the chi-square test at the significance level {{ significance }}.
  ru: >-
    На ремонтном заводе записали наработки между отказами регулировочных стендов; нуль означает отказ вскоре после
    ремонта. Разбейте размах выборки на
    {{ bins | plural("равный интервал", "равных интервала", "равных интервалов") }} и по статистическому ряду найдите
    среднее, среднее квадратическое отклонение и коэффициент вариации. Оцените параметр экспоненциального закона и
    проверьте этот закон по критерию Пирсона при уровне значимости {{ significance }}.
  uk: >-
    На ремонтному заводі записали наробітки між відмовами регулювальних стендів; нуль означає відмову невдовзі після
    ремонту. Поділіть розмах вибірки на {{ bins | plural("рівний інтервал", "рівні інтервали", "рівних інтервалів") }}
    і за статистичним рядом знайдіть середнє, середнє квадратичне відхилення та коефіцієнт варіації. Оцініть параметр
    експоненційного закону й перевірте цей закон за критерієм Пірсона, узявши рівень значущості {{ significance }}.
given:
  law: exponential
  bins: 8
  significance: 0.1
  times: [60, 35, 20, 20, 145, 25, 15, 25, 20, 0, 5, 0, 35, 65, 5, 5, 40, 15, 15, 20, 30, 25, 40, 100, 0, 0, 30, 150,
    5, 65, 25, 20, 20, 30, 30, 55, 15, 90, 75, 35, 25, 65, 50, 30, 160, 15, 15, 165, 0, 5, 30, 10, 75, 0, 10, 30, 25,
    20, 20, 45, 60, 30, 40, 55, 15, 0, 20, 60, 0, 20, 40, 10, 60, 5, 45, 10, 30, 60, 0, 35, 25, 15, 45, 40, 70, 40,
    10, 20, 120, 40, 45, 40, 50, 30, 10, 15, 45, 30, 50, 25, 80, 45, 20, 30, 45, 40, 45, 15, 100, 45, 60, 10]
source: operational
scope: mixed
ask: [mean, sd, cv, parameters, chi_square, critical, accepted]
labels:
  times:
    en: times between failures of the benches
    ru: наработки стендов между отказами
    uk: наробітки стендів між відмовами
  mean: {en: mean time between failures, ru: средняя наработка на отказ, uk: середній наробіток між відмовами}
  parameters: {en: failure rate, ru: интенсивность отказов, uk: інтенсивність відмов}
  accepted:
    en: agreement with the exponential distribution
    ru: согласие с экспоненциальным законом
    uk: узгодженість з експоненційним законом
conclusion:
  en: >-
    {% if accepted %}The times are consistent with a homogeneous Poisson process, so the formulas of this lesson may
    be applied to the benches.{% else %}The times are not exponential, so the formulas of the homogeneous Poisson
    process would give only rough figures for the benches.{% endif %}
  ru: >-
    {% if accepted %}Наработки согласуются с гипотезой о простейшем потоке отказов, поэтому к стендам можно применять
    формулы этого занятия.{% else %}Наработки распределены не экспоненциально, поэтому формулы простейшего потока
    дадут для стендов лишь грубые оценки.{% endif %}
  uk: >-
    {% if accepted %}Наробітки узгоджуються з гіпотезою про найпростіший потік, тому до стендів можна застосовувати
    формули цього заняття.{% else %}Наробітки розподілені не експоненційно, тому формули найпростішого потоку дадуть
    для стендів лише грубі оцінки.{% endif %}
note:
  en: >-
    As printed in the book, these are the times of variant 3 of the laboratory work, so the problem gives away part of
    that variant.
  ru: >-
    В пособии задача дана с наработками из варианта 3 лабораторной работы, поэтому её решение раскрывает часть этого
    варианта.
  uk: >-
    У посібнику задачу подано з наробітками з варіанта 3 лабораторної роботи, тому її розв’язання розкриває частину
    цього варіанта.
expect:
  count: 112
  frequencies: [44, 33, 20, 7, 3, 1, 0, 4]
  empirical_reliability: [0.8035714, 0.4598214, 0.2232143, 0.1026786, 0.05803571, 0.04017857, 0.03571429, 0.01785714]
  mean: 35.9096
  sd: 32.31533
  cv: 0.8999079
  law: exponential
  parameters: {rate: 0.02784771}
  chi_square: 4.158368
  degrees: 3
  critical: 6.251389
  p_value: 0.2448633
  accepted: true
vary: auto
