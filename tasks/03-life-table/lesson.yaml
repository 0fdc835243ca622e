title:
  en: 'The life table: reliability over time'
  ru: Показатели безотказности по статистическим данным
  uk: Показники безвідмовності за статистичними даними
goal:
  en: >-
    To learn to turn counts of failures into curves of the reliability indicators, and to read from
    them how a batch ages.
  ru: >-
    Научиться строить по данным об отказах графики показателей безотказности и судить по ним о старении
    изделий.
  uk: >-
    Навчитися будувати за даними про відмови графіки показників безвідмовності та робити з них висновки про
    старіння виробів.
objectives:
  - en: draw up a life table from failures counted in intervals;
    ru: составлять таблицу показателей безотказности по числу отказов в интервалах;
    uk: складати таблицю показників безвідмовності за кількістю відмов в інтервалах;
  - en: plot the reliability, probability of failure, failure density and failure rate against time;
    ru: строить графики вероятностей безотказной работы и отказа, плотности распределения и интенсивности отказов;
    uk: будувати графіки ймовірностей безвідмовної роботи й відмови, щільності розподілу та інтенсивності відмов;
  - en: check the results by the relations between the indicators;
    ru: проверять расчёт по соотношениям между показателями;
    uk: перевіряти розрахунок за співвідношеннями між показниками;
  - en: recognise running-in, normal operation and wear-out on a plot of the failure rate.
    ru: распознавать на графике интенсивности отказов периоды приработки, нормальной эксплуатации и износа.
    uk: розпізнавати на графіку інтенсивності відмов періоди припрацювання, нормальної експлуатації та зношування.
tasks:
  - relay-life-table
  - micromotor-life-table
questions:
  - en: What are the properties of the function $\reliability(t)$?
    ru: Какими свойствами обладает функция $\reliability(t)$?
    uk: Які властивості має функція $\reliability(t)$?
  - en: What are the properties of the function $\unreliability(t)$? At what level do the two curves cross?
    ru: Какими свойствами обладает функция $\unreliability(t)$? На каком уровне пересекаются графики двух вероятностей?
    uk: Які властивості має функція $\unreliability(t)$? На якому рівні перетинаються графіки двох імовірностей?
  - en: How is the failure density estimated, and what does the area under its curve mean?
    ru: Как оценивают плотность распределения отказов и что означает площадь под её кривой?
    uk: Як оцінюють щільність розподілу відмов і що означає площа під її кривою?
  - en: Sketch the bathtub curve. What causes the failures in each of its periods?
    ru: Изобразите типичную кривую интенсивности отказов. Чем вызваны отказы в каждом из её периодов?
    uk: Накресліть типову криву інтенсивності відмов. Що спричиняє відмови в кожному з її періодів?
  - en: How can the failure density fall while the failure rate rises?
    ru: Почему плотность распределения отказов может убывать, когда их интенсивность растёт?
    uk: Чому щільність розподілу відмов може спадати, коли їхня інтенсивність зростає?
  - en: Why is no failure rate given for an interval in which the last items fail?
    ru: Почему для интервала, в котором отказали последние изделия, интенсивность отказов не указывают?
    uk: Чому для інтервалу, у якому відмовили останні вироби, інтенсивність відмов не вказують?
  - en: How can the arithmetic of a life table be checked?
    ru: Как проверить вычисления в таблице показателей?
    uk: Як перевірити обчислення в таблиці показників?
  - en: What is lost if the intervals are too long, and what if they are too short?
    ru: Чем плохи слишком длинные и слишком короткие интервалы?
    uk: Які вади мають надто довгі й надто короткі інтервали?
  - en: In which period does planned replacement improve reliability, and why is it useless in the others?
    ru: В каком периоде плановая замена повышает безотказность и почему в остальных она бесполезна?
    uk: У якому періоді планова заміна підвищує безвідмовність і чому в інших вона марна?
