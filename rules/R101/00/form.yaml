# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The items of the communication form that Supplement 2 touches.
add:
  form_engine_power:
    title: {en: "Form: engine power", fr: "Fiche : puissance du moteur"}
    cite: Annex 3, 6.5.4
    basis: unconfirmed
    provision: {en: The form states the engine's maximum power., fr: La fiche indique la puissance maximale du moteur.}
  form_supercharger:
    title: {en: "Form: supercharging", fr: "Fiche : suralimentation"}
    cite: Annex 3, 6.5.5
    basis: unconfirmed
    provision: {en: The form says whether the engine is supercharged., fr: La fiche précise si le moteur est suralimenté.}
  form_ignition:
    title: {en: "Form: ignition", fr: "Fiche : allumage"}
    cite: Annex 3, 6.5.6
    basis: unconfirmed
    provision: {en: The form states the kind of ignition., fr: La fiche indique le mode d'allumage.}
  form_fuel_consumption:
    title: {en: "Form: fuel consumption", fr: "Fiche : consommation de carburant"}
    cite: Annex 3, 7.1.2
    basis: unconfirmed
    provision: {en: The form states the fuel consumption., fr: La fiche indique la consommation de carburant.}
