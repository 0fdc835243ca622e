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
  u0: {en: acceptable unavailability, ru: приёмочный уровень коэффициента простоя, uk: приймальний рівень коефіцієнта простою}
  u1: {en: rejectable unavailability, ru: браковочный уровень коэффициента простоя, uk: бракувальний рівень коефіцієнта простою}
  duration: {en: duration of the test in MTBFs, ru: продолжительность испытаний в средних наработках на отказ, uk: тривалість випробувань у середніх наробітках між відмовами}
  alpha: {en: producer’s risk, ru: риск поставщика, uk: ризик постачальника}
  beta: {en: consumer’s risk, ru: риск потребителя, uk: ризик споживача}
  shape: {en: shape of the gamma law of repair times, ru: параметр формы гамма-распределения времени восстановления, uk: параметр форми гамма-розподілу часу відновлення}
  mtbf: {en: expected mean time between failures, ru: ожидаемая средняя наработка на отказ, uk: очікуваний середній наробіток між відмовами}
  uptimes: {en: up times, ru: наработки между отказами, uk: наробітки між відмовами}
  downtimes: {en: down times, ru: времена восстановления, uk: тривалості відновлення}
answers:
  ratio: {en: discrimination ratio, ru: разрешающий коэффициент, uk: розрізнювальний коефіцієнт}
  rejectable: {en: rejectable unavailability, ru: браковочный уровень коэффициента простоя, uk: бракувальний рівень коефіцієнта простою}
  failures: {en: number of failures, ru: число отказов, uk: кількість відмов}
  duration: {en: duration of the test in MTBFs, ru: продолжительность испытаний в средних наработках на отказ, uk: тривалість випробувань у середніх наробітках між відмовами}
  test_time: {en: test time, ru: время испытаний, uk: час випробувань}
  mean_time: {en: mean test time of a good item, ru: среднее время испытаний годного изделия, uk: середній час випробувань придатного виробу}
  mean_failures: {en: mean number of failures before a decision, ru: среднее число отказов до решения, uk: середня кількість відмов до рішення}
  limit: {en: acceptance limit, ru: приёмочный норматив, uk: приймальний норматив}
  accept: {en: acceptance boundary, ru: граница приёмки, uk: межа приймання}
  reject: {en: rejection boundary, ru: граница браковки, uk: межа бракування}
  true_alpha: {en: true producer’s risk, ru: фактический риск поставщика, uk: фактичний ризик постачальника}
  true_beta: {en: true consumer’s risk, ru: фактический риск потребителя, uk: фактичний ризик споживача}
  observed: {en: observed unavailability, ru: опытный коэффициент простоя, uk: дослідний коефіцієнт простою}
  observed_odds: {en: ratio of down time to up time, ru: отношение простоя к наработке, uk: відношення простою до наробітку}
  decided_at: {en: number of failures at the decision, ru: число отказов к моменту решения, uk: кількість відмов на момент рішення}
  decision: {en: decision, ru: решение, uk: рішення}
options:
  accept: {en: accept, ru: принять, uk: прийняти}
  reject: {en: reject, ru: забраковать, uk: забракувати}
  continue: {en: continue, ru: продолжить, uk: продовжити}
assume:
  laws:
    en: One item runs without a break and is either up or under repair. Its up and down times are independent; the former are exponential, and the latter follow a gamma law of known shape $p$.
    ru: Испытывают одно изделие, которое либо работает, либо восстанавливается. Наработки и времена восстановления независимы; первые распределены экспоненциально, вторые — по гамма-закону с известным параметром формы $p$.
    uk: Випробовують один виріб, який або працює, або відновлюється. Наробітки й тривалості відновлення незалежні; перші розподілені експоненційно, другі — за гамма-законом із відомим параметром форми $p$.
  long:
    en: The test is long enough for the total down time to be nearly normal. A bad item fails more often than a good one, but is repaired as fast.
    ru: Испытания настолько длительны, что суммарный простой распределён почти нормально. Негодное изделие отказывает чаще годного, но восстанавливается так же быстро.
    uk: Випробування настільки тривалі, що сумарний простій розподілений майже нормально. Непридатний виріб відмовляє частіше за придатний, але відновлюється так само швидко.
  short:
    en: Repairs take so little of the test that failures form a Poisson flow. A bad item has both its failure rate and its mean repair time $\sqrt{D}$ times as great as a good one.
    ru: Простои так малы, что отказы образуют пуассоновский поток. У негодного изделия и интенсивность отказов, и среднее время восстановления в $\sqrt{D}$ раз больше, чем у годного.
    uk: Простої такі малі, що відмови утворюють пуассонівський потік. У непридатного виробу й інтенсивність відмов, і середній час відновлення в $\sqrt{D}$ разів більші, ніж у придатного.
  sequential:
    en: The test is not cut short; it goes on until a boundary is crossed.
    ru: Испытания не усекают и ведут до пересечения одной из границ.
    uk: Тривалості випробувань не обмежують і ведуть їх до перетину однієї з меж.
ratio:
  en: "The size of the test depends on the discrimination ratio, which says how far apart the two levels are:"
  ru: "Объём испытаний зависит от разрешающего коэффициента, который показывает, насколько различаются два уровня:"
  uk: "Обсяг випробувань залежить від розрізнювального коефіцієнта, який показує, наскільки різняться два рівні:"
mean_time:
  en: "The length of the test is random. For an item at the acceptable level it averages"
  ru: "Время испытаний случайно. Для изделия приёмочного уровня оно в среднем равно"
  uk: "Час випробувань випадковий. Для виробу приймального рівня він у середньому дорівнює"
failures:
  contrast:
    en: "The test measures total down time over total up time, $Y/T$. At the rejectable level this ratio tends to be $K$ times as great as at the acceptable one:"
    ru: "В испытаниях измеряют отношение суммарного простоя к суммарной наработке $Y/T$. На браковочном уровне оно в среднем в $K$ раз больше, чем на приёмочном:"
    uk: "У випробуваннях вимірюють відношення сумарного простою до сумарного наробітку $Y/T$. На бракувальному рівні воно в середньому в $K$ разів більше, ніж на приймальному:"
  least:
    en: "After $n$ repairs, $Y/T$ follows Fisher’s law up to a factor. Take the least $n$ for which the product $K_n$ of two of its quantiles does not exceed $K$:"
    ru: "После $n$ восстановлений $Y/T$ с точностью до множителя подчиняется закону Фишера. Берём наименьшее $n$, при котором произведение $K_n$ двух его квантилей не превышает $K$:"
    uk: "Після $n$ відновлень $Y/T$ з точністю до множника підпорядковується закону Фішера. Беремо найменше $n$, за якого добуток $K_n$ двох його квантилів не перевищує $K$:"
  one_fewer:
    en: "One failure fewer would not be enough:"
    ru: "Если взять на один отказ меньше, условие нарушится:"
    uk: "Якщо взяти на одну відмову менше, умову буде порушено:"
  limit:
    en: 'The item is accepted if $Y/T$ does not exceed a limit, set so that a good item exceeds it with probability $\alpha$:'
    ru: 'Изделие принимают, если $Y/T$ не больше норматива. Назначаем его так, чтобы годное изделие превышало его с вероятностью $\alpha$:'
    uk: 'Виріб приймають, якщо $Y/T$ не більше за норматив. Призначаємо його так, щоб придатний виріб перевищував його з імовірністю $\alpha$:'
long:
  terms:
    en: "The observed unavailability scatters about the true one. The margins needed at the two levels are proportional to"
    ru: "Опытный коэффициент простоя рассеивается вокруг истинного. Запасы, нужные на двух уровнях, пропорциональны величинам"
    uk: "Дослідний коефіцієнт простою розсіюється навколо справжнього. Запаси, потрібні на двох рівнях, пропорційні величинам"
  duration:
    en: "The scatter narrows as the test goes on. The two margins just fill the gap between the levels when its duration, in MTBFs, is"
    ru: "Со временем рассеяние уменьшается. Оба запаса как раз умещаются между уровнями, когда продолжительность испытаний в средних наработках на отказ равна"
    uk: "З часом розсіювання зменшується. Обидва запаси якраз уміщуються між рівнями, коли тривалість випробувань у середніх наробітках між відмовами дорівнює"
  limit:
    en: "The item is accepted if its share of down time does not exceed a limit, which divides that gap in the ratio $a : b$:"
    ru: "Изделие принимают, если доля простоя не больше норматива, который делит промежуток между уровнями в отношении $a : b$:"
    uk: "Виріб приймають, якщо частка простою не більша за норматив, який ділить проміжок між рівнями у відношенні $a : b$:"
  too_short:
    en: This plan is meant for tests of more than {{ least }} MTBFs, but here $m$ is {{ duration }}, so its normal approximation is poor. Go by the true risks, or choose another plan.
    ru: План рассчитан на испытания дольше {{ least }} средних наработок на отказ, а здесь $m$ равно {{ duration }}, поэтому нормальное приближение грубо. Ориентируйтесь на фактические риски или выберите другой план.
    uk: План розраховано на випробування, довші за {{ least }} середніх наробітків між відмовами, а тут $m$ дорівнює {{ duration }}, тому нормальне наближення грубе. Зважайте на фактичні ризики або виберіть інший план.
short:
  equations:
    en: 'Let $C(x \sep m)$ be the probability that the total down time is at most $x$ mean repairs when $m$ failures are expected. The two risks tie the duration $m$, the ratio $D$ and the limit $kU_0$ together:'
    ru: 'Пусть $C(x \sep m)$ — вероятность того, что суммарный простой не превысит $x$ средних времён восстановления, когда ожидается $m$ отказов. Два риска связывают продолжительность $m$, коэффициент $D$ и норматив $kU_0$:'
    uk: 'Нехай $C(x \sep m)$ — імовірність того, що сумарний простій не перевищить $x$ середніх тривалостей відновлення, коли очікується $m$ відмов. Два ризики пов’язують тривалість $m$, коефіцієнт $D$ і норматив $kU_0$:'
  duration:
    en: "For the given $D$, they yield the duration in MTBFs:"
    ru: "При заданном $D$ они дают продолжительность испытаний в средних наработках на отказ:"
    uk: "За заданого $D$ вони дають тривалість випробувань у середніх наробітках між відмовами:"
  ratio:
    en: "For the given $m$, they yield the discrimination ratio, and so the level that the test reliably rejects:"
    ru: "При заданном $m$ они дают разрешающий коэффициент, а с ним и уровень, который испытания уверенно бракуют:"
    uk: "За заданого $m$ вони дають розрізнювальний коефіцієнт, а з ним і рівень, який випробування впевнено бракують:"
  limit:
    en: "The item is accepted if its share of down time does not exceed the limit, which follows from the producer’s risk:"
    ru: "Изделие принимают, если доля простоя не больше норматива, который определяется риском поставщика:"
    uk: "Виріб приймають, якщо частка простою не більша за норматив, який визначається ризиком постачальника:"
  no_failures:
    en: 'The test is so short that a good item fails in it with probability at most $\alpha$. The limit is therefore zero, and any failure rejects the item:'
    ru: 'Испытания так коротки, что годное изделие откажет с вероятностью не больше $\alpha$. Поэтому норматив нулевой, и любой отказ ведёт к браковке:'
    uk: 'Випробування такі короткі, що придатний виріб відмовить з імовірністю, не більшою за $\alpha$. Тому норматив нульовий, і будь-яка відмова веде до бракування:'
  too_high:
    en: This plan is meant for unavailabilities below {{ most }}, but the rejectable level is {{ level }}, so the time under repair cannot be neglected. Go by the true risks, or choose another plan.
    ru: План рассчитан на коэффициент простоя меньше {{ most }}, а браковочный уровень равен {{ level }}, поэтому временем восстановления пренебрегать нельзя. Ориентируйтесь на фактические риски или выберите другой план.
    uk: План розраховано на коефіцієнт простою, менший за {{ most }}, а бракувальний рівень дорівнює {{ level }}, тому часом відновлення нехтувати не можна. Зважайте на фактичні ризики або виберіть інший план.
  no_level:
    en: the test is too short to reject any possible unavailability reliably
    ru: испытания слишком коротки, чтобы уверенно забраковать хоть какой-нибудь возможный уровень
    uk: випробування закороткі, щоб упевнено забракувати хоч якийсь можливий рівень
  no_protection:
    en: The plan is meant for unavailabilities below {{ most }}, but a test this short reliably rejects no possible level. Lengthen it, or choose another plan.
    ru: План рассчитан на коэффициент простоя меньше {{ most }}, а столь короткие испытания не бракуют уверенно ни один возможный уровень. Увеличьте их продолжительность или выберите другой план.
    uk: План розраховано на коефіцієнт простою, менший за {{ most }}, а такі короткі випробування не бракують упевнено жодного можливого рівня. Збільште їхню тривалість або виберіть інший план.
test_time:
  en: "With the expected mean time between failures, the test, repairs included, lasts"
  ru: "При ожидаемой средней наработке на отказ испытания вместе с восстановлениями продлятся"
  uk: "За очікуваного середнього наробітку між відмовами випробування разом із відновленнями триватимуть"
sequential:
  thresholds:
    en: "The first few failures may be too little evidence. Acceptance is possible only when their number $r$ exceeds $r_A$, and rejection only when it exceeds $r_R$:"
    ru: "Первых отказов может не хватить для вывода. Приёмка возможна, лишь когда их число $r$ больше $r_A$, а браковка — когда оно больше $r_R$:"
    uk: "Перших відмов може не вистачити для висновку. Приймання можливе, лише коли їхня кількість $r$ більша за $r_A$, а бракування — коли вона більша за $r_R$:"
  boundaries:
    en: "The boundaries are where the likelihood ratio of the two levels reaches Wald’s limits. For the number of failures shown in brackets they are"
    ru: "Границы проходят там, где отношение правдоподобия двух уровней достигает порогов Вальда. Для числа отказов, указанного в скобках, получаем"
    uk: "Межі проходять там, де відношення правдоподібності двох рівнів досягає порогів Вальда. Для кількості відмов, зазначеної в дужках, отримуємо"
  rule:
    en: "The other values are found likewise (Table {{ table }}). After each repair, $x = (Y/T)(1 - U_0)/U_0$ is compared with them: below $Ac$ the item is accepted, above $Re$ it is rejected, and otherwise the test goes on."
    ru: "Остальные значения находим так же (табл. {{ table }}). После каждого восстановления с ними сравнивают величину $x = (Y/T)(1 - U_0)/U_0$: если она ниже $Ac$, изделие принимают, если выше $Re$ — бракуют, иначе испытания продолжают."
    uk: "Решту значень знаходимо так само (табл. {{ table }}). Після кожного відновлення з ними порівнюють величину $x = (Y/T)(1 - U_0)/U_0$: якщо вона нижча за $Ac$, виріб приймають, якщо вища за $Re$ — бракують, інакше випробування продовжують."
  table: {en: Boundaries of the sequential plan, ru: Границы последовательного плана, uk: Межі послідовного плану}
  too_early:
    en: so few failures cannot reject the item
    ru: при столь малом числе отказов браковка невозможна
    uk: за такої малої кількості відмов бракування неможливе
  path:
    en: "After each repair, add up the up times $T$ and the down times $Y$, and compare their scaled ratio $x$ with the boundaries (Table {{ table }}). In the last row,"
    ru: "После каждого восстановления суммируем наработки $T$ и простои $Y$ и сравниваем их нормированное отношение $x$ с границами (табл. {{ table }}). Для последней строки"
    uk: "Після кожного відновлення підсумовуємо наробітки $T$ і простої $Y$ та порівнюємо їхнє нормоване відношення $x$ із межами (табл. {{ table }}). Для останнього рядка"
  path_table: {en: Course of the test, ru: Ход испытаний, uk: Перебіг випробувань}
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
  failures:
    en: Fisher’s law gives the probability of acceptance at any true unavailability (Figure {{ figure }}). The producer’s risk is met exactly, and the consumer’s with some room, because $n$ is whole (Table {{ table }}).
    ru: Закон Фишера даёт вероятность приёмки при любом истинном коэффициенте простоя (рис. {{ figure }}). Риск поставщика выдержан точно, а риск потребителя — с запасом, поскольку $n$ целое (табл. {{ table }}).
    uk: Закон Фішера дає ймовірність приймання за будь-якого справжнього коефіцієнта простою (рис. {{ figure }}). Ризик постачальника витримано точно, а ризик споживача — із запасом, бо $n$ ціле (табл. {{ table }}).
  duration:
    en: The plan is approximate, so find its true risks from the exact law of the total down time (Table {{ table }}). The consumer’s risk depends on what makes the item bad, and so does the whole operating characteristic (Figure {{ figure }}).
    ru: План приближённый, поэтому его фактические риски находим по точному закону суммарного простоя (табл. {{ table }}). Риск потребителя, как и вся оперативная характеристика (рис. {{ figure }}), зависит от того, чем именно плохо изделие.
    uk: План наближений, тому його фактичні ризики знаходимо за точним законом сумарного простою (табл. {{ table }}). Ризик споживача, як і вся оперативна характеристика (рис. {{ figure }}), залежить від того, чим саме поганий виріб.
  producer_only:
    en: The plan is approximate, so find its true producer’s risk from the exact law of the total down time (Table {{ table }}).
    ru: План приближённый, поэтому фактический риск поставщика находим по точному закону суммарного простоя (табл. {{ table }}).
    uk: План наближений, тому фактичний ризик постачальника знаходимо за точним законом сумарного простою (табл. {{ table }}).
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
  axis: {en: True unavailability $U$, ru: Истинный коэффициент простоя $U$, uk: Справжній коефіцієнт простою $U$}
causes:
  failures: {en: more failures, ru: чаще отказы, uk: частіші відмови}
  both: {en: both causes equally, ru: обе причины поровну, uk: обидві причини порівну}
  repairs: {en: longer repairs, ru: дольше ремонт, uk: довший ремонт}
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
  unfinished:
    en: "The whole log covers less than the test time, so the test must go on:"
    ru: "Весь журнал охватывает меньше назначенного времени, поэтому испытания следует продолжить:"
    uk: "Увесь журнал охоплює менше за призначений час, тому випробування слід продовжити:"
  hopeless:
    en: The down time so far already exceeds what the limit allows for the whole test, so the test can only end in rejection.
    ru: Накопленный простой уже больше допустимого за всё время испытаний, поэтому закончиться они могут только браковкой.
    uk: Накопичений простій уже більший за допустимий на весь час випробувань, тому закінчитися вони можуть лише бракуванням.
  ends_up:
    en: "Laying the entries end to end shows that the test time runs out during up time {{ index }}. Only the repairs before it count towards the down time:"
    ru: "Складывая записи журнала по порядку, видим, что время испытаний истекает в период работы № {{ index }}. В простой входят только предшествующие восстановления:"
    uk: "Додаючи записи журналу по черзі, бачимо, що час випробувань спливає в період роботи № {{ index }}. До простою входять лише попередні відновлення:"
  ends_down:
    en: "Laying the entries end to end shows that the test time runs out during repair {{ index }}. The down time is all of the test that was not spent up:"
    ru: "Складывая записи журнала по порядку, видим, что время испытаний истекает при восстановлении № {{ index }}. Простой равен времени испытаний за вычетом наработки:"
    uk: "Додаючи записи журналу по черзі, бачимо, що час випробувань спливає під час відновлення № {{ index }}. Простій дорівнює часу випробувань без наробітку:"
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
    en: The degrees of freedom were swapped; those of the down time, $2pn$, come first.
    ru: Числа степеней свободы переставлены; первым идёт $2pn$, относящееся к простою.
    uk: Кількості ступенів вільності переставлено; першою йде $2pn$, що стосується простою.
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
    ru: коэффициент простоя (единица минус коэффициент готовности) от 1e-12 до 0,999, например 0,01
    uk: коефіцієнт простою (одиниця мінус коефіцієнт готовності) від 1e-12 до 0,999, наприклад 0,01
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
    ru: для этого плана нужен браковочный уровень коэффициента простоя; задайте u1.
    uk: для цього плану потрібен бракувальний рівень коефіцієнта простою; задайте u1.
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
    ru: браковочный коэффициент простоя {{ u1 }} должен быть больше приёмочного {{ u0 }}; поменяйте их местами, а если это коэффициенты готовности, вычтите каждый из единицы.
    uk: бракувальний коефіцієнт простою {{ u1 }} має бути більшим за приймальний {{ u0 }}; поміняйте їх місцями, а якщо це коефіцієнти готовності, відніміть кожен від одиниці.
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
    ru: норматив получается равным {{ limit }}, и принято будет любое изделие; план short рассчитан на коэффициент простоя меньше 0,05, поэтому выберите другой план или увеличьте продолжительность.
    uk: норматив виходить рівним {{ limit }}, і прийнято буде будь-який виріб; план short розраховано на коефіцієнт простою, менший за 0,05, тому виберіть інший план або збільште тривалість.
  log:
    en: "each up time is followed by a repair, except perhaps the last, but uptimes has {{ ups }} and downtimes has {{ downs }}; add the missing entries."
    ru: "за каждой наработкой, кроме, возможно, последней, следует восстановление, а значений в uptimes — {{ ups }}, в downtimes — {{ downs }}; добавьте недостающие."
    uk: "після кожного наробітку, крім, можливо, останнього, іде відновлення, а значень в uptimes — {{ ups }}, у downtimes — {{ downs }}; додайте пропущені."
  no_mtbf:
    en: the duration of this plan is counted in mean times between failures, so the log cannot be judged without one; give the expected mtbf.
    ru: продолжительность в этом плане выражена в средних наработках на отказ, и без этой наработки журнал оценить нельзя; задайте ожидаемое значение mtbf.
    uk: тривалість у цьому плані виражено в середніх наробітках між відмовами, і без цього наробітку журнал оцінити не можна; задайте очікуване значення mtbf.
