# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  contents_annex_11:
    title: {en: Title of Annex 11, fr: Titre de l'annexe 11}
    cite: Contents, Annex 11
    basis: text
    provision:
      en: The contents list a new Annex 11, on the procedure for checking conformity of production.
      fr: La table des matières mentionne une nouvelle annexe 11, sur la vérification de la conformité de la production.

replace:
  scope_cross_reference:
    title: {en: Cross-reference in the scope, fr: Renvoi dans le domaine d'application}
    cite: "1.2"
    basis: text
    provision:
      en: The paragraph refers to 8.2.2.
      fr: Le paragraphe renvoie au 8.2.2.

  type_1_figure_reference:
    title: {en: Figure named for the Type I test, fr: Figure citée pour l'essai du type I}
    cite: 5.3.1.1
    basis: text
    provision:
      en: The paragraph refers to Figure 1.
      fr: Le paragraphe renvoie à la figure 1.

  type_1_opening_words:
    title: {en: Exceptions to the three Type I tests, fr: Exceptions aux trois essais du type I}
    cite: 5.3.1.4
    basis: text
    provision:
      en: The test requirement is made subject to 5.3.1.5, and names no other exception.
      fr: L'exigence d'essai s'applique sous réserve du 5.3.1.5, sans autre exception citée.

  deterioration_cross_references:
    title: {en: Requirements that use the deterioration factors, fr: Exigences qui utilisent les facteurs de détérioration}
    cite: 5.3.5.3
    basis: text
    provision:
      en: The factors serve to check the limits of 5.3.1.4.2 and 5.3.1.4.3, and conformity of production under 8.2.2.
      fr: >-
        Les facteurs servent à vérifier les limites des 5.3.1.4.2 et 5.3.1.4.3, et la conformité de la production
        selon le 8.2.2.
    erratum:
      printed: 5.3.4.4.2
      used: 5.3.1.4.2
      reason:
        en: The petrol limits stand in 5.3.1.4.2, next to the diesel limits that the same sentence cites.
        fr: Les limites essence figurent au 5.3.1.4.2, à côté des limites diesel que cite la même phrase.

  production_procedures:
    title: {en: General procedures for conformity of production, fr: Procédures générales de conformité de la production}
    cite: "8"
    basis: text
    provision:
      en: The procedures follow Appendix 2 of the 1958 Agreement (Revision 2), together with this section.
      fr: Les procédures suivent l'appendice 2 de l'Accord de 1958 (révision 2), complété par la présente section.

  production_test_vehicle:
    title: {en: Vehicle tested where an approval has been extended, fr: Véhicule essayé en cas d'extension de l'homologation}
    cite: 8.2.2.1
    basis: text
    provision:
      en: Tests may use a vehicle of the original file, or the one described for the extension concerned.
      fr: Les essais peuvent porter sur un véhicule du dossier de base, ou sur celui décrit pour l'extension en cause.

renumber:
  paragraph_of_5_2: 5.2.2
