kind: death-process
title:
  en: Nearly equal rates
  ru: Почти равные интенсивности
  uk: Майже рівні інтенсивності
role: example
statement:
  en: >-
    A compressor station has {{ rates | length | plural("machine", "machines") }}, which take over from each other in
    turn, with a perfect changeover, and do not fail while they wait. A design model gives their failure rates as
    {{ rates }}. In the graph, $S_k$ means that $k$ machines have failed. Find the reliability of the station over
    {{ at }} and its mean time to failure.
  ru: >-
    На компрессорной станции {{ rates | length | plural("агрегат", "агрегата", "агрегатов") }}. Они сменяют друг друга
    по очереди и в ожидании не отказывают; переключение безотказно. Расчётные интенсивности отказов агрегатов:
    {{ rates }}. На графе $S_k$ — состояние с $k$ отказами. Найдите вероятность безотказной работы станции за {{ at }}
    и её среднюю наработку до отказа.
  uk: >-
    Компресорна станція має {{ rates | length | plural("агрегат", "агрегати", "агрегатів") }}. Вони заміняють один
    одного по черзі й під час очікування не відмовляють; перемикання безвідмовне. Розрахункові інтенсивності відмов
    агрегатів: {{ rates }}. На графі $S_k$ — стан із $k$ відмовами. Знайдіть імовірність безвідмовної роботи станції
    за {{ at }} та її середній наробіток до відмови.
note:
  en: >-
    The difficulty lies in the formula and not in the system: making the close rates exactly equal changes no digit of
    the answers.
  ru: >-
    Трудность заключена в формуле, а не в системе: если близкие интенсивности приравнять, ни одна цифра в ответах не
    изменится.
  uk: >-
    Складність криється у формулі, а не в системі: якщо близькі інтенсивності прирівняти, жодна цифра у відповідях не
    зміниться.
given:
  rates: [0.002, 0.002000001, 0.001]
  at: 300
ask: [reliability, mean_life]
expect:
  states: [0.5488116, 0.3292869, 0.1094524]
  reliability: 0.987551
  unreliability: 0.01244901
  mean_life: 2000
  approximate_unreliability: 0.01800001
