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
