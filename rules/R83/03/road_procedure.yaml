# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Paragraphs that compute nothing. TRANS/WP.29/658 shows that they existed, but seldom what they said.
add:
  road_vehicle_preparation:
    title: {en: Preparation of the vehicle for the track, fr: Préparation du véhicule pour la piste}
    cite: Annex 4, Appendix 3, 4.1 to 4.3.4
    basis: unconfirmed
    provision: &unknown
      en: The wording in the 03 series is not known.
      fr: Le libellé de la série 03 n'est pas connu.

  bench_torque_setting:
    title: {en: Setting the bench by torque, fr: Réglage du banc par le couple}
    cite: Annex 4, Appendix 3, 5.2.2.2.3
    basis: unconfirmed
    provision: *unknown

  road_load_other_methods:
    title: {en: Sections 5.3 and 5.4 of Appendix 3, fr: Sections 5.3 et 5.4 de l'appendice 3}
    cite: Annex 4, Appendix 3, 5.3 to 5.4.2.2.5
    basis: unconfirmed
    provision: *unknown
