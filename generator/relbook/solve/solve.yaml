out_of_reach:
  en: these values lead to a division by zero or a number too large to compute; check their orders of magnitude.
  ru: эти значения приводят к делению на ноль или к слишком большому числу; проверьте их порядок.
  uk: ці значення призводять до ділення на нуль або до завеликого числа; перевірте їхній порядок.
unexpected:
  en: expected {{ wanted }}, but the answer is {{ got }}; correct the inputs or expect.
  ru: ожидалось {{ wanted }}, а получилось {{ got }}; исправьте исходные данные или expect.
  uk: очікувалося {{ wanted }}, а вийшло {{ got }}; виправте вихідні дані або expect.
