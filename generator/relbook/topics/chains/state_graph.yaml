errors:
  transition:
    en: "an arrow joins two different states; write it as [from, to] or [from, to, label]."
    ru: "стрелка соединяет два разных состояния; запишите её как [откуда, куда] или [откуда, куда, подпись]."
    uk: "стрілка сполучає два різні стани; запишіть її як [звідки, куди] або [звідки, куди, підпис]."
  unknown_state:
    en: no arrow has the state {{ name }}; name one of those in transitions.
    ru: состояния {{ name }} нет ни у одной стрелки; укажите одно из названных в transitions.
    uk: стану {{ name }} немає в жодної стрілки; укажіть один із названих у transitions.
  tangled:
    en: this graph cannot be drawn legibly; keep to {{ states }} states and {{ arrows }} arrows, shorten the labels, or use a picture of your own.
    ru: этот граф не удаётся нарисовать разборчиво; оставьте не более {{ states }} состояний и {{ arrows }} стрелок, сократите подписи или вставьте свой рисунок.
    uk: цей граф не вдається накреслити розбірливо; залиште щонайбільше {{ states }} станів і {{ arrows }} стрілок, скоротіть підписи або вставте свій рисунок.
