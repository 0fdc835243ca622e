kind: fit
role: example
title:
  en: Brake pads, from grouped data
  ru: Тормозные колодки по сгруппированным данным
  uk: Гальмівні колодки за згрупованими даними
statement:
  en: >-
    A depot recorded only how many brake pads of its hoists wore out in each interval of operating time. Find the mean,
    the standard deviation, the skewness and the excess kurtosis. Choose a life distribution, and apply Kolmogorov’s
    test at the significance level {{ significance }}.
  ru: >-
    В цехе записывали только, сколько тормозных колодок подъёмников износилось в каждом интервале наработки. Найдите
    среднее, среднее квадратическое отклонение, коэффициент асимметрии и эксцесс. Выберите закон распределения и
    проверьте его по критерию Колмогорова при уровне значимости {{ significance }}.
  uk: >-
    У цеху записували лише, скільки гальмівних колодок підйомників зносилося в кожному інтервалі наробітку. Знайдіть
    середнє, середнє квадратичне відхилення, коефіцієнт асиметрії та ексцес. Доберіть закон розподілу й перевірте його
    за критерієм Колмогорова, узявши рівень значущості {{ significance }}.
given:
  edges: [200, 240, 280, 320, 360, 400, 440, 480]
  counts: [3, 11, 22, 30, 20, 10, 4]
  significance: 0.05
source: operational
ask: [mean, sd, skewness, excess, law, kolmogorov, kolmogorov_accepted]
labels:
  mean: {en: mean life of a pad, ru: средняя наработка колодки до отказа, uk: середній наробіток колодки до відмови}
conclusion:
  en: >-
    The skewness and the excess kurtosis are nearer to zero than their chance errors, 0.24 and 0.49. Like the test,
    they give no reason to doubt the normal distribution.
  ru: >-
    Коэффициент асимметрии и эксцесс по модулю меньше своих случайных отклонений, равных 0,24 и 0,49. Как и критерий,
    они не дают оснований сомневаться в нормальном законе.
  uk: >-
    Коефіцієнт асиметрії та ексцес за модулем менші за свої випадкові відхилення, що дорівнюють 0,24 і 0,49. Як і
    критерій, вони не дають підстав сумніватися в нормальному законі.
expect: {mean: 339.6, law: normal, kolmogorov_accepted: true}
