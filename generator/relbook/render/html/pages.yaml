course: {en: Reliability engineering, ru: Теория надёжности, uk: Теорія надійності}
lesson: {en: "Lesson {{ number }}", ru: "Занятие {{ number }}", uk: "Заняття {{ number }}"}
example: {en: "Example {{ number }}", ru: "Пример {{ number }}", uk: "Приклад {{ number }}"}
problem: {en: "Problem {{ number }}", ru: "Задача {{ number }}", uk: "Задача {{ number }}"}
activity: {en: "Activity {{ number }}", ru: "Упражнение {{ number }}", uk: "Вправа {{ number }}"}
variant: {en: "Variant {{ number }}", ru: "Вариант {{ number }}", uk: "Варіант {{ number }}"}
of_variant:
  en: "{{ label }}, variant {{ number }}"
  ru: "{{ label }}, вариант {{ number }}"
  uk: "{{ label }}, варіант {{ number }}"
goal: {en: Goal., ru: Цель занятия., uk: Мета заняття.}
objectives:
  en: After this lesson you should be able to
  ru: После занятия вы должны уметь
  uk: Після заняття ви маєте вміти
theory: {en: Theory, ru: Краткая теория, uk: Стислі теоретичні відомості}
examples: {en: Worked examples, ru: Примеры решения, uk: Приклади розв’язання}
problems: {en: Problems, ru: Задачи для самостоятельного решения, uk: Задачі для самостійного розв’язання}
activities: {en: Work in class, ru: Работа в аудитории, uk: Робота в аудиторії}
questions: {en: Review questions, ru: Контрольные вопросы, uk: Контрольні запитання}
solution: {en: Solution, ru: Решение, uk: Розв’язання}
answer: {en: Answer, ru: Ответ, uk: Відповідь}
variants: {en: Variants, ru: Варианты, uk: Варіанти}
handout: {en: Handout, ru: Методические указания, uk: Методичні вказівки}
solutions: {en: Solutions, ru: Решения задач, uk: Розв’язання задач}
table_continued:
  en: Table {{ number }} (continued)
  ru: Продолжение таблицы {{ number }}
  uk: Продовження таблиці {{ number }}
continued:
  en: "{% if label %}{{ label }} (continued){% else %}Table continued{% endif %}"
  ru: "{% if label %}{{ label }} (продолжение){% else %}Продолжение таблицы{% endif %}"
  uk: "{% if label %}{{ label }} (продовження){% else %}Продовження таблиці{% endif %}"
table_on_page:
  en: "{{ label or 'The table' }} is on page {{ page }}."
  ru: "{{ label or 'Таблица' }} приведена на с. {{ page }}."
  uk: "{{ label or 'Таблиця' }} наведена на с. {{ page }}."
contents: {en: Contents, ru: Содержание, uk: Зміст}
previous: {en: Previous, ru: Назад, uk: Назад}
next: {en: Next, ru: Далее, uk: Далі}
language: {en: Language, ru: Язык, uk: Мова}
breadcrumbs: {en: You are here, ru: Вы здесь, uk: Ви тут}
neighbours: {en: Neighbouring pages, ru: Соседние страницы, uk: Сусідні сторінки}
skip: {en: Skip to the text, ru: Перейти к тексту, uk: Перейти до тексту}
task_counts:
  en: "{% if examples %}{{ examples | plural('example', 'examples') }}{% endif %}{% if examples and problems %}, {% endif %}{% if problems %}{{ problems | plural('problem', 'problems') }}{% endif %}"
  ru: "{% if examples %}{{ examples | plural('пример', 'примера', 'примеров') }}{% endif %}{% if examples and problems %}, {% endif %}{% if problems %}{{ problems | plural('задача', 'задачи', 'задач') }}{% endif %}"
  uk: "{% if examples %}{{ examples | plural('приклад', 'приклади', 'прикладів') }}{% endif %}{% if examples and problems %}, {% endif %}{% if problems %}{{ problems | plural('задача', 'задачі', 'задач') }}{% endif %}"
worksheet: {en: Worksheet, ru: Индивидуальное задание, uk: Індивідуальне завдання}
logo: {en: Logo, ru: Логотип, uk: Логотип}
picture: {en: Picture, ru: Иллюстрация, uk: Ілюстрація}
name: {en: Name, ru: ФИО, uk: ПІБ}
group: {en: Group, ru: Группа, uk: Група}
variant_column: {en: Variant, ru: Вариант, uk: Варіант}
number_sign: {en: No., ru: №, uk: №}
answers: {en: Answers, ru: Ответы, uk: Відповіді}
key: {en: Key, ru: Ключ, uk: Ключ}
how_to_answer:
  en: Show your working, and write each answer in its box, in the unit given. A very small number may be written as 2.45e-5, and a probability very near 1 as 1 − 2.45e-5. Put a dash for a value that is not defined.
  ru: Приведите решение и впишите каждый ответ в своё поле в указанных единицах. Очень малое число можно записать как 2,45e-5, а вероятность, очень близкую к единице, — как 1 − 2,45e-5. Если значение не определено, поставьте прочерк.
  uk: Наведіть розв’язання та впишіть кожну відповідь у її поле в зазначених одиницях. Дуже мале число можна записати як 2,45e-5, а ймовірність, дуже близьку до одиниці, — як 1 − 2,45e-5. Якщо значення не визначене, поставте прочерк.
marks: {en: Marks, ru: Оценки, uk: Оцінки}
details: {en: Details, ru: Подробно, uk: Докладно}
to_review: {en: To review, ru: Проверить вручную, uk: Перевірити вручну}
points: {en: Points, ru: Баллы, uk: Бали}
out_of: {en: Out of, ru: Максимум, uk: Максимум}
percent: {en: Percent, ru: Процент, uk: Відсоток}
box: {en: Box, ru: Поле, uk: Поле}
quantity: {en: Quantity, ru: Величина, uk: Величина}
typed: {en: Answer given, ru: Ответ студента, uk: Відповідь студента}
your_answer: {en: Your answer, ru: Ваш ответ, uk: Ваша відповідь}
right_answer: {en: Right answer, ru: Верный ответ, uk: Правильна відповідь}
verdict: {en: Result, ru: Итог, uk: Підсумок}
comment: {en: Likely mistake, ru: Вероятная ошибка, uk: Імовірна помилка}
score:
  en: "Points: {{ points }} out of {{ most }}."
  ru: "Баллы: {{ points }} из {{ most }}."
  uk: "Бали: {{ points }} з {{ most }}."
show_solution: {en: The problem and its solution, ru: Условие и решение, uk: Умова й розв’язання}
preface: {en: Preface, ru: Предисловие, uk: Передмова}
about_course: {en: About this course, ru: О курсе, uk: Про курс}
short_answers: {en: Answers to the problems, ru: Ответы к задачам, uk: Відповіді до задач}
for_checking: {en: Check your work, ru: Самопроверка, uk: Самоперевірка}
lesson_contents: {en: In this lesson, ru: Содержание занятия, uk: Зміст заняття}
appendix: {en: Appendix, ru: Приложение, uk: Додаток}
tables: {en: Reference tables, ru: Справочные таблицы, uk: Довідкові таблиці}
glossary: {en: Glossary, ru: Словарь, uk: Словник}
terms_and_symbols: {en: Terms and symbols, ru: Термины и обозначения, uk: Терміни та позначення}
terms: {en: Glossary, ru: Словарь терминов, uk: Словник термінів}
symbols: {en: List of symbols, ru: Список обозначений, uk: Перелік позначень}
students: {en: Students’ edition, ru: Издание для студентов, uk: Видання для студентів}
teachers: {en: Teacher’s edition, ru: Издание для преподавателя, uk: Видання для викладача}
search: {en: Search, ru: Поиск, uk: Пошук}
find: {en: Find, ru: Найти, uk: Знайти}
found: {en: "Pages found:", ru: "Найдено страниц:", uk: "Знайдено сторінок:"}
nothing_found: {en: Nothing was found., ru: Ничего не найдено., uk: Нічого не знайдено.}
needs_script:
  en: Search needs JavaScript. Everything can also be reached from the contents.
  ru: Для поиска нужен JavaScript. Все страницы доступны и из содержания.
  uk: Для пошуку потрібен JavaScript. Усі сторінки доступні також зі змісту.
bad_template:
  en: the template fails ({{ reason }}); correct it, or remove it to use the bundled one.
  ru: ошибка в шаблоне ({{ reason }}); исправьте его или удалите, чтобы использовался встроенный.
  uk: помилка в шаблоні ({{ reason }}); виправте його або вилучіть, щоб використовувався вбудований.
try_other_numbers: {en: Try other numbers, ru: Решить с другими числами, uk: Розв’язати з іншими числами}
practice: {en: "{{ label }}, practice", ru: "{{ label }}, тренировка", uk: "{{ label }}, тренування"}
check: {en: Check, ru: Проверить, uk: Перевірити}
next_step: {en: Show the next step, ru: Показать следующий шаг, uk: Показати наступний крок}
is_right: {en: Right., ru: Верно., uk: Правильно.}
is_wrong: {en: Not right., ru: Неверно., uk: Неправильно.}
is_unreadable:
  en: Type a number, such as 0.95 or 2.4e-5.
  ru: Введите число, например 0,95 или 2,4e-5.
  uk: Введіть число, наприклад 0,95 або 2,4e-5.
checking_needs_script:
  en: Checking answers needs JavaScript; the solutions are below.
  ru: Для проверки ответов нужен JavaScript; решения приведены ниже.
  uk: Для перевірки відповідей потрібен JavaScript; розв’язання наведено нижче.
how_to_type:
  en: Type each number without its unit. A very small one may be typed as 2.45e-5.
  ru: Вводите числа без единиц измерения. Очень малое число можно записать как 2.45e-5.
  uk: Вводьте числа без одиниць вимірювання. Дуже мале число можна записати як 2.45e-5.
