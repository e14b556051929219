# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  fuel:
    cite: 5.2.4
    input:
      type: choice
      choices:
        petrol: {en: Petrol (E5), fr: Essence (E5)}
        diesel: {en: Diesel (B5), fr: Gazole (B5)}
        lpg: {en: Liquefied petroleum gas, fr: Gaz de pétrole liquéfié}
        ng: {en: Natural gas or biomethane, fr: Gaz naturel ou biométhane}
        e85: {en: Ethanol (E85), fr: Éthanol (E85)}

  reference_fuels:
    source: Regulation No. 101, Revision 2, Amendment 2
    provision:
      en: Tests are run on the reference fuels of Regulation No. 83, Annex 10.
      fr: Les essais se font avec les carburants de référence de l'annexe 10 du Règlement n° 83.

  fuel_density:
    note:
      en: Measured at 15 °C. LPG and natural gas take a reference density instead.
      fr: Mesurée à 15 °C. Le GPL et le gaz naturel ont une masse volumique de référence.

  fuel_hc_ratio:
    basis: mirror
    source: Regulation (EU) No 136/2014, Annex II
    table:
      when: [fuel]
      then: {fuel_hc_ratio: ""}
      rows:
        - [petrol, 1.89]
        - [diesel, 1.86]
        - [lpg,    2.525]
        - [ng,     4.00]
        - [e85,    2.74]

  ng_density:
    basis: mirror
    source: Regulation (EU) No 136/2014, Annex II
    erratum: null

not_encoded:
  reason:
    en: The information document, the communication form and the choice of reference gas have not been checked for the 01 series.
    fr: La fiche de renseignements, la fiche de communication et le choix du gaz de référence n'ont pas été vérifiés pour la série 01.
  topics: [information, form]
  rules: [reference_gas_choice]
