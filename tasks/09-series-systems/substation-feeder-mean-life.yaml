kind: system
title:
  en: A power supply to a pump house
  ru: Питание насосной станции
  uk: Живлення насосної станції
statement:
  en: >-
    A pump house is supplied through a breaker, a cable, a transformer and a switchboard, with no redundancy. Their
    failure rates are constant and are given in the table. Draw the block diagram and find the MTTF of the supply.
  ru: >-
    Насосная станция получает питание через выключатель, кабель, трансформатор и распределительный щит; резерва нет.
    Интенсивности их отказов постоянны и даны в таблице. Начертите структурную схему и найдите среднюю наработку цепи
    питания до отказа.
  uk: >-
    Насосна станція живиться через вимикач, кабель, трансформатор і розподільний щит; резерву немає. Інтенсивності
    їхніх відмов сталі й наведені в таблиці. Накресліть структурну схему та знайдіть середній наробіток кола живлення
    до відмови.
diagram: solution
labels:
  elements.1: {en: breaker, ru: выключатель, uk: вимикач}
  elements.2: {en: cable, ru: кабель, uk: кабель}
  elements.3: {en: transformer, ru: трансформатор, uk: трансформатор}
  elements.4: {en: switchboard, ru: щит, uk: щит}
  mean_life:
    en: MTTF of the supply
    ru: средняя наработка цепи питания до отказа
    uk: середній наробіток кола живлення до відмови
conclusion:
  en: >-
    In continuous service that is about {{ (mean_life / 8760) | round(1) | plural('year', 'years') }}.
  ru: >-
    При непрерывной работе это примерно {{ (mean_life / 8760) | round(1) | plural('год', 'года', 'лет', 'года') }}.
  uk: >-
    За безперервної роботи це приблизно {{ (mean_life / 8760) | round(1) | plural('рік', 'роки', 'років', 'року') }}.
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
