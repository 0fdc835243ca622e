kind: system
title:
  en: A gas analyser
  ru: Газоанализатор
  uk: Газоаналізатор
statement:
  en: >-
    A gas analyser needs all of its modules. The table gives their reliabilities over {{ at }}, and their lives are
    exponential. Find the analyser’s failure rate and its mean time to failure.
  ru: >-
    Газоанализатор работает, только пока исправны все его блоки. В таблице даны вероятности их безотказной работы за
    {{ at }}; наработки распределены экспоненциально. Найдите интенсивность отказов газоанализатора и его среднюю
    наработку до отказа.
  uk: >-
    Газоаналізатор працює, лише поки справні всі його блоки. У таблиці наведено ймовірності їхньої безвідмовної
    роботи за {{ at }}; наробітки розподілені експоненційно. Знайдіть інтенсивність відмов газоаналізатора та його
    середній наробіток до відмови.
given:
  structure:
    series: [0.98, 0.99, 0.998, 0.975, 0.985]
  at: 50
ask: [failure_rate, mean_life]
expect: {failure_rate: 0.00145373, mean_life: 687.8857}
vary: auto
