givens:
  "y":
    en: the parameters are estimated on probability paper, by regressing probability on time
    ru: параметры оцениваются по вероятностной бумаге, регрессией вероятности на наработку
    uk: параметри оцінюють за ймовірнісним папером, регресією ймовірності на наробіток
  x:
    en: the parameters are estimated on probability paper, by regressing time on probability
    ru: параметры оцениваются по вероятностной бумаге, регрессией наработки на вероятность
    uk: параметри оцінюють за ймовірнісним папером, регресією наробітку на ймовірність
captions:
  positions: {en: The failures in order and their median ranks, ru: Упорядоченные отказы и их медианные ранги, uk: Упорядковані відмови та їхні медіанні ранги}
  sums: {en: Sums for the method of least squares, ru: Суммы для метода наименьших квадратов, uk: Суми для методу найменших квадратів}
  exponential: {en: Exponential probability paper, ru: Вероятностная бумага экспоненциального закона, uk: Імовірнісний папір експоненційного закону}
  weibull: {en: Weibull probability paper, ru: Вероятностная бумага закона Вейбулла, uk: Імовірнісний папір закону Вейбулла}
  normal: {en: Normal probability paper, ru: Вероятностная бумага нормального закона, uk: Імовірнісний папір нормального закону}
  lognormal: {en: Lognormal probability paper, ru: Вероятностная бумага логнормального закона, uk: Імовірнісний папір логнормального закону}
legend:
  failures: {en: failures, ru: отказы, uk: відмови}
  line: {en: fitted line, ru: подобранная прямая, uk: дібрана пряма}
find:
  ranks:
    en: "Put all $n$ items in order of operating time, failures first at a tie. An item that did not fail might have failed at any later place, so it raises the ranks of the failures after it. Johnson’s method finds each rank $j_i$ from the one before and from the number $r_i$ of items still working just before that failure:"
    ru: "Упорядочиваем все $n$ изделий по наработке; при равных наработках отказ ставим первым. Неотказавшее изделие могло бы отказать в любой более поздний момент, поэтому оно увеличивает ранги следующих отказов. По методу Джонсона ранг $j_i$ находим по предыдущему рангу и числу изделий $r_i$, работавших перед этим отказом:"
    uk: "Упорядковуємо всі $n$ виробів за наробітком; за однакових наробітків відмову ставимо першою. Виріб, що не відмовив, міг би відмовити в будь-який пізніший момент, тому він збільшує ранги наступних відмов. За методом Джонсона ранг $j_i$ знаходимо за попереднім рангом і кількістю виробів $r_i$, що працювали перед цією відмовою:"
  positions:
    en: "Put the times in order. The probability of failure by the time of rank $i$ is estimated by its median rank, from Benard’s formula (Table {{ table }}):"
    ru: "Располагаем наработки по возрастанию. Вероятность отказа к наработке с номером $i$ оцениваем медианным рангом по формуле Бенарда (табл. {{ table }}):"
    uk: "Розташовуємо наробітки за зростанням. Імовірність відмови до наробітку з номером $i$ оцінюємо медіанним рангом за формулою Бенарда (табл. {{ table }}):"
  positions_suspended:
    en: "Benard’s formula turns each rank into a median rank, which estimates the probability of failure by that time (Table {{ table }}):"
    ru: "По формуле Бенарда переходим к медианным рангам — оценкам вероятности отказа к каждой наработке (табл. {{ table }}):"
    uk: "За формулою Бенарда переходимо до медіанних рангів — оцінок імовірності відмови до кожного наробітку (табл. {{ table }}):"
  sums:
    en: "To fit the line by least squares, find the means of the coordinates, and the sums of squares and products of the deviations from them (Table {{ table }}):"
    ru: "Чтобы провести прямую методом наименьших квадратов, находим средние координат, а затем суммы квадратов и произведений отклонений от них (табл. {{ table }}):"
    uk: "Щоб провести пряму методом найменших квадратів, знаходимо середні координат, а потім суми квадратів і добутків відхилень від них (табл. {{ table }}):"
  line_y:
    en: "Minimising the vertical deviations gives the slope $B$. The line passes through the means, which fixes the point {{ zero }} where $y = 0$:"
    ru: "Угловой коэффициент $B$ выбираем так, чтобы отклонения точек по вертикали были наименьшими. Прямая проходит через точку средних, откуда находим значение {{ zero }}, при котором $y = 0$:"
    uk: "Кутовий коефіцієнт $B$ обираємо так, щоб відхилення точок по вертикалі були найменшими. Пряма проходить через точку середніх, звідки знаходимо значення {{ zero }}, за якого $y = 0$:"
  line_x:
    en: "Minimising the horizontal deviations gives the slope $B$. The line passes through the means, which fixes the point {{ zero }} where $y = 0$:"
    ru: "Угловой коэффициент $B$ выбираем так, чтобы отклонения точек по горизонтали были наименьшими. Прямая проходит через точку средних, откуда находим значение {{ zero }}, при котором $y = 0$:"
    uk: "Кутовий коефіцієнт $B$ обираємо так, щоб відхилення точок по горизонталі були найменшими. Пряма проходить через точку середніх, звідки знаходимо значення {{ zero }}, за якого $y = 0$:"
  origin_y:
    en: "This line must pass through the origin, so the sums are taken about zero. Minimising the vertical deviations gives its slope, the failure rate:"
    ru: "Эта прямая должна проходить через начало координат, поэтому пересчитываем суммы относительно нуля. Наименьшие отклонения по вертикали даёт угловой коэффициент, равный интенсивности отказов:"
    uk: "Ця пряма має проходити через початок координат, тому перераховуємо суми відносно нуля. Найменші відхилення по вертикалі дає кутовий коефіцієнт, що дорівнює інтенсивності відмов:"
  origin_x:
    en: "This line must pass through the origin, so the sums are taken about zero. Minimising the horizontal deviations gives its slope, the failure rate:"
    ru: "Эта прямая должна проходить через начало координат, поэтому пересчитываем суммы относительно нуля. Наименьшие отклонения по горизонтали даёт угловой коэффициент, равный интенсивности отказов:"
    uk: "Ця пряма має проходити через початок координат, тому перераховуємо суми відносно нуля. Найменші відхилення по горизонталі дає кутовий коефіцієнт, що дорівнює інтенсивності відмов:"
  r_squared:
    en: "The nearer the square of the correlation coefficient is to 1, the closer the points lie to a straight line:"
    ru: "Чем ближе квадрат коэффициента корреляции к единице, тем лучше точки ложатся на прямую:"
    uk: "Що ближчий квадрат коефіцієнта кореляції до одиниці, то краще точки лягають на пряму:"
  sheet:
    en: 'Figure {{ figure }} shows the failures and the line on probability paper.{% if marked %} The line reaches {% if law == "weibull" %}63.2% at $t = a${% elif law == "exponential" %}63.2% at the mean life $1/\lambda${% elif law == "normal" %}50% at the mean life{% else %}50% at the median life $e^{\mu}${% endif %}.{% endif %}'
    ru: 'Наносим отказы и прямую на вероятностную бумагу (рис. {{ figure }}).{% if marked %} Прямая достигает уровня {% if law == "weibull" %}63,2 % при $t = a${% elif law == "exponential" %}63,2 % при средней наработке $1/\lambda${% elif law == "normal" %}50 % при средней наработке{% else %}50 % при медианной наработке $e^{\mu}${% endif %}.{% endif %}'
    uk: 'Наносимо відмови та пряму на ймовірнісний папір (рис. {{ figure }}).{% if marked %} Пряма досягає рівня {% if law == "weibull" %}63,2 % за $t = a${% elif law == "exponential" %}63,2 % за середнього наробітку $1/\lambda${% elif law == "normal" %}50 % за середнього наробітку{% else %}50 % за медіанного наробітку $e^{\mu}${% endif %}.{% endif %}'
straighten:
  exponential:
    en: 'For the exponential distribution $-\ln(1 - F) = \lambda t$, so the left side, $y$, plotted against $t$ gives a straight line. For the first points:'
    ru: 'Для экспоненциального закона $-\ln(1 - F) = \lambda t$, то есть левая часть $y$ линейно зависит от $t$. Для первых точек:'
    uk: 'Для експоненційного закону $-\ln(1 - F) = \lambda t$, тобто ліва частина $y$ лінійно залежить від $t$. Для перших точок:'
  weibull:
    en: 'Taking logarithms twice turns the Weibull distribution into $\ln(-\ln(1 - F)) = b\,(\ln t - \ln a)$, so the left side, $y$, plotted against $x = \ln t$ gives a straight line. For the first points:'
    ru: 'Дважды логарифмируя, приводим закон Вейбулла к виду $\ln(-\ln(1 - F)) = b\,(\ln t - \ln a)$: левая часть $y$ линейно зависит от $x = \ln t$. Для первых точек:'
    uk: 'Двічі логарифмуючи, зводимо закон Вейбулла до вигляду $\ln(-\ln(1 - F)) = b\,(\ln t - \ln a)$: ліва частина $y$ лінійно залежить від $x = \ln t$. Для перших точок:'
  normal:
    en: 'For the normal distribution the standard normal quantile of $F$ is $y = (t - \meanlife)/\sigma$, so $y$ plotted against $t$ gives a straight line. For the first points:'
    ru: 'Для нормального закона квантиль стандартного нормального распределения порядка $F$ равен $y = (t - \meanlife)/\sigma$ и линейно зависит от $t$. Для первых точек:'
    uk: 'Для нормального закону квантиль стандартного нормального розподілу порядку $F$ дорівнює $y = (t - \meanlife)/\sigma$ і лінійно залежить від $t$. Для перших точок:'
  lognormal:
    en: 'For the lognormal distribution the standard normal quantile of $F$ is $y = (\ln t - \mu)/\sigma_{\ln}$, so $y$ plotted against $x = \ln t$ gives a straight line. For the first points:'
    ru: 'Для логнормального закона квантиль стандартного нормального распределения порядка $F$ равен $y = (\ln t - \mu)/\sigma_{\ln}$ и линейно зависит от $x = \ln t$. Для первых точек:'
    uk: 'Для логнормального закону квантиль стандартного нормального розподілу порядку $F$ дорівнює $y = (\ln t - \mu)/\sigma_{\ln}$ і лінійно залежить від $x = \ln t$. Для перших точок:'
parameters:
  weibull:
    en: "The slope is the shape parameter, and $y = 0$ where the time equals the scale parameter:"
    ru: "Угловой коэффициент равен параметру формы, а $y = 0$ при наработке, равной параметру масштаба:"
    uk: "Кутовий коефіцієнт дорівнює параметру форми, а $y = 0$ за наробітку, що дорівнює параметру масштабу:"
  normal:
    en: "The line crosses $y = 0$ at the mean, and its slope is the reciprocal of the standard deviation:"
    ru: "Прямая пересекает уровень $y = 0$ при средней наработке, а её угловой коэффициент обратен среднему квадратическому отклонению:"
    uk: "Пряма перетинає рівень $y = 0$ за середнього наробітку, а її кутовий коефіцієнт обернений до середнього квадратичного відхилення:"
  lognormal:
    en: 'The line crosses $y = 0$ at the mean of $\ln t$, and its slope is the reciprocal of the standard deviation of $\ln t$:'
    ru: 'Прямая пересекает уровень $y = 0$ при среднем значении $\ln t$, а её угловой коэффициент обратен среднему квадратическому отклонению этой величины:'
    uk: 'Пряма перетинає рівень $y = 0$ за середнього значення $\ln t$, а її кутовий коефіцієнт обернений до середнього квадратичного відхилення цієї величини:'
slips:
  plain_share:
    en: The rank was divided by the number of items; Benard’s formula is needed.
    ru: Ранг разделён на число изделий, а нужна формула Бенарда.
    uk: Ранг поділено на кількість виробів, а потрібна формула Бенарда.
  mean_rank:
    en: This is the mean rank; the median rank comes from Benard’s formula.
    ru: Это средний ранг; медианный находят по формуле Бенарда.
    uk: Це середній ранг; медіанний знаходять за формулою Бенарда.
  no_suspensions:
    en: The items that did not fail were left out.
    ru: Не учтены неотказавшие изделия.
    uk: Не враховано вироби, що не відмовили.
  not_adjusted:
    en: The rank was not adjusted for the items withdrawn before this failure.
    ru: В ранг не внесена поправка на изделия, снятые до этого отказа.
    uk: До рангу не внесено поправку на вироби, зняті до цієї відмови.
  other_regression:
    en: The deviations were minimised along the wrong axis.
    ru: Отклонения минимизированы не вдоль той оси.
    uk: Відхилення мінімізовано не вздовж тієї осі.
  not_squared:
    en: This is the correlation coefficient; it must be squared.
    ru: Это коэффициент корреляции; его нужно возвести в квадрат.
    uk: Це коефіцієнт кореляції; його треба піднести до квадрата.
errors:
  no_paper:
    en: "this distribution ({{ name }}) has no probability paper; write “method: mle”, or choose among {{ laws }}."
    ru: "у этого закона ({{ name }}) нет вероятностной бумаги; укажите «method: mle» или выберите закон из списка: {{ laws }}."
    uk: "цей закон ({{ name }}) не має ймовірнісного паперу; вкажіть «method: mle» або виберіть закон зі списку: {{ laws }}."
  too_many:
    en: "probability paper takes at most {{ most }} failures; write “method: mle”."
    ru: "на вероятностную бумагу можно нанести не более {{ most }} отказов; укажите «method: mle»."
    uk: "на ймовірнісний папір можна нанести щонайбільше {{ most }} відмов; вкажіть «method: mle»."
  one_point:
    en: "a line needs failures at two different times or more; add data, or write “method: mle”."
    ru: "чтобы провести прямую, нужны отказы хотя бы при двух разных наработках; добавьте данные или укажите «method: mle»."
    uk: "щоб провести пряму, потрібні відмови принаймні за двох різних наробітків; додайте дані або вкажіть «method: mle»."
  zero:
    en: "the paper of this distribution ({{ name }}) has a logarithmic scale, with no place for a time of zero; remove the zeros or choose another distribution."
    ru: "у бумаги этого закона ({{ name }}) логарифмическая шкала, и нулевой наработки на ней нет; уберите нули или выберите другой закон."
    uk: "папір цього закону ({{ name }}) має логарифмічну шкалу, і нульового наробітку на ній немає; приберіть нулі або виберіть інший закон."
  no_line:
    en: the times are spread too little or too much for a line to be drawn; check them, or choose another distribution.
    ru: разброс наработок слишком мал или велик, чтобы провести прямую; проверьте их или выберите другой закон.
    uk: розкид наробітків замалий чи завеликий, щоб провести пряму; перевірте їх або виберіть інший закон.
