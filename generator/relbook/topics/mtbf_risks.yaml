want_risk:
  en: a risk from 1e-9 to 0.5, such as 0.1
  ru: риск от 1e-9 до 0,5, например 0,1
  uk: ризик від 1e-9 до 0,5, наприклад 0,1
exponential:
  en: Items fail independently and at a constant rate, so only their total operating time matters.
  ru: Изделия отказывают независимо и с постоянной интенсивностью, поэтому важна лишь их суммарная наработка.
  uk: Вироби відмовляють незалежно й зі сталою інтенсивністю, тому має значення лише їхній сумарний наробіток.
characteristic:
  en: Operating characteristic of the plan
  ru: Оперативная характеристика плана
  uk: Оперативна характеристика плану
true_mean: {en: True MTBF $T$, ru: Истинная средняя наработка $T$, uk: Справжній середній наробіток $T$}
acceptance: {en: Probability of acceptance $L$, ru: Вероятность приёмки $L$, uk: Імовірність приймання $L$}
