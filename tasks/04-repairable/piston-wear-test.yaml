kind: mean-time
title:
  en: A wear test stopped early
  ru: Незавершённые испытания поршней
  uk: Незавершені випробування поршнів
role: problem
statement:
  en: >-
    A wear test of {{ items | plural("pump piston", "pump pistons") }} was stopped after {{ duration }}. The table
    shows how many reached the limit state at each operating time; the rest were still working at the end. Find a
    lower bound for the mean useful life, and then estimate the mean assuming that the life is exponentially
    distributed.
  ru: >-
    Ресурсные испытания {{ items | plural("поршня", "поршней", "поршней") }} бурового насоса прекратили через {{
    duration }}. В таблице указано, сколько поршней достигло предельного состояния при каждой наработке; остальные
    сохранили работоспособность. Оцените средний ресурс снизу, а затем найдите его в предположении, что ресурс
    распределён экспоненциально.
  uk: >-
    Ресурсні випробування {{ items | plural("поршня", "поршнів", "поршнів") }} бурового насоса припинили через {{
    duration }}. У таблиці зазначено, скільки поршнів досягло граничного стану за кожного наробітку; решта
    залишилися працездатними. Оцініть середній ресурс знизу, а потім знайдіть його, припустивши, що ресурс має
    експоненційний розподіл.
given:
  indicator: resource
  times: [50, 100, 150, 200, 250, 300, 350]
  counts: [5, 8, 11, 15, 21, 31, 9]
  items: 250
  duration: 350
ask: [mean, mean_exponential]
# The two answers differ in source, and `source` would class both alike, so the note classes them.
classes: none
note:
  en: |
    Both estimates describe durability and are

    - *single*, because each describes one property;
    - *experimental* for the lower bound, which comes straight from the test results, and *extrapolated* for the second
      estimate, which carries the failure rate beyond the end of the test;
    - *group*, because they describe a whole batch of items.
  ru: |
    Обе оценки — показатели долговечности:

    - *единичные*, так как характеризуют одно свойство;
    - оценка снизу — *экспериментальная*, так как получена прямо по результатам испытаний, а вторая —
      *экстраполированная*, так как интенсивность отказов перенесена за пределы испытаний;
    - *групповые*, так как относятся к целой партии изделий.
  uk: |
    Обидві оцінки — показники довговічності:

    - *одиничні*, бо характеризують одну властивість;
    - оцінка знизу — *експериментальна*, бо отримана безпосередньо за результатами випробувань, а друга —
      *екстрапольована*, бо інтенсивність відмов перенесено за межі випробувань;
    - *групові*, бо стосуються цілої партії виробів.
labels:
  items:
    en: number of pistons on test
    ru: число поршней на испытаниях
    uk: кількість поршнів на випробуваннях
  times:
    en: Operating time $t_i$
    ru: Наработка $t_i$
    uk: Наробіток $t_i$
  counts:
    en: Pistons worn out $n_i$
    ru: Изношено поршней $n_i$
    uk: Зношено поршнів $n_i$
conclusion:
  en: >-
    These pistons will last at least {{ mean }} on average. The second estimate is probably too high: pistons wear,
    so their hazard rate is not constant but rises with time.
  ru: >-
    Средний ресурс этих поршней не меньше {{ mean }}. Вторая оценка, скорее всего, завышена: поршни изнашиваются, и
    интенсивность их отказов не постоянна, а растёт.
  uk: >-
    Середній ресурс цих поршнів не менший за {{ mean }}. Друга оцінка, найімовірніше, завищена: поршні зношуються, тож
    інтенсивність їхніх відмов не стала, а зростає.
expect:
  mean: 303.6
  mean_exponential: 759
vary: auto
