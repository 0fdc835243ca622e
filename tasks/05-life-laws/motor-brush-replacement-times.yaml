kind: life-law
title:
  en: When to change motor brushes
  ru: Когда менять щётки электродвигателя
  uk: Коли міняти щітки електродвигуна
role: problem
statement:
  en: >-
    The time to failure of motor brushes is normal, with a mean of {{ law.mean }} and a standard deviation of
    {{ law.sd }}. To plan their replacement, find the operating times at which the probability of failure is
    {{ probabilities }}.
  ru: >-
    Наработка щёток электродвигателя до отказа распределена нормально со средним {{ law.mean }} и средним
    квадратическим отклонением {{ law.sd }}. Чтобы спланировать их замену, найдите наработки, при которых вероятность
    отказа равна {{ probabilities }}.
  uk: >-
    Наробіток щіток електродвигуна до відмови має нормальний розподіл із середнім {{ law.mean }} і середнім
    квадратичним відхиленням {{ law.sd }}. Щоб спланувати їх заміну, знайдіть наробітки, за яких імовірність відмови
    дорівнює {{ probabilities }}.
given:
  law: {name: normal, mean: 2000, sd: 400}
  probabilities: [0.9, 0.5, 0.005]
ask: [quantiles]
plots: yes
labels:
  quantiles:
    en: operating times at these probabilities of failure
    ru: наработки при заданных вероятностях отказа
    uk: наробітки за заданих імовірностей відмови
conclusion:
  en: >-
    If no more than {{ probabilities | min | percent }} of the brushes may fail in service, change them after at most
    {{ quantiles | min | round(0, 'floor') }}. Waiting for the MTTF would let half of them fail.
  ru: >-
    Чтобы в работе отказывало не более {{ probabilities | min | percent }} щёток, менять их нужно не позже чем через
    {{ quantiles | min | round(0, 'floor') }}. Если ждать средней наработки, откажет половина.
  uk: >-
    Щоб під час роботи відмовляло не більш ніж {{ probabilities | min | percent }} щіток, міняти їх треба не пізніше
    ніж через {{ quantiles | min | round(0, 'floor') }}. Якщо чекати середнього наробітку, відмовить половина.
expect:
  quantiles: [2512.621, 2000, 969.6683]
vary: auto
