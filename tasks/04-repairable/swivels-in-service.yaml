kind: repairable
title:
  en: Drilling swivels
  ru: Буровые вертлюги
  uk: Бурові вертлюги
role: problem
statement:
  en: >-
    A drilling contractor keeps records of {{ uptimes | length | plural("swivel", "swivels") }} of one type, each
    repaired after every failure. So far they have run for {{ uptimes }} and failed {{ failures }} times
    respectively. Find the mean time between failures.
  ru: >-
    Буровое предприятие эксплуатирует
    {{ uptimes | length | plural("однотипный вертлюг", "однотипных вертлюга", "однотипных вертлюгов") }} и
    восстанавливает их после каждого отказа. К настоящему времени их наработка составила {{ uptimes }}, а число
    отказов — соответственно {{ failures }}. Найдите среднюю наработку на отказ.
  uk: >-
    Бурове підприємство експлуатує
    {{ uptimes | length | plural("однотипний вертлюг", "однотипні вертлюги", "однотипних вертлюгів") }} та відновлює
    їх після кожної відмови. Наразі їхній наробіток становить {{ uptimes }}, а кількість відмов — відповідно
    {{ failures }}. Знайдіть середній наробіток між відмовами.
given:
  uptimes: [3100, 2200, 2700]
  failures: [37, 29, 48]
ask: [mtbf]
labels:
  failures:
    en: failures of each swivel
    ru: число отказов каждого вертлюга
    uk: кількість відмов кожного вертлюга
  uptimes:
    en: operating time of each swivel
    ru: наработка каждого вертлюга
    uk: наробіток кожного вертлюга
  mtbf:
    en: mean time between failures of a swivel
    ru: средняя наработка вертлюга на отказ
    uk: середній наробіток вертлюга між відмовами
expect:
  mtbf: 70.17544
vary: auto
