# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  road_vehicle_selection:
    title: {en: Choice of the test vehicle, fr: Choix du véhicule d'essai}
    cite: Annex 4, Appendix 3, 4.1
    basis: text
    provision:
      en: Where not every variant of a type is tested, 4.1.1 to 4.1.5 decide which one is.
      fr: Lorsque toutes les variantes d'un type ne sont pas essayées, les 4.1.1 à 4.1.5 désignent celle qui l'est.

  repeatable_bench_power:
    title: {en: Bench power for later days, fr: Puissance du banc pour les jours suivants}
    cite: Annex 4, Appendix 3, 5.1.2.2.7
    basis: text
    provision:
      en: >-
        The power Pa that the bench must absorb is determined, so that the corrected power can be set again for the
        same vehicle on another day.
      fr: >-
        La puissance Pa que le banc doit absorber est déterminée, afin de retrouver la puissance corrigée pour le
        même véhicule un autre jour.

  repeatable_bench_torque:
    title: {en: Torque setting for later days, fr: Réglage du couple pour les jours suivants}
    cite: Annex 4, Appendix 3, 5.2.2.2.4
    basis: text
    provision:
      en: The steps of 5.1.2.2.7 also apply to the torque method.
      fr: Les opérations du 5.1.2.2.7 valent aussi pour la méthode du couple.

replace:
  bench_torque_setting:
    title: {en: Setting the bench by torque, fr: Réglage du banc par le couple}
    cite: Annex 4, Appendix 3, 5.2.2.2.3
    basis: text
    provision:
      en: The brake is set to give the corrected mean track torque of 5.2.1.2.7.
      fr: Le frein est réglé pour donner le couple moyen sur piste corrigé du 5.2.1.2.7.

renumber:
  road_vehicle_preparation: Annex 4, Appendix 3, 4.2 to 4.4.4

repeal:
  road_load_other_methods: {en: Deleted., fr: Supprimé.}
