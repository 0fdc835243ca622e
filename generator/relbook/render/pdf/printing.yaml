no_pango:
  known_as: printing.no_printer
  en: "The PDFs are printed by Typst{% if templates %}, without the course’s own templates{% endif %}, because WeasyPrint needs the Pango library. To install it: on Debian and Ubuntu, apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; on macOS, brew install pango; on Windows, install MSYS2 and run pacman -S mingw-w64-ucrt-x86_64-pango in it. Or name Edge or Chrome in the RELBOOK_BROWSER variable."
  ru: "PDF печатает Typst{% if templates %}, без шаблонов курса{% endif %}, так как для WeasyPrint нужна библиотека Pango. Установка: в Debian и Ubuntu — apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; в macOS — brew install pango; в Windows установите MSYS2 и выполните в нём pacman -S mingw-w64-ucrt-x86_64-pango. Можно также указать Edge или Chrome в переменной RELBOOK_BROWSER."
  uk: "PDF друкує Typst{% if templates %}, без шаблонів курсу{% endif %}, бо для WeasyPrint потрібна бібліотека Pango. Встановлення: у Debian і Ubuntu — apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; у macOS — brew install pango; у Windows установіть MSYS2 і виконайте в ньому pacman -S mingw-w64-ucrt-x86_64-pango. Можна також указати Edge чи Chrome у змінній RELBOOK_BROWSER."
template_unused:
  en: "Typst prints the PDFs without this template; to use it, choose printer: weasyprint."
  ru: "Typst печатает PDF без этого шаблона; чтобы он действовал, выберите printer: weasyprint."
  uk: "Typst друкує PDF без цього шаблону; щоб він діяв, виберіть printer: weasyprint."
typst_is_ours:
  en: this file is not used, for a course cannot supply Typst code; set font_size, line_spacing and margins in course.yaml, or put CSS in templates/print/extra.css.
  ru: этот файл не используется, так как курс не может содержать код Typst; задайте font_size, line_spacing и margins в course.yaml или поместите CSS в templates/print/extra.css.
  uk: цей файл не використовується, бо курс не може містити код Typst; задайте font_size, line_spacing і margins у course.yaml або помістіть CSS у templates/print/extra.css.
by_browser:
  en: Printing the PDFs with {{ program }}, as RELBOOK_BROWSER says.
  ru: PDF печатает {{ program }}, как указано в RELBOOK_BROWSER.
  uk: PDF друкує {{ program }}, як зазначено в RELBOOK_BROWSER.
no_browser:
  en: RELBOOK_BROWSER names {{ program }}, but there is no such program, so the PDFs are printed without it; give its full path, or clear the variable.
  ru: В RELBOOK_BROWSER указан {{ program }}, но такой программы нет, и PDF печатаются без неё; укажите полный путь или очистите переменную.
  uk: У RELBOOK_BROWSER зазначено {{ program }}, але такої програми немає, тож PDF друкуються без неї; укажіть повний шлях або очистьте змінну.
browser_failed:
  en: "{{ program }} did not print the page; update it, or name another browser in the RELBOOK_BROWSER variable."
  ru: "{{ program }} не напечатал страницу; обновите его или укажите другой браузер в переменной RELBOOK_BROWSER."
  uk: "{{ program }} не надрукував сторінку; оновіть його або вкажіть інший браузер у змінній RELBOOK_BROWSER."
lost:
  en: part of the page could not be printed ({{ reason }}); check the pictures and templates of the course.
  ru: часть страницы не удалось напечатать ({{ reason }}); проверьте рисунки и шаблоны курса.
  uk: частину сторінки не вдалося надрукувати ({{ reason }}); перевірте рисунки й шаблони курсу.
no_glyph:
  en: "the PDFs have no font for the character {% if character %}{{ character }} {% endif %}({{ name }}); delete it or type another. With printer: weasyprint in course.yaml, the fonts of this computer are used too."
  ru: "в шрифтах для PDF нет символа {% if character %}{{ character }} {% endif %}({{ name }}); удалите его или замените другим. Со строкой printer: weasyprint в course.yaml используются и шрифты этого компьютера."
  uk: "у шрифтах для PDF немає символу {% if character %}{{ character }} {% endif %}({{ name }}); вилучіть його або замініть іншим. З рядком printer: weasyprint у course.yaml використовуються також шрифти цього комп’ютера."
