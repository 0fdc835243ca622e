kind: markov
title:
  en: Spare trucks and two crews
  ru: Резервные самосвалы и две бригады
  uk: Резервні самоскиди й дві бригади
role: problem
statement:
  en: >-
    A quarry owns {{ units | plural("truck", "trucks") }} and needs {{ need }} on the road; the rest are parked and
    cannot fail. A working truck fails at a rate of {{ rate }}. Each of the {{ crews }} crews repairs one truck at a
    time, at a rate of {{ repair_rate }}. With too few trucks, all haulage stops. Draw the state diagram, numbering
    the states by how many trucks have failed. Find the steady-state probabilities, and the MTBF and MTTR of the
    haulage.
  ru: >-
    В карьере {{ units | plural("самосвал", "самосвала", "самосвалов") }}, из которых на линии должны быть {{ need }};
    остальные стоят в резерве и не отказывают. Работающий самосвал отказывает с интенсивностью {{ rate }}. Каждая из
    {{ crews }} бригад ремонтирует по одной машине с интенсивностью {{ repair_rate }}. Если машин не хватает, вывоз
    полностью прекращают. Постройте граф, нумеруя состояния по числу отказавших машин. Найдите стационарные
    вероятности, среднюю наработку парка на отказ и среднее время его восстановления.
  uk: >-
    У кар’єрі {{ units | plural("самоскид", "самоскиди", "самоскидів") }}, з яких на лінії мають бути {{ need }};
    решта стоїть у резерві й не відмовляє. Самоскид у роботі відмовляє з інтенсивністю {{ rate }}. Кожна з {{ crews }}
    бригад ремонтує по одній машині з інтенсивністю {{ repair_rate }}. Якщо машин бракує, вивезення повністю
    припиняють. Побудуйте граф, нумеруючи стани за кількістю машин, що відмовили. Знайдіть стаціонарні ймовірності,
    середній наробіток парку між відмовами та середній час його відновлення.
labels:
  units:
    en: number of trucks
    ru: число самосвалов
    uk: кількість самоскидів
  need:
    en: trucks needed on the road
    ru: число самосвалов на линии
    uk: кількість самоскидів на лінії
  rate:
    en: failure rate of one truck
    ru: интенсивность отказов одного самосвала
    uk: інтенсивність відмов одного самоскида
  repair_rate:
    en: repair rate of one truck
    ru: интенсивность восстановления одного самосвала
    uk: інтенсивність відновлення одного самоскида
  mtbf:
    en: MTBF of the haulage
    ru: средняя наработка парка на отказ
    uk: середній наробіток парку між відмовами
  mttr:
    en: MTTR of the haulage
    ru: среднее время восстановления парка
    uk: середній час відновлення парку
conclusion:
  en: >-
    Haulage is stopped for {{ unavailability | percent | round(1) }} of the time. A stoppage lasts on average half as
    long as one repair, since both crews are at work and the first truck to be ready ends it.
  ru: >-
    Вывоз стоит {{ unavailability | percent | round(1) }} времени. Простой в среднем вдвое короче одного ремонта:
    заняты обе бригады, и достаточно первой же готовой машины.
  uk: >-
    Вивезення стоїть {{ unavailability | percent | round(1) }} часу. Простій у середньому вдвічі коротший за один
    ремонт: працюють обидві бригади, і досить першої ж готової машини.
given: {units: 5, need: 3, rate: 0.01, repair_rate: 0.06, crews: 2, spares: cold}
ask: [steady, mtbf, mttr]
expect:
  steady: {S0: 0.6037736, S1: 0.3018868, S2: 0.0754717, S3: 0.01886792}
  mtbf: 433.3333
  mttr: 8.333333
vary:
  rate: {from: 0.008, to: 0.016, step: 0.001}
  repair_rate: {from: 0.05, to: 0.1, step: 0.005}
