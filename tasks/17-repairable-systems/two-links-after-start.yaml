kind: repairable-system
title:
  en: A cable and a radio link
  ru: Кабельный канал и радиоканал
  uk: Кабельний канал і радіоканал
role: problem
statement:
  en: >-
    A remote substation is reached by a cable (1) and a radio link (2); either is enough. They fail and are repaired
    independently, at the constant rates in the table. The radio link’s failure rate must be multiplied by the factor
    $k_{1,i}$, which allows for the weather. Find the availability, MTBF and MTTR of the connection, and the
    probability that it is up {{ at[0] }} after a check has found both links working.
  ru: >-
    Связь с удалённой подстанцией идёт по кабелю 1 и радиоканалу 2; достаточно любого из них. Каналы отказывают и
    восстанавливаются независимо, с постоянными интенсивностями из таблицы. Интенсивность отказов радиоканала нужно
    умножить на коэффициент $k_{1,i}$, учитывающий погоду. Найдите коэффициент готовности связи, среднюю наработку на
    отказ, среднее время восстановления и вероятность того, что связь есть через {{ at[0] }} после проверки, при
    которой работали оба канала.
  uk: >-
    Зв’язок із віддаленою підстанцією забезпечують кабель 1 і радіоканал 2; досить будь-якого з них. Канали
    відмовляють і відновлюються незалежно, зі сталими інтенсивностями з таблиці. Інтенсивність відмов радіоканалу
    треба помножити на коефіцієнт $k_{1,i}$, що враховує погоду. Знайдіть коефіцієнт готовності зв’язку, середній
    наробіток між відмовами, середній час відновлення та ймовірність того, що зв’язок є через {{ at[0] }} після
    перевірки, під час якої працювали обидва канали.
labels:
  elements.1:
    en: cable
    ru: кабель
    uk: кабель
  elements.2:
    en: radio link
    ru: радиоканал
    uk: радіоканал
  at:
    en: time since the check
    ru: время после проверки
    uk: час після перевірки
  availability:
    en: availability of the connection
    ru: коэффициент готовности связи
    uk: коефіцієнт готовності зв’язку
  mtbf:
    en: MTBF of the connection
    ru: средняя наработка связи на отказ
    uk: середній наробіток зв’язку між відмовами
  mttr:
    en: MTTR of the connection
    ru: среднее время восстановления связи
    uk: середній час відновлення зв’язку
  availability_at:
    en: point availability of the connection
    ru: нестационарный коэффициент готовности связи
    uk: нестаціонарний коефіцієнт готовності зв’язку
conclusion:
  en: >-
    An outage lasts {{ mttr }} on average, less than the repair of either link, since the first one restored ends it.
    The risk of having no connection is {{ (1 - availability_at[0]) | percent | round(3) }} at {{ at[0] }} after the
    check, and grows to {{ (1 - availability) | percent | round(3) }}.
  ru: >-
    Перерыв связи длится в среднем {{ mttr }} — меньше ремонта любого из каналов, ведь достаточно восстановить один.
    Через {{ at[0] }} после проверки вероятность остаться без связи равна {{ (1 - availability_at[0]) | percent |
    round(3) }}, а со временем она возрастает до {{ (1 - availability) | percent | round(3) }}.
  uk: >-
    Перерва зв’язку триває в середньому {{ mttr }} — менше за ремонт будь-якого з каналів, адже досить відновити один.
    Через {{ at[0] }} після перевірки ймовірність залишитися без зв’язку становить {{ (1 - availability_at[0]) |
    percent | round(3) }}, а згодом зростає до {{ (1 - availability) | percent | round(3) }}.
given:
  structure: {parallel: [1, 2]}
  elements:
    1: {rate: 0.002, repair_rate: 0.05}
    2: {rate: 0.008, factors: [2.5], repair_rate: 0.25}
  at: [12]
ask: [availability, mtbf, mttr, availability_at]
expect:
  availability: 0.997151
  mtbf: 1166.667
  mttr: 3.333333
  availability_at: [0.9987293]
vary: auto
