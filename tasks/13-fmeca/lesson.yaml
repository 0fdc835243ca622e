title:
  en: Failure modes, effects and criticality analysis
  ru: Анализ видов, последствий и критичности отказов
  uk: Аналіз видів, наслідків і критичності відмов
goal:
  en: >-
    To learn to find the failures of an item that matter most, and to choose what to do about them.
  ru: >-
    Научиться выявлять самые значимые отказы объекта и выбирать меры против них.
  uk: >-
    Навчитися виявляти найважливіші відмови об’єкта й обирати заходи проти них.
objectives:
  - en: distinguish a failure mode from its cause and its effect;
    ru: отличать вид отказа от его причины и последствия;
    uk: відрізняти вид відмови від її причини та наслідку;
  - en: rank failures by their severity and frequency;
    ru: ранжировать отказы по тяжести последствий и частоте;
    uk: ранжувати відмови за тяжкістю наслідків і частотою;
  - en: calculate criticality from scores;
    ru: рассчитывать критичность по балльным оценкам;
    uk: обчислювати критичність за бальними оцінками;
  - en: draw up a worksheet and propose actions.
    ru: составлять рабочий лист анализа и предлагать меры.
    uk: складати робочий аркуш аналізу й пропонувати заходи.
tasks:
  - gate-valve-seat-leak
  - cooling-pump-failure-modes
  - crane-hoist-failure-modes
  - steam-boiler-failure-modes
activities:
  - title:
      en: A design review of an electric kettle
      ru: Разбор конструкции электрочайника
      uk: Розбір конструкції електрочайника
    task:
      en: >-
        Work in small groups. For each failure of a kettle, name the worst credible effect, choose the severity category
        and propose an action. Then agree on a frequency and the three scores, find the rank and the criticality,
        and compare your order of the failures with another group’s. Where do you differ most, and why?
      ru: >-
        Работайте в малых группах. Для каждого отказа чайника назовите худшее из реальных последствий, выберите категорию
        тяжести и предложите меру. Затем договоритесь о частоте и трёх баллах, найдите ранг и критичность и сравните
        свой порядок отказов с порядком другой группы. В чём вы разошлись сильнее всего и почему?
      uk: >-
        Працюйте в малих групах. Для кожної відмови чайника назвіть найгірший із реальних наслідків, виберіть категорію
        тяжкості й запропонуйте захід. Потім домовтеся про частоту й три бали, знайдіть ранг і критичність та порівняйте
        свій порядок відмов із порядком іншої групи. У чому ви розійшлися найбільше й чому?
    columns:
      - {en: Failure mode, ru: Вид отказа, uk: Вид відмови}
      - en: Worst credible effect
        ru: Худшее из реальных последствий
        uk: Найгірший із реальних наслідків
      - {en: Category, ru: Категория, uk: Категорія}
      - {en: Recommended action, ru: Рекомендуемая мера, uk: Рекомендований захід}
    rows:
      - - {en: The indicator lamp goes out, ru: Не горит индикатор, uk: Не світиться індикатор}
        - en: The kettle works but is less convenient
          ru: Чайник работает, но менее удобен
          uk: Чайник працює, але менш зручний
        - I
        - {en: Use a light-emitting diode, ru: Применить светодиод, uk: Застосувати світлодіод}
      - - {en: Scale coats the heater, ru: Нагреватель покрыт накипью, uk: Нагрівач укрито накипом}
        - {en: Water takes longer to boil, ru: Вода закипает дольше, uk: Вода закипає довше}
        - II
        - {en: Descale regularly, ru: Регулярно удалять накипь, uk: Регулярно видаляти накип}
      - - {en: The heater burns out, ru: Перегорел нагреватель, uk: Перегорів нагрівач}
        - en: The kettle is ruined, but nobody is hurt
          ru: Чайник испорчен, но никто не пострадал
          uk: Чайник зіпсовано, але ніхто не постраждав
        - III
        - en: Add a boil-dry cut-out
          ru: Ввести защиту от включения без воды
          uk: Додати захист від увімкнення без води
      - - {en: The switch sticks on, ru: Не срабатывает выключатель, uk: Не спрацьовує вимикач}
        - en: The water boils away and a fire may start
          ru: Вода выкипает, возможен пожар
          uk: Вода википає, можлива пожежа
        - IV
        - en: Add an independent thermal fuse
          ru: Поставить независимый термопредохранитель
          uk: Поставити незалежний термозапобіжник
      - - {en: The handle comes off, ru: Отломилась ручка, uk: Відламалася ручка}
        - {en: Boiling water scalds the user, ru: Тяжёлый ожог кипятком, uk: Тяжкий опік окропом}
        - IV
        - en: Mould the handle with the body
          ru: Отливать ручку заодно с корпусом
          uk: Відливати ручку разом із корпусом
    answer:
      en: >-
        The table shows one defensible answer. Groups usually agree on the categories better than on the scores, which
        need service data. Whatever their frequency, both failures of category IV have rank A or B and call for action.
      ru: >-
        В таблице приведён один из обоснованных ответов. В категориях группы обычно сходятся лучше, чем в баллах,
        для которых нужны данные эксплуатации. При любой частоте оба отказа категории IV имеют ранг A или B и требуют
        мер.
      uk: >-
        У таблиці наведено одну з обґрунтованих відповідей. Категорії в різних груп зазвичай збігаються частіше,
        ніж бали, для яких потрібні дані експлуатації. За будь-якої частоти обидві відмови категорії IV мають ранг A або
        B і потребують заходів.
questions:
  - en: How do a failure mode, its cause and its effect differ? Give an example.
    ru: Чем различаются вид, причина и последствие отказа? Приведите пример.
    uk: Чим різняться вид, причина та наслідок відмови? Наведіть приклад.
  - en: How does a sudden failure differ from a gradual one? Which is easier to detect in time?
    ru: Чем внезапный отказ отличается от постепенного? Какой из них легче выявить вовремя?
    uk: Чим раптова відмова відрізняється від поступової? Яку з них легше виявити вчасно?
  - en: How are failures classified by their origin?
    ru: Как делят отказы по причине возникновения?
    uk: Як поділяють відмови за причиною виникнення?
  - en: What does FMECA add to FMEA?
    ru: Чем АВПКО дополняет АВПО?
    uk: Чим АВНКВ доповнює АВНВ?
  - en: What are the steps of an FMECA? Why must the criteria of failure be agreed before the modes are listed?
    ru: Из каких этапов состоит АВПКО? Почему критерии отказа устанавливают до составления перечня видов отказов?
    uk: З яких етапів складається АВНКВ? Чому критерії відмови встановлюють до складання переліку видів відмов?
  - en: What sets severity category IV apart from category III?
    ru: Что отличает категорию тяжести IV от категории III?
    uk: Що відрізняє категорію тяжкості IV від категорії III?
  - en: How is the rank of a failure found, and what does each rank call for?
    ru: Как находят ранг отказа и к чему обязывает каждый ранг?
    uk: Як знаходять ранг відмови й до чого зобов’язує кожен ранг?
  - en: Why does a failure that is easy to detect get a low detection score?
    ru: Почему легко выявляемый отказ получает низкий балл обнаружения?
    uk: Чому відмова, яку легко виявити, дістає низький бал виявлення?
  - en: Can a failure of rank A be less critical than one of rank C?
    ru: Может ли критичность отказа ранга A быть ниже, чем у отказа ранга C?
    uk: Чи може критичність відмови рангу A бути нижчою, ніж у відмови рангу C?
  - en: Which actions lower each of the three scores?
    ru: Какими мерами снижают каждый из трёх баллов?
    uk: Якими заходами знижують кожен із трьох балів?
