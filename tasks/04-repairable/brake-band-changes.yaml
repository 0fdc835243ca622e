kind: mean-time
title:
  en: Changing the brake bands of a winch
  ru: Замена тормозных лент лебёдки
  uk: Заміна гальмових стрічок лебідки
role: example
statement:
  en: >-
    The service log of a drilling winch records how long it took to change the brake bands each time they failed:
    {{ times }}. Find the mean time to repair.
  ru: >-
    В журнале эксплуатации буровой лебёдки записано, сколько длилась каждая замена отказавших тормозных лент:
    {{ times }}. Найдите среднее время восстановления.
  uk: >-
    У журналі експлуатації бурової лебідки записано, скільки тривала кожна заміна гальмових стрічок після їхньої
    відмови: {{ times }}. Знайдіть середній час відновлення.
given:
  indicator: repair-time
  times: [2.5, 1.8, 1.8, 2.6, 0.8, 1.2, 0.6, 2.0, 1.6, 3.2]
ask: [mean]
source: operational
labels:
  times:
    en: time taken by each change
    ru: продолжительность каждой замены
    uk: тривалість кожної заміни
expect:
  mean: 1.81
