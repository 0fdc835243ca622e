in_use:
  en: cannot write here ({{ reason }}); close the file if a viewer or Excel has it open, check the folder's permissions, and run this again.
  ru: запись невозможна ({{ reason }}); закройте файл, если он открыт в программе просмотра или в Excel, проверьте права на папку и повторите команду.
  uk: запис неможливий ({{ reason }}); закрийте файл, якщо його відкрито в переглядачі чи в Excel, перевірте права на теку й повторіть команду.
cannot_write:
  en: cannot write here ({{ reason }}); free some disk space or choose another place with -o.
  ru: запись невозможна ({{ reason }}); освободите место на диске или укажите другое место через -o.
  uk: запис неможливий ({{ reason }}); звільніть місце на диску або вкажіть інше місце через -o.
not_ours:
  en: relbook did not write this file and will not overwrite it; move it away or choose another folder with -o.
  ru: этот файл создан не relbook и не будет перезаписан; перенесите его или укажите другую папку через -o.
  uk: цей файл створено не relbook, і його не буде перезаписано; перенесіть його або вкажіть іншу теку через -o.
busy:
  en: another relbook is writing to this folder; wait for it to finish and run this again.
  ru: в эту папку уже пишет другой запуск relbook; дождитесь его окончания и повторите команду.
  uk: у цю теку вже пише інший запуск relbook; дочекайтеся його завершення й повторіть команду.
worker_died:
  en: a worker process was stopped, perhaps for lack of memory; the earlier output is untouched. Run this again, with --jobs 1 if it recurs.
  ru: рабочий процесс был остановлен, возможно из-за нехватки памяти; прежние файлы не тронуты. Повторите команду, а при новом сбое добавьте --jobs 1.
  uk: робочий процес було зупинено, можливо через брак пам’яті; попередні файли не змінено. Повторіть команду, а в разі нового збою додайте --jobs 1.
may_hold_answers:
  en: this file was made for teachers and may hold answers, but it was saved again since, so relbook will not delete it; move it out of the students' site, or delete it, and run this again.
  ru: этот файл создан для преподавателя и может содержать ответы, но потом его пересохранили, поэтому relbook его не удаляет; уберите его из папки студенческого сайта и повторите запуск.
  uk: цей файл створено для викладача, і він може містити відповіді, але потім його перезберегли, тому relbook його не видаляє; приберіть його з теки студентського сайту й повторіть запуск.
not_a_folder:
  en: a file stands where a folder is needed; give another name with -o.
  ru: здесь нужна папка, а под этим именем есть файл; укажите в -o другое имя.
  uk: тут потрібна тека, а під цією назвою є файл; вкажіть в -o іншу назву.
not_a_file:
  en: this is a folder; give the name of a file with -o.
  ru: это папка; укажите в -o имя файла.
  uk: це тека; вкажіть в -o назву файлу.
