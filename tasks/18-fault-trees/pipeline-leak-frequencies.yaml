kind: event-tree
title: {en: A leak from a pipeline, ru: Утечка из нефтепровода, uk: Витік із нафтопроводу}
role: problem
statement:
  en: >-
    An oil pipeline springs leaks at a river crossing with a frequency of {{ frequency }}. The monitoring system
    misses a leak with probability {{ tree.failure }}. If it finds the leak, the valves fail to close with probability
    {{ tree.works.failure }}; if they close, the spill is small. In every other case only a boom can hold the oil near
    the bank. It fails with probability {{ tree.works.fails.failure }} after a prompt warning, and
    {{ tree.fails.failure }} when the leak was missed. Find the frequencies of a small spill, a contained spill and
    pollution of the river. Is the last below $10^{-3}$ a year?
  ru: >-
    На переходе нефтепровода через реку утечки возникают с частотой {{ frequency }}. Система контроля пропускает
    утечку с вероятностью {{ tree.failure }}. Если утечка обнаружена, задвижки не закрываются с вероятностью
    {{ tree.works.failure }}; если они закрылись, разлив мал. В остальных случаях нефть могут удержать у берега только
    боны. Они не справляются с вероятностью {{ tree.works.fails.failure }}, если тревога поднята сразу, и
    {{ tree.fails.failure }}, если утечка пропущена. Найдите частоты малого разлива, локализованного разлива и
    загрязнения реки. Укладывается ли последняя в норму $10^{-3}$ в год?
  uk: >-
    На переході нафтопроводу через річку витоки виникають із частотою {{ frequency }}. Система контролю пропускає
    витік з імовірністю {{ tree.failure }}. Якщо витік виявлено, засувки не закриваються з імовірністю
    {{ tree.works.failure }}; якщо вони закрилися, розлив малий. В інших випадках нафту можуть утримати біля берега
    лише бони. Вони не допомагають з імовірністю {{ tree.works.fails.failure }}, якщо тривогу здійнято одразу, і
    {{ tree.fails.failure }}, якщо витік пропущено. Знайдіть частоти малого розливу, локалізованого розливу й
    забруднення річки. Чи менша остання за $10^{-3}$ на рік?
labels:
  event: {en: leak, ru: утечка, uk: витік}
  frequency: {en: frequency of leaks, ru: частота утечек, uk: частота витоків}
  barriers.monitoring: {en: monitoring, ru: контроль, uk: контроль}
  barriers.valves: {en: valves, ru: задвижки, uk: засувки}
  barriers.boom: {en: boom, ru: боны, uk: бони}
  outcomes.small: {en: small spill, ru: малый разлив, uk: малий розлив}
  outcomes.contained: {en: contained spill, ru: локализованный разлив, uk: локалізований розлив}
  outcomes.pollution: {en: river polluted, ru: загрязнение реки, uk: забруднення річки}
conclusion:
  en: >-
    The river is polluted with a frequency of {{ outcomes.pollution }}, {% if outcomes.pollution < 0.001 %}which is
    below the limit{% else %}so the limit is not met{% endif %}.
  ru: >-
    Частота загрязнения реки равна {{ outcomes.pollution }}, {% if outcomes.pollution < 0.001 %}что ниже
    допустимой{% else %}так что требование не выполнено{% endif %}.
  uk: >-
    Частота забруднення річки дорівнює {{ outcomes.pollution }}, {% if outcomes.pollution < 0.001 %}що менше за
    допустиму{% else %}тож вимогу не виконано{% endif %}.
unit: year
given:
  frequency: 0.02
  tree:
    barrier: monitoring
    failure: 0.08
    works:
      barrier: valves
      failure: 0.03
      works: small
      fails: {barrier: boom, failure: 0.15, works: contained, fails: pollution}
    fails: {barrier: boom, failure: 0.5, works: contained, fails: pollution}
ask: [outcomes]
expect:
  outcomes.small: 0.017848
  outcomes.contained: 0.0012692
  outcomes.pollution: 0.0008828
vary: auto
require: [tree.fails.failure > tree.works.fails.failure]
