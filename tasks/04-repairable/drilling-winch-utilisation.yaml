kind: utilisation
title:
  en: A year’s work of a drilling winch
  ru: Год работы буровой лебёдки
  uk: Рік роботи бурової лебідки
role: problem
statement:
  en: >-
    In one year a drilling winch worked for {{ uptime }}. It had
    {{ maintenance | length | plural("planned service", "planned services") }} of {{ maintenance[0] }} each, and a
    repair after a failure took {{ repairs[0] }}. Find the utilisation factor.
  ru: >-
    За год буровая лебёдка проработала {{ uptime }}. Она прошла
    {{ maintenance | length | plural("плановое техническое обслуживание", "плановых технических обслуживания", "плановых технических обслуживаний") }}
    по {{ maintenance[0] }}, а ремонт после отказа занял {{ repairs[0] }}. Найдите коэффициент технического
    использования.
  uk: >-
    За рік бурова лебідка пропрацювала {{ uptime }}. Вона пройшла
    {{ maintenance | length | plural("планове технічне обслуговування", "планові технічні обслуговування", "планових технічних обслуговувань") }}
    по {{ maintenance[0] }}, а ремонт після відмови тривав {{ repairs[0] }}. Знайдіть коефіцієнт технічного
    використання.
given:
  uptime: 3500
  maintenance: [65, 65, 65, 65]
  repairs: [360]
ask: [utilisation]
labels:
  repairs:
    en: duration of the repair
    ru: продолжительность ремонта
    uk: тривалість ремонту
conclusion:
  en: >-
    Maintenance and repair take {{ (1 - utilisation) | percent | round }} of the time recorded. The rest of the
    year, when the winch had no work, is not counted.
  ru: >-
    Обслуживание и ремонт занимают {{ (1 - utilisation) | percent | round }} учтённого времени. Остальная часть
    года, когда для лебёдки не было работы, в расчёт не входит.
  uk: >-
    Обслуговування й ремонт забирають {{ (1 - utilisation) | percent | round }} облікованого часу. Решта року, коли
    для лебідки не було роботи, до розрахунку не входить.
expect:
  utilisation: 0.8495146
vary: auto
