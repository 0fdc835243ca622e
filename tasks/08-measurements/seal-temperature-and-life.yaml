kind: correlation
title:
  en: Oil temperature and seal life
  ru: Температура масла и ресурс манжет
  uk: Температура оливи та ресурс манжет
role: problem
statement:
  en: >-
    For each of {{ x | length | plural('gearbox', 'gearboxes') }}, the table gives the mean oil temperature $x$, in
    degrees Celsius, and the useful life $y$ of the shaft seal, in hundreds of hours. Find the correlation
    coefficient. Is it significant at the level {{ significance }}?
  ru: >-
    На {{ x | length | plural('редукторе', 'редукторах', 'редукторах') }} зарегистрировали среднюю температуру масла
    $x$ в градусах Цельсия и ресурс манжеты вала $y$ в сотнях часов; данные приведены в таблице. Найдите коэффициент
    корреляции. Значим ли он при уровне значимости {{ significance }}?
  uk: >-
    На {{ x | length | plural('редукторі', 'редукторах', 'редукторах') }} зареєстрували середню температуру оливи
    $x$ у градусах Цельсія та ресурс манжети вала $y$ у сотнях годин; дані наведено в таблиці. Знайдіть коефіцієнт
    кореляції. Чи значущий він за рівня значущості {{ significance }}?
given:
  x: [62, 75, 68, 81, 57, 72, 86, 66]
  y: [94, 71, 78, 66, 91, 84, 58, 77]
ask: [r, significant]
expect: {r: -0.9214739, critical: 0.7067, significant: true}
vary: auto
