kind: measurement
title:
  en: Readings of a wear gauge
  ru: Показания измерителя износа
  uk: Покази вимірювача зносу
role: example
statement:
  en: >-
    A wear gauge was tried on a reference groove whose true depth is {{ true_value }} µm; the table gives its readings
    in micrometres. Find the absolute and relative errors. Test the readings for outliers at significance level
    {{ significance }}, and find the interval that covers their expected value at the confidence level
    {{ confidence }}.
  ru: >-
    Измеритель износа опробовали на эталонной канавке, истинная глубина которой равна {{ true_value }} мкм; его
    показания в микрометрах приведены в таблице. Найдите абсолютные и относительные погрешности. Проверьте ряд на
    промахи при уровне значимости {{ significance }} и постройте доверительный интервал для среднего при
    доверительной вероятности {{ confidence }}.
  uk: >-
    Вимірювач зносу випробували на еталонній канавці, істинна глибина якої дорівнює {{ true_value }} мкм; його
    покази в мікрометрах наведено в таблиці. Знайдіть абсолютні та відносні похибки. Перевірте ряд на промахи за
    рівня значущості {{ significance }} і побудуйте довірчий інтервал для середнього з довірчою ймовірністю {{
    confidence }}.
note:
  en: The reading with the greatest error need not be the suspect. Errors are measured from the true value, but outliers from the mean.
  ru: Под подозрение не обязательно попадает результат с наибольшей погрешностью. Погрешность отсчитывают от истинного значения, а промах ищут по отклонению от среднего.
  uk: Під підозру не обов’язково потрапляє результат із найбільшою похибкою. Похибку відлічують від істинного значення, а промах шукають за відхиленням від середнього.
given:
  values: [10, 12, 13]
  true_value: 11
ask: [errors, relative_errors, outliers, interval]
labels:
  unit: {en: µm, ru: мкм, uk: мкм}
  values: {en: reading, ru: показание, uk: показ}
  true_value: {en: true depth of the groove, ru: истинная глубина канавки, uk: істинна глибина канавки}
  interval:
    en: confidence limits of the mean reading
    ru: доверительные границы среднего показания
    uk: довірчі межі середнього показу
conclusion:
  en: >-
    {% if biased %}The interval misses the true depth, so the gauge has a systematic error.{% else %}The interval
    covers the true depth, so no systematic error is found. But with so few readings it is wide, and a bias of up to
    about {{ margin | round }} could well go unnoticed.{% endif %}
  ru: >-
    {% if biased %}Интервал не накрывает истинной глубины, значит, у прибора есть систематическая
    погрешность.{% else %}Интервал накрывает истинную глубину, поэтому систематическая погрешность не обнаружена. Но
    показаний мало, интервал широк, и смещение примерно до {{ margin | round }} вполне могло остаться
    незамеченным.{% endif %}
  uk: >-
    {% if biased %}Інтервал не накриває істинної глибини, отже, прилад має систематичну похибку.{% else %}Інтервал
    накриває істинну глибину, тому систематичної похибки не виявлено. Проте показів мало, інтервал широкий, і зміщення
    приблизно до {{ margin | round }} цілком могло залишитися непоміченим.{% endif %}
expect:
  errors: [-1, 1, 2]
  relative_errors: [9.090909, 9.090909, 18.18182]
  statistic: 1.336306
  critical: 1.412275
  outlier_count: 0
  mean: 11.66667
  sd: 1.527525
  interval: [7.872084, 15.46125]
