names:
  reliability: {en: reliability of an element, ru: вероятность безотказной работы элемента, uk: імовірність безвідмовної роботи елемента}
  unreliability: {en: probability of failure of an element, ru: вероятность отказа элемента, uk: імовірність відмови елемента}
  failures: {en: number of failures of an element, ru: число отказов элемента, uk: кількість відмов елемента}
  time: {en: total operating time of an element, ru: суммарная наработка элемента, uk: сумарний наробіток елемента}
  factors: {en: correction factor, ru: поправочный коэффициент, uk: поправковий коефіцієнт}
  at:
    en: operating time at which the reliability reaches the required value
    ru: наработка, при которой вероятность безотказной работы достигает требуемой
    uk: наробіток, за якого ймовірність безвідмовної роботи сягає потрібної
  rate: {en: failure rate of an element, ru: интенсивность отказов элемента, uk: інтенсивність відмов елемента}
  mean: {en: mean time to failure of an element, ru: средняя наработка элемента до отказа, uk: середній наробіток елемента до відмови}
  count:
    en: "number of identical {% if elements %}elements{% else %}blocks{% endif %}"
    ru: "число одинаковых {% if elements %}элементов{% else %}блоков{% endif %}"
    uk: "кількість однакових {% if elements %}елементів{% else %}блоків{% endif %}"
  spares: {en: number of spares, ru: число резервных элементов, uk: кількість резервних елементів}
  working: {en: number of elements in operation, ru: число основных элементов, uk: кількість основних елементів}
  need: {en: number of blocks that must work, ru: "число блоков, которые должны работать", uk: "кількість блоків, які мають працювати"}
  switch: {en: probability that a changeover succeeds, ru: вероятность успешного переключения, uk: імовірність успішного перемикання}
  idle_rate: {en: failure rate of a waiting spare, ru: интенсивность отказов резерва в ожидании, uk: інтенсивність відмов резерву в очікуванні}
  law: {en: parameter of the life distribution, ru: параметр закона распределения, uk: параметр розподілу}
givens:
  count:
    en: "number of identical elements{% if name %} ({{ name }}){% endif %}"
    ru: "число одинаковых элементов{% if name %} ({{ name }}){% endif %}"
    uk: "кількість однакових елементів{% if name %} ({{ name }}){% endif %}"
open_datum:
  en: "{{ equations }}\u00a0— {{ label }}"
  ru: "{{ equations }}\u00a0— {{ label }}"
  uk: "{{ equations }}\u00a0— {{ label }}"
equation:
  en: "{{ quantity | equation }}"
  ru: "{{ quantity | equation }}"
  uk: "{{ quantity | equation }}"
named: {en: "{{ what }} ({{ name }})", ru: "{{ what }} ({{ name }})", uk: "{{ what }} ({{ name }})"}
errors:
  no_x:
    en: "no value in the structure is written x; put x in place of one, like {reliability: x} or {rate: 1e-4, count: x}, or use the kind “system”."
    ru: "в структуре нет значения x; поставьте x вместо одного из чисел, например {reliability: x} или {rate: 1e-4, count: x}, либо выберите тип system."
    uk: "у структурі немає значення x; поставте x замість одного з чисел, наприклад {reliability: x} чи {rate: 1e-4, count: x}, або виберіть тип system."
  x_as_failure:
    en: x is the reliability of an element, and cannot be listed as a probability of failure; remove that element’s unreliability from labels.
    ru: x — вероятность безотказной работы элемента, и показать её как вероятность отказа нельзя; уберите unreliability этого элемента из labels.
    uk: x — імовірність безвідмовної роботи елемента, і показати її як імовірність відмови не можна; приберіть unreliability цього елемента з labels.
  unlike:
    en: x stands for unlike things ({{ keys }}); keep it for one of them and give the others as numbers.
    ru: буквой x обозначены разные величины ({{ keys }}); оставьте её для одной, а остальные задайте числами.
    uk: літерою x позначено різні величини ({{ keys }}); залиште її для однієї, а решту задайте числами.
  idle:
    en: the system's reliability does not depend on x; move x to a block that the system needs, or check the other values.
    ru: безотказность системы не зависит от x; перенесите x в блок, который нужен системе, или проверьте остальные значения.
    uk: безвідмовність системи не залежить від x; перенесіть x у блок, потрібний системі, або перевірте решту значень.
