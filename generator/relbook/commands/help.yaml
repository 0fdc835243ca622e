relbook:
  en: Worked solutions, handouts and student variants for teaching reliability engineering.
  ru: Решения задач, методические указания и варианты для студентов по теории надёжности.
  uk: Розв’язання задач, методичні вказівки та варіанти для студентів із теорії надійності.
version: {en: Show the version., ru: Показать версию., uk: Показати версію.}
build:
  en: Build a course as a site with PDFs, a folder per language.
  ru: Собрать курс в виде сайта с PDF, по папке на каждый язык.
  uk: Зібрати курс у вигляді сайту з PDF, по теці на кожну мову.
solve:
  en: Solve task files and show the working.
  ru: Решить задачи из файлов и показать решение.
  uk: Розв’язати задачі з файлів і показати розв’язання.
course:
  en: The course's folder. Without it, ./tasks, this folder if it is a course, or the bundled course.
  ru: Папка курса. Если не указана — ./tasks, текущая папка с курсом или встроенный курс.
  uk: Тека курсу. Якщо не вказано — ./tasks, поточна тека з курсом або вбудований курс.
paths: {en: Task files or lesson folders., ru: Файлы задач или папки занятий., uk: Файли задач або теки занять.}
folder: {en: The folder to write to., ru: Папка для результата., uk: Тека для результату.}
language: {en: The language., ru: Язык., uk: Мова.}
languages:
  en: Only this language; may be repeated.
  ru: Только этот язык; можно указать несколько раз.
  uk: Лише ця мова; можна вказати кілька разів.
no_pdf: {en: Leave out the PDFs., ru: Не создавать PDF., uk: Не створювати PDF.}
audience:
  en: With students, no problem's solution or answer is written.
  ru: Со значением students решения и ответы задач не выводятся.
  uk: Зі значенням students розв’язання й відповіді задач не виводяться.
printer:
  en: What prints the PDFs. By default typst, or weasyprint for a course with print templates of its own.
  ru: Чем печатать PDF. По умолчанию typst, а для курса со своими шаблонами печати — weasyprint.
  uk: Чим друкувати PDF. Типово typst, а для курсу з власними шаблонами друку — weasyprint.
jobs:
  en: The number of worker processes; by default one per core, up to four.
  ru: Число рабочих процессов; по умолчанию по одному на ядро, до четырёх.
  uk: Кількість робочих процесів; типово по одному на ядро, до чотирьох.
json: {en: Print a line of JSON for each file., ru: Вывести по строке JSON на файл., uk: Вивести по рядку JSON на файл.}
solution_file:
  en: Write to this .pdf, .html or .docx file.
  ru: Записать в файл .pdf, .html или .docx.
  uk: Записати у файл .pdf, .html або .docx.
check:
  en: Check a course's files and compare the answers with each expect.
  ru: Проверить файлы курса и сверить ответы с expect.
  uk: Перевірити файли курсу і звірити відповіді з expect.
draws:
  en: Also solve this many draws of every task, and report how they come out.
  ru: Дополнительно решить столько вариантов каждой задачи и показать сводку.
  uk: Додатково розв’язати стільки варіантів кожної задачі й показати зведення.
variants:
  en: Make a worksheet for every student, with solutions and a key.
  ru: Создать задание для каждого студента, с решениями и ключом.
  uk: Створити завдання для кожного студента, з розв’язаннями та ключем.
roster:
  en: "The class list: CSV, XLSX, ODS, DOCX or one name to a line."
  ru: "Список группы: CSV, XLSX, ODS, DOCX или по одному имени в строке."
  uk: "Список групи: CSV, XLSX, ODS, DOCX або по одному імені в рядку."
count: {en: The number of variants., ru: Число вариантов., uk: Кількість варіантів.}
seed:
  en: Any text; the same text gives the same variants. Without it a secret one is made.
  ru: Любой текст; одинаковый текст даёт одинаковые варианты. Если не указан, создаётся секретный.
  uk: Будь-який текст; однаковий текст дає однакові варіанти. Якщо не вказано, створюється таємний.
only: {en: Make only this part., ru: Создать только эту часть., uk: Створити лише цю частину.}
redraw:
  en: Issue anew the tasks that were edited, and drop those left out.
  ru: Заново выдать изменённые задачи и убрать неуказанные.
  uk: Наново видати змінені задачі та прибрати невказані.
repeats:
  en: Let students share a variant if there are too few.
  ru: Разрешить одинаковые варианты, если разных не хватает.
  uk: Дозволити однакові варіанти, якщо різних бракує.
renamed:
  en: '"OLD NAME=NEW NAME": a student who is on the list under another name keeps the variant.'
  ru: '"ПРЕЖНЕЕ ИМЯ=НОВОЕ ИМЯ": студент, записанный в списке под другим именем, сохраняет свой вариант.'
  uk: '"ПОПЕРЕДНЄ ІМ’Я=НОВЕ ІМ’Я": студент, записаний у списку під іншим ім’ям, зберігає свій варіант.'
traceback:
  en: Show where a fault of relbook's own arose.
  ru: Показать, где возникла ошибка самого relbook.
  uk: Показати, де виникла помилка самого relbook.
title: {en: The heading of the sheets., ru: Заголовок заданий., uk: Заголовок завдань.}
grade:
  en: Mark a table of answers against the issued variants.
  ru: Проверить таблицу ответов по выданным вариантам.
  uk: Перевірити таблицю відповідей за виданими варіантами.
issued:
  en: The folder that “relbook variants” wrote.
  ru: Папка, созданная командой «relbook variants».
  uk: Тека, створена командою «relbook variants».
answers:
  en: The filled answers table, or a form's export.
  ru: Заполненная таблица ответов или выгрузка из формы.
  uk: Заповнена таблиця відповідей або вивантаження з форми.
init:
  en: Make a small course to start from, or copy bundled lessons.
  ru: Создать заготовку курса или взять готовые занятия.
  uk: Створити заготовку курсу або взяти готові заняття.
lessons:
  en: "Bundled lessons to copy: 4, or 2,5,9, or 2-4, or all."
  ru: "Какие встроенные занятия скопировать: 4, или 2,5,9, или 2-4, или all."
  uk: "Які вбудовані заняття скопіювати: 4, або 2,5,9, або 2-4, або all."
new:
  en: Write a commented task of some kind.
  ru: Создать задачу заданного типа с пояснениями.
  uk: Створити задачу заданого типу з поясненнями.
kind: {en: The kind of task., ru: Тип задачи., uk: Тип задачі.}
new_file: {en: The file or folder to write., ru: Файл или папка для задачи., uk: Файл або тека для задачі.}
kinds:
  en: List the kinds of task, or explain one.
  ru: Перечислить типы задач или описать один.
  uk: Перелічити типи задач або описати один.
markdown: {en: Print the reference to all kinds., ru: Вывести справочник по всем типам., uk: Вивести довідник з усіх типів.}
schema:
  en: Print a JSON Schema for editors.
  ru: Вывести JSON Schema для редакторов.
  uk: Вивести JSON Schema для редакторів.
sort: {en: The sort of file., ru: Вид файла., uk: Вид файлу.}
file: {en: The file to write., ru: Файл для результата., uk: Файл для результату.}
sentences:
  en: Find the name of a sentence that a course can reword.
  ru: Найти имя фразы, которую можно заменить в курсе.
  uk: Знайти назву фрази, яку можна замінити в курсі.
word: {en: Any part of the sentence., ru: Любая часть фразы., uk: Будь-яка частина фрази.}
serve:
  en: Preview a course in the browser as you edit it.
  ru: Показывать курс в браузере по ходу правки.
  uk: Показувати курс у браузері під час редагування.
port: {en: The port to listen on., ru: Номер порта., uk: Номер порту.}
# The words of the command-line library itself. The English is the pattern that is looked for.
frame:
  usage: {en: "Usage:", ru: "Вызов:", uk: "Виклик:"}
  options: {en: "Options:", ru: "Параметры:", uk: "Параметри:"}
  arguments: {en: "Arguments:", ru: "Аргументы:", uk: "Аргументи:"}
  commands: {en: "Commands:", ru: "Команды:", uk: "Команди:"}
  help: {en: 'Show\s+this\s+message\s+and\s+exit', ru: Показать эту справку, uk: Показати цю довідку}
  required: {en: '\brequired\]', ru: "обязательно]", uk: "обов’язково]"}
  default: {en: '\[default:', ru: "[по умолчанию:", uk: "[типово:"}
  try: {en: "Try (.*) for help", ru: 'Справка: \1', uk: 'Довідка: \1'}
  error: {en: "Error:", ru: "Ошибка:", uk: "Помилка:"}
  missing_argument: {en: Missing argument, ru: не указан аргумент, uk: не вказано аргумент}
  missing_option: {en: Missing option, ru: не указан параметр, uk: не вказано параметр}
  missing_command: {en: Missing command, ru: не указана команда, uk: не вказано команду}
  no_option: {en: No such option, ru: нет такого параметра, uk: немає такого параметра}
  no_command: {en: No such command, ru: нет команды, uk: немає команди}
  did_you_mean: {en: Did you mean, ru: "Возможно, имелось в виду", uk: "Можливо, малося на увазі"}
  possible: {en: Possible options, ru: похожие, uk: схожі}
  invalid: {en: Invalid value for, ru: недопустимое значение, uk: неприпустиме значення}
  not_one_of: {en: is not one of, ru: не входит в список, uk: не входить до списку}
  not_in_range: {en: is not in the range, ru: вне диапазона, uk: поза діапазоном}
  not_valid: {en: 'is not a valid [\w ]+', ru: — не целое число, uk: — не ціле число}
  extra: {en: 'Got unexpected extra argument[s()]*', ru: лишние аргументы, uk: зайві аргументи}
  needs_value: {en: Option (.*) requires an argument, ru: 'параметру \1 нужно значение', uk: 'параметр \1 потребує значення'}
export: {en: Export to Moodle or Word., ru: Выгрузить в Moodle или Word., uk: Вивантажити в Moodle або Word.}
moodle:
  en: Write Moodle XML, with a category per task and a question per variant.
  ru: Записать Moodle XML — по категории на задачу и по вопросу на вариант.
  uk: Записати Moodle XML — по категорії на задачу й по питанню на варіант.
docx:
  en: Write tasks, lessons or a course as a Word file.
  ru: Записать задачи, занятия или курс в файл Word.
  uk: Записати задачі, заняття або курс у файл Word.
solutions: {en: Solve the problems too., ru: Привести решения всех задач., uk: Навести розв’язання всіх задач.}
