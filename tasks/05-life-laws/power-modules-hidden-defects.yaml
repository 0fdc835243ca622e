kind: life-law
title:
  en: Power modules with hidden defects
  ru: Модули питания со скрытыми дефектами
  uk: Модулі живлення з прихованими дефектами
role: example
statement:
  en: >-
    In a batch of power modules, a fraction {{ law.parts[0].share }} have a hidden soldering defect and a mean time to
    failure of {{ law.parts[0].law.mean }}. The rest have a mean time to failure of {{ law.parts[1].law.mean }}. Both
    lives are exponential. For a module taken at random, find the mean time to failure, and the reliability and the
    hazard rate at {{ at[0] }} and at {{ at[1] }}.
  ru: >-
    В партии модулей питания доля изделий со скрытым дефектом пайки равна {{ law.parts[0].share }}; их средняя наработка
    до отказа — {{ law.parts[0].law.mean }}, а у остальных — {{ law.parts[1].law.mean }}. В обеих группах наработка
    распределена экспоненциально. Для взятого наугад модуля найдите среднюю наработку до отказа, а также вероятность
    безотказной работы и интенсивность отказов при наработках {{ at[0] }} и {{ at[1] }}.
  uk: >-
    У партії модулів живлення частка виробів із прихованим дефектом паяння дорівнює {{ law.parts[0].share }}; їхній
    середній наробіток до відмови — {{ law.parts[0].law.mean }}, а в решти — {{ law.parts[1].law.mean }}. В обох групах
    наробіток має експоненційний розподіл. Для взятого навмання модуля знайдіть середній наробіток до відмови, а також
    імовірність безвідмовної роботи та інтенсивність відмов за наробітків {{ at[0] }} і {{ at[1] }}.
given:
  law:
    name: mixture
    parts:
      - {share: 0.05, law: {name: exponential, mean: 200}}
      - {share: 0.95, law: {name: exponential, mean: 40000}}
  at: [100, 1000]
ask: [mean, reliability, failure_rate]
labels:
  "law.parts[0].share":
    en: fraction of defective modules
    ru: доля дефектных модулей
    uk: частка дефектних модулів
  "law.parts[1].share":
    en: fraction of sound modules
    ru: доля доброкачественных модулей
    uk: частка доброякісних модулів
  "law.parts[0].law.mean":
    en: their mean time to failure
    ru: их средняя наработка до отказа
    uk: їхній середній наробіток до відмови
  "law.parts[1].law.mean":
    en: their mean time to failure
    ru: их средняя наработка до отказа
    uk: їхній середній наробіток до відмови
conclusion:
  en: >-
    Each module has a constant failure rate, yet the hazard rate of the batch falls from {{ failure_rate[0] }} to
    {{ failure_rate[1] }}, because the defective modules fail first. Burn-in would remove them before delivery.
  ru: >-
    У каждого модуля интенсивность отказов постоянна, но у партии она снижается с {{ failure_rate[0] }} до
    {{ failure_rate[1] }}, так как дефектные модули выбывают первыми. Приработка позволила бы отсеять их до поставки.
  uk: >-
    У кожного модуля інтенсивність відмов стала, але в партії вона знижується з {{ failure_rate[0] }} до
    {{ failure_rate[1] }}, бо дефектні модулі вибувають першими. Припрацювання дало б змогу відсіяти їх до постачання.
expect:
  mean: 38010
  reliability: [0.9779545, 0.9268813]
  failure_rate: [0.0001792756, 2.680828e-05]
