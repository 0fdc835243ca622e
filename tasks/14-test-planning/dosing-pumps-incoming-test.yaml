kind: zero-failure-test
title:
  en: Incoming inspection of dosing pumps
  ru: Входной контроль насосов-дозаторов
  uk: Вхідний контроль насосів-дозаторів
role: problem
statement:
  en: >-
    A buyer runs dosing pumps for {{ duration }} each and accepts the batch only if none fails. The failure rate is
    constant. What is the smallest number of pumps that must be tested if a batch with an MTBF of only {{ mtbf }} is
    to pass with a probability of at most {{ beta }}? Find their total operating time.
  ru: >-
    Заказчик испытывает насосы-дозаторы по {{ duration }} каждый и принимает партию, только если отказов нет.
    Интенсивность отказов постоянна. Какое наименьшее число насосов нужно испытать, чтобы партия со средней наработкой
    на отказ всего {{ mtbf }} принималась с вероятностью не более {{ beta }}? Найдите их суммарную наработку.
  uk: >-
    Замовник випробовує насоси-дозатори по {{ duration }} кожен і приймає партію, лише якщо відмов немає.
    Інтенсивність відмов стала. Яку найменшу кількість насосів треба випробувати, щоб партію із середнім наробітком
    між відмовами лише {{ mtbf }} приймали з імовірністю не більш ніж {{ beta }}? Знайдіть їхній сумарний наробіток.
given: {mtbf: 600, duration: 100, beta: 0.1}
ask: [items, total_time]
expect: {items: 14, total_time: 1400}
vary: auto
labels:
  items:
    en: smallest number of pumps
    ru: наименьшее число насосов
    uk: найменша кількість насосів
  duration:
    en: test time of each pump
    ru: время испытаний каждого насоса
    uk: час випробувань кожного насоса
  mtbf:
    en: MTBF at which the batch should be rejected
    ru: браковочный уровень средней наработки
    uk: бракувальний рівень середнього наробітку
