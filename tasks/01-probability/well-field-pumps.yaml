kind: binomial
title:
  en: Enough wells to supply a town
  ru: Скважины городского водозабора
  uk: Свердловини міського водозабору
role: problem
statement:
  en: >-
    A town draws its water from {{ trials | plural("well", "wells") }}. On the day of peak demand each is working
    with probability {{ probability }}, independently of the others. Demand is met if the number $X$ of working
    wells is at least {{ between[0] }}. Find the mean number of working wells and the probability that demand is
    met.
  ru: >-
    Городской водозабор насчитывает {{ trials | plural("скважину", "скважины", "скважин") }}. В день наибольшего
    водопотребления каждая независимо от остальных работоспособна с вероятностью {{ probability }}. Воды хватает,
    если число $X$ работоспособных скважин не меньше {{ between[0] }}. Найдите среднее число работоспособных скважин
    и вероятность того, что воды хватит.
  uk: >-
    Міський водозабір налічує {{ trials | plural("свердловину", "свердловини", "свердловин") }}. У день найбільшого
    водоспоживання кожна незалежно від інших працездатна з імовірністю {{ probability }}. Води вистачає, якщо
    кількість $X$ працездатних свердловин не менша за {{ between[0] }}. Знайдіть середню кількість працездатних
    свердловин та ймовірність того, що води вистачить.
labels:
  trials: {en: number of wells, ru: число скважин, uk: кількість свердловин}
  probability:
    en: probability that a well is working
    ru: вероятность того, что скважина работоспособна
    uk: імовірність того, що свердловина працездатна
  count: {en: number of working wells, ru: число работоспособных скважин, uk: кількість працездатних свердловин}
  between: {en: demand is met, ru: воды хватает, uk: води вистачає}
  mean:
    en: mean number of working wells
    ru: среднее число работоспособных скважин
    uk: середня кількість працездатних свердловин
  probability_between:
    en: probability that demand is met
    ru: вероятность того, что воды хватит
    uk: імовірність того, що води вистачить
conclusion:
  en: >-
    {% if mean >= between[0] %}On average there are enough working wells, yet{% else %}Even on average there are too
    few working wells, and{% endif %} the risk of a shortage on the peak day is about
    {{ (1 - probability_between) | percent | round }}.
  ru: >-
    {% if mean >= between[0] %}В среднем работоспособных скважин достаточно, и всё же{% else %}Работоспособных
    скважин недостаточно даже в среднем, и{% endif %} риск нехватки воды в день наибольшего потребления составляет
    около {{ (1 - probability_between) | percent | round }}.
  uk: >-
    {% if mean >= between[0] %}У середньому працездатних свердловин достатньо, та все ж{% else %}Працездатних
    свердловин бракує навіть у середньому, і{% endif %} ризик нестачі води в день найбільшого споживання становить
    близько {{ (1 - probability_between) | percent | round }}.
given:
  trials: 14
  probability: 0.88
  between: [12, 14]
ask: [mean, probability_between]
expect:
  mean: 12.32
  probability_between: 0.7684795
vary: auto
