title:
  en: Statistical treatment of measurements
  ru: Статистическая обработка результатов измерений
  uk: Статистичне опрацювання результатів вимірювань
goal:
  en: To learn to judge how far the results of a reliability experiment can be trusted.
  ru: Научиться оценивать достоверность результатов эксперимента на надёжность.
  uk: Навчитися оцінювати достовірність результатів експерименту на надійність.
objectives:
  - en: find the errors of readings and reject outliers;
    ru: находить погрешности измерений и исключать промахи;
    uk: знаходити похибки вимірювань і вилучати промахи;
  - en: build a confidence interval for a mean and detect a systematic error;
    ru: строить доверительный интервал для среднего и обнаруживать систематическую погрешность;
    uk: будувати довірчий інтервал для середнього й виявляти систематичну похибку;
  - en: compare the variances of two samples with the F-test;
    ru: сравнивать дисперсии двух выборок по критерию Фишера;
    uk: порівнювати дисперсії двох вибірок за критерієм Фішера;
  - en: calculate a correlation coefficient and test its significance.
    ru: вычислять коэффициент корреляции и проверять его значимость.
    uk: обчислювати коефіцієнт кореляції та перевіряти його значущість.
tasks:
  - wear-gauge-readings
  - bush-wear-two-lubricants
  - cutter-load-and-life
  - liner-coating-thickness
  - test-rig-gauge-check
  - springs-from-two-suppliers
  - seal-temperature-and-life
questions:
  - en: How do absolute and relative errors differ? When is the relative error undefined?
    ru: Чем абсолютная погрешность отличается от относительной? Когда относительная погрешность не определена?
    uk: Чим абсолютна похибка відрізняється від відносної? Коли відносна похибка не визначена?
  - en: Which kind of error does averaging reduce, and which does it leave?
    ru: Какую погрешность усреднение уменьшает, а какую — нет?
    uk: Яку похибку усереднення зменшує, а яку — ні?
  - en: What would a type I error and a type II error be in the test for a systematic error?
    ru: В чём состоят ошибки первого и второго рода при проверке на систематическую погрешность?
    uk: У чому полягають помилки першого та другого роду під час перевірки на систематичну похибку?
  - en: Why are outliers rejected one at a time?
    ru: Почему промахи исключают по одному?
    uk: Чому промахи вилучають по одному?
  - en: Why must the outlier test not be applied to exponential times to failure?
    ru: Почему критерий промахов нельзя применять к наработкам, распределённым экспоненциально?
    uk: Чому критерій промахів не можна застосовувати до наробітків з експоненційним розподілом?
  - en: What does a confidence level of 0.95 mean? How does the interval change with more readings, and with a higher confidence level?
    ru: Что означает доверительная вероятность 0,95? Как изменится интервал, если увеличить число измерений? А если повысить доверительную вероятность?
    uk: Що означає довірча ймовірність 0,95? Як зміниться інтервал, якщо збільшити кількість вимірювань? А якщо підвищити довірчу ймовірність?
  - en: What does the F-test compare, and in what order are its degrees of freedom taken?
    ru: Что сравнивают по критерию Фишера и в каком порядке берут числа степеней свободы?
    uk: Що порівнюють за критерієм Фішера і в якому порядку беруть кількості ступенів вільності?
  - en: Why is the real significance level of the outlier test and of the F-test about twice the tabulated one?
    ru: Почему действительный уровень значимости критерия промахов и критерия Фишера примерно вдвое выше табличного?
    uk: Чому справжній рівень значущості критерію промахів і критерію Фішера приблизно вдвічі вищий за табличний?
  - en: Can a large correlation coefficient fail to be significant? Can closely related quantities have a coefficient of zero?
    ru: Может ли большой коэффициент корреляции оказаться незначимым? Может ли он равняться нулю у тесно связанных величин?
    uk: Чи може великий коефіцієнт кореляції виявитися незначущим? Чи може він дорівнювати нулю для тісно пов’язаних величин?
