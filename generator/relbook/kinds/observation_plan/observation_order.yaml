any_law:
  en: The method holds for any life distribution.
  ru: Метод применим при любом распределении наработки.
  uk: Метод придатний для будь-якого розподілу наробітку.
shares:
  en: 'An item outlasts the gamma-percent life with probability $p$ and fails earlier with probability $q$. The confidence level allows a risk $\alpha$ of overstating that life:'
  ru: 'Объект проработает дольше гамма-процентной наработки с вероятностью $p$ и откажет раньше с вероятностью $q$. Допустимый риск $\alpha$ завысить эту наработку задан доверительной вероятностью:'
  uk: 'Об’єкт пропрацює довше за гамма-відсотковий наробіток з імовірністю $p$ і відмовить раніше з імовірністю $q$. Допустимий ризик $\alpha$ завищити цей наробіток задано довірчою ймовірністю:'
condition:
  en: 'Check the risk. The time of failure number $r$ overstates the gamma-percent life if fewer than $r$ items fail within that life. The binomial probability $B$ of this must not exceed $\alpha$:'
  ru: 'Проверяем риск. Наработка до $r$-го отказа превысит гамма-процентную, если за гамма-процентную наработку отказов будет меньше $r$. Биномиальная вероятность $B$ этого события не должна превышать $\alpha$:'
  uk: 'Перевіряємо ризик. Наробіток до $r$-ї відмови перевищить гамма-відсотковий, якщо за гамма-відсотковий наробіток відмов буде менше ніж $r$. Біноміальна ймовірність $B$ цієї події не повинна перевищувати $\alpha$:'
no_failure:
  en: 'Check the risk. The failure-free test time can overstate the gamma-percent life only if every item outlasts that life. The probability $B$ of this must not exceed $\alpha$:'
  ru: 'Проверяем риск. Время испытаний без отказов может превысить гамма-процентную наработку, только если её превысят наработки всех объектов. Вероятность $B$ этого события не должна превышать $\alpha$:'
  uk: 'Перевіряємо ризик. Час випробувань без відмов може перевищити гамма-відсотковий наробіток, лише якщо його перевищать наробітки всіх об’єктів. Імовірність $B$ цієї події не повинна перевищувати $\alpha$:'
by_logarithms:
  en: 'With no failure allowed, the condition is $p^N \le \alpha$. Take logarithms and round up:'
  ru: 'Отказы не допускаются, поэтому условие имеет вид $p^N \le \alpha$. Логарифмируем его и округляем результат вверх:'
  uk: 'Відмов не допускають, тому умова має вигляд $p^N \le \alpha$. Логарифмуємо її та округлюємо результат угору:'
items:
  enough:
    en: The risk falls as items are added. By trial, the smallest sufficient number is
    ru: 'С ростом числа объектов риск убывает. Подбором находим наименьшее достаточное число:'
    uk: 'Зі зростанням кількості об’єктів ризик спадає. Добором знаходимо найменшу достатню кількість:'
  tabulated:
    en: 'The risk falls as items are added. Read the smallest sufficient number from the table:'
    ru: 'С ростом числа объектов риск убывает. Наименьшее достаточное число берём из таблицы:'
    uk: 'Зі зростанням кількості об’єктів ризик спадає. Найменшу достатню кількість беремо з таблиці:'
  beyond:
    en: "With one item fewer the risk is too large:"
    ru: "Если взять на один объект меньше, риск превысит допустимый:"
    uk: "Якщо взяти на один об’єкт менше, ризик перевищить допустимий:"
failures:
  enough:
    en: The later the test stops, the greater the risk. By trial, the greatest number of failures allowed is
    ru: 'Чем позже прекращают испытания, тем выше риск. Подбором находим наибольшее допустимое число отказов:'
    uk: 'Що пізніше припиняють випробування, то вищий ризик. Добором знаходимо найбільшу допустиму кількість відмов:'
  tabulated:
    en: 'The later the test stops, the more items it needs. In the table, find the greatest number of failures for which $N$ items are enough:'
    ru: 'Чем позже прекращают испытания, тем больше нужно объектов. Находим в таблице наибольшее число отказов, для которого хватает $N$ объектов:'
    uk: 'Що пізніше припиняють випробування, то більше потрібно об’єктів. Знаходимо в таблиці найбільшу кількість відмов, для якої вистачає $N$ об’єктів:'
  beyond:
    en: "With one failure more the risk is too large:"
    ru: "Если допустить ещё один отказ, риск превысит допустимый:"
    uk: "Якщо допустити ще одну відмову, ризик перевищить допустимий:"
limit:
  en: 'This is the limit: a test needs at least one item, and cannot have more failures than items.'
  ru: 'Это предел: для испытаний нужен хотя бы один объект, а отказов не может быть больше, чем объектов.'
  uk: 'Це межа: для випробувань потрібен принаймні один об’єкт, а відмов не може бути більше, ніж об’єктів.'
slips:
  sum_to_r:
    en: The sum was taken up to $r$ failures; the test stops at failure number $r$, so it ends at $r - 1$.
    ru: Сумма взята до $r$ отказов, а испытания прекращают на отказе с номером $r$, поэтому суммировать нужно до $r - 1$.
    uk: Суму взято до $r$ відмов, а випробування припиняють на відмові з номером $r$, тому підсумовувати треба до $r - 1$.
  expected:
    en: This equates $r$ to the mean number of failures $Nq$, and takes no account of the confidence.
    ru: Число $r$ приравнено к среднему числу отказов $Nq$, а доверительная вероятность не учтена.
    uk: Кількість $r$ прирівняно до середньої кількості відмов $Nq$, а довірчу ймовірність не враховано.
