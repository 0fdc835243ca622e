kind: formula
title:
  en: A compressor station at reduced output
  ru: Компрессорная станция с частичными отказами
  uk: Компресорна станція з частковими відмовами
role: example
statement:
  en: >-
    A compressor station is rated at {{ E_0 }}. Its log shows that for {{ p_1 | percent }} of the time one
    compressor was under repair and the station delivered only {{ E_1 }}, and that for {{ p_2 | percent }} of the
    time failures stopped it completely. Find the mean output and the efficiency retention factor.
  ru: >-
    Номинальная производительность компрессорной станции — {{ E_0 }}. По журналу эксплуатации, {{ p_1 | percent }}
    времени один из компрессоров был в ремонте и станция давала лишь {{ E_1 }}, а ещё {{ p_2 | percent }} времени
    она из-за отказов стояла. Найдите среднюю производительность и коэффициент сохранения эффективности.
  uk: >-
    Номінальна продуктивність компресорної станції — {{ E_0 }}. За журналом експлуатації, {{ p_1 | percent }} часу
    один із компресорів був у ремонті й станція давала лише {{ E_1 }}, а ще {{ p_2 | percent }} часу вона через
    відмови стояла. Знайдіть середню продуктивність і коефіцієнт збереження ефективності.
given:
  E_0: 1200
  E_1: 600
  p_1: 0.08
  p_2: 0.01
quantities:
  E_0:
    unit: {en: m³/h, ru: м³/ч, uk: м³/год}
    label: {en: rated output, ru: номинальная производительность, uk: номінальна продуктивність}
  E_1:
    unit: {en: m³/h, ru: м³/ч, uk: м³/год}
    label: {en: reduced output, ru: сниженная производительность, uk: знижена продуктивність}
  p_1:
    unit: probability
    label: {en: fraction of the time at reduced output, ru: доля времени со сниженной производительностью, uk: частка часу зі зниженою продуктивністю}
  p_2:
    unit: probability
    label: {en: fraction of the time stopped, ru: доля времени полного простоя, uk: частка часу повного простою}
steps:
  - name: p_0
    value: 1 - p_1 - p_2
    unit: probability
    label: {en: fraction of the time at rated output, ru: доля времени с номинальной производительностью, uk: частка часу з номінальною продуктивністю}
    sentence:
      en: "For the rest of the time the output is at its rated value:"
      ru: "Всё остальное время производительность номинальная:"
      uk: "Увесь інший час продуктивність номінальна:"
  - name: E
    value: p_0 * E_0 + p_1 * E_1
    unit: {en: m³/h, ru: м³/ч, uk: м³/год}
    label: {en: mean output, ru: средняя производительность, uk: середня продуктивність}
    sentence:
      en: "Weight the output in each state by the time spent in it. A complete stop contributes nothing:"
      ru: "Усредняем производительность по состояниям с учётом их долей; простой ничего не добавляет:"
      uk: "Усереднюємо продуктивність за станами з урахуванням їхніх часток; простій нічого не додає:"
  - name: retention
    symbol: K_{\words{eff}{эф}{еф}}
    value: E / E_0
    label: {en: efficiency retention factor, ru: коэффициент сохранения эффективности, uk: коефіцієнт збереження ефективності}
    indicator: availability
    sentence:
      en: "Divide the mean output by the rated output:"
      ru: "Делим среднюю производительность на номинальную:"
      uk: "Ділимо середню продуктивність на номінальну:"
ask: [E, retention]
source: operational
conclusion:
  en: >-
    Failures cost {{ (1 - retention) | percent }} of the rated output, although the station is stopped for only {{
    p_2 | percent }} of the time.
  ru: >-
    Из-за отказов теряется {{ (1 - retention) | percent }} номинальной производительности, хотя стоит станция лишь
    {{ p_2 | percent }} времени.
  uk: >-
    Через відмови втрачається {{ (1 - retention) | percent }} номінальної продуктивності, хоча стоїть станція лише
    {{ p_2 | percent }} часу.
expect:
  E: 1140
  retention: 0.95
