no_file:
  en: there is no such file; check the name and the folder.
  ru: такого файла нет; проверьте имя и папку.
  uk: такого файлу немає; перевірте назву й теку.
no_folder:
  en: there is no such folder; give the folder that holds the course.
  ru: такой папки нет; укажите папку, в которой лежит курс.
  uk: такої теки немає; вкажіть теку, у якій лежить курс.
no_tasks:
  en: there are no task files here; give a folder with .yaml files or with lesson folders.
  ru: здесь нет файлов задач; укажите папку с файлами .yaml или с папками занятий.
  uk: тут немає файлів задач; вкажіть теку з файлами .yaml або з теками занять.
too_large:
  en: the file is larger than {{ megabytes }} MB; make it smaller or split it.
  ru: файл больше {{ megabytes }} МБ; уменьшите или разделите его.
  uk: файл більший за {{ megabytes }} МБ; зменште або розділіть його.
unreadable:
  en: the file cannot be read ({{ reason }}); close it in other programs and check its permissions.
  ru: файл не удаётся прочитать ({{ reason }}); закройте его в других программах и проверьте права доступа.
  uk: файл не вдається прочитати ({{ reason }}); закрийте його в інших програмах і перевірте права доступу.
not_text:
  en: this is not a text file in a known encoding; save it as plain text in UTF-8.
  ru: это не текстовый файл в известной кодировке; сохраните его как обычный текст в UTF-8.
  uk: це не текстовий файл у відомому кодуванні; збережіть його як звичайний текст в UTF-8.
outside:
  en: “{{ name }}” lies outside the course's folder ({{ folder }}); copy it inside.
  ru: «{{ name }}» находится вне папки курса ({{ folder }}); скопируйте его внутрь.
  uk: «{{ name }}» міститься поза текою курсу ({{ folder }}); скопіюйте його всередину.
control_character:
  en: the line holds an invisible control character; type it again.
  ru: в строке есть невидимый управляющий символ; наберите её заново.
  uk: у рядку є невидимий керівний символ; наберіть його наново.
quote_it:
  en: "text that starts with a brace or another sign, or holds a colon, needs quotes; write {{ key }}: 'the whole text'"
  ru: "текст, который начинается со скобки или другого знака либо содержит двоеточие, нужно взять в кавычки; напишите {{ key }}: 'весь текст'"
  uk: "текст, який починається з дужки чи іншого знака або містить двокрапку, треба взяти в лапки; напишіть {{ key }}: 'увесь текст'"
cut_at_hash:
  en: "“ #” starts a comment and would cut this text short; write {{ key }}: 'the whole text', or move the comment to a line of its own."
  ru: "« #» начинает комментарий и обрезал бы этот текст; напишите {{ key }}: 'весь текст' или перенесите комментарий на отдельную строку."
  uk: "« #» починає коментар і обрізав би цей текст; напишіть {{ key }}: 'увесь текст' або перенесіть коментар в окремий рядок."
unclosed:
  en: a bracket or a quote opened here is not closed properly; close it, separate items with commas, and quote text that holds braces.
  ru: открытая здесь скобка или кавычка не закрыта как следует; закройте её, разделите элементы запятыми, а текст со скобками возьмите в кавычки.
  uk: відкриту тут дужку чи лапки не закрито як слід; закрийте їх, розділіть елементи комами, а текст із дужками візьміть у лапки.
backslash:
  en: a backslash has a special meaning inside double quotes; use single quotes for text with formulas.
  ru: в двойных кавычках обратная косая черта имеет особый смысл; текст с формулами берите в одинарные кавычки.
  uk: у подвійних лапках зворотна скісна риска має особливе значення; текст із формулами беріть в одинарні лапки.
bad_layout:
  en: "cannot read “{{ text }}”; here and on the line above, write “key: value” with a space after the colon, and indent keys of one level alike."
  ru: "не удаётся прочитать «{{ text }}»; в этой и предыдущей строках пишите «ключ: значение» с пробелом после двоеточия, а у ключей одного уровня делайте одинаковый отступ."
  uk: "не вдається прочитати «{{ text }}»; у цьому й попередньому рядках пишіть «ключ: значення» з пробілом після двокрапки, а в ключів одного рівня робіть однаковий відступ."
two_documents:
  en: a second document starts here; keep one task to a file.
  ru: здесь начинается второй документ; в одном файле должна быть одна задача.
  uk: тут починається другий документ; в одному файлі має бути одна задача.
too_deep:
  en: the data is nested more than {{ most }} levels deep; flatten it.
  ru: глубина вложенности больше {{ most }}; упростите структуру.
  uk: глибина вкладення більша за {{ most }}; спростіть структуру.
too_many_values:
  en: the file holds more than {{ most }} values; use fewer.
  ru: в файле больше {{ most }} значений; сократите данные.
  uk: у файлі понад {{ most }} значень; скоротіть дані.
too_many_aliases:
  en: references with * repeat more than {{ most }} values or nest too deep; write the data out, or use fewer.
  ru: ссылки через * повторяют больше {{ most }} значений или вложены слишком глубоко; выпишите данные явно или сократите их.
  uk: посилання через * повторюють понад {{ most }} значень або вкладені надто глибоко; випишіть дані явно або скоротіть їх.
unknown_alias:
  en: "*{{ name }} refers to nothing above; if the asterisk is part of a text, put the text in single quotes."
  ru: "*{{ name }} ни на что не ссылается; если звёздочка — часть текста, возьмите текст в одинарные кавычки."
  uk: "*{{ name }} ні на що не посилається; якщо зірочка — частина тексту, візьміть текст в одинарні лапки."
lone_pair:
  en: "[{{ text }}] is read as two values; if one number was meant, write {{ decimal }}, and if two, put a space after the comma."
  ru: "[{{ text }}] прочитано как два значения; если имелось в виду одно число, напишите {{ decimal }}, а если два — поставьте пробел после запятой."
  uk: "[{{ text }}] прочитано як два значення; якщо йшлося про одне число, напишіть {{ decimal }}, а якщо про два — поставте пробіл після коми."
other_language:
  en: "“год” is read here as {% if language == 'ru' %}a year, as in Russian, though the file seems to be in Ukrainian{% else %}an hour, as in Ukrainian, though the file seems to be in Russian{% endif %}; write h or year to leave no doubt."
  ru: "«год» прочитано здесь как {% if language == 'ru' %}год, по-русски, хотя файл, похоже, написан по-украински{% else %}час, по-украински, хотя файл, похоже, написан по-русски{% endif %}; чтобы не было сомнений, напишите h или year."
  uk: "«год» прочитано тут як {% if language == 'ru' %}рік, по-російськи, хоча файл, схоже, написано українською{% else %}годину, по-українськи, хоча файл, схоже, написано російською{% endif %}; щоб не було сумнівів, напишіть h або year."
comma_in_list:
  en: in square brackets a comma separates values, so “{{ text }}” would be two numbers; write {{ decimal }}, or separate the values with semicolons, or put a space after every separating comma.
  ru: в квадратных скобках запятая разделяет значения, и «{{ text }}» оказалось бы двумя числами; напишите {{ decimal }}, либо разделяйте значения точкой с запятой, либо ставьте пробел после каждой разделяющей запятой.
  uk: у квадратних дужках кома розділяє значення, і «{{ text }}» стало б двома числами; напишіть {{ decimal }}, або розділяйте значення крапкою з комою, або ставте пробіл після кожної розділової коми.
duplicate:
  en: the key “{{ key }}” is already given on line {{ first }}; remove one of them.
  ru: ключ «{{ key }}» уже задан в строке {{ first }}; удалите один из них.
  uk: ключ «{{ key }}» уже задано в рядку {{ first }}; вилучіть один із них.
newer_format:
  en: this relbook does not know format {{ version }}; update relbook.
  ru: эта версия relbook не знает формата {{ version }}; обновите relbook.
  uk: ця версія relbook не знає формату {{ version }}; оновіть relbook.
unknown_kind:
  en: there is no kind “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}use one of {{ known }}.{% endif %}
  ru: типа задач «{{ name }}» нет; {% if guess %}возможно, имелся в виду «{{ guess }}».{% else %}доступны {{ known }}.{% endif %}
  uk: типу задач «{{ name }}» немає; {% if guess %}можливо, мався на увазі «{{ guess }}».{% else %}доступні {{ known }}.{% endif %}
no_given:
  en: the task has no inputs; add “given:” with the values under it.
  ru: в задаче нет исходных данных; добавьте «given:» и перечислите их под ним.
  uk: у задачі немає вихідних даних; додайте «given:» і перелічіть їх під ним.
expect_pairs:
  en: "this should name answers and their values, like {reliability: 0.9}."
  ru: "здесь нужны имена ответов и их значения, например {reliability: 0.9}."
  uk: "тут потрібні імена відповідей та їхні значення, наприклад {reliability: 0.9}."
row_length:
  en: the row has {{ count }} cells but there are {{ wanted }} columns; make them match, and quote text that holds commas.
  ru: ячеек в строке {{ count }}, а столбцов {{ wanted }}; уравняйте их, а текст с запятыми возьмите в кавычки.
  uk: клітинок у рядку {{ count }}, а стовпців {{ wanted }}; зрівняйте їх, а текст із комами візьміть у лапки.
not_in_folder:
  en: there is no “{{ name }}” in this folder; {% if guess %}did you mean “{{ guess }}”?{% else %}add it, or take it off the list.{% endif %}
  ru: в этой папке нет «{{ name }}»; {% if guess %}возможно, имелось в виду «{{ guess }}».{% else %}добавьте его или уберите из списка.{% endif %}
  uk: у цій теці немає «{{ name }}»; {% if guess %}можливо, малося на увазі «{{ guess }}».{% else %}додайте його або приберіть зі списку.{% endif %}
not_listed:
  en: “{{ name }}” is in the folder but not on this list; add it, or start its name with _ to leave it out.
  ru: «{{ name }}» есть в папке, но не в этом списке; добавьте его или начните его имя с _, чтобы пропустить.
  uk: «{{ name }}» є в теці, але не в цьому списку; додайте його або почніть його назву з _, щоб пропустити.
two_theories:
  en: the theory is both here and in a theory.md file; keep one of them.
  ru: теория есть и здесь, и в файле theory.md; оставьте что-то одно.
  uk: теорія є і тут, і у файлі theory.md; залиште щось одне.
no_picture:
  en: there is no picture “{{ name }}”; put it in the course's folder and give its path from this file.
  ru: рисунка «{{ name }}» нет; положите его в папку курса и укажите путь относительно этого файла.
  uk: рисунка «{{ name }}» немає; покладіть його в теку курсу й укажіть шлях відносно цього файлу.
bad_picture:
  en: “{{ name }}” is damaged or is not a picture; save it as PNG, JPEG or SVG of at most {{ megapixels }} megapixels.
  ru: файл «{{ name }}» повреждён или не является рисунком; сохраните его как PNG, JPEG или SVG размером до {{ megapixels }} Мпикс.
  uk: файл «{{ name }}» пошкоджений або не є рисунком; збережіть його як PNG, JPEG чи SVG розміром до {{ megapixels }} Мпікс.
empty_range:
  en: the range is empty; give “to” a value above “from”.
  ru: диапазон пуст; задайте «to» больше, чем «from».
  uk: діапазон порожній; задайте «to» більшим за «from».
range_or_choice:
  en: "give either a range, like {from: 200, to: 900, step: 20}, or a choice, like {one_of: [8, 12, 24]}."
  ru: "укажите либо диапазон, например {from: 200, to: 900, step: 20}, либо выбор, например {one_of: [8, 12, 24]}."
  uk: "вкажіть або діапазон, наприклад {from: 200, to: 900, step: 20}, або вибір, наприклад {one_of: [8, 12, 24]}."
bad_vary:
  en: "write “vary: auto”, or list the inputs that change, like mtbf: {from: 200, to: 900, step: 20}."
  ru: "напишите «vary: auto» или перечислите изменяемые величины, например mtbf: {from: 200, to: 900, step: 20}."
  uk: "напишіть «vary: auto» або перелічіть змінювані величини, наприклад mtbf: {from: 200, to: 900, step: 20}."
bad_tolerance:
  en: write a relative tolerance as 2 % or 0.02, and an absolute one as ±0.2.
  ru: относительный допуск запишите как 2 % или 0,02, абсолютный — как ±0,2.
  uk: відносний допуск запишіть як 2 % або 0,02, абсолютний — як ±0,2.
empty_table:
  en: the table is empty; check that it was saved.
  ru: таблица пуста; проверьте, сохранён ли файл.
  uk: таблиця порожня; перевірте, чи збережено файл.
table_too_large:
  en: the table spans more than {{ most }} cells or is too large unpacked; copy just the data to a new file.
  ru: таблица занимает больше {{ most }} ячеек или слишком велика в распакованном виде; скопируйте в новый файл только данные.
  uk: таблиця займає понад {{ most }} клітинок або завелика в розпакованому вигляді; скопіюйте в новий файл лише дані.
unclosed_cell:
  en: a quotation mark here is never closed; remove it or close it.
  ru: кавычка здесь не закрыта; уберите или закройте её.
  uk: лапки тут не закрито; приберіть або закрийте їх.
no_students:
  en: no students were found; head the column of names “Name”, or list one name to a line.
  ru: студенты не найдены; озаглавьте столбец с именами «ФИО» или перечислите имена по одному в строке.
  uk: студентів не знайдено; назвіть стовпець з іменами «ПІБ» або перелічіть імена по одному в рядку.
too_many_students:
  en: a list may have at most {{ most }} students, with names of at most {{ longest }} characters; split it or check the column of names.
  ru: в списке может быть не более {{ most }} студентов, а в имени — не более {{ longest }} знаков; разделите список или проверьте столбец с именами.
  uk: у списку може бути не більше ніж {{ most }} студентів, а в імені — не більше ніж {{ longest }} знаків; розділіть список або перевірте стовпець з іменами.
unknown_header:
  en: none of the headers ({{ cells }}) is known as a name; head the column of names “Name”.
  ru: ни один из заголовков ({{ cells }}) не похож на имя; озаглавьте столбец с именами «ФИО».
  uk: жоден із заголовків ({{ cells }}) не схожий на ім’я; назвіть стовпець з іменами «ПІБ».
shared_id:
  en: “{{ first }}” and “{{ second }}” both have {{ id }}; correct it or leave the cell empty.
  ru: у студентов «{{ first }}» и «{{ second }}» указано одно и то же значение {{ id }}; исправьте его или очистите ячейку.
  uk: у студентів «{{ first }}» і «{{ second }}» вказано те саме значення {{ id }}; виправте його або очистьте клітинку.
tabs:
  en: cannot read “{{ text }}”; the file is indented partly with tabs and partly with spaces, so use spaces only.
  ru: не удаётся прочитать «{{ text }}»; отступы в файле сделаны частью табуляцией, частью пробелами — оставьте только пробелы.
  uk: не вдається прочитати «{{ text }}»; відступи у файлі зроблено частково табуляцією, частково пробілами — залиште тільки пробіли.
no_data_file:
  en: there is no file “{{ name }}”; put it beside the task.
  ru: файла «{{ name }}» нет; положите его рядом с задачей.
  uk: файлу «{{ name }}» немає; покладіть його поруч із задачею.
too_many_files:
  en: a task may read at most {{ most }} lists from files; use fewer.
  ru: задача может брать из файлов не более {{ most }} списков; сократите их число.
  uk: задача може брати з файлів не більше ніж {{ most }} списків; скоротіть їх кількість.
no_numbers:
  en: the table holds no numbers; put them in a column, one to a cell.
  ru: в таблице нет чисел; запишите их в столбец, по одному в ячейке.
  uk: у таблиці немає чисел; запишіть їх у стовпець, по одному в клітинці.
empty_cell:
  en: the cell in column {{ column }} is empty; fill it in or delete the row.
  ru: ячейка в столбце {{ column }} пуста; заполните её или удалите строку.
  uk: клітинка в стовпці {{ column }} порожня; заповніть її або вилучіть рядок.
which_sheet:
  en: "say which sheet to read, as {file: {{ name }}, sheet: …}; there are {{ sheets }}."
  ru: "укажите, какой лист читать: {file: {{ name }}, sheet: …}; есть листы {{ sheets }}."
  uk: "вкажіть, який аркуш читати: {file: {{ name }}, sheet: …}; є аркуші {{ sheets }}."
which_column:
  en: "say which column to read, as {file: {{ name }}, column: …}; there are {{ columns }}, and “all” takes every cell."
  ru: "укажите, какой столбец читать: {file: {{ name }}, column: …}; есть столбцы {{ columns }}, а «all» берёт все ячейки."
  uk: "вкажіть, який стовпець читати: {file: {{ name }}, column: …}; є стовпці {{ columns }}, а «all» бере всі клітинки."
unknown_sentence:
  en: there is no sentence “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}find its name with “relbook sentences WORD”.{% endif %}
  ru: фразы «{{ name }}» нет; {% if guess %}возможно, имелась в виду «{{ guess }}».{% else %}найдите её имя командой «relbook sentences СЛОВО».{% endif %}
  uk: фрази «{{ name }}» немає; {% if guess %}можливо, малася на увазі «{{ guess }}».{% else %}знайдіть її назву командою «relbook sentences СЛОВО».{% endif %}
sentence_values:
  en: the sentence cannot be filled in; {% if values %}between double braces use only {{ values }}.{% else %}it takes no values, so remove the braces.{% endif %}
  ru: в эту фразу не удаётся подставить значения; {% if values %}в двойных фигурных скобках допустимы только {{ values }}.{% else %}значений у неё нет, уберите скобки.{% endif %}
  uk: у цю фразу не вдається підставити значення; {% if values %}у подвійних фігурних дужках дозволені лише {{ values }}.{% else %}значень у неї немає, приберіть дужки.{% endif %}
only_formula:
  en: "only “kind: formula” takes this key; change the kind or remove it."
  ru: "этот ключ нужен только для «kind: formula»; измените тип задачи или уберите его."
  uk: "цей ключ потрібен лише для «kind: formula»; змініть тип задачі або приберіть його."
layout:
  unfit:
    en: '"{{ value }}" will not do; give {{ wanted }}.'
    ru: «{{ value }}» не подходит; укажите {{ wanted }}.
    uk: «{{ value }}» не підходить; укажіть {{ wanted }}.
  font_size:
    en: a size from 8 to 20 points, such as 14
    ru: кегль от 8 до 20 пунктов, например 14
    uk: кегль від 8 до 20 пунктів, наприклад 14
  line_spacing:
    en: a spacing from 1 to 2.5 lines, as in Word, such as 1.5
    ru: интервал от 1 до 2,5 строки, как в Word, например 1,5
    uk: інтервал від 1 до 2,5 рядка, як у Word, наприклад 1,5
  margin:
    en: a margin from 10 to 80 mm, such as 20 mm or 2 cm
    ru: поле от 10 до 80 мм, например 20 мм или 2 см
    uk: поле від 10 до 80 мм, наприклад 20 мм або 2 см
  name_the_sides:
    en: "it is not clear which margin is which; name them: {left: 30, right: 15, top: 20, bottom: 20}."
    ru: "непонятно, какое поле где; назовите их: {left: 30, right: 15, top: 20, bottom: 20}."
    uk: "незрозуміло, яке поле де; назвіть їх: {left: 30, right: 15, top: 20, bottom: 20}."
  no_room:
    en: this leaves too little room for the text on {{ paper }} paper; make the margins smaller{% if most >= 8 %}, or the type no larger than {{ most }} pt{% endif %}.
    ru: на листе {{ paper }} остаётся слишком мало места для текста; уменьшите поля{% if most >= 8 %} или возьмите кегль не больше {{ most }} пт{% endif %}.
    uk: на аркуші {{ paper }} залишається замало місця для тексту; зменште поля{% if most >= 8 %} або візьміть кегль не більший за {{ most }} пт{% endif %}.
bad_workbook:
  en: this is not a spreadsheet or a Word document that can be opened; remove any password and save it as XLSX, ODS, CSV or DOCX.
  ru: этот файл не открывается ни как таблица, ни как документ Word; снимите пароль, если он есть, и сохраните файл как XLSX, ODS, CSV или DOCX.
  uk: цей файл не відкривається ні як таблиця, ні як документ Word; зніміть пароль, якщо він є, і збережіть файл як XLSX, ODS, CSV або DOCX.
only_row_numbers:
  en: the only numbers in the table count its rows; fill in the column of data.
  ru: из чисел в таблице есть только номера строк; заполните столбец с данными.
  uk: із чисел у таблиці є лише номери рядків; заповніть стовпець із даними.
no_column:
  en: "{{ name }} has no column “{{ column }}”; name one of {{ columns }}."
  ru: "в {{ name }} нет столбца «{{ column }}»; укажите один из столбцов: {{ columns }}."
  uk: "у {{ name }} немає стовпця «{{ column }}»; укажіть один зі стовпців: {{ columns }}."
no_value:
  en: no row has “{{ value }}” in the column “{{ column }}”; give one of {{ values }}.
  ru: "в столбце «{{ column }}» нет значения «{{ value }}»; укажите одно из значений: {{ values }}."
  uk: "у стовпці «{{ column }}» немає значення «{{ value }}»; укажіть одне зі значень: {{ values }}."
columns_unread:
  en: "{% if many %}the columns {{ columns }} were{% else %}the column {{ columns }} was{% endif %} not read."
  ru: "{% if many %}не прочитаны столбцы{% else %}не прочитан столбец{% endif %} {{ columns }}."
  uk: "не прочитано {% if many %}стовпці{% else %}стовпець{% endif %} {{ columns }}."
lives:
  status:
    en: "in the column “{{ column }}”, {{ failed }} is read as a failure and the rest as suspensions. Failures: {{ failures }}; suspensions: {{ suspensions }}."
    ru: "в столбце «{{ column }}» отказом считается {{ failed }}, остальное — приостановками. Отказов: {{ failures }}; приостановок: {{ suspensions }}."
    uk: "у стовпці «{{ column }}» відмовою вважається {{ failed }}, решта — призупиненнями. Відмов: {{ failures }}; призупинень: {{ suspensions }}."
  count:
    en: "the column “{{ column }}” is read as the number of items in each row. Items in all: {{ items }}."
    ru: "столбец «{{ column }}» прочитан как число изделий в каждой строке. Всего изделий: {{ items }}."
    uk: "стовпець «{{ column }}» прочитано як кількість виробів у кожному рядку. Усього виробів: {{ items }}."
  unclear:
    en: "it is not clear which of {{ values }} in the column “{{ column }}” means a failure; say so, as {file: {{ name }}, failed: […]}, or write status: no there if every item failed."
    ru: "непонятно, какое из значений {{ values }} в столбце «{{ column }}» означает отказ; укажите это так: {file: {{ name }}, failed: […]}, а если отказали все изделия, напишите там status: no."
    uk: "незрозуміло, яке зі значень {{ values }} у стовпці «{{ column }}» означає відмову; укажіть це так: {file: {{ name }}, failed: […]}, а якщо відмовили всі вироби, напишіть там status: no."
  which:
    en: "say which of the columns {{ columns }} is meant, as {file: {{ name }}, {{ key }}: …}."
    ru: "укажите, какой из столбцов {{ columns }} имеется в виду: {file: {{ name }}, {{ key }}: …}."
    uk: "укажіть, який зі стовпців {{ columns }} мається на увазі: {file: {{ name }}, {{ key }}: …}."
  no_status:
    en: the cell in column {{ column }} is empty, so it is not known whether this item failed; write failed or suspended there.
    ru: ячейка в столбце «{{ column }}» пуста, и неизвестно, отказало ли это изделие; напишите в ней «отказ» или «приостановка».
    uk: клітинка в стовпці «{{ column }}» порожня, тож невідомо, чи відмовив цей виріб; напишіть у ній «відмова» або «призупинення».
  bad_count:
    en: “{{ value }}” is not a number of items; give a whole number of 0 or more.
    ru: «{{ value }}» не может быть числом изделий; укажите целое неотрицательное число.
    uk: «{{ value }}» не може бути кількістю виробів; укажіть ціле невід’ємне число.
  too_many:
    en: the rows stand for {{ count }} items, and a sample may have at most {{ most }}; check the column of counts.
    ru: по таблице выходит изделий — {{ count }}, а в выборке их может быть не больше {{ most }}; проверьте столбец с количеством.
    uk: за таблицею виходить виробів — {{ count }}, а у вибірці їх може бути не більше за {{ most }}; перевірте стовпець із кількістю.
  no_failures:
    en: "no item in {{ name }} has failed, so no life can be estimated; check the column of statuses, or say which means a failure, as failed: […]."
    ru: "в {{ name }} нет ни одного отказа, и оценить наработку нельзя; проверьте столбец состояний или укажите, что означает отказ: failed: […]."
    uk: "у {{ name }} немає жодної відмови, тож оцінити наробіток не можна; перевірте стовпець станів або вкажіть, що означає відмову: failed: […]."
  given_twice:
    en: "{{ name }} already says which items failed and how many there were; remove “{{ key }}” from the task."
    ru: в {{ name }} уже указано, какие изделия отказали и сколько их было; удалите «{{ key }}» из задачи.
    uk: у {{ name }} уже зазначено, які вироби відмовили та скільки їх було; вилучіть «{{ key }}» із задачі.
  uneven_suspensions:
    en: "in {{ name }} some items were suspended before the end of the test, which this kind cannot allow for; use kind: fit with method: mle."
    ru: "в {{ name }} часть изделий снята до конца испытаний, а задача этого вида такого не учитывает; возьмите kind: fit и method: mle."
    uk: "у {{ name }} частину виробів знято до кінця випробувань, а задача цього виду такого не враховує; візьміть kind: fit і method: mle."
  not_here:
    en: status, failed and count go only with one column of times (in a life table, of sample), in a kind that takes suspensions or counts; remove them, or choose rows with where.
    ru: status, failed и count применимы только к одному столбцу times (в life-table — sample) в задаче, где есть suspensions или counts; удалите их или отберите строки с помощью where.
    uk: status, failed і count застосовні лише до одного стовпця times (у life-table — sample) у задачі, де є suspensions або counts; вилучіть їх або відберіть рядки за допомогою where.
range_units:
  en: this does not convert to {{ unit }}; give the whole range in one unit.
  ru: это значение не переводится в «{{ unit }}»; задайте весь диапазон в одной единице.
  uk: це значення не переводиться в «{{ unit }}»; задайте весь діапазон в одній одиниці.
header_unit:
  en: "the column “{{ column }}” is in {{ unit }}, which does not convert to the task’s unit; its numbers are taken as they stand. Name their unit under unit."
  ru: столбец «{{ column }}» задан в единицах «{{ unit }}», которые не переводятся в единицу задачи; числа взяты как есть. Укажите их единицу в unit.
  uk: стовпець «{{ column }}» задано в одиницях «{{ unit }}», які не переводяться в одиницю задачі; числа взято як є. Укажіть їхню одиницю в unit.
linked_elsewhere:
  en: a link leads to {{ name }}, outside the lesson’s folder; put the file in that folder, so that it is published with the lesson.
  ru: ссылка ведёт на {{ name }} вне папки занятия; положите файл в эту папку, чтобы он был опубликован вместе с занятием.
  uk: посилання веде на {{ name }} поза текою заняття; покладіть файл у цю теку, щоб його було опубліковано разом із заняттям.
saved_as_text:
  en: this file is not read, because its name ends in .txt; if it is meant for relbook, rename it to {{ name }}.
  ru: этот файл не читается, так как его имя кончается на .txt; если он предназначен для relbook, переименуйте его в {{ name }}.
  uk: цей файл не читається, бо його ім’я закінчується на .txt; якщо він призначений для relbook, перейменуйте його на {{ name }}.
empty_label:
  en: this name is empty; type the words, or remove the line.
  ru: название пустое; впишите слова или удалите строку.
  uk: назва порожня; впишіть слова або вилучіть рядок.
diagram_without_statement:
  en: without its diagram and without a statement, the problem would not say how the parts are connected; write a statement that does.
  ru: без схемы и без условия из задачи не узнать, как соединены элементы; опишите это в условии (statement).
  uk: без схеми й без умови із задачі не дізнатися, як з’єднано елементи; опишіть це в умові (statement).
template_in_label:
  en: a name heads a column for all the variants, so it can hold no value in braces; use words alone, such as “at the first inspection”.
  ru: название общее для всех вариантов, поэтому значений в фигурных скобках в нём быть не может; обойдитесь словами, например «к первому осмотру».
  uk: назва спільна для всіх варіантів, тому значень у фігурних дужках у ній бути не може; обійдіться словами, наприклад «до першого огляду».
