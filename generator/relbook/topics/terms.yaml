reliability: {en: reliability, ru: вероятность безотказной работы, uk: імовірність безвідмовної роботи}
unreliability: {en: probability of failure, ru: вероятность отказа, uk: імовірність відмови}
density: {en: failure density, ru: плотность распределения отказов, uk: щільність розподілу відмов}
failure_rate: {en: failure rate, ru: интенсивность отказов, uk: інтенсивність відмов}
mean_life: {en: mean time to failure, ru: средняя наработка до отказа, uk: середній наробіток до відмови}
mtbf: {en: mean time between failures, ru: средняя наработка на отказ, uk: середній наробіток між відмовами}
mttr: {en: mean time to repair, ru: среднее время восстановления, uk: середній час відновлення}
availability: {en: availability, ru: коэффициент готовности, uk: коефіцієнт готовності}
time_axis: {en: Time $t$, ru: Наработка $t$, uk: Наробіток $t$}
probability: {en: Probability, ru: Вероятность, uk: Імовірність}
total: {en: Total, ru: Всего, uk: Разом}
"yes": {en: "yes", ru: да, uk: так}
"no": {en: "no", ru: нет, uk: ні}
