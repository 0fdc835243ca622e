kind: variance-test
title:
  en: Wear with two lubricants
  ru: Износ при разных смазках
  uk: Знос за різних мастил
role: example
statement:
  en: >-
    Bushes were run for the same time with one lubricant ($x$) or another ($y$). The table gives their wear in
    micrometres. Use the F-test at significance level {{ significance }} to decide whether the variances of the
    wear may be taken as equal.
  ru: >-
    Втулки проработали одинаковое время: одни с первой смазкой ($x$), другие со второй ($y$). Их износ в микрометрах
    приведён в таблице. Проверьте по критерию Фишера при уровне значимости {{ significance }}, однородны ли
    дисперсии износа.
  uk: >-
    Втулки пропрацювали однаковий час: одні з першим мастилом ($x$), інші з другим ($y$). Їхній знос у мікрометрах
    наведено в таблиці. Перевірте за критерієм Фішера за рівня значущості {{ significance }}, чи однорідні дисперсії
    зносу.
note:
  en: The test compares only the scatter. Samples with equal variances may still have quite different means.
  ru: Критерий сравнивает только рассеяние. При однородных дисперсиях средние могут сильно различаться.
  uk: Критерій порівнює лише розсіювання. За однорідних дисперсій середні можуть дуже відрізнятися.
given:
  first: [4, 8, 5, 7]
  second: [12, 11, 8, 10]
ask: [statistic, critical, homogeneous]
labels:
  unit: {en: µm, ru: мкм, uk: мкм}
  first: {en: wear with the first lubricant, ru: износ с первой смазкой, uk: знос із першим мастилом}
  second: {en: wear with the second lubricant, ru: износ со второй смазкой, uk: знос із другим мастилом}
  homogeneous: {en: equal variances of the wear, ru: однородность дисперсий износа, uk: однорідність дисперсій зносу}
conclusion:
  en: >-
    {% if homogeneous %}The wear is no more variable with one lubricant than with the other, as far as these samples
    can tell: one variance would have to be {{ critical | round(1) }} times the other for the test to
    notice.{% else %}The wear is more variable with one lubricant than with the other.{% endif %}
  ru: >-
    {% if homogeneous %}Влияния смазки на разброс износа не обнаружено. Впрочем, при столь малых выборках критерий
    заметил бы его, только если бы отношение дисперсий превысило {{ critical | round(1) }}.{% else %}Разброс износа
    зависит от смазки.{% endif %}
  uk: >-
    {% if homogeneous %}Впливу мастила на розкид зносу не виявлено. Утім, за таких малих вибірок критерій помітив би
    його, лише якби відношення дисперсій перевищило {{ critical | round(1) }}.{% else %}Розкид зносу залежить від
    мастила.{% endif %}
expect: {statistic: 1.142857, critical: 9.276628, homogeneous: true}
