kind: life-table
title:
  en: The rated life of shaft seals
  ru: Ресурс уплотнений вала
  uk: Ресурс ущільнень вала
role: problem
statement:
  en: >-
    To rate the life of a shaft seal, its maker ran a batch of {{ items | plural("seal", "seals") }} to the limit
    state. The table shows how many wore out in each interval. Using linear interpolation, find the gamma-percent
    useful life for $\gamma$ = {{ gamma }}.
  ru: >-
    Чтобы указать ресурс в паспорте, изготовитель испытал до предельного состояния партию из {{ items |
    plural("уплотнения", "уплотнений", "уплотнений") }} вала. В таблице дано число уплотнений, износившихся в каждом
    интервале. Линейной интерполяцией найдите гамма-процентный ресурс при $\gamma$, равном {{ gamma }}.
  uk: >-
    Щоб зазначити ресурс у паспорті, виробник випробував до граничного стану партію з {{ items |
    plural("ущільнення", "ущільнень", "ущільнень") }} вала. У таблиці наведено, скільки ущільнень зносилося в
    кожному інтервалі. Лінійною інтерполяцією знайдіть гамма-відсотковий ресурс для $\gamma$, що дорівнює {{ gamma
    }}.
given:
  items: 500
  times: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
  failures: [24, 29, 35, 15, 16, 20, 35, 57, 133, 136]
  gamma: [95, 90, 80]
  indicator: resource
ask: [gamma_life]
labels:
  items:
    en: number of seals on test
    ru: число уплотнений на испытаниях
    uk: кількість ущільнень на випробуваннях
  gamma:
    en: required percentages of survivors
    ru: требуемые доли работоспособных изделий
    uk: потрібні частки працездатних виробів
conclusion:
  en: >-
    Rounding down, the maker can state that {{ gamma[1] }} of the seals last at least {{ gamma_life[1] | round(0,
    "floor") }}.
  ru: >-
    Округлив в меньшую сторону, изготовитель может указать в паспорте, что {{ gamma[1] }} уплотнений служат не менее
    {{ gamma_life[1] | round(0, "floor") }}.
  uk: >-
    Округливши в менший бік, виробник може зазначити в паспорті, що {{ gamma[1] }} ущільнень служать щонайменше {{
    gamma_life[1] | round(0, "floor") }}.
expect:
  gamma_life: [103.4483, 189.6552, 380]
vary: auto
