kind: fit
role: problem
title:
  en: Kolmogorov’s test of a small sample
  ru: Критерий Колмогорова для малой выборки
  uk: Критерій Колмогорова для малої вибірки
statement:
  en: >-
    The times to failure of {{ times | length | plural("pressure sensor", "pressure sensors") }} are too few for the
    chi-square test. Fit the exponential distribution by the mean of the times, and apply Kolmogorov’s test at the
    significance level {{ significance }}.
  ru: >-
    Наработок до отказа {{ times | length | plural("датчика", "датчиков", "датчиков") }} давления слишком мало для
    критерия Пирсона. Подберите экспоненциальный закон по среднему этих наработок и проверьте его по критерию
    Колмогорова при уровне значимости {{ significance }}.
  uk: >-
    Наробітків до відмови {{ times | length | plural("датчика", "датчиків", "датчиків") }} тиску замало для критерію
    Пірсона. Доберіть експоненційний закон за середнім цих наробітків і перевірте його за критерієм Колмогорова, узявши
    рівень значущості {{ significance }}.
given:
  times: [2850, 320, 4100, 640, 2600, 150, 470, 5900, 710, 3150, 2620, 530]
  law: exponential
  method: moments
  significance: 0.1
ask: [parameters, kolmogorov, kolmogorov_critical, kolmogorov_accepted]
plots: no
labels:
  times: {en: lives of the sensors, ru: наработки датчиков до отказа, uk: наробітки датчиків до відмови}
  parameters: {en: failure rate of a sensor, ru: интенсивность отказов датчика, uk: інтенсивність відмов датчика}
conclusion:
  en: >-
    {% if kolmogorov_accepted %}The data do not contradict a constant failure rate, though so small a sample would
    agree with other distributions too.{% else %}The failure rate of the sensors cannot be taken as constant.{% endif %}
  ru: >-
    {% if kolmogorov_accepted %}Данные не противоречат постоянной интенсивности отказов, хотя столь малая выборка
    согласовалась бы и с другими законами.{% else %}Интенсивность отказов датчиков нельзя считать постоянной.{% endif %}
  uk: >-
    {% if kolmogorov_accepted %}Дані не суперечать сталій інтенсивності відмов, хоча така мала вибірка узгоджувалася б і
    з іншими законами.{% else %}Інтенсивність відмов датчиків не можна вважати сталою.{% endif %}
expect: {parameters: {rate: 0.0004992}, kolmogorov_critical: 0.3533, kolmogorov_accepted: true}
vary: auto
