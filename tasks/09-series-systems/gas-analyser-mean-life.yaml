kind: system
title:
  en: A gas analyser
  ru: Газоанализатор
  uk: Газоаналізатор
statement:
  en: >-
    A gas analyser needs all of its modules. The table gives their reliabilities over {{ at }}, and their lives are
    exponentially distributed. Find the analyser’s failure rate and its MTTF.
  ru: >-
    Газоанализатор работает, только пока работоспособны все его блоки. В таблице даны вероятности их безотказной
    работы за {{ at }}; наработки распределены экспоненциально. Найдите интенсивность отказов газоанализатора и его
    среднюю наработку до отказа.
  uk: >-
    Газоаналізатор працює, лише поки працездатні всі його блоки. У таблиці наведено ймовірності їхньої безвідмовної
    роботи за {{ at }}; наробітки мають експоненційний розподіл. Знайдіть інтенсивність відмов газоаналізатора та його
    середній наробіток до відмови.
labels:
  elements.1: {en: sampler, ru: пробоотборник, uk: пробовідбірник}
  elements.2: {en: sensor, ru: датчик, uk: датчик}
  elements.3: {en: amplifier, ru: усилитель, uk: підсилювач}
  elements.4: {en: pump, ru: насос, uk: насос}
  elements.5: {en: display, ru: индикатор, uk: індикатор}
  failure_rate:
    en: failure rate of the analyser
    ru: интенсивность отказов газоанализатора
    uk: інтенсивність відмов газоаналізатора
  mean_life:
    en: MTTF of the analyser
    ru: средняя наработка газоанализатора до отказа
    uk: середній наробіток газоаналізатора до відмови
given:
  structure:
    series: [0.98, 0.99, 0.998, 0.975, 0.985]
  at: 50
ask: [failure_rate, mean_life]
expect: {failure_rate: 0.00145373, mean_life: 687.8857}
vary: auto
