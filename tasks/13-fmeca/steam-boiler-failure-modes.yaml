kind: fmeca
title: {en: A steam boiler, ru: Паровой котёл, uk: Паровий котел}
role: problem
statement:
  en: >-
    A gas-fired boiler supplies steam to a dairy. The table lists its failure modes with their scores for occurrence
    $B_1$, consequence $B_2$ and detection $B_3$. Rank each mode by the frequency–severity matrix, find its criticality
    and name the most critical mode. Draw up a worksheet, suggesting causes and remedies. Would it be safe to deal
    with the first line of the worksheet alone?
  ru: >-
    Газовый котёл снабжает паром молочный завод. В таблице перечислены виды его отказов с баллами вероятности $B_1$,
    последствий $B_2$ и обнаружения $B_3$. Определите ранг каждого отказа по матрице «частота — тяжесть», найдите
    критичность и укажите отказ, у которого она наибольшая. Составьте рабочий лист, предложив причины отказов и меры
    против них. Можно ли ограничиться мерами по его первой строке?
  uk: >-
    Газовий котел забезпечує молокозавод парою. У таблиці перелічено види його відмов із балами ймовірності $B_1$, наслідків
    $B_2$ та виявлення $B_3$. Визначте ранг кожної відмови за матрицею «частота — тяжкість», знайдіть критичність
    і вкажіть відмову, у якої вона найбільша. Складіть робочий аркуш, запропонувавши причини відмов і заходи проти
    них. Чи можна обмежитися заходами за його першим рядком?
conclusion:
  en: >-
    It would not be safe to deal only with the first line, {% if most_critical == "1" %}the sticking safety
    valve{% elif most_critical == "2" %}scale in the tubes{% elif most_critical == "3" %}the drifting steam
    meter{% elif most_critical == "4" %}the feed pump{% else %}the leaking gas valve{% endif %}. The safety valve and
    the gas valve can each cause an explosion, so both need action wherever they stand in the worksheet. Good
    detection or a low frequency can put such a failure below a mere nuisance.
  ru: >-
    Ограничиться первой строкой ({% if most_critical == "1" %}предохранительный
    клапан{% elif most_critical == "2" %}накипь в трубах{% elif most_critical == "3" %}счётчик
    пара{% elif most_critical == "4" %}питательный насос{% else %}газовый клапан{% endif %}) нельзя. Отказы и
    предохранительного, и газового клапана грозят взрывом, поэтому оба требуют мер, где бы они ни стояли в рабочем
    листе. При хорошем контроле или малой частоте такой отказ может оказаться ниже безобидной неполадки.
  uk: >-
    Обмежитися першим рядком ({% if most_critical == "1" %}запобіжний клапан{% elif most_critical == "2" %}накип у
    трубах{% elif most_critical == "3" %}лічильник пари{% elif most_critical == "4" %}живильний
    насос{% else %}газовий клапан{% endif %}) не можна. Відмови і запобіжного, і газового клапана загрожують вибухом,
    тому обидві потребують заходів, хоч би де вони стояли в робочому аркуші. За доброго контролю чи малої частоти
    така відмова може опинитися нижче за дрібну несправність.
given:
  modes:
    - element: {en: Safety valve, ru: Предохранительный клапан, uk: Запобіжний клапан}
      name: {en: Sticks shut, ru: Не открывается, uk: Не відкривається}
      severity: 4
      frequency: possible
      occurrence: 5
      consequence: 10
      detection: 2
      causes:
        en: Deposits and rust on the seat
        ru: Отложения и ржавчина на седле
        uk: Відкладення та іржа на сідлі
      effects:
        en: A rise in pressure may burst the drum
        ru: Рост давления грозит разрывом барабана
        uk: Зростання тиску загрожує розривом барабана
      detection_method:
        en: Lifting the valve by hand
        ru: Принудительный подрыв клапана
        uk: Примусове відкривання клапана
      actions:
        en: Fit a second valve; test both on a rig
        ru: Поставить второй клапан; проверять оба на стенде
        uk: Поставити другий клапан; перевіряти обидва на стенді
    - element: {en: Tubes, ru: Трубы, uk: Труби}
      name: {en: Scale builds up, ru: Зарастание накипью, uk: Заростання накипом}
      severity: 2
      frequency: probable
      occurrence: 8
      consequence: 5
      detection: 6
      causes:
        en: Poorly softened feed water
        ru: Плохое умягчение питательной воды
        uk: Погане пом’якшення живильної води
      effects:
        en: Less steam for more fuel
        ru: Выработка пара ниже, расход топлива выше
        uk: Пари менше, витрата палива більша
      detection_method:
        en: Flue gas temperature readings
        ru: По температуре уходящих газов
        uk: За температурою відхідних газів
      actions:
        en: Check the water hardness daily; descale
        ru: Ежедневно проверять жёсткость воды; промывать котёл
        uk: Щодня перевіряти твердість води; промивати котел
    - element: {en: Steam meter, ru: Счётчик пара, uk: Лічильник пари}
      name: {en: Reading drifts, ru: Уход показаний, uk: Дрейф показів}
      severity: 1
      frequency: possible
      occurrence: 6
      consequence: 2
      detection: 3
      causes: {en: Worn orifice plate, ru: Износ кромки диафрагмы, uk: Знос кромки діафрагми}
      effects: {en: The steam accounts are inexact, ru: Учёт пара неточен, uk: Облік пари неточний}
      detection_method:
        en: Comparison with the feed water meter
        ru: Сверка с расходом питательной воды
        uk: Звіряння з витратою живильної води
      actions: {en: Calibrate it yearly, ru: Ежегодно проводить поверку, uk: Щороку проводити повірку}
    - element: {en: Feed pump, ru: Насос, uk: Насос}
      name: {en: Stops, ru: Прекращение подачи, uk: Припинення подачі}
      severity: 3
      frequency: possible
      occurrence: 6
      consequence: 7
      detection: 4
      causes:
        en: Motor winding burns out
        ru: Перегорание обмотки двигателя
        uk: Перегоряння обмотки двигуна
      effects:
        en: The boiler trips and a batch of milk is lost
        ru: Котёл отключается, партия молока испорчена
        uk: Котел вимикається, партію молока зіпсовано
      detection_method:
        en: Measuring insulation resistance
        ru: Замер сопротивления изоляции
        uk: Вимірювання опору ізоляції
      actions:
        en: Install a standby pump
        ru: Установить резервный насос
        uk: Установити резервний насос
    - element: {en: Gas valve, ru: Газовый клапан, uk: Газовий клапан}
      name: {en: Leaks when shut, ru: Пропуск газа, uk: Пропускання газу}
      severity: 4
      frequency: improbable
      occurrence: 2
      consequence: 9
      detection: 7
      causes: {en: Dirt under the disc, ru: Грязь под тарелкой клапана, uk: Бруд під тарілкою клапана}
      effects:
        en: Gas gathers in the furnace and may explode
        ru: Газ скапливается в топке и может взорваться
        uk: Газ накопичується в топці й може вибухнути
      detection_method:
        en: Yearly tightness test
        ru: Ежегодная проверка герметичности
        uk: Щорічна перевірка герметичності
      actions:
        en: Prove tightness automatically before each start
        ru: Автоматически проверять герметичность перед пуском
        uk: Автоматично перевіряти герметичність перед пуском
ask: [rank, criticality, most_critical]
expect:
  rank: [A, B, D, B, B]
  criticality: [100, 240, 36, 168, 126]
  most_critical: 2
vary: auto
