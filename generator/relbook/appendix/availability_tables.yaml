short-plan:
  caption:
    en: Short availability tests, for repair times with shape parameter $p = {{ shape }}$
    ru: Планы коротких испытаний на готовность при параметре формы $p = {{ shape }}$
    uk: Плани коротких випробувань на готовність за параметра форми $p = {{ shape }}$
  use:
    en: >-
      The row gives the duration $m$ in MTBFs, and the subscript the risks $\alpha = \beta$. The rejectable level is
      $U_1 = D U_0$, and the acceptance limit $k U_0$. Interpolate between rows. The plan is for unavailabilities below 0.05.
    ru: >-
      Строка задаёт продолжительность $m$ в средних наработках на отказ, индекс — риски $\alpha = \beta$. Испытания
      различают уровни $U_0$ и $U_1 = D U_0$; норматив равен $k U_0$. Между строками интерполируйте. План применяют
      при коэффициенте неготовности меньше 0,05.
    uk: >-
      Рядок задає тривалість $m$ у середніх наробітках між відмовами, індекс — ризики $\alpha = \beta$. Випробування
      розрізняють рівні $U_0$ і $U_1 = D U_0$; норматив дорівнює $k U_0$. Між рядками інтерполюйте. План застосовують
      за коефіцієнта неготовності, меншого за 0,05.
sequential-plan:
  caption:
    en: Boundaries of sequential availability tests, for $D = {{ ratio }}$ and $p = {{ shape }}$
    ru: Границы последовательных испытаний на готовность при $D = {{ ratio }}$ и $p = {{ shape }}$
    uk: Межі послідовних випробувань на готовність за $D = {{ ratio }}$ і $p = {{ shape }}$
  use:
    en: >-
      The row gives the number of repairs $r$, and the subscript the risks $\alpha = \beta$. Accept if
      $x = (Y/T)(1 - U_0)/U_0$ is below $Ac$, and reject if it is above $Re$. A dash means that rejection is not yet possible.
    ru: >-
      Строка задаёт число восстановлений $r$, индекс — риски $\alpha = \beta$. Изделие принимают, если
      $x = (Y/T)(1 - U_0)/U_0$ меньше $Ac$, и бракуют, если больше $Re$. Прочерк означает, что браковка ещё невозможна.
    uk: >-
      Рядок задає кількість відновлень $r$, індекс — ризики $\alpha = \beta$. Виріб приймають, якщо
      $x = (Y/T)(1 - U_0)/U_0$ менше за $Ac$, і бракують, якщо більше за $Re$. Риска означає, що бракування ще неможливе.
