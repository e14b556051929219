# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The items of the communication form that Supplement 2 touches. It renumbers three without showing their words.
add:
  form_original_item_6_5_4:
    title: {en: "Form: original item 6.5.4", fr: "Fiche : rubrique 6.5.4 d'origine"}
    cite: Annex 3, 6.5.4
    basis: text
    source: TRANS/WP.29/583, which gives its number only
    provision: {en: An item whose wording was not read., fr: Rubrique dont le libellé n'a pas été lu.}

  form_original_item_6_5_5:
    title: {en: "Form: original item 6.5.5", fr: "Fiche : rubrique 6.5.5 d'origine"}
    cite: Annex 3, 6.5.5
    basis: text
    source: TRANS/WP.29/583, which gives its number only
    provision: {en: An item whose wording was not read., fr: Rubrique dont le libellé n'a pas été lu.}

  form_original_item_6_5_6:
    title: {en: "Form: original item 6.5.6", fr: "Fiche : rubrique 6.5.6 d'origine"}
    cite: Annex 3, 6.5.6
    basis: text
    source: TRANS/WP.29/583, which gives its number only
    provision: {en: An item whose wording was not read., fr: Rubrique dont le libellé n'a pas été lu.}

  form_fuel_consumption:
    title: {en: "Form: fuel consumption", fr: "Fiche : consommation de carburant"}
    cite: Annex 3, 7.1.2
    basis: unconfirmed
    provision: {en: The form states the fuel consumption., fr: La fiche indique la consommation de carburant.}
