title: {en: Calculation by formulas, ru: Расчёт по формулам, uk: Розрахунок за формулами}
about:
  en: Your own formulas. Name any quantities under given, and list the steps that follow from them.
  ru: Собственные формулы. Перечислите любые величины в given и шаги расчёта в steps.
  uk: Власні формули. Перелічіть будь-які величини в given і кроки розрахунку в steps.
statement:
  en: The following quantities are known.
  ru: Известны следующие величины.
  uk: Відомі такі величини.
own: {en: "{{ text }}", ru: "{{ text }}", uk: "{{ text }}"}
value: {en: value, ru: значение, uk: значення}
find: {en: "Find {{ symbol }}:", ru: "Находим {{ symbol }}:", uk: "Знаходимо {{ symbol }}:"}
errors:
  name:
    en: “{{ name }}” cannot be used in a formula; start a name with a letter, use only letters, digits and _, and avoid pi and words such as in or if.
    ru: имя «{{ name }}» нельзя использовать в формуле; начните его с буквы, пишите только буквы, цифры и _ и не берите имя pi и слова вроде in или if.
    uk: ім’я «{{ name }}» не можна вжити у формулі; почніть його з літери, пишіть лише літери, цифри та _ і не беріть імені pi та слів на зразок in чи if.
  twice:
    en: “{{ name }}” already names an input or an earlier step; choose another name.
    ru: имя «{{ name }}» уже занято исходной величиной или предыдущим шагом; выберите другое.
    uk: ім’я «{{ name }}» уже зайняте вихідною величиною або попереднім кроком; виберіть інше.
  later:
    en: “{{ name }}” is not found until later; put its step first.
    ru: величина «{{ name }}» вычисляется позже; поставьте её шаг раньше.
    uk: величина «{{ name }}» обчислюється пізніше; поставте її крок раніше.
  no_value:
    en: the formula has no value for these inputs, as with a division by zero, the root or logarithm of a negative number, or too large a power; check both.
    ru: при этих данных формула не имеет значения (деление на ноль, корень или логарифм отрицательного числа, слишком большая степень); проверьте формулу и данные.
    uk: за цих даних формула не має значення (ділення на нуль, корінь чи логарифм від’ємного числа, завеликий степінь); перевірте формулу й дані.
no_probability:
  en: "{{ symbol }} is a probability, but it does not lie between 0 and 1: the formula does not hold for these numbers."
  ru: "{{ symbol }} — вероятность, но она вышла за пределы от 0 до 1: при этих числах формула неприменима."
  uk: "{{ symbol }} — імовірність, але вона вийшла за межі від 0 до 1: за цих чисел формула непридатна."
keys:
  steps:
    en: the calculation; each step gives the answer of its name
    ru: расчёт; каждый шаг даёт ответ со своим именем
    uk: розрахунок; кожен крок дає відповідь зі своїм ім’ям
  quantities:
    en: how the inputs, each a single number, are printed
    ru: как печатать исходные данные; каждое из них — одно число
    uk: як друкувати вихідні дані; кожне з них — одне число
  name:
    en: name of the result
    ru: имя результата
    uk: ім’я результату
  value:
    en: its formula, of the inputs and earlier steps; the functions are exp, ln, lg, sqrt, abs, min, max, factorial, comb, gamma, Phi
    ru: 'формула из исходных данных и предыдущих шагов; функции: exp, ln, lg, sqrt, abs, min, max, factorial, comb, gamma, Phi'
    uk: 'формула з вихідних даних і попередніх кроків; функції: exp, ln, lg, sqrt, abs, min, max, factorial, comb, gamma, Phi'
  symbol:
    en: symbol in TeX
    ru: обозначение в TeX
    uk: позначення в TeX
  unit:
    en: 'unit: time, rate, probability, count, % or your own'
    ru: 'единица: time, rate, probability, count, % или своя'
    uk: 'одиниця: time, rate, probability, count, % або власна'
  label:
    en: what it is called
    ru: название величины
    uk: назва величини
  sentence:
    en: the words before the formula
    ru: пояснение перед формулой
    uk: пояснення перед формулою
  indicator:
    en: its classes as an indicator, or the property alone
    ru: классификация показателя или только свойство
    uk: класифікація показника або лише властивість
  property:
    en: the property that it describes
    ru: свойство, которое он характеризует
    uk: властивість, яку він характеризує
  composition:
    en: whether of one property or several
    ru: единичный или комплексный
    uk: одиничний чи комплексний
  source:
    en: how it was obtained
    ru: способ определения
    uk: спосіб визначення
  scope:
    en: how many items it describes
    ru: на сколько объектов он распространяется
    uk: на скільки об’єктів він поширюється
