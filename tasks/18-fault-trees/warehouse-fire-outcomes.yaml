kind: event-tree
title: {en: A fire in a warehouse, ru: Возгорание на складе, uk: Займання на складі}
role: example
statement:
  en: >-
    A fire starts in a warehouse. The sprinklers fail to put it out with probability {{ tree.failure }}. It is then up
    to the fire doors to hold it in one bay, and they fail with probability {{ tree.fails.failure }}. If they do, the
    fire brigade fails to save the building with probability {{ tree.fails.fails.failure }}. The damage is slight if
    the sprinklers work, and serious if the doors or the brigade stop the fire. Find the probability of each outcome.
  ru: >-
    На складе произошло возгорание. Спринклеры не справляются с ним с вероятностью {{ tree.failure }}. Тогда огонь
    должны удержать в одном отсеке противопожарные двери; вероятность их отказа равна {{ tree.fails.failure }}. Если
    подвели и они, пожарной команде не удаётся спасти здание с вероятностью {{ tree.fails.fails.failure }}. Ущерб мал,
    если сработали спринклеры, и велик, если огонь остановили двери или пожарные. Найдите вероятность каждого исхода.
  uk: >-
    На складі сталося займання. Спринклери не гасять його з імовірністю {{ tree.failure }}. Тоді вогонь мають утримати
    в одному відсіку протипожежні двері; імовірність їхньої відмови дорівнює {{ tree.fails.failure }}. Якщо підвели й
    вони, пожежній команді не вдається врятувати будівлю з імовірністю {{ tree.fails.fails.failure }}. Збитки малі,
    якщо спрацювали спринклери, і великі, якщо вогонь зупинили двері або пожежники. Знайдіть імовірність кожного
    наслідку.
labels:
  event: {en: fire starts, ru: возгорание, uk: займання}
  barriers.sprinklers: {en: sprinklers, ru: спринклеры, uk: спринклери}
  barriers.doors: {en: fire doors, ru: двери, uk: двері}
  barriers.brigade: {en: fire brigade, ru: пожарная команда, uk: пожежна команда}
  outcomes.slight: {en: slight damage, ru: малый ущерб, uk: малі збитки}
  outcomes.serious: {en: serious damage, ru: большой ущерб, uk: великі збитки}
  outcomes.lost: {en: building lost, ru: потеря здания, uk: втрата будівлі}
conclusion:
  en: >-
    Most fires, {{ outcomes.slight | percent }}, do slight damage. The building is lost only if all three barriers
    fail, which happens in {{ outcomes.lost | percent }} of fires.
  ru: >-
    В {{ outcomes.slight | percent }} случаев ущерб мал. Здание сгорает, только если отказали все три барьера, то есть
    в {{ outcomes.lost | percent }} случаев.
  uk: >-
    У {{ outcomes.slight | percent }} випадків збитки малі. Будівлю втрачають, лише якщо відмовили всі три бар’єри,
    тобто в {{ outcomes.lost | percent }} випадків.
given:
  tree:
    barrier: sprinklers
    failure: 0.06
    works: slight
    fails:
      barrier: doors
      failure: 0.2
      works: serious
      fails: {barrier: brigade, failure: 0.35, works: serious, fails: lost}
expect:
  outcomes.slight: 0.94
  outcomes.serious: 0.0558
  outcomes.lost: 0.0042
