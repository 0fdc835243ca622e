kind: binomial
title:
  en: Inspecting welds
  ru: Контроль сварных швов
  uk: Контроль зварних швів
role: problem
statement:
  en: >-
    An inspector X-rays {{ trials | plural("weld", "welds") }} on a pipeline. Each is flawed with probability
    {{ probability }}, independently of the others; $X$ is the number of flawed welds found. Find the probability
    that $X$ is exactly {{ exactly[0] }}, and the probability that it is at least {{ between[0] }}.
  ru: >-
    Контролёр просвечивает {{ trials | plural("сварной шов", "сварных шва", "сварных швов") }} трубопровода. Каждый
    шов независимо от остальных имеет дефект с вероятностью {{ probability }}; $X$ — число выявленных дефектных
    швов. Найдите вероятность того, что $X$ равно {{ exactly[0] }}, и вероятность того, что $X$ не меньше
    {{ between[0] }}.
  uk: >-
    Контролер просвічує {{ trials | plural("зварний шов", "зварні шви", "зварних швів") }} трубопроводу. Кожен шов
    незалежно від інших має дефект з імовірністю {{ probability }}; $X$ — кількість виявлених дефектних швів.
    Знайдіть імовірність того, що $X$ дорівнює {{ exactly[0] }}, та ймовірність того, що $X$ не менша за
    {{ between[0] }}.
labels:
  trials: {en: number of welds inspected, ru: число проверенных швов, uk: кількість перевірених швів}
  probability: {en: probability that a weld is flawed, ru: вероятность дефекта шва, uk: імовірність дефекту шва}
  count: {en: number of flawed welds, ru: число дефектных швов, uk: кількість дефектних швів}
  between: {en: at least one weld is flawed, ru: хотя бы один шов с дефектом, uk: хоча б один шов із дефектом}
  probability_exactly:
    en: probability of finding exactly two flawed welds
    ru: вероятность выявить ровно два дефектных шва
    uk: імовірність виявити рівно два дефектні шви
  probability_between:
    en: probability of finding at least one flawed weld
    ru: вероятность выявить хотя бы один дефектный шов
    uk: імовірність виявити хоча б один дефектний шов
conclusion:
  en: >-
    A clean sample does not prove that the pipeline is sound: even with {{ probability | percent }} of the welds
    flawed, about {{ (1 - probability_between) | percent | round }} of such inspections find nothing.
  ru: >-
    Выборка без дефектов ещё не доказывает, что их нет в трубопроводе: даже при доле дефектных швов
    {{ probability | percent }} примерно {{ (1 - probability_between) | percent | round }} таких проверок ничего не
    выявят.
  uk: >-
    Вибірка без дефектів ще не доводить, що їх немає в трубопроводі: навіть за частки дефектних швів
    {{ probability | percent }} приблизно {{ (1 - probability_between) | percent | round }} таких перевірок нічого не
    виявлять.
given:
  trials: 25
  probability: 0.06
  exactly: [2]
  between: [1, 25]
ask: [probability_exactly, probability_between]
expect:
  probability_exactly: [0.2602342]
  probability_between: 0.7870899
vary: auto
