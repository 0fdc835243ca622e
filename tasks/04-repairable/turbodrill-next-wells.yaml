kind: repairable
title:
  en: A turbodrill for the next wells
  ru: Турбобур для новых скважин
  uk: Турбобур для нових свердловин
role: problem
statement:
  en: >-
    To drill the next two wells, a turbodrill must run for {{ at }} respectively. So far it has failed, and been
    repaired, at total operating times of {{ moments }}. Assuming that the time between failures is exponentially
    distributed, find the reliability and the probability of failure for each well.
  ru: >-
    Для бурения двух очередных скважин турбобур должен проработать соответственно {{ at }}. Ранее он отказывал при
    наработке {{ moments }} с начала эксплуатации и каждый раз был восстановлен. Считая наработку между отказами
    распределённой экспоненциально, найдите для каждой скважины вероятность безотказной работы и вероятность отказа.
  uk: >-
    Щоб пробурити дві чергові свердловини, турбобур має пропрацювати відповідно {{ at }}. Раніше він відмовляв після
    {{ moments }} роботи від початку експлуатації, і щоразу його відновлювали. Вважаючи, що наробіток між відмовами
    має експоненційний розподіл, знайдіть для кожної свердловини ймовірність безвідмовної роботи та ймовірність
    відмови.
given:
  moments: [110, 167, 284, 365, 512, 650]
  at: [300, 600]
ask: [reliability, unreliability]
source: calculated
labels:
  at:
    en: operating time needed for each well
    ru: наработка, нужная для каждой скважины
    uk: наробіток, потрібний для кожної свердловини
  reliability:
    en: probability of drilling the well without a failure
    ru: вероятность пробурить скважину без отказа
    uk: імовірність пробурити свердловину без відмови
  unreliability:
    en: probability of a failure during drilling
    ru: вероятность отказа во время бурения
    uk: імовірність відмови під час буріння
conclusion:
  en: >-
    {% if reliability | max < 0.5 %}On either well the turbodrill is more likely to fail than not, so the schedule
    must allow for repairs.{% endif %}
  ru: >-
    {% if reliability | max < 0.5 %}На каждой из скважин турбобур, скорее всего, откажет, поэтому в графике работ
    нужно предусмотреть ремонты.{% endif %}
  uk: >-
    {% if reliability | max < 0.5 %}На кожній зі свердловин турбобур, найімовірніше, відмовить, тому в графіку робіт
    треба передбачити ремонти.{% endif %}
expect:
  reliability: [0.06271022, 0.003932572]
  unreliability: [0.9372898, 0.9960674]
vary: auto
