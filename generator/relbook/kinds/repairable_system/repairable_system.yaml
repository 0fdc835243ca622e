title: {en: A repairable system, ru: Восстанавливаемая система, uk: Відновлювана система}
about:
  en: The failure rate and mean time to repair of repairable elements in series or in parallel.
  ru: Интенсивность отказов и среднее время восстановления при последовательном или параллельном соединении восстанавливаемых элементов.
  uk: Інтенсивність відмов і середній час відновлення за послідовного чи паралельного з’єднання відновлюваних елементів.
statement:
  en: The elements of a system are connected in {% if series %}series{% else %}parallel{% endif %}, and each is repaired when it fails.
  ru: Элементы системы соединены {% if series %}последовательно{% else %}параллельно{% endif %}; каждый из них после отказа восстанавливают.
  uk: Елементи системи з’єднано {% if series %}послідовно{% else %}паралельно{% endif %}; кожен із них після відмови відновлюють.
inputs:
  connection: {en: how the elements are connected, ru: вид соединения элементов, uk: вид з’єднання елементів}
  rates: {en: failure rates of the elements, ru: интенсивности отказов элементов, uk: інтенсивності відмов елементів}
  repair_times: {en: mean times to repair of the elements, ru: средние времена восстановления элементов, uk: середні тривалості відновлення елементів}
answers:
  rate: {en: failure rate of the system, ru: интенсивность отказов системы, uk: інтенсивність відмов системи}
  mttr: {en: mean time to repair of the system, ru: среднее время восстановления системы, uk: середній час відновлення системи}
  availability: {en: availability of the system, ru: коэффициент готовности системы, uk: коефіцієнт готовності системи}
diagram: {en: Reliability block diagram, ru: Структурная схема надёжности, uk: Структурна схема надійності}
series:
  availability:
    en: 'For each unit of operating time the system is down for $\sum \lambda_i \tau_i$, so its availability is'
    ru: 'На единицу времени работы приходится простой $\sum \lambda_i \tau_i$, поэтому коэффициент готовности равен'
    uk: 'На одиницю часу роботи припадає простій $\sum \lambda_i \tau_i$, тому коефіцієнт готовності дорівнює'
  assumed:
    en: The elements fail independently at constant rates. While one is being repaired, the others stand idle and do not fail.
    ru: Элементы отказывают независимо, с постоянными интенсивностями. Пока один из них восстанавливают, остальные простаивают и не отказывают.
    uk: Елементи відмовляють незалежно, зі сталими інтенсивностями. Поки один із них відновлюють, решта простоює й не відмовляє.
  rate:
    en: "The failure of any element stops the system, so the failure rates add up:"
    ru: "Отказ любого элемента останавливает систему, поэтому интенсивности отказов складываются:"
    uk: "Відмова будь-якого елемента зупиняє систему, тому інтенсивності відмов додаються:"
  mttr:
    en: 'Element $i$ causes a fraction $\lambda_i/\lambda$ of the stoppages. The mean time to repair is the average of the elements’ repair times, weighted by these fractions:'
    ru: 'На элемент $i$ приходится доля $\lambda_i/\lambda$ всех остановок. Усредняем времена восстановления элементов с этими весами:'
    uk: 'На елемент $i$ припадає частка $\lambda_i/\lambda$ усіх зупинок. Усереднюємо тривалості відновлення елементів із цими вагами:'
parallel:
  availability:
    en: "The system is available unless all its elements are under repair at once:"
    ru: "Система готова к работе всегда, кроме случаев, когда восстанавливают все элементы сразу:"
    uk: "Система готова до роботи завжди, крім випадків, коли відновлюють усі елементи водночас:"
  assumed:
    en: One working element is enough. The elements fail and are repaired independently, and no repair waits for another.
    ru: Для работы системы достаточно одного элемента. Элементы отказывают и восстанавливаются независимо, без очереди на ремонт.
    uk: Для роботи системи досить одного елемента. Елементи відмовляють і відновлюються незалежно, без черги на ремонт.
  brief:
    en: 'Failure rates are constant, and repairs are short compared with the time between failures: $\lambda_i \tau_i \ll 1$.'
    ru: 'Интенсивности отказов постоянны, а время восстановления мало по сравнению с наработкой на отказ: $\lambda_i \tau_i \ll 1$.'
    uk: 'Інтенсивності відмов сталі, а час відновлення малий порівняно з наробітком між відмовами: $\lambda_i \tau_i \ll 1$.'
  repair_rate:
    en: 'A failed system has all its elements under repair, and works again as soon as any one is ready. So their repair rates $1/\tau_i$ add up:'
    ru: 'В отказавшей системе восстанавливают сразу все элементы, и она заработает, как только будет готов любой из них. Поэтому интенсивности восстановления $1/\tau_i$ складываются:'
    uk: 'У системі, що відмовила, відновлюють одразу всі елементи, і вона запрацює, щойно буде готовий будь-який із них. Тому інтенсивності відновлення $1/\tau_i$ додаються:'
  mttr:
    en: "The mean time to repair is the reciprocal of the repair rate:"
    ru: "Среднее время восстановления обратно интенсивности восстановления:"
    uk: "Середній час відновлення обернений до інтенсивності відновлення:"
  down:
    en: 'Element $i$ is under repair for a fraction of about $\lambda_i \tau_i$ of the time. The system is down only when all of them are, so its unavailability is the product of these fractions:'
    ru: 'Элемент $i$ проводит в ремонте долю времени, близкую к $\lambda_i \tau_i$. Система простаивает, когда в ремонте все элементы, поэтому её коэффициент неготовности равен произведению этих долей:'
    uk: 'Елемент $i$ перебуває в ремонті частку часу, близьку до $\lambda_i \tau_i$. Система простоює, коли в ремонті всі елементи, тому її коефіцієнт неготовності дорівнює добутку цих часток:'
  rate:
    en: "In the long run the system fails as often as it is restored. Its failure rate is therefore its unavailability multiplied by the repair rate:"
    ru: "В установившемся режиме система отказывает так же часто, как восстанавливается. Значит, интенсивность отказов равна коэффициенту неготовности, умноженному на интенсивность восстановления:"
    uk: "В усталеному режимі система відмовляє так само часто, як відновлюється. Отже, інтенсивність відмов дорівнює коефіцієнту неготовності, помноженому на інтенсивність відновлення:"
  rough:
    en: 'The products $\lambda_i \tau_i$ are not small enough, so the formula overstates the failure rate. With the exact fractions $\lambda_i \tau_i/(1 + \lambda_i \tau_i)$, the rate $U\mu/(1 - U)$ is {{ exact }}.'
    ru: 'Произведения $\lambda_i \tau_i$ недостаточно малы, и формула завышает интенсивность отказов. При точных долях $\lambda_i \tau_i/(1 + \lambda_i \tau_i)$ интенсивность $U\mu/(1 - U)$ равна {{ exact }}.'
    uk: 'Добутки $\lambda_i \tau_i$ недостатньо малі, і формула завищує інтенсивність відмов. За точних часток $\lambda_i \tau_i/(1 + \lambda_i \tau_i)$ інтенсивність $U\mu/(1 - U)$ дорівнює {{ exact }}.'
slips:
  plain_mean:
    en: The repair times were simply averaged; each must be weighted by its element’s failure rate.
    ru: Взято простое среднее времён восстановления, а их нужно взвесить по интенсивностям отказов.
    uk: Узято просте середнє тривалостей відновлення, а їх треба зважити за інтенсивностями відмов.
  added_times:
    en: The repair times were added, but only the element that failed is repaired.
    ru: Времена восстановления сложены, хотя восстанавливают только отказавший элемент.
    uk: Тривалості відновлення додано, хоча відновлюють лише елемент, що відмовив.
  averaged:
    en: The repair times were averaged, but the repairs go on together and the first to end restores the system.
    ru: Времена восстановления усреднены, хотя ремонты идут одновременно и систему возвращает в работу первый же из них.
    uk: Тривалості відновлення усереднено, хоча ремонти тривають одночасно й систему повертає до роботи вже перший із них.
  shortest:
    en: The shortest mean repair time was taken; repair times are random, and any element may be ready first.
    ru: Взято наименьшее из средних времён, но время ремонта случайно, и первым может быть готов любой элемент.
    uk: Узято найменшу із середніх тривалостей, але час ремонту випадковий, і першим може бути готовий будь-який елемент.
  added_rates:
    en: The failure rates were added, as for elements in series.
    ru: Интенсивности отказов сложены, как при последовательном соединении.
    uk: Інтенсивності відмов додано, як за послідовного з’єднання.
  share:
    en: This is the unavailability; it must still be multiplied by the repair rate.
    ru: Найден коэффициент неготовности; его нужно ещё умножить на интенсивность восстановления.
    uk: Знайдено коефіцієнт неготовності; його треба ще помножити на інтенсивність відновлення.
errors:
  no_rates:
    en: in series, each repair time counts as often as its element fails; add rates, one for each element.
    ru: при последовательном соединении вес времени восстановления зависит от того, как часто отказывает элемент; добавьте rates, по одному значению на элемент.
    uk: за послідовного з’єднання вага часу відновлення залежить від того, як часто відмовляє елемент; додайте rates, по одному значенню на елемент.
  too_many:
    en: there are {{ count }} elements, and at most {{ most }} can be shown; work out groups of them first, and enter each group as one element.
    ru: элементов {{ count }}, а показать можно не более {{ most }}; рассчитайте сначала их группы и задайте каждую группу как один элемент.
    uk: елементів {{ count }}, а показати можна щонайбільше {{ most }}; розрахуйте спершу їхні групи й задайте кожну групу як один елемент.
  always_down:
    en: element {{ number }} would be under repair over {{ most }} times as long as it works; check that rates and repair_times use the same unit of time.
    ru: элемент {{ number }} был бы в ремонте более чем в {{ most }} раз дольше, чем в работе; проверьте, в одних ли единицах времени заданы rates и repair_times.
    uk: елемент {{ number }} був би в ремонті більш ніж у {{ most }} разів довше, ніж у роботі; перевірте, чи в однакових одиницях часу задано rates і repair_times.
