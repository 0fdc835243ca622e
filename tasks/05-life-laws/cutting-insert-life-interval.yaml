kind: life-law
title:
  en: Life of a cutting insert
  ru: Стойкость режущей пластины
  uk: Стійкість різальної пластини
role: example
statement:
  en: >-
    The life $T$ of a cutting insert is normal, with a mean of {{ law.mean }} and a standard deviation of
    {{ law.sd }}. Find the probability that an insert lasts between {{ between[0] }} and {{ between[1] }}.
  ru: >-
    Стойкость $T$ режущей пластины распределена нормально с математическим ожиданием {{ law.mean }} и средним
    квадратическим отклонением {{ law.sd }}. Найдите вероятность того, что пластина прослужит от {{ between[0] }} до
    {{ between[1] }}.
  uk: >-
    Стійкість $T$ різальної пластини має нормальний розподіл із математичним сподіванням {{ law.mean }} і середнім
    квадратичним відхиленням {{ law.sd }}. Знайдіть імовірність того, що пластина прослужить від {{ between[0] }} до
    {{ between[1] }}.
given:
  law: {name: normal, mean: 19, sd: 4.8}
  between: [11, 22]
ask: [probability_between]
symbols: {X: T, x: t, m: \meanlife}
labels:
  law.mean: {en: mean tool life, ru: средняя стойкость, uk: середня стійкість}
  probability_between:
    en: probability that the insert’s life is within these limits
    ru: вероятность того, что стойкость лежит в этих пределах
    uk: імовірність того, що стійкість лежить у цих межах
expect:
  probability_between: 0.6862241
