# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex 5, paragraph 1.4.3.3.
replace:
  dilution_constant:
    title: {en: Numerator of the dilution factor, fr: Numérateur du facteur de dilution}
    cite: Annex 5, 1.4.3.3
    basis: text
    unit: "%"
    table:
      when: [fuel]
      then: {dilution_constant: "%"}
      rows:
        - [[petrol, diesel], 13.4]  # equation 5a
        - [lpg,              11.9]  # equation 5b
        - [ng,               9.5]   # equation 5c

  hc_density:
    title: {en: Density of the exhaust hydrocarbons, fr: Masse volumique des hydrocarbures d'échappement}
    cite: Annex 5, 1.4.3
    basis: unconfirmed
    unit: g/l
    note:
      en: Supplement 2 does not amend this value, and gives none for the gases that it adds.
      fr: Le complément 2 ne modifie pas cette valeur et n'en donne pas pour les gaz qu'il ajoute.
    table:
      when: [fuel]
      then: {hc_density: g/l}
      rows:
        - [[petrol, diesel], 0.619]
        - row: [lpg, 0.649]
          reading: {en: Taken from Regulation (EU) No 136/2014., fr: Valeur reprise du règlement (UE) n° 136/2014.}
        - row: [ng, 0.714]
          reading: {en: Taken from Regulation (EU) No 136/2014., fr: Valeur reprise du règlement (UE) n° 136/2014.}

change:
  dilution_factor: {basis: text}
