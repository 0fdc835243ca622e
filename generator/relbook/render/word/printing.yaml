svg_in_word:
  en: a Word file cannot take the course's SVG picture; save it as PNG and name that.
  ru: рисунок SVG нельзя вставить в файл Word; сохраните его как PNG и сошлитесь на него.
  uk: рисунок SVG не можна вставити у файл Word; збережіть його як PNG і пошліться на нього.
