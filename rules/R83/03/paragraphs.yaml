# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Paragraphs that compute nothing. TRANS/WP.29/658 shows that they existed, but seldom what they said.
add:
  scope_cross_reference:
    title: {en: Cross-reference in the scope, fr: Renvoi dans le domaine d'application}
    cite: "1.2"
    basis: text
    provision:
      en: The paragraph refers to 8.3.1.1.2.
      fr: Le paragraphe renvoie au 8.3.1.1.2.

  paragraph_of_5_2:
    title: {en: A paragraph of section 5.2, fr: Un paragraphe de la section 5.2}
    cite: 5.2.3
    basis: unconfirmed
    provision: &unknown
      en: The wording in the 03 series is not known.
      fr: Le libellé de la série 03 n'est pas connu.

  type_1_figure_reference:
    title: {en: Figure named for the Type I test, fr: Figure citée pour l'essai du type I}
    cite: 5.3.1.1
    basis: text
    provision:
      en: The paragraph refers to Figure 2.
      fr: Le paragraphe renvoie à la figure 2.

  type_1_opening_words:
    title: {en: Exceptions to the three Type I tests, fr: Exceptions aux trois essais du type I}
    cite: 5.3.1.4
    basis: unconfirmed
    provision: *unknown

  deterioration_cross_references:
    title: {en: Requirements that use the deterioration factors, fr: Exigences qui utilisent les facteurs de détérioration}
    cite: 5.3.5.3
    basis: unconfirmed
    provision: *unknown

  production_procedures:
    title: {en: General procedures for conformity of production, fr: Procédures générales de conformité de la production}
    cite: "8"
    basis: unconfirmed
    provision: *unknown

  production_test_vehicle:
    title: {en: Vehicle tested where an approval has been extended, fr: Véhicule essayé en cas d'extension de l'homologation}
    cite: 8.2.2.1
    basis: unconfirmed
    provision: *unknown
