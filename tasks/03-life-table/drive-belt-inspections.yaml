kind: life-table
role: problem
title:
  en: Drive belts between inspections
  ru: Приводные ремни между осмотрами
  uk: Привідні паси між оглядами
statement:
  en: >-
    A batch of {{ items | plural("drive belt", "drive belts") }} was inspected every {{ times[0] }} until all had
    failed. The maker is considering a warranty of {{ at[0] }} or of {{ at[1] }}. Estimate the reliability and the
    hazard rate at each of these times, the mean time to failure and the standard deviation.
  ru: >-
    Партию из {{ items | plural("приводного ремня", "приводных ремней", "приводных ремней") }} осматривали через каждые
    {{ times[0] }}, пока не отказали все. Изготовитель выбирает гарантийную наработку: {{ at[0] }} или {{ at[1] }}.
    Оцените вероятность безотказной работы и интенсивность отказов при каждой из них, среднюю наработку до отказа и
    среднее квадратическое отклонение.
  uk: >-
    Партію з {{ items | plural("привідного паса", "привідних пасів", "привідних пасів") }} оглядали через кожні
    {{ times[0] }}, доки не відмовили всі. Виробник обирає гарантійний наробіток: {{ at[0] }} або {{ at[1] }}. Оцініть
    імовірність безвідмовної роботи та інтенсивність відмов за кожного з них, середній наробіток до відмови й середнє
    квадратичне відхилення.
given:
  items: 120
  times: [500, 1000, 1500, 2000, 2500, 3000]
  failures: [4, 11, 27, 41, 28, 9]
  at: [800, 1200]
ask: [reliability_at, failure_rate_at, mean, sd]
labels:
  at: {en: length of the warranty, ru: гарантийная наработка, uk: гарантійний наробіток}
  mean: {en: mean life of a belt, ru: средняя наработка ремня до отказа, uk: середній наробіток паса до відмови}
conclusion:
  en: >-
    About {{ (1 - reliability_at[0]) | percent | round }} of the belts would fail under the shorter warranty, and
    {{ (1 - reliability_at[1]) | percent | round }} under the longer.
  ru: >-
    При меньшей гарантийной наработке по гарантии придётся заменить около {{ (1 - reliability_at[0]) | percent | round }}
    ремней, при большей — около {{ (1 - reliability_at[1]) | percent | round }}.
  uk: >-
    За меншого гарантійного наробітку доведеться замінити за гарантією близько
    {{ (1 - reliability_at[0]) | percent | round }} пасів, за більшого — близько {{ (1 - reliability_at[1]) | percent | round }}.
expect:
  reliability_at: [0.9117, 0.785]
  mean: 1687.5
vary: auto
