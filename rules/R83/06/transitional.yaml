# yaml-language-server: $schema=../../../schemas/rules.schema.json
repeal: [row_a_approvals, row_a_validity]

replace:
  later_dates:
    title: {en: The vehicle has the later application dates, fr: Le véhicule relève des dates d'application tardives}
    cite: "12"
    basis: mirror
    source: Regulation (EC) No 715/2007, article 10
    note:
      en: These are N1 classes II and III, and N2.
      fr: Il s'agit des classes II et III de N1, et de N2.
    checks:
      - that: category in ['M1', 'M2', 'N1', 'N2']
        else:
          en: This series covers categories M1, M2, N1 and N2 only.
          fr: Cette série ne vise que les catégories M1, M2, N1 et N2.
    formula: category = 'N2' or (category = 'N1' and reference_mass > 1305)

  current_approvals:
    title: {en: Approvals to the 06 series, fr: Homologations selon la série 06}
    cite: "12"
    basis: unconfirmed
    transition: {grant: ["06"], extend: ["06"], accept: ["06"]}

  previous_series_validity:
    title: {en: Validity of approvals to row B of the 05 series, fr: Validité des homologations selon la ligne B de la série 05}
    cite: "12"
    basis: unconfirmed
    notice:
      en: These are the EU dates for all new vehicles. Paragraph 12 was not available, and its detail may differ.
      fr: Ce sont les dates de l'UE pour tous les véhicules neufs. Le paragraphe 12 n'était pas disponible, et son détail peut différer.
    reading:
      en: An approval is taken to be extendable for as long as it must be accepted.
      fr: Une homologation est réputée pouvoir être étendue tant qu'elle doit être acceptée.
    transition:
      extend: [05/row-b]
      accept: [05/row-b]
      periods:
        - {if: later_dates or social_needs, until: 2011-12-31}
        - {until: 2010-12-31}
