kind: fit
title:
  en: A pilot batch of drill bits
  ru: Опытная партия буровых коронок
  uk: Дослідна партія бурових коронок
role: problem
statement:
  en: >-
    A pilot batch of {{ times | length | plural("drill bit", "drill bits") }} was run to failure. Group the $N$ times
    into equal intervals, as many as the whole number nearest to $\sqrt{N}$. Find the coefficient of variation from
    the grouped data, choose a life distribution and estimate its parameters. What can the chi-square test say about
    the fit at the significance level {{ significance }}?
  ru: >-
    Опытную партию из {{ times | length | plural("буровой коронки", "буровых коронок", "буровых коронок") }}
    отработали до отказа. Сгруппируйте наработки по равным интервалам, взяв их число равным ближайшему к $\sqrt{N}$
    целому, где $N$ — объём выборки. По статистическому ряду найдите коэффициент вариации, выберите закон
    распределения и оцените его параметры. Какой вывод об этом законе позволяет сделать критерий Пирсона при уровне
    значимости {{ significance }}?
  uk: >-
    Дослідну партію з {{ times | length | plural("бурової коронки", "бурових коронок", "бурових коронок") }}
    відпрацювали до відмови. Згрупуйте наробітки за рівними інтервалами, узявши за їх кількість найближче до
    $\sqrt{N}$ ціле число, де $N$ — обсяг вибірки. За статистичним рядом знайдіть коефіцієнт варіації, доберіть закон
    розподілу й оцініть його параметри. Який висновок про цей закон дає критерій Пірсона за рівня значущості
    {{ significance }}?
given:
  times: [580, 720, 860, 550, 780, 830, 910, 850, 840, 750]
ask: [cv, law, parameters, accepted]
labels:
  times: {en: lives of the drill bits, ru: наработки коронок до отказа, uk: наробітки коронок до відмови}
conclusion:
  en: >-
    {% if accepted is none %}The test can say nothing, and the distribution remains a guess based on the coefficient
    of variation. Testing a two-parameter distribution takes four intervals with five expected failures each, so at
    least 20 bits.{% endif %}
  ru: >-
    {% if accepted is none %}Критерий Пирсона никакого вывода не даёт, и закон остаётся предположением, основанным на
    коэффициенте вариации. Для проверки закона с двумя параметрами нужны четыре интервала по пять ожидаемых отказов,
    то есть не менее 20 коронок.{% endif %}
  uk: >-
    {% if accepted is none %}Критерій Пірсона жодного висновку не дає, і закон залишається припущенням, що спирається
    на коефіцієнт варіації. Для перевірки закону з двома параметрами потрібні чотири інтервали по п’ять очікуваних
    відмов, тобто щонайменше 20 коронок.{% endif %}
expect:
  count: 10
  frequencies: [2, 3, 5]
  empirical_reliability: [0.9, 0.65, 0.25]
  mean: 766
  sd: 98.79271
  cv: 0.1289722
  law: normal
  parameters: {mean: 766, sd: 98.79271}
  accepted: null
vary: auto
