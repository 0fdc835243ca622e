title: {en: Utilisation, ru: Коэффициент технического использования, uk: Коефіцієнт технічного використання}
about:
  en: The fraction of a period spent operating, counting planned maintenance (utilisation) and leaving it out (availability).
  ru: Доля времени работы с учётом планового обслуживания (коэффициент технического использования) и без него (коэффициент готовности).
  uk: Частка часу роботи з урахуванням планового обслуговування (коефіцієнт технічного використання) і без нього (коефіцієнт готовності).
statement:
  en: An item's log records its stops for planned maintenance and for repairs after failures.
  ru: В журнале эксплуатации объекта учтены простои на плановом техническом обслуживании и в ремонте после отказов.
  uk: У журналі експлуатації об’єкта обліковано простої на плановому технічному обслуговуванні та в ремонті після відмов.
inputs:
  uptime: {en: total operating time, ru: суммарное время работы, uk: сумарний час роботи}
  calendar: {en: length of the whole period, ru: продолжительность всего периода, uk: тривалість усього періоду}
  maintenance:
    en: durations of planned maintenance
    ru: продолжительность каждого технического обслуживания
    uk: тривалість кожного технічного обслуговування
  repairs: {en: durations of repairs, ru: продолжительность каждого ремонта, uk: тривалість кожного ремонту}
totals:
  maintenance: {en: time in planned maintenance, ru: время технического обслуживания, uk: час технічного обслуговування}
  repairs: {en: time in repair, ru: время ремонтов, uk: час ремонтів}
equal_stops:
  maintenance: {en: duration of each maintenance stop, ru: продолжительность одного обслуживания, uk: тривалість одного обслуговування}
  repairs: {en: duration of each repair, ru: продолжительность одного ремонта, uk: тривалість одного ремонту}
counts:
  planned: {en: number of stops for planned maintenance, ru: число плановых обслуживаний, uk: кількість планових обслуговувань}
  unplanned: {en: number of repairs, ru: число ремонтов, uk: кількість ремонтів}
no_stops:
  maintenance: {en: There was no planned maintenance., ru: Планового обслуживания не было., uk: Планового обслуговування не було.}
  repairs: {en: There were no repairs after failures., ru: Ремонтов после отказов не было., uk: Ремонтів після відмов не було.}
answers:
  utilisation:
    en: utilisation factor
    ru: коэффициент технического использования
    uk: коефіцієнт технічного використання
never_idle:
  en: Whenever the item is not in maintenance or repair, it is working.
  ru: Всё время, свободное от обслуживания и ремонта, объект работает.
  uk: Увесь час, вільний від обслуговування й ремонту, об’єкт працює.
find:
  maintenance:
    en: "Find the total downtime for planned maintenance:"
    ru: "Находим суммарный простой на плановом техническом обслуживании:"
    uk: "Знаходимо сумарний простій на плановому технічному обслуговуванні:"
  repairs:
    en: "Find the total downtime for repairs:"
    ru: "Находим суммарный простой в ремонте:"
    uk: "Знаходимо сумарний простій в ремонті:"
  uptime:
    en: "The operating time is the whole period less all the downtime:"
    ru: "Время работы — это весь период за вычетом простоев:"
    uk: "Час роботи — це весь період за вирахуванням простоїв:"
  utilisation:
    en: "The utilisation factor counts all downtime, planned or not:"
    ru: "Коэффициент технического использования учитывает все простои — и плановые, и вынужденные:"
    uk: "Коефіцієнт технічного використання враховує всі простої — і планові, і вимушені:"
  availability:
    en: "The availability counts only the downtime caused by failures, so planned maintenance is left out:"
    ru: "Коэффициент готовности учитывает только простои из-за отказов, поэтому плановое обслуживание в расчёт не входит:"
    uk: "Коефіцієнт готовності враховує лише простої через відмови, тому планове обслуговування до розрахунку не входить:"
slips:
  no_maintenance:
    en: Planned maintenance was left out, which gives the availability instead.
    ru: Не учтено плановое обслуживание, поэтому получился коэффициент готовности.
    uk: Не враховано планового обслуговування, тому вийшов коефіцієнт готовності.
  with_maintenance:
    en: Planned maintenance was counted, which gives the utilisation factor instead.
    ru: Учтено плановое обслуживание, поэтому получился коэффициент технического использования.
    uk: Враховано планове обслуговування, тому вийшов коефіцієнт технічного використання.
  calendar_as_uptime:
    en: The whole period was taken as operating time, but it includes the downtime.
    ru: За время работы принят весь период, хотя в него входят и простои.
    uk: За час роботи взято весь період, хоча до нього входять і простої.
errors:
  one_period:
    en: the period is fixed by either uptime (time at work) or calendar (the whole period); give exactly one.
    ru: период задаётся либо ключом uptime (время работы), либо ключом calendar (весь период); укажите ровно один.
    uk: період задають або ключем uptime (час роботи), або ключем calendar (увесь період); вкажіть рівно один.
  no_uptime:
    en: the stops add up to {{ stopped }}, which leaves no time at work in a period of {{ calendar }}; shorten them or lengthen the period.
    ru: простои в сумме дают {{ stopped }} при периоде {{ calendar }}, и времени на работу не остаётся; уменьшите простои или увеличьте период.
    uk: простої в сумі дають {{ stopped }} за періоду {{ calendar }}, і часу на роботу не лишається; зменште простої або збільште період.
  no_stops:
    en: no stops are given; add maintenance, repairs or both.
    ru: простои не заданы; добавьте maintenance, repairs или оба списка.
    uk: простоїв не задано; додайте maintenance, repairs або обидва списки.
