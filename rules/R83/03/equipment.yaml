# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The 04 amendment rewrites these requirements without showing what they were.
add:
  analyser_ok:
    title: {en: Accuracy of the analyser, fr: Précision de l'analyseur}
    cite: Annex 4, 4.3.1.2
    basis: unconfirmed
    not_encoded: &unknown
      en: The wording in the 03 series is not known.
      fr: Le libellé de la série 03 n'est pas connu.

  balance_ok:
    title: {en: Accuracy of the filter balance, fr: Précision de la balance des filtres}
    cite: Annex 4, 4.3.1.2
    basis: unconfirmed
    not_encoded: *unknown

  filter_temperature_ok:
    title: {en: Temperature before the particulate filter, fr: Température avant le filtre à particules}
    cite: Annex 4, 4.3.2
    basis: unconfirmed
    not_encoded: *unknown

  fan_ok:
    title: {en: Cooling fan, fr: Ventilateur de refroidissement}
    cite: Annex 4, 6.1.3
    basis: unconfirmed
    not_encoded: *unknown

  tank_fill_ok:
    title: {en: Tank fill for the Type IV test, fr: Remplissage du réservoir pour l'essai du type IV}
    cite: Annex 7, 5.1.5
    basis: unconfirmed
    not_encoded: *unknown
