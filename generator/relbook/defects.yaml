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
