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
    Find the mean and the half-width of its interval at the confidence level {{ confidence }}. Do the readings show a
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
labels:
  unit: {en: MPa, ru: МПа, uk: МПа}
  values: {en: reading, ru: показание, uk: показ}
  true_value: {en: reference pressure, ru: эталонное давление, uk: еталонний тиск}
  mean: {en: mean reading, ru: среднее показание, uk: середній показ}
  biased: {en: systematic error found, ru: систематическая погрешность обнаружена, uk: систематичну похибку виявлено}
conclusion:
  en: >-
    {% if biased %}The gauge reads about {{ (mean - true_value) | abs | round(2) | number }} MPa too
    {% if mean > true_value %}high{% else %}low{% endif %}. It should be adjusted, or its readings corrected by that
    amount.{% else %}Random scatter can explain the gap between the mean reading and the reference pressure, so there
    are no grounds for adjusting the gauge.{% endif %}
  ru: >-
    {% if biased %}Манометр {% if mean > true_value %}завышает{% else %}занижает{% endif %} давление примерно на
    {{ (mean - true_value) | abs | round(2) | number }} МПа. Его нужно отрегулировать или вводить в показания
    поправку.{% else %}Отличие среднего показания от эталонного давления можно объяснить случайным рассеянием, поэтому
    оснований регулировать манометр нет.{% endif %}
  uk: >-
    {% if biased %}Манометр {% if mean > true_value %}завищує{% else %}занижує{% endif %} тиск приблизно на
    {{ (mean - true_value) | abs | round(2) | number }} МПа. Його треба відрегулювати або вносити в покази
    поправку.{% else %}Відмінність середнього показу від еталонного тиску можна пояснити випадковим розсіюванням, тому
    підстав регулювати манометр немає.{% endif %}
expect: {outlier_count: 0, mean: 20.71429, margin: 0.4637422, biased: true}
vary: auto
