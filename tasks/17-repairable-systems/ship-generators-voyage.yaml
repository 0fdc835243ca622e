kind: markov
title:
  en: A voyage without a blackout
  ru: Рейс без обесточивания
  uk: Рейс без знеструмлення
role: example
statement:
  en: >-
    A ship has a duty generator and an identical cold spare, which takes over instantly. A running generator fails at
    a rate of {{ rate }}, and the engineers repair a failed one at sea at a rate of {{ repair_rate }}. Both are in
    working order on departure. Find the mean time to the first blackout, and the probability that a voyage of
    {{ at[0] }} passes without one.
  ru: >-
    На судне два одинаковых генератора: основной и ненагруженный резервный, который включается мгновенно. Работающий
    генератор отказывает с интенсивностью {{ rate }}; отказавший ремонтируют в море с интенсивностью
    {{ repair_rate }}. При выходе из порта оба работоспособны. Найдите среднее время до первого обесточивания и
    вероятность пройти без него рейс длительностью {{ at[0] }}.
  uk: >-
    На судні два однакові генератори: основний і ненавантажений резервний, який вмикається миттєво. Увімкнений
    генератор відмовляє з інтенсивністю {{ rate }}; той, що відмовив, ремонтують у морі з інтенсивністю
    {{ repair_rate }}. На виході з порту обидва працездатні. Знайдіть середній час до першого знеструмлення та
    ймовірність пройти без нього рейс тривалістю {{ at[0] }}.
labels:
  units:
    en: number of generators
    ru: число генераторов
    uk: кількість генераторів
  rate:
    en: failure rate of one generator
    ru: интенсивность отказов одного генератора
    uk: інтенсивність відмов одного генератора
  repair_rate:
    en: repair rate of one generator
    ru: интенсивность восстановления одного генератора
    uk: інтенсивність відновлення одного генератора
  at:
    en: length of the voyage
    ru: длительность рейса
    uk: тривалість рейсу
  mean_life:
    en: mean time to the first blackout
    ru: среднее время до первого обесточивания
    uk: середній час до першого знеструмлення
  reliability:
    en: probability of a voyage without a blackout
    ru: вероятность пройти рейс без обесточивания
    uk: імовірність пройти рейс без знеструмлення
conclusion:
  en: >-
    About {{ reliability[0] | percent | round }} of voyages pass without a blackout; with no repairs at sea it would
    be $e^{-\lambda t}(1 + \lambda t) \approx 0.41$. The short estimate $e^{-t/\meanlife} \approx 0.819$ is within 1%
    of the exact value.
  ru: >-
    Без обесточивания проходит около {{ reliability[0] | percent | round }} рейсов; без ремонта в море вероятность
    составила бы $e^{-\lambda t}(1 + \lambda t) \approx 0.41$. Простая оценка $e^{-t/\meanlife} \approx 0.819$
    отличается от точного значения меньше чем на 1 %.
  uk: >-
    Без знеструмлення минає близько {{ reliability[0] | percent | round }} рейсів; без ремонту в морі ймовірність
    становила б $e^{-\lambda t}(1 + \lambda t) \approx 0.41$. Проста оцінка $e^{-t/\meanlife} \approx 0.819$
    відрізняється від точного значення менш ніж на 1 %.
given: {units: 2, need: 1, rate: 0.005, repair_rate: 0.04, spares: cold, at: [400]}
ask: [mean_life, reliability]
expect:
  mean_life: 2000
  reliability: [0.8254856]
