kind: life-law
title:
  en: Wear of pump liners
  ru: Износ цилиндровых втулок насоса
  uk: Знос циліндрових втулок насоса
role: example
statement:
  en: >-
    The cylinder liners of a mud pump fail by wear. Their time to failure is normal, with a mean of {{ law.mean }} and
    a standard deviation of {{ law.sd }}. Find the reliability and the probability of failure at {{ at }}.
  ru: >-
    Цилиндровые втулки бурового насоса отказывают из-за износа. Их наработка до отказа распределена нормально со
    средним {{ law.mean }} и средним квадратическим отклонением {{ law.sd }}. Найдите вероятность безотказной работы и
    вероятность отказа при наработках {{ at }}.
  uk: >-
    Циліндрові втулки бурового насоса відмовляють через знос. Їхній наробіток до відмови має нормальний розподіл із
    середнім {{ law.mean }} і середнім квадратичним відхиленням {{ law.sd }}. Знайдіть імовірність безвідмовної роботи
    та ймовірність відмови за наробітків {{ at }}.
given:
  law: {name: normal, mean: 2000, sd: 400}
  at: [1000, 2500, 3000]
ask: [reliability, unreliability]
conclusion:
  en: >-
    Failures by wear cluster around the mean: {{ (reliability[0] - reliability[2]) | percent | round(1) }} of the
    liners fail between {{ at[0] }} and {{ at[2] }}.
  ru: >-
    Износовые отказы сосредоточены около среднего: при наработке от {{ at[0] }} до {{ at[2] }} отказывает
    {{ (reliability[0] - reliability[2]) | percent | round(1) }} втулок.
  uk: >-
    Відмови через знос зосереджені поблизу середнього: за наробітку від {{ at[0] }} до {{ at[2] }} відмовляє
    {{ (reliability[0] - reliability[2]) | percent | round(1) }} втулок.
expect:
  reliability: [0.9937903, 0.1056498, 0.006209665]
  unreliability: [0.006209665, 0.8943502, 0.9937903]
