kind: observation-plan
title:
  en: How many ball valves to test
  ru: Сколько шаровых кранов испытать
  uk: Скільки кульових кранів випробувати
role: example
statement:
  en: >-
    Ball valves are to be tested until all have failed (plan [NUN]). Their time to failure is expected to be normally
    distributed, with a coefficient of variation of {{ cv }}. How many valves are needed to estimate the mean time to
    failure with a relative error of at most {{ error }} at a one-sided confidence level of {{ confidence }}?
  ru: >-
    Шаровые краны будут испытывать до отказа всех (план [NUN]). Ожидается, что наработка до отказа распределена
    нормально с коэффициентом вариации {{ cv }}. Сколько кранов нужно, чтобы оценить среднюю наработку с относительной
    погрешностью не более {{ error }} при односторонней доверительной вероятности {{ confidence }}?
  uk: >-
    Кульові крани випробовуватимуть до відмови всіх (план [NUN]). Очікують, що наробіток до відмови має нормальний
    розподіл з коефіцієнтом варіації {{ cv }}. Скільки кранів потрібно, щоб оцінити середній наробіток із відносною
    похибкою не більш ніж {{ error }} за однобічної довірчої ймовірності {{ confidence }}?
given: {plan: NUN, law: normal, cv: 0.2, error: 0.1, confidence: 0.95}
ask: [items]
expect: {items: 13}
labels:
  items:
    en: number of valves needed
    ru: необходимое число кранов
    uk: потрібна кількість кранів
