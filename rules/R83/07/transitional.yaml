# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  previous_series_approvals:
    title: {en: New approvals to the 06 series, fr: Nouvelles homologations selon la série 06}
    cite: "12"
    basis: unconfirmed
    notice:
      en: These are the EU dates for new types. Paragraph 12 was not available, and its detail may differ.
      fr: Ce sont les dates de l'UE pour les nouveaux types. Le paragraphe 12 n'était pas disponible, et son détail peut différer.
    reading:
      en: For category M and N1 class I the EU date had passed, so the 07 series applies from its entry into force.
      fr: Pour la catégorie M et la classe I de N1, la date de l'UE était passée ; la série 07 s'applique donc dès son entrée en vigueur.
    transition:
      grant: ["06"]
      periods:
        - {if: later_dates, until: 2015-08-31}
        - {until: 2015-01-21}

change:
  current_approvals:
    title: {en: Approvals to the 07 series, fr: Homologations selon la série 07}
    transition: {grant: ["07"], extend: ["07"], accept: ["07"]}

  previous_series_validity:
    title: {en: Validity of approvals to the 06 series, fr: Validité des homologations de la série 06}
    transition:
      extend: ["06"]
      accept: ["06"]
      periods:
        - {if: later_dates, until: 2016-08-31}
        - {until: 2015-08-31}
