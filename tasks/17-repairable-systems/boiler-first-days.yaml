kind: availability
title:
  en: A boiler in its first two days
  ru: Котёл в первые двое суток
  uk: Котел у перші дві доби
role: example
statement:
  en: >-
    A boiler has an MTBF of {{ mtbf }} and an MTTR of {{ mttr }}; both times are exponentially distributed. It is
    started in working order. Find its steady-state availability, the probability that it is up {{ at[0] }} and
    {{ at[1] }} after the start, and its mean availability over each of these periods.
  ru: >-
    Средняя наработка котла на отказ равна {{ mtbf }}, среднее время восстановления — {{ mttr }}; оба времени
    распределены экспоненциально. При пуске котёл работоспособен. Найдите стационарный коэффициент готовности,
    вероятность застать котёл работоспособным через {{ at[0] }} и через {{ at[1] }} после пуска и средний коэффициент
    готовности за каждый из этих промежутков.
  uk: >-
    Середній наробіток котла між відмовами становить {{ mtbf }}, середній час відновлення — {{ mttr }}; обидва часи
    мають експоненційний розподіл. Під час пуску котел працездатний. Знайдіть стаціонарний коефіцієнт готовності,
    імовірність застати котел працездатним через {{ at[0] }} і через {{ at[1] }} після пуску та середній коефіцієнт
    готовності за кожен із цих проміжків.
labels:
  availability:
    en: steady-state availability of the boiler
    ru: стационарный коэффициент готовности котла
    uk: стаціонарний коефіцієнт готовності котла
  availability_at:
    en: probability that the boiler is up
    ru: вероятность застать котёл работоспособным
    uk: імовірність застати котел працездатним
conclusion:
  en: >-
    Over the first {{ at[0] }} the boiler is down for only {{ (1 - mean_availability[0]) | percent | round(1) }} of
    the time, against {{ (1 - availability) | percent }} in the long run. By {{ at[1] }} the point availability has
    almost reached its steady value, while the mean still benefits from the good start.
  ru: >-
    За первые {{ at[0] }} котёл простаивает лишь {{ (1 - mean_availability[0]) | percent | round(1) }} времени, а при
    длительной работе — {{ (1 - availability) | percent }}. Через {{ at[1] }} нестационарный коэффициент уже близок к
    стационарному, а средний ещё заметно выше благодаря первым часам.
  uk: >-
    За перші {{ at[0] }} котел простоює лише {{ (1 - mean_availability[0]) | percent | round(1) }} часу, а за тривалої
    роботи — {{ (1 - availability) | percent }}. Через {{ at[1] }} нестаціонарний коефіцієнт уже близький до
    стаціонарного, а середній ще помітно вищий завдяки першим годинам.
given: {mtbf: 230, mttr: 20, at: [8, 48]}
ask: [availability, availability_at, mean_availability]
expect:
  availability: 0.92
  availability_at: [0.9717924, 0.9258904]
  mean_availability: [0.9848774, 0.9484087]
