# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex 1, items 1.2.4.5 to 1.2.4.6.3.3: what the manufacturer supplies about a gas system.
add:
  gas_information_items:
    title: {en: Items of Annex 1 to fill in for the gas system, fr: Rubriques de l'annexe 1 à remplir pour le dispositif au gaz}
    cite: Annex 1, 1.2.4.5 and 1.2.4.6
    basis: text
    result: true
    applies_if: fuel in ['lpg', 'ng']
    formula: >-
      if fuel = 'lpg'
      then ['1.2.4.5', '1.2.4.5.1', '1.2.4.5.2', '1.2.4.5.2.1', '1.2.4.5.2.2', '1.2.4.5.2.3',
            '1.2.4.5.3', '1.2.4.5.3.1', '1.2.4.5.3.2', '1.2.4.5.3.3']
      else ['1.2.4.6', '1.2.4.6.1', '1.2.4.6.2', '1.2.4.6.2.1', '1.2.4.6.2.2', '1.2.4.6.2.3',
            '1.2.4.6.3', '1.2.4.6.3.1', '1.2.4.6.3.2', '1.2.4.6.3.3']

  lpg_item_system:
    title: {en: "LPG: fuelling system", fr: "GPL : alimentation"}
    cite: Annex 1, 1.2.4.5
    basis: text
    provision:
      en: Say whether the vehicle is fuelled with LPG.
      fr: Préciser si le véhicule est alimenté au GPL.

  lpg_item_approval:
    title: {en: "LPG: approval number", fr: "GPL : numéro d'homologation"}
    cite: Annex 1, 1.2.4.5.1
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Give the system's approval number under Regulation No. 67, with its documents.
      fr: Donner le numéro sous lequel le dispositif est homologué au titre du Règlement n° 67, avec son dossier.

  lpg_item_control_unit:
    title: {en: "LPG: control unit", fr: "GPL : calculateur"}
    cite: Annex 1, 1.2.4.5.2
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Identify the electronic unit that runs the engine on LPG.
      fr: Identifier le calculateur qui gère le moteur au GPL.

  lpg_item_control_unit_make:
    title: {en: "LPG: make of the control unit", fr: "GPL : marque du calculateur"}
    cite: Annex 1, 1.2.4.5.2.1
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Give the make or makes of that unit.
      fr: Donner la ou les marques de ce calculateur.

  lpg_item_control_unit_type:
    title: {en: "LPG: type of the control unit", fr: "GPL : type du calculateur"}
    cite: Annex 1, 1.2.4.5.2.2
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Give the type of that unit.
      fr: Donner le type de ce calculateur.

  lpg_item_adjustments:
    title: {en: "LPG: adjustments", fr: "GPL : réglages"}
    cite: Annex 1, 1.2.4.5.2.3
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: List the settings of that unit that bear on emissions.
      fr: Énumérer les réglages de ce calculateur qui agissent sur les émissions.
    erratum:
      printed: 1.2.4.5.3.3
      used: 1.2.4.5.2.3
      reason:
        en: The French text gives 1.2.4.5.3.3 to two items. This one follows 1.2.4.5.2.2, and its twin for natural gas is 1.2.4.6.2.3.
        fr: Le texte français donne le numéro 1.2.4.5.3.3 à deux rubriques. Celle-ci suit 1.2.4.5.2.2, et son pendant pour le GN est 1.2.4.6.2.3.

  lpg_item_documents:
    title: {en: "LPG: further documents", fr: "GPL : autres documents"}
    cite: Annex 1, 1.2.4.5.3
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Attach the three documents that follow.
      fr: Joindre les trois documents qui suivent.

  lpg_item_catalyst_protection:
    title: {en: "LPG: catalyst protection", fr: "GPL : protection du catalyseur"}
    cite: Annex 1, 1.2.4.5.3.1
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Explain how the catalyst is protected when the engine switches between petrol and LPG.
      fr: Expliquer comment le catalyseur est protégé quand le moteur bascule entre essence et GPL.

  lpg_item_layout:
    title: {en: "LPG: layout", fr: "GPL : implantation"}
    cite: Annex 1, 1.2.4.5.3.2
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Show how the system is installed, with its wiring, vacuum connections and balance hoses.
      fr: Montrer comment le dispositif est installé, avec son câblage, ses raccords de dépression et ses tuyaux d'équilibrage.

  lpg_item_symbol:
    title: {en: "LPG: symbol", fr: "GPL : symbole"}
    cite: Annex 1, 1.2.4.5.3.3
    basis: text
    applies_if: fuel = 'lpg'
    provision:
      en: Supply a drawing of the symbol.
      fr: Fournir un dessin du symbole.

  ng_item_system:
    title: {en: "Natural gas: fuelling system", fr: "GN : alimentation"}
    cite: Annex 1, 1.2.4.6
    basis: text
    provision:
      en: Say whether the vehicle is fuelled with natural gas.
      fr: Préciser si le véhicule est alimenté au GN.

  ng_item_approval:
    title: {en: "Natural gas: approval number", fr: "GN : numéro d'homologation"}
    cite: Annex 1, 1.2.4.6.1
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Give the system's approval number under Regulation No. 67.
      fr: Donner le numéro sous lequel le dispositif est homologué au titre du Règlement n° 67.
    reading:
      en: Regulation No. 67 concerns LPG equipment, but the text names it for natural gas too. It is kept as printed.
      fr: Le Règlement n° 67 vise les équipements GPL, mais le texte le cite aussi pour le gaz naturel. Le renvoi est gardé tel quel.

  ng_item_control_unit:
    title: {en: "Natural gas: control unit", fr: "GN : calculateur"}
    cite: Annex 1, 1.2.4.6.2
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Identify the electronic unit that runs the engine on natural gas.
      fr: Identifier le calculateur qui gère le moteur au GN.

  ng_item_control_unit_make:
    title: {en: "Natural gas: make of the control unit", fr: "GN : marque du calculateur"}
    cite: Annex 1, 1.2.4.6.2.1
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Give the make or makes of that unit.
      fr: Donner la ou les marques de ce calculateur.

  ng_item_control_unit_type:
    title: {en: "Natural gas: type of the control unit", fr: "GN : type du calculateur"}
    cite: Annex 1, 1.2.4.6.2.2
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Give the type of that unit.
      fr: Donner le type de ce calculateur.

  ng_item_adjustments:
    title: {en: "Natural gas: adjustments", fr: "GN : réglages"}
    cite: Annex 1, 1.2.4.6.2.3
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: List the settings of that unit that bear on emissions.
      fr: Énumérer les réglages de ce calculateur qui agissent sur les émissions.

  ng_item_documents:
    title: {en: "Natural gas: further documents", fr: "GN : autres documents"}
    cite: Annex 1, 1.2.4.6.3
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Attach the three documents that follow.
      fr: Joindre les trois documents qui suivent.

  ng_item_catalyst_protection:
    title: {en: "Natural gas: catalyst protection", fr: "GN : protection du catalyseur"}
    cite: Annex 1, 1.2.4.6.3.1
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Explain how the catalyst is protected when the engine switches between petrol and natural gas.
      fr: Expliquer comment le catalyseur est protégé quand le moteur bascule entre essence et GN.

  ng_item_layout:
    title: {en: "Natural gas: layout", fr: "GN : implantation"}
    cite: Annex 1, 1.2.4.6.3.2
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Show how the system is installed, with its wiring, vacuum connections and balance hoses.
      fr: Montrer comment le dispositif est installé, avec son câblage, ses raccords de dépression et ses tuyaux d'équilibrage.

  ng_item_symbol:
    title: {en: "Natural gas: symbol", fr: "GN : symbole"}
    cite: Annex 1, 1.2.4.6.3.3
    basis: text
    applies_if: fuel = 'ng'
    provision:
      en: Supply a drawing of the symbol.
      fr: Fournir un dessin du symbole.
