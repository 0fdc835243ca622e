kind: zero-failure-test
title:
  en: A trial run of fracturing pumps
  ru: Контрольный прогон насосных агрегатов
  uk: Контрольний прогін насосних агрегатів
role: example
statement:
  en: >-
    Fracturing pumps are each run for {{ duration }} before delivery, and a single failure rejects the batch. The
    failure rate is constant. What is the largest number of pumps that can be tested if a batch with an MTBF of
    {{ mtbf }} is to be rejected with a probability of at most {{ alpha }}? Find their total operating time.
  ru: >-
    Перед отгрузкой насосные агрегаты для гидроразрыва пласта испытывают по {{ duration }} каждый; при первом же
    отказе партию бракуют. Интенсивность отказов постоянна. Какое наибольшее число агрегатов можно испытать, чтобы
    партия со средней наработкой на отказ {{ mtbf }} браковалась с вероятностью не более {{ alpha }}? Найдите их
    суммарную наработку.
  uk: >-
    Перед відвантаженням насосні агрегати для гідророзриву пласта випробовують по {{ duration }} кожен; за першої ж
    відмови партію бракують. Інтенсивність відмов стала. Яку найбільшу кількість агрегатів можна випробувати, щоб
    партію із середнім наробітком між відмовами {{ mtbf }} бракували з імовірністю не більш ніж {{ alpha }}? Знайдіть
    їхній сумарний наробіток.
given: {mtbf: 600, duration: 3, alpha: 0.1}
ask: [items, total_time]
expect: {items: 21, total_time: 63}
labels:
  items:
    en: largest number of pumps
    ru: наибольшее число агрегатов
    uk: найбільша кількість агрегатів
  duration:
    en: test time of each pump
    ru: время испытаний каждого агрегата
    uk: час випробувань кожного агрегата
conclusion:
  en: >-
    Such a run can reveal gross defects, but it does not demonstrate the specified MTBF.
  ru: >-
    Такой прогон выявляет грубые дефекты, но заданную среднюю наработку не подтверждает.
  uk: >-
    Такий прогін виявляє грубі дефекти, але заданого середнього наробітку не підтверджує.
