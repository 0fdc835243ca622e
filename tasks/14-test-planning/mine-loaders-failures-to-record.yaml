kind: observation-plan
title:
  en: Observing mine loaders
  ru: Наблюдение за погрузочными машинами
  uk: Спостереження за навантажувальними машинами
role: problem
statement:
  en: >-
    Mine loaders are repaired after each failure and returned to work (plan [NMr]). The time between failures is
    exponentially distributed. How many failures must be recorded to estimate its mean with a relative error of at
    most {{ error }} at a one-sided confidence level of {{ confidence }}?
  ru: >-
    Шахтные погрузочные машины после каждого отказа восстанавливают и возвращают в работу (план [NMr]). Наработка
    между отказами распределена экспоненциально. Сколько отказов нужно зарегистрировать, чтобы оценить среднюю
    наработку на отказ с относительной погрешностью не более {{ error }} при односторонней доверительной вероятности
    {{ confidence }}?
  uk: >-
    Шахтні навантажувальні машини після кожної відмови відновлюють і повертають у роботу (план [NMr]). Наробіток між
    відмовами має експоненційний розподіл. Скільки відмов треба зареєструвати, щоб оцінити його середнє значення з
    відносною похибкою не більш ніж {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NMr, confidence: 0.9, error: 0.15}
ask: [failures]
expect: {failures: 93}
vary: auto
