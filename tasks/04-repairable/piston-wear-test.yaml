kind: mean-time
title:
  en: A wear test stopped early
  ru: Незавершённые испытания поршней
  uk: Незавершені випробування поршнів
role: problem
statement:
  en: >-
    A wear test of {{ items | plural("pump piston", "pump pistons") }} was stopped after {{ duration }}. The table
    shows how many reached the limit state at each running time; the rest were still working at the end. Find a
    lower bound for the mean useful life, and then estimate the mean on the assumption that the life is exponential.
  ru: >-
    Ресурсные испытания {{ items | plural("поршня", "поршней", "поршней") }} бурового насоса прекратили через
    {{ duration }}. В таблице указано, сколько поршней достигло предельного состояния при каждой наработке;
    остальные сохранили работоспособность. Оцените средний ресурс снизу, а затем найдите его в предположении, что
    ресурс распределён экспоненциально.
  uk: >-
    Ресурсні випробування {{ items | plural("поршня", "поршнів", "поршнів") }} бурового насоса припинили через
    {{ duration }}. У таблиці зазначено, скільки поршнів досягло граничного стану за кожного наробітку; решта
    залишилися працездатними. Оцініть середній ресурс знизу, а потім знайдіть його, припустивши, що ресурс
    має експоненційний розподіл.
given:
  indicator: resource
  times: [50, 100, 150, 200, 250, 300, 350]
  counts: [5, 8, 11, 15, 21, 31, 9]
  items: 250
  duration: 350
ask: [mean, mean_exponential]
note:
  en: >-
    The second estimate is only as good as its assumption. Wear makes the failure rate grow with time, and the
    exponential law then tends to overstate the mean life.
  ru: >-
    Вторая оценка верна лишь настолько, насколько верно допущение. При изнашивании интенсивность отказов со временем
    растёт, и экспоненциальный закон обычно завышает средний ресурс.
  uk: >-
    Друга оцінка правильна лише тоді, коли справджується припущення. Через зношування інтенсивність відмов із часом
    зростає, і експоненційний закон зазвичай завищує середній ресурс.
expect:
  mean: 303.6
  mean_exponential: 759
vary: auto
