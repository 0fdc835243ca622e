kind: variance-test
title:
  en: Wear with two lubricants
  ru: Износ при разных смазках
  uk: Знос із різними мастилами
role: example
statement:
  en: >-
    Bushes were run for the same time with one lubricant ($x$) or another ($y$). The table gives their wear in
    micrometres. Use Fisher’s test at significance level {{ significance }} to decide whether the variances of the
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
expect: {statistic: 1.142857, critical: 9.276628, homogeneous: true}
