kind: fit
title:
  en: 'Packing machines: maximum likelihood'
  ru: 'Фасовочные автоматы: максимальное правдоподобие'
  uk: 'Фасувальні автомати: максимальна правдоподібність'
role: problem
statement:
  en: >-
    The table gives the operating time at each failure of
    {{ moments | length | plural("packing machine", "packing machines") }}, counted from the start of service. Each
    repair left the machine as good as new. Fit a Weibull distribution to the $N$ times between failures by maximum
    likelihood, using a computer. Apply the chi-square test at the significance level {{ significance }}; for the
    number of equal intervals take the whole number nearest to $\sqrt{N}$.
  ru: >-
    В таблице приведены моменты отказов
    {{ moments | length | plural("фасовочного автомата", "фасовочных автоматов", "фасовочных автоматов") }},
    отсчитанные от начала эксплуатации. Ремонт полностью восстанавливал автомат. По наработкам между отказами оцените
    на компьютере параметры закона Вейбулла методом максимального правдоподобия. Проверьте согласие по критерию
    Пирсона при уровне значимости {{ significance }}; за число равных интервалов примите целое, ближайшее к $\sqrt{N}$,
    где $N$ — число отказов.
  uk: >-
    У таблиці наведено моменти відмов
    {{ moments | length | plural("фасувального автомата", "фасувальних автоматів", "фасувальних автоматів") }},
    відлічені від початку експлуатації. Ремонт повністю відновлював автомат. За наробітками між відмовами оцініть на
    комп’ютері параметри закону Вейбулла методом максимальної правдоподібності. Перевірте узгодженість за критерієм
    Пірсона, узявши рівень значущості {{ significance }}; кількість рівних інтервалів — найближче до $\sqrt{N}$ ціле
    число, де $N$ — кількість відмов.
given:
  moments:
    - [155, 291, 340, 396, 900, 1145]
    - [90, 180, 460, 853, 1761, 1987]
    - [420, 930, 1213, 1916, 2005, 2774, 3015]
    - [300, 830, 1430, 1933, 2247, 2968, 3220, 3561]
    - [301, 610, 1700, 1900, 2100, 2250]
    - [68, 415, 888, 1231, 1717, 1917, 2090, 2967]
    - [87, 211, 715, 1600, 1903, 2115, 2344, 2898]
    - [60, 280, 395, 470, 850, 1050, 2000]
    - [50, 158, 484, 945, 1120, 1300]
    - [81, 240, 793, 1145, 1781, 1973, 2005, 2500]
  law: weibull
  method: mle
ask: [parameters, chi_square, critical, accepted]
labels:
  parameters.shape: {en: shape parameter, ru: параметр формы, uk: параметр форми}
  parameters.scale: {en: scale parameter, ru: параметр масштаба, uk: параметр масштабу}
conclusion:
  en: >-
    {% if not accepted %}Even the most likely Weibull distribution fails the test, so another family should be
    tried.{% elif parameters.shape > 1 %}The estimated shape is above 1, so the hazard rate appears to grow with the
    time since the last repair.{% else %}The estimated shape is not above 1, so the records show no wear-out between
    repairs.{% endif %}
  ru: >-
    {% if not accepted %}Даже наиболее правдоподобный закон Вейбулла не выдерживает проверки, поэтому нужен закон
    другого вида.{% elif parameters.shape > 1 %}Оценка параметра формы больше единицы: судя по ней, интенсивность
    отказов растёт с наработкой после ремонта.{% else %}Оценка параметра формы не больше единицы: износа между
    ремонтами данные не показывают.{% endif %}
  uk: >-
    {% if not accepted %}Навіть найправдоподібніший закон Вейбулла не витримує перевірки, тому потрібен закон іншого
    виду.{% elif parameters.shape > 1 %}Оцінка параметра форми більша за одиницю: судячи з неї, інтенсивність відмов
    зростає з наробітком після ремонту.{% else %}Оцінка параметра форми не більша за одиницю: зношування між ремонтами
    дані не показують.{% endif %}
note:
  en: >-
    As printed in the book, this problem has the same figures as the example of the dosing pumps, so that the two
    methods can be compared. Their estimates are close, but not equal.
  ru: >-
    В пособии эта задача намеренно дана с теми же числами, что и пример с насосами-дозаторами, чтобы можно было
    сравнить два метода. Их оценки близки, но не совпадают.
  uk: >-
    У посібнику цю задачу навмисно подано з тими самими числами, що й приклад із насосами-дозаторами, щоб можна було
    порівняти два методи. Їхні оцінки близькі, але не збігаються.
expect:
  count: 70
  frequencies: [19, 17, 13, 11, 2, 3, 4, 1]
  empirical_reliability: [0.8642857, 0.6071429, 0.3928571, 0.2214286, 0.1285714, 0.09285714, 0.04285714, 0.007142857]
  mean: 337.4714
  sd: 247.955
  cv: 0.7347436
  law: weibull
  parameters: {shape: 1.4241, scale: 372.6518}
  chi_square: 3.180056
  degrees: 3
  critical: 7.814728
  p_value: 0.3646885
  accepted: true
vary: auto
