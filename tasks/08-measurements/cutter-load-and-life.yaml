kind: correlation
title:
  en: Load and life of cutters
  ru: Нагрузка и ресурс резцов
  uk: Навантаження та ресурс різців
role: example
statement:
  en: >-
    For each of {{ x | length | plural('cutter', 'cutters') }} of a mining machine, the table gives the mean load
    $x$ in kilonewtons and the life $y$ in hours. Find the correlation coefficient and test it at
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
labels:
  x: {en: load, ru: нагрузка, uk: навантаження}
  y: {en: life, ru: ресурс, uk: ресурс}
  units.x: {en: kN, ru: кН, uk: кН}
  units.y: {en: h, ru: ч, uk: год}
  significant: {en: significant correlation, ru: корреляция значима, uk: кореляція значуща}
conclusion:
  en: >-
    {% if significant %}The life of a cutter is related to its load.{% else %}These cutters are too few to show that
    life depends on load: chance alone can give a coefficient of up to {{ critical | round(2) }} in absolute value.
    More cutters must be observed.{% endif %}
  ru: >-
    {% if significant %}Ресурс резца связан с нагрузкой.{% else %}По столь малому числу резцов нельзя утверждать, что
    ресурс зависит от нагрузки: случайно коэффициент может достигать по модулю {{ critical | round(2) }}. Наблюдения
    нужно продолжить.{% endif %}
  uk: >-
    {% if significant %}Ресурс різця пов’язаний із навантаженням.{% else %}За такою малою кількістю різців не можна
    стверджувати, що ресурс залежить від навантаження: випадково коефіцієнт може сягати за модулем
    {{ critical | round(2) }}. Спостереження треба продовжити.{% endif %}
expect: {r: -0.6666667, significant: false}
