kind: fmeca
title: {en: A cooling-water pump, ru: Насос охлаждающей воды, uk: Насос охолоджувальної води}
role: problem
statement:
  en: >-
    A centrifugal pump with no standby supplies cooling water to a compressor house. The table lists its failure modes
    with their scores for occurrence $B_1$, consequence $B_2$ and detection $B_3$. Rank each mode by the frequency–severity
    matrix, find its criticality and name the most critical mode. Draw up a worksheet, suggesting causes and remedies.
  ru: >-
    Центробежный насос, не имеющий резерва, подаёт охлаждающую воду в компрессорную. В таблице перечислены виды его
    отказов с баллами вероятности $B_1$, последствий $B_2$ и обнаружения $B_3$. Определите ранг каждого отказа по
    матрице «частота — тяжесть», найдите критичность и укажите отказ, у которого она наибольшая. Составьте рабочий
    лист, предложив причины отказов и меры против них.
  uk: >-
    Відцентровий насос, що не має резерву, подає охолоджувальну воду до компресорної. У таблиці перелічено види його
    відмов із балами ймовірності $B_1$, наслідків $B_2$ та виявлення $B_3$. Визначте ранг кожної відмови за матрицею
    «частота — тяжкість», знайдіть критичність і вкажіть відмову, у якої вона найбільша. Складіть робочий аркуш, запропонувавши
    причини відмов і заходи проти них.
conclusion:
  en: >-
    The worksheet is headed by {% if most_critical == "1" %}the dripping
    gland{% elif most_critical == "2" %}seizure of the bearing{% elif most_critical == "3" %}erosion of the impeller
    vanes{% else %}fracture of the shaft{% endif %}. A failure of either the bearing or the shaft stops the
    compressors, so one action, adding a standby pump, would lower both their consequence scores.
  ru: >-
    Рабочий лист возглавляет {% if most_critical == "1" %}течь сальника{% elif most_critical == "2" %}заклинивание
    подшипника{% elif most_critical == "3" %}эрозия лопастей рабочего колеса{% else %}излом вала{% endif %}. Отказы
    подшипника и вала останавливают компрессоры, поэтому резервный насос снизил бы балл последствий сразу у обоих.
  uk: >-
    Робочий аркуш очолює {% if most_critical == "1" %}теча сальника{% elif most_critical == "2" %}заклинювання
    підшипника{% elif most_critical == "3" %}ерозія лопатей робочого колеса{% else %}злам вала{% endif %}. Відмови
    підшипника й вала зупиняють компресори, тому резервний насос знизив би бал наслідків одразу для обох.
given:
  modes:
    - element: {en: Gland, ru: Сальник, uk: Сальник}
      name: {en: Drips, ru: Капельная течь, uk: Крапельна теча}
      severity: 1
      frequency: frequent
      occurrence: 9
      consequence: 3
      detection: 2
      causes:
        en: Worn packing or sleeve
        ru: Износ набивки или защитной втулки
        uk: Знос набивки або захисної втулки
      effects:
        en: A little water is lost; the pump runs on
        ru: Небольшая потеря воды; насос работает
        uk: Невелика втрата води; насос працює
      detection_method:
        en: Inspection on each shift
        ru: Осмотр при каждом обходе
        uk: Огляд під час кожного обходу
      actions:
        en: Fit a mechanical seal
        ru: Установить торцовое уплотнение
        uk: Установити торцеве ущільнення
    - element: {en: Bearing, ru: Подшипник, uk: Підшипник}
      name: {en: Seizes, ru: Заклинивание, uk: Заклинювання}
      severity: 3
      frequency: possible
      occurrence: 5
      consequence: 7
      detection: 4
      causes:
        en: Water in the grease; misalignment
        ru: Вода в смазке; расцентровка валов
        uk: Вода в мастилі; неспіввісність валів
      effects:
        en: The pump stops and the compressors trip
        ru: Насос останавливается, компрессоры отключаются
        uk: Насос зупиняється, компресори вимикаються
      detection_method:
        en: Monthly vibration check
        ru: Ежемесячный замер вибрации
        uk: Щомісячне вимірювання вібрації
      actions:
        en: Monitor vibration and temperature continuously
        ru: Непрерывно следить за вибрацией и нагревом
        uk: Безперервно стежити за вібрацією та нагріванням
    - element: {en: Impeller, ru: Рабочее колесо, uk: Робоче колесо}
      name: {en: Vanes erode, ru: Эрозия лопастей, uk: Ерозія лопатей}
      severity: 2
      frequency: probable
      occurrence: 7
      consequence: 5
      detection: 5
      causes:
        en: Cavitation; sand in the water
        ru: Кавитация; песок в воде
        uk: Кавітація; пісок у воді
      effects:
        en: The flow falls and the compressors run at part load
        ru: Подача падает, компрессоры недогружены
        uk: Подача падає, компресори недовантажені
      detection_method: {en: Pressure gauge readings, ru: По показаниям манометра, uk: За показами манометра}
      actions:
        en: Raise the inlet pressure; fit a strainer
        ru: Увеличить подпор; поставить фильтр
        uk: Збільшити підпір; поставити фільтр
    - element: {en: Shaft, ru: Вал, uk: Вал}
      name: {en: Breaks, ru: Излом, uk: Злам}
      severity: 3
      frequency: remote
      occurrence: 3
      consequence: 8
      detection: 7
      causes:
        en: Fatigue crack at the keyway
        ru: Усталостная трещина у шпоночного паза
        uk: Утомна тріщина біля шпонкового паза
      effects:
        en: The rotor is wrecked; a long stoppage
        ru: Разрушение ротора, долгий простой
        uk: Руйнування ротора, тривалий простій
      detection_method:
        en: Visual check at overhaul
        ru: Осмотр при капитальном ремонте
        uk: Огляд під час капітального ремонту
      actions:
        en: Round the keyway corners; test for cracks
        ru: Скруглить углы паза; ввести дефектоскопию
        uk: Заокруглити кути паза; запровадити дефектоскопію
ask: [rank, criticality, most_critical]
expect:
  rank: [C, B, B, B]
  criticality: [54, 140, 175, 168]
  most_critical: 3
vary: auto
