kind: confidence-bounds
title:
  en: A test with no failures
  ru: Испытания без отказов
  uk: Випробування без відмов
role: example
statement:
  en: >-
    Radio modems ran for {{ total_time }} in all without a failure. Their failure rate is constant. Find the one-sided
    lower {{ confidence | percent }} confidence bound on the MTBF. Has the specified MTBF of 5000 h been demonstrated?
  ru: >-
    Радиомодемы проработали в сумме {{ total_time }} без единого отказа. Интенсивность их отказов постоянна. Найдите
    одностороннюю нижнюю границу средней наработки на отказ при доверительной вероятности {{ confidence }}.
    Подтверждено ли требуемое значение 5000 ч?
  uk: >-
    Радіомодеми пропрацювали загалом {{ total_time }} без жодної відмови. Інтенсивність їхніх відмов стала. Знайдіть
    однобічну нижню межу середнього наробітку між відмовами за довірчої ймовірності {{ confidence }}. Чи підтверджено
    потрібне значення 5000 год?
labels:
  total_time:
    en: total operating time of the modems
    ru: суммарная наработка модемов
    uk: сумарний наробіток модемів
conclusion:
  en: >-
    No: although nothing failed, the test demonstrates only {{ lower }}. The bound grows in proportion to the
    operating time, so the failure-free total would have to be {{ (5000 / lower - 1) | percent | round(0, "ceil") }}
    longer.
  ru: >-
    Нет: хотя отказов не было, испытания подтверждают лишь {{ lower }}. Граница растёт пропорционально наработке,
    поэтому суммарную наработку без отказов нужно увеличить на {{ (5000 / lower - 1) | percent | round(0, "ceil") }}.
  uk: >-
    Ні: хоча відмов не було, випробування підтверджують лише {{ lower }}. Межа зростає пропорційно наробітку, тому
    сумарний наробіток без відмов треба збільшити на {{ (5000 / lower - 1) | percent | round(0, "ceil") }}.
given:
  failures: 0
  total_time: 9000
  confidence: 0.9
  sides: 1
scope: group
ask: [lower]
expect:
  estimate: null
  lower: 3908.65
  upper: null
