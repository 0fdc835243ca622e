kind: measurement
title:
  en: Checking a pressure gauge
  ru: Проверка манометра
  uk: Перевірка манометра
role: problem
statement:
  en: >-
    The pressure gauge of a test rig was connected several times to a reference pressure of {{ true_value }} MPa;
    the table gives its readings in megapascals. Test them for outliers at significance level {{ significance }}.
    Find the mean and the half-width of its interval at confidence {{ confidence }}. Do the readings show a
    systematic error?
  ru: >-
    На манометр испытательного стенда несколько раз подали эталонное давление {{ true_value }} МПа; его показания в
    мегапаскалях приведены в таблице. Проверьте их на промахи при уровне значимости {{ significance }}. Найдите
    среднее и полуширину его доверительного интервала при доверительной вероятности {{ confidence }}. Обнаруживается
    ли систематическая погрешность?
  uk: >-
    На манометр випробувального стенда кілька разів подали еталонний тиск {{ true_value }} МПа; його покази в
    мегапаскалях наведено в таблиці. Перевірте їх на промахи за рівня значущості {{ significance }}. Знайдіть
    середнє та півширину його довірчого інтервалу з довірчою ймовірністю {{ confidence }}. Чи свідчать покази про
    систематичну похибку?
given:
  values: [20.6, 21.1, 19.9, 20.8, 21.4, 20.3, 20.9]
  true_value: 20
ask: [outlier_count, mean, margin, biased]
expect: {outlier_count: 0, mean: 20.71429, margin: 0.4637422, biased: true}
vary: auto
