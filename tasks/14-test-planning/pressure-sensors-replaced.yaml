kind: observation-plan
title:
  en: Pressure sensors with replacement
  ru: Датчики давления с заменой отказавших
  uk: Датчики тиску із заміною після відмови
role: problem
statement:
  en: >-
    Pressure sensors are observed in service, and each that fails is replaced with a new one (plan [NRr]). The failure
    rate is constant. How many failures must be recorded to estimate the mean time to failure with a relative error of
    at most {{ error }} at a one-sided confidence level of {{ confidence }}?
  ru: >-
    За датчиками давления наблюдают в эксплуатации, заменяя отказавшие новыми (план [NRr]). Интенсивность отказов
    постоянна. Сколько отказов нужно зарегистрировать, чтобы оценить среднюю наработку до отказа с относительной
    погрешностью не более {{ error }} при односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    За датчиками тиску спостерігають в експлуатації, замінюючи новими ті, що відмовили (план [NRr]). Інтенсивність
    відмов стала. Скільки відмов треба зареєструвати, щоб оцінити середній наробіток до відмови з відносною похибкою
    не більш ніж {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NRr, confidence: 0.9, error: 0.1}
ask: [failures]
expect: {failures: 194}
vary: auto
