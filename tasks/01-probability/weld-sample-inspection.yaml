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
    Знайдіть імовірність того, що $X$ дорівнює {{ exactly[0] }}, та ймовірність того, що $X$ є не меншою за
    {{ between[0] }}.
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
