kind: markov
title:
  en: A mill after a vibration alarm
  ru: Мельница после сигнала о вибрации
  uk: Млин після сигналу про вібрацію
role: problem
statement:
  en: >-
    A mill starts to vibrate at the rate $\lambda_{01}$ = {{ transitions[0][2] }}, but goes on working. The fault is
    then either corrected on the run, at the rate $\lambda_{10}$ = {{ transitions[1][2] }}, or wrecks a bearing, at
    the rate $\lambda_{12}$ = {{ transitions[2][2] }}. Repair, at the rate $\lambda_{20}$ = {{ transitions[3][2] }},
    leaves the mill as good as new. Find its availability, failure intensity and MTBF. The vibration alarm has just
    sounded: what is the mean time to failure from now?
  ru: >-
    У мельницы с интенсивностью $\lambda_{01}$ = {{ transitions[0][2] }} возникает вибрация, но работа продолжается.
    Затем дефект либо устраняют на ходу, с интенсивностью $\lambda_{10}$ = {{ transitions[1][2] }}, либо он разрушает
    подшипник, с интенсивностью $\lambda_{12}$ = {{ transitions[2][2] }}. Ремонт, интенсивность которого
    $\lambda_{20}$ = {{ transitions[3][2] }}, полностью восстанавливает мельницу. Найдите её коэффициент готовности,
    параметр потока отказов и среднюю наработку на отказ. Только что поступил сигнал о вибрации: какова средняя
    наработка до отказа с этого момента?
  uk: >-
    У млина з інтенсивністю $\lambda_{01}$ = {{ transitions[0][2] }} виникає вібрація, але робота триває. Далі дефект
    або усувають на ходу, з інтенсивністю $\lambda_{10}$ = {{ transitions[1][2] }}, або він руйнує підшипник, з
    інтенсивністю $\lambda_{12}$ = {{ transitions[2][2] }}. Ремонт, інтенсивність якого $\lambda_{20}$ =
    {{ transitions[3][2] }}, повністю відновлює млин. Знайдіть його коефіцієнт готовності, параметр потоку відмов і
    середній наробіток між відмовами. Щойно надійшов сигнал про вібрацію: який середній наробіток до відмови від цієї
    миті?
labels:
  states.S0:
    en: running smoothly
    ru: работает нормально
    uk: працює нормально
  states.S1:
    en: running with vibration
    ru: работает с вибрацией
    uk: працює з вібрацією
  states.S2:
    en: under repair
    ru: в ремонте
    uk: у ремонті
  availability:
    en: availability of the mill
    ru: коэффициент готовности мельницы
    uk: коефіцієнт готовності млина
  frequency:
    en: failure intensity of the mill
    ru: параметр потока отказов мельницы
    uk: параметр потоку відмов млина
  mtbf:
    en: MTBF of the mill
    ru: средняя наработка мельницы на отказ
    uk: середній наробіток млина між відмовами
  mean_life:
    en: mean time from the alarm to failure
    ru: средняя наработка от сигнала до отказа
    uk: середній наробіток від сигналу до відмови
conclusion:
  en: >-
    After the alarm, failure is {{ mean_life }} away on average: less than the MTBF, which here counts from $S_0$. The
    mean is still long because most faults are corrected in time, but {{ (transitions[2][2] / (transitions[1][2] +
    transitions[2][2])) | percent | round }} of alarms end in a wrecked bearing.
  ru: >-
    После сигнала до отказа остаётся в среднем {{ mean_life }} — меньше наработки на отказ, которая здесь
    отсчитывается от $S_0$. Среднее всё же велико, потому что дефект обычно успевают устранить, но в
    {{ (transitions[2][2] / (transitions[1][2] + transitions[2][2])) | percent | round }} случаев сигнал кончается
    разрушением подшипника.
  uk: >-
    Після сигналу до відмови залишається в середньому {{ mean_life }} — менше за наробіток між відмовами, який тут
    відлічують від $S_0$. Середнє все ж велике, бо дефект зазвичай устигають усунути, але у {{ (transitions[2][2] /
    (transitions[1][2] + transitions[2][2])) | percent | round }} випадків сигнал закінчується руйнуванням підшипника.
given:
  transitions:
    - [S0, S1, 0.002]
    - [S1, S0, 0.03]
    - [S1, S2, 0.01]
    - [S2, S0, 0.02]
  up: [S0, S1]
  start: S1
ask: [availability, frequency, mtbf, mean_life]
expect:
  availability: 0.9767442
  frequency: 0.0004651163
  mtbf: 2100
  mean_life: 1600
vary:
  transitions[0][2]: {from: 0.001, to: 0.004, step: 0.0005}
  transitions[1][2]: {from: 0.03, to: 0.06, step: 0.005}
  transitions[2][2]: {from: 0.006, to: 0.016, step: 0.002}
  transitions[3][2]: {from: 0.015, to: 0.03, step: 0.005}
