kind: system
title:
  en: Three sensors on two power supplies
  ru: Три датчика и два блока питания
  uk: Три датчики та два блоки живлення
role: problem
statement:
  en: >-
    A reactor’s protection works while at least two of its pressure sensors S1, S2 and S3 give readings. Sensors S1 and S2
    are powered by supply U, and sensor S3 by supply V. Between inspections each sensor has a reliability of
    {{ elements.S1 }}, and each supply one of {{ elements.U }}. List the minimal paths and cuts, and find a lower bound
    on the reliability from the cuts. Can one failure disable the protection?
  ru: >-
    Защита реактора работает, пока показания дают хотя бы два из трёх датчиков давления S1, S2 и S3. Датчики S1 и S2 питаются
    от блока U, датчик S3 — от блока V. Вероятность безотказной работы между проверками у каждого датчика равна
    {{ elements.S1 }}, у каждого блока — {{ elements.U }}. Выпишите минимальные пути и сечения и найдите по сечениям
    нижнюю границу вероятности безотказной работы. Может ли один отказ вывести защиту из строя?
  uk: >-
    Захист реактора працює, поки покази дають принаймні два з трьох датчиків тиску S1, S2 і S3. Датчики S1 і S2 живляться від
    блока U, датчик S3 — від блока V. Імовірність безвідмовної роботи між перевірками для кожного датчика становить
    {{ elements.S1 }}, для кожного блока — {{ elements.U }}. Випишіть мінімальні шляхи й перерізи та знайдіть за
    перерізами нижню межу ймовірності безвідмовної роботи. Чи може одна відмова вивести захист із ладу?
labels:
  elements.S1: {en: sensor, ru: датчик, uk: датчик}
  elements.S2: {en: sensor, ru: датчик, uk: датчик}
  elements.S3: {en: sensor, ru: датчик, uk: датчик}
  elements.U: {en: power supply, ru: блок питания, uk: блок живлення}
  elements.V: {en: power supply, ru: блок питания, uk: блок живлення}
conclusion:
  en: >-
    Yes. Supply U is a cut by itself, since its failure silences two sensors at once. With a supply of its own for
    each sensor, every cut would have two elements.
  ru: >-
    Да. Блок U сам образует сечение: при его отказе отключаются сразу два датчика. Если дать каждому датчику свой
    блок питания, во всех сечениях будет по два элемента.
  uk: >-
    Так. Блок U сам утворює переріз: у разі його відмови вимикаються одразу два датчики. Якщо дати кожному датчику
    власний блок живлення, у всіх перерізах буде по два елементи.
given:
  structure:
    vote: [{series: [U, S1]}, {series: [U, S2]}, {series: [V, S3]}]
    need: 2
  elements: {S1: 0.93, S2: 0.93, S3: 0.93, U: 0.97, V: 0.97}
  importance: yes
ask: [path_sets, cut_sets, lower_bound]
expect:
  path_sets: [[S1, S2, U], [S1, S3, U, V], [S2, S3, U, V]]
  cut_sets: [[U], [S1, S2], [S1, S3], [S1, V], [S2, S3], [S2, V]]
  lower_bound: 0.951801
vary: auto
