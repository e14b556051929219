# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Paragraphs that compute nothing. TRANS/WP.29/658 shows that they existed, but seldom what they said.
add:
  calibration_purpose:
    title: {en: Purpose of the calibration, fr: Objet de l'étalonnage}
    cite: Annex 4, Appendix 2, 2.1
    basis: unconfirmed
    provision: &unknown
      en: The wording in the 03 series is not known.
      fr: Le libellé de la série 03 n'est pas connu.

  calibration_at_80:
    title: {en: Calibration at 80 km/h, fr: Étalonnage à 80 km/h}
    cite: Annex 4, Appendix 2, 2.2
    basis: unconfirmed
    provision: *unknown

  load_curve_figure:
    title: {en: Diagram of the bench load, fr: Diagramme de la charge du banc}
    cite: Annex 4, Appendix 2, figure 2/1
    basis: unconfirmed
    provision: *unknown

  calibration_reading:
    title: {en: Reading to note, fr: Valeur à relever}
    cite: Annex 4, Appendix 2, 2.2.5
    basis: unconfirmed
    provision: *unknown

  calibration_range:
    title: {en: Range of the calibration, fr: Étendue de l'étalonnage}
    cite: Annex 4, Appendix 2, 2.2.10
    basis: unconfirmed
    provision: *unknown

  calibration_plot:
    title: {en: Plot of the calibration, fr: Tracé de l'étalonnage}
    cite: Annex 4, Appendix 2, 2.2.12
    basis: unconfirmed
    provision: *unknown

  calibration_figure:
    title: {en: Calibration diagram, fr: Diagramme d'étalonnage}
    cite: Annex 4, Appendix 2, figure 2/2
    basis: unconfirmed
    provision: *unknown

  calibration_other_speeds:
    title: {en: Calibration at other speeds, fr: Étalonnage à d'autres vitesses}
    cite: Annex 4, Appendix 2, 2.3
    basis: unconfirmed
    provision: *unknown

  curve_check:
    title: {en: Check of the load curve, fr: Vérification de la courbe de charge}
    cite: Annex 4, Appendix 2, 2.4
    basis: unconfirmed
    provision: *unknown

  curve_check_setting:
    title: {en: Setting for the check, fr: Réglage pour la vérification}
    cite: Annex 4, Appendix 2, 2.4.2
    basis: unconfirmed
    provision: *unknown

  curve_check_speeds:
    title: {en: Speeds of the check, fr: Vitesses de la vérification}
    cite: Annex 4, Appendix 2, 2.4.3
    basis: unconfirmed
    provision: *unknown

  curve_check_plot:
    title: {en: Plot for the check, fr: Tracé pour la vérification}
    cite: Annex 4, Appendix 2, 2.4.4
    basis: unconfirmed
    provision: *unknown

  curve_check_quantity:
    title: {en: Quantity used in the check, fr: Grandeur utilisée pour la vérification}
    cite: Annex 4, Appendix 2, 2.4.5
    basis: text
    provision:
      en: The paragraph speaks of a power.
      fr: Le paragraphe parle d'une puissance.

  bench_setting_method:
    title: {en: Setting of the bench, fr: Calage du banc}
    cite: Annex 4, Appendix 2, 3.1
    basis: unconfirmed
    provision: *unknown

  bench_setting_alternative:
    title: {en: Other setting method, fr: Autre méthode de calage}
    cite: Annex 4, Appendix 2, 3.2
    basis: unconfirmed
    provision: *unknown

  bench_setting_section_3_3:
    title: {en: Section 3.3 of Appendix 2, fr: Section 3.3 de l'appendice 2}
    cite: Annex 4, Appendix 2, 3.3 to 3.3.2
    basis: unconfirmed
    provision: *unknown

  load_setting_speeds:
    title: {en: Speeds at which the load is set, fr: Vitesses de réglage de la charge}
    cite: Annex 4, 4.1.5.2
    basis: unconfirmed
    provision: *unknown
