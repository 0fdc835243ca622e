kind: mean-time
role: example
title:
  en: A trial that some winches outlive
  ru: Испытания, в которых отказали не все лебёдки
  uk: Випробування, у яких відмовили не всі лебідки
statement:
  en: >-
    A field trial of {{ items | plural("drilling winch", "drilling winches") }} was stopped after
    {{ duration }}. The winches that failed had run for {{ times }}; the rest were still working. Estimate the
    mean time to failure, first as the mean running time per winch and then on the assumption of a constant
    failure rate.
  ru: >-
    На промысле в течение {{ duration }} испытывали
    {{ items | plural("буровую лебёдку", "буровые лебёдки", "буровых лебёдок") }}. Отказавшие лебёдки
    проработали {{ times }}, остальные сохранили работоспособность до конца испытаний. Оцените среднюю наработку
    до отказа: сначала как наработку, приходящуюся на лебёдку, а затем — считая интенсивность отказов
    постоянной.
  uk: >-
    На промислі протягом {{ duration }} випробовували
    {{ items | plural("бурову лебідку", "бурові лебідки", "бурових лебідок") }}. Лебідки, що відмовили,
    пропрацювали {{ times }}, решта лишилися працездатними до кінця випробувань. Оцініть середній наробіток до
    відмови: спершу як наробіток у розрахунку на лебідку, а потім — вважаючи інтенсивність відмов сталою.
given:
  times: [1210, 480, 900, 700, 1900, 1100]
  items: 60
  duration: 2000
source: experimental
ask: [mean, mean_exponential]
expect:
  mean: 1904.833
  mean_exponential: 19048.33
