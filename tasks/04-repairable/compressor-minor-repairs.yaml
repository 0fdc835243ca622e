kind: repairable
title:
  en: Minor repairs of a compressor
  ru: Мелкие ремонты компрессора
  uk: Дрібні ремонти компресора
role: problem
statement:
  en: >-
    A workshop air compressor needed {{ failures[0] | plural("minor repair", "minor repairs") }} after failures,
    taking {{ downtimes[0] }} in all. Find the mean time to repair.
  ru: >-
    Для устранения отказов цехового компрессора выполнили
    {{ failures[0] | plural("мелкий ремонт", "мелких ремонта", "мелких ремонтов") }} общей продолжительностью
    {{ downtimes[0] }}. Найдите среднее время восстановления.
  uk: >-
    Щоб усунути відмови цехового компресора, виконали
    {{ failures[0] | plural("дрібний ремонт", "дрібні ремонти", "дрібних ремонтів") }} загальною тривалістю
    {{ downtimes[0] }}. Знайдіть середній час відновлення.
given:
  failures: [5]
  downtimes: [30.5]
ask: [mttr]
labels:
  failures:
    en: number of repairs
    ru: число ремонтов
    uk: кількість ремонтів
  mttr:
    en: mean time to repair the compressor
    ru: среднее время восстановления компрессора
    uk: середній час відновлення компресора
expect:
  mttr: 6.1
vary: auto
