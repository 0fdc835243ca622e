not_a_number:
  en: “{{ name }}” is not a single number; name one of its items, like {{ name }}[0].
  ru: «{{ name }}» — не одно число; укажите элемент, например {{ name }}[0].
  uk: «{{ name }}» — не одне число; вкажіть елемент, наприклад {{ name }}[0].
typed_number:
  en: 'the statement holds {{ number }} as digits, but {{ name }} changes from variant to variant; write {{ "{{" }} {{ name }} {{ "}}" }} in its place, or hold it with “vary: {auto: yes, {{ name }}: fixed}”. If the number is something else, write it in words.'
  ru: 'в условии число {{ number }} записано цифрами, а {{ name }} меняется от варианта к варианту; напишите вместо него {{ "{{" }} {{ name }} {{ "}}" }} или закрепите величину: «vary: {auto: yes, {{ name }}: fixed}». Если это число означает другое, запишите его словами.'
  uk: 'в умові число {{ number }} записано цифрами, а {{ name }} змінюється від варіанта до варіанта; напишіть замість нього {{ "{{" }} {{ name }} {{ "}}" }} або закріпіть величину: «vary: {auto: yes, {{ name }}: fixed}». Якщо це число означає інше, запишіть його словами.'
unmentioned:
  en: '{{ name }} changes from variant to variant, but the statement never mentions it, and holds digits ({{ numbers }}) that would stay as they are; write {{ "{{" }} {{ name }} {{ "}}" }} where its value belongs, or hold it with “vary: {auto: yes, {{ name }}: fixed}”. If the digits are no input, write them in words.'
  ru: '{{ name }} меняется от варианта к варианту, но в условии не упоминается, а числа, записанные цифрами ({{ numbers }}), останутся прежними; напишите {{ "{{" }} {{ name }} {{ "}}" }} там, где должно стоять значение, или закрепите величину: «vary: {auto: yes, {{ name }}: fixed}». Если эти числа — не исходные данные, запишите их словами.'
  uk: '{{ name }} змінюється від варіанта до варіанта, але в умові не згадується, а числа, записані цифрами ({{ numbers }}), залишаться тими самими; напишіть {{ "{{" }} {{ name }} {{ "}}" }} там, де має стояти значення, або закріпіть величину: «vary: {auto: yes, {{ name }}: fixed}». Якщо ці числа — не вихідні дані, запишіть їх словами.'
also_typed:
  en: "{{ number }} is typed here as digits and will stay, while {{ name }}, which has that value, changes from variant to variant; make sure that they are different things."
  ru: "число {{ number }} записано здесь цифрами и не изменится, а равная ему величина {{ name }} меняется от варианта к варианту; убедитесь, что это не одно и то же."
  uk: "число {{ number }} записано тут цифрами й не зміниться, а рівна йому величина {{ name }} змінюється від варіанта до варіанта; переконайтеся, що це не одне й те саме."
drifting:
  en: '{{ name }} = {{ number }} looks like a constant, but it changes from variant to variant; to hold it, write “vary: {auto: yes, {{ name }}: fixed}”.'
  ru: '{{ name }} = {{ number }} похоже на константу, но меняется от варианта к варианту; чтобы закрепить её, напишите «vary: {auto: yes, {{ name }}: fixed}».'
  uk: '{{ name }} = {{ number }} схоже на сталу, але змінюється від варіанта до варіанта; щоб закріпити її, напишіть «vary: {auto: yes, {{ name }}: fixed}».'
impossible:
  en: a draw gave {{ name }} = {{ value }}, which is impossible, and was discarded; if too few are left, give the inputs ranges under vary.
  ru: в одном из вариантов получилось невозможное значение {{ name }} = {{ value }}, и он отброшен; если вариантов не хватает, задайте в vary диапазоны исходных величин.
  uk: в одному з варіантів вийшло неможливе значення {{ name }} = {{ value }}, і його відкинуто; якщо варіантів бракує, задайте у vary діапазони вихідних величин.
too_few:
  en: there are {{ students }} students but only {{ variants | plural("variant", "different variants") }}; let more inputs vary, or add --allow-repeats.
  ru: студентов — {{ students }}, а разных вариантов только {{ variants }}; расширьте набор изменяемых данных или добавьте --allow-repeats.
  uk: студентів — {{ students }}, а різних варіантів лише {{ variants }}; розширте набір змінюваних даних або додайте --allow-repeats.
too_few_pass:
  en: "{{ variants }} variants were found for {{ students }} students: of {{ tried }} draws, {{ unwanted }} fail require and {{ refused }} cannot be solved. Loosen require or change the ranges."
  ru: "студентов — {{ students }}, а вариантов найдено {{ variants }}. Опробовано наборов: {{ tried }}; не проходят require: {{ unwanted }}; не решаются: {{ refused }}. Ослабьте require или измените диапазоны."
  uk: "студентів — {{ students }}, а варіантів знайдено {{ variants }}. Випробувано наборів: {{ tried }}; не проходять require: {{ unwanted }}; не розв’язуються: {{ refused }}. Послабте require або змініть діапазони."
no_record:
  en: nothing was issued here; give the folder that “relbook variants” wrote.
  ru: здесь нет выданных вариантов; укажите папку, которую создала команда «relbook variants».
  uk: тут немає виданих варіантів; вкажіть теку, яку створила команда «relbook variants».
damaged_record:
  en: the record of issued variants is damaged, and is left as it is; restore it from a copy.
  ru: запись о выданных вариантах повреждена и оставлена без изменений; восстановите её из копии.
  uk: запис про видані варіанти пошкоджено, його залишено без змін; відновіть його з копії.
newer_record:
  en: this relbook does not know format {{ version }} of the record; update relbook.
  ru: эта версия relbook не знает формата записи {{ version }}; обновите relbook.
  uk: ця версія relbook не знає формату запису {{ version }}; оновіть relbook.
edited:
  en: the task was changed after it was issued, so the issued one is kept; add --redraw to issue it anew.
  ru: задача изменена после выдачи, поэтому оставлена выданная; чтобы выдать её заново, добавьте --redraw.
  uk: задачу змінено після видачі, тому залишено видану; щоб видати її наново, додайте --redraw.
reworded:
  en: the wording or marking was changed after the task was issued; the change is taken up and the numbers are kept.
  ru: после выдачи изменён текст или правила оценки; изменения учтены, числа остались прежними.
  uk: після видачі змінено текст або правила оцінювання; зміни враховано, числа лишилися тими самими.
left_out:
  en: this task was issued earlier and stays on the sheets; add --redraw to drop it.
  ru: эта задача была выдана раньше и остаётся в заданиях; чтобы убрать её, добавьте --redraw.
  uk: цю задачу було видано раніше, і вона лишається в завданнях; щоб прибрати її, додайте --redraw.
does_not_vary:
  en: "this task is the same for everyone; add “vary: auto” to change that."
  ru: "эта задача у всех одинакова; чтобы числа менялись, добавьте «vary: auto»."
  uk: "ця задача в усіх однакова; щоб числа змінювалися, додайте «vary: auto»."
nothing_varies:
  en: "every student would get the same sheet; add “vary: auto” to the task, or run with --allow-repeats."
  ru: "все студенты получили бы одно и то же; добавьте в задачу «vary: auto» или запустите с --allow-repeats."
  uk: "усі студенти отримали б те саме; додайте до задачі «vary: auto» або запустіть із --allow-repeats."
same_id:
  en: "another task is also called “{{ id }}”; rename this file, or give it a line “id: another-name”."
  ru: "другая задача тоже называется «{{ id }}»; переименуйте файл или добавьте в него строку «id: другое-имя»."
  uk: "інша задача теж називається «{{ id }}»; перейменуйте файл або додайте в нього рядок «id: інша-назва»."
maybe_renamed:
  en: '“{{ before }}” has left the list and “{{ after }}” has joined it. If they are one student, add --renamed "{{ before }}={{ after }}"; if they are two, keep both names on the list.'
  ru: '«{{ before }}» в списке больше нет, зато есть «{{ after }}». Если это один студент, добавьте --renamed "{{ before }}={{ after }}"; если разные — оставьте в списке оба имени.'
  uk: '«{{ before }}» у списку більше немає, натомість є «{{ after }}». Якщо це один студент, додайте --renamed "{{ before }}={{ after }}"; якщо різні — залиште у списку обидва імені.'
renamed_unknown:
  en: "--renamed: “{{ name }}” must be the name of exactly one student who was issued a variant{% if guess %}; did you mean “{{ guess }}”?{% else %}.{% endif %}"
  ru: "--renamed: «{{ name }}» должно быть именем ровно одного студента, которому выдан вариант{% if guess %}; может быть, «{{ guess }}»?{% else %}.{% endif %}"
  uk: "--renamed: «{{ name }}» має бути ім’ям рівно одного студента, якому видано варіант{% if guess %}; можливо, «{{ guess }}»?{% else %}.{% endif %}"
renamed_unlisted:
  en: "--renamed: “{{ name }}” must stand exactly once on the list given with --roster."
  ru: "--renamed: имя «{{ name }}» должно встречаться в списке, заданном в --roster, ровно один раз."
  uk: "--renamed: ім’я «{{ name }}» має траплятися у списку, заданому в --roster, рівно один раз."
