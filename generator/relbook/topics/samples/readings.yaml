want_significance:
  en: a significance level from 1e-9 to 0.5, such as 0.05
  ru: уровень значимости от 1e-9 до 0,5, например 0,05
  uk: рівень значущості від 1e-9 до 0,5, наприклад 0,05
number: {en: No. $i$, ru: № $i$, uk: № $i$}
summary:
  caption: {en: The data in brief, ru: Краткие сведения о данных, uk: Стислі відомості про дані}
  series: {en: Series, ru: Ряд, uk: Ряд}
  count: {en: Number of values, ru: Число значений, uk: Кількість значень}
  least: {en: Smallest, ru: Наименьшее, uk: Найменше}
  greatest: {en: Largest, ru: Наибольшее, uk: Найбільше}
errors:
  too_few:
    en: "the calculation needs at least {{ least }} values, but the list has {{ count }}; add more readings."
    ru: "для расчёта нужно не менее {{ least }} значений, а в списке их {{ count }}; добавьте результаты измерений."
    uk: "кількість значень має бути не меншою за {{ least }}, а в списку їх {{ count }}; додайте результати вимірювань."
named_series:
  en: "{{ name }} {{ symbol }}"
  ru: "{{ name }} {{ symbol }}"
  uk: "{{ name }} {{ symbol }}"
