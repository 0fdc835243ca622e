kind: observation-plan
title:
  en: How long to observe compressors
  ru: Продолжительность наблюдений за компрессорами
  uk: Тривалість спостережень за компресорами
role: problem
statement:
  en: >-
    A plant has {{ items | plural("compressor", "compressors") }}, each repaired after a failure and observed for the
    same operating time (plan [NMT]). The time between failures is exponentially distributed, and its mean is to be
    estimated with a relative error of at most {{ error }} at a one-sided confidence level of {{ confidence }}. Find
    the number of failures needed, and the ratio of each compressor’s operating time to the MTBF.
  ru: >-
    На заводе {{ items | plural("компрессор", "компрессора", "компрессоров") }}; каждый после отказа восстанавливают и
    наблюдают до одной и той же наработки (план [NMT]). Наработка распределена экспоненциально. Среднюю наработку на
    отказ нужно оценить с относительной погрешностью не более {{ error }} при односторонней доверительной вероятности
    {{ confidence }}. Найдите необходимое число отказов и отношение наработки каждого компрессора к средней наработке
    на отказ.
  uk: >-
    На заводі є {{ items | plural("компресор", "компресори", "компресорів") }}; кожен після відмови відновлюють, а
    спостереження ведуть до однакового наробітку (план [NMT]). Наробіток має експоненційний розподіл. Середній
    наробіток між відмовами треба оцінити з відносною похибкою не більш ніж {{ error }} за однобічної довірчої
    ймовірності {{ confidence }}. Знайдіть потрібну кількість відмов і відношення наробітку кожного компресора до
    середнього наробітку між відмовами.
given: {plan: NMT, confidence: 0.9, error: 0.2, items: 10}
ask: [failures, time_ratio]
expect: {failures: 57, time_ratio: 6.686429}
vary: auto
require: [time_ratio <= 25]
labels:
  items:
    en: number of compressors
    ru: число компрессоров
    uk: кількість компресорів
  time_ratio:
    en: ratio of each compressor’s operating time to the MTBF
    ru: отношение наработки каждого компрессора к средней наработке на отказ
    uk: відношення наробітку кожного компресора до середнього наробітку між відмовами
