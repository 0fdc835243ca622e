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
