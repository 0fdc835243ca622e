want:
  score:
    en: a whole score from 1 to 10, or a range such as [7, 8]
    ru: целый балл от 1 до 10 или диапазон, например [7, 8]
    uk: цілий бал від 1 до 10 або діапазон, наприклад [7, 8]
  severity:
    en: a category from 1 (negligible) to 4 (catastrophic)
    ru: категорию от 1 (пренебрежимо малые последствия) до 4 (катастрофический отказ)
    uk: категорію від 1 (незначні наслідки) до 4 (катастрофічна відмова)
errors:
  not_a_range:
    en: a range has two ends, but this list has {{ count }}; give one score, or the lowest and the highest, like [7, 8].
    ru: у диапазона две границы, а здесь их {{ count }}; укажите один балл либо наименьший и наибольший, например [7, 8].
    uk: діапазон має дві межі, а тут їх {{ count }}; вкажіть один бал або найменший і найбільший, наприклад [7, 8].
  backwards:
    en: the range runs backwards; put the lower score first, as [{{ low }}, {{ high }}].
    ru: "границы диапазона переставлены; начните с меньшего балла: [{{ low }}, {{ high }}]."
    uk: "межі діапазону переставлено; почніть із меншого бала: [{{ low }}, {{ high }}]."
  nameless:
    en: the name is empty; say how the item fails, for example “seal leaks”.
    ru: название пусто; напишите, в чём состоит отказ, например «течь уплотнения».
    uk: назва порожня; напишіть, у чому полягає відмова, наприклад «теча ущільнення».
