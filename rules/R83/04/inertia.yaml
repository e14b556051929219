# yaml-language-server: $schema=../../../schemas/rules.schema.json
replace:
  inertia:
    title: {en: Equivalent inertia, fr: Inertie équivalente}
    cite: Annex 4, 5.1
    basis: text
    unit: kg
    result: true
    table:
      when: [reference_mass]
      then: {inertia: kg}
      rows:
        - [x <= 480,          455]
        - [480 < x <= 540,    510]
        - [540 < x <= 595,    570]
        - [595 < x <= 650,    625]
        - [650 < x <= 710,    680]
        - [710 < x <= 765,    740]
        - [765 < x <= 850,    800]
        - [850 < x <= 965,    910]
        - [965 < x <= 1080,  1020]
        - [1080 < x <= 1190, 1130]
        - [1190 < x <= 1305, 1250]
        - [1305 < x <= 1420, 1360]
        - [1420 < x <= 1530, 1470]
        - [1530 < x <= 1640, 1590]
        - [1640 < x <= 1760, 1700]
        - [1760 < x <= 1870, 1810]
        - [1870 < x <= 1980, 1930]
        - [1980 < x <= 2100, 2040]
        - [2100 < x <= 2210, 2150]
        - [2210 < x <= 2380, 2270]
        - [2380 < x <= 2610, 2270]
        - [x > 2610,         2270]
