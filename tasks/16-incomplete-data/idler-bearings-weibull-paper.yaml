kind: fit
title:
  en: Idler bearings on Weibull paper
  ru: >-
    Износ подшипников: вероятностная бумага
  uk: >-
    Зношування підшипників: імовірнісний папір
role: example
statement:
  en: >-
    The table gives the times to failure of conveyor idler bearings on a test rig. Others were removed in working
    order at {{ suspensions }}. Plot the failures on Weibull paper, and estimate the parameters by regressing $y$ on
    $x$. Do the bearings wear out?
  ru: >-
    В таблице даны наработки до отказа подшипников конвейерных роликов на стенде. Ещё несколько подшипников сняли
    работоспособными при наработках {{ suspensions }}. Нанесите отказы на вероятностную бумагу закона Вейбулла и
    оцените его параметры регрессией $y$ на $x$. Есть ли признаки износа?
  uk: >-
    У таблиці наведено наробітки до відмови підшипників конвеєрних роликів на стенді. Ще кілька підшипників зняли
    працездатними за наробітків {{ suspensions }}. Нанесіть відмови на ймовірнісний папір закону Вейбулла й оцініть
    його параметри регресією $y$ на $x$. Чи є ознаки зношування?
labels:
  times:
    en: times to failure of the bearings
    ru: наработки отказавших подшипников
    uk: наробітки підшипників, що відмовили
  parameters.shape:
    en: shape parameter
    ru: параметр формы
    uk: параметр форми
  parameters.scale:
    en: scale parameter
    ru: параметр масштаба
    uk: параметр масштабу
conclusion:
  en: >-
    The points lie close to the line, so the Weibull distribution describes them well. The shape,
    {{ parameters.shape | round(1) }}, is well above 1, which points to wear; 63% of bearings fail by
    {{ parameters.scale }}.
  ru: >-
    Точки лежат близко к прямой, так что закон Вейбулла хорошо их описывает. Параметр формы
    ({{ parameters.shape | round(1) }}) заметно больше единицы, что указывает на износ; к наработке
    {{ parameters.scale }} отказывают 63 % подшипников.
  uk: >-
    Точки лежать близько до прямої, тож закон Вейбулла добре їх описує. Параметр форми
    ({{ parameters.shape | round(1) }}) помітно більший за одиницю, що вказує на зношування; до наробітку
    {{ parameters.scale }} відмовляють 63 % підшипників.
given:
  times: [430, 720, 940, 1110, 1490]
  suspensions: [550, 1000, 1600]
  law: weibull
  method: ranks
ask: [parameters, r_squared]
expect:
  positions: [0.0833333, 0.219388, 0.355442, 0.52551, 0.695578]
  parameters: {shape: 2.15276, scale: 1347}
  r_squared: 0.99471
