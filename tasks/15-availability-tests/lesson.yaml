title:
  en: Acceptance tests of availability
  ru: Контрольные испытания на готовность
  uk: Контрольні випробування на готовність
goal:
  en: >-
    To learn to plan a test of a repairable item’s availability, to reach a decision from its log and to assess the
    risk of error.
  ru: >-
    Научиться планировать контроль коэффициента готовности восстанавливаемого изделия, принимать решение по журналу
    испытаний и оценивать риск ошибки.
  uk: >-
    Навчитися планувати контроль коефіцієнта готовності відновлюваного виробу, ухвалювати рішення за журналом
    випробувань і оцінювати ризик помилки.
objectives:
  - en: >-
      choose among the four plans for testing availability;
    ru: >-
      выбирать один из четырёх планов контроля готовности;
    uk: >-
      вибирати один із чотирьох планів контролю готовності;
  - en: >-
      find the size and the acceptance limit of a test, or its sequential boundaries;
    ru: >-
      находить объём испытаний и приёмочный норматив либо границы последовательного плана;
    uk: >-
      знаходити обсяг випробувань і приймальний норматив або межі послідовного плану;
  - en: >-
      decide from a log whether to accept the item, reject it or go on testing;
    ru: >-
      решать по журналу, принять изделие, забраковать его или продолжить испытания;
    uk: >-
      вирішувати за журналом, прийняти виріб, забракувати його чи продовжити випробування;
  - en: >-
      explain why a plan’s true risks differ from the nominal ones.
    ru: >-
      объяснять, почему фактические риски плана отличаются от номинальных.
    uk: >-
      пояснювати, чому фактичні ризики плану відрізняються від номінальних.
tasks:
  - compressor-fixed-failures
  - shearer-long-test
  - relay-station-short-test
  - ore-conveyor-short-test
  - packing-line-sequential-plan
  - feed-pump-test-log
  - tower-crane-test-log
  - mine-fan-test-log
  - dredger-long-test
  - gas-analyser-short-test
  - escalator-short-test
  - welding-robot-sequential-test
  - crusher-sequential-test
  - filter-press-sequential-test
questions:
  - en: >-
      Why does a test need two levels of unavailability, and what may happen to an item between them?
    ru: >-
      Зачем нужны два уровня коэффициента неготовности и что может произойти с изделием, оказавшимся между ними?
    uk: >-
      Навіщо потрібні два рівні коефіцієнта неготовності і що може статися з виробом, який опинився між ними?
  - en: >-
      What are the producer’s and the consumer’s risks? Where are they on the operating characteristic?
    ru: >-
      Что такое риски поставщика и потребителя? Как найти их на оперативной характеристике?
    uk: >-
      Що таке ризики постачальника й споживача? Як знайти їх на оперативній характеристиці?
  - en: >-
      What do the plans assume about up and down times?
    ru: >-
      Какие допущения о наработках и временах восстановления лежат в основе планов?
    uk: >-
      Які припущення про наробітки й тривалості відновлення лежать в основі планів?
  - en: >-
      How does the size of a test change as $D$ approaches one, and as the shape parameter $p$ grows?
    ru: >-
      Как меняется объём испытаний, когда $D$ приближается к единице и когда растёт параметр формы $p$?
    uk: >-
      Як змінюється обсяг випробувань, коли $D$ наближається до одиниці й коли зростає параметр форми $p$?
  - en: >-
      Which plans divide the down time by the up time, and which by the whole time?
    ru: >-
      В каких планах простой делят на наработку, а в каких — на всё время испытаний?
    uk: >-
      У яких планах простій ділять на наробіток, а в яких — на весь час випробувань?
  - en: >-
      When may the long plan be used, and when the short one?
    ru: >-
      Когда применим план длительных испытаний, а когда — коротких?
    uk: >-
      Коли застосовний план тривалих випробувань, а коли — коротких?
  - en: >-
      Why is a test of fixed duration more likely to pass an item with long repairs than an equally unavailable one
      that fails often?
    ru: >-
      Почему при заданной продолжительности испытаний изделие с долгими ремонтами примут скорее, чем часто
      отказывающее изделие с тем же коэффициентом неготовности?
    uk: >-
      Чому за заданої тривалості випробувань виріб із довгими ремонтами приймуть імовірніше, ніж виріб із частими
      відмовами й тим самим коефіцієнтом неготовності?
  - en: >-
      Why must a test of fixed size not be stopped early when the log looks good?
    ru: >-
      Почему испытания заданного объёма нельзя прекратить досрочно, даже если результаты хорошие?
    uk: >-
      Чому випробування заданого обсягу не можна припинити достроково, навіть якщо результати добрі?
  - en: >-
      What does a sequential test gain, and what makes it awkward to schedule?
    ru: >-
      В чём выигрыш последовательных испытаний и почему их сроки трудно планировать?
    uk: >-
      У чому виграш послідовних випробувань і чому їхні строки важко планувати?
