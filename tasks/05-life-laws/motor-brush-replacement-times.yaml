kind: life-law
title:
  en: When to change motor brushes
  ru: Когда менять щётки электродвигателя
  uk: Коли міняти щітки електродвигуна
role: problem
statement:
  en: >-
    The time to failure of motor brushes is normal, with a mean of {{ law.mean }} and a standard deviation of
    {{ law.sd }}. To plan their replacement, find the running times at which the probability of failure is
    {{ probabilities }}.
  ru: >-
    Наработка щёток электродвигателя до отказа распределена нормально со средним {{ law.mean }} и средним
    квадратическим отклонением {{ law.sd }}. Чтобы спланировать их замену, найдите наработки, при которых вероятность
    отказа равна {{ probabilities }}.
  uk: >-
    Наробіток щіток електродвигуна до відмови розподілений нормально із середнім {{ law.mean }} і середнім
    квадратичним відхиленням {{ law.sd }}. Щоб спланувати їх заміну, знайдіть наробітки, за яких імовірність відмови
    дорівнює {{ probabilities }}.
given:
  law: {name: normal, mean: 2000, sd: 400}
  probabilities: [0.9, 0.5, 0.005]
ask: [quantiles]
expect:
  quantiles: [2512.621, 2000, 969.6683]
vary: auto
