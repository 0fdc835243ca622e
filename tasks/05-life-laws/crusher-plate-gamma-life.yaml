kind: life-law
title:
  en: Impact plate of a crusher
  ru: Отбойная плита дробилки
  uk: Відбійна плита дробарки
role: problem
statement:
  en: >-
    The impact plate of a crusher cracks once it has taken {{ law.shape | plural("blow", "blows") }} from stray pieces
    of metal. The blows come at random, so its time to failure has a gamma distribution with shape parameter
    $k = {{ law.shape }}$. The mean is {{ law.mean }}. Find the reliability and the hazard rate at {{ at[0] }}.
  ru: >-
    Отбойная плита дробилки раскалывается после {{ law.shape | plural("удара", "ударов", "ударов") }} случайно
    попавших кусков металла, поэтому её наработка до отказа имеет гамма-распределение с параметром формы
    $k = {{ law.shape }}$. Средняя наработка равна {{ law.mean }}. Найдите вероятность безотказной работы и
    интенсивность отказов при наработке {{ at[0] }}.
  uk: >-
    Відбійна плита дробарки розколюється після {{ law.shape | plural("удару", "ударів", "ударів") }} шматків металу,
    що випадково потрапляють у дробарку, тому її наробіток до відмови має гамма-розподіл із параметром форми
    $k = {{ law.shape }}$. Середній наробіток дорівнює {{ law.mean }}. Знайдіть імовірність безвідмовної роботи та
    інтенсивність відмов за наробітку {{ at[0] }}.
given:
  law: {name: gamma, shape: 4, mean: 6000}
  at: [3600]
ask: [reliability, failure_rate]
expect:
  reliability: [0.7787229]
  failure_rate: [0.0001789376]
vary: auto
