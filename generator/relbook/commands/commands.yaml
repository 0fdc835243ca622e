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
