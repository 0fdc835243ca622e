given: {en: "Given:", ru: "Дано:", uk: "Дано:"}
find: {en: "Find:", ru: "Требуется найти:", uk: "Потрібно знайти:"}
assumptions: {en: Assumptions., ru: Допущения., uk: Припущення.}
table: {en: "Table {{ number }}", ru: "Таблица {{ number }}", uk: "Таблиця {{ number }}"}
figure: {en: "Figure {{ number }}", ru: "Рисунок {{ number }}", uk: "Рисунок {{ number }}"}
total: {en: Total, ru: Всего, uk: Разом}
"yes": {en: "yes", ru: да, uk: так}
"no": {en: "no", ru: нет, uk: ні}
none: {en: none, ru: нет, uk: немає}
variant: {en: "Variant {{ number }}", ru: "Вариант {{ number }}", uk: "Варіант {{ number }}"}
variant_column: {en: Variant, ru: Вариант, uk: Варіант}
variants_caption: {en: Data for each variant, ru: Исходные данные по вариантам, uk: Вихідні дані за варіантами}
first_variant:
  en: The statement holds the numbers of variant 1; replace them with those of your own variant, given below.
  ru: В условии приведены числа варианта 1; замените их данными своего варианта, которые указаны ниже.
  uk: В умові наведено числа варіанта 1; замініть їх даними свого варіанта, які вказано нижче.
named: {en: "{{ name }} = {{ value }}", ru: "{{ name }} = {{ value }}", uk: "{{ name }} = {{ value }}"}
and_so_on:
  en: " … ({{ count | plural('value', 'values') }} in all)"
  ru: " … (всего {{ count | plural('значение', 'значения', 'значений') }})"
  uk: " … (усього {{ count | plural('значення', 'значення', 'значень') }})"
undefined:
  en: "{{ symbol }} is undefined because {{ reason }}"
  ru: "{{ symbol }} — значение не определено, так как {{ reason }}"
  uk: "{{ symbol }} — значення не визначене, оскільки {{ reason }}"
found_numerically: {en: found numerically, ru: найдено численно, uk: знайдено чисельно}
from_a_table: {en: from tables, ru: по таблице, uk: за таблицею}
see_table:
  en: "{{ names }}: see Table {{ table }}."
  ru: "{{ names }} — см. табл. {{ table }}."
  uk: "{{ names }} — див. табл. {{ table }}."
plot_description:
  en: "A plot. Horizontal axis: {{ x }}. Vertical axis: {{ y }}.{% if series %} It shows {{ series }}.{% endif %}"
  ru: "График. По горизонтали: {{ x }}. По вертикали: {{ y }}.{% if series %} Показаны: {{ series }}.{% endif %}"
  uk: "Графік. По горизонталі: {{ x }}. По вертикалі: {{ y }}.{% if series %} Показано: {{ series }}.{% endif %}"
sketch_description:
  en: "A diagram with the labels {{ labels }}."
  ru: "Схема с надписями: {{ labels }}."
  uk: "Схема з написами: {{ labels }}."
units:
  h: {en: h, ru: ч, uk: год}
  min: {en: min, ru: мин, uk: хв}
  s: {en: s, ru: с, uk: с}
  km: {en: km, ru: км, uk: км}
  m: {en: m, ru: м, uk: м}
  mm: {en: mm, ru: мм, uk: мм}
  day:
    en: "{{ n | agree('day', 'days') }}"
    ru: "{{ n | agree('сут', 'сут', 'сут') }}"
    uk: "{{ n | agree('доба', 'доби', 'діб') }}"
  week:
    en: "{{ n | agree('week', 'weeks') }}"
    ru: "{{ n | agree('нед', 'нед', 'нед') }}"
    uk: "{{ n | agree('тиж', 'тиж', 'тиж') }}"
  month:
    en: "{{ n | agree('month', 'months') }}"
    ru: "{{ n | agree('мес', 'мес', 'мес') }}"
    uk: "{{ n | agree('міс', 'міс', 'міс') }}"
  year:
    en: "{{ n | agree('year', 'years') }}"
    ru: "{{ n | agree('год', 'года', 'лет') }}"
    uk: "{{ n | agree('рік', 'роки', 'років', 'року') }}"
  cycle:
    en: "{{ n | agree('cycle', 'cycles') }}"
    ru: "{{ n | agree('цикл', 'цикла', 'циклов') }}"
    uk: "{{ n | agree('цикл', 'цикли', 'циклів', 'циклу') }}"
properties:
  reliability: {en: reliability, ru: безотказности, uk: безвідмовності}
  durability: {en: durability, ru: долговечности, uk: довговічності}
  maintainability: {en: maintainability, ru: ремонтопригодности, uk: ремонтопридатності}
  storability: {en: storability, ru: сохраняемости, uk: збережуваності}
  availability: {en: availability, ru: готовности, uk: готовності}
property_names:
  reliability: {en: reliability, ru: безотказность, uk: безвідмовність}
  durability: {en: durability, ru: долговечность, uk: довговічність}
  maintainability: {en: maintainability, ru: ремонтопригодность, uk: ремонтопридатність}
  storability: {en: storability, ru: сохраняемость, uk: збережуваність}
class_names:
  single:
    en: single
    ru: "{% if many %}единичные{% else %}единичный{% endif %}"
    uk: "{% if many %}одиничні{% else %}одиничний{% endif %}"
  complex:
    en: complex
    ru: "{% if many %}комплексные{% else %}комплексный{% endif %}"
    uk: "{% if many %}комплексні{% else %}комплексний{% endif %}"
  experimental:
    en: experimental
    ru: "{% if many %}экспериментальные{% else %}экспериментальный{% endif %}"
    uk: "{% if many %}експериментальні{% else %}експериментальний{% endif %}"
  operational:
    en: operational
    ru: "{% if many %}эксплуатационные{% else %}эксплуатационный{% endif %}"
    uk: "{% if many %}експлуатаційні{% else %}експлуатаційний{% endif %}"
  calculated:
    en: calculated
    ru: "{% if many %}расчётные{% else %}расчётный{% endif %}"
    uk: "{% if many %}розрахункові{% else %}розрахунковий{% endif %}"
  extrapolated:
    en: extrapolated
    ru: "{% if many %}экстраполированные{% else %}экстраполированный{% endif %}"
    uk: "{% if many %}екстрапольовані{% else %}екстрапольований{% endif %}"
  individual:
    en: individual
    ru: "{% if many %}индивидуальные{% else %}индивидуальный{% endif %}"
    uk: "{% if many %}індивідуальні{% else %}індивідуальний{% endif %}"
  mixed:
    en: mixed
    ru: "{% if many %}смешанные{% else %}смешанный{% endif %}"
    uk: "{% if many %}змішані{% else %}змішаний{% endif %}"
  group:
    en: group
    ru: "{% if many %}групповые{% else %}групповой{% endif %}"
    uk: "{% if many %}групові{% else %}груповий{% endif %}"
classes:
  brief:
    en: "{% if many %}indicators{% else %}an indicator{% endif %} of {{ of }}: {{ composition }}, {{ source }}, {{ scope }}."
    ru: "{% if many %}показатели{% else %}показатель{% endif %} {{ of }}: {{ composition }}, {{ source }}, {{ scope }}."
    uk: "{% if many %}показники{% else %}показник{% endif %} {{ of }}: {{ composition }}, {{ source }}, {{ scope }}."
  named: {en: "{{ names }} — {{ classes }}", ru: "{{ names }} — {{ classes }}", uk: "{{ names }} — {{ classes }}"}
  lead:
    en: "{{ names }}: {% if many %}indicators{% else %}an indicator{% endif %} of {{ of }}, classed as"
    ru: "{{ names }} — {% if many %}показатели{% else %}показатель{% endif %} {{ of }}:"
    uk: "{{ names }} — {% if many %}показники{% else %}показник{% endif %} {{ of }}:"
  single:
    en: "*single*, because {% if many %}each{% else %}it{% endif %} describes one property"
    ru: "{% if many %}*единичные*, так как характеризуют{% else %}*единичный*, так как характеризует{% endif %} одно свойство"
    uk: "{% if many %}*одиничні*, бо характеризують{% else %}*одиничний*, бо характеризує{% endif %} одну властивість"
  complex:
    en: "*complex*, because {% if many %}each{% else %}it{% endif %} describes {{ combined }} together"
    ru: "{% if many %}*комплексные*, так как характеризуют{% else %}*комплексный*, так как характеризует{% endif %} сразу {{ combined }}"
    uk: "{% if many %}*комплексні*, бо характеризують{% else %}*комплексний*, бо характеризує{% endif %} водночас {{ combined }}"
  experimental:
    en: "*experimental*, because {% if many %}they come{% else %}it comes{% endif %} from test results"
    ru: "{% if many %}*экспериментальные*, так как получены{% else %}*экспериментальный*, так как получен{% endif %} по результатам испытаний"
    uk: "{% if many %}*експериментальні*, бо отримані{% else %}*експериментальний*, бо отриманий{% endif %} за результатами випробувань"
  operational:
    en: "*operational*, because {% if many %}they come{% else %}it comes{% endif %} from service records"
    ru: "{% if many %}*эксплуатационные*, так как получены{% else %}*эксплуатационный*, так как получен{% endif %} по данным эксплуатации"
    uk: "{% if many %}*експлуатаційні*, бо отримані{% else %}*експлуатаційний*, бо отриманий{% endif %} за даними експлуатації"
  calculated:
    en: "*calculated*, because {% if many %}they come{% else %}it comes{% endif %} from a model rather than from observation"
    ru: "{% if many %}*расчётные*, так как найдены{% else %}*расчётный*, так как найден{% endif %} по модели, а не из наблюдений"
    uk: "{% if many %}*розрахункові*, бо знайдені{% else %}*розрахунковий*, бо знайдений{% endif %} за моделлю, а не зі спостережень"
  extrapolated:
    en: "*extrapolated*, because {% if many %}they are{% else %}it is{% endif %} carried over to another duration or other conditions"
    ru: "{% if many %}*экстраполированные*, так как перенесены{% else %}*экстраполированный*, так как перенесён{% endif %} на другую наработку или другие условия"
    uk: "{% if many %}*екстрапольовані*, бо перенесені{% else %}*екстрапольований*, бо перенесений{% endif %} на інший наробіток або інші умови"
  individual:
    en: "*individual*, because {% if many %}they describe{% else %}it describes{% endif %} one item"
    ru: "{% if many %}*индивидуальные*, так как относятся{% else %}*индивидуальный*, так как относится{% endif %} к одному объекту"
    uk: "{% if many %}*індивідуальні*, бо стосуються{% else %}*індивідуальний*, бо стосується{% endif %} одного об’єкта"
  mixed:
    en: "*mixed*, because {% if many %}they describe{% else %}it describes{% endif %} a few items, too few to stand for a batch"
    ru: "{% if many %}*смешанные*, так как относятся{% else %}*смешанный*, так как относится{% endif %} к небольшой группе объектов"
    uk: "{% if many %}*змішані*, бо стосуються{% else %}*змішаний*, бо стосується{% endif %} невеликої групи об’єктів"
  group:
    en: "*group*, because {% if many %}they describe{% else %}it describes{% endif %} a whole batch of items"
    ru: "{% if many %}*групповые*, так как относятся{% else %}*групповой*, так как относится{% endif %} к целой партии изделий"
    uk: "{% if many %}*групові*, бо стосуються{% else %}*груповий*, бо стосується{% endif %} цілої партії виробів"
alerts:
  note: {en: Note., ru: Примечание., uk: Примітка.}
  tip: {en: Tip., ru: Совет., uk: Порада.}
  important: {en: Important., ru: Важно., uk: Важливо.}
  warning: {en: Warning., ru: Внимание., uk: Увага.}
  caution: {en: Caution., ru: Осторожно., uk: Обережно.}
errors:
  open_comment:
    en: this comment is never closed, so it would be published; end it with -->.
    ru: этот комментарий не закрыт и попал бы в публикацию; закончите его знаками -->.
    uk: цей коментар не закрито, тож він потрапив би до публікації; закінчіть його знаками -->.
  long_row:
    en: this row has more cells than the table’s {{ columns }} headings; add a heading, or type a bar within a cell as \|.
    ru: в этой строке больше ячеек, чем заголовков у таблицы ({{ columns }}); добавьте заголовок, а черту внутри ячейки наберите как \|.
    uk: у цьому рядку більше клітинок, ніж заголовків у таблиці ({{ columns }}); додайте заголовок, а риску всередині клітинки наберіть як \|.
  no_footnote:
    en: "the footnote [^{{ label }}] has no text; add a paragraph that starts with [^{{ label }}]: and gives it."
    ru: "у сноски [^{{ label }}] нет текста; добавьте абзац, который начинается с [^{{ label }}]: и содержит его."
    uk: "виноска [^{{ label }}] не має тексту; додайте абзац, що починається з [^{{ label }}]: і містить його."
  idle_footnote:
    en: nothing refers to the footnote [^{{ label }}]; put its mark in the text, or remove it.
    ru: на сноску [^{{ label }}] нет ссылки; поставьте её знак в тексте или удалите её.
    uk: на виноску [^{{ label }}] немає посилання; поставте її знак у тексті або вилучіть її.
  bad_tag:
    en: a line of a formula may have one tag, of plain text; correct it.
    ru: у строки формулы может быть один номер tag, набранный простым текстом; исправьте его.
    uk: рядок формули може мати один номер tag, набраний простим текстом; виправте його.
  label_twice:
    en: two formulas have the label “{{ label }}”; rename one.
    ru: у двух формул одна метка «{{ label }}»; переименуйте одну из них.
    uk: дві формули мають ту саму мітку «{{ label }}»; перейменуйте одну з них.
  no_label:
    en: no displayed formula in this text has the label “{{ label }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}put the label in a formula between $$ and $$.{% endif %}
    ru: в этом тексте нет выключной формулы с меткой «{{ label }}»; {% if guess %}может быть, «{{ guess }}»?{% else %}поставьте метку в формулу между $$ и $$.{% endif %}
    uk: у цьому тексті немає виключної формули з міткою «{{ label }}»; {% if guess %}можливо, «{{ guess }}»?{% else %}поставте мітку у формулу між $$ і $$.{% endif %}
  other_unit:
    en: the statement says “{{ typed }}” after {{ name }}, but that input is in {{ unit }}; write its unit under given, beside its number, so that it is converted.
    ru: в условии после {{ name }} стоит «{{ typed }}», а единица этой величины — {{ unit }}; укажите нужную единицу в given рядом с числом, и величина будет пересчитана.
    uk: в умові після {{ name }} стоїть «{{ typed }}», а одиниця цієї величини — {{ unit }}; укажіть потрібну одиницю в given поруч із числом, і величину буде перераховано.
  single_braces:
    en: "{{ name }} stands in single braces, and so would be printed as it is; double them to print its value."
    ru: "{{ name }} стоит в одинарных фигурных скобках и будет напечатано как есть; чтобы подставить значение, удвойте скобки."
    uk: "{{ name }} стоїть в одинарних фігурних дужках і буде надруковано як є; щоб підставити значення, подвойте дужки."
  bad_tex:
    en: cannot typeset “{{ tex }}”{% if part != tex %} at “{{ part }}”{% endif %}; check the commands and that every brace is closed.
    ru: не удаётся набрать формулу «{{ tex }}»{% if part != tex %} (место — «{{ part }}»){% endif %}; проверьте команды и парность скобок.
    uk: не вдається набрати формулу «{{ tex }}»{% if part != tex %} (місце — «{{ part }}»){% endif %}; перевірте команди й парність дужок.
  bad_condition:
    en: "{% raw %}cannot read a condition or a value here; check that each {% if %} has its {% endif %}, and that a share is written as 0.95, with no per cent sign{% endraw %} ({{ reason }})."
    ru: "{% raw %}не удаётся прочитать условие или подстановку; проверьте, что у каждого {% if %} есть {% endif %}, а доля записана как 0.95, без знака процента{% endraw %} ({{ reason }})."
    uk: "{% raw %}не вдається прочитати умову або підстановку; перевірте, чи кожне {% if %} має {% endif %} і чи частку записано як 0.95, без знака відсотка{% endraw %} ({{ reason }})."
  list_as_number:
    en: a list of values is used here as one number; pick one of them, as in reliability[0] or reliability | last.
    ru: список значений использован здесь как одно число; выберите одно из них, например reliability[0] или reliability | last.
    uk: список значень ужито тут як одне число; виберіть одне з них, наприклад reliability[0] або reliability | last.
  probability_above_one:
    en: a probability is compared with {{ number }}, which it can never reach; for {{ number }}% write {{ share }}.
    ru: вероятность сравнивается с числом {{ number }}, которого она не может достичь; вместо {{ number }} % напишите {{ share }}.
    uk: імовірність порівняно з числом {{ number }}, якого вона не може досягти; замість {{ number }} % напишіть {{ share }}.
  compare_choice:
    en: this answer is a choice, whose values are {{ values }}; compare it with one of them by ==, and keep the quotes.
    ru: этот ответ — выбор из значений {{ values }}; сравните его с одним из них знаком ==, сохранив кавычки.
    uk: ця відповідь — вибір зі значень {{ values }}; порівняйте її з одним із них знаком ==, зберігши лапки.
  no_such_step:
    en: the label “{{ label }}” names no step of a solution, so nothing would cite the formula; {% if guess %}did you mean “{{ guess }}”?{% else %}relbook sentences lists the names.{% endif %}
    ru: метка «{{ label }}» не называет ни одного шага решения, и ссылок на формулу не будет; {% if guess %}может быть, «{{ guess }}»?{% else %}имена шагов покажет relbook sentences.{% endif %}
    uk: мітка «{{ label }}» не називає жодного кроку розв’язання, тож посилань на формулу не буде; {% if guess %}можливо, «{{ guess }}»?{% else %}імена кроків покаже relbook sentences.{% endif %}
  bad_template:
    en: cannot fill in the text ({{ reason }}); between double braces write the name of an input, with a filter if needed.
    ru: не удаётся подставить значения в текст ({{ reason }}); в двойных фигурных скобках пишите имя исходной величины и, если нужно, фильтр.
    uk: не вдається підставити значення в текст ({{ reason }}); у подвійних фігурних дужках пишіть ім’я вихідної величини і, якщо треба, фільтр.
precision:
  sets: {en: "each set in braces: {{ sample }}", ru: "каждый набор в скобках: {{ sample }}", uk: "кожен набір у дужках: {{ sample }}"}
  within: {en: "to within {{ amount }}", ru: "с точностью до {{ amount }}", uk: "з точністю до {{ amount }}"}
  whole: {en: a whole number, ru: целое число, uk: ціле число}
  digits:
    en: "{{ digits | plural('significant digit', 'significant digits') }}"
    ru: "{{ digits | plural('значащая цифра', 'значащие цифры', 'значащих цифр') }}"
    uk: "{{ digits | plural('значуща цифра', 'значущі цифри', 'значущих цифр') }}"
  probability:
    en: "{{ digits | plural('digit', 'digits') }} after any leading 0s or 9s"
    ru: "{{ digits | plural('цифра', 'цифры', 'цифр') }} после начальных нулей или девяток"
    uk: "{{ digits | plural('цифра', 'цифри', 'цифр') }} після початкових нулів чи дев’яток"
appendix_number: {en: "A.{{ number }}", ru: "П.{{ number }}", uk: "Д.{{ number }}"}
from_table: {en: "Table {{ number }}", ru: "табл. {{ number }}", uk: "табл. {{ number }}"}
variant_answers: {en: Answers to the variants, ru: Ответы по вариантам, uk: Відповіді за варіантами}
part_of_table: {en: "{{ caption }}, part {{ part }}", ru: "{{ caption }}, часть {{ part }}", uk: "{{ caption }}, частина {{ part }}"}
by_formula: {en: "by ({{ number }})", ru: "по формуле ({{ number }})", uk: "за формулою ({{ number }})"}
draw_diagram:
  en: The description gives the diagram in Figure {{ figure }}.
  ru: По описанию составляем схему (рис. {{ figure }}).
  uk: За описом складаємо схему (рис. {{ figure }}).
under_table:
  en: "formula under Table {{ number }}"
  ru: "формула под табл. {{ number }}"
  uk: "формула під табл. {{ number }}"
