unreachable:
  en: "no x{% if most %} up to {{ most }}, the most that can be solved,{% endif %} reaches this target: the system's reliability is limited to {{ best }}; lower the target or improve the other blocks."
  ru: "требование не выполняется ни при каком x{% if most %} до {{ most }} (больше рассчитать нельзя){% endif %}: вероятность безотказной работы системы ограничена значением {{ best }}; снизьте требование или улучшите остальные блоки."
  uk: "вимога не виконується за жодного x{% if most %} до {{ most }} (більше розрахувати не можна){% endif %}: імовірність безвідмовної роботи системи обмежена значенням {{ best }}; знизьте вимогу або поліпшіть решту блоків."
always:
  en: the target is met whatever x is, for the system's reliability never falls below {{ least }}; raise the target.
  ru: "требование выполняется при любом x: вероятность безотказной работы системы не опускается ниже {{ least }}; повысьте требование."
  uk: "вимога виконується за будь-якого x: імовірність безвідмовної роботи системи не падає нижче за {{ least }}; підвищте вимогу."
never_equal:
  en: the two reliability curves do not cross, so there is no such time; give another structure, or a reliability, as the target.
  ru: кривые безотказности двух систем не пересекаются, и такой наработки нет; задайте в target другую структуру или вероятность.
  uk: криві безвідмовності двох систем не перетинаються, і такого наробітку немає; задайте в target іншу структуру або ймовірність.
timeless:
  en: the system's reliability does not depend on the time; give its elements a rate, a mean life or a life distribution.
  ru: безотказность системы не зависит от наработки; задайте её элементы через rate, mean или law.
  uk: безвідмовність системи не залежить від наробітку; задайте її елементи через rate, mean або law.
