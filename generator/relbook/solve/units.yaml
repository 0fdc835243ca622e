conversion:
  en: "Put the data into one unit:"
  ru: "Приводим исходные данные к одной единице:"
  uk: "Зводимо вихідні дані до однієї одиниці:"
conversion_of_many:
  en: "Put the data into one unit; these are the first, and the rest follow in the same way:"
  ru: "Приводим исходные данные к одной единице; показаны первые значения, остальные пересчитываем так же:"
  uk: "Зводимо вихідні дані до однієї одиниці; показано перші значення, решту перераховуємо так само:"
long_repair:
  en: A repair takes longer than the time between failures. Check that the times and rates are in the units that were meant.
  ru: Восстановление длится дольше наработки на отказ. Проверьте, в тех ли единицах заданы времена и интенсивности.
  uk: Відновлення триває довше за наробіток на відмову. Перевірте, чи в тих одиницях задано час та інтенсивності.
conversion_of_a_table:
  en: Convert the values in the table, at {{ own }} = {{ task }}.
  ru: "Пересчитываем значения из таблицы: {{ own }} = {{ task }}."
  uk: "Перераховуємо значення з таблиці: {{ own }} = {{ task }}."
