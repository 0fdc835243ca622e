too_long:
  en: the formula is too long or too deeply nested; split it into steps of at most {{ most }} characters.
  ru: формула слишком длинная или содержит слишком много вложений; разбейте её на шаги не длиннее {{ most }} знаков.
  uk: формула задовга або має забагато вкладень; розбийте її на кроки не довші за {{ most }} знаків.
unreadable:
  en: cannot read “{{ text }}”; use numbers, names, + - * / ^ and brackets, and write every multiplication sign.
  ru: не удаётся прочитать «{{ text }}»; допустимы числа, имена, знаки + - * / ^ и скобки, знак умножения обязателен.
  uk: не вдається прочитати «{{ text }}»; дозволені числа, імена, знаки + - * / ^ і дужки, знак множення обов’язковий.
ambiguous_comma:
  en: a comma in “{{ text }}” may be a decimal mark or separate arguments; write decimals with a point and put a space after a separating comma.
  ru: запятая в «{{ text }}» может быть и десятичной, и разделителем аргументов; пишите дроби с точкой, а после разделителя ставьте пробел.
  uk: кома в «{{ text }}» може бути і десятковою, і роздільником аргументів; пишіть дроби з крапкою, а після роздільника ставте пробіл.
unknown_function:
  en: there is no function “{{ name }}”; use one of {{ known }}.
  ru: функции «{{ name }}» нет; доступны {{ known }}.
  uk: функції «{{ name }}» немає; доступні {{ known }}.
arguments:
  en: give {{ name }} exactly {{ wanted | plural("argument", "arguments") }}.
  ru: укажите для {{ name }} ровно {{ wanted | plural("аргумент", "аргумента", "аргументов") }}.
  uk: вкажіть для {{ name }} рівно {{ wanted | plural("аргумент", "аргументи", "аргументів") }}.
not_a_condition:
  en: “{{ text }}” is not a condition; write a comparison, such as availability < 0.99.
  ru: «{{ text }}» — не условие; запишите сравнение, например availability < 0.99.
  uk: «{{ text }}» — не умова; запишіть порівняння, наприклад availability < 0.99.
not_an_equation:
  en: “{{ text }}” is not an equation; write one with a single =, such as exp(-t / 500) = 0.9.
  ru: «{{ text }}» — не уравнение; запишите его с одним знаком =, например exp(-t / 500) = 0.9.
  uk: «{{ text }}» — не рівняння; запишіть його з одним знаком =, наприклад exp(-t / 500) = 0.9.
