# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The test method is now Annex 6. Petrol is E5 and diesel is B5.
add:
  e85_consumption:
    title: {en: Consumption of ethanol (E85), fr: Consommation d'éthanol (E85)}
    cite: Annex 6, 1.4.3
    basis: unconfirmed
    unit: l/100km
    applies_if: fuel = 'e85'
    formula: (0.1742 / fuel_density) * (0.574 * hc + 0.429 * co + 0.273 * co2)

  urban_co2_reported:
    title: {en: Urban CO2 emissions as reported, fr: Émissions urbaines de CO2 à consigner}
    cite: 5.2.2
    basis: unconfirmed
    unit: g/km
    round: 1
    formula: urban_co2

  extra_urban_co2_reported:
    title: {en: Extra-urban CO2 emissions as reported, fr: Émissions extra-urbaines de CO2 à consigner}
    cite: 5.2.2
    basis: unconfirmed
    unit: g/km
    round: 1
    formula: extra_urban_co2

change:
  petrol_consumption:
    cite: Annex 6, 1.4.3
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
    formula: (0.118 / fuel_density) * (0.848 * hc + 0.429 * co + 0.273 * co2)
    notice:
      en: This is the formula for E5 petrol. E10 has its own, which is not encoded.
      fr: Cette formule vaut pour l'essence E5. L'E10 a la sienne, qui n'est pas codée.

  diesel_consumption:
    cite: Annex 6, 1.4.3
    basis: unconfirmed
    formula: (0.116 / fuel_density) * (0.861 * hc + 0.429 * co + 0.273 * co2)
    notice:
      en: This is the formula for B5 diesel. B7 has its own, which is not encoded.
      fr: Cette formule vaut pour le gazole B5. Le B7 a la sienne, qui n'est pas codée.

  lpg_consumption:
    cite: Annex 6, 1.4.3 (b)
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII

  lpg_correction_factor:
    cite: Annex 6, 1.4.3 (b)
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII

  ng_consumption:
    cite: Annex 6, 1.4.3 (c)
    basis: unconfirmed
    note:
      en: The formula of Supplement 2. That the 01 series leaves it unchanged is not confirmed.
      fr: Formule du complément 2. Il n'est pas confirmé que la série 01 la laisse inchangée.

  hc: &emission
    cite: Annex 6, 1.4.3
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
  co: *emission
  co2: *emission

  petrol_mode_fuel_consumption:
    basis: unconfirmed
    note:
      en: The footnote of Supplement 2. That the 01 series keeps it, under this number, is not confirmed.
      fr: Note de bas de page du complément 2. Il n'est pas confirmé que la série 01 la garde sous ce numéro.

  fuel_consumption_unrounded:
    cite: Annex 6, 1.4.3
    basis: mirror
    source: Regulation (EU) No 136/2014, Annex II
    table:
      when: [fuel]
      then: {fuel_consumption_unrounded: l/100km}
      rows:
        - [petrol, =petrol_consumption]
        - [lpg,    =lpg_consumption]
        - [ng,     =ng_consumption]
        - [diesel, =diesel_consumption]
        - [e85,    =e85_consumption]

renumber:
  lpg_hc_ratio: Annex 6, 1.4.3 (b)
  urban_hc: Annex 6, 1.4.3
  urban_co: Annex 6, 1.4.3
  urban_co2: Annex 6, 1.4.3
  extra_urban_hc: Annex 6, 1.4.3
  extra_urban_co: Annex 6, 1.4.3
  extra_urban_co2: Annex 6, 1.4.3
  urban_distance: Annex 6
  extra_urban_distance: Annex 6
  hc_from_parts: Annex 6
  co_from_parts: Annex 6
  co2_from_parts: Annex 6
