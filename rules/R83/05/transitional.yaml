# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Paragraph 11.1 was not available. It is recalled as using the EU dates for row B.
add:
  later_dates:
    title: {en: The vehicle has the later application dates, fr: Le véhicule relève des dates d'application tardives}
    cite: "11.1"
    basis: mirror
    source: French order of 2 June 1999 (EQUS9900766A), articles 5 and 6
    note:
      en: These are M vehicles with a maximum mass above 2500 kg, and N1 classes II and III.
      fr: Il s'agit des véhicules M de masse maximale supérieure à 2500 kg, et des classes II et III de N1.
    checks:
      - that: category_covered
        else:
          en: The application dates of this series are encoded for categories M1, M2 and N1 only.
          fr: Les dates d'application de cette série ne sont codées que pour les catégories M1, M2 et N1.
    formula: if category = 'N1' then reference_mass > 1305 else max_mass > 2500

  row_a_approvals:
    title: {en: New approvals to row A, fr: Nouvelles homologations selon la ligne A}
    cite: "11.1"
    basis: unconfirmed
    transition:
      grant: [05/row-a]
      periods:
        - {if: later_dates, until: 2005-12-31}
        - {until: 2004-12-31}

  row_a_validity:
    title: {en: Validity of approvals to row A, fr: Validité des homologations selon la ligne A}
    cite: "11.1"
    basis: unconfirmed
    reading:
      en: An approval is taken to be extendable for as long as it must be accepted.
      fr: Une homologation est réputée pouvoir être étendue tant qu'elle doit être acceptée.
    transition:
      extend: [05/row-a]
      accept: [05/row-a]
      periods:
        - {if: later_dates, until: 2006-12-31}
        - {until: 2005-12-31}

  previous_series_validity:
    title: {en: Validity of approvals to the 04 series, fr: Validité des homologations de la série 04}
    cite: "11.1"
    basis: unconfirmed
    reading:
      - en: Validity "until" 1 January 2002, or until this series comes into force, ends on the day before.
        fr: Une validité « jusqu'au » 1er janvier 2002, ou jusqu'à l'entrée en vigueur de cette série, prend fin la veille.
      - en: An approval is taken to be extendable for as long as it must be accepted.
        fr: Une homologation est réputée pouvoir être étendue tant qu'elle doit être acceptée.
    transition:
      extend: ["04"]
      accept: ["04"]
      periods:
        - {if: later_dates, until: 2001-12-31}
        - {until: 2001-03-28}

replace:
  current_approvals:
    title: {en: Approvals to row B, fr: Homologations selon la ligne B}
    cite: "11.1"
    basis: unconfirmed
    transition: {grant: [05/row-b], extend: [05/row-b], accept: [05/row-b]}
