kind: repairable-system
title:
  en: Repairing a crushing line
  ru: Восстановление дробильной линии
  uk: Відновлення дробильної лінії
role: example
statement:
  en: >-
    A crushing line stops if its feeder, its crusher or its screen fails. Their failure rates are {{ rates }}, and
    their mean times to repair are {{ repair_times }} respectively. Find the failure rate of the line and its MTTR.
  ru: >-
    Дробильная линия останавливается при отказе питателя, дробилки или грохота. Интенсивности их отказов равны
    {{ rates }}, а средние времена восстановления — соответственно {{ repair_times }}. Найдите интенсивность отказов
    линии и среднее время её восстановления.
  uk: >-
    Дробильна лінія зупиняється в разі відмови живильника, дробарки або грохота. Інтенсивності їхніх відмов дорівнюють
    {{ rates }}, а середні тривалості відновлення — відповідно {{ repair_times }}. Знайдіть інтенсивність відмов лінії
    та середній час її відновлення.
labels:
  rates:
    en: failure rates of the feeder, crusher and screen
    ru: интенсивности отказов питателя, дробилки и грохота
    uk: інтенсивності відмов живильника, дробарки та грохота
  repair_times:
    en: their mean times to repair
    ru: средние времена их восстановления
    uk: середні тривалості їх відновлення
  rate: {en: failure rate of the line, ru: интенсивность отказов линии, uk: інтенсивність відмов лінії}
  mttr: {en: MTTR of the line, ru: среднее время восстановления линии, uk: середній час відновлення лінії}
given:
  connection: series
  rates: [0.005, 0.0045, 0.006]
  repair_times: [18, 20, 21]
ask: [rate, mttr]
expect: {rate: 0.0155, mttr: 19.74194}
