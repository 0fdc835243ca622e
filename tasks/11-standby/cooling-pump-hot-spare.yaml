kind: system
title:
  en: The same pumps running together
  ru: Те же насосы при совместной работе
  uk: Ті самі насоси за спільної роботи
role: example
statement:
  en: >-
    To do without a switch, the furnace’s {{ structure.parallel[0].count | plural("cooling pump", "cooling pumps") }}
    are run together, though either could cool it alone. Each has a failure rate of {{ structure.parallel[0].rate }},
    whether or not the other works. Find the reliability of the set over {{ at }} and its mean time to failure.
  ru: >-
    Чтобы обойтись без переключателя, {{ structure.parallel[0].count | plural("насос", "насоса", "насосов") }}
    охлаждения печи включают одновременно, хотя достаточно любого из них. Интенсивность отказов каждого равна
    {{ structure.parallel[0].rate }} и не зависит от состояния другого. Найдите вероятность безотказной работы
    установки за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Щоб обійтися без перемикача, {{ structure.parallel[0].count | plural("насос", "насоси", "насосів") }} охолодження
    печі вмикають одночасно, хоча досить будь-якого з них. Інтенсивність відмов кожного дорівнює
    {{ structure.parallel[0].rate }} і не залежить від стану іншого. Знайдіть імовірність безвідмовної роботи
    установки за {{ at }} та її середній наробіток до відмови.
note:
  en: >-
    A hot spare spends its life while it is not needed, so over a short time the set is about twice as likely to fail
    as with a cold one.
  ru: >-
    Нагруженный резерв расходует ресурс, пока он ещё не нужен, поэтому за малое время установка отказывает примерно
    вдвое чаще, чем с ненагруженным.
  uk: >-
    Навантажений резерв витрачає ресурс, поки він ще не потрібен, тому за малий час установка відмовляє приблизно
    вдвічі частіше, ніж із ненавантаженим.
given:
  structure: {parallel: [{rate: 0.01, count: 2}]}
  at: 10
ask: [reliability, mean_life]
expect:
  reliability: 0.9909441
  unreliability: 0.009055917
  density: 0.001722133
  failure_rate: 0.001737871
  mean_life: 150
