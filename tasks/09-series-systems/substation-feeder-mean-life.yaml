kind: system
title:
  en: A power supply to a pump house
  ru: Питание насосной станции
  uk: Живлення насосної станції
statement:
  en: >-
    A pump house is supplied through a breaker, a cable, a transformer and a switchboard, with no redundancy. Their
    failure rates are constant and are given in the table. Find the mean time to failure of the supply.
  ru: >-
    Насосная станция получает питание через выключатель, кабель, трансформатор и распределительный щит; резерва нет.
    Интенсивности их отказов постоянны и даны в таблице. Найдите среднюю наработку цепи питания до отказа.
  uk: >-
    Насосна станція живиться через вимикач, кабель, трансформатор і розподільний щит; резерву немає. Інтенсивності
    їхніх відмов сталі й наведені в таблиці. Знайдіть середній наробіток кола живлення до відмови.
given:
  structure:
    series:
    - {rate: 5.0e-06}
    - {rate: 1.1e-05}
    - {rate: 9.0e-06}
    - {rate: 8.0e-06}
ask: [mean_life]
expect: {mean_life: 30303.03}
vary: auto
