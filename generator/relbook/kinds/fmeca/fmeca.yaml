title:
  en: Failure modes, effects and criticality analysis
  ru: Анализ видов, последствий и критичности отказов
  uk: Аналіз видів, наслідків і критичності відмов
about:
  en: The rank of each failure mode from its severity and frequency, its criticality from three scores, and the worksheet.
  ru: Ранг каждого вида отказа по тяжести и частоте, его критичность по трём балльным оценкам и рабочий лист анализа.
  uk: Ранг кожного виду відмови за тяжкістю й частотою, його критичність за трьома бальними оцінками та робочий аркуш аналізу.
statement:
  en: The table lists the ways in which an item can fail, with the scores for occurrence $B_1$, consequence $B_2$ and detection $B_3$.
  ru: В таблице перечислены виды отказов объекта и даны баллы вероятности $B_1$, последствий $B_2$ и обнаружения $B_3$.
  uk: У таблиці перелічено види відмов об’єкта й подано бали ймовірності $B_1$, наслідків $B_2$ та виявлення $B_3$.
inputs:
  modes: {en: failure modes, ru: виды отказов, uk: види відмов}
answers:
  rank: {en: rank, ru: ранг отказа, uk: ранг відмови}
  criticality: {en: criticality, ru: критичность отказа, uk: критичність відмови}
  most_critical: {en: most critical failure, ru: самый критичный отказ, uk: найкритичніша відмова}
mode: {en: "mode\_{{ number }}", ru: "вид\_{{ number }}", uk: "вид\_{{ number }}"}
one_at_a_time:
  en: Each failure mode is considered on its own, with the rest of the item in working order.
  ru: Каждый вид отказа рассматриваем отдельно, считая остальные части объекта работоспособными.
  uk: Кожен вид відмови розглядаємо окремо, вважаючи решту частин об’єкта працездатними.
ordinal:
  en: Scores are judgements, so criticality is only a way of ordering the modes, not a probability.
  ru: Баллы назначены экспертно, поэтому критичность служит лишь для сравнения отказов и не является вероятностью.
  uk: Бали призначено експертно, тому критичність слугує лише для порівняння відмов і не є ймовірністю.
captions:
  modes: {en: failure modes and their assessment, ru: виды отказов и их оценки, uk: види відмов та їхні оцінки}
  worksheet: {en: FMECA worksheet, ru: рабочий лист АВПКО, uk: робочий аркуш АВНКВ}
columns:
  number: {en: No., ru: №, uk: №}
  element: {en: Element, ru: Элемент, uk: Елемент}
  name: {en: Failure mode, ru: Вид отказа, uk: Вид відмови}
  causes: {en: Causes, ru: Причины, uk: Причини}
  effects: {en: Effects, ru: Последствия, uk: Наслідки}
  detection_method: {en: How it is detected, ru: Способ обнаружения, uk: Спосіб виявлення}
  actions: {en: Recommended actions, ru: Рекомендуемые меры, uk: Рекомендовані заходи}
  severity: {en: Severity, ru: Тяжесть, uk: Тяжкість}
  frequency: {en: Frequency, ru: Частота, uk: Частота}
  rank: {en: Rank, ru: Ранг, uk: Ранг}
find:
  severity:
    en: The severity category says how bad the worst credible effect of a failure is, however seldom it happens (Table {{ table }}).
    ru: Категория тяжести показывает, насколько опасно худшее из реальных последствий отказа, как бы редко он ни случался (табл. {{ table }}).
    uk: Категорія тяжкості показує, наскільки небезпечний найгірший із реальних наслідків відмови, хоч би як рідко вона траплялася (табл. {{ table }}).
  rank:
    en: Table {{ table }} shows the matrix. The rank says how much further analysis is needed.{% for meaning in meanings %} {{ meaning }}{% endfor %}
    ru: Матрица приведена в табл. {{ table }}. От ранга зависит глубина дальнейшего анализа.{% for meaning in meanings %} {{ meaning }}{% endfor %}
    uk: Матрицю наведено в табл. {{ table }}. Від рангу залежить глибина подальшого аналізу.{% for meaning in meanings %} {{ meaning }}{% endfor %}
  scores:
    en: "The scores for occurrence, consequence and detection are read on ten-point scales (Table {{ table }} and the next two). On each, a higher score is worse. {{ caution }}"
    ru: "Баллы вероятности, последствий и обнаружения определяют по десятибалльным шкалам (табл. {{ table }} и две следующие). На каждой из них чем выше балл, тем хуже. {{ caution }}"
    uk: "Бали ймовірності, наслідків і виявлення визначають за десятибальними шкалами (табл. {{ table }} і дві наступні). На кожній із них що вищий бал, то гірше. {{ caution }}"
  criticality:
    en: "Criticality is the product of the three scores{% if several %}; the subscript of $C$ is the number of the mode{% endif %}{% if ranged %}. Where a score is a range, the lower ends give the least criticality and the upper ends the greatest{% endif %}{% if sampled %}. The first lines show the method, and the worksheet holds the rest{% endif %}:"
    ru: "Критичность равна произведению трёх баллов{% if several %}; индекс при $C$ — номер вида отказа{% endif %}{% if ranged %}. Если балл задан диапазоном, нижние границы дают наименьшую критичность, а верхние — наибольшую{% endif %}{% if sampled %}. Покажем начало расчёта, остальное приведено в рабочем листе{% endif %}:"
    uk: "Критичність дорівнює добутку трьох балів{% if several %}; індекс біля $C$ — номер виду відмови{% endif %}{% if ranged %}. Якщо бал задано діапазоном, нижні межі дають найменшу критичність, а верхні — найбільшу{% endif %}{% if sampled %}. Покажемо початок розрахунку, решту наведено в робочому аркуші{% endif %}:"
  one_row:
    en: The results are entered in the worksheet (Table {{ table }}).
    ru: Результаты заносим в рабочий лист (табл. {{ table }}).
    uk: Результати заносимо до робочого аркуша (табл. {{ table }}).
  worksheet:
    en: "The worksheet (Table {{ table }}) lists the modes in descending order of criticality{% if ranged %}, comparing ranges by their upper ends{% endif %}{% if tied %}; ties are broken by severity and then by frequency{% endif %}. At the top is {{ first }}.{% if urgent %} Rank A still calls for action on {% if urgent | length > 1 %}modes{% else %}mode{% endif %} {{ urgent }}, although the criticality is lower.{% endif %}{% if grave %} Category IV means danger to life, so {% if grave | length > 1 %}modes {{ grave }} need{% else %}mode {{ grave }} needs{% endif %} action too.{% endif %}"
    ru: "В рабочем листе (табл. {{ table }}) располагаем отказы по убыванию критичности{% if ranged %}, сравнивая диапазоны по верхней границе{% endif %}{% if tied %}; при равенстве выше ставим более тяжёлый, а затем более частый отказ{% endif %}. Первым идёт {{ first }}.{% if urgent %} У {% if urgent | length > 1 %}видов{% else %}вида{% endif %} {{ urgent }} критичность ниже, но ранг A тоже требует принять меры.{% endif %}{% if grave %} Категория IV означает угрозу жизни, поэтому меры нужны и для {% if grave | length > 1 %}видов{% else %}вида{% endif %} {{ grave }}.{% endif %}"
    uk: "У робочому аркуші (табл. {{ table }}) розташовуємо відмови за спаданням критичності{% if ranged %}, порівнюючи діапазони за верхньою межею{% endif %}{% if tied %}; у разі рівності вище ставимо тяжчу, а потім частішу відмову{% endif %}. Першим іде {{ first }}.{% if urgent %} Для {% if urgent | length > 1 %}видів{% else %}виду{% endif %} {{ urgent }} критичність нижча, проте ранг A теж вимагає вжити заходів.{% endif %}{% if grave %} Категорія IV означає загрозу життю, тому заходи потрібні й для {% if grave | length > 1 %}видів{% else %}виду{% endif %} {{ grave }}.{% endif %}"
  readings:
    en: Read the rank from the frequency–severity matrix, where the row for the frequency meets the column for the category{% for reading in readings %}{% if loop.first %}:{% else %};{% endif %} {{ reading }}{% endfor %}.
    ru: Ранг находим по матрице «частота — тяжесть» на пересечении строки частоты и столбца категории{% for reading in readings %}{% if loop.first %}:{% else %};{% endif %} {{ reading }}{% endfor %}.
    uk: Ранг знаходимо за матрицею «частота — тяжкість» на перетині рядка частоти та стовпця категорії{% for reading in readings %}{% if loop.first %}:{% else %};{% endif %} {{ reading }}{% endfor %}.
ranks:
  A:
    en: Rank A requires a thorough quantitative analysis of criticality.
    ru: При ранге A обязателен углублённый количественный анализ критичности.
    uk: Для рангу A поглиблений кількісний аналіз критичності обов’язковий.
  B:
    en: For rank B a quantitative analysis is desirable.
    ru: При ранге B количественный анализ желателен.
    uk: Для рангу B кількісний аналіз бажаний.
  C:
    en: For rank C a qualitative analysis is enough.
    ru: При ранге C достаточно качественного анализа.
    uk: Для рангу C достатньо якісного аналізу.
  D:
    en: Rank D needs no further analysis.
    ru: При ранге D дальнейший анализ не нужен.
    uk: Для рангу D подальший аналіз не потрібен.
warnings:
  occurrence:
    en: For {% if numbers | length > 1 %}modes{% else %}mode{% endif %} {{ numbers }}, $B_1$ lies outside the range {{ usual }} that usually goes with the frequency “{{ of }}”; the two judgements should be reconciled.
    ru: У {% if numbers | length > 1 %}видов{% else %}вида{% endif %} {{ numbers }} балл $B_1$ лежит вне диапазона {{ usual }}, который обычно отвечает частоте «{{ of }}»; эти оценки стоит согласовать.
    uk: Для {% if numbers | length > 1 %}видів{% else %}виду{% endif %} {{ numbers }} бал $B_1$ лежить поза діапазоном {{ usual }}, який зазвичай відповідає частоті «{{ of }}»; ці оцінки варто узгодити.
  consequence:
    en: For {% if numbers | length > 1 %}modes{% else %}mode{% endif %} {{ numbers }}, $B_2$ lies outside the range {{ usual }} that usually goes with severity category {{ of }}; the two judgements should be reconciled.
    ru: У {% if numbers | length > 1 %}видов{% else %}вида{% endif %} {{ numbers }} балл $B_2$ лежит вне диапазона {{ usual }}, который обычно отвечает категории тяжести {{ of }}; эти оценки стоит согласовать.
    uk: Для {% if numbers | length > 1 %}видів{% else %}виду{% endif %} {{ numbers }} бал $B_2$ лежить поза діапазоном {{ usual }}, який зазвичай відповідає категорії тяжкості {{ of }}; ці оцінки варто узгодити.
  shared:
    en: Modes {{ numbers }} share the highest criticality.
    ru: Наибольшая критичность одинакова у видов {{ numbers }}.
    uk: Найбільша критичність однакова у видів {{ numbers }}.
slips:
  added:
    en: The scores were added; they must be multiplied.
    ru: Баллы сложены, а их нужно перемножить.
    uk: Бали додано, а їх треба перемножити.
  no_detection:
    en: The detection score was left out; criticality is the product of all three.
    ru: Не учтён балл обнаружения; критичность равна произведению всех трёх баллов.
    uk: Не враховано бал виявлення; критичність дорівнює добутку всіх трьох балів.
  category:
    en: The number of the severity category was used in place of the consequence score.
    ru: Вместо балла последствий подставлен номер категории тяжести.
    uk: Замість бала наслідків підставлено номер категорії тяжкості.
named_mode:
  en: '{{ mode }}, “{{ name }}”{% if element %} (element “{{ element }}”){% endif %}'
  ru: '{{ mode }} — «{{ name }}»{% if element %} (элемент «{{ element }}»){% endif %}'
  uk: '{{ mode }} — «{{ name }}»{% if element %} (елемент «{{ element }}»){% endif %}'
reading:
  en: '{{ mode }} ({{ frequency }}, category {{ category }}) has rank {{ rank }}'
  ru: '{{ mode }} ({{ frequency }} отказ, категория {{ category }}) имеет ранг {{ rank }}'
  uk: '{{ mode }} ({{ frequency }} відмова, категорія {{ category }}) має ранг {{ rank }}'
errors:
  how_many:
    en: a worksheet takes from 1 to {{ most }} modes, and this one has {{ count }}; split a long analysis by assemblies.
    ru: в рабочем листе может быть от 1 до {{ most }} видов отказов, а здесь их {{ count }}; большой анализ разбейте по узлам.
    uk: у робочому аркуші може бути від 1 до {{ most }} видів відмов, а тут їх {{ count }}; великий аналіз поділіть за вузлами.
keys:
  name:
    en: the failure mode
    ru: вид отказа
    uk: вид відмови
  severity:
    en: severity category
    ru: категория тяжести
    uk: категорія тяжкості
  frequency:
    en: how often it is expected
    ru: ожидаемая частота
    uk: очікувана частота
  occurrence:
    en: score for how likely the failure is
    ru: балл вероятности отказа
    uk: бал імовірності відмови
  consequence:
    en: score for its consequences
    ru: балл последствий
    uk: бал наслідків
  detection:
    en: score for how hard it is to detect
    ru: балл трудности обнаружения
    uk: бал складності виявлення
  element:
    en: the element that fails
    ru: отказавший элемент
    uk: елемент, що відмовляє
  causes:
    en: causes
    ru: причины
    uk: причини
  effects:
    en: effects
    ru: последствия
    uk: наслідки
  detection_method:
    en: how it is detected
    ru: способ обнаружения
    uk: спосіб виявлення
  actions:
    en: recommended actions
    ru: рекомендуемые меры
    uk: рекомендовані заходи
meanings:
  rank:
    en: each mode’s rank, from A to D
    ru: ранг каждого вида отказа, от A до D
    uk: ранг кожного виду відмови, від A до D
  criticality:
    en: the product of each mode’s three scores; the least and the greatest if a score is a range
    ru: произведение трёх баллов каждого вида отказа; если балл задан диапазоном — наименьшее и наибольшее
    uk: добуток трьох балів кожного виду відмови; якщо бал задано діапазоном — найменший і найбільший
  most_critical:
    en: number of the most critical mode
    ru: номер самого критичного вида отказа
    uk: номер найкритичнішого виду відмови
