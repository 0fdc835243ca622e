failing:
  en: 'The test lasts $\kappa$ mean lives. The probability that an item fails in that time is'
  ru: 'Испытания длятся $\kappa$ средних наработок. Находим вероятность того, что объект за это время откажет:'
  uk: 'Випробування тривають $\kappa$ середніх наробітків. Знаходимо ймовірність того, що об’єкт за цей час відмовить:'
all_fail:
  en: "The test is so long that practically every item fails, so as many items as failures are needed:"
  ru: "Испытания настолько продолжительны, что откажут практически все объекты, поэтому объектов нужно столько же, сколько отказов:"
  uk: "Випробування настільки тривалі, що відмовлять практично всі об’єкти, тому об’єктів потрібно стільки ж, скільки відмов:"
yield:
  en: On average $NQ$ of the $N$ items fail, and at least $r$ failures are needed. Hence
  ru: 'Из $N$ объектов откажут в среднем $NQ$, а нужно не меньше $r$ отказов. Отсюда нижняя граница числа объектов:'
  uk: 'З $N$ об’єктів відмовлять у середньому $NQ$, а потрібно щонайменше $r$ відмов. Звідси нижня межа кількості об’єктів:'
on_average:
  en: The test gives the required number of failures on average; a particular one may give fewer.
  ru: Требуемое число отказов обеспечивается в среднем; в конкретных испытаниях их может оказаться меньше.
  uk: Потрібна кількість відмов забезпечується в середньому; у конкретних випробуваннях їх може виявитися менше.
large_sample:
  en: The sample is large enough for the maximum-likelihood estimate of the mean to be treated as normal.
  ru: Выборку считаем достаточно большой, чтобы оценка среднего по методу максимального правдоподобия имела нормальное распределение.
  uk: Вибірку вважаємо достатньо великою, щоб оцінка середнього за методом максимальної правдоподібності мала нормальний розподіл.
censoring:
  en: 'The test stops $u$ standard deviations from the mean life. The lives of the survivors are censored, which multiplies the variance of the estimated mean by a factor $g$:'
  ru: 'Момент остановки отстоит от средней наработки на $u$ средних квадратических отклонений. Наработки неотказавших объектов остаются неизвестными, поэтому дисперсия оценки среднего возрастает в $g$ раз:'
  uk: 'Момент зупинки віддалений від середнього наробітку на $u$ середніх квадратичних відхилень. Наробітки об’єктів, що не відмовили, лишаються невідомими, тому дисперсія оцінки середнього зростає в $g$ разів:'
normal_size:
  en: 'The relative error of the mean is $zV\sqrt{g/N}$, where $z$ is a standard normal quantile. Set it equal to $\delta$ and solve for the number of items:'
  ru: 'Относительная погрешность среднего равна $zV\sqrt{g/N}$, где $z$ — квантиль нормального распределения. Приравняв её к $\delta$, получаем нижнюю границу числа объектов:'
  uk: 'Відносна похибка середнього дорівнює $zV\sqrt{g/N}$, де $z$ — квантиль нормального розподілу. Прирівнявши її до $\delta$, отримуємо нижню межу кількості об’єктів:'
rounded:
  en: 'Round up to a whole number:'
  ru: 'Округляем вверх до целого:'
  uk: 'Округлюємо вгору до цілого:'
two_at_least:
  en: "One item would meet the condition, but it takes two to estimate the scatter:"
  ru: "Условию отвечал бы и один объект, но для оценки рассеяния нужны хотя бы два:"
  uk: "Умові відповідав би й один об’єкт, але для оцінювання розсіювання потрібні принаймні два:"
few_failures:
  en: Fewer than five failures are expected, so the large-sample formula is only a rough guide; take more items than it gives.
  ru: Ожидается меньше пяти отказов, поэтому формула для больших выборок даёт лишь ориентир; объектов стоит взять с запасом.
  uk: Очікується менше ніж п’ять відмов, тому формула для великих вибірок дає лише орієнтир; об’єктів варто взяти із запасом.
exposure:
  en: The test ends at a set time, so it must be long enough for $r$ failures to occur with probability $\beta$. The total operating time needed, in mean lives, is
  ru: 'Испытания прекращают по времени, поэтому его должно хватить, чтобы эти $r$ отказов произошли с вероятностью $\beta$. Находим нужную суммарную наработку в долях средней:'
  uk: 'Випробування припиняють за часом, тому його має вистачити, щоб ці $r$ відмов сталися з імовірністю $\beta$. Знаходимо потрібний сумарний наробіток у частках середнього:'
share:
  en: The items run at the same time and share that total equally, so the test duration, in mean lives, is
  ru: 'Объекты работают одновременно, и суммарная наработка делится между ними поровну. Продолжительность испытаний в долях средней наработки:'
  uk: 'Об’єкти працюють одночасно, і сумарний наробіток ділиться між ними порівну. Тривалість випробувань у частках середнього наробітку:'
slips:
  total:
    en: This is the operating time of all the items together; it must be divided by their number.
    ru: Найдена суммарная наработка всех объектов; её нужно разделить на их число.
    uk: Знайдено сумарний наробіток усіх об’єктів; його треба поділити на їхню кількість.
  mean_exposure:
    en: In $r$ mean lives the $r$ failures come only about half the time; the $\chi^2$ quantile gives the margin.
    ru: За $r$ средних наработок $r$ отказов набирается лишь примерно в половине случаев; запас даёт квантиль $\chi^2$.
    uk: За $r$ середніх наробітків $r$ відмов набирається лише приблизно в половині випадків; запас дає квантиль $\chi^2$.
