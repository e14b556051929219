# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  venting_check_alternative:
    title: {en: Other ways to check venting, fr: Autres moyens de contrôler la mise à l'air libre}
    cite: Annex 7, 7.3.6
    basis: text
    provision:
      en: >-
        If the manufacturer asks, an equivalent procedure may show that venting works. It is demonstrated to the
        technical service at approval.
      fr: >-
        Si le constructeur le demande, une procédure équivalente peut établir le bon fonctionnement de la mise à
        l'air libre. Elle est démontrée au service technique lors de l'homologation.
    reading:
      en: The French print splices 7.4.4.3 into the last sentence. The two paragraphs are read apart.
      fr: Le tirage français insère le 7.4.4.3 au milieu de la dernière phrase. Les deux paragraphes sont lus séparément.

  purge_test_alternative:
    title: {en: Other purge tests, fr: Autres essais de purge}
    cite: Annex 7, 7.4.4.3
    basis: text
    provision:
      en: >-
        If the manufacturer asks, another purge test may be used, provided that the technical service accepted it at
        approval.
      fr: >-
        Si le constructeur le demande, un autre essai de purge est admis, pourvu que le service technique l'ait
        accepté lors de l'homologation.

replace:
  sampling_connection:
    title: {en: Placing of the sampling equipment, fr: Emplacement du matériel de prélèvement}
    cite: Annex 4, 4.2.7
    basis: text
    provision:
      en: The paragraph ends by requiring that the vehicle's operation is not disturbed.
      fr: Le paragraphe se termine en exigeant que le fonctionnement du véhicule ne soit pas perturbé.

  preconditioning:
    title: {en: Preconditioning, fr: Préconditionnement}
    cite: Annex 4, 5.3.1
    basis: text
    provision:
      en: >-
        The bench is set as in 5.1 and 5.2. If the manufacturer asks, a positive-ignition vehicle may be
        preconditioned by driving Part One once and Part Two twice.
      fr: >-
        Le banc est réglé selon les 5.1 et 5.2. Si le constructeur le demande, un véhicule à allumage commandé peut
        être préconditionné en parcourant une fois la partie I et deux fois la partie II.

  fan_position:
    title: {en: Use and position of the cooling fan, fr: Emploi et position du ventilateur}
    cite: Annex 4, 6.1.3
    basis: text
    provision:
      en: >-
        The fan starts once the first 40 s of idling end. Its lower edge is about 20 cm above the floor and about 30
        cm ahead of the vehicle. The manufacturer may ask for another height for vans and off-road vehicles.
      fr: >-
        Le ventilateur démarre après les 40 premières secondes de ralenti. Son bord inférieur est à environ 20 cm du
        sol et 30 cm devant le véhicule. Le constructeur peut demander une autre hauteur pour les camionnettes et
        les tout-terrain.

  speed_recording:
    title: {en: Recording of speed, fr: Enregistrement de la vitesse}
    cite: Annex 4, 6.1.4
    basis: text
    provision:
      en: Speed is logged against time, or by a data system, so that the cycles driven can be validated.
      fr: >-
        La vitesse est relevée dans le temps, ou par un système d'acquisition, pour pouvoir valider les cycles
        parcourus.

  manual_gearbox_use:
    title: {en: Manual and semi-automatic gearboxes, fr: Boîtes manuelles et semi-automatiques}
    cite: Annex 4, 6.3.1
    basis: text
    provision:
      en: Tables 1.2 and 1.3 of Appendix 1 govern the use of these gearboxes.
      fr: Les tableaux 1.2 et 1.3 de l'appendice 1 règlent l'emploi de ces boîtes.

  other_inertia_check:
    title: {en: Check of simulated inertia, fr: Vérification de l'inertie simulée}
    cite: Annex 4, Appendix 4, 1
    basis: text
    provision:
      en: The maker of the bench supplies a method for checking that paragraph 3 is met.
      fr: Le fabricant du banc fournit une méthode pour vérifier que le paragraphe 3 est respecté.

repeal:
  sampling_system_figure: {en: Deleted., fr: Supprimé.}
  manual_gearbox_details: {en: Deleted., fr: Supprimé.}
  cycle_table_1_4: {en: Deleted., fr: Supprimé.}
  other_inertia_section_5: {en: Deleted., fr: Supprimé.}
  sampling_section_3_3: {en: Deleted., fr: Supprimé.}
