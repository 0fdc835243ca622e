kind: mean-time
role: problem
title:
  en: Shaft seals run to failure
  ru: Испытания уплотнений до отказа
  uk: Випробування ущільнень до відмови
statement:
  en: >-
    Shaft seals of the same type were run on a rig until each began to leak. They lasted {{ times }}. Estimate
    the mean time to failure of a seal.
  ru: >-
    Однотипные уплотнения вала испытывали на стенде, пока каждое не дало течь. Их наработки составили
    {{ times }}. Оцените среднюю наработку уплотнения до отказа.
  uk: >-
    Однотипні ущільнення вала випробовували на стенді, доки кожне не почало протікати. Їхні наробітки становили
    {{ times }}. Оцініть середній наробіток ущільнення до відмови.
given:
  times: [580, 720, 860, 550, 780, 830, 910, 850, 840, 750]
ask: [mean]
labels:
  times:
    en: times until the seals leaked
    ru: наработки уплотнений до появления течи
    uk: наробітки ущільнень до появи протікання
  mean:
    en: mean time to failure of a seal
    ru: средняя наработка уплотнения до отказа
    uk: середній наробіток ущільнення до відмови
expect:
  mean: 767
vary: auto
