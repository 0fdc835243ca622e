kind: markov
title:
  en: Two blowers and one crew
  ru: Две воздуходувки и одна бригада
  uk: Дві повітродувки й одна бригада
role: example
statement:
  en: >-
    Two blowers aerate a tank. Both run, but one is enough. Each has a failure rate of {{ rate }}. A single crew
    repairs them one at a time, at a rate of {{ repair_rate }}. Draw the state diagram, and find the steady-state
    probabilities and the plant’s availability, MTBF, MTTR and mean time to first failure.
  ru: >-
    Воздух в аэротенк подают две воздуходувки. Работают обе, но достаточно одной. Интенсивность отказов каждой равна
    {{ rate }}. Единственная бригада ремонтирует их по очереди с интенсивностью {{ repair_rate }}. Постройте граф
    состояний и найдите стационарные вероятности, коэффициент готовности установки, её среднюю наработку на отказ,
    среднее время восстановления и среднюю наработку до первого отказа.
  uk: >-
    Повітря в аеротенк подають дві повітродувки. Працюють обидві, але досить однієї. Інтенсивність відмов кожної
    дорівнює {{ rate }}. Єдина бригада ремонтує їх по черзі з інтенсивністю {{ repair_rate }}. Побудуйте граф станів і
    знайдіть стаціонарні ймовірності, коефіцієнт готовності установки, її середній наробіток між відмовами, середній
    час відновлення та середній наробіток до першої відмови.
labels:
  units:
    en: number of blowers
    ru: число воздуходувок
    uk: кількість повітродувок
  rate:
    en: failure rate of a blower
    ru: интенсивность отказов воздуходувки
    uk: інтенсивність відмов повітродувки
  repair_rate:
    en: repair rate of a blower
    ru: интенсивность восстановления воздуходувки
    uk: інтенсивність відновлення повітродувки
  availability:
    en: availability of the plant
    ru: коэффициент готовности установки
    uk: коефіцієнт готовності установки
  mtbf:
    en: MTBF of the plant
    ru: средняя наработка установки на отказ
    uk: середній наробіток установки між відмовами
  mttr:
    en: MTTR of the plant
    ru: среднее время восстановления установки
    uk: середній час відновлення установки
  mean_life:
    en: MTTF of the plant
    ru: средняя наработка установки до отказа
    uk: середній наробіток установки до відмови
conclusion:
  en: >-
    The tank is without air for {{ unavailability | percent | round(1) }} of the time. Repair raises the mean time to
    first failure from $1.5/\lambda$ = 375 h to {{ mean_life }}. The MTBF is a little shorter, because after an outage
    the plant restarts in $S_1$, with one blower.
  ru: >-
    Аэротенк остаётся без воздуха {{ unavailability | percent | round(1) }} времени. Восстановление увеличивает
    среднюю наработку до отказа с $1.5/\lambda$ = 375 ч до {{ mean_life }}. Наработка на отказ немного меньше: после
    простоя установка начинает работу в состоянии $S_1$, с одной воздуходувкой.
  uk: >-
    Аеротенк залишається без повітря {{ unavailability | percent | round(1) }} часу. Відновлення збільшує середній
    наробіток до відмови з $1.5/\lambda$ = 375 год до {{ mean_life }}. Наробіток між відмовами трохи менший: після
    простою установка починає роботу в стані $S_1$, з однією повітродувкою.
given: {units: 2, need: 1, rate: 0.004, repair_rate: 0.05, crews: 1, spares: hot}
ask: [steady, availability, mtbf, mttr, mean_life]
expect:
  steady: {S0: 0.8526603, S1: 0.1364256, S2: 0.01091405}
  availability: 0.9890859
  mtbf: 1812.5
  mttr: 20
  mean_life: 1937.5
