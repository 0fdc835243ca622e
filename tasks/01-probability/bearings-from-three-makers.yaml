kind: total-probability
title: {en: Bearings from three makers, ru: Подшипники трёх заводов, uk: Підшипники трьох заводів}
role: example
statement:
  en: >-
    A repair shop buys {{ priors[0] | percent }} of its bearings from one maker, {{ priors[1] | percent }} from a second
    and {{ priors[2] | percent }} from a third. Their bearings fail within the warranty with probabilities
    {{ conditionals[0] }}, {{ conditionals[1] }} and {{ conditionals[2] }}. Find the probability that a bearing taken at
    random fails within the warranty. If one does, how likely is it to have come from each maker?
  ru: >-
    Ремонтный цех получает {{ priors[0] | percent }} подшипников с первого завода, {{ priors[1] | percent }} — со второго
    и {{ priors[2] | percent }} — с третьего. Подшипники этих заводов отказывают в гарантийный срок с вероятностями
    {{ conditionals[0] }}; {{ conditionals[1] }} и {{ conditionals[2] }}. Найдите вероятность того, что взятый наугад
    подшипник откажет в гарантийный срок. Какова для каждого завода вероятность того, что отказавший подшипник
    изготовлен на нём?
  uk: >-
    Ремонтний цех отримує {{ priors[0] | percent }} підшипників із першого заводу, {{ priors[1] | percent }} — з другого
    та {{ priors[2] | percent }} — з третього. Підшипники цих заводів відмовляють у гарантійний строк з імовірностями
    {{ conditionals[0] }}; {{ conditionals[1] }} і {{ conditionals[2] }}. Знайдіть імовірність того, що навмання взятий
    підшипник відмовить у гарантійний строк. Яка для кожного заводу ймовірність того, що підшипник, який відмовив,
    виготовлено саме на ньому?
labels:
  event: {en: the bearing fails, ru: подшипник отказал, uk: підшипник відмовив}
  hypotheses:
    - {en: the first maker, ru: первый завод, uk: перший завод}
    - {en: the second maker, ru: второй завод, uk: другий завод}
    - {en: the third maker, ru: третий завод, uk: третій завод}
  probability: {en: probability that a bearing fails, ru: вероятность отказа подшипника, uk: імовірність відмови підшипника}
  posteriors:
    en: probability that a failed bearing is from each maker
    ru: доли заводов среди отказавших подшипников
    uk: частки заводів серед підшипників, що відмовили
conclusion:
  en: The third maker supplies {{ priors[2] | percent }} of the bearings and about {{ posteriors[2] | percent | round }} of the failures.
  ru: На третий завод приходится {{ priors[2] | percent }} поставок и около {{ posteriors[2] | percent | round }} отказов.
  uk: На третій завод припадає {{ priors[2] | percent }} поставок і близько {{ posteriors[2] | percent | round }} відмов.
given:
  priors: [0.55, 0.3, 0.15]
  conditionals: [0.01, 0.02, 0.07]
expect:
  probability: 0.022
  posteriors: [0.25, 0.2727, 0.4773]
