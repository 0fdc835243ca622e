kind: correlation
title:
  en: Oil temperature and seal life
  ru: Температура масла и ресурс манжет
  uk: Температура оливи та ресурс манжет
role: problem
statement:
  en: >-
    For each of {{ x | length | plural('gearbox', 'gearboxes') }}, the table gives the mean oil temperature $x$, in
    degrees Celsius, and the life $y$ of the shaft seal, in hundreds of hours. Find the correlation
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
labels:
  x: {en: oil temperature, ru: температура масла, uk: температура оливи}
  y: {en: seal life, ru: ресурс манжеты, uk: ресурс манжети}
  units.x: {en: °C, ru: °C, uk: °C}
  units.y: {en: hundred h, ru: сотен ч, uk: сотень год}
  significant: {en: significant correlation, ru: корреляция значима, uk: кореляція значуща}
conclusion:
  en: >-
    {% if significant %}Seal life tends to be {% if r < 0 %}shorter{% else %}longer{% endif %} where the oil runs
    hotter. That alone does not prove that heat is the cause: both may depend on the load.{% else %}These gearboxes do
    not establish a link between oil temperature and seal life; more of them should be observed.{% endif %}
  ru: >-
    {% if significant %}Чем горячее масло, тем в среднем {% if r < 0 %}меньше{% else %}больше{% endif %} ресурс
    манжеты. Само по себе это не доказывает, что причина в нагреве: обе величины могут зависеть от
    нагрузки.{% else %}По этим редукторам связь ресурса манжеты с температурой масла не установлена; нужно больше
    наблюдений.{% endif %}
  uk: >-
    {% if significant %}Що гарячіша олива, то в середньому {% if r < 0 %}менший{% else %}більший{% endif %} ресурс
    манжети. Саме собою це не доводить, що причина в нагріванні: обидві величини можуть залежати від
    навантаження.{% else %}За цими редукторами зв’язку ресурсу манжети з температурою оливи не встановлено; потрібно
    більше спостережень.{% endif %}
expect: {r: -0.9214739, critical: 0.7067, significant: true}
vary: auto
