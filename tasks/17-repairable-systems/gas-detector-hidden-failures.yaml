kind: markov
title:
  en: A gas detector with hidden failures
  ru: Газоанализатор со скрытыми отказами
  uk: Газоаналізатор із прихованими відмовами
role: example
statement:
  en: >-
    A gas detector has hidden failures, at the rate $\lambda_{01}$ = {{ transitions[0][2] }}, and failures that its
    self-test reports at once, at the rate $\lambda_{02}$ = {{ transitions[1][2] }}. Random checks find a hidden
    failure at the rate $\lambda_{12}$ = {{ transitions[2][2] }}. The repair rate is $\lambda_{20}$ =
    {{ transitions[3][2] }}. Find the steady-state probabilities, and the detector’s availability, MTBF and MTTR.
    Which state causes most of the downtime?
  ru: >-
    У газоанализатора бывают скрытые отказы, с интенсивностью $\lambda_{01}$ = {{ transitions[0][2] }}, и явные, о
    которых сразу сообщает самоконтроль, с интенсивностью $\lambda_{02}$ = {{ transitions[1][2] }}. Проверки в
    случайные моменты выявляют скрытый отказ с интенсивностью $\lambda_{12}$ = {{ transitions[2][2] }}. Интенсивность
    восстановления $\lambda_{20}$ = {{ transitions[3][2] }}. Найдите стационарные вероятности состояний, коэффициент
    готовности, среднюю наработку на отказ и среднее время восстановления. На какое состояние приходится большая часть
    простоя?
  uk: >-
    У газоаналізатора трапляються приховані відмови, з інтенсивністю $\lambda_{01}$ = {{ transitions[0][2] }}, і явні,
    про які одразу повідомляє самоконтроль, з інтенсивністю $\lambda_{02}$ = {{ transitions[1][2] }}. Перевірки у
    випадкові моменти виявляють приховану відмову з інтенсивністю $\lambda_{12}$ = {{ transitions[2][2] }}.
    Інтенсивність відновлення $\lambda_{20}$ = {{ transitions[3][2] }}. Знайдіть стаціонарні ймовірності станів,
    коефіцієнт готовності, середній наробіток між відмовами й середній час відновлення. На який стан припадає більша
    частина простою?
labels:
  states.S0:
    en: working
    ru: работает
    uk: працює
  states.S1:
    en: failed, but nobody knows yet
    ru: отказал, но отказ не обнаружен
    uk: відмовив, але відмову не виявлено
  states.S2:
    en: under repair
    ru: в ремонте
    uk: у ремонті
  availability:
    en: availability of the detector
    ru: коэффициент готовности прибора
    uk: коефіцієнт готовності приладу
  mtbf:
    en: MTBF of the detector
    ru: средняя наработка прибора на отказ
    uk: середній наробіток приладу між відмовами
  mttr:
    en: MTTR, including the time to find the failure
    ru: среднее время восстановления с учётом выявления отказа
    uk: середній час відновлення з урахуванням виявлення відмови
conclusion:
  en: >-
    Only one failure in five is hidden, yet waiting in $S_1$ makes up {{ (steady.S1 / unavailability) | percent |
    round }} of the downtime. More frequent checks would help more than faster repairs.
  ru: >-
    Скрытым оказывается лишь каждый пятый отказ, но ожидание в состоянии $S_1$ занимает {{ (steady.S1 /
    unavailability) | percent | round }} простоя. Участить проверки полезнее, чем ускорить ремонт.
  uk: >-
    Прихованою є лише кожна п’ята відмова, але очікування в стані $S_1$ забирає {{ (steady.S1 / unavailability) |
    percent | round }} простою. Частіші перевірки дадуть більше, ніж швидший ремонт.
given:
  transitions:
    - [S0, S1, 0.0004]
    - [S0, S2, 0.0016]
    - [S1, S2, 0.01]
    - [S2, S0, 0.125]
  up: [S0]
ask: [steady, availability, mtbf, mttr]
expect:
  steady: {S0: 0.9469697, S1: 0.03787879, S2: 0.01515152}
  availability: 0.9469697
  mtbf: 500
  mttr: 28
