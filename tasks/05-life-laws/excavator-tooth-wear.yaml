kind: life-law
title:
  en: Wear of an excavator tooth
  ru: Износ зуба экскаватора
  uk: Знос зуба екскаватора
role: problem
statement:
  en: >-
    The wear $X$ of a tooth of a bucket-wheel excavator between inspections is normal, with a mean of {{ law.mean }}
    and a variance of {{ law.variance }}. Find the probability that the measured wear lies between {{ between[0] }}
    and {{ between[1] }}.
  ru: >-
    Износ $X$ зуба роторного экскаватора за время между осмотрами распределён нормально с математическим ожиданием
    {{ law.mean }} и дисперсией {{ law.variance }}. Найдите вероятность того, что измеренный износ составит от
    {{ between[0] }} до {{ between[1] }}.
  uk: >-
    Знос $X$ зуба роторного екскаватора за час між оглядами має нормальний розподіл із математичним сподіванням
    {{ law.mean }} і дисперсією {{ law.variance }}. Знайдіть імовірність того, що виміряний знос становитиме від
    {{ between[0] }} до {{ between[1] }}.
given:
  law: {name: normal, mean: 5, variance: 0.01}
  between: [5, 5.25]
unit: mm
ask: [probability_between]
labels:
  law.mean: {en: mean wear, ru: средний износ, uk: середній знос}
  law.variance: {en: variance of the wear, ru: дисперсия износа, uk: дисперсія зносу}
  between: {en: limits of the wear, ru: пределы износа, uk: межі зносу}
  probability_between:
    en: probability that the wear is within these limits
    ru: вероятность того, что износ лежит в этих пределах
    uk: імовірність того, що знос лежить у цих межах
expect:
  probability_between: 0.4937903
vary: auto
