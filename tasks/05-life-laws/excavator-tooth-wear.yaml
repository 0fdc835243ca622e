kind: life-law
title:
  en: Wear of an excavator tooth
  ru: Износ зуба экскаватора
  uk: Знос зуба екскаватора
role: problem
statement:
  en: >-
    The wear $T$ of a tooth of a bucket-wheel excavator between inspections is normal, with a mean of {{ law.mean }}
    and a variance of {{ law.variance }}. Find the probability that the measured wear lies between {{ between[0] }}
    and {{ between[1] }}.
  ru: >-
    Износ $T$ зуба роторного экскаватора за время между осмотрами распределён нормально с математическим ожиданием
    {{ law.mean }} и дисперсией {{ law.variance }}. Найдите вероятность того, что измеренный износ составит от
    {{ between[0] }} до {{ between[1] }}.
  uk: >-
    Знос $T$ зуба роторного екскаватора за час між оглядами розподілений нормально з математичним сподіванням
    {{ law.mean }} і дисперсією {{ law.variance }}. Знайдіть імовірність того, що виміряний знос становитиме від
    {{ between[0] }} до {{ between[1] }}.
given:
  law: {name: normal, mean: 5, variance: 0.01}
  between: [5, 5.25]
unit: mm
ask: [probability_between]
expect:
  probability_between: 0.4937903
vary: auto
