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
jobs:
  en: The number of worker processes; one per core by default.
  ru: Число рабочих процессов; по умолчанию по одному на ядро.
  uk: Кількість робочих процесів; типово по одному на ядро.
json: {en: Print a line of JSON for each file., ru: Вывести по строке JSON на файл., uk: Вивести по рядку JSON на файл.}
solution_file:
  en: Write to this .pdf or .html file.
  ru: Записать в файл .pdf или .html.
  uk: Записати у файл .pdf або .html.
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
  en: "The class list: CSV, XLSX, ODS or one name to a line."
  ru: "Список группы: CSV, XLSX, ODS или по одному имени в строке."
  uk: "Список групи: CSV, XLSX, ODS або по одному імені в рядку."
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
