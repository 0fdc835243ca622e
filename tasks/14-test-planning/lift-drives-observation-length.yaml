kind: observation-plan
title:
  en: How long to observe lift drives
  ru: Продолжительность наблюдений за приводами лифтов
  uk: Тривалість спостережень за приводами ліфтів
role: example
statement:
  en: >-
    A service company maintains {{ items | plural("lift drive", "lift drives") }}. Each is repaired after a failure,
    and all are observed for the same operating time (plan [NMT]). The failure rate is constant. The MTBF is to be
    estimated with a relative error of at most {{ error }} at a one-sided confidence level of {{ confidence }}. Find
    the number of failures needed, and the ratio of each drive’s operating time to the MTBF.
  ru: >-
    Ремонтная бригада обслуживает {{ items | plural("привод", "привода", "приводов") }} лифтов. После отказа привод
    восстанавливают; за всеми наблюдают до одной и той же наработки (план [NMT]). Интенсивность отказов постоянна.
    Среднюю наработку на отказ нужно оценить с относительной погрешностью не более {{ error }} при односторонней
    доверительной вероятности {{ confidence }}. Найдите необходимое число отказов и отношение наработки каждого
    привода к средней наработке на отказ.
  uk: >-
    Ремонтна бригада обслуговує {{ items | plural("привод", "приводи", "приводів") }} ліфтів. Після відмови привод
    відновлюють; за всіма спостерігають до однакового наробітку (план [NMT]). Інтенсивність відмов стала. Середній
    наробіток між відмовами треба оцінити з відносною похибкою не більш ніж {{ error }} за однобічної довірчої
    ймовірності {{ confidence }}. Знайдіть потрібну кількість відмов і відношення наробітку кожного привода до
    середнього наробітку між відмовами.
given: {plan: NMT, confidence: 0.8, error: 0.25, items: 16}
ask: [failures, time_ratio]
expect: {failures: 19, time_ratio: 1.408634}
plots: no
labels:
  items:
    en: number of drives
    ru: число приводов
    uk: кількість приводів
  time_ratio:
    en: ratio of each drive’s operating time to the MTBF
    ru: отношение наработки каждого привода к средней наработке на отказ
    uk: відношення наробітку кожного привода до середнього наробітку між відмовами
conclusion:
  en: >-
    If the MTBF is expected to be about 2000 h, each drive must be observed for about
    {{ (time_ratio * 2000) | round(-2) }} h of operation.
  ru: >-
    Если ожидаемая средняя наработка на отказ — около 2000 ч, каждый привод должен проработать под наблюдением
    примерно {{ (time_ratio * 2000) | round(-2) }} ч.
  uk: >-
    Якщо очікуваний середній наробіток між відмовами — близько 2000 год, кожен привод має пропрацювати під
    спостереженням приблизно {{ (time_ratio * 2000) | round(-2) }} год.
