kind: observation-plan
title:
  en: Observing the availability of conveyors
  ru: Наблюдения для оценки готовности конвейеров
  uk: Спостереження для оцінювання готовності конвеєрів
role: example
statement:
  en: >-
    Conveyors are observed under plan [NMr] to estimate their availability. The coefficient of variation is {{ cv }}
    for the time between failures and {{ cv_repair }} for the repair time. How many failures must be recorded to
    estimate the ratio of the MTBF to the mean time to repair with a relative error of at most {{ error }} at a
    one-sided confidence level of {{ confidence }}?
  ru: >-
    За конвейерами наблюдают по плану [NMr], чтобы оценить коэффициент готовности. Коэффициент вариации наработки
    между отказами равен {{ cv }}, времени восстановления — {{ cv_repair }}. Сколько отказов нужно зарегистрировать,
    чтобы оценить отношение средней наработки на отказ к среднему времени восстановления с относительной погрешностью
    не более {{ error }} при односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    За конвеєрами спостерігають за планом [NMr], щоб оцінити коефіцієнт готовності. Коефіцієнт варіації наробітку між
    відмовами дорівнює {{ cv }}, часу відновлення — {{ cv_repair }}. Скільки відмов треба зареєструвати, щоб оцінити
    відношення середнього наробітку між відмовами до середнього часу відновлення з відносною похибкою не більш ніж
    {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NMr, confidence: 0.9, error: 0.1, cv: 0.6, cv_repair: 0.2}
ask: [failures]
expect: {failures: 77}
plots: no
labels:
  cv:
    en: coefficient of variation of the time between failures
    ru: коэффициент вариации наработки между отказами
    uk: коефіцієнт варіації наробітку між відмовами
