kind: availability
title:
  en: How long may a repair take?
  ru: Допустимое время восстановления
  uk: Допустимий час відновлення
role: problem
statement:
  en: >-
    The service contract for a diesel generator requires an availability of at least {{ availability }}. The mean
    time between failures is {{ mtbf }}. What is the longest mean time to repair that meets the contract?
  ru: >-
    По договору на обслуживание коэффициент готовности дизель-генератора должен быть не ниже {{ availability }}.
    Средняя наработка на отказ равна {{ mtbf }}. При каком наибольшем среднем времени восстановления это требование
    выполняется?
  uk: >-
    За договором на обслуговування коефіцієнт готовності дизель-генератора має бути не нижчим ніж
    {{ availability }}. Середній наробіток між відмовами становить {{ mtbf }}. За якого найбільшого середнього часу
    відновлення цю вимогу буде виконано?
given:
  mtbf: 2000
  availability: 0.95
ask: [mttr]
conclusion:
  en: >-
    The contract is met if repairs take no more than {{ mttr }} on average.
  ru: >-
    Требование договора выполняется, если восстановление занимает в среднем не более {{ mttr }}.
  uk: >-
    Вимогу договору буде виконано, якщо відновлення триватиме в середньому не довше ніж {{ mttr }}.
expect:
  mttr: 105.2632
vary: auto
