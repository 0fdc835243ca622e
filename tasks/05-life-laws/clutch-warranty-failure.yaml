kind: life-law
title:
  en: Clutch under warranty
  ru: Муфта на гарантии
  uk: Муфта на гарантії
role: problem
statement:
  en: >-
    The time to failure of a friction clutch is normal, with a coefficient of variation of {{ law.cv }} and a lower
    limit, by the three-sigma rule, of {{ law.min }}. Find the probability that the clutch fails within a warranty
    period of {{ at[0] }}.
  ru: >-
    Наработка фрикционной муфты до отказа распределена нормально с коэффициентом вариации {{ law.cv }}; её нижняя
    граница по правилу трёх сигм равна {{ law.min }}. Найдите вероятность отказа муфты за гарантийную наработку
    {{ at[0] }}.
  uk: >-
    Наробіток фрикційної муфти до відмови має нормальний розподіл із коефіцієнтом варіації {{ law.cv }}; його нижня межа
    за правилом трьох сигм дорівнює {{ law.min }}. Знайдіть імовірність відмови муфти за гарантійний наробіток
    {{ at[0] }}.
given:
  law: {name: normal, cv: 0.2, min: 2000}
  at: [1500]
ask: [unreliability]
labels:
  at: {en: warranty period, ru: гарантийная наработка, uk: гарантійний наробіток}
  unreliability:
    en: probability of failure under warranty
    ru: вероятность отказа за гарантийную наработку
    uk: імовірність відмови за гарантійний наробіток
conclusion:
  en: >-
    On average, the maker can expect one warranty claim for every
    {{ (1 / unreliability[0]) | round(-2 if unreliability[0] < 0.001 else -1) }} clutches or so.
  ru: >-
    Изготовитель может ожидать примерно одну рекламацию на
    {{ (1 / unreliability[0]) | round(-2 if unreliability[0] < 0.001 else -1) }} муфт.
  uk: >-
    Виробник може очікувати приблизно одну рекламацію на
    {{ (1 / unreliability[0]) | round(-2 if unreliability[0] < 0.001 else -1) }} муфт.
expect:
  unreliability: [0.0002326291]
vary: auto
