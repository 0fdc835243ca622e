kind: total-probability
title: {en: An alarm from the crack detector, ru: Сигнал дефектоскопа, uk: Сигнал дефектоскопа}
role: problem
statement:
  en: >-
    Of the wheel axles brought in for inspection, {{ priors[0] | percent }} are cracked and {{ priors[1] | percent }} are
    sound. The detector gives an alarm on a cracked axle with probability {{ conditionals[0] }}, and on a sound one with
    probability {{ conditionals[1] }}. Find the probability of an alarm, and the probability that an axle that sets one
    off is really cracked.
  ru: >-
    Среди осей колёсных пар, поступающих на контроль, {{ priors[0] | percent }} имеют трещину, а {{ priors[1] | percent }}
    не имеют. Дефектоскоп даёт сигнал на оси с трещиной с вероятностью {{ conditionals[0] }}, а на оси без трещины —
    с вероятностью {{ conditionals[1] }}. Найдите вероятность сигнала и вероятность того, что в оси, на которой он
    появился, действительно есть трещина.
  uk: >-
    Серед осей колісних пар, що надходять на контроль, {{ priors[0] | percent }} мають тріщину, а {{ priors[1] | percent }}
    не мають. Дефектоскоп дає сигнал на осі з тріщиною з імовірністю {{ conditionals[0] }}, а на осі без тріщини —
    з імовірністю {{ conditionals[1] }}. Знайдіть імовірність сигналу та ймовірність того, що вісь, на якій він
    з’явився, насправді має тріщину.
labels:
  event: {en: the detector gives an alarm, ru: дефектоскоп дал сигнал, uk: дефектоскоп дав сигнал}
  hypotheses:
    - {en: a cracked axle, ru: ось с трещиной, uk: вісь із тріщиною}
    - {en: a sound axle, ru: ось без трещины, uk: вісь без тріщини}
  probability: {en: probability of an alarm, ru: вероятность сигнала, uk: імовірність сигналу}
  posteriors[0]: {en: "probability of a crack, given an alarm", ru: вероятность трещины при сигнале, uk: імовірність тріщини за наявності сигналу}
conclusion:
  en: >-
    About {{ posteriors[1] | percent | round }} of the alarms are false, although the detector is seldom wrong, because
    sound axles are so much commoner than cracked ones. An alarm calls for a second test, not for scrapping.
  ru: >-
    Около {{ posteriors[1] | percent | round }} сигналов ложные, хотя дефектоскоп ошибается редко: осей без трещин намного
    больше, чем с трещинами. После сигнала ось нужно проверить повторно, а не списывать.
  uk: >-
    Близько {{ posteriors[1] | percent | round }} сигналів хибні, хоча дефектоскоп помиляється рідко: осей без тріщин
    набагато більше, ніж із тріщинами. Після сигналу вісь треба перевірити ще раз, а не списувати.
given:
  priors: [0.008, 0.992]
  conditionals: [0.96, 0.03]
ask: [probability, "posteriors[0]"]
expect:
  probability: 0.03744
  posteriors[0]: 0.2051
vary: auto
