bad_picture:
  en: this picture cannot be printed whole ({{ reason }}); save it as PNG and name that file instead.
  ru: этот рисунок не удаётся напечатать целиком ({{ reason }}); сохраните его в формате PNG и укажите новый файл.
  uk: цей рисунок не вдається надрукувати повністю ({{ reason }}); збережіть його у форматі PNG і вкажіть новий файл.
