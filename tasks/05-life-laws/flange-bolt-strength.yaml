kind: formula
title: {en: Strength of a flange bolt, ru: Прочность болта фланцевого соединения, uk: Міцність болта фланцевого з’єднання}
statement:
  en: >-
    The yield strength of a flange bolt is normal, with mean {{ strength }} and standard deviation
    {{ sd_strength }}. The stress in it is normal too, independently, with mean {{ stress }} and standard deviation
    {{ sd_stress }}. Find the standard score of the margin of strength and the probability that the bolt does not yield.
  ru: >-
    Предел текучести болта распределён нормально со средним {{ strength }} и средним квадратическим отклонением
    {{ sd_strength }}. Напряжение в болте не зависит от него и тоже нормально, со средним {{ stress }} и отклонением
    {{ sd_stress }}. Найдите нормированный запас прочности и вероятность того, что болт выдержит нагрузку.
  uk: >-
    Границя текучості болта розподілена нормально із середнім {{ strength }} і середнім квадратичним відхиленням
    {{ sd_strength }}. Напруження в болті не залежить від неї і теж нормальне, із середнім {{ stress }} і відхиленням
    {{ sd_stress }}. Знайдіть нормований запас міцності та ймовірність того, що болт витримає навантаження.
role: example
given: {strength: 420, stress: 300, sd_strength: 30, sd_stress: 40}
quantities:
  strength:
    symbol: \bar S
    unit: &pressure {en: MPa, ru: МПа, uk: МПа}
    label: {en: mean strength, ru: средняя прочность, uk: середня міцність}
  stress:
    symbol: \bar L
    unit: *pressure
    label: {en: mean stress, ru: среднее напряжение, uk: середнє напруження}
  sd_strength:
    symbol: \sigma_S
    unit: *pressure
    label: {en: standard deviation of the strength, ru: отклонение прочности, uk: відхилення міцності}
  sd_stress:
    symbol: \sigma_L
    unit: *pressure
    label: {en: standard deviation of the stress, ru: отклонение напряжения, uk: відхилення напруження}
steps:
  - name: z
    value: (strength - stress) / sqrt(sd_strength^2 + sd_stress^2)
    label: {en: standard score of the margin, ru: нормированный запас прочности, uk: нормований запас міцності}
    sentence:
      en: "The margin $S - L$ is normal too: the means subtract and the variances add. Measure its mean in its own standard deviations:"
      ru: "Запас $S - L$ тоже распределён нормально: средние вычитаются, а дисперсии складываются. Выражаем средний запас в его отклонениях:"
      uk: "Запас $S - L$ теж розподілений нормально: середні віднімаються, а дисперсії додаються. Виражаємо середній запас у його відхиленнях:"
  - name: reliability
    value: Phi(z)
    indicator: reliability
    label: {en: reliability, ru: вероятность безотказной работы, uk: імовірність безвідмовної роботи}
    sentence:
      en: "The bolt holds if the margin is positive:"
      ru: "Болт выдержит нагрузку, если запас положителен:"
      uk: "Болт витримає навантаження, якщо запас додатний:"
expect: {z: 2.4, reliability: 0.9918025}
vary: auto
require: [z > 1, z < 3.5]
