kind: fault-tree
title:
  en: What to improve in a lubrication system
  ru: Что улучшать в системе смазки
  uk: Що поліпшувати в системі змащування
role: example
statement:
  en: >-
    A turbine loses its oil supply if the oil line bursts, or if the main pump fails and the standby pump does not
    take over, because either it or its starter has failed. The table gives the probabilities of these events over a
    year. Find the probability of losing the oil supply and the three measures of importance of each event. What
    should be improved first?
  ru: >-
    Турбина остаётся без смазки, если разорвался маслопровод или если отказал главный насос, а резервный его не
    заменил из-за собственного отказа либо отказа пускателя. Вероятности этих событий за год даны в таблице. Найдите
    вероятность потери смазки и три меры значимости каждого события. Что следует улучшать в первую очередь?
  uk: >-
    Турбіна залишається без мастила, якщо розірвався маслопровід або якщо відмовив головний насос, а резервний не
    замінив його через власну відмову чи відмову пускача. Імовірності цих подій за рік наведено в таблиці. Знайдіть
    імовірність втрати змащування і три міри значущості кожної події. Що слід поліпшувати насамперед?
labels:
  top: {en: oil supply lost, ru: потеря смазки, uk: втрата змащування}
  gates.G1: {en: no pump runs, ru: насосы не работают, uk: насоси не працюють}
  gates.G2: {en: no standby, ru: нет резерва, uk: немає резерву}
  events.A: {en: oil line bursts, ru: разрыв трубы, uk: розрив труби}
  events.B: {en: main pump fails, ru: отказ главного насоса, uk: відмова головного насоса}
  events.C: {en: standby pump fails, ru: отказ резервного насоса, uk: відмова резервного насоса}
  events.D: {en: starter fails, ru: отказ пускателя, uk: відмова пускача}
  probability:
    en: probability of losing the oil supply
    ru: вероятность потери смазки
    uk: імовірність втрати змащування
conclusion:
  en: >-
    By Birnbaum’s measure the oil line comes first, since a burst is enough by itself. But bursts are rare, and ruling
    them out would lower the probability by only {{ criticality.A | percent | round }}. Start with the main pump,
    which accounts for {{ criticality.B | percent | round }}.
  ru: >-
    По Бирнбауму значимее всего маслопровод: его разрыва достаточно для аварии. Но разрывы редки, и, исключив их, мы
    снизили бы её вероятность лишь на {{ criticality.A | percent | round }}. Начинать надо с главного насоса, на
    который приходится {{ criticality.B | percent | round }}.
  uk: >-
    За Бірнбаумом найзначущіший маслопровід: його розриву досить для аварії. Проте розриви рідкісні, і, унеможлививши
    їх, ми знизили б її ймовірність лише на {{ criticality.A | percent | round }}. Починати треба з головного насоса,
    на який припадає {{ criticality.B | percent | round }}.
given:
  top:
    or:
      - A
      - and: [B, {or: [C, D]}]
  events: {A: 0.002, B: 0.12, C: 0.05, D: 0.03}
ask: [probability, birnbaum, criticality, fussell_vesely]
expect:
  probability: 0.01140116
  birnbaum.A: 0.99058
  criticality.A: 0.1737683
  fussell_vesely.A: 0.1754207
  birnbaum.B: 0.078343
  criticality.B: 0.8245793
  fussell_vesely.B: 0.8262317
  birnbaum.C: 0.1161672
  criticality.C: 0.5094534
  fussell_vesely.C: 0.5262622
  birnbaum.D: 0.113772
  criticality.D: 0.2993695
  fussell_vesely.D: 0.3157573
