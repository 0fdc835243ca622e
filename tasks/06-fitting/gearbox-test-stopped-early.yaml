kind: fit
title:
  en: A gearbox test stopped early
  ru: Незавершённые испытания редукторов
  uk: Незавершені випробування редукторів
role: problem
statement:
  en: >-
    A life test of gearboxes was stopped at {{ suspensions | first }}, with
    {{ suspensions | length | plural("gearbox", "gearboxes") }} still working. The others had failed at the times in
    the table. Using a computer, estimate the parameters of a Weibull law by maximum likelihood, allowing for the
    survivors.
  ru: >-
    Испытания редукторов прекратили при наработке {{ suspensions | first }}. К этому моменту
    {{ suspensions | length | agree("оставался работоспособным", "оставались работоспособными", "оставались работоспособными") }}
    {{ suspensions | length | plural("редуктор", "редуктора", "редукторов") }}; наработки остальных до отказа даны в
    таблице. Оцените на компьютере параметры закона Вейбулла методом максимального правдоподобия с учётом неотказавших
    редукторов.
  uk: >-
    Випробування редукторів припинили за наробітку {{ suspensions | first }}. На цей момент ще
    {{ suspensions | length | agree("працював", "працювали", "працювали") }}
    {{ suspensions | length | plural("редуктор", "редуктори", "редукторів") }}; наробітки решти до відмови подано в
    таблиці. Оцініть на комп’ютері параметри закону Вейбулла методом максимальної правдоподібності, урахувавши
    редуктори, що не відмовили.
note:
  en: >-
    The law is supported by data only up to the end of the test; beyond that it is an extrapolation.
  ru: >-
    Закон опирается на данные только в пределах длительности испытаний; дальше это экстраполяция.
  uk: >-
    Закон спирається на дані лише в межах тривалості випробувань; далі це екстраполяція.
given:
  times: [1210, 480, 900, 700, 1900, 1100]
  suspensions: [2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000,
    2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000,
    2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000]
  law: weibull
  method: mle
ask: [parameters]
expect:
  count: 6
  law: weibull
  parameters: {shape: 1.397282, scale: 9961.48}
vary: auto
