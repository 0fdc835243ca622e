kind: utilisation
title:
  en: A winch on hire
  ru: Лебёдка в аренде
  uk: Лебідка в оренді
role: problem
statement:
  en: >-
    A firm that hires out a drilling winch must report its availability to the customer. The log shows {{ uptime }}
    of work, {{ repairs[0] }} of repair after a failure, and
    {{ maintenance | length | plural("planned service", "planned services") }} of {{ maintenance[0] }} each. What
    availability should the firm report?
  ru: >-
    Владелец сданной в аренду буровой лебёдки должен сообщить заказчику её коэффициент готовности. В журнале учтены
    {{ uptime }} работы, {{ repairs[0] }} ремонта после отказа и
    {{ maintenance | length | plural("плановое обслуживание", "плановых обслуживания", "плановых обслуживаний") }}
    по {{ maintenance[0] }}. Какое значение следует указать в отчёте?
  uk: >-
    Власник зданої в оренду бурової лебідки має повідомити замовникові її коефіцієнт готовності. У журналі
    обліковано {{ uptime }} роботи, {{ repairs[0] }} ремонту після відмови та
    {{ maintenance | length | plural("планове обслуговування", "планові обслуговування", "планових обслуговувань") }}
    по {{ maintenance[0] }}. Яке значення слід навести у звіті?
given:
  uptime: 3500
  maintenance: [65, 65, 65, 65]
  repairs: [360]
ask: [availability]
labels:
  repairs:
    en: duration of the repair
    ru: продолжительность ремонта
    uk: тривалість ремонту
conclusion:
  en: >-
    The firm should report {{ availability }}. Counting the planned services too would give the utilisation factor,
    {{ utilisation }}, which is not what the customer asked for.
  ru: >-
    В отчёте следует указать {{ availability }}. С учётом плановых обслуживаний получился бы другой показатель —
    коэффициент технического использования, равный {{ utilisation }}.
  uk: >-
    У звіті слід навести {{ availability }}. З урахуванням планових обслуговувань вийшов би інший показник —
    коефіцієнт технічного використання, що дорівнює {{ utilisation }}.
expect:
  availability: 0.9067358
vary: auto
