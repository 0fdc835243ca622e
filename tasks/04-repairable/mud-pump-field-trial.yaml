kind: repairable
title:
  en: A field trial of mud pumps
  ru: Промысловые испытания буровых насосов
  uk: Промислові випробування бурових насосів
role: example
statement:
  en: >-
    In a field trial, {{ uptimes | length | plural("mud pump", "mud pumps") }} of one type were repaired after every
    failure and run until they reached the limit state. They ran for {{ uptimes }} and failed {{ failures }} times
    respectively. Find the mean time between failures and the mean useful life.
  ru: >-
    На промысловых испытаниях
    {{ uptimes | length | plural("однотипный буровой насос", "однотипных буровых насоса", "однотипных буровых насосов") }}
    работали до предельного состояния; после каждого отказа их восстанавливали. Наработка насосов составила
    {{ uptimes }}, а число отказов — соответственно {{ failures }}. Найдите среднюю наработку на отказ и средний
    ресурс.
  uk: >-
    Під час промислових випробувань
    {{ uptimes | length | plural("однотипний буровий насос", "однотипні бурові насоси", "однотипних бурових насосів") }}
    працювали до граничного стану; після кожної відмови їх відновлювали. Наробіток насосів становив {{ uptimes }}, а
    кількість відмов — відповідно {{ failures }}. Знайдіть середній наробіток між відмовами та середній ресурс.
given:
  uptimes: [3250, 3600, 2800]
  failures: [144, 160, 157]
  run_to_limit: true
ask: [mtbf, mean_resource]
source: experimental
note:
  en: >-
    One total gives two different indicators: per failure it measures reliability, and per pump, durability. A
    machine can fail often and still last long.
  ru: >-
    Из одной и той же суммарной наработки получены разные показатели: в расчёте на отказ она характеризует
    безотказность, в расчёте на насос — долговечность. Машина может часто отказывать и при этом долго служить.
  uk: >-
    Той самий сумарний наробіток дає різні показники: у розрахунку на відмову він характеризує безвідмовність, а в
    розрахунку на насос — довговічність. Машина може часто відмовляти й водночас довго служити.
labels:
  failures:
    en: failures of each pump
    ru: число отказов каждого насоса
    uk: кількість відмов кожного насоса
  uptimes:
    en: operating time of each pump
    ru: наработка каждого насоса
    uk: наробіток кожного насоса
expect:
  mtbf: 20.93275
  mean_resource: 3216.667
