title:
  en: Single indicators of non-repairable items
  ru: Единичные показатели надёжности невосстанавливаемых объектов
  uk: Одиничні показники надійності невідновлюваних об’єктів
goal:
  en: >-
    To learn to estimate reliability indicators from test results and to say what each of them
    describes.
  ru: >-
    Научиться оценивать показатели безотказности по результатам испытаний и объяснять, что характеризует
    каждый из них.
  uk: >-
    Навчитися оцінювати показники безвідмовності за результатами випробувань і пояснювати, що характеризує
    кожен із них.
objectives:
  - en: name the properties that make up dependability;
    ru: называть свойства, из которых складывается надёжность;
    uk: називати властивості, з яких складається надійність;
  - en: estimate the reliability, probability of failure, failure density and failure rate from counts of failures;
    ru: оценивать по числу отказов вероятности безотказной работы и отказа, плотность распределения и интенсивность отказов;
    uk: оцінювати за кількістю відмов імовірності безвідмовної роботи й відмови, щільність розподілу та інтенсивність відмов;
  - en: estimate the mean time to failure, even when some items outlive the test;
    ru: оценивать среднюю наработку до отказа, в том числе когда отказали не все изделия;
    uk: оцінювати середній наробіток до відмови, зокрема коли відмовили не всі вироби;
  - en: classify an indicator by property, composition, source and scope.
    ru: классифицировать показатель по свойству, числу свойств, способу получения и охвату.
    uk: класифікувати показник за властивістю, кількістю властивостей, способом отримання й охопленням.
tasks:
  - winch-field-trial
  - winch-mean-time-to-failure
  - pressure-sensor-test
  - drive-belt-test
  - rolling-bearing-test
  - mud-pump-failure-probability
  - mud-pump-failure-rate
  - cooling-fan-test
  - solenoid-valve-test
  - floodlight-lamp-test
  - shaft-seal-mean-time
questions:
  - en: What is dependability, and which properties make it up?
    ru: Что такое надёжность и из каких свойств она складывается?
    uk: Що таке надійність і з яких властивостей вона складається?
  - en: What is a failure? How does a non-repairable item differ from a repairable one?
    ru: Что называют отказом? Чем невосстанавливаемый объект отличается от восстанавливаемого?
    uk: Що називають відмовою? Чим невідновлюваний об’єкт відрізняється від відновлюваного?
  - en: Which indicators measure the reliability of a non-repairable item, and in what units?
    ru: Какие показатели характеризуют безотказность невосстанавливаемого объекта и в каких единицах они выражаются?
    uk: Які показники характеризують безвідмовність невідновлюваного об’єкта та в яких одиницях їх вимірюють?
  - en: How are the reliability and the probability of failure estimated from a test, and how are they related?
    ru: Как по результатам испытаний оценить вероятность безотказной работы и вероятность отказа? Как они связаны?
    uk: Як за результатами випробувань оцінити ймовірність безвідмовної роботи та ймовірність відмови? Як вони пов’язані?
  - en: Why does a value of the reliability mean nothing without a running time?
    ru: Почему значение вероятности безотказной работы не имеет смысла без указания наработки?
    uk: Чому значення ймовірності безвідмовної роботи не має сенсу, якщо не вказано наробіток?
  - en: How does the failure rate differ from the failure density? Which is the greater, and why?
    ru: Чем интенсивность отказов отличается от плотности их распределения? Какая из величин больше и почему?
    uk: Чим інтенсивність відмов відрізняється від щільності їх розподілу? Яка з величин більша й чому?
  - en: What is the mean time to failure? Why is the mean running time per item only a lower bound if some items outlive the test?
    ru: Что такое средняя наработка до отказа? Почему наработка, приходящаяся на изделие, даёт лишь оценку снизу, если отказали не все изделия?
    uk: Що таке середній наробіток до відмови? Чому наробіток, що припадає на виріб, дає лише оцінку знизу, якщо відмовили не всі вироби?
  - en: How does a single indicator differ from a complex one?
    ru: Чем единичный показатель отличается от комплексного?
    uk: Чим одиничний показник відрізняється від комплексного?
  - en: A mean time to failure was found from the service records of five pumps. How is this indicator classified?
    ru: Среднюю наработку до отказа нашли по данным эксплуатации пяти насосов. Как классифицировать этот показатель?
    uk: Середній наробіток до відмови знайшли за даними експлуатації п’яти насосів. Як класифікувати цей показник?
