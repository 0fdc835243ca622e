kind: event-tree
title:
  en: A data centre loses the mains
  ru: Центр обработки данных без внешнего питания
  uk: Центр обробки даних без зовнішнього живлення
role: problem
statement:
  en: >-
    A data centre loses its mains supply with a frequency of {{ frequency }}. The batteries fail to take the load with
    probability {{ tree.failure }}. If they take it, the generator fails to start with probability
    {{ tree.works.failure }}; the servers must then shut down in order, which fails with probability
    {{ tree.works.fails.failure }} and corrupts the data. If the batteries fail, the servers crash, and the generator,
    deprived of its automatic control, fails with probability {{ tree.fails.failure }}. Whether it starts or not, the
    data then depend on recovery from the journal, which fails with probability {{ tree.fails.works.failure }}. With
    the data intact, the outage is short if the generator runs and long if it does not. If both batteries and
    generator work, there is no outage. Draw the event tree and find the frequency of each of the four outcomes. Which
    barrier’s failure begins the most frequent way of losing data?
  ru: >-
    Центр обработки данных теряет внешнее питание с частотой {{ frequency }}. Батареи не принимают нагрузку с
    вероятностью {{ tree.failure }}. Если они её приняли, генератор не запускается с вероятностью
    {{ tree.works.failure }}; тогда серверы надо штатно выключить, что не удаётся с вероятностью
    {{ tree.works.fails.failure }} и ведёт к потере данных. Если батареи отказали, серверы отключаются аварийно, а
    генератор, оставшись без автоматики, не запускается с вероятностью {{ tree.fails.failure }}. Запустился он или
    нет, данные приходится восстанавливать по журналу, и это не удаётся с вероятностью {{ tree.fails.works.failure }}.
    Если данные целы, простой краток при работающем генераторе и долог без него. Когда сработали и батареи, и
    генератор, простоя нет. Постройте дерево событий и найдите частоты всех четырёх исходов. С отказа какого барьера
    начинается самый частый сценарий потери данных?
  uk: >-
    Центр обробки даних втрачає зовнішнє живлення з частотою {{ frequency }}. Батареї не приймають навантаження з
    імовірністю {{ tree.failure }}. Якщо вони його прийняли, генератор не запускається з імовірністю
    {{ tree.works.failure }}; тоді сервери треба штатно вимкнути, що не вдається з імовірністю
    {{ tree.works.fails.failure }} і веде до втрати даних. Якщо батареї відмовили, сервери вимикаються аварійно, а
    генератор, залишившись без автоматики, не запускається з імовірністю {{ tree.fails.failure }}. Запустився він чи
    ні, дані доводиться відновлювати за журналом, і це не вдається з імовірністю {{ tree.fails.works.failure }}. Якщо
    дані цілі, простій короткий, коли генератор працює, і тривалий без нього. Коли спрацювали і батареї, і генератор,
    простою немає. Побудуйте дерево подій і знайдіть частоти всіх чотирьох наслідків. З відмови якого бар’єра
    починається найчастіший сценарій втрати даних?
labels:
  event: {en: mains lost, ru: потеря питания, uk: втрата живлення}
  frequency:
    en: frequency of loss of the mains
    ru: частота потери внешнего питания
    uk: частота втрати зовнішнього живлення
  barriers.batteries: {en: batteries, ru: батареи, uk: батареї}
  barriers.generator: {en: generator, ru: генератор, uk: генератор}
  barriers.shutdown: {en: orderly shutdown, ru: штатное выключение, uk: штатне вимкнення}
  barriers.journal: {en: journal, ru: журнал, uk: журнал}
  outcomes.unbroken: {en: no outage, ru: без простоя, uk: без простою}
  outcomes.short: {en: short outage, ru: краткий простой, uk: короткий простій}
  outcomes.long: {en: long outage, ru: долгий простой, uk: тривалий простій}
  outcomes.lost: {en: data lost, ru: потеря данных, uk: втрата даних}
conclusion:
  en: >-
    Data are lost with a frequency of {{ outcomes.lost }}. The most frequent sequence that loses them begins with the
    failure of the
    {% if tree.failure * (1 - tree.fails.failure) * tree.fails.works.failure > (1 - tree.failure) * tree.works.failure * tree.works.fails.failure %}batteries{% else %}generator{% endif %}.
  ru: >-
    Данные теряются с частотой {{ outcomes.lost }}. Самый частый из ведущих к этому сценариев начинается с отказа
    {% if tree.failure * (1 - tree.fails.failure) * tree.fails.works.failure > (1 - tree.failure) * tree.works.failure * tree.works.fails.failure %}батарей{% else %}генератора{% endif %}.
  uk: >-
    Дані втрачаються з частотою {{ outcomes.lost }}. Найчастіший зі сценаріїв, що до цього ведуть, починається з
    відмови
    {% if tree.failure * (1 - tree.fails.failure) * tree.fails.works.failure > (1 - tree.failure) * tree.works.failure * tree.works.fails.failure %}батарей{% else %}генератора{% endif %}.
unit: year
diagram: solution
given:
  frequency: 3
  tree:
    barrier: batteries
    failure: 0.01
    works:
      barrier: generator
      failure: 0.04
      works: unbroken
      fails: {barrier: shutdown, failure: 0.02, works: long, fails: lost}
    fails:
      barrier: generator
      failure: 0.2
      works: {barrier: journal, failure: 0.15, works: short, fails: lost}
      fails: {barrier: journal, failure: 0.15, works: long, fails: lost}
ask: [outcomes]
expect:
  outcomes.unbroken: 2.8512
  outcomes.long: 0.121524
  outcomes.lost: 0.006876
  outcomes.short: 0.0204
vary: auto
require: [tree.fails.failure > tree.works.failure, tree.fails.failure < 0.5]
