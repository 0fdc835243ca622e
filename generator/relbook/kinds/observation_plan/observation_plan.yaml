title: {en: Planning observations, ru: Планирование наблюдений, uk: Планування спостережень}
about:
  en: How many items, failures or hours one of the seven observation plans needs to estimate an indicator with a given error and confidence.
  ru: Число объектов, число отказов или продолжительность наблюдений по одному из семи планов для оценки показателя с заданной точностью и достоверностью.
  uk: Кількість об’єктів, кількість відмов або тривалість спостережень за одним із семи планів для оцінювання показника із заданою точністю та достовірністю.
statement:
  en: 'Observations under plan [{{ plan }}] are being prepared to estimate {{ aim }}. {{ meaning }} {{ items }}'
  ru: 'Чтобы оценить {{ aim }}, готовят наблюдения по плану [{{ plan }}]. {{ meaning }} {{ items }}'
  uk: 'Щоб оцінити {{ aim }}, готують спостереження за планом [{{ plan }}]. {{ meaning }} {{ items }}'
given_plan:
  en: 'plan [{{ plan }}]'
  ru: 'план [{{ plan }}]'
  uk: 'план [{{ plan }}]'
aims:
  mean: {en: the mean time to failure, ru: среднюю наработку до отказа, uk: середній наробіток до відмови}
  mtbf: {en: the mean time between failures, ru: среднюю наработку на отказ, uk: середній наробіток між відмовами}
  percentile: {en: the gamma-percent life, ru: гамма-процентную наработку, uk: гамма-відсотковий наробіток}
  availability: {en: the availability, ru: коэффициент готовности, uk: коефіцієнт готовності}
inputs:
  plan: {en: observation plan, ru: план наблюдений, uk: план спостережень}
  confidence: {en: one-sided confidence level, ru: односторонняя доверительная вероятность, uk: однобічна довірча ймовірність}
  error: {en: allowed relative error, ru: допустимая относительная погрешность, uk: допустима відносна похибка}
  law: {en: life distribution, ru: закон распределения наработки, uk: закон розподілу наробітку}
  cv: {en: coefficient of variation of the time to failure, ru: коэффициент вариации наработки, uk: коефіцієнт варіації наробітку}
  gamma: {en: percentage of items that must survive, ru: "доля объектов, которые не должны отказать", uk: "частка об’єктів, які не повинні відмовити"}
  failures: {en: number of failures, ru: число отказов, uk: кількість відмов}
  time_ratio:
    en: test duration in mean lives
    ru: продолжительность испытаний в долях средней наработки
    uk: тривалість випробувань у частках середнього наробітку
  items: {en: number of items, ru: число объектов, uk: кількість об’єктів}
  cv_repair:
    en: coefficient of variation of the repair time
    ru: коэффициент вариации времени восстановления
    uk: коефіцієнт варіації часу відновлення
answers:
  items: {en: number of items needed, ru: необходимое число объектов, uk: потрібна кількість об’єктів}
  failures: {en: number of failures needed, ru: необходимое число отказов, uk: потрібна кількість відмов}
  allowed: {en: greatest number of failures allowed, ru: наибольшее допустимое число отказов, uk: найбільша допустима кількість відмов}
  time_ratio:
    en: test duration in mean lives
    ru: продолжительность испытаний в долях средней наработки
    uk: тривалість випробувань у частках середнього наробітку
plans:
  NUN:
    en: "The code [NUN] means that $N$ items are put on test, failed ones are neither replaced nor repaired (U), and the test ends when all $N$ have failed."
    ru: "Обозначение [NUN] читается так: испытывают $N$ объектов, отказавшие не заменяют и не восстанавливают (U), испытания заканчивают, когда откажут все $N$."
    uk: "Позначення [NUN] читаємо так: випробовують $N$ об’єктів, ті, що відмовили, не замінюють і не відновлюють (U), випробування закінчують, коли відмовлять усі $N$."
  NUr:
    en: "The code [NUr] means that $N$ items are put on test, failed ones are neither replaced nor repaired (U), and the test ends at failure number $r$."
    ru: "Обозначение [NUr] читается так: испытывают $N$ объектов, отказавшие не заменяют и не восстанавливают (U), испытания заканчивают, когда число отказов достигнет $r$."
    uk: "Позначення [NUr] читаємо так: випробовують $N$ об’єктів, ті, що відмовили, не замінюють і не відновлюють (U), випробування закінчують, коли кількість відмов досягне $r$."
  NUT:
    en: "The code [NUT] means that $N$ items are put on test, failed ones are neither replaced nor repaired (U), and the test ends at a set time $T$."
    ru: "Обозначение [NUT] читается так: испытывают $N$ объектов, отказавшие не заменяют и не восстанавливают (U), испытания заканчивают по достижении наработки $T$."
    uk: "Позначення [NUT] читаємо так: випробовують $N$ об’єктів, ті, що відмовили, не замінюють і не відновлюють (U), випробування закінчують після досягнення наробітку $T$."
  NRr:
    en: "The code [NRr] means that $N$ items are put on test, each failed one is replaced by a new one (R), and the test ends at failure number $r$."
    ru: "Обозначение [NRr] читается так: испытывают $N$ объектов, отказавшие заменяют новыми (R), испытания заканчивают, когда число отказов достигнет $r$."
    uk: "Позначення [NRr] читаємо так: випробовують $N$ об’єктів, ті, що відмовили, замінюють новими (R), випробування закінчують, коли кількість відмов досягне $r$."
  NRT:
    en: "The code [NRT] means that $N$ items are put on test, each failed one is replaced by a new one (R), and the test ends at a set time $T$."
    ru: "Обозначение [NRT] читается так: испытывают $N$ объектов, отказавшие заменяют новыми (R), испытания заканчивают по истечении времени $T$."
    uk: "Позначення [NRT] читаємо так: випробовують $N$ об’єктів, ті, що відмовили, замінюють новими (R), випробування закінчують, коли мине час $T$."
  NMr:
    en: "The code [NMr] means that $N$ items are put on test, each is repaired after every failure (M), and the test ends when they have had $r$ failures in all."
    ru: "Обозначение [NMr] читается так: испытывают $N$ объектов, после каждого отказа объект восстанавливают (M), испытания заканчивают, когда общее число отказов достигнет $r$."
    uk: "Позначення [NMr] читаємо так: випробовують $N$ об’єктів, після кожної відмови об’єкт відновлюють (M), випробування закінчують, коли загальна кількість відмов досягне $r$."
  NMT:
    en: "The code [NMT] means that $N$ items are put on test, each is repaired after every failure (M), and the test ends when each has run for a set time $T$."
    ru: "Обозначение [NMT] читается так: испытывают $N$ объектов, после каждого отказа объект восстанавливают (M), испытания заканчивают, когда наработка каждого достигнет $T$."
    uk: "Позначення [NMT] читаємо так: випробовують $N$ об’єктів, після кожної відмови об’єкт відновлюють (M), випробування закінчують, коли наробіток кожного досягне $T$."
independent:
  en: The items are identical, work in the same conditions and fail independently.
  ru: Объекты однотипны, работают в одинаковых условиях и отказывают независимо.
  uk: Об’єкти однотипні, працюють в однакових умовах і відмовляють незалежно.
plot:
  by_error:
    en: "Figure {{ figure }} shows the price of accuracy: in a large test, halving the error takes about four times as many observations."
    ru: "Цену точности показывает рис. {{ figure }}: при большом объёме наблюдений вдвое меньшая погрешность требует примерно вчетверо большего объёма."
    uk: "Ціну точності показує рис. {{ figure }}: за великого обсягу спостережень удвічі менша похибка потребує приблизно вчетверо більшого обсягу."
  by_confidence:
    en: "Figure {{ figure }} shows how the answer depends on the confidence level."
    ru: "На рис. {{ figure }} показано, как ответ зависит от требуемой доверительной вероятности."
    uk: "На рис. {{ figure }} показано, як відповідь залежить від потрібної довірчої ймовірності."
  error_caption:
    en: Test size against relative error, at a confidence level of {{ confidence }}
    ru: Зависимость объёма наблюдений от погрешности при доверительной вероятности {{ confidence }}
    uk: Залежність обсягу спостережень від похибки за довірчої ймовірності {{ confidence }}
  confidence_caption:
    en: Test size against confidence level
    ru: Зависимость объёма наблюдений от доверительной вероятности
    uk: Залежність обсягу спостережень від довірчої ймовірності
  error: {en: Relative error $\delta$, ru: Относительная погрешность $\delta$, uk: Відносна похибка $\delta$}
  confidence: {en: Confidence level $\beta$, ru: Доверительная вероятность $\beta$, uk: Довірча ймовірність $\beta$}
  items: {en: Number of items $N$, ru: Число объектов $N$, uk: Кількість об’єктів $N$}
  failures: {en: Number of failures $r$, ru: Число отказов $r$, uk: Кількість відмов $r$}
slips:
  one_short:
    en: This is one too few to meet the condition; the size of a test is always rounded up.
    ru: Это на единицу меньше, чем требует условие; объём наблюдений всегда округляют вверх.
    uk: Це на одиницю менше, ніж вимагає умова; обсяг спостережень завжди округлюють угору.
  two_sided:
    en: The confidence level was taken as two-sided; here the whole risk $1 - \beta$ lies on one side.
    ru: Доверительная вероятность принята двусторонней, а здесь весь риск $1 - \beta$ приходится на одну сторону.
    uk: Довірчу ймовірність узято двобічною, а тут увесь ризик $1 - \beta$ припадає на один бік.
  exponential:
    en: This is the size for an exponential distribution; the given coefficient of variation was not used.
    ru: Найден объём для экспоненциального закона; заданный коэффициент вариации не учтён.
    uk: Знайдено обсяг для експоненційного закону; заданий коефіцієнт варіації не враховано.
  mean:
    en: This is the size for estimating the mean, not the gamma-percent life.
    ru: Найден объём для оценки среднего, а не гамма-процентной наработки.
    uk: Знайдено обсяг для оцінювання середнього, а не гамма-відсоткового наробітку.
  complete:
    en: This is the size for plan [NUN]; here some items outlive the test, so the size must allow for them.
    ru: Найден объём для плана [NUN], а здесь часть объектов не успеет отказать, и это нужно учесть.
    uk: Знайдено обсяг для плану [NUN], а тут частина об’єктів не встигне відмовити, і це треба врахувати.
