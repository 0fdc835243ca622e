kind: life-law
title:
  en: Estimated life of a mill liner
  ru: Экспертная оценка наработки футеровки
  uk: Експертна оцінка наробітку футерівки
role: problem
statement:
  en: >-
    There are no failure records yet for a new mill liner. Its designers expect it to last at least {{ law.min }} and at
    most {{ law.max }}, and most probably {{ law.mode }}. Taking the distribution to be triangular, find the mean time
    to failure, the reliability at {{ at[0] }} and the gamma-percent time to failure for $\gamma$ = {{ gamma[0] }}.
  ru: >-
    Данных об отказах новой футеровки мельницы пока нет. По оценке конструкторов, она проработает не менее {{ law.min }}
    и не более {{ law.max }}, а вероятнее всего — {{ law.mode }}. Считая закон распределения треугольным, найдите
    среднюю наработку до отказа, вероятность безотказной работы в течение {{ at[0] }} и гамма-процентную наработку при
    $\gamma$ = {{ gamma[0] }}.
  uk: >-
    Даних про відмови нової футерівки млина поки немає. За оцінкою конструкторів, вона пропрацює не менше ніж
    {{ law.min }} і не більше ніж {{ law.max }}, а найімовірніше — {{ law.mode }}. Вважаючи закон розподілу трикутним,
    знайдіть середній наробіток до відмови, імовірність безвідмовної роботи протягом {{ at[0] }} і гамма-відсотковий
    наробіток для $\gamma$ = {{ gamma[0] }}.
given:
  law: {name: triangular, min: 2000, max: 8000, mode: 3500}
  at: [5000]
  gamma: [90]
ask: [mean, reliability, gamma_life]
labels:
  law.mode:
    en: most likely life
    ru: наиболее вероятная наработка
    uk: найімовірніший наробіток
  gamma:
    en: percentage of liners that must survive
    ru: доля футеровок, которые не должны отказать
    uk: частка футерівок, які не повинні відмовити
conclusion:
  en: >-
    If {{ gamma[0] }} of the liners are to reach their planned replacement, it must come no later than
    {{ gamma_life[0] }}, although the MTTF is {{ mean }}.
  ru: >-
    Чтобы до плановой замены дорабатывали {{ gamma[0] }} футеровок, её назначают не позднее наработки
    {{ gamma_life[0] }}, хотя средняя наработка до отказа равна {{ mean }}.
  uk: >-
    Щоб до планової заміни допрацьовували {{ gamma[0] }} футерівок, її призначають не пізніше за наробіток
    {{ gamma_life[0] }}, хоча середній наробіток до відмови дорівнює {{ mean }}.
expect:
  mean: 4500
  reliability: [0.3333333]
  gamma_life: [2948.683]
vary: auto
