kind: fit
role: problem
title:
  en: The shape of the lives of contactors
  ru: Форма распределения наработок контакторов
  uk: Форма розподілу наробітків контакторів
statement:
  en: >-
    The table shows how many contactors failed in each interval of a life test. Find the mean, the coefficient of
    variation, the skewness and the excess kurtosis. Is the distribution symmetric?
  ru: >-
    В таблице указано, сколько контакторов отказало в каждом интервале наработки при испытаниях. Найдите среднее,
    коэффициент вариации, коэффициент асимметрии и эксцесс. Симметрично ли распределение?
  uk: >-
    У таблиці зазначено, скільки контакторів відмовило в кожному інтервалі наробітку під час випробувань. Знайдіть
    середнє, коефіцієнт варіації, коефіцієнт асиметрії та ексцес. Чи симетричний розподіл?
given:
  edges: [0, 20, 40, 60, 80, 100, 120, 140]
  counts: [21, 38, 29, 17, 9, 4, 2]
unit: day
ask: [mean, cv, skewness, excess]
labels:
  mean: {en: mean life of a contactor, ru: средняя наработка контактора до отказа, uk: середній наробіток контактора до відмови}
conclusion:
  en: >-
    {% if skewness > 0 and skewness * skewness * count > 24 %}The skewness is more than twice its chance error
    $\sqrt{6/N}$: the distribution has a long right tail, and the normal distribution would describe it poorly.{% else
    %}The skewness is within twice its chance error $\sqrt{6/N}$, so the data do not rule out a symmetric
    distribution.{% endif %}
  ru: >-
    {% if skewness > 0 and skewness * skewness * count > 24 %}Коэффициент асимметрии более чем вдвое превышает своё
    случайное отклонение $\sqrt{6/N}$: у распределения длинный правый хвост, и нормальный закон описал бы его плохо.{%
    else %}Коэффициент асимметрии не превышает удвоенного случайного отклонения $\sqrt{6/N}$, поэтому данные не
    исключают симметричного распределения.{% endif %}
  uk: >-
    {% if skewness > 0 and skewness * skewness * count > 24 %}Коефіцієнт асиметрії більш ніж удвічі перевищує своє
    випадкове відхилення $\sqrt{6/N}$: розподіл має довгий правий хвіст, і нормальний закон описав би його погано.{%
    else %}Коефіцієнт асиметрії не перевищує подвоєного випадкового відхилення $\sqrt{6/N}$, тому дані не виключають
    симетричного розподілу.{% endif %}
expect: {mean: 45.83}
vary: auto
