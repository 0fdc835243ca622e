kind: life-law
title:
  en: Seals of a slurry pump
  ru: Уплотнения шламового насоса
  uk: Ущільнення шламового насоса
role: problem
statement:
  en: >-
    The time to failure of a slurry pump’s seal has a normal distribution truncated at zero. Before truncation, its mean
    is {{ law.mean }} and its standard deviation is {{ law.sd }}. Find the mean time to failure, and the reliability and
    the hazard rate at {{ at[0] }}.
  ru: >-
    Наработка уплотнения шламового насоса до отказа подчиняется нормальному закону, усечённому в нуле. До усечения
    математическое ожидание равно {{ law.mean }}, а среднее квадратическое отклонение — {{ law.sd }}. Найдите среднюю
    наработку до отказа, а также вероятность безотказной работы и интенсивность отказов при наработке {{ at[0] }}.
  uk: >-
    Наробіток ущільнення шламового насоса до відмови має нормальний розподіл, зрізаний у нулі. До зрізання математичне
    сподівання дорівнює {{ law.mean }}, а середнє квадратичне відхилення — {{ law.sd }}. Знайдіть середній наробіток до
    відмови, а також імовірність безвідмовної роботи та інтенсивність відмов за наробітку {{ at[0] }}.
given:
  law: {name: truncated-normal, mean: 900, sd: 600}
  at: [480]
ask: [mean, reliability, failure_rate]
labels:
  reliability:
    en: reliability of the seal
    ru: вероятность безотказной работы уплотнения
    uk: імовірність безвідмовної роботи ущільнення
conclusion:
  en: >-
    The mean time to failure is {{ mean }}, not {{ law.mean }}: truncation discards the negative values, which would
    have pulled the mean down.
  ru: >-
    Средняя наработка до отказа равна {{ mean }}, а не {{ law.mean }}: при усечении отброшены отрицательные значения,
    которые уменьшали среднее.
  uk: >-
    Середній наробіток до відмови дорівнює {{ mean }}, а не {{ law.mean }}: під час зрізання відкинуто від’ємні
    значення, які зменшували середнє.
expect:
  mean: 983.2739
  reliability: [0.8123041]
  failure_rate: [0.0006865413]
vary: auto
