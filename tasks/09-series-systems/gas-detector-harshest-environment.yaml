kind: sizing
title:
  en: How harsh an environment?
  ru: Допустимые условия эксплуатации
  uk: Допустимі умови експлуатації
statement:
  en: >-
    A gas detector has {{ structure.series[0].count | plural('component', 'components') }} and needs them all. Their
    average base failure rate is {{ structure.series[0].rate }}, and the load factor is
    {{ structure.series[0].factors[0] }}. The detector’s reliability over {{ at }} must be at least {{ target }}. What
    is the largest environment factor with which it may be used?
  ru: >-
    Газосигнализатор содержит {{ structure.series[0].count | plural('элемент', 'элемента', 'элементов') }} и отказывает
    при отказе любого из них. Средняя базовая интенсивность отказов элемента равна {{ structure.series[0].rate }},
    коэффициент нагрузки — {{ structure.series[0].factors[0] }}. Вероятность безотказной работы прибора за {{ at }}
    должна быть не ниже {{ target }}. При каком наибольшем коэффициенте условий эксплуатации его можно применять?
  uk: >-
    Газосигналізатор містить {{ structure.series[0].count | plural('елемент', 'елементи', 'елементів') }} і відмовляє в
    разі відмови будь-якого з них. Середня базова інтенсивність відмов елемента дорівнює {{ structure.series[0].rate }},
    коефіцієнт навантаження — {{ structure.series[0].factors[0] }}. Імовірність безвідмовної роботи приладу за {{ at }}
    має бути не нижчою за {{ target }}. За якого найбільшого коефіцієнта умов експлуатації його можна застосовувати?
labels:
  factors.1: {en: load factor, ru: коэффициент нагрузки, uk: коефіцієнт навантаження}
  factors.2: {en: environment factor, ru: коэффициент условий эксплуатации, uk: коефіцієнт умов експлуатації}
  x:
    en: largest allowed environment factor
    ru: наибольший допустимый коэффициент условий эксплуатации
    uk: найбільший допустимий коефіцієнт умов експлуатації
given:
  structure:
    series:
    - {rate: 4.0e-08, count: 150, factors: [0.7, x]}
  at: 2000
  target: 0.95
expect: {x: 6.106345}
vary: auto
