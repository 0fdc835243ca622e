kind: markov
title:
  en: Two chillers out of three
  ru: Две холодильные машины из трёх
  uk: Дві холодильні машини з трьох
role: problem
statement:
  en: >-
    A cold store has three running chillers and needs any two. Each fails at a rate of {{ rate }}. One crew repairs
    them, one at a time, at a rate of {{ repair_rate }}. While two are out, the third is stopped and cannot fail. Draw
    the state diagram. Find the plant’s unavailability, its MTBF, and its mean time to first failure if all three work
    at the start.
  ru: >-
    На складе работают три холодильные машины, а достаточно любых двух. Интенсивность отказов каждой равна {{ rate }}.
    Одна бригада ремонтирует их по очереди с интенсивностью {{ repair_rate }}. Пока две машины неработоспособны,
    третья выключена и не отказывает. Постройте граф состояний. Найдите коэффициент неготовности установки, её среднюю
    наработку на отказ и среднюю наработку до первого отказа, если вначале работоспособны все три машины.
  uk: >-
    На складі працюють три холодильні машини, а досить будь-яких двох. Інтенсивність відмов кожної дорівнює
    {{ rate }}. Одна бригада ремонтує їх по черзі з інтенсивністю {{ repair_rate }}. Поки дві машини непрацездатні,
    третя вимкнена й не відмовляє. Побудуйте граф станів. Знайдіть коефіцієнт неготовності установки, її середній
    наробіток між відмовами та середній наробіток до першої відмови, якщо спочатку працездатні всі три машини.
labels:
  units:
    en: number of chillers
    ru: число машин
    uk: кількість машин
  rate:
    en: failure rate of a chiller
    ru: интенсивность отказов машины
    uk: інтенсивність відмов машини
  repair_rate:
    en: repair rate of a chiller
    ru: интенсивность восстановления машины
    uk: інтенсивність відновлення машини
  unavailability:
    en: unavailability of the plant
    ru: коэффициент неготовности установки
    uk: коефіцієнт неготовності установки
  mtbf:
    en: MTBF of the plant
    ru: средняя наработка установки на отказ
    uk: середній наробіток установки між відмовами
  mean_life:
    en: MTTF of the plant
    ru: средняя наработка установки до отказа
    uk: середній наробіток установки до відмови
conclusion:
  en: >-
    The store is without cooling for {{ unavailability | percent | round(2) }} of the time. The MTTF exceeds the MTBF
    by $1/(3\lambda)$, the mean stay in $S_0$, because after an outage the plant restarts in $S_1$.
  ru: >-
    Склад остаётся без холода {{ unavailability | percent | round(2) }} времени. Наработка до первого отказа больше
    наработки на отказ на $1/(3\lambda)$ — среднее время пребывания в $S_0$, ведь после простоя установка начинает
    работу в $S_1$.
  uk: >-
    Склад залишається без холоду {{ unavailability | percent | round(2) }} часу. Наробіток до першої відмови більший
    за наробіток між відмовами на $1/(3\lambda)$ — середній час перебування в $S_0$, адже після простою установка
    починає роботу в $S_1$.
given: {units: 3, need: 2, rate: 0.002, repair_rate: 0.04, crews: 1, spares: hot}
ask: [unavailability, mtbf, mean_life]
expect:
  unavailability: 0.01287554
  mtbf: 1916.667
  mean_life: 2083.333
vary:
  rate: {from: 0.001, to: 0.003, step: 0.0001}
  repair_rate: {from: 0.03, to: 0.08, step: 0.005}
