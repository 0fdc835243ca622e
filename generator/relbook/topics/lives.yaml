mean:
  time-to-failure: {en: mean time to failure, ru: средняя наработка до отказа, uk: середній наробіток до відмови}
  resource: {en: mean useful life, ru: средний ресурс, uk: середній ресурс}
  service-life: {en: mean service life, ru: средний срок службы, uk: середній термін служби}
  shelf-life: {en: mean shelf life, ru: средний срок сохраняемости, uk: середній термін збережуваності}
  repair-time: {en: mean time to repair, ru: среднее время восстановления, uk: середній час відновлення}
gamma:
  time-to-failure:
    en: gamma-percent time to failure
    ru: гамма-процентная наработка до отказа
    uk: гамма-відсотковий наробіток до відмови
  resource: {en: gamma-percent useful life, ru: гамма-процентный ресурс, uk: гамма-відсотковий ресурс}
  service-life: {en: gamma-percent service life, ru: гамма-процентный срок службы, uk: гамма-відсотковий термін служби}
  shelf-life:
    en: gamma-percent shelf life
    ru: гамма-процентный срок сохраняемости
    uk: гамма-відсотковий термін збережуваності
  repair-time:
    en: gamma-percent time to repair
    ru: гамма-процентное время восстановления
    uk: гамма-відсотковий час відновлення
