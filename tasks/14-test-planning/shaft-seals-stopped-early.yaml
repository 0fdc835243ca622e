kind: observation-plan
title:
  en: Shaft seals with an unknown life distribution
  ru: Уплотнения с неизвестным распределением ресурса
  uk: Ущільнення з невідомим розподілом ресурсу
role: example
statement:
  en: >-
    Nothing is known about the life distribution of a new shaft seal. Seals are tested without replacement, and the
    test stops after {{ failures | plural("failure", "failures") }} (plan [NUr]). How many seals must be put on test
    to claim, at a confidence level of {{ confidence }}, that at least {{ gamma }} of all such seals outlast the test?
  ru: >-
    Распределение ресурса нового уплотнения вала неизвестно. Уплотнения испытывают без замены до
    {{ failures | plural("отказа", "отказов", "отказов") }} (план [NUr]). Сколько уплотнений нужно поставить на
    испытания, чтобы с доверительной вероятностью {{ confidence }} утверждать, что не менее {{ gamma }} всех таких
    уплотнений проработают дольше, чем длились испытания?
  uk: >-
    Розподіл ресурсу нового ущільнення вала невідомий. Ущільнення випробовують без заміни до
    {{ failures | plural("відмови", "відмов", "відмов") }} (план [NUr]). Скільки ущільнень треба поставити на
    випробування, щоб із довірчою ймовірністю {{ confidence }} стверджувати, що принаймні {{ gamma }} усіх таких
    ущільнень пропрацюють довше, ніж тривали випробування?
given: {plan: NUr, confidence: 0.95, gamma: 80, failures: 2}
ask: [items]
expect: {items: 22}
plots: no
labels:
  items:
    en: number of seals needed
    ru: необходимое число уплотнений
    uk: потрібна кількість ущільнень
  gamma:
    en: percentage of seals that must outlast the test
    ru: доля уплотнений, которые должны проработать дольше, чем длятся испытания
    uk: частка ущільнень, які мають пропрацювати довше, ніж тривають випробування
  failures:
    en: number of failures at which the test stops
    ru: число отказов, после которого испытания прекращают
    uk: кількість відмов, після якої випробування припиняють
