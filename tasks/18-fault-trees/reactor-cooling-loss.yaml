kind: event-tree
title:
  en: A chemical reactor loses its cooling
  ru: Потеря охлаждения химического реактора
  uk: Втрата охолодження хімічного реактора
role: example
statement:
  en: >-
    A chemical reactor loses its cooling with a frequency of {{ frequency }}. The feed should then be cut off, which
    fails with probability {{ tree.failure }}, and the emergency cooling should start. That fails with probability
    {{ tree.works.failure }} if the feed is off, and {{ tree.fails.failure }} if it is not, for there is more heat to
    remove. If the emergency cooling works, the reactor stops safely. If not, the batch is dumped through a relief
    valve, which fails with probability {{ tree.works.fails.failure }} if the feed is off and
    {{ tree.fails.fails.failure }} if it is not; the result is then a toxic release. Find the frequency of each
    outcome. Is that of a release below $10^{-4}$ a year?
  ru: >-
    Химический реактор теряет охлаждение с частотой {{ frequency }}. При этом должна сработать отсечка сырья
    (вероятность отказа {{ tree.failure }}), а затем аварийное охлаждение. Оно отказывает с вероятностью
    {{ tree.works.failure }}, если сырьё отсечено, и {{ tree.fails.failure }}, если нет: тепла тогда выделяется
    больше. Если оно сработало, реактор безопасно останавливается. Иначе продукт сбрасывают через предохранительный
    клапан, который отказывает с вероятностью {{ tree.works.fails.failure }} при отсечённом сырье и
    {{ tree.fails.fails.failure }} при неотсечённом; его отказ ведёт к токсичному выбросу. Найдите частоту каждого
    исхода. Укладывается ли частота выброса в норму $10^{-4}$ в год?
  uk: >-
    Хімічний реактор втрачає охолодження з частотою {{ frequency }}. Тоді має спрацювати відсікання сировини
    (імовірність відмови {{ tree.failure }}), а потім аварійне охолодження. Воно відмовляє з імовірністю
    {{ tree.works.failure }}, якщо сировину відсічено, і {{ tree.fails.failure }}, якщо ні, бо тепла тоді виділяється
    більше. Якщо воно спрацювало, реактор безпечно зупиняється. Інакше продукт скидають через запобіжний клапан, який
    відмовляє з імовірністю {{ tree.works.fails.failure }}, коли сировину відсічено, і {{ tree.fails.fails.failure }},
    коли ні; його відмова веде до токсичного викиду. Знайдіть частоту кожного наслідку. Чи менша частота викиду за
    $10^{-4}$ на рік?
labels:
  event: {en: loss of cooling, ru: потеря охлаждения, uk: втрата охолодження}
  frequency: {en: frequency of loss of cooling, ru: частота потери охлаждения, uk: частота втрати охолодження}
  barriers.feed: {en: feed cut-off, ru: отсечка сырья, uk: відсікання сировини}
  barriers.cooling: {en: emergency cooling, ru: аварийное охлаждение, uk: аварійне охолодження}
  barriers.valve: {en: relief valve, ru: клапан, uk: клапан}
  outcomes.stop: {en: safe stop, ru: остановка, uk: зупинка}
  outcomes.dump: {en: batch dumped, ru: сброс продукта, uk: скидання продукту}
  outcomes.release: {en: release, ru: выброс, uk: викид}
conclusion:
  en: >-
    The frequency of a release, {{ outcomes.release }}, is above the limit. Most of it comes from the sequence in
    which the feed stays on, since that one failure weakens both later barriers. The feed cut-off is the thing to
    improve.
  ru: >-
    Частота выброса {{ outcomes.release }} выше допустимой. Большую её часть даёт сценарий, в котором сырьё не
    отсечено: один этот отказ ослабляет оба следующих барьера. Улучшать надо отсечку.
  uk: >-
    Частота викиду {{ outcomes.release }} вища за допустиму. Більшу її частину дає сценарій, у якому сировину не
    відсічено: сама ця відмова послаблює обидва наступні бар’єри. Поліпшувати треба відсікання.
unit: year
given:
  frequency: 0.4
  tree:
    barrier: feed
    failure: 0.04
    works:
      barrier: cooling
      failure: 0.02
      works: stop
      fails: {barrier: valve, failure: 0.01, works: dump, fails: release}
    fails:
      barrier: cooling
      failure: 0.25
      works: stop
      fails: {barrier: valve, failure: 0.05, works: dump, fails: release}
expect:
  outcomes.stop: 0.38832
  outcomes.dump: 0.0114032
  outcomes.release: 0.0002768
