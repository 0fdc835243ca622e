kind: events
title:
  en: Failures of a closing gate valve
  ru: Отказы задвижки при закрытии
  uk: Відмови засувки під час закриття
role: problem
statement:
  en: >-
    On a command to close, a motorised gate valve may stay fully open (event $A_1$, probability
    {{ probabilities[0] }}), jam part way ($A_2$, {{ probabilities[1] }}) or reach its seat but leak ($A_3$,
    {{ probabilities[2] }}). Find the probability that it fails in one of these ways, and the probability that it
    closes properly.
  ru: >-
    По команде на закрытие задвижка с электроприводом может остаться полностью открытой (событие $A_1$, вероятность
    {{ probabilities[0] }}), застрять на полпути ($A_2$; {{ probabilities[1] }}) или дойти до седла, но дать течь
    ($A_3$; {{ probabilities[2] }}). Найдите вероятность того, что произойдёт один из этих отказов, и вероятность
    нормального закрытия.
  uk: >-
    За командою на закриття засувка з електроприводом може залишитися повністю відкритою (подія $A_1$, імовірність
    {{ probabilities[0] }}), застрягти на півдорозі ($A_2$; {{ probabilities[1] }}) або дійти до сідла, але
    протікати ($A_3$; {{ probabilities[2] }}). Знайдіть імовірність того, що станеться одна з цих відмов, та
    ймовірність нормального закриття.
labels:
  events[0]: {en: the valve stays open, ru: задвижка осталась открытой, uk: засувка залишилася відкритою}
  events[1]: {en: the valve jams, ru: задвижка застряла, uk: засувка застрягла}
  events[2]: {en: the valve leaks, ru: задвижка дала течь, uk: засувка протікає}
  any:
    en: probability that the valve fails to close properly
    ru: вероятность отказа при закрытии
    uk: імовірність відмови під час закриття
  none:
    en: probability that the valve closes properly
    ru: вероятность нормального закрытия
    uk: імовірність нормального закриття
note:
  en: >-
    The statement does not call the failures mutually exclusive, but they are: on any one command the gate can end up
    in only one position.
  ru: >-
    О несовместности отказов в условии не сказано, но она следует из их смысла: после одной команды затвор может
    оказаться только в одном положении.
  uk: >-
    Про несумісність відмов в умові не сказано, але вона випливає з їхнього змісту: після однієї команди затвор може
    опинитися лише в одному положенні.
given:
  probabilities: [0.04, 0.06, 0.11]
  relation: exclusive
ask: [any, none]
expect:
  any: 0.2100
  none: 0.7900
vary: auto
