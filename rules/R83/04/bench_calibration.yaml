# yaml-language-server: $schema=../../../schemas/rules.schema.json
replace:
  calibration_purpose:
    title: {en: Purpose of the calibration, fr: Objet de l'étalonnage}
    cite: Annex 4, Appendix 2, 2.1
    basis: text
    provision:
      en: The method finds the force that the bench absorbs, through friction and through the brake.
      fr: La méthode détermine la force que le banc absorbe, par frottement et par le frein.

  calibration_at_80:
    title: {en: Calibration at 80 km/h, fr: Étalonnage à 80 km/h}
    cite: Annex 4, Appendix 2, 2.2
    basis: text
    provision:
      en: The force indicator is calibrated against the absorbed force at 80 km/h.
      fr: L'indicateur de force est étalonné par rapport à la force absorbée à 80 km/h.

  load_curve_figure:
    title: {en: Diagram of the bench load, fr: Diagramme de la charge du banc}
    cite: Annex 4, Appendix 2, figure 2/1
    basis: text
    provision:
      en: The figure plots the force a + b·V², with a band of 0.1·F80 on each side.
      fr: La figure trace la force a + b·V², avec une bande de 0,1·F80 de chaque côté.

  calibration_reading:
    title: {en: Reading to note, fr: Valeur à relever}
    cite: Annex 4, Appendix 2, 2.2.5
    basis: text
    provision:
      en: The indicated force is noted, in newtons.
      fr: La force indiquée est relevée, en newtons.

  calibration_range:
    title: {en: Range of the calibration, fr: Étendue de l'étalonnage}
    cite: Annex 4, Appendix 2, 2.2.10
    basis: text
    provision:
      en: The calibration has to cover the range of forces.
      fr: L'étalonnage doit couvrir la plage des forces.

  calibration_plot:
    title: {en: Plot of the calibration, fr: Tracé de l'étalonnage}
    cite: Annex 4, Appendix 2, 2.2.12
    basis: text
    provision:
      en: Figure 2/2 shows indicated force against absorbed force, both at 80 km/h.
      fr: La figure 2/2 montre la force indiquée selon la force absorbée, toutes deux à 80 km/h.

  calibration_figure:
    title: {en: Calibration diagram, fr: Diagramme d'étalonnage}
    cite: Annex 4, Appendix 2, figure 2/2
    basis: text
    provision:
      en: A new figure is substituted. The copy consulted does not show it.
      fr: Une nouvelle figure est substituée. La copie consultée ne la reproduit pas.

  calibration_other_speeds:
    title: {en: Calibration at other speeds, fr: Étalonnage à d'autres vitesses}
    cite: Annex 4, Appendix 2, 2.3
    basis: text
    provision:
      en: The procedure of 2.2 also calibrates the force indicator at other speeds.
      fr: La procédure du 2.2 sert aussi à étalonner l'indicateur de force à d'autres vitesses.

  curve_check:
    title: {en: Check of the load curve, fr: Vérification de la courbe de charge}
    cite: Annex 4, Appendix 2, 2.4
    basis: text
    provision:
      en: The absorbed force is checked from one setting made at 80 km/h.
      fr: La force absorbée est vérifiée à partir d'un calage fait à 80 km/h.

  curve_check_setting:
    title: {en: Setting for the check, fr: Réglage pour la vérification}
    cite: Annex 4, Appendix 2, 2.4.2
    basis: text
    provision:
      en: The bench is set to the force absorbed at 80 km/h.
      fr: Le banc est calé sur la force absorbée à 80 km/h.

  curve_check_speeds:
    title: {en: Speeds of the check, fr: Vitesses de la vérification}
    cite: Annex 4, Appendix 2, 2.4.3
    basis: text
    provision:
      en: The absorbed force is noted every 20 km/h, from 120 down to 20 km/h.
      fr: La force absorbée est relevée tous les 20 km/h, de 120 à 20 km/h.

  curve_check_plot:
    title: {en: Plot for the check, fr: Tracé pour la vérification}
    cite: Annex 4, Appendix 2, 2.4.4
    basis: text
    provision:
      en: Force is plotted against speed, and the curve is checked.
      fr: La force est tracée selon la vitesse, puis la courbe est contrôlée.

  curve_check_quantity:
    title: {en: Quantity used in the check, fr: Grandeur utilisée pour la vérification}
    cite: Annex 4, Appendix 2, 2.4.5
    basis: text
    provision:
      en: The paragraph speaks of the force F.
      fr: Le paragraphe parle de la force F.

  bench_setting_method:
    title: {en: Setting of the bench, fr: Calage du banc}
    cite: Annex 4, Appendix 2, 3.1
    basis: text
    provision:
      en: The bench may be set at a steady 80 km/h, following Appendix 3.
      fr: Le banc peut être calé à 80 km/h stabilisés, selon l'appendice 3.

  bench_setting_alternative:
    title: {en: Other setting method, fr: Autre méthode de calage}
    cite: Annex 4, Appendix 2, 3.2
    basis: text
    provision:
      en: If the manufacturer agrees, the bench may be set from the table of 3.2.1.
      fr: Si le constructeur y consent, le banc peut être calé d'après le tableau du 3.2.1.

  load_setting_speeds:
    title: {en: Speeds at which the load is set, fr: Vitesses de réglage de la charge}
    cite: Annex 4, 4.1.5.2
    basis: text
    provision:
      en: The load is set at steady speeds, every 20 km/h from 120 down to 20 km/h.
      fr: La charge est réglée à des vitesses stabilisées, tous les 20 km/h de 120 à 20 km/h.

repeal:
  bench_setting_section_3_3: {en: Deleted., fr: Supprimé.}
