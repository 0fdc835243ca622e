own_fault:
  en: "{{ cause }}. This is relbook's fault, not yours. Please send the file to relbook's authors; --traceback or {{ variable }}=1 shows them the details."
  ru: "{{ cause }}. Это ошибка relbook, а не ваша. Пожалуйста, отправьте файл авторам relbook; подробности для них выводит --traceback или {{ variable }}=1."
  uk: "{{ cause }}. Це помилка relbook, а не ваша. Будь ласка, надішліть файл авторам relbook; подробиці для них виводить --traceback або {{ variable }}=1."
disagreement:
  en: the working does not agree with an independent check ({{ detail }}), so the solution is not printed
  ru: решение не сходится с независимой проверкой ({{ detail }}), поэтому оно не печатается
  uk: розв’язання не збігається з незалежною перевіркою ({{ detail }}), тому його не надруковано
unexpected:
  en: the work could not be finished ({{ detail }})
  ru: работу не удалось завершить ({{ detail }})
  uk: роботу не вдалося завершити ({{ detail }})
system:
  en: this file cannot be used ({{ reason }}); close it if Excel or a viewer has it open, check its permissions, and run this again.
  ru: файл недоступен ({{ reason }}); закройте его, если он открыт в Excel или в программе просмотра, проверьте права доступа и повторите запуск.
  uk: файл недоступний ({{ reason }}); закрийте його, якщо він відкритий в Excel чи в переглядачі, перевірте права доступу й повторіть запуск.
locale:
  en: this name cannot be written in the system's encoding, {{ encoding }}; set the variable PYTHONUTF8=1 and run this again.
  ru: это имя нельзя записать в кодировке системы ({{ encoding }}); задайте переменную PYTHONUTF8=1 и повторите запуск.
  uk: це ім’я не можна записати в кодуванні системи ({{ encoding }}); задайте змінну PYTHONUTF8=1 і повторіть запуск.
memory:
  en: the computer ran out of memory; close other programs and run this again, with --jobs 1 if it recurs.
  ru: не хватило памяти; закройте другие программы и повторите запуск, а если не поможет — добавьте --jobs 1.
  uk: забракло пам’яті; закрийте інші програми й повторіть запуск, а якщо не допоможе — додайте --jobs 1.
kinds_fault:
  en: '{{ cause }}{% if task %} for {{ task }}{% endif %}. This line belongs to the kind “{{ kind }}”; mend it, or tell its author. --traceback or {{ variable }}=1 shows the details.'
  ru: '{{ cause }}{% if task %} для {{ task }}{% endif %}. Эта строка относится к типу задач «{{ kind }}»; исправьте её или сообщите автору типа. Подробности выводит --traceback или {{ variable }}=1.'
  uk: '{{ cause }}{% if task %} для {{ task }}{% endif %}. Цей рядок належить до типу задач «{{ kind }}»; виправте його або повідомте автора типу. Подробиці виводить --traceback або {{ variable }}=1.'
either_fault:
  en: '{{ cause }}. The fault is in an added kind ({{ kinds }}) or in relbook; tell the kind’s author first. --traceback or {{ variable }}=1 shows the details.'
  ru: '{{ cause }}. Ошибка — в добавленном типе задач ({{ kinds }}) или в самом relbook; сообщите сначала автору типа. Подробности выводит --traceback или {{ variable }}=1.'
  uk: '{{ cause }}. Помилка — у доданому типі задач ({{ kinds }}) або в самому relbook; повідомте спершу автора типу. Подробиці виводить --traceback або {{ variable }}=1.'
no_sentence:
  en: the kind asks for the sentence {{ key }}, which is not here; add it, or correct its name in the solver.
  ru: тип задач запрашивает фразу {{ key }}, которой здесь нет; добавьте её или исправьте имя в коде.
  uk: тип задач запитує фразу {{ key }}, якої тут немає; додайте її або виправте ім’я в коді.
bad_sentences:
  en: these sentences cannot be read ({{ reason }}); give each as a language and its text, the text in quotes.
  ru: эти фразы не удаётся прочитать ({{ reason }}); запишите каждую как язык и текст, а текст возьмите в кавычки.
  uk: ці фрази не вдається прочитати ({{ reason }}); запишіть кожну як мову й текст, а текст візьміть у лапки.
