kind: survival
title:
  en: When the median is out of reach
  ru: Когда медиану найти нельзя
  uk: Коли медіану знайти не можна
role: example
statement:
  en: >-
    In a life test of inverter fans, failures occurred at {{ times }}. The other fans were taken off test, still
    working, at {{ suspensions }}. Estimate the cumulative hazard and the reliability at each time of failure. What
    can be said of the median and the mean life?
  ru: >-
    При испытаниях вентиляторов для преобразователей частоты отказы наступили при наработках {{ times }}. Остальные
    вентиляторы сняли работоспособными при наработках {{ suspensions }}. Оцените накопленную интенсивность отказов и
    вероятность безотказной работы в моменты отказов. Что можно сказать о медиане и о средней наработке?
  uk: >-
    Під час випробувань вентиляторів для перетворювачів частоти відмови сталися за наробітків {{ times }}. Решту
    вентиляторів зняли працездатними за наробітків {{ suspensions }}. Оцініть накопичену інтенсивність відмов та
    ймовірність безвідмовної роботи в моменти відмов. Що можна сказати про медіану й про середній наробіток?
labels:
  given.times:
    en: times to failure of the fans
    ru: наработки отказавших вентиляторов
    uk: наробітки вентиляторів, що відмовили
  reliability:
    en: reliability of a fan
    ru: вероятность безотказной работы вентилятора
    uk: імовірність безвідмовної роботи вентилятора
conclusion:
  en: >-
    More than half of the fans outlast the test, so the median is known only to exceed {{ suspensions | max }}, and
    the mean life to exceed {{ restricted_mean }}. The two methods agree: at the last failure $e^{-H^*}$ is
    {{ (2.718281828 ** (0 - cumulative_hazard[2])) | round(2) }}, and the Kaplan–Meier estimate is
    {{ reliability[2] | round(2) }}.
  ru: >-
    Больше половины вентиляторов переживает испытания, поэтому о медиане известно лишь, что она больше
    {{ suspensions | max }}, а о средней наработке — что она больше {{ restricted_mean }}. Оба метода согласуются: в
    момент последнего отказа величина $e^{-H^*}$ равна {{ (2.718281828 ** (0 - cumulative_hazard[2])) | round(2) }}, а
    оценка Каплана — Мейера равна {{ reliability[2] | round(2) }}.
  uk: >-
    Понад половина вентиляторів переживає випробування, тому про медіану відомо лише, що вона більша за
    {{ suspensions | max }}, а про середній наробіток — що він більший за {{ restricted_mean }}. Обидва методи
    узгоджуються: у момент останньої відмови величина $e^{-H^*}$ дорівнює
    {{ (2.718281828 ** (0 - cumulative_hazard[2])) | round(2) }}, а оцінка Каплана — Меєра становить
    {{ reliability[2] | round(2) }}.
given:
  times: [1800, 3100, 4400]
  suspensions: [900, 2500, 3600, 5000, 5000, 5000, 5000, 5000]
plots: no
ask: [reliability, cumulative_hazard, median, restricted_mean]
expect:
  at_risk: [10, 8, 6]
  reliability: [0.9, 0.7875, 0.65625]
  cumulative_hazard: [0.1, 0.225, 0.391667]
  median: null
  restricted_mean: 4387.5
