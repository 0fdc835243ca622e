wanted_variance: {en: a variance above 0, ru: дисперсию больше 0, uk: "дисперсію, більшу за 0"}
bare:
  en: the {{ law }} is under-determined, as it has only a name; give {{ ways }}.
  ru: "{{ law }}: данных недостаточно, указано только название; задайте {{ ways }}."
  uk: "{{ law }}: даних недостатньо, вказано лише назву; задайте {{ ways }}."
too_few:
  en: the {{ law }} is under-determined by {{ keys }}; give {{ ways }}.
  ru: "{{ law }}: данных ({{ keys }}) недостаточно; задайте {{ ways }}."
  uk: "{{ law }}: даних ({{ keys }}) недостатньо; задайте {{ ways }}."
too_many:
  en: the {{ law }} is over-determined by {{ keys }}, which may contradict one another; keep only {{ ways }}.
  ru: "{{ law }}: данные ({{ keys }}) избыточны и могут противоречить друг другу; оставьте только {{ ways }}."
  uk: "{{ law }}: дані ({{ keys }}) надлишкові й можуть суперечити одне одному; залиште тільки {{ ways }}."
unsuited:
  en: the {{ law }} cannot be set by {{ keys }}; give {{ ways }}.
  ru: "{{ law }} нельзя задать через {{ keys }}; задайте {{ ways }}."
  uk: "{{ law }} не можна задати через {{ keys }}; задайте {{ ways }}."
beyond_limits:
  en: "{{ key }} is {{ value }}, but the {{ law }} is computed only for values from {{ least }} to {{ most }}; check the inputs."
  ru: "{{ key }} = {{ value }}, а {{ law }} рассчитывается только для значений от {{ least }} до {{ most }}; проверьте исходные данные."
  uk: "{{ key }} = {{ value }}, а {{ law }} розраховується лише для значень від {{ least }} до {{ most }}; перевірте вихідні дані."
