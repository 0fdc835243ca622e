title:
  en: Single and complex indicators of repairable items
  ru: Единичные и комплексные показатели восстанавливаемых объектов
  uk: Одиничні та комплексні показники відновлюваних об’єктів
goal:
  en: >-
    To learn to estimate the dependability of repairable equipment from test results and service records.
  ru: >-
    Научиться оценивать надёжность восстанавливаемого оборудования по результатам испытаний и данным эксплуатации.
  uk: >-
    Навчитися оцінювати надійність відновлюваного обладнання за результатами випробувань і даними експлуатації.
objectives:
  - en: estimate the mean time between failures and the mean time to repair;
    ru: оценивать среднюю наработку на отказ и среднее время восстановления;
    uk: оцінювати середній наробіток між відмовами та середній час відновлення;
  - en: find the mean and the gamma-percent useful life;
    ru: находить средний и гамма-процентный ресурс;
    uk: знаходити середній і гамма-відсотковий ресурс;
  - en: calculate availability, operational availability, and the utilisation and efficiency retention factors;
    ru: рассчитывать коэффициенты готовности, оперативной готовности, технического использования и сохранения эффективности;
    uk: обчислювати коефіцієнти готовності, оперативної готовності, технічного використання та збереження ефективності;
  - en: classify each indicator that you find.
    ru: классифицировать каждый найденный показатель.
    uk: класифікувати кожен знайдений показник.
classes: full
tasks:
  - conveyor-drive-trial-run
  - mud-pump-field-trial
  - pump-valve-gamma-life
  - brake-band-changes
  - mud-cleaning-availability
  - pumping-station-on-call
  - gas-plant-year
  - compressor-station-output
  - swivels-in-service
  - turbodrill-failure-log
  - turbodrill-next-wells
  - slurry-pumps-written-off
  - piston-wear-test
  - shaft-seal-rated-life
  - compressor-minor-repairs
  - mud-pump-availability
  - generator-repair-limit
  - drilling-winch-utilisation
  - hired-winch-availability
  - water-intake-output
questions:
  - en: How does the mean time between failures differ from the mean time to failure?
    ru: Чем средняя наработка на отказ отличается от средней наработки до отказа?
    uk: Чим середній наробіток між відмовами відрізняється від середнього наробітку до відмови?
  - en: What does the failure intensity show, and how is it related to the mean time between failures?
    ru: Что показывает параметр потока отказов и как он связан со средней наработкой на отказ?
    uk: Що показує параметр потоку відмов і як він пов’язаний із середнім наробітком між відмовами?
  - en: Which indicators measure durability? How does useful life differ from service life?
    ru: Какими показателями оценивают долговечность? Чем ресурс отличается от срока службы?
    uk: Якими показниками оцінюють довговічність? Чим ресурс відрізняється від терміну служби?
  - en: How are the mean and the gamma-percent useful life found? What changes if some items survive the test?
    ru: Как находят средний и гамма-процентный ресурс? Что меняется, если часть объектов не выработала ресурс к концу испытаний?
    uk: Як знаходять середній і гамма-відсотковий ресурс? Що змінюється, якщо частина об’єктів не вичерпала ресурсу до кінця випробувань?
  - en: What do the mean time to repair, the probability of repair and the repair rate show?
    ru: Что показывают среднее время, вероятность и интенсивность восстановления?
    uk: Що показують середній час, імовірність та інтенсивність відновлення?
  - en: Which indicators measure storability?
    ru: Какими показателями оценивают сохраняемость?
    uk: Якими показниками оцінюють збережуваність?
  - en: 'Why is availability a complex indicator? Which raises it more: doubling the mean time between failures or halving the mean time to repair?'
    ru: 'Почему коэффициент готовности — комплексный показатель? Что повысит его сильнее: удвоение средней наработки на отказ или сокращение вдвое среднего времени восстановления?'
    uk: 'Чому коефіцієнт готовності є комплексним показником? Що підвищить його більше: подвоєння середнього наробітку між відмовами чи скорочення вдвічі середнього часу відновлення?'
  - en: Operational availability is the probability of what event? When is it close to availability?
    ru: Вероятность какого события выражает коэффициент оперативной готовности? Когда он близок к коэффициенту готовности?
    uk: Імовірність якої події виражає коефіцієнт оперативної готовності? Коли він близький до коефіцієнта готовності?
  - en: What downtime does the utilisation factor count? Can it exceed the availability over the same period?
    ru: Какие простои учитывает коэффициент технического использования? Может ли он превысить коэффициент готовности за тот же период?
    uk: Які простої враховує коефіцієнт технічного використання? Чи може він перевищити коефіцієнт готовності за той самий період?
  - en: What does the efficiency retention factor show? For which items does it equal the availability?
    ru: Что показывает коэффициент сохранения эффективности? У каких объектов он равен коэффициенту готовности?
    uk: Що показує коефіцієнт збереження ефективності? Для яких об’єктів він дорівнює коефіцієнтові готовності?
