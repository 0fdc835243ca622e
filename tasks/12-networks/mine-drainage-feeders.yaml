kind: system
title:
  en: Power for the drainage pumps of a mine
  ru: Питание насосов шахтного водоотлива
  uk: Живлення насосів шахтного водовідливу
role: problem
statement:
  en: >-
    A mine is drained by pumps C and D, and one running pump is enough. The main feeder A can power either pump; the
    second feeder B reaches only pump D. Over the flood season the reliabilities of feeders A and B are
    {{ elements.A }} and {{ elements.B }}, and those of pumps C and D are {{ elements.C }} and {{ elements.D }}.
    Choose a pivot and find the reliability of the drainage.
  ru: >-
    Воду из шахты откачивают насосы C и D, причём достаточно одного работающего. Главный фидер A может питать любой
    насос, а второй фидер B подведён только к насосу D. Вероятности безотказной работы за паводковый сезон у фидеров
    A и B равны {{ elements.A }} и {{ elements.B }}, у насосов C и D — {{ elements.C }} и {{ elements.D }}. Выберите
    базовый элемент и найдите вероятность безотказной работы водоотлива.
  uk: >-
    Воду з шахти відкачують насоси C і D, причому досить, щоб працював один. Головний фідер A може живити будь-який
    насос, а другий фідер B підведено лише до насоса D. Імовірності безвідмовної роботи за паводковий сезон для
    фідерів A і B становлять {{ elements.A }} і {{ elements.B }}, для насосів C і D — {{ elements.C }} і
    {{ elements.D }}. Виберіть базовий елемент і знайдіть імовірність безвідмовної роботи водовідливу.
labels:
  elements.A: {en: main feeder, ru: главный фидер, uk: головний фідер}
  elements.B: {en: second feeder, ru: второй фидер, uk: другий фідер}
  elements.C: {en: pump, ru: насос, uk: насос}
  elements.D: {en: pump, ru: насос, uk: насос}
  reliability:
    en: reliability of the drainage
    ru: вероятность безотказной работы водоотлива
    uk: імовірність безвідмовної роботи водовідливу
note:
  en: >-
    Pump D is also a shared element. Choosing it as the pivot gives the same answer with no more work.
  ru: >-
    Насос D — тоже общий элемент. Если взять базовым его, ответ и объём вычислений будут теми же.
  uk: >-
    Насос D — теж спільний елемент. Якщо взяти за базовий його, відповідь і обсяг обчислень будуть ті самі.
given:
  structure:
    paths:
      - [A, C]
      - [A, D]
      - [B, D]
  elements: {A: 0.95, B: 0.9, C: 0.85, D: 0.92}
ask: [reliability]
expect:
  reliability: 0.980000
vary: auto
