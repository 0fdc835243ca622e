title:
  en: Fitting a life distribution to data
  ru: Подбор закона распределения по опытным данным
  uk: Добір закону розподілу за дослідними даними
goal:
  en: >-
    To learn to choose a life distribution from observed operating times and to test whether it agrees with them.
  ru: >-
    Научиться выбирать закон распределения по наблюдаемым наработкам и проверять его согласие с данными.
  uk: >-
    Навчитися добирати закон розподілу за спостереженими наробітками й перевіряти його узгодженість із даними.
objectives:
  - en: group a sample and find its empirical indicators;
    ru: строить статистический ряд и находить эмпирические показатели;
    uk: будувати статистичний ряд і знаходити емпіричні показники;
  - en: choose a distribution from the histogram and the coefficient of variation;
    ru: выбирать закон по гистограмме и коэффициенту вариации;
    uk: добирати закон за гістограмою та коефіцієнтом варіації;
  - en: estimate its parameters by moments and by maximum likelihood;
    ru: оценивать его параметры методами моментов и максимального правдоподобия;
    uk: оцінювати його параметри методами моментів і максимальної правдоподібності;
  - en: describe the shape of a sample by its skewness and excess kurtosis;
    ru: описывать форму распределения коэффициентом асимметрии и эксцессом;
    uk: описувати форму розподілу коефіцієнтом асиметрії та ексцесом;
  - en: test the fit with the chi-square test and with Kolmogorov’s test.
    ru: проверять согласие по критериям Пирсона и Колмогорова.
    uk: перевіряти узгодженість за критеріями Пірсона та Колмогорова.
tasks:
  - dosing-pump-failure-law
  - brake-pad-counts
  - motor-brush-lives
  - power-supply-lives
  - drill-bit-pilot-batch
  - packing-machine-likelihood
  - gearbox-test-stopped-early
  - contactor-counts
  - pressure-sensor-kolmogorov
questions:
  - en: What are the steps of fitting a life distribution?
    ru: Из каких этапов состоит подбор закона распределения?
    uk: З яких етапів складається добір закону розподілу?
  - en: When may the times between failures of several repairable items be pooled?
    ru: Когда наработки между отказами нескольких объектов можно объединить в одну выборку?
    uk: Коли наробітки між відмовами кількох об’єктів можна об’єднати в одну вибірку?
  - en: How are the frequency table and the histogram built?
    ru: Как строят статистический ряд и гистограмму?
    uk: Як будують статистичний ряд і гістограму?
  - en: What does the coefficient of variation suggest about the distribution?
    ru: Что говорит о законе распределения коэффициент вариации?
    uk: Що можна сказати про закон розподілу за коефіцієнтом варіації?
  - en: How does the method of moments differ from maximum likelihood?
    ru: Чем метод моментов отличается от метода максимального правдоподобия?
    uk: Чим метод моментів відрізняється від методу максимальної правдоподібності?
  - en: Why must the items that did not fail be kept in the sample?
    ru: Почему неотказавшие изделия нельзя исключать из выборки?
    uk: Чому вироби, що не відмовили, не можна вилучати з вибірки?
  - en: Why are intervals with few expected failures merged, and how are the degrees of freedom counted?
    ru: Зачем объединяют интервалы с малым ожидаемым числом отказов и как находят число степеней свободы?
    uk: Навіщо об’єднують інтервали з малою очікуваною кількістю відмов і як знаходять кількість ступенів вільності?
  - en: What are type I and type II errors? Does passing the test prove that the distribution is the true one?
    ru: Что такое ошибки первого и второго рода? Доказывает ли согласие с данными, что закон верен?
    uk: Що таке помилки першого та другого роду? Чи доводить узгодженість із даними, що закон правильний?
  - en: What do the skewness and the excess kurtosis show, and what are they for the normal distribution?
    ru: Что показывают коэффициент асимметрии и эксцесс и чему они равны для нормального закона?
    uk: Що показують коефіцієнт асиметрії та ексцес і чому вони дорівнюють для нормального закону?
  - en: Why is Kolmogorov’s test lenient when the parameters are estimated from the same sample?
    ru: Почему критерий Колмогорова завышает согласие, если параметры оценены по той же выборке?
    uk: Чому критерій Колмогорова завищує узгодженість, якщо параметри оцінено за тією самою вибіркою?
