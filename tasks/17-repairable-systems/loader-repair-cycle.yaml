kind: markov
title:
  en: A repair that may have to be redone
  ru: Ремонт с возвратом на доработку
  uk: Ремонт із поверненням на доопрацювання
role: problem
statement:
  en: >-
    A loader fails at the rate $\lambda_{01}$ = {{ transitions[0][2] }}. A mechanic arrives at the rate $\lambda_{12}$
    = {{ transitions[1][2] }} and completes the repair at the rate $\lambda_{23}$ = {{ transitions[2][2] }}. A trial
    run follows, from which the loader returns to work at the rate $\lambda_{30}$ = {{ transitions[3][2] }} or to
    repair at the rate $\lambda_{32}$ = {{ transitions[4][2] }}. Write Kolmogorov’s equations. Find the steady-state
    probabilities and the mean time from a failure to the return to work.
  ru: >-
    Погрузчик отказывает с интенсивностью $\lambda_{01}$ = {{ transitions[0][2] }}. Механик прибывает с интенсивностью
    $\lambda_{12}$ = {{ transitions[1][2] }} и заканчивает ремонт с интенсивностью $\lambda_{23}$ =
    {{ transitions[2][2] }}. Затем следует обкатка, после которой погрузчик возвращается в работу с интенсивностью
    $\lambda_{30}$ = {{ transitions[3][2] }} или в ремонт с интенсивностью $\lambda_{32}$ = {{ transitions[4][2] }}.
    Составьте уравнения Колмогорова. Найдите стационарные вероятности состояний и среднее время от отказа до
    возвращения в работу.
  uk: >-
    Навантажувач відмовляє з інтенсивністю $\lambda_{01}$ = {{ transitions[0][2] }}. Механік прибуває з інтенсивністю
    $\lambda_{12}$ = {{ transitions[1][2] }} і закінчує ремонт з інтенсивністю $\lambda_{23}$ =
    {{ transitions[2][2] }}. Далі йде обкатка, після якої навантажувач повертається до роботи з інтенсивністю
    $\lambda_{30}$ = {{ transitions[3][2] }} або в ремонт з інтенсивністю $\lambda_{32}$ = {{ transitions[4][2] }}.
    Складіть рівняння Колмогорова. Знайдіть стаціонарні ймовірності станів і середній час від відмови до повернення до
    роботи.
labels:
  states.S0:
    en: working
    ru: работает
    uk: працює
  states.S1:
    en: waiting for the mechanic
    ru: ждёт механика
    uk: чекає на механіка
  states.S2:
    en: under repair
    ru: в ремонте
    uk: у ремонті
  states.S3:
    en: on a trial run
    ru: на обкатке
    uk: на обкатці
  mttr:
    en: mean time from a failure to the return to work
    ru: среднее время от отказа до возвращения в работу
    uk: середній час від відмови до повернення до роботи
conclusion:
  en: >-
    The loader works for {{ availability | percent | round(1) }} of the time. Each failure costs {{ mttr }} on
    average, of which the repair itself, rework included, takes {{ (steady.S2 / unavailability) | percent | round }}.
  ru: >-
    Погрузчик работает {{ availability | percent | round(1) }} времени. Каждый отказ отнимает в среднем {{ mttr }}, из
    них на сам ремонт вместе с доработками приходится {{ (steady.S2 / unavailability) | percent | round }}.
  uk: >-
    Навантажувач працює {{ availability | percent | round(1) }} часу. Кожна відмова забирає в середньому {{ mttr }}, з
    них на сам ремонт разом із доопрацюваннями припадає {{ (steady.S2 / unavailability) | percent | round }}.
given:
  transitions:
    - [S0, S1, 0.008]
    - [S1, S2, 0.25]
    - [S2, S3, 0.1]
    - [S3, S0, 0.4]
    - [S3, S2, 0.15]
  up: [S0]
ask: [steady, mttr]
expect:
  steady: {S0: 0.8605852, S1: 0.02753873, S2: 0.09466437, S3: 0.0172117}
  mttr: 20.25
vary:
  transitions[0][2]: {from: 0.004, to: 0.012, step: 0.001}
  transitions[1][2]: {from: 0.2, to: 0.5, step: 0.05}
  transitions[2][2]: {from: 0.08, to: 0.16, step: 0.02}
  transitions[3][2]: {from: 0.4, to: 0.8, step: 0.1}
  transitions[4][2]: {from: 0.05, to: 0.2, step: 0.05}
