kind: fault-tree
title: {en: Build the tree for a server room, ru: Постройте дерево для серверной, uk: Побудуйте дерево для серверної}
role: problem
statement:
  en: >-
    A server room has three air conditioners, any two of which can carry the load. The room also overheats if their
    common controller fails, or if the mains supply is lost and the generator does not start. The table gives the
    probabilities of these independent events over a summer. Draw the fault tree, list its minimal cut sets and find
    the probability of overheating.
  ru: >-
    В серверной три кондиционера, и любые два из них справляются с нагрузкой. Помещение перегревается также при отказе
    их общего контроллера или если отключилась сеть, а генератор не запустился. Вероятности этих независимых событий
    за лето даны в таблице. Постройте дерево отказов, выпишите минимальные сечения и найдите вероятность перегрева.
  uk: >-
    У серверній три кондиціонери, і будь-які два з них витримують навантаження. Приміщення перегрівається також через
    відмову їхнього спільного контролера або якщо зникло живлення від мережі, а генератор не запустився. Імовірності
    цих незалежних подій за літо наведено в таблиці. Побудуйте дерево відмов, випишіть мінімальні перерізи та знайдіть
    імовірність перегріву.
labels:
  top: {en: room overheats, ru: перегрев серверной, uk: перегрів серверної}
  gates.G1: {en: too little cooling, ru: не хватает холода, uk: бракує холоду}
  gates.G2: {en: no power, ru: нет питания, uk: немає живлення}
  events.A: {en: air conditioner 1 fails, ru: отказ 1-го кондиционера, uk: відмова 1-го кондиціонера}
  events.B: {en: air conditioner 2 fails, ru: отказ 2-го кондиционера, uk: відмова 2-го кондиціонера}
  events.C: {en: air conditioner 3 fails, ru: отказ 3-го кондиционера, uk: відмова 3-го кондиціонера}
  events.D: {en: controller fails, ru: отказ контроллера, uk: відмова контролера}
  events.E: {en: mains lost, ru: отключение сети, uk: вимкнення мережі}
  events.F: {en: generator fails, ru: отказ генератора, uk: відмова генератора}
  probability: {en: probability of overheating, ru: вероятность перегрева, uk: імовірність перегріву}
conclusion:
  en: >-
    The room overheats with probability {{ probability }}. Only the controller can cause this by itself; every other
    cut set needs two events.
  ru: >-
    Серверная перегреется с вероятностью {{ probability }}. В одиночку к этому приводит только отказ контроллера; в
    остальных сечениях по два события.
  uk: >-
    Серверна перегріється з імовірністю {{ probability }}. Сама лише відмова контролера вже призводить до цього; решта
    перерізів мають по дві події.
diagram: solution
given:
  top:
    or:
      - {vote: [A, B, C], failed: 2}
      - D
      - and: [E, F]
  events: {A: 0.07, B: 0.07, C: 0.07, D: {probability: 0.005}, E: 0.2, F: 0.03}
ask: [cut_sets, probability]
expect:
  probability: 0.02483027
  cut_sets: [[D], [A, B], [A, C], [B, C], [E, F]]
vary: auto
