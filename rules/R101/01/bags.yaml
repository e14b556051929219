# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The constants of the new fuels, from the EU texts.
change:
  dilution_constant:
    cite: Annex 6
    basis: mirror
    source: Regulation (EU) No 136/2014, Annex II
    table:
      when: [fuel]
      then: {dilution_constant: "%"}
      rows:
        - [petrol, 13.4]
        - [diesel, 13.5]
        - [lpg,    11.9]
        - [ng,     9.5]
        - [e85,    12.5]

  dilution_factor:
    cite: Annex 6
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex II

  hc_density:
    cite: Annex 6
    basis: mirror
    source: Regulation (EU) No 136/2014, Annex II
    table:
      when: [fuel]
      then: {hc_density: g/l}
      rows:
        - [petrol, 0.631]
        - [diesel, 0.622]
        - [lpg,    0.649]
        - [ng,     0.714]
        - [e85,    0.932]

renumber:
  bag_hc: Annex 6
  bag_co: Annex 6
  bag_co2: Annex 6
  air_hc: Annex 6
  air_co: Annex 6
  air_co2: Annex 6
  distance: Annex 6
  pump_displacement: Annex 6
  pump_revolutions: Annex 6
  pump_pressure: Annex 6
  pump_temperature: Annex 6
  pump_constant: Annex 6
  diluted_volume: Annex 6
  corrected_hc: Annex 6
  corrected_co: Annex 6
  corrected_co2: Annex 6
  co_density: Annex 6
  co2_density: Annex 6
  hc_from_bags: Annex 6
  co_from_bags: Annex 6
  co2_from_bags: Annex 6
