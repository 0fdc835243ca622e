kind: events
title:
  en: Gas detectors in a boiler house
  ru: Газосигнализаторы в котельной
  uk: Газосигналізатори в котельні
role: problem
statement:
  en: >-
    Three gas detectors in a boiler house respond to a leak independently (events $A_1$, $A_2$, $A_3$), with
    probabilities {{ probabilities[0] }}, {{ probabilities[1] }} and {{ probabilities[2] }}. Any one of them sounds
    the alarm, but the gas is shut off only if all respond. Find the probability that a leak sounds the alarm, and
    the probability that the gas is shut off.
  ru: >-
    Три газосигнализатора в котельной срабатывают при утечке независимо друг от друга (события $A_1$, $A_2$, $A_3$)
    с вероятностями {{ probabilities[0] }}; {{ probabilities[1] }} и {{ probabilities[2] }}. Тревогу включает любой
    из них, а подача газа отсекается, только если сработали все. Найдите вероятность включения тревоги и вероятность
    отсечки газа при утечке.
  uk: >-
    Три газосигналізатори в котельні спрацьовують у разі витоку незалежно один від одного (події $A_1$, $A_2$,
    $A_3$) з імовірностями {{ probabilities[0] }}; {{ probabilities[1] }} і {{ probabilities[2] }}. Тривогу вмикає
    будь-який із них, а подача газу припиняється, лише якщо спрацювали всі. Знайдіть імовірність увімкнення тривоги
    та ймовірність припинення подачі газу в разі витоку.
labels:
  events[0]: {en: detector 1 responds, ru: сработал первый прибор, uk: спрацював перший прилад}
  events[1]: {en: detector 2 responds, ru: сработал второй прибор, uk: спрацював другий прилад}
  events[2]: {en: detector 3 responds, ru: сработал третий прибор, uk: спрацював третій прилад}
  any: {en: probability that the alarm sounds, ru: вероятность включения тревоги, uk: імовірність увімкнення тривоги}
  all: {en: probability that the gas is shut off, ru: вероятность отсечки газа, uk: імовірність припинення подачі газу}
conclusion:
  en: >-
    The alarm is more reliable than the best of the detectors, but the shut-off is less reliable than the worst: the
    gas stays on in about {{ not_all | percent | round }} of leaks.
  ru: >-
    Сигнализация надёжнее лучшего из приборов, а отсечка менее надёжна, чем худший из них: примерно в
    {{ not_all | percent | round }} случаев утечки газ продолжит поступать.
  uk: >-
    Сигналізація надійніша за найкращий із приладів, а відсікання газу менш надійне, ніж найгірший із них: приблизно
    в {{ not_all | percent | round }} випадків витоку газ надходитиме й далі.
given:
  probabilities: [0.85, 0.8, 0.7]
  relation: independent
ask: [any, all]
expect:
  any: 0.9910
  all: 0.4760
vary: auto
