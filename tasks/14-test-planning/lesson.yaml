title:
  en: Planning reliability tests
  ru: Планирование испытаний на надёжность
  uk: Планування випробувань на надійність
goal:
  en: To learn to choose how many items to test, and for how long, to reach a decision or an estimate that can be trusted.
  ru: Научиться выбирать число изделий и продолжительность испытаний так, чтобы решению или оценке можно было доверять.
  uk: Навчитися обирати кількість виробів і тривалість випробувань так, щоб рішенню чи оцінці можна було довіряти.
objectives:
  - en: tell the kinds of reliability test apart and read the code of an observation plan;
    ru: различать виды испытаний на надёжность и читать обозначения планов наблюдений;
    uk: розрізняти види випробувань на надійність і читати позначення планів спостережень;
  - en: plan an acceptance test of the MTBF from the two risks and decide on a batch;
    ru: составлять план контроля средней наработки по двум рискам и принимать решение о партии;
    uk: складати план контролю середнього наробітку за двома ризиками й ухвалювати рішення щодо партії;
  - en: plan a zero-failure test and say what its result does not show;
    ru: планировать испытания без допускаемых отказов и объяснять, чего их результат не доказывает;
    uk: планувати випробування без допустимих відмов і пояснювати, чого їхній результат не доводить;
  - en: find the number of items, the number of failures or the time that gives a required accuracy.
    ru: находить число изделий, число отказов или время, обеспечивающие заданную точность оценки.
    uk: знаходити кількість виробів, кількість відмов або час, що забезпечують задану точність оцінки.
tasks:
  - actuator-acceptance-plan
  - fracturing-pumps-two-levels
  - fracturing-pumps-trial-run
  - valve-springs-limited-time
  - lift-drives-observation-length
  - ball-valves-sample-size
  - brake-linings-gamma-life-plan
  - motor-brushes-limited-time
  - shaft-seals-stopped-early
  - conveyors-availability-plan
  - drill-feed-batch-decision
  - gas-detectors-acceptance-plan
  - dosing-pumps-incoming-test
  - ball-valves-wider-scatter
  - drive-chains-sample-size
  - roller-bearings-stopped-early
  - contactors-stopping-failure
  - hydraulic-hoses-limited-time
  - pressure-sensors-replaced
  - power-modules-test-length
  - mine-loaders-failures-to-record
  - compressors-observation-length
questions:
  - en: How does the purpose of a determination test differ from that of an acceptance test?
    ru: Чем цель определительных испытаний отличается от цели контрольных?
    uk: Чим мета визначальних випробувань відрізняється від мети контрольних?
  - en: How does a time-compressed test differ from an overstress test, and what must acceleration leave unchanged?
    ru: Чем сокращённые испытания отличаются от форсированных и что при ускорении должно остаться неизменным?
    uk: Чим скорочені випробування відрізняються від форсованих і що в разі прискорення має лишитися незмінним?
  - en: When are special tests needed?
    ru: В каких случаях нужны специальные испытания?
    uk: У яких випадках потрібні спеціальні випробування?
  - en: What are the producer’s and the consumer’s risks, and where are they on the operating characteristic?
    ru: Что такое риски поставщика и потребителя и как найти их на оперативной характеристике?
    uk: Що таке ризики постачальника та споживача і як знайти їх на оперативній характеристиці?
  - en: Why is the true consumer’s risk smaller than the nominal one?
    ru: Почему фактический риск потребителя меньше заданного?
    uk: Чому фактичний ризик споживача менший за заданий?
  - en: A batch has passed a zero-failure test planned from the producer’s risk. What has been shown, and what has not?
    ru: Партия выдержала испытания без отказов, спланированные по риску поставщика. Что этим доказано, а что нет?
    uk: Партія витримала випробування без відмов, сплановані за ризиком постачальника. Що цим доведено, а що ні?
  - en: Why can many short runs not replace a few long ones when items wear out?
    ru: Почему при износовых отказах нельзя заменить несколько долгих испытаний множеством коротких?
    uk: Чому в разі відмов через знос не можна замінити кілька довгих випробувань багатьма короткими?
  - en: What do the letters in the codes [NUN], [NRr] and [NMT] mean?
    ru: Что означают буквы в обозначениях планов [NUN], [NRr] и [NMT]?
    uk: Що означають літери в позначеннях планів [NUN], [NRr] і [NMT]?
  - en: What should be done if the observed coefficient of variation exceeds the one assumed in the plan?
    ru: Как поступить, если опытный коэффициент вариации оказался больше принятого при планировании?
    uk: Як діяти, якщо дослідний коефіцієнт варіації виявився більшим за взятий під час планування?
