title: {en: The addition and multiplication rules, ru: Сложение и умножение вероятностей, uk: Додавання та множення ймовірностей}
about:
  en: The probability that at least one, all, none or not all of several events occur, whether they are mutually exclusive, independent, dependent or overlapping.
  ru: Вероятность того, что наступит хотя бы одно из событий, все, ни одно или не все, — для несовместных, независимых, зависимых и совместных событий.
  uk: Імовірність того, що настане хоча б одна з подій, усі, жодна або не всі, — для несумісних, незалежних, залежних і сумісних подій.
statement:
  single:
    en: The probability of an event is known.
    ru: Известна вероятность события.
    uk: Відома ймовірність події.
  exclusive:
    en: The probabilities of several mutually exclusive events are known.
    ru: Известны вероятности нескольких попарно несовместных событий.
    uk: Відомі ймовірності кількох попарно несумісних подій.
  independent:
    en: The probabilities of several independent events are known.
    ru: Известны вероятности нескольких независимых событий.
    uk: Відомі ймовірності кількох незалежних подій.
  dependent:
    en: Several events depend on one another. The probability of each is known, given that all those before it have occurred.
    ru: События зависимы. Вероятность каждого известна при условии, что наступили все предыдущие.
    uk: Події залежні. Імовірність кожної відома за умови, що настали всі попередні.
  joint:
    en: Several events can occur together. Their own probabilities and those of their joint occurrence are known.
    ru: События совместны. Известны их вероятности и вероятности их совместного появления.
    uk: Події сумісні. Відомі їхні ймовірності та ймовірності їхньої спільної появи.
inputs:
  probabilities: {en: probabilities of the events, ru: вероятности событий, uk: імовірності подій}
  relation: {en: how the events are related, ru: связь между событиями, uk: зв’язок між подіями}
  pairs:
    en: probability of two events together
    ru: вероятность совместного появления двух событий
    uk: імовірність спільної появи двох подій
  triple:
    en: probability of all three together
    ru: вероятность совместного появления трёх событий
    uk: імовірність спільної появи трьох подій
  exactly:
    en: number of events that occur
    ru: число наступивших событий
    uk: кількість подій, що настали
answers:
  probability_exactly:
    en: probability that exactly $m$ of the events occur
    ru: вероятность того, что наступит ровно $m$ событий
    uk: імовірність того, що настане рівно $m$ подій
  any:
    en: probability that at least one event occurs
    ru: вероятность появления хотя бы одного события
    uk: імовірність появи хоча б однієї події
  all:
    en: probability that all the events occur
    ru: вероятность появления всех событий
    uk: імовірність появи всіх подій
  none:
    en: probability that no event occurs
    ru: вероятность того, что не наступит ни одно событие
    uk: імовірність того, що не настане жодна подія
  not_all:
    en: probability that not all the events occur
    ru: вероятность того, что наступят не все события
    uk: імовірність того, що настануть не всі події
one_probability:
  en: probability of the event
  ru: вероятность события
  uk: імовірність події
quoted: {en: "“{{ name }}”", ru: "«{{ name }}»", uk: "«{{ name }}»"}
meaning:
  any:
    en: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: it is enough that at least one of {% if events %}the events {{ events }}{% else %}these events{% endif %} occurs.'
    ru: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: достаточно, чтобы наступило хотя бы одно из {% if events %}событий {{ events }}{% else %}этих событий{% endif %}.'
    uk: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: достатньо, щоб настала хоча б одна з {% if events %}подій {{ events }}{% else %}цих подій{% endif %}.'
  all:
    en: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: we need all of {% if events %}the events {{ events }}{% else %}these events{% endif %} to occur.'
    ru: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: нужно, чтобы наступило каждое из {% if events %}событий {{ events }}{% else %}этих событий{% endif %}.'
    uk: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: потрібно, щоб настала кожна з {% if events %}подій {{ events }}{% else %}цих подій{% endif %}.'
  none:
    en: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: we need none of {% if events %}the events {{ events }}{% else %}these events{% endif %} to occur.'
    ru: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: нужно, чтобы не наступило ни одно из {% if events %}событий {{ events }}{% else %}этих событий{% endif %}.'
    uk: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: потрібно, щоб не настала жодна з {% if events %}подій {{ events }}{% else %}цих подій{% endif %}.'
  not_all:
    en: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: it is enough that at least one of {% if events %}the events {{ events }}{% else %}these events{% endif %} does not occur.'
    ru: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: достаточно, чтобы не наступило хотя бы одно из {% if events %}событий {{ events }}{% else %}этих событий{% endif %}.'
    uk: '{% if label %}{{ label }}{% else %}{{ symbol }}{% endif %}: достатньо, щоб не настала хоча б одна з {% if events %}подій {{ events }}{% else %}цих подій{% endif %}.'
assume:
  exclusive:
    en: 'The events are mutually exclusive: no two of them can occur together.'
    ru: 'События несовместны: никакие два из них не могут наступить вместе.'
    uk: 'Події несумісні: жодні дві з них не можуть настати разом.'
  independent:
    en: "The events are independent: whichever of them occur, the probabilities of the others stay the same."
    ru: "События независимы в совокупности: появление одних не меняет вероятностей других."
    uk: "Події незалежні в сукупності: поява одних не змінює ймовірностей інших."
  dependent:
    en: 'The events are dependent: each probability after the first is conditional on all the events before it.'
    ru: 'События зависимы: каждая вероятность, кроме первой, задана при условии, что все предыдущие события наступили.'
    uk: 'Події залежні: кожну ймовірність, крім першої, задано за умови, що всі попередні події настали.'
  joint:
    en: The events can occur together and are not assumed to be independent.
    ru: События совместны; их независимость не предполагается.
    uk: Події сумісні; їхньої незалежності не припускаємо.
find:
  single:
    en: "The probabilities of an event and its complement add up to 1:"
    ru: "Вероятности события и противоположного ему в сумме дают единицу:"
    uk: "Імовірності події та протилежної до неї в сумі дають одиницю:"
  exclusive_any:
    en: '{% if meaning %}{{ meaning }} {% endif %}For mutually exclusive events, the addition rule gives'
    ru: '{% if meaning %}{{ meaning }} {% endif %}События несовместны, поэтому применяем теорему сложения:'
    uk: '{% if meaning %}{{ meaning }} {% endif %}Події несумісні, тому застосовуємо теорему додавання:'
  exclusive_all:
    en: "Mutually exclusive events cannot all occur:"
    ru: "Несовместные события не могут наступить все вместе:"
    uk: "Несумісні події не можуть настати всі разом:"
  independent_all:
    en: '{% if meaning %}{{ meaning }} {% endif %}For independent events, the multiplication rule gives'
    ru: '{% if meaning %}{{ meaning }} {% endif %}События независимы, поэтому их вероятности перемножаем:'
    uk: '{% if meaning %}{{ meaning }} {% endif %}Події незалежні, тому їхні ймовірності перемножуємо:'
  dependent_all:
    en: '{% if meaning %}{{ meaning }} {% endif %}Multiply the probability of the first event by the conditional probability of each later one:'
    ru: '{% if meaning %}{{ meaning }} {% endif %}Вероятность первого события умножаем на условную вероятность каждого следующего:'
    uk: '{% if meaning %}{{ meaning }} {% endif %}Імовірність першої події множимо на умовну ймовірність кожної наступної:'
  independent_none:
    en: '{% if meaning %}{{ meaning }} {% endif %}For none of the events to occur, all their complements must. These are independent too, so their probabilities multiply:'
    ru: '{% if meaning %}{{ meaning }} {% endif %}Ни одно событие не наступит, если наступят все противоположные. Они тоже независимы, и их вероятности перемножаются:'
    uk: '{% if meaning %}{{ meaning }} {% endif %}Жодна подія не настане, якщо настануть усі протилежні. Вони теж незалежні, тож їхні ймовірності перемножуються:'
  joint_two:
    en: '{% if meaning %}{{ meaning }} {% endif %}Adding the two probabilities counts the overlap twice, so subtract it once:'
    ru: '{% if meaning %}{{ meaning }} {% endif %}В сумме двух вероятностей совместное появление событий учтено дважды, поэтому один раз его вычитаем:'
    uk: '{% if meaning %}{{ meaning }} {% endif %}У сумі двох імовірностей спільну появу подій враховано двічі, тому один раз її віднімаємо:'
  joint_three:
    en: '{% if meaning %}{{ meaning }} {% endif %}Adding the probabilities counts the overlap of each pair twice, so subtract the pairs. This leaves out the case in which all three events occur, so add it back:'
    ru: '{% if meaning %}{{ meaning }} {% endif %}В простой сумме совместное появление каждой пары учтено дважды, поэтому вероятности пар вычитаем. Появление всех трёх событий при этом выпадает, и его вероятность прибавляем:'
    uk: '{% if meaning %}{{ meaning }} {% endif %}У простій сумі спільну появу кожної пари враховано двічі, тому ймовірності пар віднімаємо. Поява всіх трьох подій при цьому випадає, тож її ймовірність додаємо:'
  rare_any:
    en: "{% if meaning %}{{ meaning }} {% endif %}The events are so rare that taking a product from 1 would lose the answer in rounding. Add instead the mutually exclusive cases in which each event is the first in the list to occur:"
    ru: "{% if meaning %}{{ meaning }} {% endif %}События настолько редки, что при вычитании произведения из единицы ответ потеряется в округлении. Поэтому складываем несовместные случаи, в которых каждое событие оказывается первым наступившим по списку:"
    uk: "{% if meaning %}{{ meaning }} {% endif %}Події настільки рідкісні, що під час віднімання добутку від одиниці відповідь загубиться в округленні. Тому додаємо несумісні випадки, у яких кожна подія є першою за списком, що настала:"
  rare_not_all:
    en: "{% if meaning %}{{ meaning }} {% endif %}The events are so nearly certain that taking their product from 1 would lose the answer in rounding. Add instead the mutually exclusive cases in which each event is the first in the list not to occur:"
    ru: "{% if meaning %}{{ meaning }} {% endif %}События почти достоверны, и при вычитании произведения из единицы ответ потеряется в округлении. Поэтому складываем несовместные случаи, в которых каждое событие оказывается первым ненаступившим по списку:"
    uk: "{% if meaning %}{{ meaning }} {% endif %}Події майже достовірні, і під час віднімання добутку від одиниці відповідь загубиться в округленні. Тому додаємо несумісні випадки, у яких кожна подія є першою за списком, що не настала:"
opposite:
  any:
    en: '{% if meaning %}{{ meaning }} The complement is{% else %}“At least one occurs” is the complement of{% endif %} “none occurs”, so'
    ru: '{% if meaning %}{{ meaning }} Противоположное событие —{% else %}Событие «наступит хотя бы одно» противоположно событию{% endif %} «не наступит ни одно», поэтому'
    uk: '{% if meaning %}{{ meaning }} Протилежна подія —{% else %}Подія «настане хоча б одна» протилежна до події{% endif %} «не настане жодна», тому'
  none:
    en: '{% if meaning %}{{ meaning }} The complement is{% else %}“None occurs” is the complement of{% endif %} “at least one occurs”, so'
    ru: '{% if meaning %}{{ meaning }} Противоположное событие —{% else %}Событие «не наступит ни одно» противоположно событию{% endif %} «наступит хотя бы одно», поэтому'
    uk: '{% if meaning %}{{ meaning }} Протилежна подія —{% else %}Подія «не настане жодна» протилежна до події{% endif %} «настане хоча б одна», тому'
  all:
    en: '{% if meaning %}{{ meaning }} The complement is{% else %}“All occur” is the complement of{% endif %} “at least one does not occur”, so'
    ru: '{% if meaning %}{{ meaning }} Противоположное событие —{% else %}Событие «наступят все» противоположно событию{% endif %} «хотя бы одно не наступит», поэтому'
    uk: '{% if meaning %}{{ meaning }} Протилежна подія —{% else %}Подія «настануть усі» протилежна до події{% endif %} «хоча б одна не настане», тому'
  not_all:
    en: '{% if meaning %}{{ meaning }} The complement is{% else %}“At least one does not occur” is the complement of{% endif %} “all occur”, so'
    ru: '{% if meaning %}{{ meaning }} Противоположное событие —{% else %}Событие «хотя бы одно не наступит» противоположно событию{% endif %} «наступят все», поэтому'
    uk: '{% if meaning %}{{ meaning }} Протилежна подія —{% else %}Подія «хоча б одна не настане» протилежна до події{% endif %} «настануть усі», тому'
exactly:
  cases:
    en: "List the ways in which exactly $m$ events can occur and the rest not. Within each way the probabilities multiply, and the ways are mutually exclusive, so they add:"
    ru: "Перебираем все варианты, в которых ровно $m$ событий наступают, а остальные — нет. Внутри варианта вероятности перемножаем, а сами варианты несовместны, поэтому их складываем:"
    uk: "Перебираємо всі варіанти, у яких рівно $m$ подій настають, а решта — ні. У межах варіанта ймовірності перемножуємо, а самі варіанти несумісні, тому їх додаємо:"
  rule:
    en: 'There are too many ways to list, so take the events one at a time. Let $P_k(m)$ be the probability that exactly $m$ of the first $k$ occur. Then $P_k(m) = P_{k-1}(m)\,(1 - P(A_k)) + P_{k-1}(m-1)\,P(A_k)$, starting from $P_0(0) = 1$.'
    ru: 'Вариантов слишком много для перебора, поэтому добавляем события по одному. Пусть $P_k(m)$ — вероятность того, что из первых $k$ событий наступит ровно $m$. Тогда $P_k(m) = P_{k-1}(m)\,(1 - P(A_k)) + P_{k-1}(m-1)\,P(A_k)$, причём $P_0(0) = 1$.'
    uk: 'Варіантів забагато для перебирання, тому долучаємо події по одній. Нехай $P_k(m)$ — імовірність того, що з перших $k$ подій настане рівно $m$. Тоді $P_k(m) = P_{k-1}(m)\,(1 - P(A_k)) + P_{k-1}(m-1)\,P(A_k)$, причому $P_0(0) = 1$.'
  in_turn:
    en: "{{ rule }} Table {{ table }} goes as far as the last event but one."
    ru: "{{ rule }} В табл. {{ table }} расчёт доведён до предпоследнего события."
    uk: "{{ rule }} У табл. {{ table }} розрахунок доведено до передостанньої події."
  in_turn_long:
    en: "{{ rule }} By the last event but one, this gives"
    ru: "{{ rule }} Дойдя до предпоследнего события, получаем:"
    uk: "{{ rule }} Дійшовши до передостанньої події, отримуємо:"
  table: {en: The events taken one at a time, ru: Последовательный учёт событий, uk: Послідовне врахування подій}
  last:
    en: "Now take in the last event:"
    ru: "Добавляем последнее событие:"
    uk: "Долучаємо останню подію:"
slips:
  one_case:
    en: Only one of the ways in which that many events can occur was counted.
    ru: Учтён только один из вариантов, в которых наступает столько событий.
    uk: Враховано лише один із варіантів, у яких настає стільки подій.
  others_ignored:
    en: The probabilities that the other events do not occur were left out of the products.
    ru: В произведениях пропущены вероятности того, что остальные события не наступят.
    uk: У добутках пропущено ймовірності того, що решта подій не настане.
  as_independent:
    en: The events were treated as independent, which they are not.
    ru: События приняты за независимые, хотя это не так.
    uk: Події взято за незалежні, хоча це не так.
  as_exclusive:
    en: The probabilities were simply added, but these events can occur together.
    ru: Вероятности просто сложены, хотя события могут наступить вместе.
    uk: Імовірності просто додано, хоча події можуть настати разом.
  no_triple:
    en: The probability of all three events together was not added back.
    ru: Не прибавлена вероятность совместного появления трёх событий.
    uk: Не додано ймовірність спільної появи трьох подій.
  triple_sign:
    en: The probability of all three events together was subtracted; it must be added.
    ru: Вероятность совместного появления трёх событий вычтена, а её нужно прибавить.
    uk: Імовірність спільної появи трьох подій віднято, а її треба додати.
  none_or_not_all:
    en: “None occurs” was confused with “not all occur”.
    ru: Перепутаны события «не наступит ни одно» и «наступят не все».
    uk: Переплутано події «не настане жодна» і «настануть не всі».
errors:
  only_independent:
    en: "the number of events that occur is found only for independent ones; write relation: independent, or remove this line."
    ru: "число наступивших событий рассчитывается только для независимых; укажите relation: independent или удалите эту строку."
    uk: "кількість подій, що настали, розраховується лише для незалежних; укажіть relation: independent або вилучіть цей рядок."
  count_too_large:
    en: "{{ count }} of the events cannot occur, for the list has only {{ most }}; give a number from 0 to {{ most }}."
    ru: "столько событий ({{ count }}) наступить не может: в списке их всего {{ most }}; укажите число от 0 до {{ most }}."
    uk: "стільки подій ({{ count }}) настати не може: у списку їх лише {{ most }}; укажіть число від 0 до {{ most }}."
  too_long:
    en: there are more than {{ most }} events; join them into groups, or use the kind binomial if they are alike.
    ru: событий больше {{ most }}; объедините их в группы или, если они однотипны, возьмите тип задачи binomial.
    uk: подій більше ніж {{ most }}; об’єднайте їх у групи або, якщо вони однотипні, візьміть тип задачі binomial.
  sum_above_one:
    en: the probabilities of exclusive events cannot add up to more than 1, but these exceed it by {{ excess }}; correct them or choose another relation.
    ru: сумма вероятностей несовместных событий не может быть больше 1, а здесь она больше на {{ excess }}; исправьте их или выберите другое значение relation.
    uk: сума ймовірностей несумісних подій не може бути більшою за 1, а тут вона більша на {{ excess }}; виправте їх або виберіть інше значення relation.
  only_joint:
    en: "this is used only with relation: joint; remove it or change relation."
    ru: "эта величина нужна только при relation: joint; удалите её или измените relation."
    uk: "ця величина потрібна лише за relation: joint; вилучіть її або змініть relation."
  two_or_three:
    en: "relation: joint takes two or three events, not {{ count }}; correct the list or choose another relation."
    ru: "при relation: joint событий должно быть два или три, а задано {{ count }}; исправьте список или выберите другое значение relation."
    uk: "за relation: joint подій має бути дві або три, а задано {{ count }}; виправте список або виберіть інше значення relation."
  one_pair:
    en: two joint events make one pair; give just P(AB) in pairs.
    ru: два совместных события образуют одну пару; укажите в pairs одно число — P(AB).
    uk: дві сумісні події утворюють одну пару; вкажіть у pairs одне число — P(AB).
  three_pairs:
    en: three joint events make three pairs; give P(AB), P(AC) and P(BC) in pairs, in that order.
    ru: три совместных события образуют три пары; укажите в pairs по порядку P(AB), P(AC) и P(BC).
    uk: три сумісні події утворюють три пари; вкажіть у pairs по порядку P(AB), P(AC) і P(BC).
  no_triple:
    en: the pairs do not fix the probability of all three events together; give P(ABC) in triple.
    ru: вероятности пар не определяют вероятность появления всех трёх событий; укажите P(ABC) в triple.
    uk: імовірності пар не визначають імовірності появи всіх трьох подій; вкажіть P(ABC) у triple.
  spare_triple:
    en: there are only two events; remove triple or add the third event.
    ru: событий только два; удалите triple или добавьте третье событие.
    uk: подій лише дві; вилучіть triple або додайте третю подію.
  pair_range:
    en: no events can have P({{ pair }}) = {{ value }}, for with their own probabilities it must lie from {{ least }} to {{ most }}; correct pairs or probabilities.
    ru: P({{ pair }}) = {{ value }} невозможна — при таких вероятностях самих событий она лежит в пределах от {{ least }} до {{ most }}; исправьте pairs или probabilities.
    uk: P({{ pair }}) = {{ value }} неможлива — за таких імовірностей самих подій вона лежить у межах від {{ least }} до {{ most }}; виправте pairs або probabilities.
  pairs_clash:
    en: each pair is possible alone, but no three events can have all these pairs, whatever triple is; correct pairs or probabilities.
    ru: каждая пара по отдельности возможна, но вместе они противоречат друг другу при любом triple; исправьте pairs или probabilities.
    uk: кожна пара окремо можлива, але разом вони суперечать одна одній за будь-якого triple; виправте pairs або probabilities.
  triple_range:
    en: no events can have P(ABC) = {{ value }}, for with these probabilities and pairs it must lie from {{ least }} to {{ most }}; correct triple or pairs.
    ru: P(ABC) = {{ value }} невозможна — при таких вероятностях событий и их пар она лежит в пределах от {{ least }} до {{ most }}; исправьте triple или pairs.
    uk: P(ABC) = {{ value }} неможлива — за таких імовірностей подій та їхніх пар вона лежить у межах від {{ least }} до {{ most }}; виправте triple або pairs.
