title: {en: Calculation by formulas, ru: Расчёт по формулам, uk: Розрахунок за формулами}
about:
  en: Your own formulas. Name any quantities under given, and list the steps that follow from them.
  ru: Собственные формулы. Перечислите любые величины в given и шаги расчёта в steps.
  uk: Власні формули. Перелічіть будь-які величини в given і кроки розрахунку в steps.
statement:
  en: Calculate {{ symbols }} from the quantities given.
  ru: По известным величинам вычислите {{ symbols }}.
  uk: За відомими величинами обчисліть {{ symbols }}.
own: {en: "{{ text }}", ru: "{{ text }}", uk: "{{ text }}"}
value: {en: final result, ru: итоговый результат, uk: кінцевий результат}
intermediate: {en: intermediate result, ru: промежуточный результат, uk: проміжний результат}
root: {en: root of the equation, ru: корень уравнения, uk: корінь рівняння}
by_name:
  reliability: {en: reliability, ru: вероятность безотказной работы, uk: імовірність безвідмовної роботи}
  unreliability: {en: probability of failure, ru: вероятность отказа, uk: імовірність відмови}
  meanlife: {en: mean time to failure, ru: средняя наработка до отказа, uk: середній наробіток до відмови}
  mtbf: {en: mean time between failures, ru: средняя наработка на отказ, uk: середній наробіток на відмову}
  mttr: {en: mean time to repair, ru: среднее время восстановления, uk: середній час відновлення}
  availability: {en: availability, ru: коэффициент готовности, uk: коефіцієнт готовності}
by_unit:
  probability: {en: probability, ru: вероятность, uk: імовірність}
  time: {en: time, ru: время, uk: час}
  rate: {en: rate, ru: интенсивность, uk: інтенсивність}
  count: {en: number, ru: количество, uk: кількість}
find: {en: "Find {{ symbol }}:", ru: "Находим {{ symbol }}:", uk: "Знаходимо {{ symbol }}:"}
find_root:
  en: "Find {{ symbol }} from the equation:"
  ru: "Находим {{ symbol }} из уравнения:"
  uk: "Знаходимо {{ symbol }} з рівняння:"
see_table:
  en: Table {{ table }} has all the values.
  ru: Все значения сведены в табл. {{ table }}.
  uk: Усі значення зведено в табл. {{ table }}.
table_caption: {en: "Values of {{ symbol }}", ru: "Значения {{ symbol }}", uk: "Значення {{ symbol }}"}
see_plot:
  en: The result is plotted in Figure {{ figure }}.
  ru: Строим график (рис. {{ figure }}).
  uk: Будуємо графік (рис. {{ figure }}).
plot_caption:
  en: "{{ y }} against {{ x }}"
  ru: "{{ y }} в зависимости от {{ x }}"
  uk: "{{ y }} залежно від {{ x }}"
row: {en: "{{ values | equation }}", ru: "{{ values | equation }}", uk: "{{ values | equation }}"}
errors:
  label_clashes:
    en: “{{ unit }}” only labels this number, while other inputs are converted to the task’s unit; write an input’s unit under given, and mark a step as time or rate.
    ru: «{{ unit }}» — лишь подпись к числу, а другие величины переводятся в единицу задачи; единицу исходной величины укажите в given, а у шага напишите time или rate.
    uk: «{{ unit }}» — лише підпис до числа, а інші величини переводяться в одиницю задачі; одиницю вихідної величини вкажіть у given, а в кроці напишіть time або rate.
  two_units:
    en: "{{ name }} has its unit under given, and is converted to the task’s; remove this one."
    ru: "единица величины {{ name }} уже указана в given, и величина переводится в единицу задачи; удалите эту."
    uk: "одиницю величини {{ name }} уже вказано в given, і величина переводиться в одиницю задачі; вилучіть цю."
  long_list:
    en: a list may have at most {{ most }} values here; shorten it, or use a kind made for samples.
    ru: здесь в списке может быть не больше {{ most }} значений; сократите его или возьмите вид задачи для выборок.
    uk: тут у списку може бути не більше за {{ most }} значень; скоротіть його або візьміть вид задачі для вибірок.
  one_sort:
    en: a step must have exactly one of value, solve and plot.
    ru: в шаге должен быть ровно один из ключей value, solve и plot.
    uk: у кроці має бути рівно один із ключів value, solve і plot.
  needs:
    en: a step with {{ sort }} needs {{ key }} too; add it.
    ru: в шаге с ключом {{ sort }} нужен и ключ {{ key }}; добавьте его.
    uk: у кроці з ключем {{ sort }} потрібен і ключ {{ key }}; додайте його.
  stray:
    en: a step with {{ sort }} has no use for this key; remove it.
    ru: в шаге с ключом {{ sort }} этот ключ не нужен; удалите его.
    uk: у кроці з ключем {{ sort }} цей ключ не потрібен; вилучіть його.
  two_ends:
    en: give two ends, the smaller first, such as [0, 1000].
    ru: укажите две границы, сначала меньшую, например [0, 1000].
    uk: укажіть дві межі, спершу меншу, наприклад [0, 1000].
  many_curves:
    en: a plot may have at most {{ most }} curves; split it in two.
    ru: на графике может быть не больше {{ most }} кривых; разделите его на два.
    uk: на графіку може бути не більше за {{ most }} кривих; розділіть його на два.
  too_much:
    en: there is too much to calculate; give each sum a step of its own, or shorten the lists.
    ru: вычислений слишком много; вынесите каждую сумму в отдельный шаг или сократите списки.
    uk: обчислень забагато; винесіть кожну суму в окремий крок або скоротіть списки.
  no_list:
    en: "{{ name }}(…) needs a list inside its brackets; give that input as a list, such as [1, 2, 3]."
    ru: в скобках {{ name }}(…) нужен список; задайте эту величину списком, например [1, 2, 3].
    uk: у дужках {{ name }}(…) потрібен список; задайте цю величину списком, наприклад [1, 2, 3].
  unequal:
    en: the lists {{ lists }} differ in length; give each the same number of values.
    ru: у списков {{ lists }} разная длина; задайте в них одинаковое число значений.
    uk: списки {{ lists }} мають різну довжину; задайте в них однакову кількість значень.
  no_item:
    en: the items of {{ name }} are counted from 0 to {{ last }}; use one of those.
    ru: элементы списка {{ name }} нумеруются от 0 до {{ last }}; укажите один из этих номеров.
    uk: елементи списку {{ name }} нумеруються від 0 до {{ last }}; укажіть один із цих номерів.
  root_within:
    en: an earlier root depends on {{ name }} and cannot be found anew for each value; give the variable another name, or write the formula out.
    ru: от {{ name }} зависит найденный ранее корень, а искать его заново для каждого значения нельзя; назовите переменную иначе или запишите формулу полностью.
    uk: від {{ name }} залежить знайдений раніше корінь, а шукати його заново для кожного значення не можна; назвіть змінну інакше або запишіть формулу повністю.
  no_root:
    en: no root was found between these ends; check the equation, or move them.
    ru: между этими границами корень не найден; проверьте уравнение или измените границы.
    uk: між цими межами корінь не знайдено; перевірте рівняння або змініть межі.
  many_roots:
    en: there are several roots between these ends ({{ roots }}); narrow them to one.
    ru: между этими границами несколько корней ({{ roots }}); сузьте границы, чтобы остался один.
    uk: між цими межами кілька коренів ({{ roots }}); звузьте межі, щоб залишився один.
  only_plots:
    en: nothing is found; add a step with value or solve.
    ru: ничего не вычисляется; добавьте шаг с ключом value или solve.
    uk: нічого не обчислюється; додайте крок із ключем value або solve.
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
    en: how the inputs are printed
    ru: как печатать исходные данные
    uk: як друкувати вихідні дані
  name:
    en: name of the result
    ru: имя результата
    uk: ім’я результату
  value:
    en: its formula, of the inputs and earlier steps; the functions are exp, ln, lg, sqrt, abs, min, max, factorial, comb, gamma, Phi, Phi_inv, sum, product, mean
    ru: 'формула из исходных данных и предыдущих шагов; функции: exp, ln, lg, sqrt, abs, min, max, factorial, comb, gamma, Phi, Phi_inv, sum, product, mean'
    uk: 'формула з вихідних даних і попередніх кроків; функції: exp, ln, lg, sqrt, abs, min, max, factorial, comb, gamma, Phi, Phi_inv, sum, product, mean'
  solve: {en: the unknown whose value is to be found, ru: неизвестная величина, uk: невідома величина}
  where: {en: the equation for it, ru: уравнение для неё, uk: рівняння для неї}
  plot: {en: the formulas to draw, ru: формулы для графика, uk: формули для графіка}
  against: {en: the variable of the plot, ru: переменная графика, uk: змінна графіка}
  between:
    en: the two ends of the search or of the plot, as numbers or formulas
    ru: две границы поиска или графика, числами или формулами
    uk: дві межі пошуку або графіка, числами чи формулами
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
