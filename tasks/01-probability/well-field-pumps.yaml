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
given:
  trials: 14
  probability: 0.88
  between: [12, 14]
ask: [mean, probability_between]
expect:
  mean: 12.32
  probability_between: 0.7684795
vary: auto
