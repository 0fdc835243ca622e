kind: mean-time
role: example
title:
  en: The same trial with a constant failure rate
  ru: Те же испытания при постоянной интенсивности отказов
  uk: Ті самі випробування за сталої інтенсивності відмов
statement:
  en: >-
    In the trial of {{ items | plural("drilling winch", "drilling winches") }} that was stopped after {{ duration
    }}, failures occurred at {{ times }}. Estimate the mean time to failure again, this time assuming that the
    failure rate is constant.
  ru: >-
    В испытаниях {{ items | plural("буровой лебёдки", "буровых лебёдок", "буровых лебёдок") }}, длившихся {{
    duration }}, отказы произошли при наработке {{ times }}. Ещё раз оцените среднюю наработку до отказа, теперь
    считая интенсивность отказов постоянной.
  uk: >-
    Під час випробувань {{ items | plural("бурової лебідки", "бурових лебідок", "бурових лебідок") }}, що тривали {{
    duration }}, відмови сталися за наробітку {{ times }}. Ще раз оцініть середній наробіток до відмови, цього разу
    вважаючи інтенсивність відмов сталою.
given:
  times: [1210, 480, 900, 700, 1900, 1100]
  items: 60
  duration: 2000
source: extrapolated
ask: [mean_exponential]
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
    This is {{ (mean_exponential / mean) | round }} times the lower bound of {{ mean }}. The difference comes
    entirely from the assumption, not from the data.
  ru: >-
    Это в {{ (mean_exponential / mean) | round | plural("раз", "раза", "раз") }} больше оценки снизу ({{ mean }}).
    Вся разница обусловлена допущением, а не данными.
  uk: >-
    Це в {{ (mean_exponential / mean) | round | plural("раз", "рази", "разів") }} більше за оцінку знизу ({{ mean
    }}). Уся різниця зумовлена припущенням, а не даними.
expect:
  mean_exponential: 19048.33
