# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Paragraphs that compute nothing. TRANS/WP.29/658 shows that they existed, but seldom what they said.
add:
  sampling_system_figure:
    title: {en: Opening sentence and figure on gas sampling, fr: Première phrase et figure sur le prélèvement des gaz}
    cite: Annex 4, 4.2.3 and figure 1
    basis: unconfirmed
    provision: &unknown
      en: The wording in the 03 series is not known.
      fr: Le libellé de la série 03 n'est pas connu.

  sampling_connection:
    title: {en: Placing of the sampling equipment, fr: Emplacement du matériel de prélèvement}
    cite: Annex 4, 4.2.7
    basis: unconfirmed
    provision: *unknown

  preconditioning:
    title: {en: Preconditioning, fr: Préconditionnement}
    cite: Annex 4, 5.3.1
    basis: unconfirmed
    provision: *unknown

  fan_position:
    title: {en: Use and position of the cooling fan, fr: Emploi et position du ventilateur}
    cite: Annex 4, 6.1.3
    basis: unconfirmed
    provision: *unknown

  speed_recording:
    title: {en: Recording of speed, fr: Enregistrement de la vitesse}
    cite: Annex 4, 6.1.4
    basis: unconfirmed
    provision: *unknown

  manual_gearbox_use:
    title: {en: Manual and semi-automatic gearboxes, fr: Boîtes manuelles et semi-automatiques}
    cite: Annex 4, 6.3.1
    basis: unconfirmed
    provision: *unknown

  manual_gearbox_details:
    title: {en: Detailed gearbox provisions, fr: Dispositions détaillées sur les boîtes de vitesses}
    cite: Annex 4, 6.3.1.1 to 6.3.1.6
    basis: unconfirmed
    provision: *unknown

  cycle_table_1_4:
    title: {en: A table and a figure of the driving cycle, fr: Un tableau et une figure du cycle de conduite}
    cite: Annex 4, Appendix 1, table 1.4 and figure 1/4
    basis: unconfirmed
    provision: *unknown

  other_inertia_check:
    title: {en: Check of simulated inertia, fr: Vérification de l'inertie simulée}
    cite: Annex 4, Appendix 4, 1
    basis: unconfirmed
    provision: *unknown

  other_inertia_section_5:
    title: {en: Section 5 of Appendix 4, fr: Section 5 de l'appendice 4}
    cite: Annex 4, Appendix 4, 5 to 5.4
    basis: unconfirmed
    provision: *unknown

  sampling_section_3_3:
    title: {en: Section 3.3 of Appendix 5, fr: Section 3.3 de l'appendice 5}
    cite: Annex 4, Appendix 5, 3.3 to 3.3.1.15 and figure 5/5
    basis: unconfirmed
    provision: *unknown
