not_a_number:
  en: “{{ text }}” is not a number; write it like 1200, 2.5 or 4.5e-5. A time or a rate may have a unit, such as min, h, days or 1/year.
  ru: «{{ text }}» — не число; запишите его как 1200, 2,5 или 4,5e-5. У времени и интенсивности может быть единица, например мин, ч, сут или 1/год.
  uk: «{{ text }}» — не число; запишіть його як 1200, 2,5 або 4,5e-5. Час та інтенсивність можуть мати одиницю, наприклад хв, год, діб або 1/рік.
extreme:
  en: “{{ text }}” is too large or too small; keep between 1e-{{ power }} and 1e{{ power }}.
  ru: число «{{ text }}» слишком велико или мало; допустимы значения от 1e-{{ power }} до 1e{{ power }}.
  uk: число «{{ text }}» завелике або замале; дозволені значення від 1e-{{ power }} до 1e{{ power }}.
ambiguous_comma:
  en: the comma in “{{ text }}” may mark thousands or decimals; write {{ whole }} or {{ decimal }}.
  ru: запятая в «{{ text }}» может отделять и тысячи, и дробную часть; напишите {{ whole }} или {{ decimal }}.
  uk: кома в «{{ text }}» може відокремлювати і тисячі, і дробову частину; напишіть {{ whole }} або {{ decimal }}.
ambiguous_spaces:
  en: “{{ text }}” may be one number or several; separate numbers with semicolons, and write one without spaces.
  ru: «{{ text }}» можно понять и как одно число, и как несколько; разделите числа точкой с запятой, а одно число пишите без пробелов.
  uk: «{{ text }}» можна зрозуміти і як одне число, і як кілька; розділіть числа крапкою з комою, а одне число пишіть без пробілів.
out_of_range:
  en: "{{ value }} is not possible here; give {{ wanted }}."
  ru: значение {{ value }} здесь невозможно; укажите {{ wanted }}.
  uk: значення {{ value }} тут неможливе; вкажіть {{ wanted }}.
want:
  flag: {en: yes or no, ru: да или нет, uk: так або ні}
  words:
    en: text, or one text for each language
    ru: текст, общий или свой для каждого языка
    uk: текст, спільний або окремий для кожної мови
  number: {en: a number, ru: число, uk: число}
  positive: {en: a number above 0, ru: число больше 0, uk: "число, більше за 0"}
  non_negative: {en: 0 or a positive number, ru: неотрицательное число, uk: невід’ємне число}
  time: {en: a time above 0, ru: время больше 0, uk: "час, більший за 0"}
  moment: {en: a time of 0 or more, ru: неотрицательное время, uk: невід’ємний час}
  rate: {en: a rate above 0, ru: интенсивность больше 0, uk: "інтенсивність, більшу за 0"}
  probability: {en: a probability from 0 to 1, ru: вероятность от 0 до 1, uk: імовірність від 0 до 1}
  open_probability:
    en: a probability above 0 and below 1
    ru: вероятность больше 0 и меньше 1
    uk: імовірність, більшу за 0 і меншу за 1
  percent:
    en: a percentage above 0 and below 100
    ru: число процентов больше 0 и меньше 100
    uk: кількість відсотків, більшу за 0 і меншу за 100
  count: {en: a whole number from 0 to 1e12, ru: целое число от 0 до 1e12, uk: ціле число від 0 до 1e12}
  positive_count: {en: a whole number from 1 to 1e12, ru: целое число от 1 до 1e12, uk: ціле число від 1 до 1e12}
want_number:
  en: this is not a single number; write one, like 1200 or 2.5.
  ru: здесь нужно одно число, например 1200 или 2,5.
  uk: тут потрібне одне число, наприклад 1200 або 2,5.
want_flag:
  en: this is a switch; write yes or no.
  ru: это переключатель; напишите yes (да) или no (нет).
  uk: це перемикач; напишіть yes (так) або no (ні).
want_words:
  en: this should be text; if it holds “:” or starts with a bracket, put all of it in single quotes.
  ru: здесь нужен текст; если в нём есть «:» или он начинается со скобки, заключите его целиком в одинарные кавычки.
  uk: тут потрібен текст; якщо в ньому є «:» або він починається з дужки, візьміть його цілком в одинарні лапки.
unknown_language:
  en: “{{ key }}” is not one of the languages en, ru, uk; if it is part of a text with a comma or a colon, put that text in single quotes.
  ru: «{{ key }}» — не язык (en, ru, uk); если это часть текста с запятой или двоеточием, заключите весь текст в одинарные кавычки.
  uk: «{{ key }}» — не мова (en, ru, uk); якщо це частина тексту з комою чи двокрапкою, візьміть увесь текст в одинарні лапки.
want_map:
  en: "this should be lines of the form “key: value”, with a space after the colon; the keys are {{ known }}."
  ru: "здесь нужны строки вида «ключ: значение», с пробелом после двоеточия; ключи: {{ known }}."
  uk: "тут потрібні рядки вигляду «ключ: значення», з пробілом після двокрапки; ключі: {{ known }}."
want_pairs:
  en: "this should be lines of the form “key: value”, with a space after the colon."
  ru: "здесь нужны строки вида «ключ: значение», с пробелом после двоеточия."
  uk: "тут потрібні рядки вигляду «ключ: значення», з пробілом після двокрапки."
want_list:
  en: this should be a list; write it in square brackets, like [1, 2, 3].
  ru: здесь нужен список; запишите его в квадратных скобках, например [1, 2, 3].
  uk: тут потрібен список; запишіть його у квадратних дужках, наприклад [1, 2, 3].
want_single:
  en: this should be a single value; if it holds “:” or brackets, put it in single quotes.
  ru: здесь нужно одно значение; если в нём есть «:» или скобки, заключите его в одинарные кавычки.
  uk: тут потрібне одне значення; якщо в ньому є «:» чи дужки, візьміть його в одинарні лапки.
want_choice:
  en: “{{ value }}” is not known here; choose one of {{ choices }}.
  ru: "значение «{{ value }}» не предусмотрено; выберите одно из: {{ choices }}."
  uk: "значення «{{ value }}» не передбачене; виберіть одне з: {{ choices }}."
missing:
  en: this key is missing or empty; add it with its value.
  ru: этот ключ отсутствует или пуст; добавьте его вместе со значением.
  uk: цього ключа немає або він порожній; додайте його разом зі значенням.
misspelt_key:
  en: there is no “{{ key }}”; did you mean “{{ guess }}”?
  ru: имя «{{ key }}» неизвестно; возможно, имелось в виду «{{ guess }}».
  uk: ім’я «{{ key }}» невідоме; можливо, малося на увазі «{{ guess }}».
unknown_key:
  en: there is no “{{ key }}”; use one of {{ known }}.
  ru: имя «{{ key }}» неизвестно; допустимы {{ known }}.
  uk: ім’я «{{ key }}» невідоме; дозволені {{ known }}.
twice:
  en: the key “{{ key }}” is given twice; remove one of them.
  ru: ключ «{{ key }}» задан дважды; удалите один из них.
  uk: ключ «{{ key }}» задано двічі; вилучіть один із них.
too_short:
  en: the list is too short; give at least {{ least | plural("value", "values") }}.
  ru: список слишком короткий; укажите хотя бы {{ least | plural("значение", "значения", "значений") }}.
  uk: список закороткий; вкажіть щонайменше {{ least | plural("значення", "значення", "значень") }}.
list_too_long:
  en: the list has {{ count }} values; give at most {{ most }}.
  ru: "значений в списке: {{ count }}; оставьте не более {{ most }}."
  uk: "значень у списку: {{ count }}; залиште не більше ніж {{ most }}."
lengths:
  en: this list has {{ count | plural("value", "values") }} but “{{ other }}” has {{ wanted }}; make them match.
  ru: в этом списке {{ count | plural("значение", "значения", "значений") }}, а в «{{ other }}» — {{ wanted }}; списки должны быть одной длины.
  uk: у цьому списку {{ count | plural("значення", "значення", "значень") }}, а в «{{ other }}» — {{ wanted }}; списки мають бути однакової довжини.
not_increasing:
  en: "{{ after }} comes after {{ before }}; list the values in increasing order."
  ru: значение {{ after }} идёт после {{ before }}; перечислите значения по возрастанию.
  uk: значення {{ after }} іде після {{ before }}; перелічіть значення за зростанням.
no_such_position:
  en: “{{ path }}” is not in the list; positions run from 0 to {{ last }}.
  ru: элемента «{{ path }}» в списке нет; элементы нумеруются от 0 до {{ last }}.
  uk: елемента «{{ path }}» у списку немає; елементи нумеруються від 0 до {{ last }}.
no_such_part:
  en: “{{ path }}” reaches inside a single value; shorten the path.
  ru: путь «{{ path }}» ведёт внутрь одиночного значения; сократите его.
  uk: шлях «{{ path }}» веде всередину одиничного значення; скоротіть його.
units:
  want_time:
    en: “{{ unit }}” is not a unit of time, and a time is wanted here; use one such as min, h, days or years.
    ru: «{{ unit }}» — не единица времени, а здесь нужно время; укажите, например, мин, ч, сут или лет.
    uk: «{{ unit }}» — не одиниця часу, а тут потрібен час; укажіть, наприклад, хв, годин, діб або років.
  want_rate:
    en: “{{ unit }}” is not a unit of rate, and a rate is wanted here; use one such as 1/h, 1/year or FIT.
    ru: «{{ unit }}» — не единица интенсивности, а здесь нужна интенсивность; укажите, например, 1/ч, 1/год или FIT.
    uk: «{{ unit }}» — не одиниця інтенсивності, а тут потрібна інтенсивність; укажіть, наприклад, 1/год, 1/рік або FIT.
  no_conversion:
    en: “{{ unit }}” does not convert to the task’s unit, {{ wanted }}; give every time in units of one sort, and name one of them under unit.
    ru: «{{ unit }}» не переводится в единицу задачи, {{ wanted }}; задайте все наработки в единицах одного рода и укажите одну из них в unit.
    uk: «{{ unit }}» не переводиться в одиницю задачі, {{ wanted }}; задайте всі наробітки в одиницях одного роду та вкажіть одну з них в unit.
  either:
    en: “год” is a year in Russian and an hour in Ukrainian; write year or h, or name the language under languages in course.yaml.
    ru: «год» по-русски — год, а по-украински — час; напишите year или h либо укажите язык в languages в course.yaml.
    uk: «год» українською — година, а російською — рік; напишіть year чи h або вкажіть мову в languages у course.yaml.
  not_here:
    en: “{{ text }}” has a unit, but this input is neither a time nor a rate; give {{ wanted }}, in the same units as the others of its sort.
    ru: у «{{ text }}» есть единица, но эта величина — не время и не интенсивность; укажите {{ wanted }} в тех же единицах, что и однородные с ней величины.
    uk: «{{ text }}» має одиницю, але ця величина — не час і не інтенсивність; укажіть {{ wanted }} у тих самих одиницях, що й однорідні з нею величини.
  only_the_last:
    en: only the last value, “{{ last }}”, has a unit; write one after each.
    ru: единица есть только у последнего значения, «{{ last }}»; укажите её у каждого.
    uk: одиницю має лише останнє значення, «{{ last }}»; укажіть її біля кожного.
