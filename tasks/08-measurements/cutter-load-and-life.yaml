kind: correlation
title:
  en: Load and life of cutters
  ru: Нагрузка и ресурс резцов
  uk: Навантаження та ресурс різців
role: example
statement:
  en: >-
    For each of {{ x | length | plural('cutter', 'cutters') }} of a mining machine, the table gives the mean load
    $x$ in kilonewtons and the useful life $y$ in hours. Find the correlation coefficient and test it at
    significance level {{ significance }}.
  ru: >-
    Для {{ x | length | plural('резца', 'резцов', 'резцов') }} горного комбайна в таблице приведены средняя нагрузка
    $x$ в килоньютонах и ресурс $y$ в часах. Найдите коэффициент корреляции и проверьте, значим ли он при уровне
    значимости {{ significance }}.
  uk: >-
    Для {{ x | length | plural('різця', 'різців', 'різців') }} гірничого комбайна в таблиці наведено середнє
    навантаження $x$ у кілоньютонах і ресурс $y$ у годинах. Знайдіть коефіцієнт кореляції та перевірте, чи він
    значущий за рівня значущості {{ significance }}.
given:
  x: [9, 12, 10, 9]
  y: [20, 19, 19, 22]
ask: [r, significant]
expect: {r: -0.6666667, significant: false}
