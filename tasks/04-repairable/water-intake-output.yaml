kind: formula
title:
  en: The output of a water intake
  ru: Производительность водозабора
  uk: Продуктивність водозабору
role: problem
statement:
  en: >-
    A water intake is rated at {{ E_0 }}. Last year pump failures cut its output to {{ E_1 }} for {{ p_1 | percent
    }} of the time and stopped it completely for {{ p_2 | percent }}. Find the mean output and the efficiency
    retention factor. Did the intake deliver at least 95% of its rated output?
  ru: >-
    Номинальная производительность водозабора — {{ E_0 }}. В прошлом году из-за отказов насосов он {{ p_1 | percent
    }} времени давал лишь {{ E_1 }}, а {{ p_2 | percent }} времени не работал совсем. Найдите среднюю
    производительность и коэффициент сохранения эффективности. Подал ли водозабор хотя бы 95 % номинального объёма
    воды?
  uk: >-
    Номінальна продуктивність водозабору — {{ E_0 }}. Торік через відмови насосів він {{ p_1 | percent }} часу давав
    лише {{ E_1 }}, а {{ p_2 | percent }} часу не працював зовсім. Знайдіть середню продуктивність і коефіцієнт
    збереження ефективності. Чи подав водозабір принаймні 95 % номінального об’єму води?
given:
  E_0: 900
  E_1: 600
  p_1: 0.12
  p_2: 0.02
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
    {% if retention >= 0.95 %}Yes: the intake delivered {{ retention | percent }} of its rated output.{% else %}No:
    the intake delivered only {{ retention | percent }} of its rated output.{% endif %}
  ru: >-
    {% if retention >= 0.95 %}Да: водозабор подал {{ retention | percent }} номинального объёма.{% else %}Нет:
    водозабор подал лишь {{ retention | percent }} номинального объёма.{% endif %}
  uk: >-
    {% if retention >= 0.95 %}Так: водозабір подав {{ retention | percent }} номінального об’єму.{% else %}Ні:
    водозабір подав лише {{ retention | percent }} номінального об’єму.{% endif %}
expect:
  E: 846
  retention: 0.94
vary:
  E_0: {from: 800, to: 1100, step: 50}
  E_1: {from: 450, to: 700, step: 50}
  p_1: {from: 0.05, to: 0.15, step: 0.01}
  p_2: {from: 0.005, to: 0.025, step: 0.005}
require: abs(retention - 0.95) > 0.002
