kind: observation-plan
title:
  en: Roller bearings tested to a few failures
  ru: Испытания роликовых подшипников до заданного числа отказов
  uk: Випробування роликових підшипників до заданої кількості відмов
role: problem
statement:
  en: >-
    Roller bearings are tested without replacement, and the test stops after
    {{ failures | plural("failure", "failures") }} (plan [NUr]). Their life distribution is unknown. How many bearings
    must be put on test to claim, at a confidence level of {{ confidence }}, that at least {{ gamma }} of all such
    bearings outlast the test?
  ru: >-
    Роликовые подшипники испытывают без замены до {{ failures | plural("отказа", "отказов", "отказов") }} (план
    [NUr]). Закон распределения ресурса неизвестен. Сколько подшипников нужно поставить на испытания, чтобы с
    доверительной вероятностью {{ confidence }} утверждать, что не менее {{ gamma }} всех таких подшипников
    проработают дольше, чем длились испытания?
  uk: >-
    Роликові підшипники випробовують без заміни до {{ failures | plural("відмови", "відмов", "відмов") }} (план
    [NUr]). Закон розподілу ресурсу невідомий. Скільки підшипників треба поставити на випробування, щоб із довірчою
    ймовірністю {{ confidence }} стверджувати, що принаймні {{ gamma }} усіх таких підшипників пропрацюють довше, ніж
    тривали випробування?
given: {plan: NUr, confidence: 0.9, gamma: 90, failures: 3}
ask: [items]
expect: {items: 52}
vary: auto
require: [items <= 400]
labels:
  items:
    en: number of bearings needed
    ru: необходимое число подшипников
    uk: потрібна кількість підшипників
  gamma:
    en: percentage of bearings that must outlast the test
    ru: доля подшипников, которые должны проработать дольше, чем длятся испытания
    uk: частка підшипників, які мають пропрацювати довше, ніж тривають випробування
  failures:
    en: number of failures at which the test stops
    ru: число отказов, после которого испытания прекращают
    uk: кількість відмов, після якої випробування припиняють
