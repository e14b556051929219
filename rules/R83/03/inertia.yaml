# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  inertia:
    title: {en: Equivalent inertia, fr: Inertie équivalente}
    cite: Annex 4, 5.1
    basis: unconfirmed
    unit: kg
    result: true
    table:
      when: [reference_mass]
      then: {inertia: kg}
      rows:
        - [x <= 750,          680]
        - [750 < x <= 850,    800]
        - [850 < x <= 1020,   910]
        - [1020 < x <= 1250, 1130]
        - [1250 < x <= 1470, 1360]
        - [1470 < x <= 1700, 1590]
        - [1700 < x <= 1930, 1810]
        - [1930 < x <= 2150, 2040]
        - [2150 < x <= 2380, 2270]
        - [2380 < x <= 2610, 2270]
        - [x > 2610,         2270]
