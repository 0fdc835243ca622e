title: {en: Total probability and Bayes’ rule, ru: Формулы полной вероятности и Байеса, uk: Формули повної ймовірності та Баєса}
about:
  en: The probability of an event that can come about under several hypotheses, such as suppliers or operating modes, and the probability of each once the event has occurred.
  ru: Вероятность события, которое может наступить при одной из нескольких гипотез (поставщиков, режимов работы), и вероятности гипотез после того, как оно наступило.
  uk: Імовірність події, що може настати за однієї з кількох гіпотез (постачальників, режимів роботи), та ймовірності гіпотез після того, як вона настала.
statement:
  en: An event $A$ can occur under one of several hypotheses $H_i$. The probability of each hypothesis is known, and so is that of $A$ under it.
  ru: Событие $A$ может наступить при одной из нескольких гипотез $H_i$. Известны вероятности гипотез и вероятность события при каждой из них.
  uk: Подія $A$ може настати за однієї з кількох гіпотез $H_i$. Відомі ймовірності гіпотез та ймовірність події за кожної з них.
inputs:
  priors: {en: prior probabilities of the hypotheses, ru: вероятности гипотез, uk: імовірності гіпотез}
  conditionals:
    en: probability of the event under each hypothesis
    ru: вероятности события при каждой гипотезе
    uk: імовірності події за кожної гіпотези
answers:
  probability: {en: probability of the event, ru: полная вероятность события, uk: повна ймовірність події}
  posteriors:
    en: probabilities of the hypotheses, given the event
    ru: вероятности гипотез после наступления события
    uk: імовірності гіпотез після настання події
hypothesis: {en: Hypothesis, ru: Гипотеза, uk: Гіпотеза}
hypotheses: {en: The hypotheses, ru: Гипотезы и их вероятности, uk: Гіпотези та їхні ймовірності}
numbered_hypothesis: {en: "hypothesis {{ number }}", ru: "гипотеза {{ number }}", uk: "гіпотеза {{ number }}"}
before_and_after:
  en: Prior and posterior probabilities
  ru: Вероятности гипотез до и после события
  uk: Імовірності гіпотез до і після події
assumption:
  en: "The hypotheses are mutually exclusive and exhaustive: exactly one of them is true."
  ru: "Гипотезы несовместны и образуют полную группу: верна ровно одна из них."
  uk: "Гіпотези несумісні й утворюють повну групу: справджується рівно одна з них."
nearly_exhaustive:
  en: The priors add up to {{ sum }}, presumably through rounding. They are used as given.
  ru: Сумма вероятностей гипотез равна {{ sum }} — по-видимому, из-за округления. Они взяты без поправки.
  uk: Сума ймовірностей гіпотез дорівнює {{ sum }} — вочевидь, через округлення. Їх узято без поправки.
impossible:
  en: the event cannot occur
  ru: событие невозможно
  uk: подія неможлива
find:
  probability:
    en: "{% if event %}Let $A$ be the event “{{ event }}”. {% endif %}By the law of total probability, weight its probability under each hypothesis by the probability of that hypothesis, and add:"
    ru: "{% if event %}Пусть $A$ — событие «{{ event }}». {% endif %}По формуле полной вероятности умножаем вероятность каждой гипотезы на вероятность события при ней и складываем:"
    uk: "{% if event %}Нехай $A$ — подія «{{ event }}». {% endif %}За формулою повної ймовірності множимо ймовірність кожної гіпотези на ймовірність події за цієї гіпотези й додаємо:"
  posteriors:
    en: "Once the event is known to have occurred, Bayes’ rule gives each hypothesis its own term’s share of that sum{% if table is defined %} (Table {{ table }}){% endif %}:"
    ru: "Если известно, что событие наступило, вероятность гипотезы по формуле Байеса равна доле её слагаемого в этой сумме{% if table is defined %} (табл. {{ table }}){% endif %}:"
    uk: "Якщо відомо, що подія настала, ймовірність гіпотези за формулою Баєса дорівнює частці її доданка в цій сумі{% if table is defined %} (табл. {{ table }}){% endif %}:"
  no_posteriors:
    en: "Bayes’ rule would divide by zero:"
    ru: "В формуле Байеса пришлось бы делить на нуль:"
    uk: "У формулі Баєса довелося б ділити на нуль:"
slips:
  unweighted:
    en: The conditional probabilities were added without being weighted by those of the hypotheses.
    ru: Условные вероятности сложены без умножения на вероятности гипотез.
    uk: Умовні ймовірності додано без множення на ймовірності гіпотез.
  plain_mean:
    en: This is the plain average of the conditional probabilities, but the hypotheses are not equally likely.
    ru: Найдено простое среднее условных вероятностей, хотя гипотезы не равновероятны.
    uk: Знайдено просте середнє умовних імовірностей, хоча гіпотези не рівноймовірні.
  not_divided:
    en: The product was not divided by the total probability $P(A)$.
    ru: Произведение не разделено на полную вероятность $P(A)$.
    uk: Добуток не поділено на повну ймовірність $P(A)$.
  reversed:
    en: This is $P(A \mid H_i)$, which was given; the question asks for $P(H_i \mid A)$.
    ru: Это заданная вероятность $P(A \mid H_i)$, а требуется $P(H_i \mid A)$.
    uk: Це задана ймовірність $P(A \mid H_i)$, а потрібна $P(H_i \mid A)$.
  prior:
    en: This is the probability of the hypothesis before the event was known.
    ru: Это вероятность гипотезы до того, как стало известно о событии.
    uk: Це ймовірність гіпотези до того, як стало відомо про подію.
errors:
  too_many:
    en: there are more than {{ most }} hypotheses; join those under which the event is equally likely.
    ru: гипотез больше {{ most }}; объедините те, при которых вероятность события одинакова.
    uk: гіпотез більше ніж {{ most }}; об’єднайте ті, за яких імовірність події однакова.
  not_exhaustive:
    en: exactly one hypothesis must be true, so their probabilities must add up to 1, not {{ sum }}; correct them, or add the missing hypothesis.
    ru: верна ровно одна гипотеза, поэтому сумма их вероятностей должна равняться 1, а не {{ sum }}; исправьте их или добавьте недостающую гипотезу.
    uk: справджується рівно одна гіпотеза, тому сума їхніх імовірностей має дорівнювати 1, а не {{ sum }}; виправте їх або додайте гіпотезу, якої бракує.
