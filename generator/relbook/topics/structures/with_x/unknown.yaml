names:
  reliability: {en: reliability of an element, ru: вероятность безотказной работы элемента, uk: імовірність безвідмовної роботи елемента}
  rate: {en: failure rate of an element, ru: интенсивность отказов элемента, uk: інтенсивність відмов елемента}
  mean: {en: mean life of an element, ru: средняя наработка элемента до отказа, uk: середній наробіток елемента до відмови}
  count: {en: number of like blocks, ru: число одинаковых блоков, uk: кількість однакових блоків}
  spares: {en: number of spares, ru: число резервных блоков, uk: кількість резервних блоків}
  working: {en: number of working blocks, ru: число рабочих блоков, uk: кількість робочих блоків}
  need: {en: number of blocks that must work, ru: "число блоков, которые должны работать", uk: "кількість блоків, які мають працювати"}
  switch: {en: probability that a changeover succeeds, ru: вероятность успешного переключения, uk: імовірність успішного перемикання}
  idle_rate: {en: failure rate of a waiting spare, ru: интенсивность отказов резерва в ожидании, uk: інтенсивність відмов резерву в очікуванні}
  law: {en: parameter of the life law, ru: параметр закона распределения, uk: параметр закону розподілу}
open_datum:
  en: "{{ equations }}\u00a0— {{ label }}"
  ru: "{{ equations }}\u00a0— {{ label }}"
  uk: "{{ equations }}\u00a0— {{ label }}"
equation:
  en: "{{ quantity | equation }}"
  ru: "{{ quantity | equation }}"
  uk: "{{ quantity | equation }}"
errors:
  no_x:
    en: "no value in the structure is written x; put x in place of one, like {reliability: x} or {rate: 1e-4, count: x}, or use the kind “system”."
    ru: "в структуре нет значения x; поставьте x вместо одного из чисел, например {reliability: x} или {rate: 1e-4, count: x}, либо выберите тип system."
    uk: "у структурі немає значення x; поставте x замість одного з чисел, наприклад {reliability: x} чи {rate: 1e-4, count: x}, або виберіть тип system."
  unlike:
    en: x stands for unlike things ({{ keys }}); keep it for one of them and give the others as numbers.
    ru: буквой x обозначены разные величины ({{ keys }}); оставьте её для одной, а остальные задайте числами.
    uk: літерою x позначено різні величини ({{ keys }}); залиште її для однієї, а решту задайте числами.
  idle:
    en: the system's reliability does not depend on x; move x to a block that the system needs, or check the other values.
    ru: безотказность системы не зависит от x; перенесите x в блок, который нужен системе, или проверьте остальные значения.
    uk: безвідмовність системи не залежить від x; перенесіть x у блок, потрібний системі, або перевірте решту значень.
