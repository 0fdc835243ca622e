kind: life-law
title:
  en: Mesh of a vibrating screen
  ru: Сетка вибросита
  uk: Сітка вібросита
role: problem
statement:
  en: >-
    The time to failure of the mesh of a vibrating screen is normal, with a mean of {{ law.mean }} and a coefficient
    of variation of {{ law.cv }}. Find the reliability, the probability of failure, the failure density and the
    hazard rate at {{ at }}.
  ru: >-
    Наработка сетки вибросита до отказа распределена нормально со средним {{ law.mean }} и коэффициентом вариации
    {{ law.cv }}. Найдите вероятность безотказной работы, вероятность отказа, плотность распределения и интенсивность
    отказов при наработках {{ at }}.
  uk: >-
    Наробіток сітки вібросита до відмови має нормальний розподіл із середнім {{ law.mean }} і коефіцієнтом варіації
    {{ law.cv }}. Знайдіть імовірність безвідмовної роботи, імовірність відмови, щільність розподілу та інтенсивність
    відмов за наробітків {{ at }}.
given:
  law: {name: normal, mean: 1500, cv: 0.3}
  at: [1000, 2000, 3000]
ask: [reliability, unreliability, density, failure_rate]
conclusion:
  en: >-
    Past the mean the density falls, because few meshes are left to fail, but the hazard rate keeps rising: the older
    a working mesh is, the more likely it is to fail in the next hour.
  ru: >-
    Правее среднего плотность убывает, так как работающих сеток остаётся мало, а интенсивность отказов продолжает
    расти: чем старше уцелевшая сетка, тем вероятнее её отказ в ближайший час.
  uk: >-
    Праворуч від середнього щільність спадає, бо працездатних сіток залишається мало, а інтенсивність відмов і далі
    зростає: що старіша вціліла сітка, то ймовірніша її відмова найближчої години.
expect:
  reliability: [0.8667397, 0.1332603, 0.0004290603]
  unreliability: [0.1332603, 0.8667397, 0.9995709]
  density: [0.0004782055, 0.0004782055, 3.427287e-06]
  failure_rate: [0.000551729, 0.003588508, 0.00798789]
vary: auto
