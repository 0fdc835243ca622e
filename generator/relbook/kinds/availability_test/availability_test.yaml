title: {en: Acceptance test of availability, ru: Контроль коэффициента готовности, uk: Контроль коефіцієнта готовності}
about:
  en: The four plans of GOST R 27.404-2009 for testing availability, with their true risks and the decision on a test log.
  ru: Четыре плана контроля коэффициента готовности по ГОСТ Р 27.404-2009, их фактические риски и решение по журналу испытаний.
  uk: Чотири плани контролю коефіцієнта готовності за ГОСТ Р 27.404-2009, їхні фактичні ризики й рішення за журналом випробувань.
statement:
  failures:
    en: The availability of a repairable item is to be checked by a test that runs to a fixed number of failures.
    ru: Готовность восстанавливаемого изделия контролируют по плану с ограниченным числом отказов.
    uk: Готовність відновлюваного виробу контролюють за планом з обмеженою кількістю відмов.
  long:
    en: The availability of a repairable item is to be checked by a long test of fixed duration.
    ru: Готовность восстанавливаемого изделия контролируют по плану длительных испытаний ограниченной продолжительности.
    uk: Готовність відновлюваного виробу контролюють за планом тривалих випробувань з обмеженим часом.
  short:
    en: The availability of a repairable item that is seldom down is to be checked by a short test of fixed duration.
    ru: Готовность восстанавливаемого изделия с малыми простоями контролируют по плану коротких испытаний ограниченной продолжительности.
    uk: Готовність відновлюваного виробу з малими простоями контролюють за планом коротких випробувань з обмеженим часом.
  sequential:
    en: The availability of a repairable item is to be checked by a sequential test.
    ru: Готовность восстанавливаемого изделия контролируют по плану последовательных испытаний.
    uk: Готовність відновлюваного виробу контролюють за планом послідовних випробувань.
inputs:
  plan: {en: test plan, ru: план испытаний, uk: план випробувань}
  u0: {en: acceptable unavailability, ru: приёмочный уровень коэффициента неготовности, uk: приймальний рівень коефіцієнта неготовності}
  u1: {en: rejectable unavailability, ru: браковочный уровень коэффициента неготовности, uk: бракувальний рівень коефіцієнта неготовності}
  duration: {en: test duration in MTBFs, ru: продолжительность испытаний в средних наработках на отказ, uk: тривалість випробувань у середніх наробітках між відмовами}
  alpha: {en: producer’s risk, ru: риск поставщика, uk: ризик постачальника}
  beta: {en: consumer’s risk, ru: риск потребителя, uk: ризик споживача}
  shape: {en: shape parameter of the gamma distribution of repair time, ru: параметр формы гамма-распределения времени восстановления, uk: параметр форми гамма-розподілу часу відновлення}
  mtbf: {en: expected MTBF, ru: ожидаемая средняя наработка на отказ, uk: очікуваний середній наробіток між відмовами}
  uptimes: {en: up times, ru: наработки между отказами, uk: наробітки між відмовами}
  downtimes: {en: down times, ru: времена восстановления, uk: тривалості відновлення}
exponential:
  shape: {en: exponential repair times, ru: время восстановления распределено экспоненциально, uk: час відновлення має експоненційний розподіл}
answers:
  ratio: {en: discrimination ratio, ru: разрешающий коэффициент, uk: розрізнювальний коефіцієнт}
  rejectable: {en: rejectable unavailability, ru: браковочный уровень коэффициента неготовности, uk: бракувальний рівень коефіцієнта неготовності}
  failures: {en: planned number of failures, ru: число отказов по плану, uk: кількість відмов за планом}
  duration: {en: test duration in MTBFs, ru: продолжительность испытаний в средних наработках на отказ, uk: тривалість випробувань у середніх наробітках між відмовами}
  test_time: {en: test time, ru: время испытаний, uk: час випробувань}
  mean_time: {en: mean test time of a good item, ru: среднее время испытаний годного изделия, uk: середній час випробувань придатного виробу}
  mean_failures: {en: mean number of failures before a decision, ru: среднее число отказов до решения, uk: середня кількість відмов до рішення}
  limit: {en: acceptance limit, ru: приёмочный норматив, uk: приймальний норматив}
  accept: {en: acceptance boundary, ru: граница приёмки, uk: межа приймання}
  reject: {en: rejection boundary, ru: граница браковки, uk: межа бракування}
  true_alpha: {en: true producer’s risk, ru: фактический риск поставщика, uk: фактичний ризик постачальника}
  true_beta: {en: true consumer’s risk, ru: фактический риск потребителя, uk: фактичний ризик споживача}
  observed: {en: observed unavailability, ru: оценка коэффициента неготовности, uk: оцінка коефіцієнта неготовності}
  observed_odds: {en: ratio of down time to up time, ru: отношение простоя к наработке, uk: відношення простою до наробітку}
  decided_at: {en: number of failures at the decision, ru: число отказов к моменту решения, uk: кількість відмов на момент рішення}
  decision: {en: decision, ru: решение, uk: рішення}
options:
  accept: {en: accept, ru: принять, uk: прийняти}
  reject: {en: reject, ru: забраковать, uk: забракувати}
  continue: {en: continue, ru: продолжить, uk: продовжити}
assume:
  laws:
    en: Up times are exponential, and all up times and repair times are independent.
    ru: Наработки между отказами распределены экспоненциально; все наработки и времена восстановления независимы.
    uk: Наробітки між відмовами мають експоненційний розподіл; усі наробітки й тривалості відновлення незалежні.
  long:
    en: The total down time is nearly normal. A bad item fails more often than a good one, but is repaired just as quickly.
    ru: Суммарный простой распределён почти нормально. Негодное изделие отказывает чаще годного, но восстанавливается так же быстро.
    uk: Сумарний простій має майже нормальний розподіл. Непридатний виріб відмовляє частіше за придатний, але відновлюється так само швидко.
  short:
    en: Repairs take up so little of the test that failures form a homogeneous Poisson process. A bad item’s failure rate and mean repair time are each $\sqrt{D}$ times those of a good one.
    ru: Простои так малы, что поток отказов можно считать простейшим. У негодного изделия и интенсивность отказов, и среднее время восстановления в $\sqrt{D}$ раз больше, чем у годного.
    uk: Простої такі малі, що потік відмов можна вважати найпростішим. У непридатного виробу й інтенсивність відмов, і середній час відновлення в $\sqrt{D}$ разів більші, ніж у придатного.
  sequential:
    en: The test is not truncated; it goes on until a boundary is crossed.
    ru: Испытания не усекают и ведут до пересечения одной из границ.
    uk: Випробування тривають без обмеження за часом, аж до перетину однієї з меж.
ratio:
  en: The discrimination ratio is
  ru: Разрешающий коэффициент равен
  uk: Розрізнювальний коефіцієнт дорівнює
mean_time:
  en: "The length of the test is random. For an item at the acceptable level it averages"
  ru: "Время испытаний случайно. Для изделия приёмочного уровня оно в среднем равно"
  uk: "Час випробувань випадковий. Для виробу приймального рівня він у середньому дорівнює"
failures:
  contrast:
    en: "The test measures the ratio $Y/T$ of total down time to total up time. In the long run this ratio is $K$ times as large for a bad item as for a good one:"
    ru: "В испытаниях измеряют отношение суммарного простоя к суммарной наработке $Y/T$. У негодного изделия оно в среднем в $K$ раз больше, чем у годного:"
    uk: "Під час випробувань вимірюють відношення сумарного простою до сумарного наробітку $Y/T$. У непридатного виробу воно в середньому в $K$ разів більше, ніж у придатного:"
  least:
    en: We need the smallest number of failures $n$ for which the product $K_n$ of two quantiles of the $F$ distribution does not exceed $K$. The product falls as $n$ grows, and trial gives
    ru: Ищем наименьшее число отказов $n$, при котором произведение $K_n$ двух квантилей распределения Фишера не превышает $K$. С ростом $n$ произведение убывает; подбором находим
    uk: Шукаємо найменшу кількість відмов $n$, за якої добуток $K_n$ двох квантилів розподілу Фішера не перевищує $K$. Зі зростанням $n$ добуток спадає; добором знаходимо
  one_fewer:
    en: "One failure fewer would not be enough:"
    ru: "Если взять на один отказ меньше, условие нарушится:"
    uk: "Якщо взяти на одну відмову менше, умову буде порушено:"
  limit:
    en: 'The item is accepted if $Y/T$ does not exceed a limit, set so that a good item exceeds it with probability $\alpha$:'
    ru: 'Изделие принимают, если $Y/T$ не больше норматива. Норматив назначаем так, чтобы у годного изделия он был превышен с вероятностью $\alpha$:'
    uk: 'Виріб приймають, якщо $Y/T$ не більше за норматив. Норматив призначаємо так, щоб у придатного виробу це відношення перевищувало його з імовірністю $\alpha$:'
long:
  terms:
    en: "The observed unavailability scatters about the true value, so the limit must lie some way from each level. The two margins are proportional to $a$ and $b$:"
    ru: "Оценка коэффициента неготовности рассеивается вокруг истинного значения, поэтому норматив должен отстоять от каждого уровня с запасом. Эти запасы пропорциональны величинам $a$ и $b$:"
    uk: "Оцінка коефіцієнта неготовності розсіюється навколо справжнього значення, тому між нормативом і кожним із рівнів потрібен запас. Ці запаси пропорційні величинам $a$ і $b$:"
  duration:
    en: "The scatter narrows as the test goes on. The two margins just fill the gap between the levels when its duration, in MTBFs, is"
    ru: "Со временем рассеяние уменьшается. Оба запаса как раз умещаются между уровнями, когда продолжительность испытаний в средних наработках на отказ равна"
    uk: "З часом розсіювання зменшується. Обидва запаси якраз уміщуються між рівнями, коли тривалість випробувань у середніх наробітках між відмовами дорівнює"
  limit:
    en: "The item is accepted if its share of down time does not exceed a limit, which divides that gap in the ratio $a : b$:"
    ru: "Изделие принимают, если доля простоя не больше норматива, который делит промежуток между уровнями в отношении $a : b$:"
    uk: "Виріб приймають, якщо частка простою не більша за норматив, який ділить проміжок між рівнями у відношенні $a : b$:"
  too_short:
    en: This plan is meant for tests of more than {{ least }} MTBFs, but here $m$ is {{ duration }}, so its normal approximation is poor. Rely on the true risks, or choose another plan.
    ru: План рассчитан на испытания дольше {{ least }} средних наработок на отказ, а здесь $m$ равно {{ duration }}, поэтому нормальное приближение грубо. Ориентируйтесь на фактические риски или выберите другой план.
    uk: План розраховано на випробування, довші за {{ least }} середніх наробітків між відмовами, а тут $m$ дорівнює {{ duration }}, тому нормальне наближення грубе. Зважайте на фактичні ризики або виберіть інший план.
short:
  equations:
    en: 'Let $C(x \sep m)$ be the probability that the total down time is at most $x$ mean repair times when $m$ failures are expected. The two risks tie the duration $m$, the ratio $D$ and the limit $kU_0$ together:'
    ru: 'Пусть $C(x \sep m)$ — вероятность того, что суммарный простой не превысит $x$ средних времён восстановления, когда ожидается $m$ отказов. Два риска связывают продолжительность $m$, коэффициент $D$ и норматив $kU_0$:'
    uk: 'Нехай $C(x \sep m)$ — імовірність того, що сумарний простій не перевищить $x$ середніх тривалостей відновлення, коли очікується $m$ відмов. Два ризики пов’язують тривалість $m$, коефіцієнт $D$ і норматив $kU_0$:'
  read_duration:
    en: "In the table of short tests for this $p$ and these risks, look up $D$ and read off the duration in MTBFs, interpolating between rows:"
    ru: "В таблице планов коротких испытаний для данных $p$ и рисков по значению $D$ находим, интерполируя между строками, продолжительность в средних наработках на отказ:"
    uk: "У таблиці планів коротких випробувань для заданих $p$ і ризиків за значенням $D$ знаходимо, інтерполюючи між рядками, тривалість у середніх наробітках між відмовами:"
  read_ratio:
    en: "The table of short tests for this $p$ and these risks gives the discrimination ratio at the duration $m$, and hence the rejectable level:"
    ru: "В таблице планов коротких испытаний для данных $p$ и рисков по продолжительности $m$ находим разрешающий коэффициент, а по нему — браковочный уровень:"
    uk: "У таблиці планів коротких випробувань для заданих $p$ і ризиків за тривалістю $m$ знаходимо розрізнювальний коефіцієнт, а за ним — бракувальний рівень:"
  duration:
    en: "For the given $D$, they yield the duration in MTBFs:"
    ru: "При заданном $D$ они дают продолжительность испытаний в средних наработках на отказ:"
    uk: "За заданого $D$ вони дають тривалість випробувань у середніх наробітках між відмовами:"
  ratio:
    en: "For the given $m$, they yield the discrimination ratio, and so the level that the test reliably rejects:"
    ru: "При заданном $m$ они дают разрешающий коэффициент, а с ним и уровень, который испытания уверенно бракуют:"
    uk: "За заданого $m$ вони дають розрізнювальний коефіцієнт, а з ним і рівень, який випробування впевнено бракують:"
  limit:
    en: "The item is accepted if its share of down time does not exceed the limit $kU_0$. The factor $k$ is set by the producer’s risk:"
    ru: "Изделие принимают, если доля простоя не больше норматива $kU_0$. Множитель $k$ определяется риском поставщика:"
    uk: "Виріб приймають, якщо частка простою не перевищує нормативу $kU_0$. Множник $k$ залежить від ризику постачальника:"
  no_failures:
    en: 'The test is so short that a good item fails in it with probability at most $\alpha$. The limit is therefore zero, and any failure rejects the item:'
    ru: 'Испытания так коротки, что годное изделие откажет с вероятностью не больше $\alpha$. Поэтому норматив нулевой, и любой отказ ведёт к браковке:'
    uk: 'Випробування такі короткі, що придатний виріб відмовить з імовірністю, не більшою за $\alpha$. Тому норматив нульовий, і будь-яка відмова призводить до бракування:'
  too_high:
    en: This plan is meant for unavailabilities below {{ most }}, but the rejectable level is {{ level }}, so the time under repair cannot be neglected. Rely on the true risks, or choose another plan.
    ru: План рассчитан на коэффициент неготовности меньше {{ most }}, а браковочный уровень равен {{ level }}, поэтому временем восстановления пренебрегать нельзя. Ориентируйтесь на фактические риски или выберите другой план.
    uk: План розраховано на коефіцієнт неготовності, менший за {{ most }}, а бракувальний рівень дорівнює {{ level }}, тому часом відновлення нехтувати не можна. Зважайте на фактичні ризики або виберіть інший план.
  no_level:
    en: the test is too short to reject any possible unavailability reliably
    ru: испытания слишком коротки, чтобы уверенно забраковать хоть какой-нибудь возможный уровень
    uk: випробування закороткі, щоб упевнено забракувати хоч якийсь можливий рівень
  no_protection:
    en: The plan is meant for unavailabilities below {{ most }}, but a test this short reliably rejects no possible level. Lengthen it, or choose another plan.
    ru: План рассчитан на коэффициент неготовности меньше {{ most }}, а столь короткие испытания не бракуют уверенно ни один возможный уровень. Увеличьте их продолжительность или выберите другой план.
    uk: План розраховано на коефіцієнт неготовності, менший за {{ most }}, а такі короткі випробування не бракують упевнено жодного можливого рівня. Збільште їхню тривалість або виберіть інший план.
test_time:
  en: At the expected MTBF the test time, repairs included, is
  ru: При ожидаемой средней наработке на отказ испытания вместе с восстановлениями продлятся
  uk: За очікуваного середнього наробітку між відмовами випробування разом із відновленнями триватимуть
sequential:
  thresholds:
    en: "The first few failures may not be enough for a decision. Acceptance is possible only when their number $r$ exceeds $r_A$, and rejection only when it exceeds $r_R$:"
    ru: "Первых отказов может не хватить для вывода. Приёмка возможна, лишь когда их число $r$ больше $r_A$, а браковка — когда оно больше $r_R$:"
    uk: "Перших відмов може не вистачити для висновку. Приймання можливе, лише коли їхня кількість $r$ більша за $r_A$, а бракування — коли вона більша за $r_R$:"
  boundaries:
    en: "Work out the acceptance boundary $Ac$ and the rejection boundary $Re$; the number of failures $r$ is shown in brackets:"
    ru: "Вычисляем границы приёмки $Ac$ и браковки $Re$; в скобках указано число отказов $r$:"
    uk: "Обчислюємо межі приймання $Ac$ і бракування $Re$; у дужках зазначено кількість відмов $r$:"
  rule:
    en: "The other values are found likewise (Table {{ table }}). After each repair, $x = (Y/T)(1 - U_0)/U_0$ is compared with them: below $Ac$ the item is accepted, above $Re$ it is rejected, and otherwise the test goes on."
    ru: "Остальные значения находим так же (табл. {{ table }}). После каждого восстановления с ними сравнивают величину $x = (Y/T)(1 - U_0)/U_0$: если она ниже $Ac$, изделие принимают, если выше $Re$ — бракуют, иначе испытания продолжают."
    uk: "Решту значень знаходимо так само (табл. {{ table }}). Після кожного відновлення з ними порівнюють величину $x = (Y/T)(1 - U_0)/U_0$: якщо вона нижча за $Ac$, виріб приймають, якщо вища за $Re$ — бракують, інакше випробування продовжують."
  table: {en: Boundaries of the sequential plan, ru: Границы последовательного плана, uk: Межі послідовного плану}
  too_early:
    en: the item cannot be rejected after so few failures
    ru: при столь малом числе отказов браковка невозможна
    uk: за такої малої кількості відмов бракування неможливе
  path:
    en: After each repair, total the up time $T(r)$ and the down time $Y(r)$ so far, and compare their scaled ratio $x_r$ with the boundaries for that $r$ (Table {{ table }}). In the last row,
    ru: После каждого восстановления находим накопленные наработку $T(r)$ и простой $Y(r)$ и сравниваем их нормированное отношение $x_r$ с границами для этого $r$ (табл. {{ table }}). Для последней строки
    uk: Після кожного відновлення знаходимо накопичені наробіток $T(r)$ і простій $Y(r)$ та порівнюємо їхнє нормоване відношення $x_r$ із межами для цього $r$ (табл. {{ table }}). Для останнього рядка
  path_table: {en: Progress of the test, ru: Ход испытаний, uk: Перебіг випробувань}
  plotted:
    en: Figure {{ figure }} shows the path of $x_r$ and the boundaries.
    ru: Траектория $x_r$ и границы показаны на рис. {{ figure }}.
    uk: Траєкторію $x_r$ і межі показано на рис. {{ figure }}.
  accept:
    en: "After repair {{ r }} the path is below the acceptance boundary for the first time, so the test stops and the item is accepted:"
    ru: "После восстановления № {{ r }} траектория впервые оказалась ниже границы приёмки, поэтому испытания прекращают и изделие принимают:"
    uk: "Після відновлення № {{ r }} траєкторія вперше опинилася нижче від межі приймання, тому випробування припиняють і виріб приймають:"
  reject:
    en: "After repair {{ r }} the path is above the rejection boundary for the first time, so the test stops and the item is rejected:"
    ru: "После восстановления № {{ r }} траектория впервые оказалась выше границы браковки, поэтому испытания прекращают и изделие бракуют:"
    uk: "Після відновлення № {{ r }} траєкторія вперше опинилася вище за межу бракування, тому випробування припиняють і виріб бракують:"
  continue:
    en: The log ends before either boundary is crossed, so the test must go on.
    ru: До конца журнала ни одна граница не пересечена, поэтому испытания нужно продолжить.
    uk: До кінця журналу жодної межі не перетнуто, тому випробування треба продовжити.
  narrowing:
    en: The band in which the test goes on narrows with every failure (Figure {{ figure }}), but never closes.
    ru: Полоса продолжения испытаний с каждым отказом сужается (рис. {{ figure }}), но не смыкается.
    uk: Смуга продовження випробувань із кожною відмовою звужується (рис. {{ figure }}), але не змикається.
  figure: {en: The sequential test, ru: График последовательных испытаний, uk: Графік послідовних випробувань}
  failures_axis: {en: Number of failures $r$, ru: Число отказов $r$, uk: Кількість відмов $r$}
  log_line: {en: test log, ru: ход испытаний, uk: перебіг випробувань}
  too_long:
    en: it is computed only for tests of up to about {{ most }} failures
    ru: его вычисляют лишь для испытаний примерно до {{ most }} отказов
    uk: його обчислюють лише для випробувань приблизно до {{ most }} відмов
risks:
  scaled:
    en: 'A bad item is accepted if a variable that has the $F$ distribution with $\nu_1$ and $\nu_2$ degrees of freedom does not exceed $F_1$. The probability of this is the true consumer’s risk:'
    ru: 'Негодное изделие будет принято, если величина, имеющая распределение Фишера с $\nu_1$ и $\nu_2$ степенями свободы, не превысит $F_1$. Вероятность этого и есть фактический риск потребителя:'
    uk: 'Непридатний виріб приймуть, якщо величина, що має розподіл Фішера з $\nu_1$ і $\nu_2$ ступенями вільності, не перевищить $F_1$. Імовірність цього і є фактичним ризиком споживача:'
  failures:
    en: Other levels give the whole operating characteristic in the same way{% if figure %} (Figure {{ figure }}){% endif %}. The producer’s risk is met exactly, and the consumer’s with a margin, because $n$ is a whole number (Table {{ table }}).
    ru: Так же при других уровнях получаем всю оперативную характеристику{% if figure %} (рис. {{ figure }}){% endif %}. Риск поставщика выдержан точно, а риск потребителя — с запасом, поскольку $n$ целое (табл. {{ table }}).
    uk: Так само для інших рівнів отримуємо всю оперативну характеристику{% if figure %} (рис. {{ figure }}){% endif %}. Ризик постачальника витримано точно, а ризик споживача — із запасом, бо $n$ ціле (табл. {{ table }}).
  duration:
    en: The plan is approximate, so its true risks are computed from the exact distribution of the total down time (Table {{ table }}). The consumer’s risk depends on the cause of the extra down time, and so does the whole operating characteristic{% if figure %} (Figure {{ figure }}){% endif %}.
    ru: План приближённый, поэтому его фактические риски вычисляют по точному распределению суммарного простоя (табл. {{ table }}). Риск потребителя, как и вся оперативная характеристика{% if figure %} (рис. {{ figure }}){% endif %}, зависит от того, из-за чего выросли простои.
    uk: План наближений, тому його фактичні ризики обчислюють за точним розподілом сумарного простою (табл. {{ table }}). Ризик споживача, як і вся оперативна характеристика{% if figure %} (рис. {{ figure }}){% endif %}, залежить від того, через що зросли простої.
  producer_only:
    en: The plan is approximate, so the true producer’s risk is computed from the exact distribution of the total down time (Table {{ table }}).
    ru: План приближённый, поэтому фактический риск поставщика вычисляют по точному распределению суммарного простоя (табл. {{ table }}).
    uk: План наближений, тому фактичний ризик постачальника обчислюють за точним розподілом сумарного простою (табл. {{ table }}).
  sequential:
    en: A path usually overshoots the boundary, so the true risks differ from the nominal ones. Numerical integration over all paths gives them (Table {{ table }}), and also the mean number of failures before a decision, which is {{ good }} at the acceptable level and {{ bad }} at the rejectable.
    ru: Траектория обычно перескакивает границу, поэтому фактические риски отличаются от номинальных. Численное интегрирование по всем траекториям даёт эти риски (табл. {{ table }}) и среднее число отказов до решения — {{ good }} на приёмочном уровне и {{ bad }} на браковочном.
    uk: Траєкторія зазвичай перескакує межу, тому фактичні ризики відрізняються від номінальних. Чисельне інтегрування за всіма траєкторіями дає ці ризики (табл. {{ table }}) і середню кількість відмов до рішення — {{ good }} на приймальному рівні та {{ bad }} на бракувальному.
  bounds:
    en: "This test may run to many hundreds of failures, too many to follow every path. Wald’s inequalities bound its true risks from above:"
    ru: "Такие испытания могут потребовать многих сотен отказов, и проследить все траектории не удаётся. Фактические риски ограничены сверху неравенствами Вальда:"
    uk: "Такі випробування можуть потребувати багатьох сотень відмов, і простежити всі траєкторії не вдається. Фактичні ризики обмежені згори нерівностями Вальда:"
  table: {en: Nominal and true risks, ru: Номинальные и фактические риски, uk: Номінальні та фактичні ризики}
  whose: {en: Risk, ru: Риск, uk: Ризик}
  nominal: {en: Nominal, ru: Номинальный, uk: Номінальний}
  "true": {en: "True", ru: Фактический, uk: Фактичний}
  producer: {en: Producer’s, ru: Поставщика, uk: Постачальника}
  consumer: {en: Consumer’s, ru: Потребителя, uk: Споживача}
  consumer_if: {en: "Consumer’s: {{ cause }}", ru: "Потребителя: {{ cause }}", uk: "Споживача: {{ cause }}"}
  assumed: {en: "Consumer’s: {{ cause }} (as the plan assumes)", ru: "Потребителя: {{ cause }} (допущение плана)", uk: "Споживача: {{ cause }} (припущення плану)"}
  axis: {en: True unavailability $U$, ru: Истинный коэффициент неготовности $U$, uk: Справжній коефіцієнт неготовності $U$}
causes:
  failures: {en: more failures, ru: чаще отказы, uk: частіші відмови}
  both: {en: both causes equally, ru: обе причины поровну, uk: обидві причини порівну}
  repairs: {en: longer repairs, ru: дольше восстановление, uk: довше відновлення}
log:
  table:
    en: "The test log: up times $t_i$ and the repairs $y_i$ that followed them"
    ru: "Журнал испытаний: наработки $t_i$ и следующие за ними восстановления $y_i$"
    uk: "Журнал випробувань: наробітки $t_i$ і наступні за ними відновлення $y_i$"
  totals:
    en: "The test ends with repair {{ n }}. Add up the up times and the down times until then, and take their ratio:"
    ru: "Испытания заканчиваются восстановлением № {{ n }}. Суммируем наработки и простои до этого момента и находим их отношение:"
    uk: "Випробування закінчуються відновленням № {{ n }}. Підсумовуємо наробітки й простої до цього моменту та знаходимо їхнє відношення:"
  too_few:
    en: "The plan needs {{ n | plural('finished repair', 'finished repairs') }}, but the log has {{ count }}, so the test must go on."
    ru: "По плану нужно {{ n | plural('законченное восстановление', 'законченных восстановления', 'законченных восстановлений') }}, а в журнале их {{ count }}, поэтому испытания следует продолжить."
    uk: "За планом потрібно {{ n | plural('завершене відновлення', 'завершені відновлення', 'завершених відновлень') }}, а в журналі їх {{ count }}, тому випробування слід продовжити."
  elapsed:
    en: "Add up all the time that the log covers:"
    ru: "Находим, какое время охватывает весь журнал:"
    uk: "Знаходимо, який час охоплює весь журнал:"
  unfinished:
    en: "The test time has not yet run out, so the test must go on:"
    ru: "Назначенное время ещё не истекло, поэтому испытания следует продолжить:"
    uk: "Призначений час іще не сплив, тому випробування слід продовжити:"
  hopeless:
    en: The down time so far already exceeds what the limit allows for the whole test, so the test can only end in rejection.
    ru: Накопленный простой уже больше допустимого за всё время испытаний, поэтому закончиться они могут только браковкой.
    uk: Накопичений простій уже більший за допустимий на весь час випробувань, тому закінчитися вони можуть лише бракуванням.
  ends_up:
    en: "Adding the entries in order shows that the test time runs out during up time {{ index }}, between {{ start }} and {{ end }} from the start. Only the repairs before it count as down time:"
    ru: "Складывая записи журнала по порядку, видим, что время испытаний истекает в период работы № {{ index }} (от {{ start }} до {{ end }} с начала испытаний). В простой входят только предшествующие восстановления:"
    uk: "Додаючи записи журналу по черзі, бачимо, що час випробувань спливає в період роботи № {{ index }} (від {{ start }} до {{ end }} з початку випробувань). До простою входять лише попередні відновлення:"
  ends_down:
    en: "Adding the entries in order shows that the test time runs out during repair {{ index }}, between {{ start }} and {{ end }} from the start. Only part of that repair counts, so the down time is the test time less the up time:"
    ru: "Складывая записи журнала по порядку, видим, что время испытаний истекает при восстановлении № {{ index }} (от {{ start }} до {{ end }} с начала испытаний). Оно учитывается лишь частично, поэтому простой находим как время испытаний за вычетом наработки:"
    uk: "Додаючи записи журналу по черзі, бачимо, що час випробувань спливає під час відновлення № {{ index }} (від {{ start }} до {{ end }} з початку випробувань). Це відновлення враховують лише частково, тому простій знаходимо як різницю між часом випробувань і наробітком:"
  accept:
    en: "This does not exceed the limit, so the item is accepted:"
    ru: "Норматив не превышен, поэтому изделие принимают:"
    uk: "Нормативу не перевищено, тому виріб приймають:"
  reject:
    en: "This exceeds the limit, so the item is rejected:"
    ru: "Норматив превышен, поэтому изделие бракуют:"
    uk: "Норматив перевищено, тому виріб бракують:"
slips:
  one_fewer:
    en: With this number of failures the product of the quantiles is still too great; one more is needed.
    ru: При таком числе отказов произведение квантилей ещё слишком велико; нужно на один отказ больше.
    uk: За такої кількості відмов добуток квантилів іще завеликий; потрібно на одну відмову більше.
  swapped:
    en: The degrees of freedom were swapped; those of the down time, $\nu_1 = 2pn$, come first.
    ru: Числа степеней свободы переставлены; первым идёт $\nu_1 = 2pn$, относящееся к простою.
    uk: Ступені вільності переставлено; першим має бути $\nu_1 = 2pn$, що стосується простою.
  other_risk:
    en: The limit was found from the consumer’s risk; it is set by the producer’s.
    ru: Норматив найден по риску потребителя, а определяется он риском поставщика.
    uk: Норматив знайдено за ризиком споживача, а визначає його ризик постачальника.
  share:
    en: The down time was divided by the whole time; this plan divides it by the up time alone.
    ru: Простой разделён на всё время, а в этом плане его делят только на наработку.
    uk: Простій поділено на весь час, а в цьому плані його ділять лише на наробіток.
  odds:
    en: The down time was divided by the up time; this plan divides it by the whole test time.
    ru: Простой разделён на наработку, а в этом плане его делят на всё время испытаний.
    uk: Простій поділено на наробіток, а в цьому плані його ділять на весь час випробувань.
  whole_log:
    en: The whole log was used; entries after the end of the test do not count.
    ru: Использован весь журнал, а записи после окончания испытаний не учитывают.
    uk: Використано весь журнал, а записів після закінчення випробувань не враховують.
  no_root:
    en: The factor $\sqrt{D}$ was left out of $b$.
    ru: В величине $b$ пропущен множитель $\sqrt{D}$.
    uk: У величині $b$ пропущено множник $\sqrt{D}$.
  no_shape:
    en: The factor $1 + 1/p$, which allows for the scatter of repair times, was left out.
    ru: Пропущен множитель $1 + 1/p$, учитывающий рассеяние времени восстановления.
    uk: Пропущено множник $1 + 1/p$, що враховує розсіювання часу відновлення.
  weights:
    en: The terms $a$ and $b$ were swapped; it is $a$ that is multiplied by $D$.
    ru: Величины $a$ и $b$ переставлены; на $D$ умножают $a$.
    uk: Величини $a$ і $b$ переставлено; на $D$ множать $a$.
  factor_only:
    en: This is the factor $k$; it must still be multiplied by $U_0$.
    ru: Найден множитель $k$; его нужно ещё умножить на $U_0$.
    uk: Знайдено множник $k$; його треба ще помножити на $U_0$.
  boundaries:
    en: The boundaries were interchanged; acceptance is the lower one, found from $G$, and rejection the upper, found from $H$.
    ru: Границы перепутаны; границу приёмки (нижнюю) находят по $G$, границу браковки (верхнюю) — по $H$.
    uk: Межі переплутано; межу приймання (нижню) знаходять за $G$, межу бракування (верхню) — за $H$.
want:
  level:
    en: an unavailability (one minus the availability) from 1e-12 to 0.999, such as 0.01
    ru: коэффициент неготовности (единица минус коэффициент готовности) от 1e-12 до 0,999, например 0,01
    uk: коефіцієнт неготовності (одиниця мінус коефіцієнт готовності) від 1e-12 до 0,999, наприклад 0,01
  shape:
    en: a shape from 0.1 to 100; 1 means exponential repair times
    ru: параметр формы от 0,1 до 100; при экспоненциальном времени восстановления он равен 1
    uk: параметр форми від 0,1 до 100; за експоненційного часу відновлення він дорівнює 1
  duration:
    en: a duration from 0.001 to 100000, counted in mean times between failures
    ru: продолжительность от 0,001 до 100000, выраженную в средних наработках на отказ
    uk: тривалість від 0,001 до 100000, виражену в середніх наробітках між відмовами
errors:
  no_u1:
    en: this plan needs the rejectable unavailability; give u1.
    ru: для этого плана нужен браковочный уровень коэффициента неготовности; задайте u1.
    uk: для цього плану потрібен бракувальний рівень коефіцієнта неготовності; задайте u1.
  u1_or_duration:
    en: in a short test, u1 and duration each fix the other; give exactly one of them.
    ru: в плане short величины u1 и duration определяют друг друга; задайте ровно одну из них.
    uk: у плані short величини u1 і duration визначають одна одну; задайте рівно одну з них.
  no_duration:
    en: only the plan short takes a duration; remove it, or change the plan.
    ru: продолжительность задают только в плане short; уберите её или смените план.
    uk: тривалість задають лише в плані short; приберіть її або змініть план.
  order:
    en: the rejectable unavailability {{ u1 }} must exceed the acceptable {{ u0 }}; swap them or, if these are availabilities, give one minus each.
    ru: браковочный коэффициент неготовности {{ u1 }} должен быть больше приёмочного {{ u0 }}; поменяйте их местами, а если это коэффициенты готовности, вычтите каждый из единицы.
    uk: бракувальний коефіцієнт неготовності {{ u1 }} має бути більшим за приймальний {{ u0 }}; поміняйте їх місцями, а якщо це коефіцієнти готовності, відніміть кожен від одиниці.
  risks:
    en: alpha and beta add up to more than {{ most }}, which is hardly better than tossing a coin; give smaller risks, such as 0.1.
    ru: сумма alpha и beta больше {{ most }}, а это немногим лучше жребия; задайте меньшие риски, например 0,1.
    uk: сума alpha і beta більша за {{ most }}, а це ненабагато краще за жереб; задайте менші ризики, наприклад 0,1.
  too_close:
    en: u0 and u1 are so close that the test would take more than {{ most }} failures; move them apart, or allow greater risks.
    ru: уровни u0 и u1 так близки, что понадобилось бы более {{ most }} отказов; раздвиньте их или увеличьте риски.
    uk: рівні u0 і u1 такі близькі, що знадобилося б понад {{ most }} відмов; розсуньте їх або збільште ризики.
  accepts_all:
    en: the limit comes to {{ limit }}, so every item would pass; the plan short is for unavailabilities below 0.05, so choose another plan or a longer test.
    ru: норматив получается равным {{ limit }}, и принято будет любое изделие; план short рассчитан на коэффициент неготовности меньше 0,05, поэтому выберите другой план или увеличьте продолжительность.
    uk: норматив виходить рівним {{ limit }}, і прийнято буде будь-який виріб; план short розраховано на коефіцієнт неготовності, менший за 0,05, тому виберіть інший план або збільште тривалість.
  log:
    en: "each up time is followed by a repair, except perhaps the last, but uptimes has {{ ups }} and downtimes has {{ downs }}; add the missing entries."
    ru: "за каждой наработкой, кроме, возможно, последней, следует восстановление, а значений в uptimes — {{ ups }}, в downtimes — {{ downs }}; добавьте недостающие."
    uk: "після кожного наробітку, крім, можливо, останнього, іде відновлення, а значень в uptimes — {{ ups }}, у downtimes — {{ downs }}; додайте пропущені."
  no_mtbf:
    en: the duration of this plan is counted in mean times between failures, so the log cannot be judged without one; give the expected mtbf.
    ru: продолжительность в этом плане выражена в средних наработках на отказ, и без этой наработки журнал оценить нельзя; задайте ожидаемое значение mtbf.
    uk: тривалість у цьому плані виражено в середніх наробітках між відмовами, і без цього наробітку журнал оцінити не можна; задайте очікуване значення mtbf.
