kind: events
title: {en: Three excavators, ru: Три экскаватора, uk: Три екскаватори}
role: problem
statement:
  en: >-
    Three excavators of different ages work in a quarry. Independently of one another, they break down during a week with
    probabilities {{ probabilities[0] }}, {{ probabilities[1] }} and {{ probabilities[2] }}. Find the probabilities that
    the number of excavators that break down in a week is exactly {{ exactly[0] }} and exactly {{ exactly[1] }}.
  ru: >-
    В карьере работают три экскаватора разного возраста. За неделю они отказывают независимо друг от друга
    с вероятностями {{ probabilities[0] }}; {{ probabilities[1] }} и {{ probabilities[2] }}. Найдите вероятности того, что
    число отказавших за неделю экскаваторов будет равно {{ exactly[0] }} и {{ exactly[1] }}.
  uk: >-
    У кар’єрі працюють три екскаватори різного віку. За тиждень вони відмовляють незалежно один від одного
    з імовірностями {{ probabilities[0] }}; {{ probabilities[1] }} і {{ probabilities[2] }}. Знайдіть імовірності того, що
    кількість екскаваторів, які відмовлять за тиждень, дорівнюватиме {{ exactly[0] }} і {{ exactly[1] }}.
labels:
  probabilities: {en: probabilities of a breakdown, ru: вероятности отказа экскаваторов, uk: імовірності відмови екскаваторів}
  exactly: {en: number that break down, ru: число отказавших экскаваторов, uk: кількість відмов}
  probability_exactly:
    en: probability that exactly $m$ excavators break down
    ru: вероятность отказа ровно $m$ экскаваторов
    uk: імовірність відмови рівно $m$ екскаваторів
given:
  probabilities: [0.1, 0.15, 0.3]
  relation: independent
  exactly: [1, 2]
expect:
  probability_exactly: [0.3835, 0.0765]
vary: auto
