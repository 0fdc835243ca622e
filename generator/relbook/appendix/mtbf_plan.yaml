mtbf-plan:
  caption:
    en: Test plans for the mean time between failures at a producer’s risk of {{ alpha }}
    ru: Планы контроля средней наработки на отказ при риске поставщика {{ alpha }}
    uk: Плани контролю середнього наробітку між відмовами за ризику постачальника {{ alpha }}
  use:
    en: >-
      The row gives the ratio $D = T_0/T_1$. Each consumer’s risk $\beta$ has two columns: the number of failures $r$,
      and the acceptance threshold $T_c$ as a share of $T_0$. Between rows, the smaller $D$ gives a safe plan.
    ru: >-
      Строка задаёт отношение $D = T_0/T_1$. Каждому риску потребителя $\beta$ отвечают два столбца: число отказов $r$
      и приёмочный норматив $T_c$ в долях $T_0$. Если нужного $D$ нет, ближайшее меньшее даёт план с запасом.
    uk: >-
      Рядок задає відношення $D = T_0/T_1$. Кожному ризику споживача $\beta$ відповідають два стовпці: кількість відмов $r$
      і приймальний норматив $T_c$ у частках $T_0$. Якщо потрібного $D$ немає, найближче менше дає план із запасом.
