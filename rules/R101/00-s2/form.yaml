# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex 3, the communication form.
add:
  form_reference_gas:
    title: {en: "Form: reference gas", fr: "Fiche : gaz de référence"}
    cite: Annex 3, 6.5.4
    basis: text
    applies_if: fuel in ['lpg', 'ng']
    provision:
      en: The form names the reference gas of the test, such as G20 or G25.
      fr: La fiche nomme le gaz de référence de l'essai, G20 ou G25 par exemple.

renumber:
  form_original_item_6_5_4: Annex 3, 6.5.5
  form_original_item_6_5_5: Annex 3, 6.5.6
  form_original_item_6_5_6: Annex 3, 6.5.7

change:
  form_fuel_consumption:
    basis: text
    provision:
      en: The form states the fuel consumption. A vehicle that runs on either petrol or gas has figures for both (footnote 3).
      fr: La fiche indique la consommation de carburant. Un véhicule qui roule au choix à l'essence ou au gaz a des chiffres pour les deux (note 3).
