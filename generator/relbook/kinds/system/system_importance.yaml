numbered_copies:
  en: "copies of an element are numbered {{ first }}, {{ second }} and so on"
  ru: "экземпляры элемента обозначаются {{ first }}, {{ second }} и т. д."
  uk: "примірники елемента позначають {{ first }}, {{ second }} тощо"
one_block:
  en: "block {{ name }} is the group of {{ members }}"
  ru: "блок {{ name }} — группа из {{ members }}"
  uk: "блок {{ name }} — група з {{ members }}"
spares_as_one:
  en: A spare takes over only when another element fails, so a group with spares enters paths, cuts and importance as one block.
  ru: Резервный элемент включается лишь после отказа другого, поэтому в путях, сечениях и при оценке значимости группа с замещением считается одним блоком.
  uk: Резервний елемент вмикається лише після відмови іншого, тому в шляхах, перерізах і під час оцінювання значущості групу із заміщенням вважають одним блоком.
only_spares:
  en: Paths, cuts and importance are defined for elements that fail independently. Here a spare takes over only when another element fails, and the whole system is one such group, so they do not apply.
  ru: Пути, сечения и значимость определены для элементов, отказывающих независимо. Здесь же резервный элемент включается лишь после отказа другого и вся система состоит из одной такой группы, поэтому эти понятия неприменимы.
  uk: Шляхи, перерізи та значущість визначено для елементів, що відмовляють незалежно. Тут резервний елемент вмикається лише після відмови іншого, а вся система складається з однієї такої групи, тому ці поняття незастосовні.
no_time:
  en: The importance of the elements changes with time. No required operating time is given, so it is not found.
  ru: Значимость элементов меняется со временем. Заданной наработки в условии нет, поэтому значимость не рассчитываем.
  uk: Значущість елементів змінюється з часом. Заданого наробітку в умові немає, тому значущість не розраховуємо.
reasons:
  spares: {en: the whole system is one group with spares, ru: вся система — одна группа с замещением, uk: уся система — одна група із заміщенням}
  no_time: {en: no required operating time is given, ru: не указана заданная наработка, uk: не вказано заданий наробіток}
  too_many:
    en: "there are {{ count }} of them, and no more than {{ most }} are listed"
    ru: "их {{ count }}, а перечисляется не более {{ most }}"
    uk: "їх {{ count }}, а перелічити можна щонайбільше {{ most }}"
  no_bound:
    en: "there are more than {{ most }} sets"
    ru: "наборов больше {{ most }}"
    uk: "наборів понад {{ most }}"
paths:
  en: "Find the sets of elements that are enough for the system to work, and drop any that contains another. This leaves {{ count | plural('minimal path', 'minimal paths') }}: {{ sets }}."
  ru: "Выписываем наборы элементов, работы которых достаточно для работы системы, и отбрасываем те, что содержат в себе другой набор. Получаем {{ count | plural('минимальный путь', 'минимальных пути', 'минимальных путей') }}: {{ sets }}."
  uk: "Виписуємо набори елементів, роботи яких досить для роботи системи, і відкидаємо ті, що містять у собі інший набір. Отримуємо {{ count | plural('мінімальний шлях', 'мінімальні шляхи', 'мінімальних шляхів') }}: {{ sets }}."
cuts:
  en: >-
    A cut must break every path, so it holds at least one element of each.
    {% if table is defined %}Take the paths in turn (Table {{ table }}): keep a set that already breaks the next path, extend any other by each element of that path, and drop the sets that contain another.{% else %}Of all such sets, drop those that contain another.{% endif %}
    This leaves {{ count | plural('minimal cut', 'minimal cuts') }}: {{ sets }}.
  ru: >-
    Сечение должно разрывать все пути, то есть содержать хотя бы по одному элементу из каждого.
    {% if table is defined %}Перебираем пути по очереди (табл. {{ table }}): набор, который уже разрывает очередной путь, оставляем, а остальные дополняем каждым из элементов этого пути; наборы, содержащие в себе другой, отбрасываем.{% else %}Из таких наборов отбрасываем те, что содержат в себе другой.{% endif %}
    Получаем {{ count | plural('минимальное сечение', 'минимальных сечения', 'минимальных сечений') }}: {{ sets }}.
  uk: >-
    Переріз має розривати всі шляхи, тобто містити хоча б по одному елементу з кожного.
    {% if table is defined %}Перебираємо шляхи по черзі (табл. {{ table }}): набір, який уже розриває черговий шлях, залишаємо, а решту доповнюємо кожним з елементів цього шляху; набори, що містять у собі інший, відкидаємо.{% else %}З таких наборів відкидаємо ті, що містять у собі інший.{% endif %}
    Отримуємо {{ count | plural('мінімальний переріз', 'мінімальні перерізи', 'мінімальних перерізів') }}: {{ sets }}.
paths_unlisted: {en: "The minimal paths are too many to list:", ru: "Минимальных путей слишком много, чтобы их выписать:", uk: "Мінімальних шляхів забагато, щоб їх виписати:"}
cuts_unlisted: {en: "The minimal cuts are too many to list:", ru: "Минимальных сечений слишком много, чтобы их выписать:", uk: "Мінімальних перерізів забагато, щоб їх виписати:"}
single:
  en: "{% if many %}Elements {{ names }} are each a cut by themselves: they are single points of failure.{% else %}Element {{ names }} is a cut by itself: it is a single point of failure.{% endif %}"
  ru: "{% if many %}Каждый из элементов {{ names }}{% else %}Элемент {{ names }}{% endif %} сам образует сечение: его отказ сразу приводит к отказу системы."
  uk: "{% if many %}Кожен з елементів {{ names }}{% else %}Елемент {{ names }}{% endif %} сам утворює переріз: його відмова одразу спричиняє відмову системи."
idle:
  en: "{% if many %}Elements {{ names }} are in no minimal path or cut, so the system does not depend on them.{% else %}Element {{ names }} is in no minimal path or cut, so the system does not depend on it.{% endif %}"
  ru: "{% if many %}Элементы {{ names }} не входят{% else %}Элемент {{ names }} не входит{% endif %} ни в один минимальный путь и ни в одно сечение: работа системы от {% if many %}них{% else %}него{% endif %} не зависит."
  uk: "{% if many %}Елементи {{ names }} не входять{% else %}Елемент {{ names }} не входить{% endif %} до жодного мінімального шляху чи перерізу: робота системи від {% if many %}них{% else %}нього{% endif %} не залежить."
named_set: {en: "{{ symbol }}\u00a0=\u00a0{{ set }}", ru: "{{ symbol }}\u00a0=\u00a0{{ set }}", uk: "{{ symbol }}\u00a0=\u00a0{{ set }}"}
lower_bound:
  en: "A cut fails when all its elements do. Putting the cuts{% if sets %} {{ sets }}{% endif %} in series, as if they were independent, gives a lower bound on the reliability:"
  ru: "Сечение отказывает, когда отказали все его элементы. Соединив сечения{% if sets %} {{ sets }}{% endif %} последовательно и считая их независимыми, получаем нижнюю границу вероятности безотказной работы:"
  uk: "Переріз відмовляє, коли відмовили всі його елементи. З’єднавши перерізи{% if sets %} {{ sets }}{% endif %} послідовно та вважаючи їх незалежними, отримуємо нижню межу ймовірності безвідмовної роботи:"
upper_bound:
  en: "A path works when all its elements do. Putting the paths{% if sets %} {{ sets }}{% endif %} in parallel, as if they were independent, gives an upper bound on the reliability:"
  ru: "Путь цел, когда работают все его элементы. Соединив пути{% if sets %} {{ sets }}{% endif %} параллельно и считая их независимыми, получаем верхнюю границу вероятности безотказной работы:"
  uk: "Шлях цілий, коли працюють усі його елементи. З’єднавши шляхи{% if sets %} {{ sets }}{% endif %} паралельно та вважаючи їх незалежними, отримуємо верхню межу ймовірності безвідмовної роботи:"
within_bounds: {en: "Compare with the exact value:", ru: "Сравниваем с точным значением:", uk: "Порівнюємо з точним значенням:"}
birnbaum:
  en: >-
    An element’s Birnbaum importance is the difference between the system’s {% if works %}reliability when it works ($1_i$) and when it has failed ($0_i$){% else %}probability of failure when it has failed ($0_i$) and when it works ($1_i$){% endif %}.
    Replace the element by a direct connection, then by a break, and {% if short %}reduce each diagram{% else %}work out each diagram as the whole system was{% endif %}{% if table is defined %}; Table {{ table }} has the results for all the elements{% endif %}:
  ru: >-
    Значимость элемента по Бирнбауму равна разности вероятностей {% if works %}безотказной работы системы при работающем ($1_i$) и при отказавшем ($0_i$){% else %}отказа системы при отказавшем ($0_i$) и при работающем ($1_i$){% endif %} элементе.
    Заменяем элемент сначала проводником, затем разрывом и рассчитываем обе схемы{% if not short %} так же, как всю систему{% endif %}{% if table is defined %}; результаты для всех элементов приведены в табл. {{ table }}{% endif %}:
  uk: >-
    Значущість елемента за Бірнбаумом дорівнює різниці ймовірностей {% if works %}безвідмовної роботи системи, коли він працює ($1_i$) і коли він відмовив ($0_i$){% else %}відмови системи, коли він відмовив ($0_i$) і коли він працює ($1_i$){% endif %}.
    Замінюємо елемент спочатку провідником, потім розривом і розраховуємо обидві схеми{% if not short %} так само, як усю систему{% endif %}{% if table is defined %}; результати для всіх елементів наведено в табл. {{ table }}{% endif %}:
greatest:
  en: "{% if many %}Elements {{ names }} have{% else %}Element {{ names }} has{% endif %} the greatest importance: a given gain in reliability does the most for the system there."
  ru: "Наибольшую значимость {% if many %}имеют элементы{% else %}имеет элемент{% endif %} {{ names }}: здесь один и тот же прирост безотказности даёт системе больше всего."
  uk: "Найбільшу значущість {% if many %}мають елементи{% else %}має елемент{% endif %} {{ names }}: тут той самий приріст безвідмовності дає системі найбільше."
all_equal: {en: All the elements are equally important., ru: Значимость всех элементов одинакова., uk: Значущість усіх елементів однакова.}
columns:
  path: {en: Next path, ru: Очередной путь, uk: Черговий шлях}
  cuts: {en: Least sets that break this path and those above, ru: "Наборы, разрывающие этот путь и все предыдущие", uk: "Набори, що розривають цей шлях і всі попередні"}
captions:
  in_turn: {en: From the paths to the cuts, ru: Построение сечений по путям, uk: Побудова перерізів за шляхами}
  birnbaum: {en: Importance of the elements, ru: Значимость элементов, uk: Значущість елементів}
slips:
  from_present:
    en: This is the gain from making the element perfect. The importance compares a working element with a failed one.
    ru: Найден выигрыш от замены элемента безотказным. Значимость же сравнивает работающий элемент с отказавшим.
    uk: Знайдено виграш від заміни елемента безвідмовним. Значущість натомість порівнює працездатний елемент із тим, що відмовив.
  one_term:
    en: This is the system’s reliability with the element working; that with the element failed was not subtracted.
    ru: Найдена вероятность безотказной работы системы при работающем элементе; вероятность при отказавшем не вычтена.
    uk: Знайдено ймовірність безвідмовної роботи системи, коли елемент працює; імовірність у разі його відмови не віднято.
errors:
  too_many:
    en: "paths, cuts and importance are found for at most {{ most }} elements, copies included; give a group a name under elements, and it will count as one."
    ru: "пути, сечения и значимость находятся не более чем для {{ most }} элементов с учётом копий; дайте группе имя в elements, и она будет считаться одним элементом."
    uk: "шляхи, перерізи та значущість можна знайти щонайбільше для {{ most }} елементів з урахуванням копій; дайте групі ім’я в elements, і її буде враховано як один елемент."
