kind: mean-time
role: example
title:
  en: A trial that most winches survive
  ru: Испытания, в которых отказали не все лебёдки
  uk: Випробування, у яких відмовили не всі лебідки
statement:
  en: >-
    A field trial of {{ items | plural("drilling winch", "drilling winches") }} was stopped after
    {{ duration }}. The winches that failed had run for {{ times }}; the rest were still working. Estimate the
    mean time to failure as the mean operating time per winch.
  ru: >-
    На промысле в течение {{ duration }} испытывали
    {{ items | plural("буровую лебёдку", "буровые лебёдки", "буровых лебёдок") }}. Отказавшие лебёдки
    проработали {{ times }}, остальные сохранили работоспособность до конца испытаний. Оцените среднюю наработку
    до отказа как наработку, приходящуюся на одну лебёдку.
  uk: >-
    На промислі протягом {{ duration }} випробовували
    {{ items | plural("бурову лебідку", "бурові лебідки", "бурових лебідок") }}. Лебідки, що відмовили,
    пропрацювали {{ times }}, решта лишилися працездатними до кінця випробувань. Оцініть середній наробіток до
    відмови як наробіток у розрахунку на одну лебідку.
given:
  times: [1210, 480, 900, 700, 1900, 1100]
  items: 60
  duration: 2000
source: experimental
ask: [mean]
labels:
  items:
    en: number of winches on test
    ru: число лебёдок на испытаниях
    uk: кількість лебідок на випробуваннях
  times:
    en: times to failure
    ru: наработки отказавших лебёдок
    uk: наробітки лебідок, що відмовили
conclusion:
  en: >-
    The trial shows only that these winches will run for at least {{ mean }} on average before they fail.
  ru: >-
    Из испытаний следует лишь то, что средняя наработка этих лебёдок до отказа не меньше {{ mean }}.
  uk: >-
    З випробувань випливає лише те, що середній наробіток цих лебідок до відмови не менший за {{ mean }}.
expect:
  mean: 1904.833
  mean_exponential: 19048.33
