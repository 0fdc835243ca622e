any_law:
  en: Nothing is assumed about the law of the time to failure.
  ru: Закон распределения наработки может быть любым.
  uk: Закон розподілу наробітку може бути будь-яким.
shares:
  en: 'An item outlasts the gamma-percent life with probability $p$ and fails before it with probability $q$. The confidence leaves a risk $\alpha$ of overstating that life:'
  ru: 'Объект проработает дольше гамма-процентной наработки с вероятностью $p$ и откажет раньше с вероятностью $q$. Допустимый риск $\alpha$ завысить эту наработку задан доверительной вероятностью:'
  uk: 'Об’єкт пропрацює довше за гамма-відсотковий наробіток з імовірністю $p$ і відмовить раніше з імовірністю $q$. Допустимий ризик $\alpha$ завищити цей наробіток задано довірчою ймовірністю:'
condition:
  en: 'The time of failure number $r$ serves as the lower confidence limit of the life. It overstates the life if fewer than $r$ items fail before that life is up, and the binomial probability $B$ of this must not exceed $\alpha$:'
  ru: 'Нижней доверительной границей служит наработка до отказа с номером $r$. Она окажется завышенной, если за гамма-процентную наработку число отказов не достигнет $r$; биномиальная вероятность $B$ этого не должна превышать $\alpha$:'
  uk: 'Нижньою довірчою межею слугує наробіток до відмови з номером $r$. Вона виявиться завищеною, якщо за гамма-відсотковий наробіток кількість відмов не досягне $r$; біноміальна ймовірність $B$ цього не має перевищувати $\alpha$:'
no_failure:
  en: 'The time for which all the items run without a failure serves as the lower confidence limit of the life. It can overstate the life only if every item outlasts that life, and the probability $B$ of this must not exceed $\alpha$:'
  ru: 'Нижней доверительной границей служит время, которое все объекты проработали без отказа. Она может оказаться завышенной, только если все они проработают дольше гамма-процентной наработки; вероятность $B$ этого не должна превышать $\alpha$:'
  uk: 'Нижньою довірчою межею слугує час, який усі об’єкти пропрацювали без відмови. Вона може виявитися завищеною, лише якщо всі вони пропрацюють довше за гамма-відсотковий наробіток; імовірність $B$ цього не має перевищувати $\alpha$:'
items:
  enough:
    en: "The risk falls as items are added. Find the least sufficient number by trial or from a table, and check it:"
    ru: "С ростом числа объектов риск убывает. Наименьшее достаточное число находим подбором или по таблице и проверяем:"
    uk: "Зі зростанням кількості об’єктів ризик спадає. Найменшу достатню кількість знаходимо добором або за таблицею і перевіряємо:"
  beyond:
    en: "With one item fewer the risk is too large:"
    ru: "Если взять на один объект меньше, риск превысит допустимый:"
    uk: "Якщо взяти на один об’єкт менше, ризик перевищить допустимий:"
failures:
  enough:
    en: "The later the test stops, the greater the risk. Find the greatest number of failures allowed by trial or from a table, and check it:"
    ru: "Чем позже прекращают испытания, тем выше риск. Наибольшее допустимое число отказов находим подбором или по таблице и проверяем:"
    uk: "Що пізніше припиняють випробування, то вищий ризик. Найбільшу допустиму кількість відмов знаходимо добором або за таблицею і перевіряємо:"
  beyond:
    en: "With one failure more the risk is too large:"
    ru: "Если допустить ещё один отказ, риск превысит допустимый:"
    uk: "Якщо допустити ще одну відмову, ризик перевищить допустимий:"
limit:
  en: "This cannot be bettered: a test needs at least one item, and cannot have more failures than items."
  ru: "Это предел: для испытаний нужен хотя бы один объект, а отказов не может быть больше, чем объектов."
  uk: "Це межа: для випробувань потрібен принаймні один об’єкт, а відмов не може бути більше, ніж об’єктів."
slips:
  sum_to_r:
    en: The sum was taken up to $r$ failures; the test stops at failure number $r$, so it ends at $r - 1$.
    ru: Сумма взята до $r$ отказов, а испытания прекращают на отказе с номером $r$, поэтому суммировать нужно до $r - 1$.
    uk: Суму взято до $r$ відмов, а випробування припиняють на відмові з номером $r$, тому підсумовувати треба до $r - 1$.
  expected:
    en: This equates $r$ to the mean number of failures $Nq$, and takes no account of the confidence.
    ru: Число $r$ приравнено к среднему числу отказов $Nq$, а доверительная вероятность не учтена.
    uk: Кількість $r$ прирівняно до середньої кількості відмов $Nq$, а довірчу ймовірність не враховано.
