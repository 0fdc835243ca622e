kind: repairable
title:
  en: A turbodrill for the next wells
  ru: Турбобур для новых скважин
  uk: Турбобур для нових свердловин
role: problem
statement:
  en: >-
    To drill the next wells, a turbodrill must run for {{ at }} respectively. So far it has failed, and been
    repaired, at total running times of {{ moments }}. Taking the time between failures as exponential, find the
    reliability and the probability of failure for each well.
  ru: >-
    Для бурения очередных скважин турбобур должен проработать соответственно {{ at }}. Ранее он отказывал при
    наработке {{ moments }} с начала эксплуатации и каждый раз был восстановлен. Считая наработку между отказами
    распределённой экспоненциально, найдите для каждой скважины вероятность безотказной работы и вероятность отказа.
  uk: >-
    Щоб пробурити чергові свердловини, турбобур має пропрацювати відповідно {{ at }}. Раніше він відмовляв після
    {{ moments }} роботи від початку експлуатації, і щоразу його відновлювали. Вважаючи, що наробіток між відмовами
    має експоненційний розподіл, знайдіть для кожної свердловини ймовірність безвідмовної роботи та ймовірність
    відмови.
given:
  moments: [110, 167, 284, 365, 512, 650]
  at: [300, 600]
ask: [reliability, unreliability]
expect:
  reliability: [0.06271022, 0.003932572]
  unreliability: [0.9372898, 0.9960674]
vary: auto
