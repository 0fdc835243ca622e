kind: life-law
title:
  en: Clutch under warranty
  ru: Муфта на гарантии
  uk: Муфта на гарантії
role: problem
statement:
  en: >-
    The time to failure of a friction clutch is normal, with a coefficient of variation of {{ law.cv }} and a lower
    limit, by the three-sigma rule, of {{ law.min }}. Find the probability that the clutch fails within a warranty of
    {{ at[0] }}.
  ru: >-
    Наработка фрикционной муфты до отказа распределена нормально с коэффициентом вариации {{ law.cv }}; её нижняя
    граница по правилу трёх сигм равна {{ law.min }}. Найдите вероятность отказа муфты за гарантийную наработку
    {{ at[0] }}.
  uk: >-
    Наробіток фрикційної муфти до відмови розподілений нормально з коефіцієнтом варіації {{ law.cv }}; його нижня межа
    за правилом трьох сигм дорівнює {{ law.min }}. Знайдіть імовірність відмови муфти за гарантійний наробіток
    {{ at[0] }}.
given:
  law: {name: normal, cv: 0.2, min: 2000}
  at: [1500]
ask: [unreliability]
expect:
  unreliability: [0.0002326291]
vary: auto
