unreachable:
  en: "no x{% if most %} up to {{ most }}, the most that can be solved,{% endif %} reaches this target: the system's reliability is limited to {{ best }}; lower the target or improve the other blocks."
  ru: "требование не выполняется ни при каком x{% if most %} до {{ most }} (больше рассчитать нельзя){% endif %}: вероятность безотказной работы системы ограничена значением {{ best }}; снизьте требование или улучшите остальные блоки."
  uk: "вимога не виконується за жодного x{% if most %} до {{ most }} (більше розрахувати не можна){% endif %}: імовірність безвідмовної роботи системи обмежена значенням {{ best }}; знизьте вимогу або поліпшіть решту блоків."
always:
  en: the target is met whatever x is, for the system's reliability never falls below {{ least }}; raise the target.
  ru: "требование выполняется при любом x: вероятность безотказной работы системы не опускается ниже {{ least }}; повысьте требование."
  uk: "вимога виконується за будь-якого x: імовірність безвідмовної роботи системи не падає нижче за {{ least }}; підвищте вимогу."
