title:
  en: The failure flow of a fleet of machines
  ru: Поток отказов парка машин
  uk: Потік відмов парку машин
goal:
  en: >-
    To learn to find the reliability and availability of repairable machines from the service records of a fleet.
  ru: >-
    Научиться находить показатели безотказности и готовности восстанавливаемых машин по данным эксплуатации парка.
  uk: >-
    Навчитися знаходити показники безвідмовності й готовності відновлюваних машин за даними експлуатації парку.
objectives:
  - en: estimate the failure intensity and judge whether the flow is steady;
    ru: оценивать параметр потока отказов и судить о том, установился ли поток;
    uk: оцінювати параметр потоку відмов і визначати, чи потік усталений;
  - en: test whether the time between failures is exponential;
    ru: проверять экспоненциальный закон наработки между отказами;
    uk: перевіряти експоненційний закон наробітку між відмовами;
  - en: find the probability of failure within a given running time;
    ru: находить вероятность отказа за заданную наработку;
    uk: знаходити ймовірність відмови за заданий наробіток;
  - en: calculate availability from service records.
    ru: рассчитывать коэффициент готовности по данным эксплуатации.
    uk: обчислювати коефіцієнт готовності за даними експлуатації.
tasks:
  - filling-machine-failure-flow
  - car-lift-failure-flow
  - adjustment-bench-times
  - workshop-fleet-study
questions:
  - en: What is a failure flow, and when is it a simple (Poisson) flow?
    ru: Что такое поток отказов и когда его называют простейшим?
    uk: Що таке потік відмов і коли його називають найпростішим?
  - en: How is the failure intensity estimated from the records of a fleet?
    ru: Как оценивают параметр потока отказов по наблюдениям за парком?
    uk: Як оцінюють параметр потоку відмов за спостереженнями за парком?
  - en: How does the failure intensity differ from the failure rate? When are they equal?
    ru: Чем параметр потока отказов отличается от интенсивности отказов? Когда они равны?
    uk: Чим параметр потоку відмов відрізняється від інтенсивності відмов? Коли вони рівні?
  - en: What does a falling or a rising failure intensity indicate?
    ru: О чём говорит спад или рост параметра потока отказов?
    uk: Про що свідчить спад або зростання параметра потоку відмов?
  - en: Why is the expected number of failures not the probability of failure?
    ru: Почему ожидаемое число отказов не равно вероятности отказа?
    uk: Чому очікувана кількість відмов не дорівнює ймовірності відмови?
  - en: How many degrees of freedom does Pearson’s criterion have for the exponential law?
    ru: Сколько степеней свободы у критерия Пирсона при проверке экспоненциального закона?
    uk: Скільки ступенів вільності має критерій Пірсона під час перевірки експоненційного закону?
  - en: In which two ways can the mean time between failures be estimated, and why may they disagree?
    ru: Какими двумя способами оценивают среднюю наработку на отказ и почему оценки могут расходиться?
    uk: Якими двома способами оцінюють середній наробіток між відмовами й чому оцінки можуть різнитися?
  - en: Can a machine that fails often have a high availability?
    ru: Может ли часто отказывающая машина иметь высокий коэффициент готовности?
    uk: Чи може машина, яка часто відмовляє, мати високий коефіцієнт готовності?
