kind: events
title:
  en: Loss of output at a treatment plant
  ru: Снижение производительности станции очистки
  uk: Зниження продуктивності станції очищення
role: example
statement:
  en: >-
    A water treatment plant loses output if its screen, its dosing unit or its filter stops. Call these events
    $A_1$, $A_2$ and $A_3$; in a given shift their probabilities are {{ probabilities[0] }}, {{ probabilities[1] }}
    and {{ probabilities[2] }}. No two of them can occur in the same shift. Find the probability that the plant
    loses output.
  ru: >-
    Производительность станции водоочистки снижается при остановке решётки, дозатора или фильтра (события $A_1$,
    $A_2$, $A_3$). Вероятности этих событий за смену равны соответственно {{ probabilities[0] }};
    {{ probabilities[1] }} и {{ probabilities[2] }}, причём никакие два из них в одну смену произойти не могут.
    Найдите вероятность снижения производительности.
  uk: >-
    Продуктивність станції водоочищення знижується, якщо зупиняється решітка, дозатор або фільтр (події $A_1$,
    $A_2$, $A_3$). Імовірності цих подій за зміну дорівнюють відповідно {{ probabilities[0] }};
    {{ probabilities[1] }} і {{ probabilities[2] }}, причому жодні дві з них за одну зміну статися не можуть.
    Знайдіть імовірність зниження продуктивності.
labels:
  events[0]: {en: the screen stops, ru: остановилась решётка, uk: зупинилася решітка}
  events[1]: {en: the dosing unit stops, ru: остановился дозатор, uk: зупинився дозатор}
  events[2]: {en: the filter stops, ru: остановился фильтр, uk: зупинився фільтр}
  any:
    en: probability that the plant loses output
    ru: вероятность снижения производительности
    uk: імовірність зниження продуктивності
conclusion:
  en: >-
    In the long run, {{ any | percent }} of shifts will lose output.
  ru: >-
    В среднем {{ any | percent }} смен проходит со сниженной производительностью.
  uk: >-
    У середньому {{ any | percent }} змін минає зі зниженою продуктивністю.
given:
  probabilities: [0.07, 0.15, 0.1]
  relation: exclusive
ask: [any]
expect:
  any: 0.3200
