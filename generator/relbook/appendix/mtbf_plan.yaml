mtbf-plan:
  caption:
    en: MTBF acceptance plans for a producer’s risk $\alpha = {{ alpha }}$
    ru: Планы контроля средней наработки на отказ при риске поставщика $\alpha = {{ alpha }}$
    uk: Плани контролю середнього наробітку між відмовами за ризику постачальника $\alpha = {{ alpha }}$
  use:
    en: >-
      The row gives the discrimination ratio $D = T_0/T_1$. Each consumer’s risk $\beta$ has two columns: the number of failures $r$,
      and the acceptance threshold $T_c$ as a fraction of $T_0$. If $D$ falls between two rows, the smaller value gives a
      plan on the safe side.
    ru: >-
      Строка задаёт разрешающий коэффициент $D = T_0/T_1$. Каждому риску потребителя $\beta$ соответствуют два столбца: число отказов $r$
      и приёмочный норматив $T_c$ в долях $T_0$. Если нужного $D$ нет, ближайшее меньшее даёт план с запасом.
    uk: >-
      Рядок задає розрізнювальний коефіцієнт $D = T_0/T_1$. Кожному ризику споживача $\beta$ відповідають два стовпці: кількість відмов $r$
      і приймальний норматив $T_c$ у частках $T_0$. Якщо потрібного $D$ немає, найближче менше дає план із запасом.
