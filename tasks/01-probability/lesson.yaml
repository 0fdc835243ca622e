title:
  en: Probability rules and the binomial distribution
  ru: Теоремы теории вероятностей и биномиальное распределение
  uk: Теореми теорії ймовірностей і біноміальний розподіл
goal:
  en: >-
    To learn to find the probability that equipment works or fails from the probabilities of simpler events.
  ru: >-
    Научиться находить вероятности работы и отказа оборудования по вероятностям более простых событий.
  uk: >-
    Навчитися знаходити ймовірності роботи й відмови обладнання за ймовірностями простіших подій.
objectives:
  - en: tell whether events are mutually exclusive and whether they are independent;
    ru: различать несовместные и совместные, независимые и зависимые события;
    uk: розрізняти несумісні й сумісні, незалежні й залежні події;
  - en: apply the addition, multiplication and complement rules;
    ru: применять теоремы сложения и умножения и переходить к противоположному событию;
    uk: застосовувати теореми додавання та множення й переходити до протилежної події;
  - en: apply the law of total probability and Bayes’ rule;
    ru: применять формулы полной вероятности и Байеса;
    uk: застосовувати формули повної ймовірності та Баєса;
  - en: find the probability of a given number of failures by the binomial formula;
    ru: находить вероятность заданного числа отказов по формуле Бернулли;
    uk: знаходити ймовірність заданої кількості відмов за формулою Бернуллі;
  - en: calculate the mean and the standard deviation of a binomial count;
    ru: вычислять среднее значение и разброс величины, имеющей биномиальное распределение;
    uk: обчислювати середнє значення й розкид величини, що має біноміальний розподіл;
  - en: say when the Poisson distribution applies, and how the median and the mode differ from the mean.
    ru: объяснять, когда применимо распределение Пуассона и чем медиана и мода отличаются от среднего.
    uk: пояснювати, коли застосовний розподіл Пуассона й чим медіана та мода відрізняються від середнього.
tasks:
  - treatment-line-stoppages
  - sluice-gate-hoist
  - flow-meter-failures
  - defective-irrigation-nozzles
  - bearings-from-three-makers
  - gate-valve-failure-modes
  - boiler-house-gas-detectors
  - standby-diesel-start
  - water-main-defects
  - weld-sample-inspection
  - well-field-pumps
  - street-lamp-replacements
  - three-excavators-on-shift
  - compressor-load-modes
  - crack-detector-false-alarms
questions:
  - en: What are the union and the intersection of events? Give an example of each for a pumping station.
    ru: Что называют суммой и произведением событий? Приведите примеры для насосной станции.
    uk: Що називають сумою та добутком подій? Наведіть приклади для насосної станції.
  - en: When are events exhaustive? How are the probabilities of an event and its complement related?
    ru: Что такое полная группа событий? Как связаны вероятности противоположных событий?
    uk: Що таке повна група подій? Як пов’язані ймовірності протилежних подій?
  - en: When may probabilities simply be added? What correction is needed if the events can occur together?
    ru: Когда вероятности можно просто складывать? Какая поправка нужна для совместных событий?
    uk: Коли ймовірності можна просто додавати? Яка поправка потрібна для сумісних подій?
  - en: Can two events with probabilities 0.8 and 0.7 occur together with probability 0.4? Why?
    ru: Могут ли события с вероятностями 0,8 и 0,7 наступать вместе с вероятностью 0,4? Почему?
    uk: Чи можуть події з імовірностями 0,8 і 0,7 наставати разом з імовірністю 0,4? Чому?
  - en: What is a conditional probability? Can mutually exclusive events be independent?
    ru: Что такое условная вероятность? Могут ли несовместные события быть независимыми?
    uk: Що таке умовна ймовірність? Чи можуть несумісні події бути незалежними?
  - en: How is the probability of at least one of several independent failures found?
    ru: Как найти вероятность хотя бы одного из нескольких независимых отказов?
    uk: Як знайти ймовірність хоча б однієї з кількох незалежних відмов?
  - en: What must be true of the hypotheses in the law of total probability? How does a posterior differ from a prior?
    ru: Каким условиям должны отвечать гипотезы в формуле полной вероятности? Чем апостериорная вероятность отличается от априорной?
    uk: Які умови мають задовольняти гіпотези у формулі повної ймовірності? Чим апостеріорна ймовірність відрізняється від апріорної?
  - en: When does the binomial formula apply, and what does each of its factors mean?
    ru: При каких условиях применима формула Бернулли и что означает каждый её множитель?
    uk: За яких умов застосовна формула Бернуллі та що означає кожен її множник?
  - en: How do the mean and the standard deviation of a binomial count change if there are four times as many trials?
    ru: Как изменятся математическое ожидание и среднее квадратическое отклонение числа появлений события, если испытаний станет вчетверо больше?
    uk: Як зміняться математичне сподівання та середнє квадратичне відхилення кількості появ події, якщо випробувань стане вчетверо більше?
  - en: When can the Poisson distribution replace the binomial? What are its mean and variance?
    ru: Когда биномиальное распределение можно заменить распределением Пуассона? Каковы его среднее и дисперсия?
    uk: Коли біноміальний розподіл можна замінити розподілом Пуассона? Які його середнє й дисперсія?
  - en: What are the median and the mode? Can most of the items in a batch fail before their mean life?
    ru: Что такое медиана и мода? Может ли большинство изделий партии отказать раньше средней наработки?
    uk: Що таке медіана й мода? Чи може більшість виробів партії відмовити раніше за середній наробіток?
  - en: What does a distribution function show? How does it give the probability of a range?
    ru: Что показывает функция распределения? Как по ней найти вероятность попадания в интервал?
    uk: Що показує функція розподілу? Як за нею знайти ймовірність потрапляння в інтервал?
