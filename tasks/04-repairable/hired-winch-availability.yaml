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
expect:
  availability: 0.9067358
vary: auto
