kind: system
title:
  en: Spares shared by rectifier modules
  ru: Скользящий резерв выпрямительных модулей
  uk: Ковзний резерв випрямних модулів
role: problem
statement:
  en: >-
    A plating line needs {{ structure.working | plural("rectifier module", "identical rectifier modules") }} in
    operation, each with a failure rate of {{ structure.sliding.rate }}. It also has
    {{ structure.spares | plural("cold spare", "cold spares") }}, and a spare can replace any failed module at once.
    Find the reliability of the line over {{ at }} and its mean time to failure.
  ru: >-
    Гальваническая линия использует одновременно
    {{ structure.working | plural("выпрямительный модуль", "одинаковых выпрямительных модуля", "одинаковых выпрямительных модулей") }}
    с интенсивностью отказов {{ structure.sliding.rate }} каждый; для работы нужны все. В ненагруженном резерве есть
    ещё {{ structure.spares | plural("модуль", "модуля", "модулей") }}; резервный модуль мгновенно заменяет любой
    отказавший. Найдите вероятность безотказной работы линии за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Гальванічна лінія використовує одночасно
    {{ structure.working | plural("випрямний модуль", "однакові випрямні модулі", "однакових випрямних модулів") }} з
    інтенсивністю відмов {{ structure.sliding.rate }} кожен; для роботи потрібні всі. У ненавантаженому резерві є ще
    {{ structure.spares | plural("модуль", "модулі", "модулів") }}; резервний модуль миттєво заміняє будь-який
    непрацездатний. Знайдіть імовірність безвідмовної роботи лінії за {{ at }} та її середній наробіток до відмови.
labels:
  elements.1: {en: module, ru: модуль, uk: модуль}
  structure.sliding.rate:
    en: failure rate of one module
    ru: интенсивность отказов одного модуля
    uk: інтенсивність відмов одного модуля
  reliability:
    en: reliability of the line
    ru: вероятность безотказной работы линии
    uk: імовірність безвідмовної роботи лінії
  mean_life: {en: MTTF of the line, ru: средняя наработка линии до отказа, uk: середній наробіток лінії до відмови}
conclusion:
  en: >-
    Because the spares are shared, {{ (structure.spares / structure.working) | percent | round }} more modules make
    the MTTF {{ structure.spares + 1 }} times as long.
  ru: >-
    Резерв общий, поэтому модулей больше лишь на {{ (structure.spares / structure.working) | percent | round }}, а
    средняя наработка больше в {{ (structure.spares + 1) | plural("раз", "раза", "раз", "раза") }}.
  uk: >-
    Резерв спільний, тому модулів більше лише на {{ (structure.spares / structure.working) | percent | round }}, а
    середній наробіток більший у {{ (structure.spares + 1) | plural("раз", "рази", "разів", "раза") }}.
given:
  structure: {sliding: {rate: 0.001}, working: 4, spares: 2}
  at: 300
ask: [reliability, mean_life]
expect:
  reliability: 0.8794871
  unreliability: 0.1205129
  density: 0.0008674393
  failure_rate: 0.0009863014
  mean_life: 750
vary: auto
