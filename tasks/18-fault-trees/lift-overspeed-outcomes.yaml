kind: event-tree
title: {en: A lift runs too fast, ru: Превышение скорости лифта, uk: Перевищення швидкості ліфта}
role: problem
statement:
  en: >-
    A lift car begins to descend too fast. The brake fails to stop it with probability {{ tree.failure }}. The safety
    gear should then grip the rails, and fails with probability {{ tree.fails.failure }}. The last barrier, the
    buffer, fails with probability {{ tree.fails.fails.failure }}. The brake gives a smooth stop, the safety gear or
    the buffer a hard one, and otherwise the car crashes. Draw the event tree and find the probability of each
    outcome.
  ru: >-
    Кабина лифта начала опускаться слишком быстро. Тормоз не останавливает её с вероятностью {{ tree.failure }}. Тогда
    должны сработать ловители, вероятность отказа которых равна {{ tree.fails.failure }}. Последний барьер, буфер,
    отказывает с вероятностью {{ tree.fails.fails.failure }}. Тормоз останавливает кабину плавно, ловители и буфер —
    резко, а если отказало всё, происходит авария. Постройте дерево событий и найдите вероятность каждого исхода.
  uk: >-
    Кабіна ліфта почала опускатися надто швидко. Гальмо не зупиняє її з імовірністю {{ tree.failure }}. Тоді мають
    спрацювати уловлювачі, ймовірність відмови яких дорівнює {{ tree.fails.failure }}. Останній бар’єр, буфер,
    відмовляє з імовірністю {{ tree.fails.fails.failure }}. Гальмо зупиняє кабіну плавно, уловлювачі й буфер — різко,
    а якщо відмовило все, стається аварія. Побудуйте дерево подій і знайдіть імовірність кожного наслідку.
labels:
  event: {en: overspeed, ru: превышение скорости, uk: перевищення швидкості}
  barriers.brake: {en: brake, ru: тормоз, uk: гальмо}
  barriers.gear: {en: safety gear, ru: ловители, uk: уловлювачі}
  barriers.buffer: {en: buffer, ru: буфер, uk: буфер}
  outcomes.smooth: {en: smooth stop, ru: плавная остановка, uk: плавна зупинка}
  outcomes.hard: {en: hard stop, ru: резкая остановка, uk: різка зупинка}
  outcomes.crash: {en: crash, ru: авария, uk: аварія}
conclusion:
  en: >-
    A crash needs all three barriers to fail. An overspeed ends in one with probability {{ outcomes.crash }}.
  ru: >-
    Для аварии должны отказать все три барьера. Превышение скорости заканчивается ею с вероятностью
    {{ outcomes.crash }}.
  uk: >-
    Для аварії мають відмовити всі три бар’єри. Перевищення швидкості закінчується нею з імовірністю
    {{ outcomes.crash }}.
diagram: solution
given:
  tree:
    barrier: brake
    failure: 0.02
    works: smooth
    fails:
      barrier: gear
      failure: 0.005
      works: hard
      fails: {barrier: buffer, failure: 0.3, works: hard, fails: crash}
ask: [outcomes]
expect:
  outcomes.smooth: 0.98
  outcomes.hard: 0.01997
  outcomes.crash: 3e-05
vary: auto
