title: {en: The death process, ru: Схема гибели, uk: Схема загибелі}
about:
  en: State probabilities, reliability and mean time to failure of a system that passes through a chain of failures at constant rates, as when survivors take over the load.
  ru: Вероятности состояний, безотказность и средняя наработка системы, которая проходит цепочку отказов с постоянными интенсивностями, например при перераспределении нагрузки.
  uk: Імовірності станів, безвідмовність і середній наробіток системи, що проходить ланцюжок відмов зі сталими інтенсивностями, наприклад у разі перерозподілу навантаження.
statement:
  en: A non-repairable system passes through the states shown, where $S_k$ means that $k$ elements have failed. It is down only in the last state.
  ru: Невосстанавливаемая система проходит состояния, показанные на графе; $S_k$ означает, что отказало $k$ элементов. Неработоспособно только последнее состояние.
  uk: Невідновлювана система проходить стани, показані на графі; $S_k$ означає, що відмовило $k$ елементів. Непрацездатним є лише останній стан.
inputs:
  rates: {en: rates of the successive transitions, ru: интенсивности последовательных переходов, uk: інтенсивності послідовних переходів}
  element_rates:
    en: failure rates of one working element at the successive stages
    ru: интенсивности отказов одного работающего элемента на последовательных этапах
    uk: інтенсивності відмов одного працездатного елемента на послідовних етапах
  at: {en: required operating time, ru: заданная наработка, uk: заданий наробіток}
count: {en: number of elements, ru: число элементов, uk: кількість елементів}
common_rate: {en: failure rate of one element, ru: интенсивность отказов одного элемента, uk: інтенсивність відмов одного елемента}
answers:
  states: {en: probabilities of the working states, ru: вероятности работоспособных состояний, uk: імовірності працездатних станів}
  approximate_unreliability: {en: approximate probability of failure, ru: приближённая вероятность отказа, uk: наближена ймовірність відмови}
  approximation_error: {en: relative error of the approximation, ru: относительная погрешность приближения, uk: відносна похибка наближення}
captions:
  graph: {en: State diagram (the system is down in the shaded state), ru: Граф состояний (состояние отказа закрашено), uk: Граф станів (стан відмови зафарбовано)}
  stages: {en: Transition rates, ru: Интенсивности переходов, uk: Інтенсивності переходів}
  exposures: {en: Dimensionless rates, ru: Безразмерные интенсивности, uk: Безрозмірні інтенсивності}
  states: {en: Probabilities of the states, ru: Вероятности состояний, uk: Імовірності станів}
  plot: {en: State probabilities against time, ru: Зависимость вероятностей от наработки, uk: Залежність імовірностей від наробітку}
assumed:
  en: Elements fail one at a time and are not repaired. The rate of the next failure depends only on how many have already occurred.
  ru: Элементы отказывают по одному и не восстанавливаются. Интенсивность очередного отказа зависит только от числа уже произошедших.
  uk: Елементи відмовляють по одному й не відновлюються. Інтенсивність чергової відмови залежить лише від кількості тих, що вже сталися.
stages:
  en: "Any of the elements still working may be the next to fail, so the rate of each transition is their number times the rate of one:"
  ru: "Следующим может отказать любой из работающих элементов, поэтому интенсивность перехода равна их числу, умноженному на интенсивность отказов одного:"
  uk: "Наступним може відмовити будь-який із працездатних елементів, тому інтенсивність переходу дорівнює їхній кількості, помноженій на інтенсивність відмов одного:"
exposures:
  en: "{% if alike %}All the transitions have the same rate. It enters the formulas only through its product with the time:{% else %}The rates enter the formulas only through their products with the time:{% endif %}"
  ru: "{% if alike %}Интенсивности всех переходов одинаковы. В формулы входит только произведение интенсивности на наработку:{% else %}В формулы входят только произведения интенсивностей на наработку:{% endif %}"
  uk: "{% if alike %}Інтенсивності всіх переходів однакові. До формул входить лише добуток інтенсивності на наробіток:{% else %}До формул входять лише добутки інтенсивностей на наробіток:{% endif %}"
states:
  first:
    en: "The system stays in its initial state until the first failure, the time to which is exponentially distributed:"
    ru: "Система остаётся в начальном состоянии, пока нет ни одного отказа, а наработка до него распределена экспоненциально:"
    uk: "Система лишається в початковому стані, доки немає жодної відмови, а наробіток до неї має експоненційний розподіл:"
  equal:
    en: "As long as the transition rates are equal, the number of failures has a Poisson distribution:"
    ru: "Пока интенсивности переходов одинаковы, число отказов подчиняется закону Пуассона:"
    uk: "Доки інтенсивності переходів однакові, кількість відмов має розподіл Пуассона:"
  distinct:
    en: "With distinct rates, the state equations give the probability of exactly $k$ failures as a sum of $k + 1$ exponentials:"
    ru: "При различных интенсивностях вероятность ровно $k$ отказов получается из уравнений состояний в виде суммы $k + 1$ экспонент:"
    uk: "За різних інтенсивностей імовірність рівно $k$ відмов дістаємо з рівнянь станів як суму $k + 1$ експонент:"
  all_but_one:
    en: "Next, all the rates involved but one are equal. The formula for distinct rates would divide by zero, so we use its limit:"
    ru: "Далее совпадают все нужные интенсивности, кроме одной. Формула для различных интенсивностей привела бы к делению на нуль, поэтому берём её предел:"
    uk: "Далі збігаються всі потрібні інтенсивності, крім однієї. Формула для різних інтенсивностей призвела б до ділення на нуль, тому беремо її границю:"
  numerical:
    en: '{{ reason }} So we solve the state equations $dp_k/dt = \Lambda_k p_{k-1} - \Lambda_{k+1} p_k$ numerically:'
    ru: '{{ reason }} Поэтому уравнения состояний $dp_k/dt = \Lambda_k p_{k-1} - \Lambda_{k+1} p_k$ решаем численно:'
    uk: '{{ reason }} Тому рівняння станів $dp_k/dt = \Lambda_k p_{k-1} - \Lambda_{k+1} p_k$ розв’язуємо чисельно:'
reasons:
  repeated:
    en: For the later states the closed form would divide by zero, because some rates are equal and others are not.
    ru: Для следующих состояний готовая формула привела бы к делению на нуль, так как часть интенсивностей совпадает.
    uk: Для наступних станів готова формула призвела б до ділення на нуль, бо частина інтенсивностей збігається.
  cancels:
    en: For the later states the closed form subtracts nearly equal numbers, and a calculator would lose its digits.
    ru: Для следующих состояний в готовой формуле вычитаются почти равные числа, и калькулятор потерял бы верные знаки.
    uk: Для наступних станів у готовій формулі віднімаються майже рівні числа, і калькулятор утратив би правильні цифри.
  long:
    en: For the later states the closed form is too long to key in.
    ru: Для следующих состояний готовая формула слишком громоздка.
    uk: Для наступних станів готова формула надто громіздка.
sum:
  en: "The system works in every state but the last. The states are mutually exclusive, so their probabilities add up:"
  ru: "Система работоспособна во всех состояниях, кроме последнего. Состояния несовместны, поэтому их вероятности складываем:"
  uk: "Система працездатна в усіх станах, крім останнього. Стани несумісні, тому їхні ймовірності додаємо:"
opposite:
  en: "{% if works %}The reliability{% else %}The probability of failure{% endif %} is the complement:"
  ru: "{% if works %}Безотказная работа{% else %}Отказ{% endif %} — противоположное событие:"
  uk: "{% if works %}Безвідмовна робота{% else %}Відмова{% endif %} — протилежна подія:"
rare:
  equal:
    en: "Failure is so unlikely that subtracting from 1 would lose its digits. We add up the Poisson probabilities of $n = {{ size }}$ and more failures instead; the first terms are enough:"
    ru: "Отказ так маловероятен, что при вычитании из единицы пропали бы верные знаки. Поэтому складываем пуассоновские вероятности $n = {{ size }}$ и более отказов; достаточно первых слагаемых:"
    uk: "Відмова така малоймовірна, що під час віднімання від одиниці зникли б правильні цифри. Тому додаємо пуассонівські ймовірності $n = {{ size }}$ і більше відмов; досить перших доданків:"
  numerical:
    en: "Failure is so unlikely that a calculator would lose its digits in the closed form. We find the probability of the last state directly, by solving the state equations numerically:"
    ru: "Отказ так маловероятен, что в готовой формуле калькулятор потерял бы верные знаки. Вероятность последнего состояния находим непосредственно, решая уравнения состояний численно:"
    uk: "Відмова така малоймовірна, що в готовій формулі калькулятор утратив би правильні цифри. Імовірність останнього стану знаходимо безпосередньо, розв’язуючи рівняння станів чисельно:"
approximate:
  en: 'When every product $\Lambda_k t$ is small, a simple approximation can replace the exact formula. It is always an upper bound:'
  ru: 'Когда все произведения $\Lambda_k t$ малы, вместо точной формулы пользуются приближённой. Она всегда даёт оценку сверху:'
  uk: 'Коли всі добутки $\Lambda_k t$ малі, замість точної формули користуються наближеною. Вона завжди дає оцінку зверху:'
error:
  en: "The exact value is {{ exact }}. {% if unrounded %}From the unrounded values, the{% else %}The{% endif %} relative error in per cent is"
  ru: "Точное значение равно {{ exact }}. Относительная погрешность в процентах{% if unrounded %} (по неокруглённым значениям){% endif %}:"
  uk: "Точне значення дорівнює {{ exact }}. Відносна похибка у відсотках{% if unrounded %} (за неокругленими значеннями){% endif %}:"
useless:
  en: 'The approximate formula gives 1 or more, so it is of no use here: the products $\Lambda_k t$ are not small.'
  ru: 'Приближённая формула даёт не меньше единицы и здесь непригодна: произведения $\Lambda_k t$ не малы.'
  uk: 'Наближена формула дає не менше за одиницю і тут непридатна: добутки $\Lambda_k t$ не малі.'
inapplicable: {en: the approximate formula does not apply, ru: приближённая формула неприменима, uk: наближена формула незастосовна}
mean_life:
  en: 'The stage that ends in the $k$th failure lasts $1/\Lambda_k$ on average. The mean time to failure is the sum over the stages:'
  ru: 'Этап перед $k$-м отказом длится в среднем $1/\Lambda_k$. Средняя наработка до отказа равна сумме длительностей этапов:'
  uk: 'Етап перед $k$-ю відмовою триває в середньому $1/\Lambda_k$. Середній наробіток до відмови дорівнює сумі тривалостей етапів:'
plot:
  en: Figure {{ figure }} shows how the probabilities change with time.
  ru: На рис. {{ figure }} показано, как вероятности меняются с наработкой.
  uk: На рис. {{ figure }} показано, як імовірності змінюються з наробітком.
slips:
  one_element:
    en: The rate of one element was not multiplied by the number of elements working.
    ru: Интенсивность отказов одного элемента не умножена на число работающих элементов.
    uk: Інтенсивність відмов одного елемента не помножено на кількість працездатних елементів.
  first_state:
    en: Only the state with no failures was counted; the system works in every state but the last.
    ru: Учтено только состояние без отказов, а система работает во всех состояниях, кроме последнего.
    uk: Ураховано лише стан без відмов, а система працює в усіх станах, крім останнього.
  approximate:
    en: This is the approximate value; the exact one was asked for.
    ru: Найдено приближённое значение, а требуется точное.
    uk: Знайдено наближене значення, а потрібне точне.
  no_factorial:
    en: The product was not divided by $n!$.
    ru: Произведение не разделено на $n!$.
    uk: Добуток не поділено на $n!$.
  added_rates:
    en: The rates were added, as for elements in series; it is the lengths of the stages that add up.
    ru: Сложены интенсивности, как при последовательном соединении, а складывать нужно длительности этапов.
    uk: Додано інтенсивності, як за послідовного з’єднання, а додавати треба тривалості етапів.
  wrong_base:
    en: The difference was divided by the approximate value instead of the exact one.
    ru: Разность разделена на приближённое значение, а не на точное.
    uk: Різницю поділено на наближене значення, а не на точне.
errors:
  one_list:
    en: "{% if both %}rates and element_rates both fix the transitions{% else %}the transitions have no rates{% endif %}; give either rates (of the whole system at each stage) or element_rates (of one working element)."
    ru: "{% if both %}переходы заданы дважды: и в rates, и в element_rates{% else %}не заданы интенсивности переходов{% endif %}; укажите либо rates (для всей системы на каждом этапе), либо element_rates (для одного работающего элемента)."
    uk: "{% if both %}переходи задано двічі: і в rates, і в element_rates{% else %}не задано інтенсивностей переходів{% endif %}; укажіть або rates (для всієї системи на кожному етапі), або element_rates (для одного працездатного елемента)."
  too_many:
    en: there are {{ count }} stages, and at most {{ most }} can be solved; shorten the list, or use the kind system with count for identical elements.
    ru: этапов {{ count }}, а рассчитать можно не более {{ most }}; сократите список или возьмите тип system с count для одинаковых элементов.
    uk: етапів {{ count }}, а розрахувати можна щонайбільше {{ most }}; скоротіть список або візьміть тип system із count для однакових елементів.
  too_rare:
    en: the probability of failure is below 1e-280 and cannot be computed; check the units, or take a longer time or fewer stages.
    ru: вероятность отказа меньше 1e-280, и вычислить её нельзя; проверьте единицы, увеличьте наработку или уменьшите число этапов.
    uk: імовірність відмови менша за 1e-280, і обчислити її не можна; перевірте одиниці, збільште наробіток або зменште кількість етапів.
