kind: binomial
title:
  en: Flow meters at a pumping station
  ru: Расходомеры насосной станции
  uk: Витратоміри насосної станції
role: example
statement:
  en: >-
    A pumping station has {{ trials | plural("flow meter", "flow meters") }}. Each fails within a year with
    probability {{ probability }}, independently of the others. Find the probability that the number $X$ of meters
    that fail in the year takes each of the values {{ exactly }}.
  ru: >-
    На насосной станции имеется {{ trials | plural("расходомер", "расходомера", "расходомеров") }}. Каждый
    независимо от остальных отказывает в течение года с вероятностью {{ probability }}. Найдите вероятности того,
    что число $X$ отказавших за год расходомеров примет значения {{ exactly }}.
  uk: >-
    На насосній станції є {{ trials | plural("витратомір", "витратоміри", "витратомірів") }}. Кожен незалежно від
    інших відмовляє протягом року з імовірністю {{ probability }}. Знайдіть імовірності того, що кількість $X$
    витратомірів, які відмовлять за рік, набуде значень {{ exactly }}.
labels:
  trials: {en: number of flow meters, ru: число расходомеров, uk: кількість витратомірів}
  probability:
    en: probability that a meter fails within a year
    ru: вероятность отказа расходомера за год
    uk: імовірність відмови витратоміра за рік
  count:
    en: number of meters that fail
    ru: число отказавших расходомеров
    uk: кількість витратомірів, що відмовили
  probability_exactly:
    en: probability of each number of failures in a year
    ru: вероятность каждого числа отказов за год
    uk: імовірність кожної кількості відмов за рік
note:
  en: >-
    The counts from none to all are mutually exclusive and exhaustive, so their probabilities add up to 1. This is a
    handy check.
  ru: >-
    Все возможные значения $X$ образуют полную группу, поэтому сумма их вероятностей равна 1. Так удобно проверять
    расчёт.
  uk: >-
    Усі можливі значення $X$ утворюють повну групу, тому сума їхніх імовірностей дорівнює 1. Так зручно перевіряти
    розрахунок.
given:
  trials: 4
  probability: 0.04
  exactly: [0, 1, 2, 3, 4]
ask: [probability_exactly]
expect:
  probability_exactly: [0.8493466, 0.1415578, 0.00884736, 0.00024576, 2.56e-06]
