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
