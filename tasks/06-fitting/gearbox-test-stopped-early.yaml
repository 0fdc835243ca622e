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
    the table. Using a computer, estimate the parameters of a Weibull distribution by maximum likelihood, allowing for
    the survivors.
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
given:
  times: [1210, 480, 900, 700, 1900, 1100]
  suspensions: [2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000,
    2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000,
    2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000]
  law: weibull
  method: mle
ask: [parameters]
labels:
  times:
    en: times to failure of the gearboxes
    ru: наработки отказавших редукторов
    uk: наробітки редукторів, що відмовили
  parameters.shape: {en: shape parameter, ru: параметр формы, uk: параметр форми}
  parameters.scale: {en: scale parameter, ru: параметр масштаба, uk: параметр масштабу}
conclusion:
  en: >-
    The scale, {{ parameters.scale }}, is the time by which 63% of gearboxes fail, but only {{ count }} of the
    {{ count + suspensions | length }} failed in the test. Beyond {{ suspensions | first }} the fitted distribution is
    an extrapolation, and other distributions fit these few failures about as well.
  ru: >-
    Параметр масштаба, {{ parameters.scale }}, — это наработка, к которой отказывают 63 % редукторов, а на испытаниях
    отказали лишь {{ count }} из {{ count + suspensions | length }}. После {{ suspensions | first }} подобранный закон
    — только экстраполяция. К тому же другие законы описывают эти немногие отказы почти так же хорошо.
  uk: >-
    Параметр масштабу, {{ parameters.scale }}, — це наробіток, до якого відмовляють 63 % редукторів, а на
    випробуваннях відмовили лише {{ count }} із {{ count + suspensions | length }}. Після {{ suspensions | first }}
    дібраний закон — лише екстраполяція. До того ж інші закони описують ці нечисленні відмови майже так само
    добре.
expect:
  count: 6
  law: weibull
  parameters: {shape: 1.397282, scale: 9961.48}
vary: auto
