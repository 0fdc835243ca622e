no_printer:
  en: "PDFs need either Microsoft Edge or Google Chrome, or the Pango library (Debian and Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; macOS: brew install pango). Install one of them and run this again."
  ru: "Для PDF нужен браузер Microsoft Edge или Google Chrome либо библиотека Pango (Debian и Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; macOS: brew install pango). Установите что-нибудь из этого и повторите команду."
  uk: "Для PDF потрібен браузер Microsoft Edge чи Google Chrome або бібліотека Pango (Debian і Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; macOS: brew install pango). Установіть щось із цього й повторіть команду."
by_browser:
  en: Printing the PDFs with {{ program }} in place of WeasyPrint.
  ru: PDF печатает {{ program }} вместо WeasyPrint.
  uk: PDF друкує {{ program }} замість WeasyPrint.
browser_failed:
  en: "{{ program }} did not print the page; update it, or name another browser in the RELBOOK_BROWSER variable."
  ru: "{{ program }} не напечатал страницу; обновите его или укажите другой браузер в переменной RELBOOK_BROWSER."
  uk: "{{ program }} не надрукував сторінку; оновіть його або вкажіть інший браузер у змінній RELBOOK_BROWSER."
no_glyph:
  en: no font has the character {{ character }}; replace it, or install a font that has it.
  ru: ни в одном шрифте нет символа {{ character }}; замените его или установите шрифт, в котором он есть.
  uk: у жодному шрифті немає символу {{ character }}; замініть його або встановіть шрифт, у якому він є.
lost:
  en: part of the page could not be printed ({{ reason }}); check the pictures and templates of the course.
  ru: часть страницы не удалось напечатать ({{ reason }}); проверьте рисунки и шаблоны курса.
  uk: частину сторінки не вдалося надрукувати ({{ reason }}); перевірте рисунки й шаблони курсу.
