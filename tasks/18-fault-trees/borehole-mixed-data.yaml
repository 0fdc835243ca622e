kind: fault-tree
title: {en: Data from several sources, ru: Данные из разных источников, uk: Дані з різних джерел}
role: problem
statement:
  en: >-
    A village loses its water if the control cabinet fails or if both borehole pumps do. The table holds what is
    known: a handbook failure rate for the cabinet, with factors for damp and heat, the maker’s MTTF for the new pump,
    and the service record of pumps like the old one. All failure rates are constant, both pumps run, and nothing is
    repaired. Find the probability of losing the water supply within {{ at }}, exactly and by the rare-event
    approximation.
  ru: >-
    Посёлок остаётся без воды при отказе шкафа управления или обоих скважинных насосов. В таблице собрано всё, что
    известно: для шкафа — справочная интенсивность отказов с поправками на влажность и температуру, для нового насоса
    — паспортная средняя наработка до отказа, для старого — данные эксплуатации таких же насосов. Интенсивности
    отказов постоянны, работают оба насоса, восстановления нет. Найдите вероятность прекращения подачи воды за
    {{ at }} точно и в приближении редких событий.
  uk: >-
    Селище залишається без води через відмову шафи керування або обох свердловинних насосів. У таблиці зібрано все, що
    відомо: для шафи — довідкову інтенсивність відмов із поправками на вологість і температуру, для нового насоса —
    паспортний середній наробіток до відмови, для старого — дані експлуатації таких самих насосів. Інтенсивності
    відмов сталі, працюють обидва насоси, відновлення немає. Знайдіть імовірність припинення водопостачання за
    {{ at }} точно та в наближенні рідкісних подій.
labels:
  top: {en: no water, ru: нет воды, uk: немає води}
  gates.G1: {en: both pumps fail, ru: отказ обоих насосов, uk: відмова обох насосів}
  events.A: {en: cabinet fails, ru: отказ шкафа, uk: відмова шафи}
  events.B: {en: new pump fails, ru: отказ нового насоса, uk: відмова нового насоса}
  events.C: {en: old pump fails, ru: отказ старого насоса, uk: відмова старого насоса}
  probability:
    en: probability of losing the water supply
    ru: вероятность прекращения подачи воды
    uk: імовірність припинення водопостачання
conclusion:
  en: >-
    The supply is lost with probability {{ probability }}. {% if criticality.A > criticality.B %}The cabinet, which
    has no backup, contributes more than the pair of pumps{% else %}The pumps, although duplicated, contribute more
    than the cabinet{% endif %}.
  ru: >-
    Подача воды прекратится с вероятностью {{ probability }}. {% if criticality.A > criticality.B %}Нерезервированный
    шкаф даёт больший вклад, чем пара насосов{% else %}Насосы, хотя и дублированы, дают больший вклад, чем
    шкаф{% endif %}.
  uk: >-
    Водопостачання припиниться з імовірністю {{ probability }}. {% if criticality.A > criticality.B %}Нерезервована
    шафа дає більший внесок, ніж пара насосів{% else %}Насоси, хоч і дубльовані, дають більший внесок, ніж
    шафа{% endif %}.
given:
  top:
    or: [A, {and: [B, C]}]
  events:
    A: {rate: 8e-6, factors: [2, 1.5]}
    B: {mean: 12000}
    C: {failures: 9, time: 60000}
  at: 1500
ask: [probability, rare_event]
expect:
  probability: 0.05819753
  rare_event: 0.05903467
vary: auto
