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
