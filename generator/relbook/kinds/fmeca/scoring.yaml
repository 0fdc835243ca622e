numbers: {en: "{{ numbers }}", ru: "{{ numbers }}", uk: "{{ numbers }}"}
placed: {en: "{{ rank }} ({{ numbers }})", ru: "{{ rank }} ({{ numbers }})", uk: "{{ rank }} ({{ numbers }})"}
captions:
  severity: {en: severity categories, ru: категории тяжести последствий, uk: категорії тяжкості наслідків}
  matrix:
    en: frequency–severity matrix, with mode numbers in brackets
    ru: матрица «частота — тяжесть»; в скобках — номера видов отказов
    uk: матриця «частота — тяжкість»; у дужках — номери видів відмов
  occurrence: {en: occurrence scores, ru: баллы вероятности отказа, uk: бали ймовірності відмови}
  consequence: {en: consequence scores, ru: баллы последствий отказа, uk: бали наслідків відмови}
  detection: {en: detection scores, ru: баллы обнаружения отказа, uk: бали виявлення відмови}
columns:
  category: {en: Category, ru: Категория, uk: Категорія}
  of_category: {en: "Category {{ category }}", ru: "Категория {{ category }}", uk: "Категорія {{ category }}"}
  effects: {en: Failure and its effects, ru: Отказ и его последствия, uk: Відмова та її наслідки}
  meaning: {en: Meaning, ru: Характеристика, uk: Характеристика}
  modes: {en: Modes, ru: Виды отказов, uk: Види відмов}
  frequency: {en: Frequency, ru: Частота отказа, uk: Частота відмови}
frequencies:
  frequent: {en: frequent, ru: частый, uk: часта}
  probable: {en: probable, ru: вероятный, uk: імовірна}
  possible: {en: possible, ru: возможный, uk: можлива}
  remote: {en: remote, ru: редкий, uk: рідкісна}
  improbable: {en: improbable, ru: почти невероятный, uk: майже неймовірна}
severities:
  4:
    en: "Catastrophic: may kill or gravely injure people, besides doing heavy damage"
    ru: "Катастрофический: грозит не только большим ущербом, но и гибелью или тяжёлыми травмами людей"
    uk: "Катастрофічна: загрожує не лише великою шкодою, а й загибеллю чи тяжкими травмами людей"
  3:
    en: "Critical: heavy damage to the item or the environment, or loss of the mission; negligible danger to people"
    ru: "Критический: большой ущерб объекту или окружающей среде либо срыв задания; угроза людям ничтожна"
    uk: "Критична: велика шкода об’єкту чи довкіллю або зрив завдання; загроза людям мізерна"
  2:
    en: "Marginal: delays the mission or lowers availability and efficiency, but is not dangerous"
    ru: "Некритический: задерживает выполнение задания, снижает готовность и эффективность, но не опасен"
    uk: "Некритична: затримує виконання завдання, знижує готовність і ефективність, але небезпеки не створює"
  1:
    en: "Negligible: only lowers the quality of operation"
    ru: "С пренебрежимо малыми последствиями: лишь ухудшает качество работы"
    uk: "З незначними наслідками: лише погіршує якість роботи"
occurrence:
  1: {en: Failure is all but ruled out or very unlikely, ru: Отказ практически исключён или маловероятен, uk: Відмова практично неможлива або малоймовірна}
  3: {en: The probability of failure is low to moderate, ru: Вероятность отказа невелика или умеренна, uk: Імовірність відмови невелика або помірна}
  5:
    en: Failure is possible; score 6 if it has occurred in similar items
    ru: Отказ возможен; 6 — если он встречался у аналогов
    uk: Відмова можлива; 6 — якщо вона траплялася в аналогів
  7: {en: Failure is quite likely or very likely, ru: Отказ вполне вероятен или весьма вероятен, uk: Відмова цілком імовірна або дуже ймовірна}
  9: {en: Repeated failures are to be expected, ru: Следует ожидать повторных отказов, uk: Слід очікувати повторних відмов}
consequence:
  1: {en: The user is unlikely to notice the failure, ru: Потребитель вряд ли заметит отказ, uk: Споживач навряд чи помітить відмову}
  2: {en: The effects are slight but annoying, ru: "Последствия невелики, но вызывают нарекания", uk: "Наслідки невеликі, але викликають нарікання"}
  4:
    en: The item works noticeably worse or is awkward to use
    ru: Изделие работает заметно хуже или неудобно в работе
    uk: Виріб працює помітно гірше або незручний у роботі
  7:
    en: The item cannot do its job, but safety is not at risk
    ru: Изделие непригодно к работе, но угрозы безопасности нет
    uk: Виріб непридатний до роботи, але загрози безпеці немає
  9: {en: People or the environment are in danger, ru: Есть угроза людям или окружающей среде, uk: Є загроза людям або довкіллю}
detection:
  1:
    en: Almost certain to be found in time (probability above $0.95$)
    ru: Почти наверняка будет выявлен вовремя (вероятность выше $0.95$)
    uk: Майже напевно буде виявлена вчасно (імовірність понад $0.95$)
  2:
    en: Likely to be found ($0.85$ to $0.95$)
    ru: Скорее всего, будет выявлен (от $0.85$ до $0.95$)
    uk: Найімовірніше, буде виявлена (від $0.85$ до $0.95$)
  4:
    en: A moderate chance of being found ($0.45$ to $0.85$)
    ru: Шансы выявить умеренные (от $0.45$ до $0.85$)
    uk: Шанси виявити помірні (від $0.45$ до $0.85$)
  7:
    en: A low chance of being found ($0.25$ to $0.45$)
    ru: Шансы выявить малы (от $0.25$ до $0.45$)
    uk: Шанси виявити малі (від $0.25$ до $0.45$)
  9:
    en: A very low chance of being found (below $0.25$)
    ru: Шансы выявить очень малы (ниже $0.25$)
    uk: Шанси виявити дуже малі (менше за $0.25$)
