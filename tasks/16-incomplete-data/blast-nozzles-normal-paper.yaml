kind: fit
title:
  en: Nozzle life on normal paper
  ru: Износ пескоструйных сопел
  uk: Зношування піскоструминних сопел
role: problem
statement:
  en: >-
    Sandblasting nozzles were run until all had worn out; the table gives their lives. Plot them on normal probability
    paper at their median ranks. Estimate the mean and the standard deviation by regressing $y$ on $t$, and find
    $r^2$. Does the normal distribution suit the data?
  ru: >-
    Пескоструйные сопла испытали до предельного износа; их наработки даны в таблице. Найдите медианные ранги и
    нанесите точки на вероятностную бумагу нормального закона. Оцените среднюю наработку и среднее квадратическое
    отклонение регрессией $y$ на $t$, найдите $r^2$. Подходит ли нормальный закон?
  uk: >-
    Піскоструминні сопла випробували до граничного зносу; їхні наробітки наведено в таблиці. Знайдіть медіанні ранги й
    нанесіть точки на ймовірнісний папір нормального закону. Оцініть середній наробіток і середнє квадратичне
    відхилення регресією $y$ на $t$, знайдіть $r^2$. Чи підходить нормальний закон?
labels:
  times:
    en: lives of the nozzles
    ru: наработки сопел
    uk: наробітки сопел
  parameters.mean:
    en: mean life of a nozzle
    ru: средняя наработка сопла
    uk: середній наробіток сопла
  parameters.sd:
    en: standard deviation
    ru: среднее квадратическое отклонение
    uk: середнє квадратичне відхилення
conclusion:
  en: >-
    The points lie near the line, so the normal distribution will serve, though so few cannot rule out others. A
    nozzle lasts {{ parameters.mean | round }} on average, with a standard deviation of {{ parameters.sd | round }}.
  ru: >-
    Точки лежат вблизи прямой, так что нормальный закон приемлем, хотя столь малая выборка не исключает и других. В
    среднем сопло служит {{ parameters.mean | round }} при среднем квадратическом отклонении
    {{ parameters.sd | round }}.
  uk: >-
    Точки лежать поблизу прямої, тож нормальний закон прийнятний, хоча така мала вибірка не виключає й інших. У
    середньому сопло служить {{ parameters.mean | round }}, а середнє квадратичне відхилення становить
    {{ parameters.sd | round }}.
given:
  times: [71, 58, 93, 67, 82, 79]
  law: normal
  method: ranks
ask: [parameters, r_squared]
expect:
  positions: [0.109375, 0.265625, 0.421875, 0.578125, 0.734375, 0.890625]
  parameters: {mean: 75, sd: 14.0336}
  r_squared: 0.99024
vary: auto
require: [r_squared > 0.93, r_squared < 0.995]
