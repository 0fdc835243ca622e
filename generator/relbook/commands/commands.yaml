working: {en: Working, ru: Идёт сборка, uk: Триває збирання}
interrupted:
  en: Stopped. The earlier output is untouched.
  ru: Остановлено. Прежние файлы не тронуты.
  uk: Зупинено. Попередні файли не змінено.
built:
  en: Built {{ lessons | plural("lesson", "lessons") }} with {{ tasks | plural("task", "tasks") }}. Open {{ page }}
  ru: "Готово: {{ lessons | plural('занятие', 'занятия', 'занятий') }}, {{ tasks | plural('задача', 'задачи', 'задач') }}. Откройте {{ page }}"
  uk: "Готово: {{ lessons | plural('заняття', 'заняття', 'занять') }}, {{ tasks | plural('задача', 'задачі', 'задач') }}. Відкрийте {{ page }}"
written: {en: "Wrote {{ file }}", ru: "Записан файл {{ file }}", uk: "Записано файл {{ file }}"}
unknown_format:
  en: the ending of the name decides the format; use one of {{ known }}.
  ru: формат определяется расширением имени; доступны {{ known }}.
  uk: формат визначається розширенням назви; доступні {{ known }}.
checked:
  en: "Checked {{ tasks | plural('task', 'tasks') }}: no mistakes."
  ru: "Проверено задач: {{ tasks }}. Ошибок нет."
  uk: "Перевірено задач: {{ tasks }}. Помилок немає."
roster_or_count:
  en: Say who the variants are for, with either --roster FILE or --count N.
  ru: "Укажите, для кого нужны варианты: либо --roster ФАЙЛ, либо --count N."
  uk: "Вкажіть, для кого потрібні варіанти: або --roster ФАЙЛ, або --count N."
count_too_large:
  en: At most {{ most }} variants are made at once; give a smaller --count.
  ru: За один раз можно создать не более {{ most }} вариантов; уменьшите --count.
  uk: За один раз можна створити не більше ніж {{ most }} варіантів; зменште --count.
other_seed:
  en: The variants in this folder were drawn from another seed; leave out --seed to keep them, or add --redraw to replace them.
  ru: Варианты в этой папке созданы с другим --seed; уберите его, чтобы сохранить их, или добавьте --redraw, чтобы заменить.
  uk: Варіанти в цій теці створено з іншим --seed; приберіть його, щоб зберегти їх, або додайте --redraw, щоб замінити.
groups: {en: "Groups: {{ groups }}.", ru: "Группы: {{ groups }}.", uk: "Групи: {{ groups }}."}
sheet_unread:
  en: the sheet “{{ name }}” was not read; if it lists students, head its column of names “Name”.
  ru: лист «{{ name }}» не прочитан; если на нём есть студенты, озаглавьте столбец с именами «ФИО».
  uk: аркуш «{{ name }}» не прочитано; якщо на ньому є студенти, назвіть стовпець з іменами «ПІБ».
roster:
  en: "{{ file }}: {{ count | plural('student', 'students') }}, {% if columns %}from the columns {{ columns }}{% else %}one to a line{% endif %}."
  ru: "{{ file }}: {{ count | plural('студент', 'студента', 'студентов') }}, {% if columns %}столбцы: {{ columns }}{% else %}по одному в строке{% endif %}."
  uk: "{{ file }}: {{ count | plural('студент', 'студенти', 'студентів') }}, {% if columns %}стовпці: {{ columns }}{% else %}по одному в рядку{% endif %}."
row_skipped:
  en: “{{ text }}” was not taken for a student.
  ru: строка «{{ text }}» не принята за студента.
  uk: рядок «{{ text }}» не сприйнято як студента.
absent:
  en: "Not on this list, but keeping the variants issued to them: {{ names }}."
  ru: "Нет в этом списке, но выданные варианты за ними сохранены: {{ names }}."
  uk: "Немає в цьому списку, але видані варіанти за ними збережено: {{ names }}."
newcomers:
  en: "Issued earlier: {{ known }}. New: {{ count }}."
  ru: "Выдано раньше: {{ known }}. Новых: {{ count }}."
  uk: "Видано раніше: {{ known }}. Нових: {{ count }}."
issued:
  en: "{{ students | plural('variant', 'variants') }} of {{ tasks | plural('task', 'tasks') }} in {{ folder }}. Keep its teacher folder from the students."
  ru: "В папке {{ folder }} — {{ students | plural('вариант', 'варианта', 'вариантов') }}, задач в каждом: {{ tasks }}. Папку teacher студентам не передавайте."
  uk: "У теці {{ folder }} — {{ students | plural('варіант', 'варіанти', 'варіантів') }}, задач у кожному: {{ tasks }}. Теку teacher студентам не передавайте."
set_aside:
  en: Your edited copy is kept as {{ file }}
  ru: Изменённая вами копия сохранена как {{ file }}
  uk: Змінену вами копію збережено як {{ file }}
marked:
  en: "Marked {{ count }} of {{ students }}; the mean is {{ mean }}%. Open {{ file }}"
  ru: "Проверено работ: {{ count }} из {{ students }}; средний результат {{ mean }} %. Откройте {{ file }}"
  uk: "Перевірено робіт: {{ count }} із {{ students }}; середній результат {{ mean }} %. Відкрийте {{ file }}"
survey:
  en: "{{ id }}: {{ draws }} draws, {{ refused }} refused, {{ share }}% pass, {{ duplicates }} duplicates"
  ru: "{{ id }}: наборов {{ draws }}, не решаются {{ refused }}, подходят {{ share }} %, повторов {{ duplicates }}"
  uk: "{{ id }}: наборів {{ draws }}, не розв’язуються {{ refused }}, підходять {{ share }} %, повторів {{ duplicates }}"
range:
  en: "    {{ name }} from {{ least }} to {{ most }}"
  ru: "    {{ name }} от {{ least }} до {{ most }}"
  uk: "    {{ name }} від {{ least }} до {{ most }}"
no_draw_passes:
  en: none of {{ draws }} draws can be handed out; change the ranges or loosen require.
  ru: ни один из наборов ({{ draws }}) не годится; измените диапазоны или ослабьте require.
  uk: жоден із наборів ({{ draws }}) не годиться; змініть діапазони або послабте require.
exists:
  en: this file already exists and is left as it is; choose another name or folder.
  ru: такой файл уже есть, и он оставлен без изменений; выберите другое имя или папку.
  uk: такий файл уже є, і його залишено без змін; виберіть іншу назву або теку.
unknown_lesson:
  en: There is no bundled lesson “{{ name }}”; give the number of one of {{ known }}.
  ru: Встроенного занятия «{{ name }}» нет; укажите номер одного из {{ known }}.
  uk: Вбудованого заняття «{{ name }}» немає; вкажіть номер одного з {{ known }}.
initialised:
  en: "Made a course in {{ folder }}. To see it, go into that folder and run: relbook serve"
  ru: "Курс создан в папке {{ folder }}. Чтобы посмотреть его, перейдите в неё и выполните: relbook serve"
  uk: "Курс створено в теці {{ folder }}. Щоб переглянути його, перейдіть до неї та виконайте: relbook serve"
created:
  en: 'Wrote {{ file }}. To solve it: relbook solve "{{ file }}"'
  ru: 'Создан файл {{ file }}. Чтобы решить задачу: relbook solve "{{ file }}"'
  uk: 'Створено файл {{ file }}. Щоб розв’язати задачу: relbook solve "{{ file }}"'
more_on_a_kind:
  en: "\nFor one kind's inputs and answers: relbook kinds NAME"
  ru: "\nИсходные данные и ответы одного типа: relbook kinds ИМЯ"
  uk: "\nВихідні дані та відповіді одного типу: relbook kinds НАЗВА"
serving:
  en: Open {{ address }} (Ctrl-C stops the preview).
  ru: Откройте {{ address }} (остановить просмотр — Ctrl-C).
  uk: Відкрийте {{ address }} (зупинити перегляд — Ctrl-C).
port_in_use:
  en: Port {{ port }} cannot be used ({{ reason }}); choose another with --port.
  ru: Порт {{ port }} недоступен ({{ reason }}); выберите другой через --port.
  uk: Порт {{ port }} недоступний ({{ reason }}); виберіть інший через --port.
nothing_to_serve:
  en: there is no such folder; give the folder that holds the course.
  ru: такой папки нет; укажите папку, в которой лежит курс.
  uk: такої теки немає; вкажіть теку, у якій лежить курс.
fewer_variants:
  en: "the task gives only {{ count | plural('variant', 'different variants') }}; add “vary: auto” or widen vary for more."
  ru: "разных вариантов у задачи только {{ count }}; чтобы получить больше, добавьте «vary: auto» или расширьте vary."
  uk: "різних варіантів у задачі лише {{ count }}; щоб отримати більше, додайте «vary: auto» або розширте vary."
other_points:
  en: "Moodle gives each answer field a whole number of points, at least one, so this question is worth {{ counted }} there, not {{ points }}; set its maximum mark in the quiz to {{ points }}."
  ru: "в Moodle каждое поле ответа стоит целое число баллов, не меньше одного, поэтому оценка за этот вопрос будет {{ counted }}, а не {{ points }}; задайте для него в тесте максимальную оценку {{ points }}."
  uk: "у Moodle кожне поле відповіді дає ціле число балів, не менше одного, тому оцінка за це питання буде {{ counted }}, а не {{ points }}; задайте для нього в тесті максимальну оцінку {{ points }}."
exported:
  en: "Wrote {{ file }}: {{ questions | plural('question', 'questions') }} in {{ categories | plural('category', 'categories') }}."
  ru: "Записан файл {{ file }}: {{ questions | plural('вопрос', 'вопроса', 'вопросов') }}, {{ categories | plural('категория', 'категории', 'категорий') }}."
  uk: "Записано файл {{ file }}: {{ questions | plural('питання', 'питання', 'питань') }}, {{ categories | plural('категорія', 'категорії', 'категорій') }}."
left_behind:
  en: relbook no longer makes this file, but it was edited, so it stays; delete it if it is out of date.
  ru: relbook больше не создаёт этот файл, но его изменяли, поэтому он оставлен; удалите его, если он устарел.
  uk: relbook більше не створює цей файл, але його змінювали, тому його залишено; видаліть його, якщо він застарів.
copied_aside:
  en: relbook did not write the file that was here, or it was edited since, so it is kept as {{ copy }}
  ru: прежний файл создан не relbook или был изменён, поэтому он сохранён как {{ copy }}
  uk: попередній файл створив не relbook або його було змінено, тому його збережено як {{ copy }}
wrong_ending:
  en: this command writes a {{ ending }} file, and nothing was written; give a name with that ending, such as -o "{{ name }}".
  ru: эта команда создаёт файл {{ ending }}, поэтому ничего не записано; укажите имя с таким расширением, например -o "{{ name }}".
  uk: ця команда створює файл {{ ending }}, тому нічого не записано; вкажіть назву з таким розширенням, наприклад -o "{{ name }}".
record_lost:
  en: variants were issued from this folder, but their record is gone, and without it everyone would get new numbers. Put it back, choose another folder with -o, or add --redraw to issue everything anew.
  ru: из этой папки уже выдавались варианты, но запись о них пропала, а без неё все получат новые числа. Верните файл на место, выберите другую папку (-o) или добавьте --redraw, чтобы выдать всё заново.
  uk: з цієї теки вже видавали варіанти, але запис про них зник, а без нього всі отримають нові числа. Поверніть файл на місце, виберіть іншу теку (-o) або додайте --redraw, щоб видати все заново.
stale:
  en: "These files are out of date and were left as they are; run this again without --only to renew them:{{ files }}"
  ru: "Эти файлы устарели и оставлены как есть; чтобы обновить их, повторите запуск без --only:{{ files }}"
  uk: "Ці файли застаріли й залишені як є; щоб оновити їх, повторіть запуск без --only:{{ files }}"
respelt:
  en: “{{ after }}” is taken to be “{{ before }}” and keeps that variant. If they are two students, put both on the list and run this again.
  ru: "«{{ before }}» и «{{ after }}» приняты за одного студента: вариант остаётся прежним. Если это разные люди, внесите в список обоих и повторите запуск."
  uk: "«{{ before }}» і «{{ after }}» визнано одним студентом: варіант залишається тим самим. Якщо це різні люди, внесіть до списку обох і повторіть запуск."
bad_renaming:
  en: Write --renamed "OLD NAME=NEW NAME", together with a --roster that holds the new name.
  ru: Пишите --renamed "ПРЕЖНЕЕ ИМЯ=НОВОЕ ИМЯ" вместе с --roster, в котором указано новое имя.
  uk: Пишіть --renamed "ПОПЕРЕДНЄ ІМ’Я=НОВЕ ІМ’Я" разом із --roster, у якому вказано нове ім’я.
marked_before:
  en: "Marked earlier, but not by this table, so no longer in the gradebook: {{ names }}. Put everyone's answers in one table, or give each table a folder of its own with -o."
  ru: "Были проверены раньше, но не по этой таблице, поэтому их оценок в ведомости больше нет: {{ names }}. Соберите все ответы в одну таблицу или задайте каждой таблице свою папку (-o)."
  uk: "Були перевірені раніше, але не за цією таблицею, тому їхніх оцінок у відомості більше немає: {{ names }}. Зберіть усі відповіді в одну таблицю або задайте кожній таблиці свою теку (-o)."
