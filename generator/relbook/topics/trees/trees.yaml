gates:
  and: {en: AND, ru: И, uk: І}
  or: {en: OR, ru: ИЛИ, uk: АБО}
captions:
  marks:
    en: "{{ caption }}{% if repeats or transfers %} ({% if repeats %}repeated events are shaded{% endif %}{% if repeats and transfers %}; {% endif %}{% if transfers %}a triangle leads to the branch with the same number{% endif %}){% endif %}"
    ru: "{{ caption }}{% if repeats or transfers %} ({% if repeats %}повторяющиеся события закрашены{% endif %}{% if repeats and transfers %}; {% endif %}{% if transfers %}треугольник отсылает к ветви с тем же номером{% endif %}){% endif %}"
    uk: "{{ caption }}{% if repeats or transfers %} ({% if repeats %}повторювані події зафарбовано{% endif %}{% if repeats and transfers %}; {% endif %}{% if transfers %}трикутник відсилає до гілки з тим самим номером{% endif %}){% endif %}"
  continued: {en: "{{ caption }} (continued)", ru: "{{ caption }} (продолжение)", uk: "{{ caption }} (продовження)"}
keys:
  or:
    en: the inputs of an OR gate, any of which causes its event
    ru: входы элемента ИЛИ; для его события достаточно любого из них
    uk: входи елемента АБО; для його події досить будь-якого з них
  and:
    en: the inputs of an AND gate, all of which must occur
    ru: входы элемента И; для его события нужны они все
    uk: входи елемента І; для його події потрібні вони всі
  vote:
    en: the inputs of a voting gate, with “failed”
    ru: входы мажоритарного элемента, вместе с failed
    uk: входи мажоритарного елемента, разом із failed
  failed:
    en: how many inputs of a voting gate must occur
    ru: сколько входных событий мажоритарного элемента должно произойти
    uk: скільки вхідних подій мажоритарного елемента має статися
  name:
    en: the short name by which the figure and the formulas call it
    ru: короткое имя для рисунка и формул
    uk: коротке ім’я для рисунка та формул
  label: {en: the event in words, ru: словесное описание события, uk: словесний опис події}
want:
  input: {en: a gate or the name of an event, ru: логический элемент или имя события, uk: логічний елемент або ім’я події}
  inputs:
    en: a list of gates and names of events
    ru: список логических элементов и имён событий
    uk: список логічних елементів та імен подій
errors:
  name:
    en: give a name of 1 to {{ most }} characters; a longer description goes in “label”.
    ru: укажите имя длиной от 1 до {{ most }} знаков; более длинное описание пишется в label.
    uk: вкажіть ім’я завдовжки від 1 до {{ most }} знаків; довший опис пишуть у label.
  bare_list:
    en: "a list does not say how its events combine; write {or: […]} or {and: […]}."
    ru: "по списку не видно, как связаны события; напишите {or: […]} или {and: […]}."
    uk: "зі списку не видно, як пов’язані події; напишіть {or: […]} або {and: […]}."
  one_logic:
    en: a gate takes exactly one of “or”, “and” and “vote”, with at least one input; write a further gate as one of its inputs.
    ru: у логического элемента должен быть ровно один из ключей or, and, vote, хотя бы с одним входом; следующий элемент запишите среди его входов.
    uk: логічний елемент повинен мати рівно один із ключів or, and, vote, хоча б з одним входом; наступний елемент запишіть серед його входів.
  no_failed:
    en: "a voting gate needs the number of inputs that must occur; add, for example, “failed: 2”."
    ru: "мажоритарному элементу нужно число входных событий, которые должны произойти; добавьте, например, failed: 2."
    uk: "мажоритарному елементу потрібна кількість вхідних подій, які мають статися; додайте, наприклад, failed: 2."
  stray_failed:
    en: “failed” belongs to a voting gate only; remove it, or list the inputs under “vote”.
    ru: ключ failed есть только у мажоритарного элемента; уберите его или перечислите входы в vote.
    uk: ключ failed має лише мажоритарний елемент; приберіть його або перелічіть входи у vote.
  failed:
    en: "{{ failed }} is more than the gate has inputs; give a number from 1 to {{ size }}."
    ru: "{{ failed }} — больше, чем входов у элемента; укажите число от 1 до {{ size }}."
    uk: "{{ failed }} — більше, ніж входів в елемента; вкажіть число від 1 до {{ size }}."
  long_label:
    en: the label does not fit its rectangle; shorten it to {{ most }} characters.
    ru: описание не помещается в прямоугольник; сократите его до {{ most }} знаков.
    uk: опис не вміщується в прямокутник; скоротіть його до {{ most }} знаків.
  too_large:
    en: the tree is too large; keep it within {{ depth }} levels of gates and {{ places }} gates and inputs in all, or solve its branches as separate tasks.
    ru: дерево слишком велико; допустимо до {{ depth }} уровней и до {{ places }} элементов и входов. Решите его ветви как отдельные задачи.
    uk: дерево завелике; дозволено до {{ depth }} рівнів і до {{ places }} елементів і входів. Розв’яжіть його гілки як окремі задачі.
  gate_name:
    en: “{{ name }}” cannot stand in a formula; give up to 12 letters and digits, such as G1, and put the description in “label”.
    ru: имя «{{ name }}» не годится для формул; укажите до 12 букв и цифр, например G1, а описание перенесите в label.
    uk: ім’я «{{ name }}» не годиться для формул; вкажіть до 12 літер і цифр, наприклад G1, а опис перенесіть у label.
  name_taken:
    en: “{{ name }}” is already the name of something else in this tree; choose another.
    ru: имя «{{ name }}» в этом дереве уже занято; выберите другое.
    uk: ім’я «{{ name }}» у цьому дереві вже зайняте; виберіть інше.
  not_in_tree:
    en: "the tree has no event “{{ name }}”; {% if guess %}did you mean “{{ guess }}”?{% else %}add it to a gate, or remove it here.{% endif %}"
    ru: "в дереве нет события «{{ name }}»; {% if guess %}может быть, «{{ guess }}»?{% else %}добавьте его к входам элемента или уберите отсюда.{% endif %}"
    uk: "у дереві немає події «{{ name }}»; {% if guess %}можливо, «{{ guess }}»?{% else %}додайте її до входів елемента або приберіть звідси.{% endif %}"
  several_figures:
    en: the tree does not fit in one figure; draw its branches in separate blocks.
    ru: дерево не помещается на одном рисунке; нарисуйте его ветви в отдельных блоках.
    uk: дерево не вміщується на одному рисунку; намалюйте його гілки в окремих блоках.
