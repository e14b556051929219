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

change:
  dilution_factor: {basis: text}

  # Not part of the supplement, but the gases that it adds need a value.
  hc_density:
    table:
      when: [fuel]
      then: {hc_density: g/l}
      rows:
        - [[petrol, diesel], 0.619]
        - row: [lpg, 0.649]
          reading: &later_value
            en: Supplement 2 gives no value for this gas. The one in Regulation (EU) No 136/2014 is used.
            fr: Le complément 2 ne donne pas de valeur pour ce gaz. On prend celle du règlement (UE) n° 136/2014.
        - row: [ng, 0.714]
          reading: *later_value
