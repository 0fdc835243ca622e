kind: system
title:
  en: Spares shared by rectifier modules
  ru: Скользящий резерв выпрямительных модулей
  uk: Ковзний резерв випрямних модулів
role: problem
statement:
  en: >-
    A plating line needs {{ structure.working | plural("rectifier module", "like rectifier modules") }} at work, each
    with a failure rate of {{ structure.sliding.rate }}. It also has
    {{ structure.spares | plural("cold spare", "cold spares") }}, and a spare can replace any failed module at once.
    Find the reliability of the line over {{ at }} and its mean time to failure.
  ru: >-
    Гальваническая линия использует одновременно
    {{ structure.working | plural("выпрямительный модуль", "одинаковых выпрямительных модуля", "одинаковых выпрямительных модулей") }}
    с интенсивностью отказов {{ structure.sliding.rate }} каждый; для работы нужны все. В ненагруженном резерве есть ещё
    {{ structure.spares | plural("модуль", "модуля", "модулей") }}; резервный модуль мгновенно заменяет любой
    отказавший. Найдите вероятность безотказной работы линии за {{ at }} и её среднюю наработку до отказа.
  uk: >-
    Гальванічна лінія використовує одночасно
    {{ structure.working | plural("випрямний модуль", "однакові випрямні модулі", "однакових випрямних модулів") }} з
    інтенсивністю відмов {{ structure.sliding.rate }} кожен; для роботи потрібні всі. У ненавантаженому резерві є ще
    {{ structure.spares | plural("модуль", "модулі", "модулів") }}; резервний модуль миттєво заміняє будь-який
    несправний. Знайдіть імовірність безвідмовної роботи лінії за {{ at }} та її середній наробіток до відмови.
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
