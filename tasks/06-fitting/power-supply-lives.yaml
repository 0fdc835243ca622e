kind: fit
title:
  en: Power supplies in a climatic chamber
  ru: Блоки питания в климатической камере
  uk: Блоки живлення в кліматичній камері
role: problem
statement:
  en: >-
    In a climatic chamber, {{ times | length | plural("power supply", "power supplies") }} ran at full load, and a
    logger recorded the time to failure of each. Group the times into
    {{ bins | plural("equal interval", "equal intervals") }}. From the grouped data find the mean, the standard
    deviation and the coefficient of variation. Choose a life distribution, estimate its parameters and apply the
    chi-square test at the significance level {{ significance }}.
  ru: >-
    В климатической камере под полной нагрузкой испытали {{ times | length | plural("блок", "блока", "блоков") }}
    питания; регистратор записал наработку каждого до отказа. Разбейте размах выборки на
    {{ bins | plural("равный интервал", "равных интервала", "равных интервалов") }} и по статистическому ряду найдите
    среднее, среднее квадратическое отклонение и коэффициент вариации. Выберите закон распределения, оцените его
    параметры и проверьте согласие по критерию Пирсона при уровне значимости {{ significance }}.
  uk: >-
    У кліматичній камері під повним навантаженням випробували {{ times | length | plural("блок", "блоки", "блоків") }}
    живлення; реєстратор записав наробіток кожного до відмови. Поділіть розмах вибірки на
    {{ bins | plural("рівний інтервал", "рівні інтервали", "рівних інтервалів") }} і за статистичним рядом знайдіть
    середнє, середнє квадратичне відхилення та коефіцієнт варіації. Доберіть закон розподілу, оцініть його параметри й
    перевірте узгодженість за критерієм Пірсона, узявши рівень значущості {{ significance }}.
given:
  times: power-supply-lives.csv
  bins: 9
  significance: 0.05
ask: [mean, sd, cv, law, parameters, chi_square, critical, accepted]
labels:
  times: {en: times to failure of the power supplies, ru: наработки блоков до отказа, uk: наробітки блоків до відмови}
  mean: {en: mean time to failure, ru: средняя наработка до отказа, uk: середній наробіток до відмови}
conclusion:
  en: >-
    {% if not accepted %}The coefficient of variation only suggests a distribution, and here the test rejects it:
    another should be tried. {% elif law == 'exponential' %}The failure rate may be taken as constant. A power supply
    that has run for a while is then as good as a new one, and nothing is gained by replacing it before it
    fails.{% endif %}
  ru: >-
    {% if not accepted %}Коэффициент вариации лишь подсказывает закон, и здесь проверка его отвергла: нужно
    попробовать другой. {% elif law == 'exponential' %}Интенсивность отказов можно считать постоянной. Значит,
    проработавший блок не хуже нового, и заменять его до отказа нет смысла.{% endif %}
  uk: >-
    {% if not accepted %}Коефіцієнт варіації лише підказує закон, і тут перевірка його відхилила: треба спробувати
    інший. {% elif law == 'exponential' %}Інтенсивність відмов можна вважати сталою. Отже, блок, який уже попрацював,
    не гірший за новий, і замінювати його до відмови немає сенсу.{% endif %}
expect:
  frequencies: [52, 29, 6, 6, 2, 3, 1, 0, 1]
  mean: 977.3778
  sd: 971.3431
  cv: 0.9938257
  law: exponential
  parameters: {rate: 0.001023146}
  chi_square: 4.4065
  degrees: 3
  critical: 7.814728
  accepted: true
vary: auto
