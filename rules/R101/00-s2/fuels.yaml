# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Paragraph 5.2.4, and Annex 1, item 1.2.2.
change:
  fuel:
    input:
      type: choice
      choices:
        petrol: {en: "Petrol, leaded or unleaded", fr: "Essence, avec ou sans plomb"}
        diesel: {en: Diesel, fr: Gazole}
        lpg: {en: Liquefied petroleum gas, fr: Gaz de pétrole liquéfié}
        ng: {en: Natural gas, fr: Gaz naturel}

  reference_fuels: {basis: text}

  fuel_density:
    note:
      en: Measured to ISO 3675 or by an equivalent method. LPG and natural gas take a reference density instead.
      fr: Mesurée selon l'ISO 3675 ou une méthode équivalente. Le GPL et le gaz naturel ont une masse volumique de référence.

  fuel_hc_ratio:
    basis: text
    table:
      when: [fuel]
      then: {fuel_hc_ratio: ""}
      rows:
        - [petrol, 1.85]
        - [diesel, 1.86]
        - [lpg,    2.525]
        - [ng,     4.00]

add:
  reference_gas_choice:
    title: {en: Choice of the reference gas, fr: Choix du gaz de référence}
    cite: 5.2.4
    basis: text
    applies_if: fuel in ['lpg', 'ng']
    provision:
      en: The test uses the reference gas on which the manufacturer had net power measured under Regulation No. 85. The communication form names it.
      fr: L'essai reprend le gaz de référence sur lequel le constructeur a fait mesurer la puissance nette au titre du Règlement n° 85. La fiche de communication le nomme.
    erratum:
      printed: Annex 2
      used: Annex 3
      reason:
        en: The same supplement amends the communication form as Annex 3.
        fr: Le même complément modifie la fiche de communication en tant qu'annexe 3.

  lpg_density:
    title: {en: Reference density of LPG, fr: Masse volumique de référence du GPL}
    cite: 5.2.4 (a)
    basis: text
    unit: kg/l
    note: {en: "At 15 °C (Annex 5, 1.5.2).", fr: "À 15 °C (annexe 5, 1.5.2)."}
    formula: 0.538

  ng_density:
    title: {en: Reference density of natural gas, fr: Masse volumique de référence du gaz naturel}
    cite: 5.2.4 (a)
    basis: text
    unit: kg/m3
    formula: 0.654
    erratum:
      printed: 0.714
      used: 0.654
      reason:
        en: >-
          The formula of Annex 5, 1.5.2 (c) divides by 0.654 and takes gas densities at 15 °C; 0.714 is methane at 0 °C.
          Later texts keep 0.654. The printed value would understate consumption by 8.4 %.
        fr: >-
          La formule de l'annexe 5, 1.5.2 c) divise par 0,654 et prend les gaz à 15 °C ; 0,714 correspond au méthane à 0 °C.
          Les textes ultérieurs retiennent 0,654. La valeur imprimée minorerait la consommation de 8,4 %.
