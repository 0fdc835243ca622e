kind: redundancy
title:
  en: Spares for a water supply network
  ru: Резервирование сети водоснабжения
  uk: Резервування мережі водопостачання
role: problem
statement:
  en: >-
    Water flows only along the arrows of the diagram. The pump a can feed either of the filters c and d, and the pump
    b only the filter d. Their reliabilities over a season are in the table. Find the reliability of the supply
    without spares, with system-level redundancy and with component-level redundancy, if the spares are hot and the
    redundancy ratio is {{ spares }}.
  ru: >-
    Вода течёт только по стрелкам схемы. Насос a может подавать её на любой из фильтров c и d, а насос b — только на
    фильтр d. Их вероятности безотказной работы за сезон приведены в таблице. Найдите вероятность безотказной работы
    водоснабжения без резерва, при общем и при раздельном резервировании с нагруженным резервом кратности
    {{ spares }}.
  uk: >-
    Вода тече лише за стрілками схеми. Насос a може подавати її на будь-який із фільтрів c і d, а насос b — лише на
    фільтр d. Їхні ймовірності безвідмовної роботи за сезон наведено в таблиці. Знайдіть імовірність безвідмовної
    роботи водопостачання без резерву, за загального й за роздільного резервування з навантаженим резервом кратності
    {{ spares }}.
labels:
  elements.a: {en: pump, ru: насос, uk: насос}
  elements.b: {en: pump, ru: насос, uk: насос}
  elements.c: {en: filter, ru: фильтр, uk: фільтр}
  elements.d: {en: filter, ru: фильтр, uk: фільтр}
  reliability:
    en: reliability of the supply
    ru: вероятность безотказной работы водоснабжения
    uk: імовірність безвідмовної роботи водопостачання
conclusion:
  en: >-
    Both schemes take the same number of spares, but the supply fails with probability {{ unreliability.general }} if
    they are used at system level, and only {{ unreliability.separate }} if at component level.
  ru: >-
    Резервных элементов в обеих схемах поровну, но вероятность отказа при общем резервировании равна
    {{ unreliability.general }}, а при раздельном — лишь {{ unreliability.separate }}.
  uk: >-
    Резервних елементів в обох схемах порівну, але ймовірність відмови за загального резервування дорівнює
    {{ unreliability.general }}, а за роздільного — лише {{ unreliability.separate }}.
given:
  structure:
    arrows: [[in, a], [in, b], [a, c], [a, d], [b, d], [c, out], [d, out]]
  elements: {a: 0.75, b: 0.7, c: 0.85, d: 0.8}
  spares: 1
ask: [reliability]
expect:
  reliability: {none: 0.8675, general: 0.98244375, separate: 0.99125625}
vary: auto
