kind: repairable
title:
  en: The failure log of a turbodrill
  ru: Журнал отказов турбобура
  uk: Журнал відмов турбобура
role: problem
statement:
  en: >-
    A turbodrill failed when its total operating time reached {{ moments }}. It was repaired each time, and the log
    ends at the last failure. Find the mean time between failures.
  ru: >-
    Турбобур отказывал, когда его наработка с начала эксплуатации достигала {{ moments }}. Каждый раз его
    восстанавливали; на последнем отказе наблюдение закончилось. Найдите среднюю наработку на отказ.
  uk: >-
    Турбобур відмовляв, коли його наробіток від початку експлуатації сягав {{ moments }}. Щоразу його відновлювали;
    на останній відмові спостереження завершили. Знайдіть середній наробіток між відмовами.
given:
  moments: [110, 167, 284, 365, 512, 650]
ask: [mtbf]
labels:
  mtbf:
    en: mean time between failures of the turbodrill
    ru: средняя наработка турбобура на отказ
    uk: середній наробіток турбобура між відмовами
expect:
  mtbf: 108.3333
vary: auto
