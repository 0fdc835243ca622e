kind: fit
title:
  en: Will planned replacement help?
  ru: Поможет ли плановая замена
  uk: Чи допоможе планова заміна
role: problem
statement:
  en: >-
    The table gives the times to failure of mixer couplings. Others were removed in working order at
    {{ suspensions }}. Find the median ranks of the failures, adjusted by Johnson’s method, and plot them on Weibull
    paper. Estimate the parameters by regressing $x$ on $y$, that is, time on probability. Could planned replacement
    reduce the number of failures?
  ru: >-
    В таблице даны наработки до отказа муфт смесителей. Ещё несколько муфт сняли работоспособными при наработках
    {{ suspensions }}. Найдите медианные ранги отказов с поправкой Джонсона и нанесите точки на бумагу закона
    Вейбулла. Оцените его параметры регрессией $x$ на $y$, то есть наработки на вероятность. Может ли плановая замена
    муфт сократить число отказов?
  uk: >-
    У таблиці наведено наробітки до відмови муфт змішувачів. Ще кілька муфт зняли працездатними за наробітків
    {{ suspensions }}. Знайдіть медіанні ранги відмов із поправкою Джонсона й нанесіть точки на папір закону Вейбулла.
    Оцініть його параметри регресією $x$ на $y$, тобто наробітку на ймовірність. Чи може планова заміна муфт зменшити
    кількість відмов?
labels:
  times:
    en: times to failure of the couplings
    ru: наработки отказавших муфт
    uk: наробітки муфт, що відмовили
  parameters.shape:
    en: shape parameter
    ru: параметр формы
    uk: параметр форми
  parameters.scale:
    en: scale parameter
    ru: параметр масштаба
    uk: параметр масштабу
conclusion:
  en: >-
    Yes: the estimated shape is {{ parameters.shape | round(1) }}, so the hazard rate rises with age, and a new
    coupling is less likely to fail than an old one. Replacement must come well before {{ parameters.scale }}, by
    which time 63% have failed.
  ru: >-
    Да: оценка параметра формы равна {{ parameters.shape | round(1) }}, значит, интенсивность отказов растёт с
    наработкой и новая муфта надёжнее старой. Заменять их нужно задолго до {{ parameters.scale }}: к этой наработке
    отказывают 63 % муфт.
  uk: >-
    Так: оцінка параметра форми дорівнює {{ parameters.shape | round(1) }}, отже, інтенсивність відмов зростає з
    наробітком і нова муфта надійніша за стару. Замінювати їх треба задовго до {{ parameters.scale }}: до цього
    наробітку відмовляють 63 % муфт.
given:
  times: [4400, 2600, 5900, 3300, 5200]
  suspensions: [1800, 3900, 4700, 6500]
  law: weibull
  method: ranks
  regress: x
source: operational
ask: [positions, parameters]
expect:
  positions: [0.0862884, 0.204492, 0.342396, 0.514775, 0.687155]
  parameters: {shape: 3.00079, scale: 5692.2}
  r_squared: 0.989407
vary: auto
require: [parameters.shape > 2, r_squared > 0.9]
