kind: life-law
title:
  en: Idler rollers of a conveyor
  ru: Ролики ленточного конвейера
  uk: Ролики стрічкового конвеєра
role: problem
statement:
  en: >-
    A belt conveyor is fitted with {{ items | plural("new idler roller", "new idler rollers") }}. Their time to
    failure is normal, with a mean of {{ law.mean }} and a lower limit, by the three-sigma rule, of {{ law.min }}.
    Find the reliability and the hazard rate of a roller at {{ at[0] }}, and how many of these rollers are expected
    to fail by then.
  ru: >-
    На ленточном конвейере установили {{ items | plural("новый ролик", "новых ролика", "новых роликов") }}. Их
    наработка до отказа распределена нормально со средним {{ law.mean }}, а её нижняя граница по правилу трёх сигм
    равна {{ law.min }}. Найдите вероятность безотказной работы и интенсивность отказов ролика при наработке
    {{ at[0] }}, а также ожидаемое число роликов, отказавших к этому времени.
  uk: >-
    На стрічковому конвеєрі встановили {{ items | plural("новий ролик", "нові ролики", "нових роликів") }}. Їхній
    наробіток до відмови має нормальний розподіл із середнім {{ law.mean }}, а його нижня межа за правилом трьох сигм
    дорівнює {{ law.min }}. Знайдіть імовірність безвідмовної роботи та інтенсивність відмов ролика за наробітку
    {{ at[0] }}, а також очікувану кількість роликів, що відмовлять до цього часу.
given:
  law: {name: normal, min: 3000, mean: 12000}
  at: [9000]
  items: 100
ask: [reliability, failure_rate, failed]
scope: individual
labels:
  items: {en: number of rollers, ru: число роликов, uk: кількість роликів}
  failed:
    en: expected number of failed rollers
    ru: ожидаемое число отказавших роликов
    uk: очікувана кількість роликів, що відмовили
expect:
  reliability: [0.8413447]
  failure_rate: [9.586666e-05]
  failed: [15.86553]
vary: auto
