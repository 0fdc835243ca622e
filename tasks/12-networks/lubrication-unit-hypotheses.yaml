kind: system
title:
  en: Pumps and coolers of a lubrication unit
  ru: Насосы и охладители маслостанции
  uk: Насоси й охолоджувачі маслостанції
role: example
statement:
  en: >-
    A turbine’s lubrication unit has pumps e1 and e2 and oil coolers e3 and e4. It works while at least one pump and
    at least one cooler do. Over the run between overhauls the reliabilities of the pumps are {{ elements.e1 }} and
    {{ elements.e2 }}, and those of the coolers {{ elements.e3 }} and {{ elements.e4 }}. Find the unit’s reliability
    by the law of total probability, with e1 and e3 as the pivots. Check the result by reducing the diagram directly.
  ru: >-
    В маслостанцию турбины входят насосы e1 и e2 и маслоохладители e3 и e4. Она работоспособна, пока работают хотя бы
    один насос и хотя бы один охладитель. Вероятности безотказной работы насосов за межремонтный период равны
    {{ elements.e1 }} и {{ elements.e2 }}, охладителей — {{ elements.e3 }} и {{ elements.e4 }}. Найдите вероятность
    безотказной работы маслостанции по формуле полной вероятности, приняв за гипотезы состояния элементов e1 и e3.
    Проверьте результат прямым расчётом схемы.
  uk: >-
    Маслостанція турбіни має насоси e1 і e2 та охолоджувачі оливи e3 і e4. Вона працездатна, доки працюють хоча б один
    насос і хоча б один охолоджувач. Імовірності безвідмовної роботи насосів за міжремонтний період становлять
    {{ elements.e1 }} і {{ elements.e2 }}, охолоджувачів — {{ elements.e3 }} і {{ elements.e4 }}. Знайдіть імовірність
    безвідмовної роботи маслостанції за формулою повної ймовірності, узявши за гіпотези стани елементів e1 і e3.
    Перевірте результат прямим розрахунком схеми.
labels:
  elements.e1: {en: pump, ru: насос, uk: насос}
  elements.e2: {en: pump, ru: насос, uk: насос}
  elements.e3: {en: oil cooler, ru: охладитель, uk: охолоджувач}
  elements.e4: {en: oil cooler, ru: охладитель, uk: охолоджувач}
  reliability:
    en: reliability of the unit
    ru: вероятность безотказной работы маслостанции
    uk: імовірність безвідмовної роботи маслостанції
given:
  structure:
    series:
      - parallel: [e1, e2]
      - parallel: [e3, e4]
  elements: {e1: 0.9, e2: 0.85, e3: 0.8, e4: 0.95}
  pivot: [e1, e3]
ask: [reliability]
expect:
  reliability: 0.97515
  unreliability: 0.02485
  hypotheses: [0.720, 0.180, 0.080, 0.020]
  conditional: [1.000, 0.950, 0.850, 0.8075]
vary: auto
