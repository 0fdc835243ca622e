status:
  right: {en: right, ru: верно, uk: правильно}
  carried: {en: half marks, ru: засчитано наполовину, uk: зараховано наполовину}
  wrong: {en: wrong, ru: неверно, uk: неправильно}
  empty: {en: no answer, ru: нет ответа, uk: немає відповіді}
  unreadable: {en: cannot be read, ru: не удалось прочитать, uk: не вдалося прочитати}
carried:
  en: The step itself is right, but it starts from a wrong earlier answer.
  ru: Само действие выполнено верно, но в него подставлен ошибочный предыдущий ответ.
  uk: Саму дію виконано правильно, але в неї підставлено помилкову попередню відповідь.
has_no_value:
  en: This quantity is not defined here; the answer is a dash.
  ru: Эта величина здесь не определена; в ответе нужен прочерк.
  uk: Ця величина тут не визначена; у відповіді потрібен прочерк.
slips:
  opposite:
    en: This is the probability of the complementary event, such as $\unreliability$ in place of $\reliability$.
    ru: Найдена вероятность противоположного события, например $\unreliability$ вместо $\reliability$.
    uk: Знайдено ймовірність протилежної події, наприклад $\unreliability$ замість $\reliability$.
  percent:
    en: This is a percentage, but a fraction of one was asked for.
    ru: Ответ дан в процентах, а нужен в долях единицы.
    uk: Відповідь подано у відсотках, а потрібна в частках одиниці.
  fraction:
    en: This is a fraction of one, but a percentage was asked for.
    ru: Ответ дан в долях единицы, а нужен в процентах.
    uk: Відповідь подано в частках одиниці, а потрібна у відсотках.
  reciprocal:
    en: This is the reciprocal of the answer, as when a rate and a mean time are confused.
    ru: "Найдена обратная величина: перепутаны интенсивность и среднее время."
    uk: "Знайдено обернену величину: переплутано інтенсивність і середній час."
  sign: {en: The sign is wrong., ru: Ошибка в знаке., uk: Помилка в знаку.}
  power:
    en: "A power of ten has slipped: the answer is {{ times }} times too {% if large %}large{% else %}small{% endif %}."
    ru: "Ошибка в порядке числа: ответ {% if large %}завышен{% else %}занижен{% endif %} в {{ times }} раз."
    uk: "Помилка в порядку числа: відповідь {% if large %}завищена{% else %}занижена{% endif %} в {{ times }} разів."
  rounded:
    en: The answer is rounded too far; more digits were asked for.
    ru: Ответ округлён слишком грубо; требовалось больше цифр.
    uk: Відповідь округлено надто грубо; потрібно було більше цифр.
no_name_column:
  en: no column says whose answers these are; head one “Name” or “Variant”.
  ru: не видно, чьи это ответы; озаглавьте один из столбцов «ФИО» или «Вариант».
  uk: не видно, чиї це відповіді; назвіть один зі стовпців «ПІБ» або «Варіант».
no_answer_columns:
  en: no column holds answers; start each column's title with the number of its box, like 1.2, as in teacher/answers.xlsx.
  ru: нет столбцов с ответами; начните заголовок каждого с номера поля, например 1.2, как в teacher/answers.xlsx.
  uk: немає стовпців із відповідями; почніть заголовок кожного з номера поля, наприклад 1.2, як у teacher/answers.xlsx.
column_twice:
  en: two columns are for the same box; correct the number in one of the titles.
  ru: два столбца относятся к одному полю; исправьте номер в одном из заголовков.
  uk: два стовпці стосуються одного поля; виправте номер в одному із заголовків.
unknown_column:
  en: the column “{{ title }}” was not used; if it holds answers, start its title with the number of the box.
  ru: столбец «{{ title }}» не использован; если в нём ответы, начните заголовок с номера поля.
  uk: стовпець «{{ title }}» не використано; якщо в ньому відповіді, почніть заголовок із номера поля.
ragged_row:
  en: the row has more cells than the header and was not marked; put numbers with a decimal comma in quotes, or save with semicolons.
  ru: в строке больше ячеек, чем в заголовке, и она не проверена; возьмите числа с запятой в кавычки или сохраните файл с разделителем «;».
  uk: у рядку більше клітинок, ніж у заголовку, і його не перевірено; візьміть числа з комою в лапки або збережіть файл із роздільником «;».
unknown_student:
  en: “{{ name }}” is not among the students, so the row was not marked; {% if guess %}if it is “{{ guess }}”, {% endif %}correct the name.
  ru: «{{ name }}» нет среди студентов, строка не проверена; {% if guess %}если это «{{ guess }}», {% endif %}исправьте имя.
  uk: «{{ name }}» немає серед студентів, рядок не перевірено; {% if guess %}якщо це «{{ guess }}», {% endif %}виправте ім’я.
namesakes:
  en: “{{ name }}” fits several students, so the row was not marked; add the number of the variant.
  ru: под «{{ name }}» подходят несколько студентов, строка не проверена; укажите номер варианта.
  uk: під «{{ name }}» підходять кілька студентів, рядок не перевірено; вкажіть номер варіанта.
other_variant:
  en: “{{ name }}” gave variant {{ typed }} but was issued {{ own }}, so the row was not marked; see which sheet the student solved, and correct the number or the name.
  ru: в строке «{{ name }}» указан вариант {{ typed }}, а выдан был {{ own }}, поэтому строка не проверена; выясните, какой вариант решал студент, и исправьте номер или имя.
  uk: у рядку «{{ name }}» вказано варіант {{ typed }}, а видано було {{ own }}, тому рядок не перевірено; з’ясуйте, який варіант розв’язував студент, і виправте номер або ім’я.
resubmitted:
  en: “{{ name }}” answered more than once; the boxes filled in this later row replace the earlier answers, and the others stay.
  ru: ответы «{{ name }}» встречаются повторно; поля, заполненные в этой более поздней строке, заменяют прежние ответы, остальные сохраняются.
  uk: відповіді «{{ name }}» трапляються повторно; поля, заповнені в цьому пізнішому рядку, замінюють попередні відповіді, решта зберігається.
other_key:
  en: "the key to problem {{ task }} is not the one that was issued (variants: {{ variants }}): either variants.json was edited or relbook has corrected a result. The answers are marked against the key as it is now; run “relbook variants” again to reprint it."
  ru: "ключ к задаче {{ task }} отличается от выданного (варианты: {{ variants }}): либо файл variants.json правили, либо в relbook исправлен результат. Ответы проверены по новому ключу; чтобы напечатать его, снова запустите «relbook variants»."
  uk: "ключ до задачі {{ task }} відрізняється від виданого (варіанти: {{ variants }}): або файл variants.json редагували, або в relbook виправлено результат. Відповіді перевірено за новим ключем; щоб надрукувати його, знову запустіть «relbook variants»."
review:
  date:
    en: This looks like a date, which a spreadsheet makes of a number such as 1.5.
    ru: "Похоже на дату: так электронная таблица переделывает числа вроде 1.5."
    uk: "Схоже на дату: так електронна таблиця переробляє числа на зразок 1.5."
  date_remedy:
    en: Set the cell's format to Text and type the number again.
    ru: Задайте ячейке текстовый формат и введите число заново.
    uk: Задайте клітинці текстовий формат і введіть число заново.
  word:
    en: “{{ word }}” is neither the unit of this box nor one that converts to it.
    ru: «{{ word }}» — не единица измерения этого поля и в неё не переводится.
    uk: «{{ word }}» — не одиниця вимірювання цього поля і до неї не зводиться.
  word_remedy:
    en: Type the answer again as one number in the box's unit.
    ru: Запишите ответ заново одним числом в единицах этого поля.
    uk: Запишіть відповідь заново одним числом в одиницях цього поля.
withheld:
  en: "{{ name }}: a row that may be this student's was not marked; see why on the sheet “To review”."
  ru: "{{ name }}: строка, которая может относиться к этому студенту, не проверена; причина указана на листе «Проверить вручную»."
  uk: "{{ name }}: рядок, що може стосуватися цього студента, не перевірено; причину вказано на аркуші «Перевірити вручну»."
nothing_handed_in:
  en: "{{ name }}: no answers were found."
  ru: "{{ name }}: ответы не найдены."
  uk: "{{ name }}: відповідей не знайдено."
open_answer:
  en: "{{ name }}, box {{ box }}: {{ status }}{% if typed %} (“{{ typed }}”){% endif %}.{% if reason %} {{ reason }} {{ remedy }}{% endif %}"
  ru: "{{ name }}, поле {{ box }}: {{ status }}{% if typed %} («{{ typed }}»){% endif %}.{% if reason %} {{ reason }} {{ remedy }}{% endif %}"
  uk: "{{ name }}, поле {{ box }}: {{ status }}{% if typed %} («{{ typed }}»){% endif %}.{% if reason %} {{ reason }} {{ remedy }}{% endif %}"
classmate:
  en: "{{ name }}, problem {{ task }}: the answers fit a classmate’s variant ({{ others }})."
  ru: "{{ name }}, задача {{ task }}: ответы подходят к чужому варианту ({{ others }})."
  uk: "{{ name }}, задача {{ task }}: відповіді пасують до чужого варіанта ({{ others }})."
sets:
  stray: {en: "These do not belong in the list: {{ sets }}.", ru: "В списке есть лишнее: {{ sets }}.", uk: "У списку є зайве: {{ sets }}."}
  not_minimal: {en: "These are not minimal: {{ sets }}.", ru: "Не выполнено условие минимальности: {{ sets }}.", uk: "Не виконано умову мінімальності: {{ sets }}."}
  missing: {en: "The list lacks {{ sets }}.", ru: "В списке недостаёт: {{ sets }}.", uk: "У списку бракує: {{ sets }}."}
