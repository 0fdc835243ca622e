out_of_reach:
  en: these values lead to a division by zero or a number too large to compute; check their orders of magnitude.
  ru: эти значения приводят к делению на ноль или к слишком большому числу; проверьте их порядок.
  uk: ці значення призводять до ділення на нуль або до завеликого числа; перевірте їхній порядок.
unexpected:
  en: expected {{ wanted }}, but the answer is {{ got }}; correct the inputs or expect.
  ru: ожидалось {{ wanted }}, а получилось {{ got }}; исправьте исходные данные или expect.
  uk: очікувалося {{ wanted }}, а вийшло {{ got }}; виправте вихідні дані або expect.
unknown_name:
  en: "this task has no answer, input or element “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}name one of {{ known }}.{% endif %}"
  ru: "в этой задаче нет ответа, исходной величины или элемента «{{ name }}»; {% if guess %}может быть, «{{ guess }}»?{% else %}выберите из списка: {{ known }}.{% endif %}"
  uk: "у цій задачі немає відповіді, вихідної величини чи елемента «{{ name }}»; {% if guess %}можливо, «{{ guess }}»?{% else %}виберіть зі списку: {{ known }}.{% endif %}"
nameless_input:
  en: "{{ name }} has no line of its own among the givens, so its name would be printed nowhere; name the whole list or element that holds it, or remove this line."
  ru: у величины {{ name }} нет своей строки в «Дано», и название негде напечатать; назовите весь список или элемент, в который она входит, либо удалите эту строку.
  uk: величина {{ name }} не має свого рядка в «Дано», і назву ніде надрукувати; назвіть увесь список чи елемент, до якого вона входить, або вилучіть цей рядок.
no_one_symbol:
  en: "{{ name }} is not printed as one symbol; write the symbol itself here, as the solution prints it, such as t or A_1."
  ru: "{{ name }} не обозначается одним символом; впишите сюда само обозначение из решения, например t или A_1."
  uk: "{{ name }} не позначається одним символом; впишіть сюди саме позначення з розв’язання, наприклад t або A_1."
no_such_symbol:
  en: the solution has no symbol “{{ name }}”; write the name of an answer or an input, or a symbol as it is printed, in Latin letters.
  ru: в решении нет обозначения «{{ name }}»; впишите имя ответа или исходной величины либо само обозначение латинскими буквами.
  uk: у розв’язанні немає позначення «{{ name }}»; впишіть ім’я відповіді чи вихідної величини або саме позначення латинськими літерами.
symbol_taken:
  en: “{{ symbol }}” would stand for two different things in this solution; choose another symbol, or add a subscript.
  ru: обозначение «{{ symbol }}» относилось бы в решении к двум разным величинам; выберите другое или добавьте индекс.
  uk: позначення «{{ symbol }}» стосувалося б у розв’язанні двох різних величин; виберіть інше або додайте індекс.
