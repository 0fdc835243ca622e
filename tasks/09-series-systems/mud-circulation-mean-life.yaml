kind: system
title:
  en: A mud circulation line
  ru: Линия циркуляции бурового раствора
  uk: Лінія циркуляції бурового розчину
role: example
statement:
  en: >-
    Drilling mud passes through a pump, a swivel and a shale shaker, and all must work. Their lives are exponentially
    distributed, with the MTTFs shown in the table. Find the MTTF of the line.
  ru: >-
    Буровой раствор проходит через насос, вертлюг и вибросито, и работать должны все агрегаты. Их наработки до отказа
    распределены экспоненциально; средние значения даны в таблице. Найдите среднюю наработку линии до отказа.
  uk: >-
    Буровий розчин проходить крізь насос, вертлюг і вібросито, і працювати мають усі агрегати. Їхні наробітки до
    відмови мають експоненційний розподіл; середні значення наведено в таблиці. Знайдіть середній наробіток лінії до
    відмови.
labels:
  elements.1: {en: pump, ru: насос, uk: насос}
  elements.2: {en: swivel, ru: вертлюг, uk: вертлюг}
  elements.3: {en: shale shaker, ru: вибросито, uk: вібросито}
  mean_life: {en: MTTF of the line, ru: средняя наработка линии до отказа, uk: середній наробіток лінії до відмови}
conclusion:
  en: >-
    On average the line fails sooner than any of its units would alone. It is the failure rates that add up, so the
    MTTFs must not be averaged.
  ru: >-
    В среднем линия отказывает раньше, чем любой из её агрегатов в отдельности. Складываются интенсивности отказов,
    поэтому усреднять средние наработки нельзя.
  uk: >-
    У середньому лінія відмовляє раніше, ніж будь-який з її агрегатів окремо. Додаються інтенсивності відмов, тому
    усереднювати середні наробітки не можна.
given:
  structure:
    series:
    - {mean: 400}
    - {mean: 200}
    - {mean: 500}
ask: [mean_life]
expect: {mean_life: 105.2632}
