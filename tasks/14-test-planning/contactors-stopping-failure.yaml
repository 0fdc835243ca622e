kind: observation-plan
title:
  en: When to stop a test of contactors
  ru: Когда остановить испытания контакторов
  uk: Коли зупинити випробування контакторів
role: problem
statement:
  en: >-
    A rig holds {{ items | plural("contactor", "contactors") }}, and failed ones are not replaced (plan [NUr]). Their
    life distribution is unknown. What is the greatest number of failures at which the test can be stopped so as to
    claim, at a confidence level of {{ confidence }}, that at least {{ gamma }} of all such contactors outlast the
    test?
  ru: >-
    Стенд вмещает {{ items | plural("контактор", "контактора", "контакторов") }}; отказавшие не заменяют (план [NUr]).
    Закон распределения ресурса неизвестен. До какого наибольшего числа отказов можно вести испытания, чтобы с
    доверительной вероятностью {{ confidence }} утверждать, что не менее {{ gamma }} всех таких контакторов
    проработают дольше, чем длились испытания?
  uk: >-
    Стенд уміщує {{ items | plural("контактор", "контактори", "контакторів") }}; ті, що відмовили, не замінюють (план
    [NUr]). Закон розподілу ресурсу невідомий. До якої найбільшої кількості відмов можна вести випробування, щоб із
    довірчою ймовірністю {{ confidence }} стверджувати, що принаймні {{ gamma }} усіх таких контакторів пропрацюють
    довше, ніж тривали випробування?
given: {plan: NUr, confidence: 0.9, gamma: 90, items: 80}
ask: [failures]
expect: {failures: 5}
vary: auto
labels:
  items:
    en: number of contactors on the rig
    ru: число контакторов на стенде
    uk: кількість контакторів на стенді
  gamma:
    en: percentage of contactors that must outlast the test
    ru: доля контакторов, которые должны проработать дольше, чем длятся испытания
    uk: частка контакторів, які мають пропрацювати довше, ніж тривають випробування
