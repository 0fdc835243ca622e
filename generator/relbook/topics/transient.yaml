moment: {en: Time $t$, ru: Время $t$, uk: Час $t$}
steady: {en: steady-state value, ru: установившееся значение, uk: усталене значення}
asked: {en: the given times, ru: заданные моменты, uk: задані моменти}
captions:
  up: {en: Availability against time, ru: Функция готовности, uk: Функція готовності}
  down:
    en: Unavailability $U(t) = 1 - \availability(t)$ against time
    ru: Функция неготовности $U(t) = 1 - \availability(t)$
    uk: Функція неготовності $U(t) = 1 - \availability(t)$
errors:
  too_many:
    en: there are {{ count }} times, and at most {{ most }} can be shown; keep fewer, for the plot shows the rest.
    ru: моментов времени {{ count }}, а показать можно не более {{ most }}; оставьте меньше, остальное видно на графике.
    uk: моментів часу {{ count }}, а показати можна щонайбільше {{ most }}; залиште менше, решту видно на графіку.
