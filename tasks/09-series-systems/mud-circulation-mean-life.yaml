kind: system
title:
  en: A mud circulation line
  ru: Линия циркуляции бурового раствора
  uk: Лінія циркуляції бурового розчину
role: example
statement:
  en: >-
    Drilling mud passes through a pump, a swivel and a shale shaker, and all must work. Their lives are exponential,
    with the means shown in the table. Find the mean time to failure of the line.
  ru: >-
    Буровой раствор проходит через насос, вертлюг и вибросито, и работать должны все агрегаты. Их наработки до
    отказа распределены экспоненциально; средние значения даны в таблице. Найдите среднюю наработку линии до отказа.
  uk: >-
    Буровий розчин проходить крізь насос, вертлюг і вібросито, і працювати мають усі агрегати. Їхні наробітки до
    відмови розподілені експоненційно; середні значення наведено в таблиці. Знайдіть середній наробіток лінії до
    відмови.
given:
  structure:
    series:
    - {mean: 400}
    - {mean: 200}
    - {mean: 500}
ask: [mean_life]
expect: {mean_life: 105.2632}
