title: {en: Event tree, ru: Дерево событий, uk: Дерево подій}
about:
  en: How often, or how probably, an initiating event ends in each outcome, as the barriers against it work or fail.
  ru: Частота или вероятность каждого исхода исходного события в зависимости от того, какие барьеры защиты сработают, а какие откажут.
  uk: Частота або ймовірність кожного наслідку вихідної події залежно від того, які бар’єри захисту спрацюють, а які відмовлять.
statement:
  en: An initiating event calls on several barriers in turn. Its outcome depends on which of them work and which fail.
  ru: Исходному событию противостоят несколько барьеров защиты, вступающих в действие по очереди. Исход зависит от того, какие из них сработают, а какие откажут.
  uk: Вихідній події протидіють кілька бар’єрів захисту, що вступають у дію по черзі. Наслідок залежить від того, які з них спрацюють, а які відмовлять.
inputs:
  frequency: {en: frequency of the initiating event, ru: частота исходного события, uk: частота вихідної події}
  tree: {en: the first barrier and all that follows it, ru: первый барьер и всё, что за ним следует, uk: перший бар’єр і все, що йде за ним}
keys:
  barrier: {en: the barrier, ru: барьер, uk: бар’єр}
  failure:
    en: the probability that it fails when called on at this point
    ru: вероятность его отказа в этом месте дерева
    uk: імовірність його відмови в цьому місці дерева
  works: {en: what follows if it works, ru: "что будет, если он сработает", uk: "що буде, якщо він спрацює"}
  fails: {en: what follows if it fails, ru: "что будет, если он откажет", uk: "що буде, якщо він відмовить"}
want:
  name: {en: a name, ru: название, uk: назва}
  branch:
    en: the name of an outcome, or a further barrier with these same keys
    ru: название исхода или следующий барьер с теми же ключами
    uk: назва наслідку або наступний бар’єр із тими самими ключами
answers:
  outcomes: {en: frequency or probability of each outcome, ru: частоты или вероятности исходов, uk: частоти або ймовірності наслідків}
of_outcome:
  labelled: {en: "{{ label }} ({{ name }})", ru: "{{ label }} ({{ name }})", uk: "{{ label }} ({{ name }})"}
  frequency: {en: "frequency of the outcome “{{ name }}”", ru: "частота исхода «{{ name }}»", uk: "частота наслідку «{{ name }}»"}
  probability: {en: "probability of the outcome “{{ name }}”", ru: "вероятность исхода «{{ name }}»", uk: "імовірність наслідку «{{ name }}»"}
failure_of:
  en: "probability that the barrier “{{ name }}” fails"
  ru: "вероятность отказа барьера «{{ name }}»"
  uk: "імовірність відмови бар’єра «{{ name }}»"
if_failed:
  en: "{{ failure }} {% if further %}and{% else %}after{% endif %} the failure of “{{ previous }}”"
  ru: "{{ failure }} {% if further %}и{% else %}после{% endif %} отказа барьера «{{ previous }}»"
  uk: "{{ failure }} {% if further %}та{% else %}після{% endif %} відмови бар’єра «{{ previous }}»"
if_worked:
  en: "{{ failure }} {% if further %}and{% else %}after{% endif %} the success of “{{ previous }}”"
  ru: "{{ failure }} {% if further %}и{% else %}после{% endif %} срабатывания барьера «{{ previous }}»"
  uk: "{{ failure }} {% if further %}та{% else %}після{% endif %} спрацювання бар’єра «{{ previous }}»"
listed: {en: "{{ items }}", ru: "{{ items }}", uk: "{{ items }}"}
heads:
  start: {en: Initiating event, ru: Исходное событие, uk: Вихідна подія}
  outcome: {en: Outcome, ru: Исход, uk: Наслідок}
  working: {en: Barriers that work, ru: Сработавшие барьеры, uk: "Бар’єри, що спрацювали"}
  failing: {en: Barriers that fail, ru: Отказавшие барьеры, uk: "Бар’єри, що відмовили"}
captions:
  tree:
    en: The event tree. At each fork the upper branch is success and the lower is failure
    ru: "Дерево событий: верхняя ветвь — барьер сработал, нижняя — отказал"
    uk: "Дерево подій: верхня гілка — бар’єр спрацював, нижня — відмовив"
  sequences:
    en: The sequences of the tree, with each barrier shown by its probability of failure
    ru: Сценарии дерева событий; барьеры обозначены вероятностями их отказа
    uk: Сценарії дерева подій; бар’єри позначено ймовірностями їхньої відмови
  frequency: {en: Frequencies of the sequences, ru: Частоты сценариев, uk: Частоти сценаріїв}
  probability: {en: Probabilities of the sequences, ru: Вероятности сценариев, uk: Імовірності сценаріїв}
assumption:
  en: Each barrier either works or fails. Its probability of failure is conditional on all that has happened before it on that branch.
  ru: Каждый барьер либо срабатывает, либо отказывает. Вероятность его отказа задана при условии, что произошло всё предшествующее ему на этой ветви.
  uk: Кожен бар’єр або спрацьовує, або відмовляє. Імовірність його відмови задано за умови, що сталося все, що передує йому на цій гілці.
find:
  sequences:
    frequency:
      en: "Each path through the tree is a sequence. Its frequency is that of the initiating event times the probabilities of the branches along it{% if table is defined %} (Table {{ table }}){% endif %}:"
      ru: "Каждый путь по дереву — отдельный сценарий. Его частота равна частоте исходного события, умноженной на вероятности всех ветвей пути{% if table is defined %} (табл. {{ table }}){% endif %}:"
      uk: "Кожен шлях деревом — окремий сценарій. Його частота дорівнює частоті вихідної події, помноженій на ймовірності всіх гілок шляху{% if table is defined %} (табл. {{ table }}){% endif %}:"
    probability:
      en: "Each path through the tree is a sequence. Once the initiating event has occurred, its probability is the product of those of the branches along it{% if table is defined %} (Table {{ table }}){% endif %}:"
      ru: "Каждый путь по дереву — отдельный сценарий. Если исходное событие произошло, вероятность сценария равна произведению вероятностей всех ветвей пути{% if table is defined %} (табл. {{ table }}){% endif %}:"
      uk: "Кожен шлях деревом — окремий сценарій. Якщо вихідна подія сталася, ймовірність сценарію дорівнює добутку ймовірностей усіх гілок шляху{% if table is defined %} (табл. {{ table }}){% endif %}:"
  outcome:
    en: "{% if first %}The sequences are mutually exclusive, so those that end alike add. {% endif %}The outcome “{{ name }}” comes from {% if others %}sequences {{ others }} and {{ last }}{% else %}sequence {{ last }} alone{% endif %}:"
    ru: "{% if first %}Сценарии несовместны, поэтому ведущие к одному исходу складываем. {% endif %}К исходу «{{ name }}» {% if others %}ведут сценарии {{ others }} и {{ last }}{% else %}ведёт только сценарий {{ last }}{% endif %}:"
    uk: "{% if first %}Сценарії несумісні, тому ті, що ведуть до одного наслідку, додаємо. {% endif %}До наслідку «{{ name }}» {% if others %}ведуть сценарії {{ others }} та {{ last }}{% else %}веде лише сценарій {{ last }}{% endif %}:"
  check:
    frequency:
      en: "As a check, the outcomes together must be as frequent as the initiating event:"
      ru: "Проверка: в сумме исходы должны дать частоту исходного события."
      uk: "Перевірка: у сумі наслідки мають дати частоту вихідної події."
    probability:
      en: "As a check, the probabilities of the outcomes must add up to 1:"
      ru: "Проверка: сумма вероятностей исходов должна равняться единице."
      uk: "Перевірка: сума ймовірностей наслідків має дорівнювати одиниці."
slips:
  no_successes:
    en: Only the failures along the path were multiplied; each barrier that works adds a factor $1 - q$.
    ru: Перемножены только вероятности отказов; каждый сработавший барьер добавляет множитель $1 - q$.
    uk: Перемножено лише ймовірності відмов; кожен бар’єр, що спрацював, додає множник $1 - q$.
  one_sequence:
    en: Only one of the sequences that end in this outcome was counted.
    ru: Учтён только один из сценариев, ведущих к этому исходу.
    uk: Враховано лише один зі сценаріїв, що ведуть до цього наслідку.
  no_frequency:
    en: This is the probability of the outcome; it was not multiplied by the frequency of the initiating event.
    ru: Найдена вероятность исхода, но она не умножена на частоту исходного события.
    uk: Знайдено ймовірність наслідку, але її не помножено на частоту вихідної події.
draw_diagram:
  en: The description gives the event tree in Figure {{ figure }}.
  ru: По описанию строим дерево событий (рис. {{ figure }}).
  uk: За описом будуємо дерево подій (рис. {{ figure }}).
errors:
  name:
    en: a name of up to {{ most }} characters is needed here; for other languages, give it a label under labels.
    ru: здесь нужно название длиной до {{ most }} знаков; перевод на другие языки задайте в labels.
    uk: тут потрібна назва завдовжки до {{ most }} знаків; переклад іншими мовами задайте в labels.
  too_large:
    en: the tree has more than {{ most }} sequences; end a branch as soon as its outcome is settled, or split the tree.
    ru: в дереве больше {{ most }} сценариев; обрывайте ветвь, как только исход ясен, или разделите дерево.
    uk: у дереві понад {{ most }} сценаріїв; обривайте гілку, щойно наслідок зрозумілий, або поділіть дерево.
  two_spellings:
    en: the outcomes “{{ first }}” and “{{ second }}” differ only in letter case; spell them alike if they are one, or rename one.
    ru: исходы «{{ first }}» и «{{ second }}» различаются только регистром букв; если это один исход, напишите их одинаково, иначе переименуйте один.
    uk: наслідки «{{ first }}» і «{{ second }}» різняться лише регістром літер; якщо це один наслідок, напишіть їх однаково, інакше перейменуйте один.
