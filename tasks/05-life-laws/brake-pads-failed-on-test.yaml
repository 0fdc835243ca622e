kind: life-law
title:
  en: Brake pads on a test rig
  ru: Тормозные колодки на стенде
  uk: Гальмові колодки на стенді
role: example
statement:
  en: >-
    A batch of {{ items | plural("brake pad", "brake pads") }} is put on test. The time to failure is normal, with a
    mean of {{ law.mean }} and a coefficient of variation of {{ law.cv }}. Find the probability of failure by
    {{ at[0] }} and the expected number of pads that have failed by then.
  ru: >-
    На стенде испытывают партию из
    {{ items | plural("тормозной колодки", "тормозных колодок", "тормозных колодок") }}. Наработка до отказа
    распределена нормально со средним {{ law.mean }} и коэффициентом вариации {{ law.cv }}. Найдите вероятность отказа
    за {{ at[0] }} и ожидаемое число колодок, отказавших к этому времени.
  uk: >-
    На стенді випробовують партію із
    {{ items | plural("гальмової колодки", "гальмових колодок", "гальмових колодок") }}. Наробіток до відмови
    має нормальний розподіл із середнім {{ law.mean }} і коефіцієнтом варіації {{ law.cv }}. Знайдіть імовірність
    відмови за {{ at[0] }} та очікувану кількість колодок, що відмовлять до цього часу.
given:
  law: {name: normal, mean: 600, cv: 0.1}
  at: [720]
  items: 100
ask: [unreliability, failed]
scope: individual
plots: no
labels:
  items: {en: number of pads, ru: число колодок, uk: кількість колодок}
  at: {en: duration of the test, ru: продолжительность испытаний, uk: тривалість випробувань}
  unreliability: {en: probability that a pad fails, ru: вероятность отказа колодки, uk: імовірність відмови колодки}
  failed:
    en: expected number of failed pads
    ru: ожидаемое число отказавших колодок
    uk: очікувана кількість колодок, що відмовили
conclusion:
  en: >-
    Of the {{ items }} pads, only about {{ (items - failed[0]) | round }} can be expected to last {{ at[0] }}.
  ru: >-
    К концу испытаний работоспособных колодок останется в среднем около {{ (items - failed[0]) | round }} из
    {{ items }}.
  uk: >-
    Наприкінці випробувань працездатних колодок залишиться в середньому близько {{ (items - failed[0]) | round }} зі
    {{ items }}.
expect:
  unreliability: [0.9772499]
  failed: [97.72499]
