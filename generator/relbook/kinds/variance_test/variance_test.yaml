title: {en: Comparing two variances, ru: Сравнение двух дисперсий, uk: Порівняння двох дисперсій}
about:
  en: "The F-test of whether two independent samples have the same variance."
  ru: "Проверка однородности дисперсий двух независимых выборок по критерию Фишера."
  uk: "Перевірка однорідності дисперсій двох незалежних вибірок за критерієм Фішера."
statement:
  en: "The same quantity was measured in two independent groups, $x$ and $y$. Compare their variances with the F-test."
  ru: "Одну и ту же величину измерили в двух независимых группах, $x$ и $y$. Требуется сравнить их рассеяние по критерию Фишера."
  uk: "Ту саму величину виміряли у двох незалежних групах, $x$ та $y$. Потрібно порівняти їхнє розсіювання за критерієм Фішера."
inputs:
  first: {en: first sample, ru: первая выборка, uk: перша вибірка}
  second: {en: second sample, ru: вторая выборка, uk: друга вибірка}
  significance: {en: significance level (one-sided), ru: уровень значимости (односторонний), uk: рівень значущості (однобічний)}
answers:
  variances: {en: sample variance, ru: выборочная дисперсия, uk: вибіркова дисперсія}
  statistic: {en: F statistic, ru: статистика критерия Фишера, uk: статистика критерію Фішера}
  critical: {en: critical value, ru: критическое значение, uk: критичне значення}
  homogeneous: {en: whether the variances may be taken as equal, ru: однородны ли дисперсии, uk: чи однорідні дисперсії}
data: {en: The two samples, ru: Значения в двух выборках, uk: Значення у двох вибірках}
normal:
  en: "The samples are independent, and each comes from a normal distribution."
  ru: "Выборки независимы, и каждая имеет нормальное распределение."
  uk: "Вибірки незалежні, і кожна має нормальний розподіл."
find:
  x:
    en: "For the first sample, of {{ n | plural('value', 'values') }}, find the mean, the sum of squared deviations from it and the variance:"
    ru: "Для первой выборки ({{ n | plural('значение', 'значения', 'значений') }}) находим среднее, сумму квадратов отклонений от него и дисперсию:"
    uk: "Для першої вибірки ({{ n | plural('значення', 'значення', 'значень') }}) знаходимо середнє, суму квадратів відхилень від нього та дисперсію:"
  y:
    en: "The second sample, of {{ n | plural('value', 'values') }}, has a mean of its own, and its variance is measured from that:"
    ru: "У второй выборки ({{ n | plural('значение', 'значения', 'значений') }}) своё среднее, и отклонения отсчитываем от него:"
    uk: "Друга вибірка ({{ n | plural('значення', 'значення', 'значень') }}) має власне середнє, і відхилення відлічуємо від нього:"
  statistic:
    en: "The test statistic is the larger variance over the smaller, so it is never below one:"
    ru: "Статистика Фишера равна отношению большей дисперсии к меньшей, поэтому она не бывает меньше единицы:"
    uk: "Статистика Фішера дорівнює відношенню більшої дисперсії до меншої, тому вона не буває меншою за одиницю:"
  critical:
    en: "The critical value is a quantile of the F distribution. The degrees of freedom of the larger variance come first:"
    ru: "Критическое значение — квантиль распределения Фишера. Первым указываем число степеней свободы большей дисперсии:"
    uk: "Критичне значення — квантиль розподілу Фішера. Першою зазначаємо кількість ступенів вільності більшої дисперсії:"
  homogeneous:
    en: "The statistic does not exceed the critical value. Chance can explain the difference, so the variances may be taken as equal:"
    ru: "Статистика не превышает критического значения. Расхождение можно объяснить случайностью, и дисперсии считаем однородными:"
    uk: "Статистика не перевищує критичного значення. Розбіжність можна пояснити випадковістю, тож дисперсії вважаємо однорідними:"
  different:
    en: "The statistic exceeds the critical value. The difference is too great to put down to chance, so the variances are not equal:"
    ru: "Статистика превышает критическое значение. Расхождение слишком велико для случайного, и дисперсии признаём неоднородными:"
    uk: "Статистика перевищує критичне значення. Розбіжність завелика для випадкової, тож дисперсії визнаємо неоднорідними:"
doubled:
  en: The critical value is one-sided, but whichever variance proved larger was put on top. The real risk of finding a difference where there is none is therefore about {{ real }}, twice the stated level.
  ru: Критическое значение одностороннее, а в числитель поставлена та дисперсия, которая оказалась больше. Поэтому действительный риск обнаружить несуществующее различие — около {{ real }}, то есть вдвое выше заданного уровня.
  uk: Критичне значення однобічне, а в чисельник поставлено ту дисперсію, яка виявилася більшою. Тому справжній ризик виявити відмінність, якої немає, — близько {{ real }}, тобто вдвічі вищий за заданий рівень.
slips:
  divisor:
    en: The sum of squares was divided by $n$; a sample variance needs $n - 1$.
    ru: Сумма квадратов разделена на $n$, а для выборочной дисперсии нужно делить на $n - 1$.
    uk: Суму квадратів поділено на $n$, а для вибіркової дисперсії треба ділити на $n - 1$.
  deviations:
    en: This is the ratio of the standard deviations; the test compares their squares, the variances.
    ru: Найдено отношение средних квадратических отклонений, а сравнивать нужно их квадраты — дисперсии.
    uk: Знайдено відношення середніх квадратичних відхилень, а порівнювати треба їхні квадрати — дисперсії.
  inverted:
    en: The smaller variance was divided by the larger; the larger goes on top.
    ru: Меньшая дисперсия разделена на большую, а в числителе должна стоять большая.
    uk: Меншу дисперсію поділено на більшу, а в чисельнику має стояти більша.
  sizes:
    en: The table was entered with the sample sizes; the degrees of freedom are one fewer.
    ru: В таблице взяты объёмы выборок, а числа степеней свободы на единицу меньше.
    uk: У таблиці взято обсяги вибірок, а кількості ступенів вільності на одиницю менші.
  swapped:
    en: The degrees of freedom were swapped; those of the larger variance come first.
    ru: Числа степеней свободы переставлены; первое относится к большей дисперсии.
    uk: Кількості ступенів вільності переставлено; перша стосується більшої дисперсії.
errors:
  constant:
    en: "the sample is constant: every value is {{ value }}, so its variance is zero and the variances have no ratio; check the data, or give the readings with more digits."
    ru: "выборка постоянна: все значения равны {{ value }}, поэтому её дисперсия нулевая и отношение дисперсий не определено; проверьте данные или запишите результаты точнее."
    uk: "вибірка стала: усі значення дорівнюють {{ value }}, тому її дисперсія нульова й відношення дисперсій не визначене; перевірте дані або запишіть результати точніше."
