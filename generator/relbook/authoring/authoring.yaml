required: {en: required, ru: обязательно, uk: обов’язково}
choices: {en: "one of {{ choices }}", ru: "одно из: {{ choices }}", uk: "одне з: {{ choices }}"}
default: {en: "by default {{ value }}", ru: "по умолчанию {{ value }}", uk: "типово {{ value }}"}
inputs: {en: "Inputs (given):", ru: "Исходные данные (given):", uk: "Вихідні дані (given):"}
answers: {en: "Answers:", ru: "Ответы:", uk: "Відповіді:"}
table_head: {en: "| Key | Meaning | Give | |", ru: "| Ключ | Смысл | Укажите | |", uk: "| Ключ | Зміст | Укажіть | |"}
method: {en: "Keys beside given:", ru: "Ключи рядом с given:", uk: "Ключі поруч із given:"}
switch: {en: "{% if on %}yes{% else %}no{% endif %}", ru: "{% if on %}да{% else %}нет{% endif %}", uk: "{% if on %}так{% else %}ні{% endif %}"}
give: {en: "give {{ wanted }}", ru: "укажите {{ wanted }}", uk: "укажіть {{ wanted }}"}
want:
  names:
    en: a list of names
    ru: список имён
    uk: список імен
  lists:
    en: a list of lists, each item {{ item }}
    ru: список списков, для каждой позиции — {{ item }}
    uk: список списків, для кожної позиції — {{ item }}
  records:
    en: a list, each with the keys below
    ru: список записей с ключами, перечисленными ниже
    uk: список записів із ключами, переліченими нижче
  list:
    en: a list, each {{ item }}
    ru: список, для каждой позиции — {{ item }}
    uk: список, для кожної позиції — {{ item }}
  named:
    en: names, and for each {{ value }}
    ru: имена, для каждого — {{ value }}
    uk: імена, для кожного — {{ value }}
  keys:
    en: the keys below
    ru: ключи, перечисленные ниже
    uk: ключі, перелічені нижче
  law:
    en: a distribution
    ru: закон распределения
    uk: закон розподілу
  text:
    en: text
    ru: текст
    uk: текст
  value:
    en: a value
    ru: значение
    uk: значення
  either:
    en: '{{ first }}, or {{ second }}'
    ru: '{{ first }} или {{ second }}'
    uk: '{{ first }} або {{ second }}'
to_start:
  en: "To start a task: relbook new {{ name }}"
  ru: "Создать задачу: relbook new {{ name }}"
  uk: "Створити задачу: relbook new {{ name }}"
page_intro:
  en: "# Kinds of task\n\nThis page is the output of `relbook kinds --markdown`. In a key, `[]` stands for each item of a list and `*` for any name. Limits that join several inputs are reported by `relbook check`. An answer whose inputs are absent is left out. [Laws, structures and methods](methods.md) has the conventions."
  ru: "# Типы задач\n\nЭту страницу выводит команда `relbook kinds --markdown`. Ответ, для которого нет исходных данных, пропускается."
  uk: "# Типи задач\n\nЦю сторінку виводить команда `relbook kinds --markdown`. Відповідь, для якої немає вихідних даних, пропускається."
hints:
  role:
    en: An example is solved in the handout; a problem is only set.
    ru: Пример (example) печатается в методических указаниях с решением, задача (problem) — без него.
    uk: Приклад (example) друкується в методичних вказівках із розв’язанням, задача (problem) — без нього.
  given:
    en: The inputs. Times are in hours unless the key unit names another, such as km or cycle.
    ru: Исходные данные. Время — в часах; другую единицу задаёт ключ unit (например, km или cycle).
    uk: Вихідні дані. Час — у годинах; іншу одиницю задає ключ unit (наприклад, km або cycle).
  steps:
    en: Each step has a name and a formula (value), and may have a symbol, a unit, a label and a sentence.
    ru: У каждого шага есть имя (name) и формула (value); можно добавить symbol, unit, label и пояснение sentence.
    uk: Кожен крок має ім’я (name) і формулу (value); можна додати symbol, unit, label і пояснення sentence.
  statement:
    en: 'For a statement of your own, take the # off the next two lines. Write an input such as {{ name }} in double braces, and it will follow each variant.'
    ru: 'Чтобы написать своё условие, уберите знак # в двух следующих строках. Исходные данные, например {{ name }}, пишите в двойных фигурных скобках, тогда они будут меняться по вариантам.'
    uk: 'Щоб написати власну умову, приберіть знак # у двох наступних рядках. Вихідні дані, наприклад {{ name }}, пишіть у подвійних фігурних дужках, тоді вони змінюватимуться за варіантами.'
  ask:
    en: To ask for only some answers, choose from {{ names }}.
    ru: Чтобы спросить только часть ответов, выберите из {{ names }}.
    uk: Щоб запитати лише частину відповідей, виберіть із {{ names }}.
  vary:
    en: Each student gets numbers near these.
    ru: Каждый студент получит свои числа, близкие к этим.
    uk: Кожен студент отримає свої числа, близькі до цих.
