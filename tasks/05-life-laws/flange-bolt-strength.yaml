kind: formula
title: {en: Strength of a flange bolt, ru: Прочность болта фланцевого соединения, uk: Міцність болта фланцевого з’єднання}
statement:
  en: >-
    The yield strength of a flange bolt is normal, with mean {{ strength }} and standard deviation {{ sd_strength }}.
    The stress in it is independent of the strength and also normal, with mean {{ stress }} and standard deviation
    {{ sd_stress }}. Find the standard score of the safety margin and the probability that the bolt does not yield.
  ru: >-
    Предел текучести болта распределён нормально со средним {{ strength }} и средним квадратическим отклонением
    {{ sd_strength }}. Напряжение в болте не зависит от него и тоже распределено нормально, со средним {{ stress }} и
    средним квадратическим отклонением {{ sd_stress }}. Найдите нормированный запас прочности и вероятность того, что
    болт выдержит нагрузку.
  uk: >-
    Границя текучості болта має нормальний розподіл із середнім {{ strength }} і середнім квадратичним відхиленням
    {{ sd_strength }}. Напруження в болті не залежить від неї й теж має нормальний розподіл із середнім {{ stress }} і
    середнім квадратичним відхиленням {{ sd_stress }}. Знайдіть нормований запас міцності та ймовірність того, що болт
    витримає навантаження.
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
    label: {en: standard deviation of the strength, ru: среднее квадратическое отклонение прочности, uk: середнє квадратичне відхилення міцності}
  sd_stress:
    symbol: \sigma_L
    unit: *pressure
    label: {en: standard deviation of the stress, ru: среднее квадратическое отклонение напряжения, uk: середнє квадратичне відхилення напруження}
steps:
  - name: z
    value: (strength - stress) / sqrt(sd_strength^2 + sd_stress^2)
    label: {en: standard score of the margin, ru: нормированный запас прочности, uk: нормований запас міцності}
    sentence:
      en: "The margin $S - L$ is normal too: the means subtract and the variances add. Measure its mean in its own standard deviations:"
      ru: "Запас $S - L$ тоже распределён нормально: средние вычитаются, а дисперсии складываются. Выражаем средний запас в средних квадратических отклонениях запаса:"
      uk: "Запас $S - L$ теж має нормальний розподіл: середні віднімаються, а дисперсії додаються. Виражаємо середній запас у середніх квадратичних відхиленнях запасу:"
  - name: reliability
    value: Phi(z)
    indicator: reliability
    label:
      en: probability that the bolt does not yield
      ru: вероятность того, что болт выдержит нагрузку
      uk: імовірність того, що болт витримає навантаження
    sentence:
      en: "The bolt holds if the margin is positive:"
      ru: "Болт выдержит нагрузку, если запас положителен:"
      uk: "Болт витримає навантаження, якщо запас додатний:"
conclusion:
  en: >-
    The mean strength is {{ (strength / stress) | round(2) }} times the mean stress, yet because of the scatter
    {{ (1 - reliability) | percent | round(2) }} of bolts yield.
  ru: >-
    Коэффициент запаса по средним значениям равен {{ (strength / stress) | round(2) }}, и всё же из-за разброса
    {{ (1 - reliability) | percent | round(2) }} болтов не выдерживают нагрузки.
  uk: >-
    Коефіцієнт запасу за середніми значеннями дорівнює {{ (strength / stress) | round(2) }}, проте через розкид
    {{ (1 - reliability) | percent | round(2) }} болтів не витримують навантаження.
expect: {z: 2.4, reliability: 0.9918025}
vary: auto
require: [z > 1, z < 3.5]
