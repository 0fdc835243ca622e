kind: events
title:
  en: Starting a standby generator
  ru: Пуск резервного генератора
  uk: Пуск резервного генератора
role: problem
statement:
  en: >-
    When the mains fail, a standby diesel generator starts (event $A_1$) with probability {{ probabilities[0] }}. If
    it has started, it takes the load ($A_2$) with probability {{ probabilities[1] }}. If it has done both, it runs
    until the mains return ($A_3$) with probability {{ probabilities[2] }}. Find the probability that the generator
    sees the outage through, and the probability that it does not.
  ru: >-
    При отключении сети резервный дизель-генератор запускается (событие $A_1$) с вероятностью
    {{ probabilities[0] }}. Запустившись, он принимает нагрузку ($A_2$) с вероятностью {{ probabilities[1] }}, а
    приняв её, работает до восстановления сети ($A_3$) с вероятностью {{ probabilities[2] }}. Найдите вероятность
    того, что генератор обеспечит питание на всё время отключения, и вероятность того, что не обеспечит.
  uk: >-
    У разі вимкнення мережі резервний дизель-генератор запускається (подія $A_1$) з імовірністю
    {{ probabilities[0] }}. Запустившись, він приймає навантаження ($A_2$) з імовірністю {{ probabilities[1] }}, а
    прийнявши його, працює до відновлення мережі ($A_3$) з імовірністю {{ probabilities[2] }}. Знайдіть імовірність
    того, що генератор забезпечить живлення на весь час вимкнення, та ймовірність того, що не забезпечить.
labels:
  events[0]: {en: the generator starts, ru: генератор запустился, uk: генератор запустився}
  events[1]: {en: the generator takes the load, ru: генератор принял нагрузку, uk: генератор прийняв навантаження}
  events[2]:
    en: the generator runs until the mains return
    ru: генератор проработал до восстановления сети
    uk: генератор пропрацював до відновлення мережі
  all:
    en: probability that the generator sees the outage through
    ru: вероятность того, что генератор обеспечит питание
    uk: імовірність того, що генератор забезпечить живлення
  not_all:
    en: probability that the generator fails at some stage
    ru: вероятность того, что генератор не обеспечит питание
    uk: імовірність того, що генератор не забезпечить живлення
conclusion:
  en: >-
    The risks of the three stages build up: the generator fails in about {{ not_all | percent | round }} of outages,
    although no one stage fails in more than {{ (1 - probabilities | min) | percent }} of attempts.
  ru: >-
    Риски трёх этапов накапливаются: генератор подводит примерно в {{ not_all | percent | round }} отключений, хотя
    на каждом отдельном этапе доля неудач не превышает {{ (1 - probabilities | min) | percent }}.
  uk: >-
    Ризики трьох етапів накопичуються: генератор підводить приблизно в {{ not_all | percent | round }} вимкнень, хоча
    на кожному окремому етапі частка невдач не перевищує {{ (1 - probabilities | min) | percent }}.
given:
  probabilities: [0.9, 0.8, 0.95]
  relation: dependent
ask: [all, not_all]
expect:
  all: 0.6840
  not_all: 0.3160
vary: auto
